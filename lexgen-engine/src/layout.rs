//! Indentation: newline, indent and dedent tokens from the layout of lines.

use crate::{ErrorKind, Indentation, Match, Outcome, RuleId, Tables, Traits};

/// How many indented blocks can be open at once.
pub const MAX_INDENT_DEPTH: usize = 100;

/// What a rule means for indentation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// An ordinary token.
    Text,
    /// A skip, or a token such as a comment that leaves its line blank.
    Trivia,
    /// A line break.
    Newline,
    /// An opening bracket.
    Open,
    /// A closing bracket.
    Close,
}

impl Role {
    /// That of the matches of `rule`, unless a callback makes something else of one.
    #[inline(always)]
    pub fn of(tables: &Tables<'_>, rule: RuleId) -> Self {
        [Self::Text, Self::Trivia, Self::Newline, Self::Open, Self::Close][tables.traits(rule).0 & Traits::ROLE]
    }

    /// That of such a match if it ends as an error: no error is a bracket.
    #[inline(always)]
    pub fn as_error(self) -> Self {
        if matches!(self, Self::Open | Self::Close) { Self::Text } else { self }
    }
}

/// Where a scanner keeps its open blocks. `()` serves grammars without indentation.
pub trait Layout: Clone + Default + PartialEq {
    /// Whether it is [`Indents`].
    const ACTIVE: bool;
    /// Room for an `X` in a grammar with indentation, and none in any other.
    type With<X>: Slot<X>;
    /// The opposite.
    type Without<X>: Slot<X>;

    /// The open blocks.
    fn indents(&mut self) -> Option<&mut Indents>;
    /// Whether [`Indents::filter`] must see the next skip, to measure a margin.
    fn needs_skips(&self) -> bool;
    /// Whether the line holds a token, so that no token is owed before the next.
    fn is_mid_line(&self) -> bool;
    /// What [`Indents::filter`] does in mid-line with a token that is no line break.
    fn pass(&mut self, tables: &Tables<'_>, rule: RuleId);
}

/// An `Option`, or `()`, which stays empty.
pub trait Slot<X>: Default {
    /// What it holds.
    fn get(&self) -> Option<&X>;
    /// Puts `value` in, and gives what it held.
    fn swap(&mut self, value: Option<X>) -> Option<X>;
}

impl<X> Slot<X> for Option<X> {
    #[inline(always)]
    fn get(&self) -> Option<&X> {
        self.as_ref()
    }
    #[inline(always)]
    fn swap(&mut self, value: Self) -> Self {
        core::mem::replace(self, value)
    }
}

impl<X> Slot<X> for () {
    #[inline(always)]
    fn get(&self) -> Option<&X> {
        None
    }
    #[inline(always)]
    fn swap(&mut self, _: Option<X>) -> Option<X> {
        None
    }
}

impl Layout for () {
    const ACTIVE: bool = false;
    type With<X> = ();
    type Without<X> = Option<X>;

    #[inline(always)]
    fn indents(&mut self) -> Option<&mut Indents> {
        None
    }
    #[inline(always)]
    fn needs_skips(&self) -> bool {
        false
    }
    #[inline(always)]
    fn is_mid_line(&self) -> bool {
        true
    }
    #[inline(always)]
    fn pass(&mut self, _: &Tables<'_>, _: RuleId) {}
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
enum Phase {
    /// Only spaces and tabs so far.
    #[default]
    Margin,
    /// The margin has ended, but there has been only trivia.
    Blank,
    /// The line's first token is known to come next, after the rest of its dedents.
    Dedents,
    /// The line holds a token.
    Text,
}

/// The state of the current line: all that a match changes, unless tokens are owed before it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Line {
    phase: Phase,
    margin: u16,
    brackets: usize,
}

/// The open blocks, and the current line.
#[derive(Clone, Debug, Eq)]
pub struct Indents {
    /// It may be put back, to filter the same match in another role.
    pub line: Line,
    depth: u8,
    // The margin of each open block, after that of the file. Zero past `depth`.
    levels: [u16; MAX_INDENT_DEPTH + 1],
}

// A relexer compares them at each line and bracket, and blocks are seldom deep.
impl PartialEq for Indents {
    #[inline(always)]
    fn eq(&self, other: &Self) -> bool {
        self.line == other.line
            && self.depth == other.depth
            && self.levels.first_chunk::<8>() == other.levels.first_chunk()
            && (self.depth < 8 || self.levels == other.levels)
    }
}

impl Default for Indents {
    #[inline]
    fn default() -> Self {
        Self { line: Line::default(), depth: 0, levels: [0; MAX_INDENT_DEPTH + 1] }
    }
}

impl Layout for Indents {
    const ACTIVE: bool = true;
    type With<X> = Option<X>;
    type Without<X> = ();

    #[inline(always)]
    fn indents(&mut self) -> Option<&mut Indents> {
        Some(self)
    }

    #[inline(always)]
    fn needs_skips(&self) -> bool {
        self.line.phase == Phase::Margin
    }

    #[inline(always)]
    fn is_mid_line(&self) -> bool {
        self.line.phase == Phase::Text
    }

    #[inline(always)]
    fn pass(&mut self, tables: &Tables<'_>, rule: RuleId) {
        let role = tables.traits(rule).0 & Traits::ROLE;
        self.line.count_bracket(role == Role::Open as usize, role == Role::Close as usize);
    }
}

impl Line {
    #[inline(always)]
    fn count_bracket(&mut self, opens: bool, closes: bool) {
        self.brackets = (self.brackets + usize::from(opens)).saturating_sub(usize::from(closes));
    }

    fn measure(&mut self, mut text: &[u8], tab: u16) {
        while let [byte, rest @ ..] = text {
            text = rest;
            match byte {
                b' ' => self.margin = self.margin.saturating_add(1),
                b'\t' => self.margin = (self.margin - self.margin % tab).saturating_add(tab),
                b'\x0C' => self.margin = 0,
                // As in Python, a line that is joined at the very left takes the margin of the next.
                b'\\' if self.margin == 0 && after_line_break(rest).map(|next| text = next).is_some() => {}
                _ => {
                    self.phase = Phase::Blank;
                    return;
                }
            }
        }
    }
}

/// What follows the line break that `text` starts with, blanks apart.
fn after_line_break(text: &[u8]) -> Option<&[u8]> {
    match &text[text.iter().take_while(|byte| b" \t".contains(byte)).count()..] {
        [b'\r', b'\n', rest @ ..] | [b'\r' | b'\n', rest @ ..] => Some(rest),
        _ => None,
    }
}

impl Indents {
    /// Gives `found` back, blanks it, or gives an empty token that is owed before it.
    /// In the last case the caller finds it again next time.
    #[inline(always)]
    pub fn filter(&mut self, rules: &Indentation, role: Role, input: &[u8], found: Match) -> Match {
        let line = &mut self.line;
        match role {
            Role::Trivia if line.phase == Phase::Margin => line.measure(&input[found.start..found.end], rules.tab),
            Role::Trivia => {}
            Role::Newline if line.brackets > 0 => return Match { outcome: Outcome::Blank, ..found },
            Role::Newline => {
                if core::mem::take(line).phase != Phase::Text {
                    return Match { outcome: Outcome::Blank, ..found };
                }
            }
            Role::Text | Role::Open | Role::Close => {
                if line.phase != Phase::Text
                    && let Some(outcome) = self.begin_line(rules)
                {
                    return Match { outcome, end: found.start, ..found };
                }
                self.line.count_bracket(role == Role::Open, role == Role::Close);
            }
        }
        found
    }

    /// Whether tokens are owed if the next match is the line's first token, which is not yet known.
    #[inline]
    pub fn may_owe(&self) -> bool {
        matches!(self.line.phase, Phase::Margin | Phase::Blank)
            && self.line.margin != self.levels[usize::from(self.depth)]
    }

    /// Whether the line's first token is known to come next, and its dedents may not all have come.
    #[inline]
    pub fn owes_dedents(&self) -> bool {
        self.line.phase == Phase::Dedents
    }

    /// Lets the next match through with nothing owed, until [`Self::line`] is put back.
    #[inline]
    pub fn put_off_debts(&mut self) {
        self.line.phase = Phase::Text;
    }

    /// The next token that is owed before the line's first.
    fn begin_line(&mut self, rules: &Indentation) -> Option<Outcome> {
        let depth = usize::from(self.depth);
        let (level, margin) = (self.levels[depth], self.line.margin);
        debug_assert!(self.levels[..=depth].is_sorted_by(|outer, inner| outer < inner) && self.levels[0] == 0);
        if margin < level && margin <= self.levels[depth - 1] {
            self.line.phase = Phase::Dedents;
            return Some(self.dedent(rules));
        }
        self.line.phase = Phase::Text;
        if margin == level {
            None
        } else if margin < level {
            // The block goes on at the new margin, so indents and dedents stay balanced.
            self.levels[depth] = margin;
            Some(Outcome::Error(ErrorKind::InconsistentDedent))
        } else if depth == MAX_INDENT_DEPTH || margin == u16::MAX {
            Some(Outcome::Error(ErrorKind::IndentOverflow))
        } else {
            self.depth += 1;
            self.levels[depth + 1] = margin;
            Some(Outcome::Rule(rules.indent))
        }
    }

    fn dedent(&mut self, rules: &Indentation) -> Outcome {
        self.levels[usize::from(self.depth)] = 0;
        self.depth -= 1;
        Outcome::Rule(rules.dedent)
    }

    /// The next token that is owed at the end of the input.
    pub(crate) fn finish(&mut self, rules: &Indentation) -> Option<Outcome> {
        match core::mem::replace(&mut self.line.phase, Phase::Blank) {
            Phase::Text => Some(Outcome::Rule(rules.newline)),
            _ => (self.depth > 0).then(|| self.dedent(rules)),
        }
    }
}
