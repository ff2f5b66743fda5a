//! One run of the automaton: the longest match from one position.

use crate::keywords::Case;
use crate::{Accept, DEAD, Field, Memo, RuleId, Tables, Traits, exotic, nested};

/// A failed attempt no longer than this costs less to repeat than to remember.
const SHORT_FAILURE: usize = 16;

/// What one run found.
pub(crate) struct Attempt {
    /// The best rule so far.
    pub rule: Option<RuleId>,
    /// The end of its match.
    pub end: usize,
    /// Where the automaton stopped.
    pub stop: usize,
    /// The end of the text that the result depends on; one past the input if its end was seen.
    pub reach: usize,
    /// Whether a nested rule opened here and never closed.
    pub unterminated: bool,
    /// The end of the last nested opener that was read, or 0.
    opener_end: usize,
    /// The last state that accepted or opened a nested rule (or else the start), and its position.
    last: (usize, usize),
}

impl Attempt {
    /// Finds the longest match at `start`, which is not the end of the input.
    #[inline(always)]
    pub fn run(tables: &Tables<'_>, input: &[u8], start: usize, mode: u8, memo: Option<&mut Memo<'_>>) -> Self {
        let first = tables.start(input, start, mode);
        let mut attempt = Self {
            rule: None,
            end: start,
            stop: start,
            reach: start,
            unterminated: false,
            opener_end: 0,
            last: (first, start),
        };
        match memo.filter(|memo| start < memo.record.horizon) {
            None => attempt.walk(tables, input, |_, _, _| None),
            Some(memo) => attempt.walk_beside(tables, input, memo),
        }
        if !tables.delimiters.is_empty() && attempt.opener_end > 0 {
            attempt.follow_openers(tables, input, first, start);
        }
        if !tables.keywords.is_empty() {
            attempt.rule = attempt.rule.map(|rule| tables.keyword_or(rule, input, start, attempt.end));
            if tables.keywords.iter().any(|table| table.case == Case::Unicode) {
                exotic::compete(tables, input, start, mode, &mut attempt);
            }
        }
        attempt
    }

    #[cold]
    #[inline]
    fn walk_beside(&mut self, tables: &Tables<'_>, input: &[u8], memo: &mut Memo<'_>) {
        memo.begin(tables, input, self.stop);
        self.walk(tables, input, |at, class, state| {
            memo.dooms(tables, at, class, state).then_some(memo.record.horizon)
        });
    }

    /// `doomed` gives the reach of an earlier attempt that this one has joined, if it has.
    #[inline(always)]
    fn walk(
        &mut self,
        tables: &Tables<'_>,
        input: &[u8],
        mut doomed: impl FnMut(usize, usize, usize) -> Option<usize>,
    ) {
        let (mut state, mut at) = self.last;
        let mut best = None;
        let reach = loop {
            let Some((class, width)) = tables.alphabet.read(input, at) else {
                break at + usize::from(tables.can_go_on(state));
            };
            let next = tables.next(state, class);
            if next == DEAD {
                break at + width;
            }
            let joined = doomed(at, class, next);
            (state, at) = (next, at + width);
            let rule = match tables.tokens.accept(state) {
                Accept::No => None,
                Accept::Rule(rule) => Some(rule),
                // Said so that a grammar with no conditions links none of their code.
                Accept::Candidates(_) if tables.tokens.candidates.count() == 0 => None,
                Accept::Candidates(list) => self.weigh_candidates(tables, input, state, list, at),
            };
            if let Some(rule) = rule {
                best = Some((rule, at));
                self.last = (state, at);
            }
            if let Some(reach) = joined {
                break reach;
            }
        };
        self.stop = at;
        self.reach = self.reach.max(reach);
        if let Some((rule, end)) = best {
            self.offer(tables, rule, end);
        }
    }

    #[inline(never)]
    fn weigh_candidates(
        &mut self,
        tables: &Tables<'_>,
        input: &[u8],
        state: usize,
        list: usize,
        at: usize,
    ) -> Option<RuleId> {
        if tables.tokens.candidates(list).any(|(rule, _)| tables.optional(rule, Field::Nested).is_some()) {
            (self.last, self.opener_end) = ((state, at), at);
        }
        tables.choose(state, input, at, &mut self.reach)
    }

    /// Lets the nested rules whose openers were read compete, unless a longer match beats them.
    #[inline(never)]
    fn follow_openers(&mut self, tables: &Tables<'_>, input: &[u8], mut state: usize, start: usize) {
        let beats = |rule| tables.traits(tables.keyword_or(rule, input, start, self.end)).has(Traits::BEATS_NESTED);
        let (beaten_before, mut at) = (if self.rule.is_some_and(beats) { self.end } else { 0 }, start);
        while at < self.opener_end
            && let Some((class, width)) = tables.alphabet.read(input, at)
        {
            (state, at) = (tables.next(state, class), at + width);
            let (Accept::Candidates(list), false) = (tables.tokens.accept(state), at < beaten_before) else { continue };
            for (rule, _) in tables.tokens.candidates(list) {
                let Some(index) = tables.optional(rule, Field::Nested) else { continue };
                let delimiters = tables.delimiters[index];
                let end = nested::close(delimiters, input, at);
                let reach = end.map_or(usize::MAX, |end| end + nested::overhang(delimiters));
                self.reach = self.reach.max(reach.min(input.len() + 1));
                match end {
                    Some(end) => self.offer(tables, rule, end),
                    None => self.unterminated = true,
                }
            }
        }
    }

    /// Takes `rule` if its match is longer than the best so far, or as long and outranks it.
    #[inline(always)]
    pub fn offer(&mut self, tables: &Tables<'_>, rule: RuleId, end: usize) {
        if self.rule.is_none_or(|best| end > self.end || (end == self.end && tables.outranks(rule, best))) {
            (self.rule, self.end) = (Some(rule), end);
        }
    }

    /// Tells the memo of the text that was read in vain.
    #[inline(always)]
    pub fn leave_note(&self, tables: &Tables<'_>, input: &[u8], memo: Option<&mut Memo<'_>>) {
        let (state, at) = self.last;
        if self.stop - at > SHORT_FAILURE
            && let Some(memo) = memo
        {
            memo.remember(tables, input, state, at, self.reach);
        }
    }
}
