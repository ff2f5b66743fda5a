//! Lines and columns, against a count made with the standard library's own characters.

use lexgen::{ColumnUnit, Lexer, LineIndex, Location};
use lexgen_core::{Rule, Scanner, Spec};
use lexgen_testkit::Rng;

const UNITS: [ColumnUnit; 3] = [ColumnUnit::Chars, ColumnUnit::Bytes, ColumnUnit::Utf16];

/// CR and LF are separate tokens, so that one starts inside a CRLF.
#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip = " +")]
enum Token {
    #[regex("[aé€🦀]+")]
    Word,
    #[regex("[\r\n]")]
    Break,
    #[regex("<[^>]*>")]
    Tag,
}

fn at(line: usize, column: usize) -> Location {
    Location { line, column }
}

fn oracle(source: &str, offset: usize, unit: ColumnUnit) -> Location {
    let mut before = &source[..offset];
    let inside_crlf = before.ends_with('\r') && source[offset..].starts_with('\n');
    before = before.strip_prefix('\u{FEFF}').unwrap_or(before);
    let before = if inside_crlf { format!("{} ", &before[..before.len() - 1]) } else { before.to_owned() };
    let before = before.replace("\r\n", "\n").replace('\r', "\n");
    let last = before.rsplit('\n').next().unwrap();
    let width = match unit {
        ColumnUnit::Chars => last.chars().count(),
        ColumnUnit::Utf16 => last.encode_utf16().count(),
        _ => last.len(),
    };
    at(before.split('\n').count(), width + 1)
}

fn sources() -> impl Iterator<Item = String> {
    let pieces = ["a", "a", " ", "é", "€", "🦀", "\t", "<", ">", "\u{FEFF}", "\r", "\n", "\r\n"];
    let mut random = Rng::new(1);
    (0..200).map(move |_| {
        let choices = random.pick(&[3, 10, pieces.len(), pieces.len()]);
        (0..random.below(200)).map(|_| random.pick(&pieces[..choices])).collect()
    })
}

#[test]
fn every_kind_of_line_break_ends_one_line() {
    let mut lexer = Token::lexer("\u{FEFF}a\né a\r\n\r €");
    let locations: Vec<_> = std::iter::from_fn(|| lexer.next().map(|_| lexer.location().to_string())).collect();
    assert_eq!(locations, ["1:1", "1:2", "2:1", "2:3", "2:4", "2:5", "3:1", "4:2"]);
    assert_eq!(lexer.location(), at(4, 3));
}

#[test]
fn both_scanners_locate_any_choice_of_tokens_in_any_unit() {
    let rules = [("Word", "[aé€🦀]+"), ("Break", "[\r\n]"), ("Tag", "<[^>]*>")].map(|(name, re)| Rule::regex(name, re));
    let scanner = Scanner::new(&Spec::new(rules.into_iter().chain([Rule::regex("Space", " +").skip()]))).unwrap();
    let mut random = Rng::new(2);
    for source in sources() {
        let (mut lexer, mut scan) = (Token::lexer(&source), scanner.scan(&source));
        while let (Some(_), Some((_, span))) = (lexer.next(), scan.next()) {
            if let Some(&unit) = UNITS.get(random.below(5)) {
                let expected = oracle(&source, span.start, unit);
                assert_eq!((lexer.location_in(unit), scan.location_in(unit)), (expected, expected), "{source:?}");
            }
        }
    }
}

#[test]
fn offsets_can_be_asked_for_in_any_order() {
    let mut random = Rng::new(3);
    for source in sources() {
        let (mut lexer, index) = (Token::lexer(&source), LineIndex::new(&source));
        let offsets: Vec<_> = (0..=source.len()).filter(|&offset| source.is_char_boundary(offset)).collect();
        for _ in 0..50 {
            let (offset, unit) = (offsets[random.below(offsets.len())], UNITS[random.below(3)]);
            let expected = oracle(&source, offset, unit);
            assert_eq!(lexer.location_at(offset, unit), expected, "{source:?} at {offset}");
            assert_eq!(index.location_in(offset, unit), expected, "{source:?} at {offset}");
            let (before, after) = source.split_at(offset);
            if !(before.ends_with('\r') && after.starts_with('\n') || offset == 0 && after.starts_with('\u{FEFF}')) {
                assert_eq!(index.offset(expected, unit), Some(offset), "{source:?} at {offset}");
            }
        }
        let end = oracle(&source, source.len(), ColumnUnit::Chars);
        assert_eq!((lexer.location_at(usize::MAX, ColumnUnit::Chars), index.location(usize::MAX)), (end, end));
    }
}

#[test]
fn an_index_knows_its_lines_and_refuses_places_that_are_not_there() {
    let index = LineIndex::new("a🦀\r\n\rb\n");
    assert_eq!(index.line_count(), 4);
    let spans = [0, 1, 2, 3, 4, 5].map(|line| index.line_span(line));
    assert_eq!(spans, [None, Some(0..5), Some(7..7), Some(8..9), Some(10..10), None]);
    let columns = [0, 1, 2, 3, 4, 5, usize::MAX].map(|column| index.offset(at(1, column), ColumnUnit::Utf16));
    assert_eq!(columns, [None, Some(0), Some(1), None, Some(5), None, None]);
}

#[test]
fn a_lexer_over_bytes_counts_bytes() {
    #[derive(Lexer)]
    #[lexer(utf8 = false)]
    enum Byte {
        #[regex(b"(?s).")]
        Any,
    }
    let mut lexer = Byte::lexer(b"\n\x80\xC3\xA9x");
    lexer.nth(4);
    assert_eq!(lexer.location(), at(2, 4));
}

#[test]
fn peeking_leaves_the_current_location_alone() {
    let mut tokens = Token::lexer("a <\n> é").lookahead();
    tokens.nth(1);
    assert_eq!((tokens.peek_location(), tokens.location()), (at(2, 3), at(1, 3)));
}

/// Counting from the start of the line each time would read 10¹² bytes, and never finish.
#[test]
fn every_token_of_a_huge_line_is_located_even_after_millions_of_lines() {
    for lines in [0, 5_000_000] {
        let source = "\n".repeat(lines) + &"é aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa\t".repeat(200_000);
        let mut lexer = Token::lexer(&source);
        for word in 0..200_000 {
            assert_eq!(lexer.location_at(lines + 50 * word + 3, ColumnUnit::Chars), at(lines + 1, 49 * word + 3));
        }
    }
}
