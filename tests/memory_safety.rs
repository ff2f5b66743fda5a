//! No input and no safe call makes a lexer read outside its source, or lend out broken text.

use std::panic::{AssertUnwindSafe, catch_unwind};

use lexgen::{Lexer, Stream};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip = r"[ \t\n]+", skip = "//[^\n]*", skip(nested("(*", "*)")))]
enum Token<'s> {
    #[token("if")]
    #[token("select", ignore(case))]
    #[token("a_keyword_of_more_than_sixteen_bytes")]
    Keyword,
    #[regex(r"[\p{XID_Start}_]\p{XID_Continue}*")]
    Name(&'s str),
    #[regex(r#""[^"]*""#)]
    Text,
    #[regex(r"[0-9]+\b")]
    Number,
    #[token("!", |lex| -> bool { lex.bump(2); panic!("in a callback") })]
    Panic,
}

#[cfg(unix)]
mod guard_pages {
    use lexgen::__testing::Isa;

    use super::Token;

    /// One readable page between two that are not.
    struct Guarded {
        start: *mut u8,
        page: usize,
    }

    impl Guarded {
        fn new() -> Self {
            // SAFETY: a new private mapping of three pages, of which only the middle one is opened.
            unsafe {
                let page = libc::sysconf(libc::_SC_PAGESIZE) as usize;
                let flags = libc::MAP_PRIVATE | libc::MAP_ANONYMOUS;
                let start = libc::mmap(std::ptr::null_mut(), 3 * page, libc::PROT_NONE, flags, -1, 0);
                assert_ne!(start, libc::MAP_FAILED);
                assert_eq!(libc::mprotect(start.add(page), page, libc::PROT_READ | libc::PROT_WRITE), 0);
                Self { start: start.cast(), page }
            }
        }

        fn page(&mut self) -> &mut [u8] {
            // SAFETY: the middle page is readable, writable and zeroed, and `self` owns it.
            unsafe { std::slice::from_raw_parts_mut(self.start.add(self.page), self.page) }
        }
    }

    impl Drop for Guarded {
        fn drop(&mut self) {
            // SAFETY: this is the mapping that `new` made, and nothing borrows it now.
            unsafe { libc::munmap(self.start.cast(), 3 * self.page) };
        }
    }

    #[test]
    fn an_input_may_lie_flush_against_an_unreadable_page_at_either_end() {
        let mut guarded = Guarded::new();
        let size = guarded.page;
        assert!(matches!(<Token as lexgen::Lexable>::__CUTS, [Some(_)]), "windows are to be read too");
        let heads = ["", "\"", "//", "(*"];
        let tails = ["", "if", " if", " SELECT", " a_keyword_of_more_than_sixteen_bytes", "\"", "é", "🦀"];
        for (head, tail) in heads.into_iter().flat_map(|head| tails.map(|tail| (head, tail))) {
            for filler in ["x", " ", "7", "é"] {
                let fills_the_page = (size - head.len() - tail.len()) / filler.len();
                for count in (0..70).chain([fills_the_page]) {
                    let text = format!("{head}{}{tail}", filler.repeat(count));
                    for start in [0, size - text.len()] {
                        let place = &mut guarded.page()[start..][..text.len()];
                        place.copy_from_slice(text.as_bytes());
                        let placed = str::from_utf8(place).unwrap();
                        let expected: Vec<_> = Token::lexer(&text).spanned().collect();
                        let check = || {
                            assert_eq!(Token::lexer(placed).spanned().collect::<Vec<_>>(), expected, "{text:?}");
                            assert_eq!(Token::tokenize(placed).into_iter().collect::<Vec<_>>(), expected, "{text:?}");
                            assert_eq!(Token::keyword(placed), Token::keyword(&text));
                        };
                        check();
                        Isa::available().for_each(|isa| isa.force(check));
                    }
                }
            }
        }
    }
}

fn message(work: impl FnOnce()) -> String {
    let panic = catch_unwind(AssertUnwindSafe(work)).unwrap_err();
    panic.downcast_ref::<&str>().map_or_else(|| format!("{:?}", panic.downcast_ref::<String>()), |&text| text.into())
}

#[test]
fn a_bump_past_the_end_or_into_a_character_panics_and_changes_nothing() {
    let mut lexer = Token::lexer("a é");
    lexer.next();
    for bytes in [2, 4, usize::MAX, usize::MAX - 1] {
        assert_eq!(
            message(|| lexer.bump(bytes)),
            "`bump` must not pass the end of the input, or end inside a character"
        );
        assert_eq!((lexer.span(), lexer.slice(), lexer.remainder()), (0..1, "a", " é"));
    }
    assert_eq!(lexer.next(), Some(Ok(Token::Name("é"))));
}

#[test]
fn a_lexer_is_whole_after_a_panic_in_a_callback() {
    let mut lexer = Token::lexer("!é a !aé");
    assert_eq!(message(|| _ = lexer.next()), "in a callback");
    assert_eq!((lexer.slice(), lexer.remainder()), ("!é", " a !aé"));
    assert_eq!(lexer.next(), Some(Ok(Token::Name("a"))));
    assert!(message(|| _ = lexer.next()).starts_with("`bump` must not"));
    assert_eq!((lexer.slice(), lexer.next()), ("!", Some(Ok(Token::Name("aé")))));
}

#[test]
fn a_stream_is_whole_after_a_panic_in_a_callback() {
    let mut stream = Stream::<Token>::new();
    stream.push("!é a ").unwrap();
    assert_eq!(message(|| _ = stream.tokens().next()), "in a callback");
    assert_eq!(stream.tokens().collect::<Vec<_>>(), [(Ok(Token::Name("a")), 4..5)]);
}
