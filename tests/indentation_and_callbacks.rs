//! Indentation goes by what a callback returned, in every way of scanning.
#![deny(warnings)]

use lexgen::{Filter, LexError, Lexer, Reader, Relexer, Skip, Stream};

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(skip = " +", extras = usize)]
#[lexer(indentation(newline = Newline, indent = Indent, dedent = Dedent, open(Open), close(Close), trivia(Note)))]
enum Token {
    #[regex("[a-z]+", word)]
    Name,
    #[regex(r"#[^\n]*", |_| Skip)]
    Comment,
    #[regex("[0-9]", |lex| if lex.slice() == "0" { Filter::Skip } else { Filter::Emit(()) })]
    Digit,
    #[token("[", |lex| lex.remainder().starts_with(' '))]
    Open,
    /// Only a callback gives it.
    Close,
    #[regex("%[a-z]", |lex| if lex.slice() == "%n" { Token::Note } else { Token::Name })]
    Note,
    #[regex("\n!?", |lex| if lex.slice() == "\n!" { Filter::Skip } else { Filter::Emit(()) })]
    Newline,
    Indent,
    Dedent,
}

/// Counts its calls in the extras.
fn word(lex: &mut Lexer<'_, Token>) -> Token {
    lex.extras += 1;
    match lex.slice() {
        "begin" => Token::Open,
        "end" => Token::Close,
        "note" => Token::Note,
        "stop" => Token::Newline,
        _ => Token::Name,
    }
}

fn show(items: impl IntoIterator<Item = Result<Token, LexError>>) -> String {
    let letter = |item| match item {
        Ok(Token::Newline) => ';',
        Ok(Token::Indent) => '{',
        Ok(Token::Dedent) => '}',
        Ok(Token::Open) => '(',
        Ok(Token::Close) => ')',
        Ok(Token::Note) => '%',
        Ok(_) => 'a',
        Err(_) => '?',
    };
    items.into_iter().map(letter).collect()
}

/// The tokens of `text` and the count of its words, on which every way of scanning must agree.
fn layout(text: &str) -> (String, usize) {
    let mut lexer = Token::lexer(text);
    let expected = (show(lexer.by_ref()), lexer.extras);

    let tokens = Token::tokenize(text);
    assert_eq!((show(tokens.iter().map(|(item, _)| item)), *tokens.extras()), expected, "tokenize");

    let mut reader = Reader::<Token, _>::new(text.as_bytes());
    assert_eq!((show(reader.by_ref().map(|item| item.unwrap().0)), *reader.extras()), expected, "a reader");

    let (mut stream, mut items) = (Stream::<Token>::new(), Vec::new());
    stream.set_callback_reach(1);
    for byte in text.bytes() {
        stream.push([byte]).unwrap();
        items.extend(stream.tokens().map(|(item, _)| item));
    }
    stream.finish().unwrap();
    items.extend(stream.tokens().map(|(item, _)| item));
    assert_eq!((show(items), *stream.extras()), expected, "a stream");

    let (relexer, mut lexer) = (Relexer::<Token>::new(text), Token::lexer(text));
    for index in 0..relexer.len() {
        for mut rest in [relexer.lexer_at(text, index), lexer.clone()] {
            assert_eq!((&*show(rest.by_ref()), rest.extras), (&expected.0[index..], expected.1), "from token {index}");
        }
        lexer.next();
    }
    expected
}

#[test]
fn a_match_that_is_skipped_leaves_its_line_blank() {
    assert_eq!(layout("a\n    # note\nb\n").0, "a;a;");
    assert_eq!(layout("a\n  b\n0\n      0\n  1\n").0, "a;{a;a;}");
}

#[test]
fn a_returned_bracket_joins_lines() {
    assert_eq!(layout("f begin\n    x\n  end\ng\n").0, "a(a);a;");
    assert_eq!(layout("f\n  begin\nx\n     end\ng\n").0, "a;{(a);}a;");
}

#[test]
fn a_refused_bracket_joins_none() {
    assert_eq!(layout("f[ \n  x end\n").0, "a(a);");
    assert_eq!(layout("f[\n  x\n").0, "a?;{a;}");
}

#[test]
fn returned_trivia_leaves_its_line_blank_and_returned_text_does_not() {
    assert_eq!(layout("a\n    note\nb\n").0, "a;%a;");
    assert_eq!(layout("a\n b\n  c\n%n\n%x\n").0, "a;{a;{a;%}}a;");
}

#[test]
fn a_returned_newline_ends_a_line_that_holds_a_token() {
    assert_eq!(layout("a stop  b\nstop\n").0, "a;{a;}");
}

#[test]
fn a_skipped_line_break_joins_lines() {
    assert_eq!(layout("a\n!   b\nc").0, "aa;a;");
}

#[test]
fn a_callback_runs_once_however_many_tokens_come_before_its_own() {
    assert_eq!(layout("a\n b\n   c\n     d\ne\n    f\n  g"), ("a;{a;{a;{a;}}}a;{a;?a;}".to_owned(), 7));
}

#[test]
fn a_callback_that_can_only_give_its_own_token_runs_after_the_indent() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip = " +", extras = u8, indentation(newline = Newline, indent = Indent, dedent = Dedent))]
    enum Token {
        #[regex("[a-z]+", |lex| lex.extras)]
        Depth(u8),
        Newline,
        Indent,
        Dedent,
    }

    let mut lexer = Token::lexer("a\n  b");
    assert_eq!(lexer.nth(2), Some(Ok(Token::Indent)));
    lexer.extras = 1;
    assert_eq!(lexer.next(), Some(Ok(Token::Depth(1))));
}
