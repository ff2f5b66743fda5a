//! The layout of a compiled grammar.

use crate::attempt::Attempt;
use crate::{Alphabet, BOM, Cells, Keywords, ModeChange, Neighbour};

/// A rule's place in its grammar's list of rules.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct RuleId(#[doc(hidden)] pub u32);

impl RuleId {
    /// The rule at `index`.
    #[inline(always)]
    pub const fn new(index: usize) -> Self {
        Self(index as u32)
    }

    /// The rule's index.
    #[inline(always)]
    pub const fn index(self) -> usize {
        self.0 as usize
    }
}

/// How much text an error covers where no rule matches.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Recovery {
    /// One character, or one byte of a byte input.
    #[default]
    Char,
    /// Everything up to the next place where a rule matches.
    Run,
    /// What the automaton read before it stopped, and at least one character.
    Prefix,
}

/// The state that accepts nothing and leads nowhere.
pub const DEAD: usize = 0;

/// A deterministic automaton with several start states.
#[derive(Clone, Copy, Debug)]
pub struct Machine<'t> {
    /// For each entry, the start state after each [`Neighbour`].
    pub starts: Cells<'t>,
    /// For each state, the next state on each class.
    pub transitions: Cells<'t>,
    /// For each state: 0, an odd `2 * rule + 1`, or an even `2 * offset + 2` into `candidates`.
    pub accepts: Cells<'t>,
    /// Lists, best first, of rules that accept under a condition: a count, then for each the rule
    /// and the set of [`Neighbour`]s that may follow. The empty set marks a nested rule's opener.
    pub candidates: Cells<'t>,
}

/// What a state accepts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Accept {
    /// Nothing.
    No,
    /// This rule, whatever follows.
    Rule(RuleId),
    /// Perhaps one of the list at this offset in [`Machine::candidates`].
    Candidates(usize),
}

impl Machine<'_> {
    /// The start state of `entry` after `before`.
    #[inline]
    pub fn start(&self, entry: usize, before: Neighbour) -> usize {
        self.starts.get(entry * Neighbour::ALL.len() + before as usize)
    }

    /// What `state` accepts.
    #[inline(always)]
    pub fn accept(&self, state: usize) -> Accept {
        match self.accepts.get(state) {
            0 => Accept::No,
            code if code & 1 == 1 => Accept::Rule(RuleId::new(code >> 1)),
            code => Accept::Candidates((code >> 1) - 1),
        }
    }

    /// The rules of a list of candidates, each with the set of neighbours that may follow it.
    #[inline]
    pub fn candidates(&self, offset: usize) -> impl Iterator<Item = (RuleId, usize)> {
        let cells = self.candidates;
        (0..cells.get(offset)).map(move |index| {
            let at = offset + 1 + 2 * index;
            (RuleId::new(cells.get(at)), cells.get(at + 1))
        })
    }
}

/// A column of [`Tables::rules`]. An optional index is stored plus one, with 0 for none.
#[derive(Clone, Copy, Debug)]
pub enum Field {
    /// The rule's place in the order that breaks ties; 0 is best.
    Rank,
    /// Its [`Traits`].
    Traits,
    /// Its [`ModeChange`], encoded.
    ModeChange,
    /// Optional: the entry of [`Tables::contexts`] that must match after it.
    FollowedBy,
    /// Optional: the entry that must not.
    NotFollowedBy,
    /// Optional: the entry for the lexeme's own pattern. The next entry is its trailing context.
    Trailing,
    /// Optional: its entry in [`Tables::delimiters`].
    Nested,
    /// Optional: its first entry in [`Tables::keywords`].
    Keywords,
}

impl Field {
    /// How many columns there are.
    pub const COUNT: usize = Self::Keywords as usize + 1;
}

/// Several small facts of a rule. They share a column, since stored scanners fix the number of columns.
#[derive(Clone, Copy, Debug)]
pub struct Traits(pub usize);

impl Traits {
    /// The bits of its [`Role`](crate::Role) in indentation.
    pub const ROLE: usize = 7;
    /// Its match becomes the start of the next.
    pub const MORE: usize = 1 << 3;
    /// Its match is an opener, which a closer must follow.
    pub const DELIMITED: usize = 1 << 4;
    /// Where its match is longer than a nested rule's opener, that rule does not open.
    pub const BEATS_NESTED: usize = 1 << 5;
    /// Its match does not count as the previous token.
    pub const KEEPS_PREVIOUS: usize = 1 << 6;
    /// Above this many bits is [`History::previous`](crate::History::previous) after its match.
    pub const PREVIOUS_SHIFT: u32 = 7;

    /// Whether it has `flag`.
    #[inline(always)]
    pub fn has(self, flag: usize) -> bool {
        self.0 & flag != 0
    }

    /// [`History::previous`](crate::History::previous) after its match, if it was `before`.
    #[inline(always)]
    pub fn previous(self, before: u8) -> u8 {
        core::hint::select_unpredictable(self.has(Self::KEEPS_PREVIOUS), before, (self.0 >> Self::PREVIOUS_SHIFT) as u8)
    }
}

/// The rules that indentation emits.
#[derive(Clone, Copy, Debug)]
pub struct Indentation {
    /// Ends a last line that has no line break.
    pub newline: RuleId,
    /// Opens a block.
    pub indent: RuleId,
    /// Closes a block.
    pub dedent: RuleId,
    /// The distance between tab stops.
    pub tab: u16,
}

/// Everything that scanning needs to know of a grammar.
#[derive(Clone, Copy, Debug)]
pub struct Tables<'t> {
    /// The classes that both machines read.
    pub alphabet: Alphabet<'t>,
    /// The automaton of the rules. It has an entry for each mode, and more where the previous token matters.
    pub tokens: Machine<'t>,
    /// The automaton of the contexts, with an entry for each.
    pub contexts: Machine<'t>,
    /// A row of [`Field`]s for each rule.
    pub rules: Cells<'t>,
    /// For each entry, the optional rule for the end of the input. If the grammar has an `otherwise`,
    /// each entry's [`ModeChange`] for that follows.
    pub end_rules: Cells<'t>,
    /// The keyword tables. Those of one host stand together.
    pub keywords: &'t [Keywords<'t>],
    /// The opener and the closer of each nested rule.
    pub delimiters: &'t [(&'t [u8], &'t [u8])],
    /// Present if the grammar tracks indentation.
    pub indentation: Option<Indentation>,
    /// How much text an error covers.
    pub recovery: Recovery,
    /// Whether a leading byte-order mark that no rule matches is skipped.
    pub skips_bom: bool,
    /// Whether any pattern holds `^`, `\b` or another assertion.
    pub has_assertions: bool,
}

impl Tables<'_> {
    /// One field of a rule.
    #[inline(always)]
    pub fn field(&self, rule: RuleId, field: Field) -> usize {
        self.rules.get(rule.index() * Field::COUNT + field as usize)
    }

    /// One optional field of a rule.
    #[inline(always)]
    pub fn optional(&self, rule: RuleId, field: Field) -> Option<usize> {
        self.field(rule, field).checked_sub(1)
    }

    /// The traits of a rule.
    #[inline(always)]
    pub fn traits(&self, rule: RuleId) -> Traits {
        Traits(self.field(rule, Field::Traits))
    }

    /// How many entries [`Self::tokens`] has.
    #[inline(always)]
    pub fn entry_count(&self) -> usize {
        self.tokens.starts.count() / Neighbour::ALL.len()
    }

    /// The change of mode where no rule of `entry` matches.
    #[inline(always)]
    pub fn otherwise(&self, entry: u8) -> Option<ModeChange> {
        let entries = self.entry_count();
        if self.end_rules.count() > entries {
            ModeChange::decode(self.end_rules.get(entries + usize::from(entry)))
        } else {
            None
        }
    }

    /// The rule of `entry` for the end of the input.
    #[inline(always)]
    pub fn end_rule(&self, entry: u8) -> Option<RuleId> {
        self.end_rules.get(usize::from(entry)).checked_sub(1).map(RuleId::new)
    }

    /// Whether anything can happen at the end of the input.
    #[inline]
    pub const fn has_end_rule(&self) -> bool {
        let (Cells::U8(mut bytes) | Cells::U16(mut bytes) | Cells::U32(mut bytes)) = self.end_rules;
        while let [0, rest @ ..] = bytes {
            bytes = rest;
        }
        !bytes.is_empty()
    }

    /// The state of [`Self::tokens`] that follows `state` on `class`.
    #[inline(always)]
    pub fn next(&self, state: usize, class: usize) -> usize {
        self.tokens.transitions.get(state * self.alphabet.class_count() + class)
    }

    /// Whether any symbol leads on from `state`.
    pub(crate) fn can_go_on(&self, state: usize) -> bool {
        (0..self.alphabet.class_count()).any(|class| self.next(state, class) != DEAD)
    }

    /// The state in which a token at `at` starts.
    #[inline(always)]
    pub fn start(&self, input: &[u8], at: usize, mode: u8) -> usize {
        self.tokens.start(usize::from(mode), self.before(input, at))
    }

    /// What an assertion at `at` sees behind it. A skipped byte-order mark is not text.
    #[inline(always)]
    pub fn before(&self, input: &[u8], at: usize) -> Neighbour {
        if !self.has_assertions || (at == BOM.len() && self.ignores_bom(input)) {
            Neighbour::Edge
        } else {
            self.alphabet.before(input, at)
        }
    }

    #[cold]
    #[inline(never)]
    fn ignores_bom(&self, input: &[u8]) -> bool {
        self.skips_bom && input.starts_with(BOM) && Attempt::run(self, input, 0, 0, None).rule.is_none()
    }

    /// Whether `rule` beats `other` on a lexeme that both match.
    pub fn outranks(&self, rule: RuleId, other: RuleId) -> bool {
        self.field(rule, Field::Rank) < self.field(other, Field::Rank)
    }

    /// The keyword that `host` matched at `start..end`, or else `host`.
    #[inline]
    pub fn keyword_or(&self, host: RuleId, input: &[u8], start: usize, end: usize) -> RuleId {
        let Some(first) = self.optional(host, Field::Keywords) else {
            return host;
        };
        let tables = self.keywords[first..].iter().take_while(|table| table.host == host);
        tables.map(|table| table.find(input, start, end)).find(|&rule| rule != host).unwrap_or(host)
    }
}
