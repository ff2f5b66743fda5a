//! `tokenize` and `par_tokenize` give exactly what the iterator does.

use std::fmt::Debug;

use lexgen::__testing::{Isa, tokenize_in_stretches};
use lexgen::__tokenize::try_tokenize;
use lexgen::{Filter, Kind, LexError, Lexer, Replay, Tokenize, Tokens};
use lexgen_testkit::Rng;

#[path = "../examples/lexers/c.rs"]
mod c;
#[path = "../examples/lexers/javascript.rs"]
mod javascript;
#[path = "../examples/lexers/python.rs"]
mod python;
#[path = "../examples/lexers/rust.rs"]
mod rust;
#[path = "../examples/lexers/sql.rs"]
mod sql;

/// Checks every instruction set, and threads that start all over the input.
#[track_caller]
fn agrees<'s, T>(source: &'s str)
where
    T: Tokenize<'s, Source = str, Extras: Default + PartialEq + Debug, Error: Clone + PartialEq + Debug>,
    T: Replay + PartialEq + Debug,
{
    let mut lexer = T::lexer(source).spanned();
    let expected: Vec<_> = lexer.by_ref().collect();
    let starts = [2, 7, 61].map(|count| (1..count).map(|cut| source.len() * cut / count).collect::<Vec<_>>());
    let whole = Isa::available().map(|isa| isa.force(|| try_tokenize::<T>(source))).chain([try_tokenize::<T>(source)]);
    for tokens in
        whole.chain(starts.iter().map(|starts| tokenize_in_stretches::<T>(source, starts))).map(Result::unwrap)
    {
        assert_eq!(
            (tokens.len(), tokens.kinds().count(), tokens.extras()),
            (expected.len(), expected.len(), &lexer.extras)
        );
        tokens.iter().zip(&expected).for_each(|(found, expected)| assert_eq!(&found, expected));
        for index in (0..=expected.len()).rev().step_by(17) {
            assert_eq!(tokens.get(index).as_ref(), expected.get(index));
        }
        assert!(tokens.into_iter().zip(&expected).all(|(found, expected)| found == *expected));
    }
}

fn is_cut<'s, T: Tokenize<'s>>() -> bool {
    matches!(T::__CUTS, [Some(_), ..])
}

fn mixture(pieces: &[&str], length: usize) -> String {
    let (mut rng, mut text) = (Rng::new(length as u64), String::new());
    while text.len() < length {
        text += rng.pick(pieces);
    }
    text
}

#[test]
fn real_grammars_are_cut_and_agree_on_real_code() {
    assert!(is_cut::<c::Token>() && is_cut::<rust::Token>() && is_cut::<sql::Token>() && is_cut::<javascript::Token>());
    let source = [
        include_str!("tokenize.rs"),
        include_str!("../examples/lexers/rust.rs"),
        include_str!("../examples/lexers/sql.rs"),
    ]
    .concat();
    agrees::<rust::Token>(&source);
    agrees::<c::Token>(&source);
    agrees::<sql::Token>(&source);
    agrees::<python::Token>(&source);
    agrees::<javascript::Token>(&include_str!("real_code/npm/seldom.js").repeat(8));
    agrees::<javascript::Token>(&mixture(
        &["a", ".", "?.", "return", " ", "/", "/*", "*/", "`", "${", "{", "}", ")", "5", "'", "\n"],
        20_000,
    ));
    agrees::<sql::Token>(&mixture(
        &["SELECT ", "ſelect", " größe", "名前", "'é'", "/*", "*/", "$x$", "1e", "\n"],
        20_000,
    ));
}

#[derive(Lexer, Debug, Clone, PartialEq)]
#[lexer(extras = usize, skip = " +", skip("\n", |lex| lex.extras += 1), skip = r"/\*(?s:.)*?\*/")]
enum Busy<'s> {
    #[token("let")]
    Let,
    #[token("line", |lex| lex.extras)]
    Line(usize),
    #[regex(r"\p{XID_Start}\p{XID_Continue}*")]
    Name(&'s str),
    #[regex("[0-9]+")]
    Byte(u8),
    #[regex(r"(?<whole>[0-9]+)\.(?<part>[0-9]+)")]
    Decimal { whole: &'s str, part: &'s str },
    #[token("<", value = false)]
    #[token("<=", value = true)]
    Less(bool),
    #[regex(r#""[^"]*""#)]
    Text(&'s str),
    #[token("`", |lex| lex.remainder().find('`').map(|length| lex.bump(length + 1)))]
    Raw,
    #[token("?", |lex| if lex.extras % 2 == 0 { Filter::Skip } else { Filter::Emit(Busy::Let) })]
    Odd,
    #[regex("[/*]")]
    Operator,
}

#[test]
fn callbacks_run_once_in_order_and_may_bump_skip_or_fail() {
    assert!(is_cut::<Busy>());
    let pieces = [
        "let", "line", "größe", "x", " ", " ", " ", "\n", "7", "300", "1.5", "1.", "<", "<=", "\"", "`", "?", "/*",
        "*/", "§",
    ];
    for length in [0, 1, 63, 64, 65, 256, 3_700, 15_000, 40_000] {
        agrees::<Busy>(&mixture(&pieces, length));
    }
}

#[derive(Lexer, Debug, Clone, PartialEq)]
#[lexer(skip = " +")]
#[rustfmt::skip]
enum Keyworded {
    #[token("i")] I,
    #[token("in")] In,
    #[token("int")] Int,
    #[token("into")] Into,
    #[token("Inf")] Inf,
    #[token("is", ignore(case))] Is,
    #[token("ask", ignore(case))] Ask,
    #[token("inks", ignore(case))] Inks,
    #[token("#i")] HashI,
    #[token("#into")] HashInto,
    #[regex(r"\p{L}+")] Name,
    #[regex("#[a-z]+")] Directive,
    #[regex("in?'[a-z]*'")] Quoted,
}

#[test]
fn cuts_tell_keywords_from_names_that_begin_like_them() {
    let letters = ["i", "I", "n", "N", "t", "o", "f", "s", "S", "a", "k", "ſ", "\u{212A}", "é", "'", "#"];
    let longer = |words: &Vec<String>| {
        Some(words.iter().flat_map(|word| letters.map(|letter| word.clone() + letter)).collect::<Vec<_>>())
    };
    let words: Vec<_> = std::iter::successors(Some(vec![String::new()]), longer).take(5).flatten().collect();
    let source = words.join(" ") + &" #into #intox into intoo".repeat(200);
    let expected: Vec<_> = Keyworded::lexer(&source).spanned().collect();
    assert!(is_cut::<Keyworded>() && expected.iter().any(|(token, _)| *token == Ok(Keyworded::Inks)));
    for isa in Isa::available() {
        let tokens = isa.force(|| Keyworded::tokenize(&source));
        let difference = tokens.iter().zip(&expected).find(|(found, expected)| found != *expected);
        assert_eq!((difference, tokens.len()), (None, expected.len()), "{isa:?}");
    }
}

#[test]
fn short_inputs_agree_whatever_the_tokens_held_before() {
    let sources = [0, 1, 63, 64, 65, 254, 255, 256, 900].map(|count| {
        let (dense, sparse) = ("<".repeat(count), " ".repeat(count));
        [dense.clone(), format!("{dense}?x"), format!("{dense}§x"), format!("{sparse}x"), format!("\u{FEFF}x{sparse}")]
    });
    let sources = sources.as_flattened();
    for source in sources {
        agrees::<Busy>(source);
        for before in sources.iter().step_by(7) {
            let mut tokens = tokenize_in_stretches::<Busy>(before, &[before.len() / 2]).unwrap();
            tokens.refill(source).unwrap();
            assert!(tokens.iter().eq(Busy::lexer(source).spanned()), "{source:?} after {before:?}");
            assert_eq!((tokens.kinds().count(), tokens.span(tokens.len())), (tokens.iter().len(), None));
        }
    }
}

#[test]
fn one_long_token_or_only_quotes_leave_every_guess_wrong() {
    for source in [format!("/*{}*/ x", "a \"b ".repeat(20_000)), "\"".repeat(30_001), "/* ".repeat(10_000)] {
        agrees::<Busy>(&source);
    }
    for length in [65_532, 65_533, 65_534, 200_000] {
        agrees::<Busy>(&format!("a \"{0}\" b \"{0}\"", "c".repeat(length)));
    }
}

#[test]
fn par_tokenize_splits_a_large_input_by_itself() {
    let source = include_str!("tokenize.rs").repeat(60);
    let pool = rayon::ThreadPoolBuilder::new().num_threads(3).build().unwrap();
    assert!(pool.install(|| rust::Token::par_tokenize(&source)).iter().eq(rust::Token::lexer(&source).spanned()));
}

#[test]
fn indexing_gives_the_variant_whichever_rule_or_callback_made_it() {
    let tokens = Busy::tokenize("< <=\n? x §");
    let [less, r#let, name] = [Busy::Less(true), Busy::Let, Busy::Name("")].map(|token| Kind::of(&token));
    assert_eq!(tokens.kinds().collect::<Vec<_>>(), [less, less, r#let, name, Kind::ERROR]);
    assert_eq!((tokens[3], tokens.slice(3), tokens.span(5)), (name, Some("x"), None));
}

#[test]
fn tokens_can_be_reused_for_an_input_with_another_lifetime() {
    let first = String::from("let `a` 1");
    let tokens: Tokens<'_, Busy<'_>> = Busy::tokenize(&first).reuse("x").unwrap();
    drop(first);
    assert_eq!(tokens.iter().collect::<Vec<_>>(), [(Ok(Busy::Name("x")), 0..1)]);
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(utf8 = false)]
enum NotClone {
    #[token(b"\0")]
    Zero,
}

#[test]
fn a_token_type_without_callbacks_needs_no_clone() {
    let items: Vec<Result<_, LexError>> = NotClone::tokenize(b"\0").iter().map(|(token, _)| token).collect();
    assert_eq!(items, [Ok(NotClone::Zero)]);
}

#[test]
#[cfg(all(target_pointer_width = "64", target_os = "linux"))]
fn four_gibibytes_are_refused() {
    // Never touched, so it takes no memory.
    let error = NotClone::try_tokenize(&vec![0; 1 << 32]).unwrap_err();
    assert_eq!(
        error.to_string(),
        "`tokenize` takes less than 4 GiB, and this input has 4294967296 bytes: use the iterator or a stream"
    );
}

#[test]
fn a_skipped_literal_may_be_a_word_that_the_name_rule_matches_too() {
    lexgen::lexer! {
        #[derive(Debug, PartialEq)]
        enum Token<'s>;

        regex(" +") => skip,
        "rem" => skip,
        "let" => Let,
        ";" => End,
        regex("[a-z]+") => Name(&'s str),
    }
    use Token::*;

    let line = "let a rem b; rem rem remark; rem;";
    let tokens: Vec<_> = Token::tokenize(line).iter().map(|(token, _)| token.unwrap()).collect();
    assert_eq!(tokens, [Let, Name("a"), Name("b"), End, Name("remark"), End, End]);
    for count in [1, 10, 1000] {
        agrees::<Token>(&line.repeat(count));
    }
}

#[test]
fn blanks_at_the_end_are_tokens_if_the_last_mode_says_so() {
    lexgen::lexer! {
        #[derive(Debug, PartialEq)]
        enum Token;

        regex(" +") => skip,
        "!" => Bang [switch = Verbatim],
        mode Verbatim {
            regex(" +") => Blank,
        }
        mode Default, Verbatim {
            regex("[a-z]+") => Word,
        }
    }

    let source = "one two three!  ";
    assert_eq!(Token::lexer(source).last(), Some(Ok(Token::Blank)));
    agrees::<Token>(source);
}
