//! Compiled scanners with their vector code. The direct code, the engine, a stream and an edit
//! must agree, on an input whose allocation ends where it does.

#![no_main]

#[path = "../../examples/lexers"]
mod lexers {
    pub mod c;
    pub mod json;
    pub mod python;
    pub mod rust;
}

use lexgen::__testing::Isa;
use lexgen::{Relexer, Stream};
use libfuzzer_sys::fuzz_target;

macro_rules! check {
    ($language:ident, $text:expr, $size:expr) => {{
        use lexers::$language::Token;

        let (text, size): (&str, usize) = ($text, $size);
        let (mut lexer, mut expected) = (Token::lexer(text), Vec::new());
        while let Some(token) = lexer.next() {
            assert_eq!(lexer.slice(), &text[lexer.span()]);
            assert_eq!(lexer.diagnose().is_some(), token.is_err());
            expected.push((token, lexer.span(), lexer.location()));
        }

        let repeated = text.repeat(if size < 4 { 3000 / (1 + text.len()) } else { 1 });
        assert!(Token::tokenize(&repeated).iter().eq(Token::lexer(&repeated).spanned()));

        let (mut stream, mut found) = (Stream::<Token>::new(), Vec::new());
        stream.set_callback_reach(4);
        for chunk in text.as_bytes().chunks(size).map(Some).chain([None]) {
            match chunk {
                Some(chunk) => stream.push(chunk).unwrap(),
                None => stream.finish().unwrap(),
            }
            let mut batch = stream.tokens();
            while let Some((token, span)) = batch.next() {
                found.push((token, span.start as usize..span.end as usize, batch.location()));
            }
        }
        assert_eq!(found, expected);

        let mut cuts = (text.len() / 2..=text.len()).filter(|&at| text.is_char_boundary(at));
        let start = cuts.next().unwrap();
        let end = cuts.take(size).last().unwrap_or(start);
        let mut edited = Relexer::<Token>::with_callback_reach(&format!("{}\"{}", &text[..start], &text[end..]), (), 4);
        edited.edit(text, start..start + 1);
        assert!((0..).map_while(|index| edited.span(index)).eq(expected.into_iter().map(|(_, span, _)| span)));
    }};
}

fuzz_target!(|data: &[u8]| {
    let [choice, bytes @ ..] = data else {
        return;
    };
    let (text, size) = (Box::<str>::from(String::from_utf8_lossy(bytes)), 1 + usize::from(choice / 4) % 32);
    let check = || match choice % 4 {
        0 => check!(c, &text, size),
        1 => check!(json, &text, size),
        2 => check!(python, &text, size),
        _ => check!(rust, &text, size),
    };
    // A fuzzer's build has debug assertions, and so would take no fast path by itself.
    match Isa::available().nth(bytes.len() % 4) {
        Some(isa) => isa.force(check),
        None => check(),
    }
});
