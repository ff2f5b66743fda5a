//! `with_skips`: every byte of the input, in pieces.

use lexgen::{Filter, Lexer, Piece};
use lexgen_testkit::Rng;

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip = " +", skip = "#.*", skip(nested("(*", "*)")))]
#[lexer(indentation(newline = Newline, indent = Indent, dedent = Dedent))]
enum Token {
    #[regex("[a-z]+", |lex| if lex.slice() == "um" { Filter::Skip } else { Filter::Emit(()) })]
    Word,
    Newline,
    Indent,
    Dedent,
}

#[test]
fn each_skip_tells_its_rule() {
    let source = "\u{FEFF}a um(*(**)*)?#c\n\n";
    let pieces = Token::lexer(source).with_skips().map(|(piece, span)| match piece {
        Piece::Error(_) => format!("error {:?}", &source[span]),
        _ => format!("{piece:?} {:?}", &source[span]),
    });
    let expected = [
        r#"Skip(None) "\u{feff}""#,
        r#"Token(Word) "a""#,
        r#"Skip(Some(0)) " ""#,
        r#"Skip(Some(3)) "um""#,
        r#"Skip(Some(2)) "(*(**)*)""#,
        r#"error "?""#,
        r##"Skip(Some(1)) "#c""##,
        r#"Token(Newline) "\n""#,
        r#"Skip(None) "\n""#,
    ];
    assert_eq!(pieces.collect::<Vec<_>>(), expected);
}

#[test]
fn the_pieces_tile_the_input_and_without_the_skips_are_the_tokens() {
    let mut rng = Rng::new(1);
    for _ in 0..500 {
        let source: String =
            (0..rng.below(30)).map(|_| rng.pick(&["a", "um", " ", " ", "\n", "#", "(*", "*)", "é"])).collect();
        let (mut text, mut items) = (String::new(), Vec::new());
        for (piece, span) in Token::lexer(&source).with_skips() {
            assert_eq!(span.start, text.len(), "{source:?}");
            text += &source[span.clone()];
            match piece {
                Piece::Token(token) => items.push((Ok(token), span)),
                Piece::Error(error) => items.push((Err(error), span)),
                _ => {}
            }
        }
        assert_eq!(items, Token::lexer(&source).spanned().collect::<Vec<_>>());
        assert_eq!(text, source);
    }
}
