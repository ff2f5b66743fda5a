//! Conditions on what follows a lexeme.

use crate::{Accept, DEAD, Field, RuleId, Tables};

impl Tables<'_> {
    /// The best of `state`'s candidates whose context holds at `at`.
    ///
    /// Raises `reach` to the end of the text that this depends on.
    #[inline(never)]
    pub fn choose(&self, state: usize, input: &[u8], at: usize, reach: &mut usize) -> Option<RuleId> {
        let Accept::Candidates(list) = self.tokens.accept(state) else {
            return None;
        };
        self.tokens.candidates(list).find_map(|(rule, neighbours)| {
            let holds = neighbours != 0
                && self.may_follow(neighbours, input, at, reach)
                && self.probe(rule, Field::FollowedBy, input, at, reach) != Some(false)
                && self.probe(rule, Field::NotFollowedBy, input, at, reach) != Some(true);
            holds.then_some(rule)
        })
    }

    fn may_follow(&self, neighbours: usize, input: &[u8], at: usize, reach: &mut usize) -> bool {
        const ANY: usize = 0b11_1111;
        if neighbours != ANY {
            *reach = (*reach).max(at + self.alphabet.read(input, at).map_or(1, |(_, width)| width));
        }
        neighbours == ANY || neighbours >> self.alphabet.after(input, at) as usize & 1 == 1
    }

    /// Whether the context in `field` matches at `at`, if `rule` has one.
    fn probe(&self, rule: RuleId, field: Field, input: &[u8], at: usize, reach: &mut usize) -> Option<bool> {
        let entry = self.optional(rule, field)?;
        Some(self.any_end(self.context_start(entry, input, at), input, at, reach, &mut |_| true))
    }

    /// The state in which context `entry` starts, after a lexeme that ends at `at`.
    fn context_start(&self, entry: usize, input: &[u8], at: usize) -> usize {
        self.contexts.start(entry, self.alphabet.before(input, at))
    }

    /// Whether a match from `state` of the contexts at `at` ends at a place that `wanted` takes.
    fn any_end(
        &self,
        mut state: usize,
        input: &[u8],
        mut at: usize,
        reach: &mut usize,
        wanted: &mut dyn FnMut(usize) -> bool,
    ) -> bool {
        let machine = &self.contexts;
        while state != DEAD {
            let accepts = match machine.accept(state) {
                Accept::No => false,
                Accept::Rule(_) => true,
                Accept::Candidates(list) => {
                    machine.candidates(list).any(|(_, neighbours)| self.may_follow(neighbours, input, at, reach))
                }
            };
            if accepts && wanted(at) {
                return true;
            }
            let symbol = self.alphabet.read(input, at);
            at += symbol.map_or(1, |(_, width)| width);
            *reach = (*reach).max(at);
            state =
                symbol.map_or(DEAD, |(class, _)| machine.transitions.get(state * self.alphabet.class_count() + class));
        }
        false
    }

    /// Where the lexeme ends within a match at `start..end` that takes in a trailing context.
    pub(crate) fn cut_trailing(&self, head: usize, input: &[u8], start: usize, end: usize) -> usize {
        // As for the token itself, a skipped byte-order mark is not text.
        let first = self.contexts.start(head, self.before(input, start));
        // Past the symbol that an assertion sees, the head's automaton could only read on in vain.
        let input = &input[..end + self.alphabet.read(input, end).map_or(0, |(_, width)| width)];
        // The last cut that fits is taken, so it is `start` only for a rule that takes no text.
        let mut cut = end;
        let context_fits =
            |at| self.any_end(self.context_start(head + 1, input, at), input, at, &mut 0, &mut |tail| tail == end);
        self.any_end(first, input, start, &mut 0, &mut |at| {
            if at <= end && context_fits(at) {
                cut = at;
            }
            at >= end
        });
        cut
    }
}
