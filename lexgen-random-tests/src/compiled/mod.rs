//! A compiled grammar behind trait objects. This code is built again for each grammar, so it only hands calls on.

mod in_memory;
mod in_parts;

use std::fmt::Debug;
use std::io::Read;
use std::ops::Range;

use lexgen::{ColumnUnit, Diagnosis, Lexable, Lexer, Location, Replay, Source, Streamable, Tokenize};
use lexgen_testkit::{Item, Outcome, Problem, Tally};

pub(crate) use self::in_memory::AnyLexer;
pub use self::in_memory::Token;
pub(crate) use self::in_parts::{AnyReader, AnyRelexer, AnyStream, ReadItems};

/// The entry points of one grammar. A `usize` is the reach of callbacks.
pub struct Compiled {
    pub(crate) lexer: fn(&[u8]) -> Box<dyn AnyLexer<'_> + '_>,
    /// On threads whose stretches start at the offsets, if there are any.
    pub(crate) tokenize: fn(&[u8], &[usize]) -> Tokenized,
    pub(crate) stream: fn(usize) -> Box<dyn AnyStream>,
    pub(crate) reader: Open<dyn AnyReader>,
    /// A reader is an iterator only if its tokens borrow nothing.
    pub(crate) reader_items: Option<Open<dyn ReadItems>>,
    pub(crate) relexer: fn(&[u8], usize) -> Box<dyn AnyRelexer>,
    pub(crate) keyword: Keyword,
}

type Tokenized = (Vec<Item>, Tally);
type Open<R> = fn(Box<dyn Read>, usize) -> Box<R>;
type Keyword = fn(&[u8]) -> Option<String>;

impl Compiled {
    /// Those of the enum `T`.
    pub fn borrowing<T: Grammar>(keyword: Keyword) -> Self {
        Self {
            lexer: |input| Box::new(Lexer::<T::Token<'_>>::new(Input::of(input))),
            tokenize: in_memory::tokenize::<T>,
            stream: in_parts::stream::<T>,
            reader: |input, reach| Box::new(in_parts::reader::<T>(input, reach)),
            reader_items: None,
            relexer: in_parts::relexer::<T>,
            keyword,
        }
    }

    /// The same, for an enum with no lifetime.
    pub fn owning<T, E>(keyword: Keyword) -> Self
    where
        T: Grammar + Debug + for<'s> Streamable<Token<'s>: Lexable<'s, Error = E> + Into<T>>,
        E: Clone + Into<Problem>,
    {
        let reader_items: Open<dyn ReadItems> = |input, reach| Box::new(in_parts::reader::<T>(input, reach));
        Self { reader_items: Some(reader_items), ..Self::borrowing::<T>(keyword) }
    }
}

/// The enum of a random grammar.
pub trait Grammar:
    for<'s> Streamable<Source: Input, Extras: Extras, Token<'s>: Token<'s> + Tokenize<'s> + Replay> + 'static
{
}

impl<T> Grammar for T where
    T: for<'s> Streamable<Source: Input, Extras: Extras, Token<'s>: Token<'s> + Tokenize<'s> + Replay> + 'static
{
}

/// `()` or a [`Tally`].
pub trait Extras: Clone + Default + PartialEq + From<Tally> + Into<Tally> + 'static {}

impl Extras for () {}
impl Extras for Tally {}

/// `str` or `[u8]`.
pub trait Input: Source + 'static {
    /// An enum to `morph` to, whose one token is any symbol.
    type Other: for<'s> Lexable<'s, Source = Self, Extras = Tally>;

    /// `input`, which is UTF-8 if it must be.
    fn of(input: &[u8]) -> &Self;

    /// `par_tokenize`, with stretches that start at `starts`. Its bounds cannot be named for any other input.
    fn in_stretches<'s, T: Tokenize<'s, Source = Self, Extras: Default>>(
        &'s self,
        starts: &[usize],
    ) -> lexgen::Tokens<'s, T>;
}

macro_rules! input {
    ($source:ty, $other:ident, $utf8:tt, $any:tt, |$input:ident| $of:expr) => {
        /// Any symbol.
        #[derive(Lexer)]
        #[lexer(utf8 = $utf8, extras = Tally)]
        pub enum $other {
            /// That.
            #[regex($any)]
            Symbol,
        }

        impl Input for $source {
            type Other = $other;

            fn of($input: &[u8]) -> &Self {
                $of
            }

            fn in_stretches<'s, T: Tokenize<'s, Source = Self, Extras: Default>>(
                &'s self,
                starts: &[usize],
            ) -> lexgen::Tokens<'s, T> {
                lexgen::__testing::tokenize_in_stretches(self, starts).expect("the input is short")
            }
        }
    };
}

input!(str, AnyCharacter, true, "(?s).", |input| str::from_utf8(input).expect("the input of a text grammar is UTF-8"));
input!([u8], AnyByte, false, b"(?s).", |input| input);

/// Something that gives items, and can be asked about the last.
pub(crate) trait Cursor {
    fn next(&mut self) -> Option<Item>;
    /// In `unit` if it takes one, and else in the default unit. It tells which.
    fn location(&mut self, unit: Option<ColumnUnit>) -> (Location, Option<ColumnUnit>);
    fn diagnose(&mut self) -> Option<Diagnosis>;
    fn tally(&mut self) -> Tally;
}

/// A token as `Debug` prints it.
pub fn shown(token: &dyn Debug) -> String {
    format!("{token:?}")
}

fn item<T: Debug, E: Clone + Into<Problem>>(result: &Result<T, E>, span: Range<usize>) -> Item {
    match result {
        Ok(token) => (Outcome::Token(shown(token)), span),
        Err(error) => (Outcome::Error(error.clone().into()), span),
    }
}

pub(crate) fn narrow(span: Range<u64>) -> Range<usize> {
    span.start as usize..span.end as usize
}
