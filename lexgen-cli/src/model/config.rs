//! Where the machine is between two symbols, and what it gives on the way to the next.

use lexgen_core::automata::StateId;
use lexgen_core::{ErrorKind, RuleId};
use lexgen_engine::{Neighbour, Role};

use super::matches::Match;
use super::{Duty, Model, Op};

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Config {
    pub core: Core,
    /// What earlier guesses ask of the rest of the input.
    pub duties: Vec<Duty>,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Core {
    pub mode: u8,
    /// As in the engine's `History`.
    pub previous: u8,
    /// What an assertion sees behind it.
    pub before: Neighbour,
    pub(super) piece: Option<Piece>,
    pub phase: Phase,
}

/// A token, an error or a skip that has begun. With `more` it is several matches.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Piece {
    /// The guess that it will be a token or an error.
    pub is_shown: bool,
    /// How many bytes `more` has kept, up to [`Model::longest`].
    pub kept: usize,
    /// Whether it is a skip with a backslash, which indentation reads together with what follows in that skip.
    pub joins_lines: bool,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Phase {
    /// At the start, where a byte-order mark may be skipped.
    Start,
    /// Before a match, where the mode may still change with no text read.
    Between,
    /// Before a match in this mode.
    Ready,
    /// The stack cannot make a change that reads no text, so the next symbol is this error.
    Refused(ErrorKind),
    /// After that symbol.
    Failed(ErrorKind),
    Match(Match),
    /// After the opener of a delimited rule. The bytes are as much of its closer as has been read.
    Body(RuleId, Vec<u8>),
    /// After a skipped byte-order mark.
    Blank,
    /// In an error that lasts while the automaton reads on from this state.
    Prefix(Option<StateId>),
    /// In an error that lasts until a rule matches.
    Run,
    /// The tokens no longer matter, and only the duties are followed.
    Idle,
}

/// Something that happens between two symbols. Two streams are equal if their marks are.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mark {
    /// A token or an error begins.
    Begin,
    End(Result<RuleId, ErrorKind>),
    /// What indentation is told of a piece; `None` for a byte-order mark.
    Layout(Option<Role>),
    /// Equal to no mark: something happens inside a character, or the machine cannot follow the scanner.
    Stray,
}

#[derive(Clone)]
pub struct Move {
    pub to: Config,
    pub marks: Vec<Mark>,
    pub ops: Vec<Op>,
}

impl Move {
    pub(super) fn stay(config: &Config) -> Self {
        Self { to: config.clone(), marks: Vec::new(), ops: Vec::new() }
    }

    pub(super) fn with_phase(mut self, phase: Phase) -> Self {
        self.to.core.phase = phase;
        self
    }

    pub(super) fn with_duties(mut self, duties: impl IntoIterator<Item = Duty>) -> Self {
        self.to.duties.extend(duties);
        self
    }
}

impl Core {
    /// The automaton's entry for the next match.
    pub fn entry(&self) -> usize {
        usize::from(self.mode) + usize::from(self.previous)
    }

    /// Whether every piece so far has ended.
    pub fn is_at_rest(&self) -> bool {
        self.piece.is_none()
    }

    /// The state of the automaton, within a match.
    pub fn state(&self) -> Option<StateId> {
        if let Phase::Match(found) = &self.phase { found.state } else { None }
    }

    pub fn is_nested(&self) -> bool {
        matches!(&self.phase, Phase::Match(found) if found.nest.is_some())
    }

    /// Forgets all but what duties need.
    pub fn retire(&mut self) {
        *self = Self { mode: 0, previous: 0, before: self.before, piece: None, phase: Phase::Idle };
    }
}

impl Model<'_> {
    pub fn initial(&self) -> Config {
        let phase = if self.skips_bom { Phase::Start } else { Phase::Between };
        let core = Core { mode: self.start.index as u8, previous: 0, before: self.edge(), piece: None, phase };
        Config { core, duties: Vec::new() }
    }
}
