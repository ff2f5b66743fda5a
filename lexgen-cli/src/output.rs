//! Writing results, to standard output or to a file that appears whole or not at all.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use crate::failure::{Failure, Result};

/// Buffered standard output. Flush it at the end, so that a failed write is seen.
pub fn stdout() -> impl Write {
    BufWriter::with_capacity(1 << 16, io::stdout().lock())
}

#[derive(clap::Args)]
pub struct OutputArgs {
    /// Write to this file, in place of standard output
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
}

impl OutputArgs {
    /// Refuses to write over `source`.
    pub fn spare(&self, source: Option<&Path>) -> Result<()> {
        match [self.output.as_deref(), source].map(|path| fs::canonicalize(path?).ok()) {
            [Some(output), Some(source)] if output == source && source.is_file() => {
                Err(Failure::with_help("the output would replace SPEC", "give `-o` another file"))
            }
            _ => Ok(()),
        }
    }

    /// Writes the whole result.
    pub fn write(&self, content: impl AsRef<[u8]>) -> Result<()> {
        match self.output.as_deref().filter(|&path| path != Path::new("-")) {
            Some(path) => replace(path, content.as_ref()).map_err(|error| match error.kind() {
                io::ErrorKind::BrokenPipe => Failure::ClosedPipe,
                _ => Failure::new(format!("cannot write {}: {error}", path.display())),
            }),
            None => {
                let mut out = stdout();
                out.write_all(content.as_ref())?;
                Ok(out.flush()?)
            }
        }
    }
}

fn replace(path: &Path, content: &[u8]) -> io::Result<()> {
    let old = fs::metadata(path).ok();
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        // A device or a pipe is written to, never replaced.
        return fs::write(path, content);
    }
    // Through a symbolic link, its target is replaced.
    let path = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
    let folder = path.parent().unwrap_or(&path);
    fs::metadata(folder)?;
    let mut draft = tempfile::Builder::new().prefix(".lexgen").make_in(folder, |path| File::create_new(path))?;
    draft.as_file_mut().write_all(content)?;
    if let Some(old) = old {
        draft.as_file().set_permissions(old.permissions())?;
    }
    draft.as_file().sync_all()?;
    draft.persist(&path)?;
    Ok(())
}

/// Appends `lexeme` in a form that is safe on a terminal and stays on one line: control characters,
/// those that reorder text, and bytes that are not UTF-8 are escaped, and so is `\`.
#[inline]
pub fn push_escaped(out: &mut Vec<u8>, lexeme: &[u8]) {
    if lexeme.iter().all(|&byte| matches!(byte, b' '..=b'~') && byte != b'\\') {
        out.extend_from_slice(lexeme);
    } else {
        push_each_escaped(out, lexeme);
    }
}

fn push_each_escaped(out: &mut Vec<u8>, lexeme: &[u8]) {
    for chunk in lexeme.utf8_chunks() {
        for c in chunk.valid().chars() {
            match c {
                '\\' | '\n' | '\r' | '\t' => out.extend(c.escape_default().map(|c| c as u8)),
                _ if is_unsafe_to_print(c) => out.extend(c.escape_unicode().map(|c| c as u8)),
                _ => out.extend_from_slice(c.encode_utf8(&mut [0; 4]).as_bytes()),
            }
        }
        out.extend(chunk.invalid().escape_ascii());
    }
}

/// `lexeme` as [`push_escaped`] writes it.
pub fn escaped(lexeme: impl AsRef<[u8]>) -> String {
    let mut out = Vec::new();
    push_escaped(&mut out, lexeme.as_ref());
    String::from_utf8_lossy(&out).into_owned()
}

pub fn is_unsafe_to_print(c: char) -> bool {
    c.is_control() || matches!(c, '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}' | '\u{FEFF}')
}
