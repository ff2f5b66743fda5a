//! A text with its tokens and lines, edited at the Language Server Protocol's positions.

use std::fmt::Debug;
use std::ops::Range;

use lexgen::ColumnUnit::{self, Bytes, Chars, Utf16};
use lexgen::{Document, Lexable, Lexer, Location, Relexer, Streamable};
use lexgen_testkit::Rng;

type Position = (u32, u32);

#[derive(Lexer, Debug, Clone, PartialEq)]
#[lexer(skip = r"[ \n]+", modes(Text))]
enum Token<'s> {
    #[regex(r"[a-zé🦀]+")]
    Name(&'s str),
    #[regex(r"(?m:^)#")]
    Directive,
    // It parts a CRLF, so a block may end inside one.
    #[token("\r")]
    Return,
    #[nested("/*", "*/")]
    Comment,
    #[token("\"", push = Text)]
    #[token("\"", mode = Text, pop)]
    Quote,
    #[regex(r#"[^"\n]+|\n"#, mode = Text)]
    Chars(&'s str),
    #[token("<", tag)]
    Tag(&'s str),
    #[regex("@\n?", |lex| (lex.location_at(lex.span().end, Utf16), lex.location(), lex.span()))]
    Here((Location, Location, Range<usize>)),
}

/// Up to a `>` within 100 characters. It indexes the source by the span.
fn tag<'s>(lex: &mut Lexer<'s, Token<'s>>) -> &'s str {
    let end = lex.source()[lex.span().end..].char_indices().take(100).find(|it| it.1 == '>');
    lex.bump(end.map_or(0, |(at, _)| at + 1));
    &lex.source()[lex.span()]
}

#[derive(Lexer, Debug, Clone, PartialEq)]
#[lexer(skip = " +", indentation(newline = Newline, indent = Indent, dedent = Dedent))]
enum Indented {
    #[regex(r"\r\n?|\n")]
    Newline,
    #[regex(r"[^\s]+")]
    Word,
    Indent,
    Dedent,
}

#[derive(Lexer, Debug, Clone, PartialEq)]
#[lexer(skip = r"\s+")]
enum Declared<'s> {
    #[regex("[a-z]+")]
    #[token("é", more)]
    Name(&'s str),
    #[token("🦀", after(Name))]
    Crab,
    #[delimited("(?<sign>[#@])", "${sign}")]
    Quoted(&'s str),
}

/// Its tokens end inside characters.
#[derive(Lexer, Debug, Clone, PartialEq)]
#[lexer(utf8 = false)]
enum Raw {
    #[regex("[a-z ]+")]
    Words,
    #[regex("(?s-u:.)", priority = 0)]
    Byte,
}

fn applied(text: &str, unit: ColumnUnit, range: Range<Position>, inserted: &str) -> String {
    let mut document = Document::<Token>::new(text, unit);
    document.apply(range, inserted);
    assert!(document.tokens(0..usize::MAX).eq(Token::lexer(document.text()).spanned()));
    document.text().to_owned()
}

#[test]
fn a_character_counts_in_the_unit_of_the_document() {
    for (unit, character) in [(Bytes, 6), (Utf16, 3), (Chars, 2)] {
        assert_eq!(applied("a\né🦀b", unit, (1, character)..(1, character + 1), "c"), "a\né🦀c");
    }
}

#[test]
fn a_position_out_of_bounds_is_clamped() {
    assert_eq!(applied("a\r\nb", Utf16, (0, 2)..(0, u32::MAX), "x"), "ax\r\nb");
    assert_eq!(applied("a\r\nb", Utf16, (2, 0)..(u32::MAX, u32::MAX), "x"), "a\r\nbx");
    assert_eq!(applied("", Utf16, (1, 1)..(2, 2), "x"), "x");
    assert_eq!(applied("a\nb", Utf16, (0, 0)..(u32::MAX, 0), ""), "");
}

#[test]
fn a_position_inside_a_character_is_its_start() {
    assert_eq!(applied("a🦀b", Utf16, (0, 2)..(0, 2), "x"), "ax🦀b");
    assert_eq!(applied("a🦀é", Bytes, (0, 4)..(0, 6), "x"), "axé");
}

#[test]
fn the_ends_of_a_backwards_range_are_swapped() {
    assert_eq!(applied("ab\ncd", Utf16, (1, 1)..(0, 1), "x"), "axd");
}

#[test]
fn an_edit_may_make_a_crlf_of_two_line_breaks() {
    let mut document = Document::<Token>::new("a\rb\nc", Utf16);
    assert_eq!(document.position(4), (2, 0));
    document.apply((1, 0)..(1, 1), "");
    assert_eq!((document.text(), document.position(3), document.offset((0, 9))), ("a\r\nc", (1, 0), 1));
    document.apply((0, 1)..(0, 1), "\r");
    assert_eq!((document.text(), document.position(4)), ("a\r\r\nc", (2, 0)));
}

#[test]
fn a_byte_order_mark_is_a_character_of_the_first_line() {
    assert_eq!(applied("\u{FEFF}ab", Utf16, (0, 1)..(0, 2), "x"), "\u{FEFF}xb");
    assert_eq!(applied("\u{FEFF}ab", Bytes, (0, 0)..(0, 3), ""), "ab");
    assert_eq!(applied("ab", Chars, (0, 0)..(0, 0), "\u{FEFF}"), "\u{FEFF}ab");
}

#[test]
fn a_callback_locates_its_token_on_a_long_line_that_has_changed_far_back() {
    let mut document = Document::<Token>::new("\n".repeat(9) + &"ab ".repeat(20_000), Utf16);
    document.apply((0, 0)..(0, 0), &"\n".repeat(20_000));
    document.apply((0, 0)..(20_009, 0), "🦀");
    let change = document.apply((0, 50_000)..(0, 50_000), "@\n");
    let here = (Location { line: 2, column: 1 }, Location { line: 1, column: 50_000 }, 50_002..50_004);
    assert!(document.tokens(change.new).any(|(token, _)| token == Ok(Token::Here(here.clone()))));
}

#[test]
fn a_callback_may_bump_far_past_the_edit() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip = " ")]
    enum Sized {
        #[regex("[0-9]+:", |lex| lex.bump(lex.slice().trim_end_matches(':').parse().unwrap()))]
        Data,
        #[token("a")]
        A,
    }

    let mut document = Document::<Sized>::new("a ".repeat(1_000_000), Utf16);
    document.apply((0, 2)..(0, 2), "100000:");
    assert!(document.tokens(1..3).eq([(Ok(Sized::Data), 2..100_009), (Ok(Sized::A), 100_009..100_010)]));
}

#[test]
fn an_edit_may_change_many_blocks_and_still_stop_far_from_the_end() {
    let mut text = ["a ".repeat(20_000), "*/".into(), "a ".repeat(600_000)].concat();
    let mut document = Document::<Token>::new(&text, Utf16);
    for (range, inserted, old, new) in [(0..0, "/*", 0..20_002, 0..1), (0..2, "", 0..1, 0..20_002)] {
        let change = document.apply((0, range.start)..(0, range.end), inserted);
        text.replace_range(range.start as usize..range.end as usize, inserted);
        assert_eq!((change.old, change.new), (old, new));
        let spans = Token::lexer(&text).spanned().map(|(_, span)| Some(span)).take(21_000);
        assert!(spans.eq((0..21_000).map(|index| document.span(index))));
    }
}

#[test]
fn a_document_can_be_shared_between_threads() {
    let document = Document::<Token>::new("a ?", Utf16);
    let diagnosis = std::thread::scope(|scope| {
        let diagnose = || {
            let mut lexer = document.lexer_at(1);
            lexer.next();
            lexer.diagnose().is_some()
        };
        scope.spawn(diagnose).join()
    });
    assert!(diagnosis.unwrap());
}

/// Every offset of `text` that has a position, with that position.
fn positions(text: &str, unit: ColumnUnit) -> Vec<(usize, Position)> {
    let (mut all, mut line, mut character) = (Vec::new(), 0, 0);
    let mut characters = text.char_indices().peekable();
    while let Some((offset, next)) = characters.next() {
        all.push((offset, (line, character)));
        if next == '\r' {
            characters.next_if(|it| it.1 == '\n');
        }
        match (next, unit) {
            ('\r' | '\n', _) => (line, character) = (line + 1, 0),
            (_, Bytes) => character += next.len_utf8() as u32,
            (_, Utf16) => character += next.len_utf16() as u32,
            _ => character += 1,
        }
    }
    all.push((text.len(), (line, character)));
    all
}

fn random_text(rng: &mut Rng, pieces: usize, has_lines: bool) -> String {
    let piece = |_| match rng.below(400) {
        0 => rng.pick(&["\"", "/* a */", "*/", "\u{FEFF}", "?"]),
        1..40 if has_lines => rng.pick(&["\n", "\r", "\r\n", "\n  ", "\n#", "@\n"]),
        40..48 => rng.pick(&["<", ">", "@", "#"]),
        _ => rng.pick(&["name ", "longer words ", " ", "é", "🦀 "]),
    };
    (0..pieces).map(piece).collect()
}

fn random_position(rng: &mut Rng, near: Position) -> Position {
    match rng.below(16) {
        0 => (0, rng.below(5) as u32),
        1 => (near.0, u32::MAX),
        2 => (near.0 + 1, 0),
        _ => (near.0, near.1 + rng.below(3) as u32),
    }
}

/// Edits a document beside a `String` and a `Relexer`.
fn follow_a_string<T>(seed: u64, source: fn(&str) -> &T::Source)
where
    T: Streamable<Extras = ()>,
    for<'a> T::Token<'a>: Debug + Lexable<'a, Error: Debug>,
{
    let rng = &mut Rng::new(seed);
    let (unit, has_lines) = ([Bytes, Utf16, Chars][seed as usize % 3], seed % 4 != 3);
    let (pieces, reach) = if seed.is_multiple_of(2) { (6, 400) } else { (16_000, rng.pick(&[400, 400, 9000])) };
    let mut text = rng.pick(&["", "\u{FEFF}"]).to_owned() + &random_text(rng, pieces, has_lines);
    let mut document = Document::<T>::with_callback_reach(&text, unit, (), reach);
    let mut relexer = Relexer::<T>::with_callback_reach(source(&text), (), reach);
    for round in 0..24 {
        let context = format!("seed {seed}, round {round}");
        let all = positions(&text, unit);
        let offset_of = |position| all[all.partition_point(|it| it.1 <= position) - 1].0;
        for _ in 0..30 {
            let (offset, near) = (rng.below(text.len() + 3), rng.pick(&all).1);
            let (position, expected) = (random_position(rng, near), all[all.partition_point(|it| it.0 <= offset) - 1]);
            assert_eq!(document.position(offset), expected.1, "{context}, offset {offset}");
            assert_eq!(document.offset(position), offset_of(position), "{context}, position {position:?}");
        }

        let near = rng.pick(&all).1;
        let start = if rng.one_in(4) { random_position(rng, near) } else { near };
        let end =
            if rng.one_in(10) { rng.pick(&all).1 } else { (start.0, start.1.saturating_add(rng.below(3) as u32)) };
        let inserted = match rng.below(8) {
            0 => random_text(rng, pieces / 3, has_lines),
            1 | 2 => rng.pick(&["", "\r", "\n", "\"", "/*", "*/", "\u{FEFF}", "@\n"]).to_owned(),
            _ => random_text(rng, 2, has_lines),
        };
        let replaced = offset_of(start.min(end))..offset_of(start.max(end));
        text.replace_range(replaced.clone(), &inserted);
        relexer.edit(source(&text), replaced);
        let change = document.apply(start..end, &inserted);

        assert_eq!(document.len(), relexer.len(), "{context}");
        let near = (change.new.start + rng.below(6000)).saturating_sub(3000);
        for indices in [change.new.start..change.new.end.min(change.new.start + 300), near..near + 200] {
            let expected: Vec<_> = relexer.tokens(source(&text), indices.clone()).collect();
            let tokens: Vec<_> = document.tokens(indices.clone()).collect();
            assert_eq!(format!("{tokens:?}"), format!("{expected:?}"), "{context}");
            assert!(indices.into_iter().all(|index| document.span(index) == relexer.span(index)), "{context}");
        }
        assert!(document.text() == text, "{context}");
    }
    let expected: Vec<_> = Lexer::<T::Token<'_>>::new(source(&text)).spanned().collect();
    assert_eq!(format!("{:?}", document.tokens(0..usize::MAX).collect::<Vec<_>>()), format!("{expected:?}"));
    assert!((0..).map_while(|index| document.span(index)).eq(expected.into_iter().map(|(_, span)| span)));
}

#[test]
fn random_edits_leave_the_text_lines_and_tokens_of_a_plain_string() {
    (0..12).for_each(|seed| follow_a_string::<Token>(seed, |text| text));
    (12..16).for_each(|seed| follow_a_string::<Indented>(seed, |text| text));
    (16..22).for_each(|seed| follow_a_string::<Raw>(seed, str::as_bytes));
    (22..28).for_each(|seed| follow_a_string::<Declared>(seed, |text| text));
}
