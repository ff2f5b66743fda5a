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
