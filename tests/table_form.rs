//! `lexer!`.
#![deny(warnings)]

mod common;

use common::stream;
use lexgen::lexer;

#[test]
fn a_row_takes_the_options_of_the_derive() {
    lexer! {
        /// The documentation stays.
        #[derive(Debug, PartialEq)]
        #[lexer(extras = u8, recovery = "run", skip = "_")]
        enum Token<'s>;

        let digit = "[0-9]";

        " " => skip,
        "\n" => skip [|lex| lex.extras += 1],
        nested("(", ")") => skip,
        /// So does a variant's.
        "line" => Line(u8) [ignore(case), |lex| lex.extras],
        "yes" => Flag(bool) [value = true],
        "no" => Flag [value = false],
        regex("[a-z]+") => Call(&'s str) [followed_by = "!", priority = 1],
        regex("[a-z]+") => Word [except = "x+"],
        regex("(?<low>(?&digit))-(?<high>(?&digit))") => Range { low: u8, high: u8 },
        _ => End
    }
    assert_eq!(
        stream(Token::lexer("\n(a (b))LINE_yes no no! a 1-2 xx")),
        "Line(1) 'LINE', Flag(true) 'yes', Flag(false) 'no', Call('no') 'no', NoMatch '!', Word 'a', \
         Range { low: 1, high: 2 } '1-2', NoMatch 'xx'"
    );
    assert_eq!([Token::keyword("yes"), Some(Token::End)], [Some(Token::Flag(true)), Some(Token::End)]);
}

#[test]
fn a_block_declares_its_modes_and_can_be_shared() {
    lexer! {
        #[derive(Debug)]
        enum Token;

        mode Default, Tag {
            " " => skip,
        }
        "<" => Open [switch = Tag],
        mode Tag {
            regex("[a-z]+") => Name,
            ">" => Close [switch = Default],
        }
    }
    assert_eq!(stream(Token::lexer(" < a >a")), "Open '<', Name 'a', Close '>', NoMatch 'a'");
}

#[test]
fn a_skip_keeps_its_place_in_the_order() {
    lexer! {
        #[derive(Debug)]
        enum Token;

        regex("##.*") => Doc,
        regex("#.*\n?|\n") => skip,
    }
    assert_eq!(stream(Token::lexer("# a\n## b")), "Doc '## b'");
}
