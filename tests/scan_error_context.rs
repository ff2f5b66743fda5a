//! A diagnosis is of the right error, with its callback's message, however the input is scanned.
#![deny(warnings)]

use std::fmt;
use std::num::ParseIntError;

use lexgen::{ErrorKind, Lexer, Stream};
use lexgen_core::{Rule, Scanner, Spec};

#[derive(Debug, Default, PartialEq)]
struct Problem(String);

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl From<ParseIntError> for Problem {
    fn from(error: ParseIntError) -> Self {
        Self(error.to_string())
    }
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(error = Problem, skip = "[ \n]+")]
enum Token {
    #[regex(r"\\[^ ]+", |lex| Err::<(), _>(Problem(format!("no escape is called {}", &lex.slice()[1..]))))]
    Escape,
    #[regex("[0-9]+")]
    Byte(u8),
    #[token("!", |_| false)]
    Bang,
    #[token("~", |lex| { lex.next(); })]
    Quote,
    #[regex("[a-z]+")]
    Name,
}

fn messages(text: &str) -> Vec<String> {
    let mut lexer = Token::lexer(text);
    let message =
        |diagnosis: Option<lexgen::Diagnosis>| diagnosis.map(|it| it.message().to_owned()).unwrap_or_default();
    let all: Vec<_> = std::iter::from_fn(|| lexer.next().map(|_| message(lexer.diagnose()))).collect();

    let mut tokens = Token::lexer(text).lookahead();
    for expected in all.iter().map(|expected| (!expected.is_empty()).then_some(expected)) {
        assert!(tokens.next().is_some());
        tokens.peek();
        assert!(expected.is_none_or(|expected| message(tokens.diagnose()) == *expected), "after a peek");
    }

    let mut stream = Stream::<Token>::new();
    stream.push(text).and_then(|()| stream.finish()).unwrap();
    let mut batch = stream.tokens();
    assert_eq!(Vec::from_iter(std::iter::from_fn(|| batch.next().map(|_| message(batch.diagnose())))), all);
    all
}

#[test]
fn the_message_of_a_callbacks_error_is_kept_for_that_error_alone() {
    let expected = [
        "invalid `Escape`: no escape is called q",
        "invalid value for `Byte`: number too large to fit in target type",
        "invalid `Bang`",
        "unexpected `$`",
        "",
    ];
    assert_eq!(messages(r"\q 300 ! $ a"), expected);
}

#[test]
fn a_long_message_is_whole_and_cannot_steer_a_terminal() {
    let name = "é".repeat(200);
    assert_eq!(messages(&format!("\\{name}\x1B")), [format!(r"invalid `Escape`: no escape is called {name}\u{{1b}}")]);
}

#[test]
fn an_error_that_a_callback_scanned_past_is_not_its_tokens() {
    assert_eq!(messages("~$"), [""]);
}

#[test]
fn after_a_peek_the_current_error_comes_before_the_peeked_one() {
    for (text, span, line) in [("$\nname", 0..1, 1), ("$\n?", 0..1, 1), ("name\n?", 5..6, 2)] {
        let mut tokens = Token::lexer(text).lookahead();
        assert!(tokens.next().is_some() && tokens.peek().is_some());
        let diagnosis = tokens.diagnose().unwrap();
        assert_eq!((diagnosis.kind(), diagnosis.span(), diagnosis.start().line), (ErrorKind::NoMatch, span, line));
    }
}

#[test]
fn a_stream_that_has_dropped_text_gives_the_report_of_the_whole_input() {
    let scanner = Scanner::new(&Spec::new([Rule::regex("Word", r"\w+"), Rule::literal("Space", " ").skip()])).unwrap();
    let chunks = ["日本語 ".repeat(100), "? 語 ".to_owned()];
    let (mut stream, mut reports) = (scanner.stream(), Vec::new());
    for chunk in &chunks {
        stream.push(chunk).unwrap();
        while stream.next_token().is_some() {
            reports.extend(stream.diagnose());
        }
    }
    assert!(stream.window().1 > 0);
    let text = chunks.concat();
    let mut scan = scanner.scan(&text);
    assert!(scan.any(|(rule, _)| rule.is_err()));
    assert_eq!(reports, [scan.diagnose().unwrap()]);
}

#[test]
fn the_place_follows_a_keyword_through_a_letter_that_folds_to_ascii() {
    #[derive(Lexer)]
    enum Token {
        #[regex("[a-zA-Z]+")]
        Name,
        #[token("kab", ignore(case))]
        Keyword,
    }
    let mut lexer = Token::lexer("\u{212A}a!");
    assert!(lexer.next().unwrap().is_err());
    assert_eq!(lexer.diagnose().map(|diagnosis| (diagnosis.offset(), diagnosis.found())), Some((4, Some('!'))));
}

#[test]
fn a_streams_repair_leaves_a_last_cr_alone_until_it_is_known_to_have_no_lf() {
    for (text, deletes) in [("a\r", false), ("a\rb", true)] {
        let mut stream = Stream::<Token>::new();
        stream.push(text).unwrap();
        let mut batch = stream.tokens();
        assert!(batch.nth(1).unwrap().0.is_err());
        assert_eq!(batch.diagnose().unwrap().repairs().iter().any(|repair| repair.span == (1..2)), deletes, "{text:?}");
    }
}
