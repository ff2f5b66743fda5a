//! Which rule wins, and the options that change it.
#![deny(warnings)]

mod common;

use common::stream;
use lexgen::Lexer;

#[test]
fn length_decides_then_priority_then_a_literal_then_the_order() {
    #[derive(Lexer, Debug)]
    #[lexer(skip = " ")]
    enum Token {
        #[regex("[a-f]+")]
        Hex,
        #[regex("[a-z]+")]
        Word,
        #[token("face")]
        Face,
        #[regex("be+", priority = 1)]
        Bee,
        #[token("be", priority = -1, allow(unreachable))]
        Be,
    }
    assert_eq!(
        stream(Token::lexer("fad face faces be beef")),
        "Hex 'fad', Face 'face', Word 'faces', Bee 'be', Hex 'beef'"
    );
}

#[test]
fn a_rule_takes_its_longest_alternative() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[regex("a|ab")]
        A,
    }
    assert_eq!(stream(Token::lexer("aba")), "A 'ab', A 'a'");
}

#[test]
fn one_variant_holds_the_value_of_each_of_its_rules() {
    #[derive(Debug, PartialEq)]
    enum Rel {
        Lt,
        Le,
        Ne,
    }
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip = " ")]
    enum Token {
        #[token("<", value = Rel::Lt)]
        #[token("<=", value = Rel::Le)]
        #[token("<>", value = Rel::Ne)]
        Relop(Rel),
        #[token("origin", value = (0, 0))]
        Point(i32, i32),
        #[token("one", value = 1)]
        Count { count: u8 },
        /// Made by the parser, never by the lexer.
        End,
    }
    let tokens: Vec<_> = Token::lexer("<= <> < origin one").flatten().chain([Token::End]).collect();
    let relops = [Rel::Le, Rel::Ne, Rel::Lt].map(Token::Relop).into_iter();
    assert_eq!(tokens, Vec::from_iter(relops.chain([Token::Point(0, 0), Token::Count { count: 1 }, Token::End])));
}

#[test]
fn a_skip_has_four_spellings() {
    #[derive(Lexer, Debug)]
    #[lexer(skip = " ", skip "_", skip("x+", priority = 1), skip(nested("(", ")")))]
    enum Token {
        #[regex("[a-z]+")]
        Word,
    }
    assert_eq!(stream(Token::lexer("a xx_(b(c))xy")), "Word 'a', Word 'xy'");
}

#[test]
fn subpatterns_use_each_other_in_any_order_and_repeat_as_a_whole() {
    #[derive(Lexer, Debug)]
    #[lexer(subpattern pair = "(?&digit)(?&digit)", subpattern digit = "0|1")]
    enum Token {
        #[regex("(?&pair)+")]
        Pairs,
        #[regex(r"[(?&pair)]")]
        NoReference,
    }
    assert_eq!(stream(Token::lexer("01101&")), "Pairs '0110', NoMatch '1', NoReference '&'");
}

#[test]
fn ignoring_case_follows_unicode_for_text_and_ascii_for_bytes() {
    #[derive(Lexer, Debug)]
    #[lexer(skip = " ")]
    enum Token {
        #[token("ask", ignore(case))]
        Ask,
        #[token(b"kit", ignore(case))]
        Kit,
        #[regex("σ+", ignore(case))]
        Sigma,
        #[regex(r"\w+")]
        Word,
    }
    assert_eq!(
        stream(Token::lexer("AsK aſ\u{212A} KIT \u{212A}it Σσς")),
        "Ask 'AsK', Ask 'aſ\u{212A}', Kit 'KIT', Word '\u{212A}it', Sigma 'Σσς'"
    );
}

#[test]
fn each_recovery_covers_its_own_stretch() {
    macro_rules! recovering {
        ($recovery:literal) => {{
            #[derive(Lexer, Debug)]
            #[lexer(recovery = $recovery)]
            enum Token {
                #[token("<é>")]
                Tag,
            }
            stream(Token::lexer("<é?<é>"))
        }};
    }
    assert_eq!(recovering!("char"), "NoMatch '<', NoMatch 'é', NoMatch '?', Tag '<é>'");
    assert_eq!(recovering!("run"), "NoMatch '<é?', Tag '<é>'");
    assert_eq!(recovering!("prefix"), "NoMatch '<é', NoMatch '?', Tag '<é>'");
}

#[test]
fn a_lexer_over_bytes_takes_any_byte_and_encodes_text_patterns() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(utf8 = false)]
    enum Token<'s> {
        #[token(b"\xFF\xFE")]
        Mark,
        #[regex("[α-ω]+")]
        Greek(&'s str),
        #[regex(br"\w+", except = "[0-9]+")]
        Ascii(&'s [u8]),
        #[regex("[0-9]+")]
        Int(u8),
    }
    let tokens: Vec<_> =
        Token::lexer(b"\xFF\xFEab\xCE\xB1\xCE12").map(|token| token.map_err(|error| error.span())).collect();
    assert_eq!(
        tokens,
        [Ok(Token::Mark), Ok(Token::Ascii(b"ab")), Ok(Token::Greek("α")), Err(6..7), Ok(Token::Int(12))]
    );
}

#[test]
fn a_leading_byte_order_mark_is_skipped_unless_a_rule_matches_it() {
    #[derive(Lexer, Debug)]
    enum Plain {
        #[regex("^a")]
        First,
    }
    #[derive(Lexer, Debug)]
    enum Marked {
        #[token("\u{FEFF}")]
        Mark,
    }
    let spans: Vec<_> =
        Plain::lexer("\u{FEFF}a\u{FEFF}").spanned().map(|(token, span)| (token.is_ok(), span)).collect();
    assert_eq!(spans, [(true, 3..4), (false, 4..7)]);
    assert_eq!(stream(Marked::lexer("\u{FEFF}")), r"Mark '\u{feff}'");
}

#[test]
fn an_enum_with_no_rules_finds_only_errors() {
    #[derive(Lexer, Debug)]
    enum Nothing {}
    assert_eq!(stream(Nothing::lexer("aé")), "NoMatch 'a', NoMatch 'é'");
}

#[test]
fn a_counted_unicode_class_counts_characters() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[regex(r"\w{1,64}")]
        Word,
    }
    let text = "é".repeat(130);
    assert_eq!(Token::lexer(&text).spanned().map(|(_, span)| span).collect::<Vec<_>>(), [0..128, 128..256, 256..260]);
}

#[test]
fn states_past_the_direct_code_scan_alike() {
    #[derive(Lexer, Debug)]
    #[lexer(max_states = 5000)]
    enum Token {
        #[regex("[01]*1[01]{9}")]
        TenthFromLastIsSet,
    }
    for number in 0..4096 {
        let text = format!("{number:012b}");
        let expected = text[..3].rfind('1').map(|one| one + 10);
        let (token, span) = Token::lexer(&text).spanned().next().unwrap();
        assert_eq!(token.ok().map(|_| span.end), expected, "{text}");
    }
}

#[test]
fn a_subpattern_takes_the_flags_for_greed_and_crlf() {
    #[derive(Lexer, Debug)]
    #[lexer(subpattern body = ".*", skip = r"\s")]
    enum Token {
        #[regex("(?U)<(?&body)>")]
        Tag,
        #[regex("(?R)#(?&body)")]
        Comment,
        #[regex(";(?&body)")]
        Rest,
    }
    assert_eq!(stream(Token::lexer("<a><b>#c\r\n;d\r\n")), r"Tag '<a>', Tag '<b>', Comment '#c', Rest ';d\r'");
}
