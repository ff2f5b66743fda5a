//! The JavaScript example against acorn's parser.

use std::collections::BTreeMap;
use std::io::Write;
use std::path::Path;
use std::process::{Command, Stdio};

use crate::host::{listing, read};
use crate::javascript::{Token, TokenMode};
use crate::{difference, files};

const NPM: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/real_code/npm");

/// acorn's label for a token, and its span.
type Labelled<'s> = (&'s str, usize, usize);

/// How often each thing that only a parser can tell was met.
type Exceptions = BTreeMap<String, usize>;

fn label(token: Token, text: &str) -> &str {
    use Token::*;
    match token {
        Hashbang | LineComment => "//",
        BlockComment => "/*",
        Name => "name",
        PrivateName => "privateId",
        Number | BigInt => "num",
        Str => "string",
        Regex => "regexp",
        Tilde | Bang => "!/~",
        PlusPlus | MinusMinus => "++/--",
        Plus | Minus => "+/-",
        Shl | Shr | UShr => "<</>>/>>>",
        EqEq | NotEq | EqEqEq | NotEqEq => "==/!=/===/!==",
        Lt | Gt | Le | Ge => "</>/<=/>=",
        PlusEq | MinusEq | StarEq | StarStarEq | SlashEq | PercentEq | CaretEq | AmpEq | PipeEq | ShlEq | ShrEq
        | UShrEq | AmpAmpEq | PipePipeEq | QuestionQuestionEq => "_=",
        _ => text,
    }
}

/// Our templates are the standard's tokens. acorn makes three of each: the opener, the text and the closer.
fn template_parts(token: Token, start: usize, end: usize) -> Option<[Labelled<'static>; 3]> {
    let (opener, closer) = match token {
        Token::Template => ("`", "`"),
        Token::TemplateHead => ("`", "${"),
        Token::TemplateMiddle => ("}", "${"),
        Token::TemplateTail => ("}", "`"),
        _ => return None,
    };
    let text_end = end - closer.len();
    Some([(opener, start, start + 1), ("template", start + 1, text_end), (closer, text_end, end)])
}

/// Our tokens in acorn's form. `theirs` stands in for a parser, and each of its two kinds of help is counted.
fn our_tokens<'s>(source: &'s str, theirs: &[Labelled], exceptions: &mut Exceptions) -> Vec<Labelled<'s>> {
    let (mut cursor, mut ours, mut previous) = (Token::lexer(source).cursor(), Vec::new(), None);
    let mut count = |exception: String| *exceptions.entry(exception).or_default() += 1;
    loop {
        let expected = theirs.get(ours.len()).map(|&(label, ..)| label);
        if let (Some("regexp"), Some(previous)) = (expected, previous)
            && let Some(Ok(Token::Slash | Token::SlashEq)) = cursor.peek()
        {
            count(format!("regex after {previous:?}"));
            cursor.push_mode(TokenMode::Operand).unwrap();
        }
        let Some(item) = cursor.next() else { return ours };
        let (start, end) = (cursor.span().start, cursor.span().end);
        let Ok(token) = item else {
            ours.push(("error", start, end));
            return ours;
        };
        let is_key = expected == Some("name")
            && token != Token::Name
            && Token::keyword(cursor.slice()) == Some(token)
            && !matches!(previous, Some(Token::Dot | Token::QuestionDot));
        if is_key {
            count("keyword as a key".into());
        }
        match template_parts(token, start, end) {
            Some(parts) => ours.extend(parts),
            None => ours.push((if is_key { "name" } else { label(token, cursor.slice()) }, start, end)),
        }
        if !matches!(token, Token::LineComment | Token::BlockComment) {
            previous = Some(token);
        }
    }
}

fn parse(token: &str) -> Labelled<'_> {
    let (label, span) = token.split_once(' ').unwrap();
    let (start, end) = span.split_once(' ').unwrap();
    // The escapes of a tagged template may be anything, and acorn notes those that no string could have.
    (if label == "invalidTemplate" { "template" } else { label }, start.parse().unwrap(), end.parse().unwrap())
}

/// What `acorn_tokens.js` prints for the files at or under `path`.
fn acorn_tokens(path: &str) -> String {
    let paths = files::under(&Path::new(NPM).join(path), &["js"]).expect("the packages are not installed");
    let mut node = Command::new("node");
    node.arg(Path::new(NPM).join("acorn_tokens.js")).stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut node = node.spawn().expect("cannot run node");
    let list: Vec<_> = paths.iter().map(|path| path.to_str().unwrap()).collect();
    node.stdin.take().unwrap().write_all(list.join("\n").as_bytes()).unwrap();

    let output = node.wait_with_output().unwrap();
    let listing = String::from_utf8(output.stdout).unwrap();
    let files = listing.lines().count();
    assert!(output.status.success() && files == paths.len(), "acorn stopped at {:?}", paths.get(files));
    listing
}

/// Asserts that the tokens agree in every file, and gives the exceptions.
fn compare(listing: &str) -> Vec<String> {
    let (mut files, mut tokens, mut differences, mut exceptions) = (0, 0, Vec::new(), Exceptions::new());
    for line in listing.lines() {
        let mut fields = line.split('\t');
        let path = fields.next().unwrap();
        let theirs: Vec<_> = fields.map(parse).collect();
        let source = read(path);
        differences.extend(difference(path, &our_tokens(&source, &theirs, &mut exceptions), &theirs));
        (files, tokens) = (files + 1, tokens + theirs.len());
    }
    assert!(differences.is_empty(), "{}", differences.join("\n"));
    println!("{tokens} tokens agree, in {files} files, with {exceptions:?}");
    exceptions.iter().map(|(exception, count)| format!("{exception}: {count}")).collect()
}

#[test]
#[ignore = "needs node, and `npm install --prefix tests/real_code/npm`"]
fn javascript_agrees_with_acorn_on_npm_packages() {
    let listing = listing("acorn", || acorn_tokens("node_modules"));
    let files = listing.lines().count();
    assert!(files > 3000, "only {files} files were found");
    assert_eq!(compare(&listing), ["keyword as a key: 1013"]);
}

#[test]
#[ignore = "needs node, and `npm install --prefix tests/real_code/npm`"]
fn javascript_agrees_with_acorn_on_what_real_code_seldom_has() {
    let exceptions = [
        "keyword as a key: 3",
        "regex after MinusMinus: 1",
        "regex after Name: 5",
        "regex after PlusPlus: 1",
        "regex after RBrace: 3",
        "regex after RParen: 3",
    ];
    assert_eq!(compare(&listing("acorn-seldom", || acorn_tokens("seldom.js"))), exceptions);
}
