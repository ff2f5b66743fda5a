//! Errors as miette and ariadne show them. Text beyond ASCII comes first, to tell bytes from characters.

use ariadne::{Config, Source};
use lexgen::parsers::ParseError;
use lexgen_integrations::{Token, with_lalrpop};
use miette::{GraphicalReportHandler, GraphicalTheme};

const UNTERMINATED: &str = "let größe = \"abc";

fn miette(error: ParseError, source: &str) -> String {
    let mut text = String::new();
    let handler = GraphicalReportHandler::new_themed(GraphicalTheme::unicode_nocolor());
    handler.render_report(&mut text, &*error.into_miette("main.x", source)).unwrap();
    text
}

fn ariadne(error: ParseError, source: &str) -> String {
    let mut text = Vec::new();
    error
        .to_ariadne("main.x", Config::new().with_color(false))
        .write(("main.x", Source::from(source)), &mut text)
        .unwrap();
    String::from_utf8(text).unwrap()
}

#[track_caller]
fn assert_report(report: String, expected: &str) {
    assert!(report.lines().map(str::trim_end).eq(expected.lines().skip(1)), "the report is\n{report}");
}

#[test]
fn miette_shows_a_diagnosis() {
    assert_report(
        miette(with_lalrpop::parse(UNTERMINATED).unwrap_err(), UNTERMINATED),
        r#"
  × unterminated `Str`
   ╭─[main.x:1:15]
 1 │ let größe = "abc
   ·             ┬   ▲
   ·             │   ╰── expected `"` before the end of the input
   ·             ╰── opened here
   ╰────
  help: insert `"` at 1:17, or delete `"` at 1:13"#,
    );
}

#[test]
fn ariadne_shows_a_diagnosis() {
    assert_report(
        ariadne(with_lalrpop::parse(UNTERMINATED).unwrap_err(), UNTERMINATED),
        r#"
Error: unterminated `Str`
   ╭─[ main.x:1:13 ]
   │
 1 │ let größe = "abc
   │             ┬   │
   │             ╰───── opened here
   │                 │
   │                 ╰─ expected `"` before the end of the input
   │
   │ Help: insert `"` at 1:17, or delete `"` at 1:13
───╯"#,
    );
}

#[test]
fn a_plain_scan_error_and_a_syntax_error_convert_too() {
    let plain = || ParseError::from(Token::lexer("é $").find_map(Result::err).unwrap());
    let early = || with_lalrpop::parse("let é").unwrap_err();
    for report in [miette(plain(), "é $"), ariadne(plain(), "é $")] {
        assert!(report.contains("unexpected input") && report.contains("here"), "{report}");
    }
    for report in [miette(early(), "let é"), ariadne(early(), "let é")] {
        assert!(
            report.contains("expected `=`, found end of input") && report.contains("unexpected end of input"),
            "{report}"
        );
    }
}

#[test]
fn every_label_is_shown_wherever_the_input_ends() {
    let program = "let é =\r\n\t(\"🦀\" + 1);\n";
    for (end, _) in program.char_indices() {
        for source in ["", "\n", "\r\n"].map(|ending| program[..end].to_owned() + ending) {
            let Err(error) = with_lalrpop::parse(&source) else { continue };
            for report in [miette(error.clone(), &source), ariadne(error.clone(), &source)] {
                assert!(error.labels().iter().all(|(_, remark)| report.contains(remark)), "{source:?}\n{report}");
            }
        }
    }
}

#[test]
fn a_match_of_no_tokens_has_an_empty_span_in_chumsky() {
    use chumsky::prelude::*;

    let optional = |token| just(token).or_not().map_with(|_, extra| SimpleSpan::into_range(extra.span()));
    let spans =
        || group((optional(Token::Plus), optional(Token::Let), optional(Token::Plus), optional(Token::Semicolon)));
    let parse = |source| Token::lexer(source).parse_chumsky(spans().then(optional(Token::Plus))).0.unwrap();
    assert_eq!(parse("  let   ; "), ((2..2, 2..5, 5..5, 8..9), 9..9));
    assert_eq!(parse(" "), ((0..0, 0..0, 0..0, 0..0), 0..0));
}

#[test]
fn an_error_between_two_tokens_can_be_reported() {
    const SOURCE: &str = "let   ;";
    let missing = |span| ParseError::Other { span, message: "a name is missing".into() };
    let from_chumsky = {
        use chumsky::prelude::*;
        let name = empty().validate(|(), extra, errors| errors.emit(Rich::custom(extra.span(), "a name is missing")));
        Token::lexer(SOURCE).parse_chumsky(just(Token::Let).then(name).then(just(Token::Semicolon))).1.remove(0)
    };
    assert_eq!(from_chumsky, missing(3..3));
    let from_winnow = Token::lexer(SOURCE).parse_winnow(|input| {
        use winnow::Parser;
        let (_, span) =
            (lexgen::parsers::winnow::token(Token::Let), winnow::combinator::empty.span()).parse_next(input)?;
        Err::<(), _>(winnow::error::ErrMode::Cut(missing(span)))
    });
    let (next_start, last_end) = (6, 3);
    let from_lalrpop = lalrpop_util::ParseError::<_, Token, _>::User { error: missing(next_start..last_end) };
    for error in [from_chumsky, from_winnow.unwrap_err(), from_lalrpop.into()] {
        assert_eq!((error.span(), error.labels()), (3..3, vec![(3..3, "here".into())]));
        for report in [miette(error.clone(), SOURCE), ariadne(error, SOURCE)] {
            assert!(report.contains("main.x:1:4") && report.contains("here"), "{report}");
        }
    }
}
