//! Scanning again after an edit.

use std::ops::Range;

use lexgen::{ColumnUnit, Lexer, LineIndex, Relexer};

#[derive(Lexer, Debug, Clone, PartialEq)]
#[lexer(skip = r"\s+", skip = r"/\*(?s:.)*?\*/", modes(Text))]
enum Token<'s> {
    #[regex("[a-z]+")]
    Name(&'s str),
    #[regex(r"[0-9]+(\.[0-9]+)?")]
    Number(&'s str),
    #[regex("[./*;]")]
    Sign(char),
    #[token("\"", push = Text)]
    #[token("\"", mode = Text, pop)]
    Quote,
    #[regex(r#"[^"]+"#, mode = Text)]
    Chars(&'s str),
    #[token("<", |lex| lex.remainder().find('>').map(|at| lex.bump(at + 1)))]
    Tag,
}

/// The indices of the tokens that are gone, and the text of those in their place.
fn edit(before: &str, replaced: Range<usize>, inserted: &str) -> (Range<usize>, Vec<String>) {
    let (mut text, mut tokens) = (before.to_owned(), Relexer::<Token>::with_callback_reach(before, (), 1));
    text.replace_range(replaced.clone(), inserted);
    let change = tokens.edit(&text, replaced);
    let expected: Vec<_> = Token::lexer(&text).spanned().collect();
    assert_eq!(tokens.tokens(&text, 0..tokens.len()).collect::<Vec<_>>(), expected);
    assert!((0..).map_while(|index| tokens.span(index)).eq(expected.into_iter().map(|(_, span)| span)));
    (change.old, tokens.tokens(&text, change.new).map(|(_, span)| text[span].to_owned()).collect())
}

fn replaced<const N: usize>(old: Range<usize>, new: [&str; N]) -> (Range<usize>, Vec<String>) {
    (old, new.map(String::from).into())
}

#[test]
fn typing_in_a_name_replaces_that_name_alone() {
    assert_eq!(edit("one two three", 5..5, "x"), replaced(1..2, ["txwo"]));
    assert_eq!(edit("one;two;three", 7..7, "x"), replaced(2..3, ["twox"]));
}

#[test]
fn a_token_that_looked_ahead_at_the_edit_is_scanned_again() {
    assert_eq!(edit("one 1.; end", 6..6, "5"), replaced(1..3, ["1.5"]));
}

#[test]
fn closing_a_comment_reaches_back_to_where_it_opened() {
    assert_eq!(edit("one /* a b; end more", 11..11, "*/"), replaced(1..7, ["end"]));
}

#[test]
fn a_change_of_mode_goes_on_until_the_modes_agree() {
    assert_eq!(edit("one two three", 4..4, "\""), replaced(1..3, ["\"", "two three"]));
    assert_eq!(edit("one two three four", 4..7, "\"two\""), replaced(1..2, ["\"", "two", "\""]));
}

#[test]
fn a_callback_that_searched_in_vain_is_run_again() {
    assert_eq!(edit("one <a b c d e", 12..12, ">"), replaced(1..6, ["<a b c d>"]));
    assert_eq!(edit("one <a b> c d", 8..9, ""), replaced(1..2, ["<", "a", "b"]));
}

#[test]
fn a_text_may_start_or_end_up_empty() {
    assert_eq!(edit("", 0..0, "a b"), replaced(0..0, ["a", "b"]));
    assert_eq!(edit("a b", 0..3, ""), replaced(0..2, []));
}

#[test]
fn edits_far_apart_keep_every_span_and_index_right() {
    let mut text = "name 1.5; ".repeat(1000);
    let mut tokens = Relexer::<Token>::new(&text);
    for (range, inserted) in
        [(9000..9000, "?"), (10..20, ""), (5000..5001, "a b c"), (100..7000, " "), (0..0, &*text.clone())]
    {
        text.replace_range(range.clone(), inserted);
        tokens.edit(&text, range);
        let expected: Vec<_> = Token::lexer(&text).spanned().collect();
        assert_eq!(tokens.len(), expected.len());
        for (index, (token, span)) in expected.into_iter().enumerate() {
            assert_eq!((tokens.index_at(span.start), tokens.index_at(span.end)), (index, index + 1));
            assert_eq!((tokens.lexer_at(&text, index).next(), tokens.span(index)), (Some(token), Some(span)));
        }
    }
}

#[test]
fn extras_are_restored_and_must_agree_before_scanning_stops() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(extras = u8, skip("\\(", |lex| lex.extras += 1), skip("\\)", |lex| lex.extras -= 1))]
    enum Nested {
        #[regex("[a-z]", |lex| lex.extras)]
        Depth(u8),
    }

    let mut tokens = Relexer::<Nested>::new("aaaa(bbb)ccc");
    assert_eq!(tokens.edit("aaaa(b(b)b)ccc", 6..7).new, 4..7);
    let text = "aaaa((b(b)b)ccc";
    let change = tokens.edit(text, 4..4);
    let depths: Vec<_> = tokens.tokens(text, change.new).map(|(token, _)| token.unwrap()).collect();
    assert_eq!(depths, [0, 2, 3, 2, 1, 1, 1].map(Nested::Depth));
}

#[test]
#[should_panic = "replacing 2..9 in a text of 3 bytes cannot leave 3 bytes"]
fn an_impossible_edit_is_refused() {
    Relexer::<Token>::new("a b").edit("a c", 2..9);
}

#[test]
#[should_panic = "the text has changed without a call to `edit`"]
fn a_stale_text_is_refused() {
    Relexer::<Token>::new("a b").lexer_at("a", 0);
}

#[test]
fn a_callback_that_reads_ahead_through_the_source_is_run_again() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip = r"\s+")]
    enum Token {
        #[token("#", |lex| lex.bump(lex.source()[lex.span().end..].find('!').unwrap_or(0)))]
        Hash,
        #[regex("[a-z]+|!")]
        Word,
    }

    let mut text = "# ".to_owned() + &"one ".repeat(1000);
    let mut tokens = Relexer::<Token>::new(&text);
    text.insert(3000, '!');
    tokens.edit(&text, 3000..3000);
    assert_eq!([0, 1].map(|index| tokens.span(index)), [Some(0..3000), Some(3000..3001)]);
}

#[test]
fn locations_follow_edits_to_line_breaks_far_away() {
    let mut text = "\u{FEFF}".to_owned() + &"\"é🦀\" one;\r\ntwo\r".repeat(300);
    let mut tokens = Relexer::<Token>::new(&text);
    for at in (0..text.len()).step_by(97).rev() {
        let at = (at..).find(|&at| text.is_char_boundary(at)).unwrap();
        let (replaced, inserted) = match text.as_bytes()[at] {
            b'\r' | b'\n' => (at..at + 1, ""),
            _ => (at..at, ["\n", "\r", " "][at % 3]),
        };
        text.replace_range(replaced.clone(), inserted);
        tokens.edit(&text, replaced);
        let lines = LineIndex::new(&text);
        for index in (0..tokens.len()).step_by(61) {
            let mut lexer = tokens.lexer_at(&text, index);
            lexer.next();
            let expected = lines.location_in(lexer.span().start, ColumnUnit::Utf16);
            assert_eq!(lexer.location_in(ColumnUnit::Utf16), expected, "token {index} after an edit at {at}");
        }
    }
}

#[test]
fn typing_many_tokens_changes_only_those_at_the_caret() {
    let mut text = "name 1.5; ".repeat(1000);
    let mut tokens = Relexer::<Token>::new(&text);
    for typed in 0..1000 {
        text.insert(5009 + typed, ';');
        let change = tokens.edit(&text, 5009 + typed..5009 + typed);
        assert_eq!((change.old, change.new), (1502 + typed..1503 + typed, 1502 + typed..1504 + typed));
    }
    assert!(Token::lexer(&text).spanned().eq(tokens.tokens(&text, 0..tokens.len())));
}

#[test]
fn what_a_skip_did_to_the_extras_holds_for_the_plain_tokens_after_it() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(extras = u32, skip(" ", |lex| lex.extras += 1))]
    enum Counted {
        #[regex("[a-z]+")]
        Name,
    }
    let (text, tokens) = ("a b c d", Relexer::<Counted>::new("a b c d"));
    assert_eq!([0, 1, 2, 3, 4].map(|index| tokens.lexer_at(text, index).extras), [0, 0, 1, 2, 3]);
}
