//! A scanner that `lexgen gen` wrote must compile, and scan the same, with every later runtime.
//!
//! `stored/format1` holds what commit 2e268c6 wrote from the files in its folder `grammars`, and the
//! tokens that each scanner gave there. Between them they name every hidden item of that format.
//! They never change: a new format gets a new folder.

use std::fmt::Debug;
use std::ops::Range;

#[path = "stored/format1"]
#[allow(unused_parens, unused_imports, reason = "that release wrote them")]
mod format1 {
    pub mod bytes;
    pub mod keywords;
    pub mod lanes;
    pub mod logos;
    pub mod mixed;
}

fn listing<I: Debug>(tokens: impl Iterator<Item = (I, Range<usize>)>) -> String {
    tokens.map(|(item, span)| format!("{span:?} {item:?}\n")).collect()
}

/// The tokens of `$input` are the stored ones, and every other way of scanning gives the iterator's.
macro_rules! scans_as_stored {
    ($format:ident :: $name:ident, $input:expr) => {
        #[test]
        fn $name() {
            use crate::listing;
            use crate::$format::$name::Token;

            let stored = include_str!(concat!("stored/", stringify!($format), "/", stringify!($name), ".tokens"));
            assert_eq!(listing(Token::lexer($input).spanned()), stored);

            let long = $input.repeat(300);
            let expected = listing(Token::lexer(&long).spanned());
            assert_eq!(listing(Token::tokenize(&long).into_iter()), expected);

            let (mut stream, mut streamed) = (lexgen::Stream::<Token>::new(), String::new());
            for chunk in AsRef::<[u8]>::as_ref(&long).chunks(97).map(Some).chain([None]) {
                match chunk {
                    Some(chunk) => stream.push(chunk).unwrap(),
                    None => stream.finish().unwrap(),
                }
                streamed += &listing(stream.tokens().map(|(item, at)| (item, at.start as usize..at.end as usize)));
            }
            assert_eq!(streamed, expected);
        }
    };
}

mod format_1 {
    use lexgen_logos::Logos;

    use crate::{format1, listing};

    scans_as_stored!(format1::mixed, "if été <= 7 (* (* *) *)\n  1. <<a>> \"if\" ? 300 2.5 9%\nEND\n");
    scans_as_stored!(
        format1::lanes,
        "while größe; whiles 7 300 1.5 1.. ... /* a * b */ #note a_keyword_of_many_letters\n    <<raw text\n?  x\n"
    );
    scans_as_stored!(format1::bytes, &b"%use GeT max (12kb 13 \xFF\x00\xFF\xFE %no gets\n%yes\n"[..]);
    scans_as_stored!(format1::keywords, "wair whqz wdmv waia wairs wai ?? wbjs\n");

    #[test]
    fn logos() {
        let tokens = format1::logos::Token::lexer("let lets éé éè ! ?\n").spanned();
        assert_eq!(listing(tokens), include_str!("stored/format1/logos.tokens"));
    }

    #[test]
    fn keywords_are_found_by_name() {
        assert_eq!(format1::mixed::Token::keyword("if"), Some(format1::mixed::Token::If));
        assert_eq!(format1::keywords::Token::keyword("whqz"), Some(format1::keywords::Token::Hqz));
    }
}
