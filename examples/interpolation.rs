//! Strings that hold code that holds strings, with `lexer!` and a stack of modes.
//!
//! ```text
//! cargo run --example interpolation -- '"a ${ f("b ${c}") } d"'
//! ```

use std::process::ExitCode;

use lexgen::lexer;

lexer! {
    #[derive(Debug, Clone, PartialEq)]
    pub enum Token<'s>;

    regex(r"\s+") => skip,
    regex(r"[\p{XID_Start}_]\p{XID_Continue}*") => Name(&'s str),
    regex("[0-9]+") => Int(u64),
    "+" => Plus,
    "," => Comma,
    "(" => LParen,
    ")" => RParen,
    // A block pushes a mode too, so that its `}` does not end the interpolation around it.
    "{" => LBrace [push = Default],
    "}" => RBrace [pop],
    "\"" => Quote [push = Text],

    mode Text {
        regex(r#"[^"$\\]+"#) => Chars(&'s str),
        // `${` is longer, and so wins wherever it matches.
        "$" => Chars(&'s str),
        regex(r#"\\["$\\nt]"#) => Escape(&'s str),
        "${" => Interpolate [push = Default],
        "\"" => Quote [pop],
    }
}

const SAMPLE: &str = r#"say("Dear ${title + " ${ {name} }"}, you owe \$${1 + 2}")"#;

fn main() -> ExitCode {
    let source = std::env::args_os().nth(1).map_or(SAMPLE.into(), |source| source.display().to_string());
    let mut lex = Token::lexer(&source);
    let mut status = ExitCode::SUCCESS;
    let mut depth_before = 0;
    while let Some(token) = lex.next() {
        // Both delimiters of a mode are printed at the depth outside it.
        let indent = "  ".repeat(lex.mode_depth().min(depth_before));
        depth_before = lex.mode_depth();
        match token {
            Ok(token) => println!("{indent}{token:?}"),
            Err(error) => {
                eprintln!("error: {error}");
                status = ExitCode::FAILURE;
            }
        }
    }
    if lex.mode_depth() > 0 {
        let missing = if lex.mode() == TokenMode::Text { '"' } else { '}' };
        eprintln!("error: the input ends before a closing `{missing}`");
        status = ExitCode::FAILURE;
    }
    status
}

#[test]
fn strings_and_code_nest() {
    use Token::*;

    let tokens: Result<Vec<_>, _> = Token::lexer(r#""$a ${ {"b${1}"} } \$""#).collect();
    #[rustfmt::skip]
    let expected = [
        Quote, Chars("$"), Chars("a "), Interpolate,
        LBrace, Quote, Chars("b"), Interpolate, Int(1), RBrace, Quote, RBrace,
        RBrace, Chars(" "), Escape(r"\$"), Quote,
    ];
    assert_eq!(tokens.unwrap(), expected);
}
