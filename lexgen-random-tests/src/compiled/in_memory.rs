//! The entry points that take a whole input.

use std::fmt::Debug;
use std::ops::Range;

use lexgen::{ColumnUnit, Diagnosis, Lexable, Lexer, Location, Lookahead, Piece, WithSkips};
use lexgen_testkit::{Item, Outcome, Problem, Tally};

use super::{Cursor, Extras, Grammar, Input, Tokenized, item, shown};

/// A `Lexer`.
pub(crate) trait AnyLexer<'s>: Cursor {
    fn fork(&self) -> Box<dyn AnyLexer<'s> + 's>;
    /// Morphs to another enum, takes so many `symbols` with it, and morphs back.
    fn detour(self: Box<Self>, symbols: usize) -> Box<dyn AnyLexer<'s> + 's>;
    fn with_skips(self: Box<Self>) -> Box<dyn Cursor + 's>;
    fn lookahead(self: Box<Self>) -> Box<dyn Peeking + 's>;
}

/// A `Lookahead`.
pub(crate) trait Peeking: Cursor {
    /// The next item, and its location.
    fn peek(&mut self) -> Option<(Item, Location)>;
    fn span(&self) -> Range<usize>;
}

/// The enum of a random grammar, for one input.
pub trait Token<'s>: Lexable<'s, Source: Input, Extras: Extras, Error: Clone + Into<Problem>> + Debug + 's {}

impl<'s, T: Lexable<'s, Source: Input, Extras: Extras, Error: Clone + Into<Problem>> + Debug + 's> Token<'s> for T {}

impl<'s, T: Token<'s>> Cursor for Lexer<'s, T> {
    fn next(&mut self) -> Option<Item> {
        Some(item(&Iterator::next(self)?, self.span()))
    }

    fn location(&mut self, unit: Option<ColumnUnit>) -> (Location, Option<ColumnUnit>) {
        (if let Some(unit) = unit { self.location_in(unit) } else { self.location() }, unit)
    }

    fn diagnose(&mut self) -> Option<Diagnosis> {
        self.diagnose()
    }

    fn tally(&mut self) -> Tally {
        self.extras.clone().into()
    }
}

impl<'s, T: Token<'s>> AnyLexer<'s> for Lexer<'s, T> {
    fn fork(&self) -> Box<dyn AnyLexer<'s> + 's> {
        Box::new(self.clone())
    }

    fn detour(self: Box<Self>, symbols: usize) -> Box<dyn AnyLexer<'s> + 's> {
        let mut other = self.morph::<<T::Source as Input>::Other>();
        for _ in 0..symbols {
            Iterator::next(&mut other);
        }
        Box::new(other.morph::<T>())
    }

    fn with_skips(self: Box<Self>) -> Box<dyn Cursor + 's> {
        Box::new(Lexer::with_skips(*self))
    }

    fn lookahead(self: Box<Self>) -> Box<dyn Peeking + 's> {
        Box::new(Lexer::lookahead(*self))
    }
}

impl<'s, T: Token<'s>> Cursor for WithSkips<'s, T> {
    fn next(&mut self) -> Option<Item> {
        let (piece, span) = Iterator::next(self)?;
        let outcome = match piece {
            Piece::Token(token) => Outcome::Token(shown(&token)),
            Piece::Error(error) => Outcome::Error(error.into()),
            Piece::Skip(rule) => Outcome::Skip(rule),
            _ => panic!("the oracle knows no such piece"),
        };
        Some((outcome, span))
    }

    fn location(&mut self, unit: Option<ColumnUnit>) -> (Location, Option<ColumnUnit>) {
        Cursor::location(&mut **self, unit)
    }

    fn diagnose(&mut self) -> Option<Diagnosis> {
        Lexer::diagnose(self)
    }

    fn tally(&mut self) -> Tally {
        Lexer::tally(self)
    }
}

impl<'s, T: Token<'s>> Cursor for Lookahead<'s, T> {
    fn next(&mut self) -> Option<Item> {
        Some(item(&Iterator::next(self)?, self.span()))
    }

    fn location(&mut self, _: Option<ColumnUnit>) -> (Location, Option<ColumnUnit>) {
        (self.location(), None)
    }

    fn diagnose(&mut self) -> Option<Diagnosis> {
        self.diagnose()
    }

    fn tally(&mut self) -> Tally {
        self.lexer_mut().tally()
    }
}

impl<'s, T: Token<'s>> Peeking for Lookahead<'s, T> {
    fn peek(&mut self) -> Option<(Item, Location)> {
        let (span, location) = (self.peek_span(), self.peek_location());
        Some((item(self.peek()?, span), location))
    }

    fn span(&self) -> Range<usize> {
        self.span()
    }
}

pub(super) fn tokenize<T: Grammar>(input: &[u8], starts: &[usize]) -> Tokenized {
    let (tokens, mut items) = (T::Source::of(input).in_stretches::<T::Token<'_>>(starts), Vec::new());
    for (result, span) in &tokens {
        items.push(item(&result, span));
    }
    (items, tokens.extras().clone().into())
}
