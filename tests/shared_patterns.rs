//! Subpatterns from a file, and patterns that are a `concat!`.
#![deny(warnings)]

mod common;

use common::stream;
use lexgen::Lexer;

#[derive(Lexer, Debug)]
#[lexer(subpatterns = "tests/patterns/common.patterns", subpattern suffix = "u")]
enum Derived {
    #[regex("(?&number)")]
    Number,
    #[regex("(?&sign)")]
    Sign,
}

lexgen::lexer! {
    #[derive(Debug)]
    #[lexer(subpatterns = "tests/patterns/common.patterns")]
    enum Table;

    let suffix = concat!("[", 'f', "]");
    regex(concat!("-", "(?&number)")) => Negative,
    concat!("v", 1, true) => Word,
}

#[test]
fn two_enums_share_a_file() {
    assert_eq!(stream(Derived::lexer("12u= #")), "Number '12u', Sign '= ', NoMatch '#'");
    assert_eq!(stream(Table::lexer("-1fv1true")), "Negative '-1f', Word 'v1true'");
}

macro_rules! with_letters {
    ($letters:expr) => {
        #[derive(Lexer, Debug)]
        #[lexer(skip = concat!(" ", "+"), skip(nested(concat!("(", "*"), concat!("*", ")"))))]
        #[lexer(subpattern word = ::core::concat!($letters, "+",))]
        enum Joined {
            #[regex(concat!("(?&word)"), followed_by = concat!("!", concat!($letters, "{", 2, "}")))]
            Before,
            #[regex("(?&word)")]
            Word,
            #[token(concat!("!"))]
            Bang,
        }
    };
}
with_letters!(concat!("[a-", "z]"));

#[test]
fn a_concat_stands_wherever_a_pattern_can() {
    assert_eq!(
        stream(Joined::lexer("a!bc (* *) d!e")),
        "Before 'a', Bang '!', Word 'bc', Word 'd', Bang '!', Word 'e'"
    );
}
