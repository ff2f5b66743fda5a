//! Named groups within a lexeme.
//!
//! A Pike machine runs every thread of the rule's NFA in step, best first, so the time is linear
//! and the groups are those that a backtracking search would report.

use core::ops::Range;

use crate::{Cells, Tables};

/// One rule's NFA with its ε-closures worked out.
///
/// A thread is a state that reads a symbol. Thread 0 stands for acceptance, and its successors are
/// the threads that the search starts with.
#[derive(Clone, Copy, Debug)]
pub struct Captures<'t> {
    /// Twice the number of groups: a start and an end for each.
    pub slots: usize,
    /// For each thread, a bit for each class that it reads, in whole bytes.
    pub reads: &'t [u8],
    /// For each thread, and once more, where its successors begin.
    pub offsets: Cells<'t>,
    /// Successors, best first: the thread; the [`pair`](crate::Neighbour::pair) of neighbours that
    /// it needs plus one, or 0; a count; and that many slots to set.
    pub successors: Cells<'t>,
}

const UNSET: usize = usize::MAX;

/// Rows of a thread and its slots.
struct Threads<'a> {
    rows: &'a mut [usize],
    used: usize,
}

impl Captures<'_> {
    /// How many words of scratch space a program of this size needs.
    pub const fn scratch_words(threads: usize, slots: usize) -> usize {
        threads + (2 * threads + 1) * (1 + slots)
    }

    /// Whether an assertion may decide the groups, which then depend on the symbol after the lexeme.
    pub fn looks_ahead(&self) -> bool {
        let after =
            |&at: &usize| Some(at + 3 + self.successors.get(at + 2)).filter(|&next| next < self.successors.count());
        core::iter::successors(Some(0), after).any(|at| self.successors.get(at + 1) != 0)
    }

    /// Finds the groups of the rule's match at `span`, for [`Self::group`] to read from `scratch`.
    pub fn search(&self, tables: &Tables<'_>, input: &[u8], span: Range<usize>, scratch: &mut [usize]) {
        let (count, row) = (self.offsets.count() - 1, 1 + self.slots);
        let (result, rest) = scratch.split_at_mut(row);
        let (added_at, rest) = rest.split_at_mut(count);
        let (first, second) = rest.split_at_mut(count * row);
        result.fill(UNSET);
        result[0] = 0;
        added_at.fill(UNSET);
        let (mut now, mut next) = (Threads { rows: first, used: 0 }, Threads { rows: second, used: 0 });

        let mut spawn = |from: &[usize], at: usize, into: &mut Threads<'_>| {
            let here = if tables.has_assertions {
                1 + tables.before(input, at).pair(tables.alphabet.after(input, at))
            } else {
                0
            };
            let mut cursor = self.offsets.get(from[0]);
            while cursor < self.offsets.get(from[0] + 1) {
                let [thread, needs, tags] = [0, 1, 2].map(|field| self.successors.get(cursor + field));
                if (needs == 0 || needs == here) && core::mem::replace(&mut added_at[thread], at) != at {
                    let new = &mut into.rows[into.used..][..row];
                    new.copy_from_slice(from);
                    new[0] = thread;
                    (0..tags).for_each(|tag| new[1 + self.successors.get(cursor + 3 + tag)] = at);
                    into.used += row;
                }
                cursor += 3 + tags;
            }
        };

        let stride = tables.alphabet.class_count().div_ceil(8);
        let mut at = span.start;
        spawn(result, at, &mut now);
        while at < span.end
            && let Some((class, width)) = tables.alphabet.read(input, at)
        {
            at += width;
            for thread in now.rows[..now.used].chunks_exact(row) {
                if self.reads[thread[0] * stride + class / 8] >> (class % 8) & 1 == 1 {
                    spawn(thread, at, &mut next);
                }
            }
            core::mem::swap(&mut now, &mut next);
            next.used = 0;
        }
        if let Some(accepted) = now.rows[..now.used].chunks_exact(row).find(|thread| thread[0] == 0) {
            result.copy_from_slice(accepted);
        }
    }

    /// The span of group `index` after [`Self::search`], if it took part in the match.
    #[inline]
    pub fn group(scratch: &[usize], index: usize) -> Option<Range<usize>> {
        let (start, end) = (scratch[1 + 2 * index], scratch[2 + 2 * index]);
        (start != UNSET && end != UNSET).then_some(start..end)
    }
}
