//! Prints the tokens of a JSON, C, Rust, Python, JavaScript or SQL file, one a line.
//!
//! ```text
//! cargo run --release --example tokenize -- examples/tokenize.rs
//! ```
//!
//! The exit status is 1 if the file has lexical errors, and 2 if it cannot be read.

mod lexers {
    pub mod c;
    pub mod javascript;
    pub mod json;
    pub mod python;
    pub mod rust;
    pub mod sql;
}

use std::io::{self, BufWriter, ErrorKind, Write};
use std::path::Path;
use std::process::ExitCode;
use std::{env, fs};

/// Makes a function that prints the tokens of one enum, and tells whether all went well.
macro_rules! printer {
    ($token:ty) => {
        |path, source, out| {
            let mut lex = <$token>::lexer(source);
            let mut clean = true;
            while let Some(token) = lex.next() {
                if let Ok(token) = token {
                    let at = lex.location();
                    writeln!(out, "{}:{}\t{token:?}\t{:?}", at.line, at.column, lex.slice())?;
                } else if let Some(diagnosis) = lex.diagnose() {
                    clean = false;
                    // Keeps tokens and errors in order where both go to one terminal.
                    out.flush()?;
                    writeln!(io::stderr(), "{}", diagnosis.named(path.display().to_string()))?;
                }
            }
            out.flush()?;
            Ok(clean)
        }
    };
}

type Printer = fn(&Path, &str, &mut dyn Write) -> io::Result<bool>;

fn tokenize(path: &Path) -> io::Result<bool> {
    let print: Printer = match path.extension().and_then(|extension| extension.to_str()) {
        Some("c" | "h") => printer!(lexers::c::Token),
        Some("js" | "mjs" | "cjs") => printer!(lexers::javascript::Token),
        Some("json") => printer!(lexers::json::Token),
        Some("py") => printer!(lexers::python::Token),
        Some("rs") => printer!(lexers::rust::Token),
        Some("sql") => printer!(lexers::sql::Token),
        _ => return Err(io::Error::other("expected a .c, .h, .js, .json, .py, .rs or .sql file")),
    };
    let source = String::from_utf8(fs::read(path)?).map_err(io::Error::other)?;
    print(path, &source, &mut BufWriter::new(io::stdout().lock()))
}

fn main() -> ExitCode {
    let arguments: Vec<_> = env::args_os().skip(1).collect();
    let [path] = &arguments[..] else {
        eprintln!("usage: cargo run --release --example tokenize -- FILE");
        return ExitCode::from(2);
    };
    match tokenize(path.as_ref()) {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::FAILURE,
        // A reader such as `head` has seen enough.
        Err(error) if error.kind() == ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {}: {error}", path.display());
            ExitCode::from(2)
        }
    }
}
