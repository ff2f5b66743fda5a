//! A contiguous copy of a text, of which only the part around the last edit is up to date.
//!
//! A lexer needs one `&str`. That part lies at its true offset in it, so spans need no correction, and
//! they index a callback's `source`.

use alloc::string::String;
use core::iter::repeat_n;

use super::chunks::{Chunks, floor};
use crate::Span;

#[derive(Clone)]
pub(super) struct Mirror {
    copy: String,
    /// The part that is up to date. So is the first character, which may be a byte-order mark.
    fresh: Span,
}

impl Mirror {
    pub fn new(text: String) -> Self {
        Self { fresh: 0..text.len(), copy: text }
    }

    pub fn fresh(&self) -> Span {
        self.fresh.clone()
    }

    /// The copy, as far as the end of its fresh part.
    pub fn text(&self) -> &str {
        &self.copy[..self.fresh.end]
    }

    /// Makes `span` the fresh part, as far as it is whole characters of `text`.
    pub fn refresh(&mut self, text: &Chunks, span: Span) {
        let start = text.floor(span.start);
        self.fresh = 0..0;
        self.extend(text, start.min(4));
        self.fresh = start..start;
        self.extend(text, span.end);
    }

    /// Makes the fresh part longer.
    pub fn extend(&mut self, text: &Chunks, end: usize) {
        let added = self.fresh.end..text.floor(end);
        // Appending is the faster way to copy, but it loses the length that a later place needs.
        if added.end >= self.copy.len().min(text.len()) {
            self.copy.truncate(floor(&self.copy, added.start));
            self.copy.extend(repeat_n(' ', added.start - self.copy.len()));
            self.copy.extend(text.parts(added.clone()));
        } else {
            let mut at = added.start;
            for part in text.parts(added.clone()) {
                self.overwrite(at, part);
                at += part.len();
            }
        }
        self.fresh.end = added.end;
    }

    /// No later byte moves, since every replacement keeps the length.
    fn overwrite(&mut self, at: usize, part: &str) {
        for edge in [at, at + part.len()] {
            let start = floor(&self.copy, edge);
            if start < edge {
                let width = lexgen_engine::char_width(self.copy.as_bytes()[start]);
                self.copy.replace_range(start..start + width, &"    "[..width]);
            }
        }
        #[cfg(not(feature = "forbid_unsafe"))]
        crate::vector::copies::overwrite(&mut self.copy[at..at + part.len()], part);
        #[cfg(feature = "forbid_unsafe")]
        self.copy.replace_range(at..at + part.len(), part);
    }
}
