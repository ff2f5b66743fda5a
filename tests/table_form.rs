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

#[test]
fn an_entry_under_a_false_condition_is_left_out() {
    lexer! {
        #[derive(Debug, PartialEq)]
        #[cfg_attr(test, lexer(skip = " +"))]
        #[cfg_attr(not(test), lexer(skip = "#"))]
        enum Token<'s>;

        #[cfg(test)]
        let digit = "[0-7]";
        #[cfg(not(test))]
        let digit = "[0-9]";

        #[cfg(not(test))]
        regex("#.*") => skip,
        #[cfg(test)]
        "_" => skip,
        "#" => Hash,
        #[cfg(test)]
        #[cfg(not(test))]
        "async" => Async(NoSuchType) [no_such_callback],
        #[cfg_attr(test, cfg_attr(test, cfg(not(test))))]
        "await" => Await,
        #[cfg_attr(not(test), cfg(not(test)))]
        #[cfg_attr(test, doc = "A function.", lexer(name = "function"))]
        "fn" => Function,
        #[cfg(not(test))]
        "def" => Function,
        regex("[a-z]+") => Name(&'s str),
        #[cfg(not(test))]
        regex("(?&digit)+") => Int(String),
        #[cfg(test)]
        regex("(?&digit)+") => Int(u8),
        regex("@(?<line>[0-9])") => Place { line: u8, #[cfg(not(test))] column: u8 },

        #[cfg(not(test))]
        mode Default, Gone {
            "<" => Gone,
        },
        #[cfg(test)]
        "<" => Open [push = Tag],
        /// Within a tag.
        #[cfg(test)]
        mode Tag {
            #[cfg(not(test))]
            ">" => Other,
            ">" => Close [pop],
            #[cfg(not(test))]
            _ => Last
        }
    }
    assert_eq!(
        stream(Token::lexer("async_await # fn def 78 @1<>")),
        "Name('async') 'async', Name('await') 'await', Hash '#', Function 'fn', Name('def') 'def', Int(7) '7', \
         NoMatch '8', Place { line: 1 } '@1', Open '<', Close '>'"
    );
    assert_eq!(<Token as lexgen::Named>::TOKEN_NAMES, ["`#`", "function", "name", "int", "place", "`<`", "`>`"]);
    let (TokenMode::Default | TokenMode::Tag) = Token::lexer("").mode();
}

#[test]
fn a_condition_on_the_enum_covers_the_whole_table() {
    lexer!(#[cfg(not(test))] enum Token; "a" => Old);
    lexer!(#[cfg(test)] #[derive(Debug)] enum Token; "a" => New);
    assert_eq!(stream(Token::lexer("a")), "New 'a'");
}

#[test]
fn another_macro_can_pass_conditions_on() {
    macro_rules! table {
        ($($condition:meta, #[$attribute:meta] $text:literal;)*) => {
            lexer!(#[derive(Debug)] enum Token; $(#[cfg($condition)] #[$attribute] $text => Digit,)*);
        };
    }
    table!(test, #[cfg(test)] "0"; not(test), #[cfg(test)] "1"; test, #[cfg(not(test))] "2";);
    assert_eq!(stream(Token::lexer("012")), "Digit '0', NoMatch '1', NoMatch '2'");
}
