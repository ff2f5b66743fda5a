//! Linear time on the inputs that make other scanners quadratic.
//!
//! The tests count the symbols that the engine, the direct code and the windows read, not seconds.

// A release build does not count.
#![cfg(debug_assertions)]

use lexgen::__testing::Isa;
use lexgen::{ColumnUnit, Lexer, Relexer, Stream};
use lexgen_core::{Recovery, Regex, Rule, Scanner, Spec};
use lexgen_engine::steps;

const SHORT: usize = 200;

/// Asserts that `work` on 8 times as many units takes no more than 12 times the steps. A stream
/// scans again each time that a token doubles, so 8 would be too strict. Quadratic time takes 64.
#[track_caller]
fn assert_linear(what: &str, text: &dyn Fn(usize) -> String, work: &dyn Fn(&str)) {
    let check = |build: &str| {
        let [short, long] = [SHORT, 8 * SHORT].map(|units| {
            let text = text(units);
            steps::take();
            work(&text);
            let taken = steps::take();
            assert!(taken >= text.chars().count(), "{what}, {build}: only {taken} steps were counted");
            taken
        });
        assert!(long <= 12 * short.max(SHORT), "{what}, {build}: {short} steps grew to {long}");
    };
    check("debug");
    Isa::Portable.force(|| check("optimised"));
}

/// A diagnosis reads a few hundred bytes on, which a short text cuts short. So this asserts instead
/// that past that length, each further part of the text costs no more than the one before.
#[track_caller]
fn assert_steady(text: &dyn Fn(usize) -> String, work: &dyn Fn(&str)) {
    let [one, two, three] = [300, 600, 900].map(|units| {
        steps::take();
        work(&text(units));
        steps::take()
    });
    assert!(two > one && 10 * (three - two) <= 11 * (two - one), "diagnose: {one}, {two} and {three} steps");
}

/// Every way of scanning with `$token`.
macro_rules! assert_linear_in_every_way {
    ($token:ident, $text:expr) => {{
        let text: &dyn Fn(usize) -> String = &$text;
        assert_linear("next", text, &|text| $token::lexer(text).for_each(drop));
        assert_linear("peek", text, &|text| {
            let mut tokens = $token::lexer(text).lookahead();
            while tokens.peek().is_some() && tokens.peek().is_some() {
                tokens.next();
            }
        });
        assert_steady(text, &|text| {
            let mut lexer = $token::lexer(text);
            while let Some(token) = lexer.next() {
                assert_eq!(lexer.diagnose().is_some(), token.is_err());
            }
        });
        assert_linear("tokenize", text, &|text| drop($token::tokenize(text)));
        assert_linear("an index for edits", text, &|text| drop(Relexer::<$token>::new(text)));
        for size in [1, 50] {
            assert_linear(&format!("chunks of {size}"), text, &|text| {
                let (mut stream, mut count) = (Stream::<$token>::new(), 0);
                stream.set_callback_reach(1);
                for chunk in text.as_bytes().chunks(size) {
                    stream.push(chunk).unwrap();
                    count += stream.tokens().count();
                }
                stream.finish().unwrap();
                assert_eq!(count + stream.tokens().count(), $token::lexer(text).count());
            });
        }
    }};
}

fn repeated(unit: &'static str) -> impl Fn(usize) -> String {
    |units| unit.repeat(units)
}

#[derive(Lexer)]
#[lexer(skip = " ")]
enum Comments {
    #[token("/")]
    #[token("*")]
    Sign,
    #[regex(r"/\*([^*]|\*+[^*/])*\*+/")]
    Comment,
}

#[derive(Lexer)]
#[lexer(skip = " +")]
enum Words {
    #[regex("[a-z]+")]
    Word,
    #[token("/")]
    #[token("*")]
    #[token("**=")]
    Sign,
    #[regex(r"/\*([^*]|\*+[^*/])*\*+/")]
    Comment,
}

#[test]
fn pieces_that_are_hard_or_longer_than_a_window() {
    assert!(matches!(<Words as lexgen::Lexable>::__CUTS, [Some(_)]));
    for unit in ["/* a b ", "**", "aa", "  ", "a?"] {
        assert_linear_in_every_way!(Words, repeated(unit));
    }
}

#[test]
fn a_comment_that_never_closes() {
    assert_linear_in_every_way!(Comments, repeated("/* "));
    assert_linear_in_every_way!(Comments, repeated("/*é?"));
}

#[test]
fn the_count_shows_quadratic_time_where_there_is_no_memo() {
    let [short, long] = [SHORT, 8 * SHORT].map(|units| {
        let text = "/* ".repeat(units);
        steps::take();
        (0..units).for_each(|unit| assert!(Comments::lexer(&text[3 * unit..]).next().is_some()));
        steps::take()
    });
    assert!(long > 50 * short, "{short} steps grew to {long}");
}

#[test]
fn a_lazy_repeat_that_never_ends() {
    #[derive(Lexer)]
    enum Token {
        #[regex("[<!-]")]
        Sign,
        #[regex("<!--(?s:.)*?-->")]
        Comment,
    }
    assert_linear_in_every_way!(Token, repeated("<!--"));
}

#[test]
fn attempts_that_fail_in_different_states() {
    #[derive(Lexer)]
    enum Token {
        #[token("a")]
        One,
        #[regex("(aaa)+b|(aaaaa)+c")]
        Many,
    }
    assert_linear_in_every_way!(Token, repeated("a"));
}

macro_rules! repeated_errors {
    ($($name:ident $recovery:literal)*) => {$(
        #[test]
        fn $name() {
            #[derive(Lexer)]
            #[lexer(recovery = $recovery)]
            enum Token {
                #[regex("a+b")]
                Word,
                #[regex("'[^']*'!")]
                Quoted,
            }
            assert_linear_in_every_way!(Token, repeated("a"));
            assert_linear_in_every_way!(Token, repeated("?"));
            assert_linear_in_every_way!(Token, |units| format!("{}?", "a".repeat(units)).repeat(3));
            assert_linear_in_every_way!(Token, |units| format!("'{}", "aaa?ab".repeat(units)));
        }
    )*};
}

repeated_errors!(repeated_errors "char" runs_of_errors "run" errors_that_cover_their_prefix "prefix");

#[test]
fn a_run_of_errors_that_is_found_again_after_an_indent() {
    #[derive(Lexer)]
    #[lexer(skip = " +", recovery = "run", indentation(newline = Newline, indent = Indent, dedent = Dedent))]
    enum Token {
        #[token("\n")]
        Newline,
        Indent,
        Dedent,
        #[regex("a+b")]
        Word,
        #[regex("<[^>]*>")]
        Tag,
    }
    assert_linear_in_every_way!(Token, |units| format!("ab\n  {0}?{0}?\n", "a".repeat(units)));
    assert_linear_in_every_way!(Token, repeated("<?\n <?\n"));
}

#[test]
fn attempts_that_fail_in_two_modes_by_turns() {
    #[derive(Lexer)]
    #[lexer(modes(Other))]
    enum Token {
        #[token("a", switch = Other)]
        #[token("a", mode = Other, switch = Default)]
        Letter,
        #[regex("a+b")]
        #[regex("a+c", mode = Other)]
        Word,
    }
    assert_linear_in_every_way!(Token, repeated("a"));
}

#[test]
fn nested_delimiters() {
    #[derive(Lexer)]
    enum Token {
        #[regex("[(*) ]")]
        Sign,
        #[nested("(*", "*)")]
        Comment,
        #[regex(r"\([^!]*!")]
        Long,
    }
    assert_linear_in_every_way!(Token, repeated("(* "));
    assert_linear_in_every_way!(Token, repeated("(* *)"));
    assert_linear_in_every_way!(Token, |units| "(*".repeat(units) + &" *)".repeat(units));
}

#[test]
fn a_token_that_beats_a_nested_opener() {
    #[derive(Lexer)]
    enum Token {
        #[token("(*)", priority = 1)]
        Times,
        #[nested("(*", "*)")]
        Comment,
    }
    assert_linear_in_every_way!(Token, repeated("(*)"));
}

#[test]
fn a_long_closer_that_nearly_matches_everywhere() {
    #[derive(Lexer)]
    enum Token {
        #[delimited("(?<fence>=+)>", "${fence}<")]
        #[delimited(r"\[(?<level>=*)\[", "]${level}]")]
        Long,
    }
    // A stream searches a short token again after every chunk.
    let long = |units: usize| 40 * units;
    assert_linear("next", &|units| format!("{}>{}", "=".repeat(units), "=".repeat(3 * units)), &|text| {
        Token::lexer(text).for_each(drop)
    });
    assert_linear("a stream", &|units| format!("[==[{}", "]=".repeat(long(units))), &|text| {
        let mut stream = Stream::<Token>::new();
        for byte in text.bytes() {
            stream.push([byte]).unwrap();
            assert!(stream.tokens().next().is_none());
        }
    });
}

#[test]
fn more_otherwise_and_the_previous_token() {
    #[derive(Lexer)]
    #[lexer(modes(Other), recovery = "run", otherwise(mode = Other, switch = Default))]
    enum Token {
        #[token("+", more)]
        #[token("a", switch = Other)]
        Letter,
        #[regex("a+b", mode = Other)]
        #[regex("/[^!]*!", not_after(Letter))]
        Word,
        #[token("/")]
        Slash,
    }
    for unit in ["+", "a", "/", "a/", "a?"] {
        assert_linear_in_every_way!(Token, repeated(unit));
    }
}

#[test]
fn bounded_contexts_and_assertions() {
    #[derive(Lexer)]
    enum Token {
        #[regex("a+", followed_by = "bcd")]
        Before,
        #[regex(r"x+\b")]
        Whole,
        #[regex("[a-z]")]
        Letter,
    }
    assert_linear_in_every_way!(Token, |units| "a".repeat(units) + "bc");
    assert_linear_in_every_way!(Token, |units| "x".repeat(units) + "y");
}

#[test]
fn a_stream_that_waits_for_one_long_context() {
    #[derive(Lexer)]
    enum Token {
        #[token("f", followed_by = r" *\(")]
        Call,
        #[regex(r" +|\(")]
        Other,
    }
    assert_linear_in_every_way!(Token, |units| format!("f{}(", " ".repeat(10 * units)));
}

#[test]
fn a_bump_over_part_of_a_failed_attempt() {
    #[derive(Lexer)]
    enum Token {
        #[token("a", |lex| lex.bump(1))]
        Pair,
        #[regex("a+b")]
        Word,
    }
    assert_linear_in_every_way!(Token, repeated("aa"));
}

#[test]
fn one_long_token() {
    assert_linear_in_every_way!(Comments, |units| format!("/*{}*/", "é*".repeat(units)));
}

#[test]
fn the_run_time_scanner() {
    for recovery in [Recovery::Char, Recovery::Run, Recovery::Prefix] {
        let rules =
            [Rule::regex("Sign", "[/* ]"), Rule::regex("Comment", r"/\*(?s:.)*?\*/"), Rule::regex("Word", "a+b")];
        let mut spec = Spec::new(rules);
        spec.recovery = recovery;
        let scanner = Scanner::new(&spec).unwrap();
        for text in [repeated("/* "), repeated("a"), repeated("/*a?")] {
            assert_steady(&text, &|text| {
                let mut scan = scanner.scan(text);
                while scan.next().is_some() {
                    scan.diagnose();
                }
            });
            assert_linear("a byte at a time", &text, &|text| {
                let mut stream = scanner.stream();
                for byte in text.bytes() {
                    stream.push([byte]).unwrap();
                    while stream.next_token().is_some() {}
                }
                stream.finish().unwrap();
                while stream.next_token().is_some() {}
            });
        }
    }
}

#[test]
fn a_short_trailing_context_after_a_pattern_that_could_read_on() {
    let mut head = Rule::regex("Head", "a(.*z)?");
    head.trailing = Some(Regex::new("b"));
    let scanner = Scanner::new(&Spec::new([head, Rule::literal("Tail", "b")])).unwrap();
    assert_linear("next", &repeated("ab"), &|text| assert_eq!(scanner.scan(text).count(), text.len()));
}

#[test]
fn the_logos_derive() {
    use lexgen_logos::Logos;

    #[derive(Logos)]
    #[logos(crate = lexgen_logos, skip " ")]
    enum Token {
        #[token("/")]
        #[token("*")]
        Sign,
        #[regex(r"/\*([^*]|\*+[^*/])*\*+/")]
        Comment,
        #[regex("é+è")]
        Word,
    }
    for text in [repeated("/* "), repeated("é"), repeated("/*éé?")] {
        assert_linear("next", &text, &|text| Token::lexer(text).for_each(drop));
    }
}

#[test]
fn an_edit_reads_a_block_or_two_however_long_the_text() {
    let [short, long] = [SHORT, 64 * SHORT].map(|units| {
        let mut text = "/* */ * ".repeat(units);
        let (mut tokens, middle) = (Relexer::<Comments>::new(&text), text.len() / 2 + 2);
        text.insert(middle, 'x');
        steps::take();
        tokens.edit(&text, middle..middle);
        steps::take()
    });
    assert!([short, long].iter().all(|steps| (6..3000).contains(steps)), "{short} and {long} steps");
}

#[derive(Lexer)]
#[lexer(skip = r"\s+")]
enum Located {
    #[regex("[a-zé]+", |lex| lex.location().line > 0)]
    Word,
    #[regex("[0-9]+", |_| false)]
    Refused,
}

#[test]
fn locations_and_diagnoses_in_alternating_units_on_one_line() {
    assert_steady(&repeated("éé 9 "), &|text| {
        let mut tokens = Located::lexer(text).lookahead();
        while let Some(item) = tokens.next() {
            tokens.peek_location();
            tokens.lexer_mut().location_in(ColumnUnit::Utf16);
            assert!(tokens.location().line == 1 && (item.is_ok() || tokens.diagnose().is_some()));
        }
    });
}

#[test]
fn locations_in_a_stream_that_holds_ever_more_text() {
    assert_steady(&repeated("one\ntwo\n"), &|text| {
        let mut stream = lexgen::Stream::<Located>::new();
        for chunk in text.as_bytes().chunks(8) {
            stream.push(chunk).unwrap();
            assert!(stream.tokens().next().is_some());
        }
    });
}

#[test]
fn locations_in_the_callbacks_of_edits_at_both_ends() {
    let [short, long] = [SHORT, 8 * SHORT].map(|units| {
        let text = "some words\n".repeat(units);
        let mut tokens = Relexer::<Located>::new(&text);
        steps::take();
        for at in [0, text.len() - 2, 0, text.len() - 2] {
            tokens.edit(&text, at..at + 1);
        }
        steps::take()
    });
    assert!(long < 3 * short, "{short} steps grew to {long}");
}

#[test]
fn a_grammar_with_bounded_look_ahead_carries_no_memo() {
    #[derive(Lexer)]
    enum Bounded {
        #[regex(r"[0-9]+(\.[0-9]+)?")]
        Number,
    }
    assert!(size_of::<<Bounded as lexgen::Lexable>::__Memory>() == 0);
    assert!(size_of::<Lexer<Comments>>() > size_of::<Lexer<Bounded>>());
}
