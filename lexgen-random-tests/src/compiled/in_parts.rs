//! The entry points for input that comes in chunks, and for text that is edited.

use std::fmt::Debug;
use std::io::{self, Read};
use std::ops::Range;

use lexgen::{
    Batch, Change, ColumnUnit, Diagnosis, Lexable, Location, Reader, Relexer, Stream, StreamError, Streamable,
};
use lexgen_testkit::{Item, Problem, Tally};

use super::{AnyLexer, Cursor, Grammar, Input, item, narrow};

/// A `Stream`, or a `ScanStream`.
pub(crate) trait AnyStream {
    fn push(&mut self, chunk: &[u8]) -> Result<(), StreamError>;
    fn finish(&mut self) -> Result<(), StreamError>;
    fn batch(&mut self) -> Box<dyn Cursor + '_>;
}

/// A `Reader`, a batch at a time.
pub(crate) trait AnyReader {
    fn batch(&mut self) -> io::Result<Option<Box<dyn Cursor + '_>>>;
    fn tally(&self) -> Tally;
}

/// A `Reader` as an iterator.
pub(crate) trait ReadItems: AnyReader {
    fn next(&mut self) -> Option<io::Result<Item>>;
}

/// A `Relexer`.
pub(crate) trait AnyRelexer {
    fn edit(&mut self, text: &[u8], replaced: Range<usize>) -> Change;
    fn span(&self, index: usize) -> Option<Range<usize>>;
    fn index_at(&self, offset: usize) -> usize;
    fn lexer_at<'s>(&self, text: &'s [u8], index: usize) -> Box<dyn AnyLexer<'s> + 's>;
}

pub(super) fn stream<T: Grammar>(reach: usize) -> Box<dyn AnyStream> {
    let mut stream = Box::new(Stream::<T>::new());
    stream.set_callback_reach(reach);
    stream
}

pub(super) fn reader<T: Streamable<Extras: Default>>(input: Box<dyn Read>, reach: usize) -> Reader<T, Box<dyn Read>> {
    let mut reader = Reader::new(input);
    reader.set_callback_reach(reach);
    reader
}

pub(super) fn relexer<T: Grammar>(text: &[u8], reach: usize) -> Box<dyn AnyRelexer> {
    Box::new(Relexer::<T>::with_callback_reach(Input::of(text), T::Extras::default(), reach))
}

impl<T: Grammar> Cursor for Batch<'_, T> {
    fn next(&mut self) -> Option<Item> {
        let (result, span) = Iterator::next(self)?;
        Some(item(&result, narrow(span)))
    }

    fn location(&mut self, unit: Option<ColumnUnit>) -> (Location, Option<ColumnUnit>) {
        (if let Some(unit) = unit { self.location_in(unit) } else { self.location() }, unit)
    }

    fn diagnose(&mut self) -> Option<Diagnosis> {
        self.diagnose()
    }

    fn tally(&mut self) -> Tally {
        self.extras_mut().clone().into()
    }
}

impl<T: Grammar> AnyStream for Stream<T> {
    fn push(&mut self, chunk: &[u8]) -> Result<(), StreamError> {
        self.push(chunk)
    }

    fn finish(&mut self) -> Result<(), StreamError> {
        self.finish()
    }

    fn batch(&mut self) -> Box<dyn Cursor + '_> {
        Box::new(self.tokens())
    }
}

impl<T: Grammar> AnyReader for Reader<T, Box<dyn Read>> {
    fn batch(&mut self) -> io::Result<Option<Box<dyn Cursor + '_>>> {
        Ok(self.next_batch()?.map(|batch| Box::new(batch) as _))
    }

    fn tally(&self) -> Tally {
        self.extras().clone().into()
    }
}

impl<T, E> ReadItems for Reader<T, Box<dyn Read>>
where
    T: Grammar + Debug + for<'s> Streamable<Token<'s>: Lexable<'s, Error = E> + Into<T>>,
    E: Clone + Into<Problem>,
{
    fn next(&mut self) -> Option<io::Result<Item>> {
        Some(Iterator::next(self)?.map(|(result, span)| item(&result, narrow(span))))
    }
}

impl<T: Grammar> AnyRelexer for Relexer<T> {
    fn edit(&mut self, text: &[u8], replaced: Range<usize>) -> Change {
        self.edit(Input::of(text), replaced)
    }

    fn span(&self, index: usize) -> Option<Range<usize>> {
        self.span(index)
    }

    fn index_at(&self, offset: usize) -> usize {
        self.index_at(offset)
    }

    fn lexer_at<'s>(&self, text: &'s [u8], index: usize) -> Box<dyn AnyLexer<'s> + 's> {
        Box::new(self.lexer_at(Input::of(text), index))
    }
}
