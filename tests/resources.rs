//! Scanning takes a flat stack, in a debug build too, and never allocates.
#![deny(warnings)]

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

use lexgen::{Lexer, Skip, Span};

#[derive(Lexer, Debug, Clone, PartialEq)]
#[lexer(skip = " ", skip(nested("(*", "*)")), modes(Raw))]
#[lexer(indentation(newline = Newline, indent = Indent, dedent = Dedent))]
enum Token<'s> {
    #[token("select", ignore(case))]
    Select,
    #[regex(r"\p{L}+")]
    Word(&'s str),
    #[regex(r#""([^"\\]|\\.)*""#)]
    Text,
    #[token("_", |_| Skip)]
    Dropped,
    #[regex(r"(?<whole>[0-9]+)\.(?<part>[0-9]+)", not_followed_by = r"\.")]
    Decimal {
        whole: u8,
        part: u8,
    },
    #[token("`", push = Raw)]
    #[token("`", mode = Raw, pop)]
    Tick,
    Newline,
    Indent,
    Dedent,
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip = " ")]
enum Plain {
    #[token("a")]
    A,
}

fn on_a_small_stack<R: Send>(work: impl FnOnce() -> R + Send) -> R {
    let builder = std::thread::Builder::new().stack_size(128 * 1024);
    std::thread::scope(|scope| builder.spawn_scoped(scope, work).unwrap().join().unwrap())
}

fn first(text: &str) -> (Token<'_>, Span) {
    on_a_small_stack(|| Token::lexer(text).spanned().next().map(|(token, span)| (token.unwrap(), span)).unwrap())
}

#[test]
fn a_token_of_ten_megabytes_takes_a_flat_stack() {
    let text = format!("\"{}\"", r#"é\"abcdef"#.repeat(1_000_000));
    assert_eq!(first(&text), (Token::Text, 0..10_000_002));
}

#[test]
fn ten_million_skips_take_a_flat_stack() {
    let text = " ".repeat(10_000_000) + "a";
    assert_eq!(
        on_a_small_stack(|| Vec::from_iter(Plain::lexer(&text).spanned())),
        [(Ok(Plain::A), 10_000_000..10_000_001)]
    );
}

#[test]
fn skips_by_callback_and_deep_nesting_take_a_flat_stack() {
    let text = ["_", "(*", "*)"].map(|piece| piece.repeat(500_000)).concat() + "a";
    assert_eq!(first(&text), (Token::Word("a"), 2_500_000..2_500_001));
}

thread_local! {
    static ALLOCATIONS: Cell<usize> = const { Cell::new(0) };
    static BYTES_HELD: Cell<isize> = const { Cell::new(0) };
}

struct Counting;

// SAFETY: every call goes to the system's allocator unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        BYTES_HELD.set(BYTES_HELD.get() + layout.size().cast_signed());
        // SAFETY: the caller's promises are those that `System` asks for.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        BYTES_HELD.set(BYTES_HELD.get() - layout.size().cast_signed());
        // SAFETY: `pointer` came from `System.alloc` with this layout.
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

#[test]
fn no_feature_allocates() {
    let before = ALLOCATIONS.get();
    let text = String::from("ſelect größe\n  1.5 `` (* (* *) *) ? \"an unterminated string of some length");
    assert_eq!(ALLOCATIONS.get(), before + 1, "the counter works");
    let mut tokens = Token::lexer(&text).lookahead();
    tokens.peek();
    let counts = (tokens.clone().filter(Result::is_ok).count(), tokens.filter(Result::is_err).count());
    let keyword = Token::keyword("SELECT");
    assert_eq!((ALLOCATIONS.get(), counts, keyword), (before + 1, (15, 2), Some(Token::Select)));
}

#[test]
fn a_cursor_allocates_only_to_look_more_than_five_tokens_ahead() {
    let text = "select größe\n  1.5 `` (* *) ? \"text\"\n".repeat(20);
    for (n, allocates) in [(0, false), (4, false), (5, true)] {
        let before = ALLOCATIONS.get();
        let mut cursor = Token::lexer(&text).cursor();
        while cursor.peek_nth(n).is_some() {
            let checkpoint = cursor.checkpoint();
            cursor.next();
            cursor.rewind(checkpoint);
            cursor.peek_nth(n);
            cursor.next();
        }
        assert_eq!(ALLOCATIONS.get() > before, allocates, "peek_nth({n})");
    }
}

#[derive(Lexer)]
#[lexer(skip = " ")]
enum Names {
    #[regex("[a-z]+")]
    Name,
}

#[test]
fn tokenize_holds_eight_bytes_a_token_and_none_for_a_short_input() {
    let text = "name ".repeat(100_000);
    for (text, count, bytes) in [(&text[..255], 51, 0..1), (&text, 100_000, 800_000..801_000)] {
        let before = BYTES_HELD.get();
        let tokens = Names::tokenize(text);
        let held = BYTES_HELD.get() - before;
        assert!(tokens.len() == count && bytes.contains(&held), "{} tokens in {held} bytes", tokens.len());
    }
}
