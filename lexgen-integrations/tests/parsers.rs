//! Every parser library reads the same language, and reports each error at the same span.

use lexgen::parsers::ParseError;
use lexgen::parsers::rowan::Syntax;
use lexgen::parsers::winnow::{Input, Result, select, token};
use lexgen_integrations::with_rowan::Kind;
use lexgen_integrations::{Expr, Token, with_chumsky, with_lalrpop, with_rowan, with_winnow};

/// The first error according to LALRPOP, chumsky, winnow and rowan.
fn first_errors(source: &str) -> [Option<ParseError>; 4] {
    let first = |errors: Vec<ParseError>| errors.into_iter().next();
    [
        with_lalrpop::parse(source).err(),
        first(with_chumsky::parse(source).1),
        with_winnow::parse(source).err(),
        first(with_rowan::parse(source).1),
    ]
}

#[track_caller]
fn assert_all_report(source: &str, span: std::ops::Range<usize>, message: &str) {
    let found = first_errors(source).map(|error| error.map(|error| (error.span(), error.to_string())));
    assert_eq!(found, [(); 4].map(|()| Some((span.clone(), message.to_owned()))));
}

#[test]
fn each_library_builds_the_same_bindings() {
    let source = "let größe = 1 + 2 * (3 + x) + 4; # note\nlet s = \"a\";";
    let product = Expr::product(Expr::Number(2), Expr::sum(Expr::Number(3), Expr::Name("x")));
    let expected =
        vec![("größe", Expr::sum(Expr::sum(Expr::Number(1), product), Expr::Number(4))), ("s", Expr::Str("\"a\""))];
    assert_eq!(with_lalrpop::parse(source).as_ref(), Ok(&expected));
    assert_eq!(with_winnow::parse(source).as_ref(), Ok(&expected));
    assert_eq!(with_chumsky::parse(source), (Some(expected), Vec::new()));
    assert_eq!(first_errors(""), [None, None, None, None]);
}

#[test]
fn a_wrong_token_is_reported_by_name_at_its_span() {
    assert_all_report("let é = 1 + ;", 13..14, "expected one of `(`, identifier, number or string, found `;`");
    assert_all_report("let \"x\" = 1;", 4..7, "expected identifier, found string");
}

#[test]
fn an_early_end_is_reported_after_the_last_token() {
    assert_all_report("let x  # more\n", 5..5, "expected `=`, found end of input");
}

#[test]
fn a_scan_error_keeps_its_diagnosis() {
    assert_all_report("let x = 1 $;", 10..11, "unexpected `$`");
    let help = first_errors("let x = 1 $;").map(|error| error.unwrap().help());
    assert_eq!(help, [(); 4].map(|()| Some("delete `$` at 1:11".to_owned())));
}

#[test]
fn the_libraries_agree_on_where_any_sequence_of_tokens_goes_wrong() {
    let words = ["let x =", "1", "+", "(", ")", ";"];
    for mut number in 0..words.len().pow(4) {
        let mut source = String::from("let y = ");
        for _ in 0..4 {
            source = source + words[number % words.len()] + " ";
            number /= words.len();
        }
        let spans = first_errors(&source).map(|error| error.map(|error| error.span()));
        assert!(spans.iter().all(|span| *span == spans[0]), "{source}: {spans:?}");
        assert_eq!(with_rowan::parse(&source).0.text(), &*source);
    }
}

#[test]
fn a_rowan_tree_keeps_skipped_text_and_errors() {
    let source = "\u{FEFF}let a = 1 *$2; # b\n) 3 let";
    let (tree, errors) = with_rowan::parse(source);
    let expected = r##"program@0..29
  skipped text@0..3 "\u{feff}"
  binding@3..17
    `let`@3..6 "let"
    skipped text@6..7 " "
    identifier@7..8 "a"
    skipped text@8..9 " "
    `=`@9..10 "="
    skipped text@10..11 " "
    product@11..16
      number@11..12 "1"
      skipped text@12..13 " "
      `*`@13..14 "*"
      error@14..15 "$"
      number@15..16 "2"
    `;`@16..17 ";"
  skipped text@17..18 " "
  skipped text@18..21 "# b"
  skipped text@21..22 "\n"
  error@22..25
    `)`@22..23 ")"
    skipped text@23..24 " "
    number@24..25 "3"
  skipped text@25..26 " "
  binding@26..29
    `let`@26..29 "let"
"##;
    assert_eq!(format!("{tree:#?}"), expected);
    assert_eq!(errors.iter().map(ParseError::span).collect::<Vec<_>>(), [14..15, 22..23, 29..29]);
    assert_eq!(
        tree.children().map(|node| node.kind()).collect::<Vec<_>>(),
        [Kind::Binding.into(), Syntax::ERROR, Kind::Binding.into()]
    );
}

#[test]
fn a_rowan_parser_that_stops_early_loses_nothing() {
    let (tree, errors) = Kind::lexer("1 + 2 ").parse_rowan(Kind::Sum, |tree| {
        assert!(tree.peek(2).is_some_and(|kind| kind == Kind::Number));
        tree.bump();
    });
    assert_eq!((tree.to_string(), errors[0].to_string()), ("1 + 2 ".into(), "expected end of input, found `+`".into()));
}

#[test]
fn winnows_context_and_try_map_make_errors_too() {
    use winnow::Parser;

    fn byte(input: &mut Input<'_, Token<'_>>) -> Result<u8> {
        let number = select("number", |token| if let Token::Number(value) = *token { Some(value) } else { None });
        let number = number.try_map(|value| u8::try_from(value).map_err(|_| "too large"));
        (token(Token::Plus), number).context("signed byte").map(|(_, value)| value).parse_next(input)
    }
    let parse = |source| Token::lexer(source).parse_winnow(byte).map_err(|error| (error.span(), error.to_string()));
    assert_eq!(parse("+ 7"), Ok(7));
    assert_eq!(parse("7"), Err((0..1, "expected signed byte, found number".into())));
    assert_eq!(parse("+ x"), Err((2..3, "expected number, found identifier".into())));
    assert_eq!(parse("+ 700"), Err((2..5, "too large".into())));
    assert_eq!(parse("+ 7;"), Err((3..4, "expected end of input, found `;`".into())));
}
