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
        Some(self.any_end(entry, input, at, reach, &mut |_| true))
    }

    /// Whether a match of context `entry` from `at` ends at a place that `wanted` takes.
    fn any_end(
        &self,
        entry: usize,
        input: &[u8],
        mut at: usize,
        reach: &mut usize,
        wanted: &mut dyn FnMut(usize) -> bool,
    ) -> bool {
        let machine = &self.contexts;
        let mut state = machine.start(entry, self.alphabet.before(input, at));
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
        // Past the symbol that an assertion sees, the head's automaton could only read on in vain.
        let input = &input[..end + self.alphabet.read(input, end).map_or(0, |(_, width)| width)];
        let mut cut = end;
        self.any_end(head, input, start, &mut 0, &mut |at| {
            if at > start && at <= end && self.any_end(head + 1, input, at, &mut 0, &mut |tail| tail == end) {
                cut = at;
            }
            at >= end
        });
        cut
    }
}
