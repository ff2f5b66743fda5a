//! The example lexers on real code, against the tokenizers of the languages themselves.

#[path = "real_code/acorn.rs"]
mod acorn;
#[path = "../benches/support/files.rs"]
mod files;
#[path = "real_code/host.rs"]
mod host;
#[path = "../examples/lexers/javascript.rs"]
mod javascript;
#[path = "../examples/lexers/python.rs"]
mod python;
#[path = "../examples/lexers/rust.rs"]
mod rust;

use std::fmt::Debug;
use std::ops::Range;
use std::path::Path;
use std::process::Command;

use host::{listing, output, read};
use rustc_lexer::{LiteralKind, TokenKind, first_token};

/// Shows where two streams part, which is more use than all of both.
fn difference<A: PartialEq<B> + Debug, B: Debug>(file: &str, ours: &[A], theirs: &[B]) -> Option<String> {
    let at = ours.iter().zip(theirs).take_while(|(ours, theirs)| ours == theirs).count();
    let (ours, theirs) = (ours.get(at), theirs.get(at));
    (ours.is_some() || theirs.is_some()).then(|| format!("{file}: token {at} is {ours:?}, and should be {theirs:?}"))
}

/// Our tokens, in the form in which `cpython_tokens.py` prints CPython's.
fn python_tokens(source: &str) -> Vec<String> {
    use python::Token;

    let describe = |(token, span): (Result<Token, _>, Range<usize>)| {
        let kind = match token {
            Err(_) => "ERROR",
            Ok(Token::Newline) => "NEWLINE",
            Ok(Token::Indent) => "INDENT",
            Ok(Token::Dedent) => "DEDENT",
            Ok(Token::Comment) => "COMMENT",
            Ok(Token::Name) => "NAME",
            Ok(Token::Number) => "NUMBER",
            Ok(Token::Str) => "STRING",
            Ok(_) if source[span.clone()].starts_with(char::is_alphabetic) => "KEYWORD",
            Ok(_) => "OP",
        };
        if span.is_empty() { kind.into() } else { format!("{kind},{},{}", span.start, span.end) }
    };
    Token::lexer(source).spanned().map(describe).collect()
}

#[test]
#[ignore = "needs python3"]
fn python_agrees_with_cpython_on_its_standard_library() {
    let arguments = ["-X", "utf8", "tests/real_code/cpython_tokens.py"];
    let listing = listing("cpython", || output(Command::new("python3").args(arguments)));
    let (mut tokens, mut differences) = (0, Vec::new());
    for line in listing.lines() {
        let (path, theirs) = line.split_once('\t').unwrap();
        let theirs: Vec<_> = theirs.split_whitespace().collect();
        let ours = python_tokens(&read(path));
        differences.extend(difference(path, &ours, &theirs));
        tokens += theirs.len();
    }
    assert!(differences.is_empty(), "{}", differences.join("\n"));
    let files = listing.lines().count();
    assert!(files > 400, "only {files} files were compared");
    println!("{tokens} tokens agree, in {files} files");
}

/// What both Rust lexers can say of a token.
#[derive(Debug, PartialEq)]
enum Class {
    Comment,
    Word,
    Lifetime,
    Int,
    Float,
    Char,
    Str,
    RawStr,
    Punctuation,
    Error,
}

fn rust_tokens(source: &str) -> Vec<(Class, Range<usize>)> {
    use rust::Token;

    let mut tokens = Vec::new();
    for (token, span) in Token::lexer(source).spanned() {
        let class = match token {
            Err(_) => Class::Error,
            Ok(Token::LineComment | Token::BlockComment) => Class::Comment,
            Ok(Token::Ident | Token::Underscore) => Class::Word,
            Ok(Token::Lifetime) => Class::Lifetime,
            Ok(Token::Int) => Class::Int,
            Ok(Token::Float) => Class::Float,
            Ok(Token::Char) => Class::Char,
            Ok(Token::Str) => Class::Str,
            Ok(Token::RawStr) => Class::RawStr,
            Ok(_) if source[span.clone()].starts_with(char::is_alphabetic) => Class::Word,
            Ok(_) => {
                // rustc_lexer leaves it to the parser to join the characters of an operator.
                tokens.extend(span.map(|at| (Class::Punctuation, at..at + 1)));
                continue;
            }
        };
        tokens.push((class, span));
    }
    tokens
}

/// The crate is older than two kinds of token, which it is shown as the kinds that they end like.
fn first_rustc_token(rest: &str) -> rustc_lexer::Token {
    if ["c\"", "cr\"", "cr#"].iter().any(|c_string| rest.starts_with(c_string)) {
        first_token(&rest.replacen('c', "b", 1))
    } else if rest.starts_with("'r#") {
        first_token(&rest.replacen('#', "_", 1))
    } else {
        first_token(rest)
    }
}

fn rustc_tokens(source: &str) -> Vec<(Class, Range<usize>)> {
    let mut tokens = Vec::new();
    let mut end = if source.starts_with('\u{FEFF}') { 3 } else { 0 };
    while end < source.len() {
        let (start, token) = (end, first_rustc_token(&source[end..]));
        end += token.len;
        let class = match token.kind {
            TokenKind::Whitespace => continue,
            TokenKind::Unknown | TokenKind::BlockComment { terminated: false } => Class::Error,
            TokenKind::LineComment | TokenKind::BlockComment { .. } => Class::Comment,
            TokenKind::Ident | TokenKind::RawIdent => Class::Word,
            TokenKind::Lifetime { .. } => Class::Lifetime,
            TokenKind::Literal { kind, .. } => match kind {
                LiteralKind::Int { .. } => Class::Int,
                LiteralKind::Float { .. } => Class::Float,
                LiteralKind::Char { .. } | LiteralKind::Byte { .. } => Class::Char,
                LiteralKind::Str { .. } | LiteralKind::ByteStr { .. } => Class::Str,
                LiteralKind::RawStr { .. } | LiteralKind::RawByteStr { .. } => Class::RawStr,
            },
            _ => Class::Punctuation,
        };
        tokens.push((class, start..end));
    }
    tokens
}

/// The Rust files of the packages that this workspace depends on, on this platform, one to a line.
fn sources_of_dependencies() -> String {
    let cargo = || Command::new(env!("CARGO"));
    let version = output(cargo().arg("-vV"));
    let host = version.lines().find_map(|line| line.strip_prefix("host: ")).unwrap();
    let metadata = output(cargo().args(["metadata", "--format-version=1", "--filter-platform", host]));
    let metadata: serde_json::Value = serde_json::from_str(&metadata).unwrap();
    let packages = metadata["packages"].as_array().unwrap().iter();
    let manifests = packages.filter(|package| !package["source"].is_null()).map(|package| &package["manifest_path"]);
    let roots = manifests.map(|manifest| Path::new(manifest.as_str().unwrap()).parent().unwrap());
    roots.flat_map(|root| files::under(root, &["rs"]).unwrap()).map(|path| format!("{}\n", path.display())).collect()
}

#[test]
fn rust_agrees_with_rustc_lexer_on_our_dependencies() {
    let listing = listing("rust", sources_of_dependencies);
    let paths = Vec::from_iter(listing.lines());
    let (mut tokens, mut differences) = (0, Vec::new());
    for path in &paths {
        let source = read(path);
        let theirs = rustc_tokens(&source);
        differences.extend(difference(path, &rust_tokens(&source), &theirs));
        tokens += theirs.len();
    }
    assert!(differences.is_empty(), "{}", differences.join("\n"));
    assert!(paths.len() > 400, "only {} files were compared", paths.len());
    println!("{tokens} tokens agree, in {} files", paths.len());
}

#[test]
fn rust_agrees_with_rustc_lexer_on_what_real_code_seldom_has() {
    let source = r####"
        1..2 1.foo 1._x 1.é 1.0.1 1. 1e3 1e-3f64 1f32 0xFFu8 0x1e+3 0b1_0 t.0.1
        'a 'a' '\'' b'\\' '\u{1F600}' 'é' 'static '_ 'r#async r#type größe 名前
        /* a /* b */ c */ /**/ /***/ /*/ */ "a\"b\\" "x"suffix c"z" br"\" cr#"""#
        r###"a "## b"### 2."####;
    assert_eq!(rust_tokens(source), rustc_tokens(source));
}
