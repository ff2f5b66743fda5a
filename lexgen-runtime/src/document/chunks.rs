//! A text in chunks, so that an edit moves the bytes of only one.

use alloc::borrow::Cow;
use alloc::string::String;
use alloc::vec::Vec;

use crate::Span;

/// The most bytes in a new chunk, but for the rest of a character. Edits may double it, or leave a quarter.
const CHUNK: usize = 8 << 10;

/// There is always a chunk, and each holds whole characters.
#[derive(Clone)]
pub(super) struct Chunks {
    chunks: Vec<String>,
    /// Where each starts. A plain list, since moving those of 10 MB takes less than a microsecond.
    starts: Vec<usize>,
}

impl Chunks {
    pub fn new(text: &str) -> Self {
        let mut chunks = Self { chunks: alloc::vec![String::new()], starts: alloc::vec![0] };
        chunks.replace(0..0, text);
        chunks
    }

    pub fn len(&self) -> usize {
        self.starts[self.starts.len() - 1] + self.chunks[self.chunks.len() - 1].len()
    }

    /// The index of the chunk that has `offset`, or else of the last, and the offset within it.
    fn find(&self, offset: usize) -> (usize, usize) {
        let index = self.starts.partition_point(|&start| start <= offset) - 1;
        (index, offset - self.starts[index])
    }

    /// The start of the character at `offset`, or the end of the text.
    pub fn floor(&self, offset: usize) -> usize {
        let (index, within) = self.find(offset);
        self.starts[index] + floor(&self.chunks[index], within)
    }

    /// The parts of `span`, which is whole characters. There is at least one.
    pub fn parts(&self, span: Span) -> impl Iterator<Item = &str> {
        (self.find(span.start).0..=self.find(span.end).0).map(move |index| {
            let (chunk, start) = (&self.chunks[index], self.starts[index]);
            &chunk[span.start.saturating_sub(start)..chunk.len().min(span.end - start)]
        })
    }

    /// The text of `span`, which is whole characters.
    pub fn slice(&self, span: Span) -> Cow<'_, str> {
        let (index, within) = self.find(span.start);
        self.chunks[index].get(within..within + span.len()).map_or_else(
            || {
                let mut joined = String::with_capacity(span.len());
                joined.extend(self.parts(span));
                Cow::Owned(joined)
            },
            Cow::Borrowed,
        )
    }

    /// Puts `text` in place of `span`, which is whole characters.
    pub fn replace(&mut self, span: Span, text: &str) {
        let ((first, start), (last, end)) = (self.find(span.start), self.find(span.end));
        let length = start + text.len() + self.chunks[last].len() - end;
        let moved = if first == last && (CHUNK / 4..=CHUNK * 2).contains(&length) {
            self.chunks[first].replace_range(start..end, text);
            first + 1
        } else {
            let next = self.chunks.get(last + 1).filter(|_| length < CHUNK / 4);
            let old = first..=last + usize::from(next.is_some());
            let joined = [&self.chunks[first][..start], text, &self.chunks[last][end..], next.map_or("", |it| it)];
            self.put(old, &joined.concat())
        };
        let growth = text.len().wrapping_sub(span.len());
        self.starts[moved..].iter_mut().for_each(|start| *start = start.wrapping_add(growth));
    }

    /// Puts `text` in place of the `old` chunks, in equal shares. Gives the index of the chunk after them.
    fn put(&mut self, old: core::ops::RangeInclusive<usize>, text: &str) -> usize {
        let (first, count) = (*old.start(), text.len().div_ceil(CHUNK).max(1));
        let cut = |index: usize| floor(text, index * text.len().div_ceil(count));
        let start = self.starts[first];
        self.starts.splice(old.clone(), (0..count).map(|index| start + cut(index)));
        self.chunks.splice(old, (0..count).map(|index| text[cut(index)..cut(index + 1)].into()));
        first + count
    }
}

/// The start of the character at `offset`, or the end of `text`.
pub(super) fn floor(text: &str, offset: usize) -> usize {
    (0..=offset.min(text.len())).rfind(|&at| text.is_char_boundary(at)).unwrap_or(0)
}
