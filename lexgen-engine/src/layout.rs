//! Indentation: newline, indent and dedent tokens from the layout of lines.

use crate::{ErrorKind, Field, Indentation, Match, Outcome, RuleId, Tables};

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

const ROLES: [Role; 5] = [Role::Text, Role::Trivia, Role::Newline, Role::Open, Role::Close];

/// Where a scanner keeps its open blocks. `()` serves grammars without indentation.
pub trait Layout: Clone + Default + PartialEq {
    /// Whether [`Self::filter`] must see the next skip, to measure a margin.
    fn needs_skips(&self) -> bool;
    /// Whether the line holds a token, so that no token is owed before the next.
    fn is_mid_line(&self) -> bool;
    /// What [`Self::filter`] does in mid-line with a token that is no line break.
    fn pass(&mut self, tables: &Tables<'_>, rule: RuleId);
    /// Gives `found` back, blanks it, or gives an empty token that comes before it.
    /// In the last case the caller finds it again next time.
    fn filter(&mut self, tables: &Tables<'_>, input: &[u8], found: Match) -> Match;
}

impl Layout for () {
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
    #[inline(always)]
    fn filter(&mut self, _: &Tables<'_>, _: &[u8], found: Match) -> Match {
        found
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Line {
    /// Only spaces and tabs so far.
    Margin,
    /// The margin has ended, but there has been only trivia.
    Blank,
    /// The line holds a token.
    Text,
}

/// The open blocks and brackets, and the state of the current line.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Indents {
    line: Line,
    margin: u16,
    depth: u8,
    brackets: usize,
    // The margin of each open block, after that of the file. Zero past `depth`.
    levels: [u16; MAX_INDENT_DEPTH + 1],
}

impl Default for Indents {
    #[inline]
    fn default() -> Self {
        Self { line: Line::Margin, margin: 0, depth: 0, brackets: 0, levels: [0; MAX_INDENT_DEPTH + 1] }
    }
}

impl Layout for Indents {
    #[inline(always)]
    fn needs_skips(&self) -> bool {
        self.line == Line::Margin
    }

    #[inline(always)]
    fn is_mid_line(&self) -> bool {
        self.line == Line::Text
    }

    #[inline(always)]
    fn pass(&mut self, tables: &Tables<'_>, rule: RuleId) {
        let role = tables.field(rule, Field::Role);
        let (opens, closes) = (role == Role::Open as usize, role == Role::Close as usize);
        self.brackets = (self.brackets + usize::from(opens)).saturating_sub(usize::from(closes));
    }

    #[inline(always)]
    fn filter(&mut self, tables: &Tables<'_>, input: &[u8], found: Match) -> Match {
        let Some(rules) = &tables.indentation else {
            return found;
        };
        let before = |outcome| Match { outcome, end: found.start, ..found };
        let role = match found.outcome {
            Outcome::Rule(rule) => ROLES[tables.field(rule, Field::Role)],
            Outcome::Error(_) => Role::Text,
            Outcome::Blank | Outcome::NeedMore => return found,
            Outcome::End => return before(self.finish(rules)),
        };
        match role {
            Role::Trivia if self.line == Line::Margin => self.measure(&input[found.start..found.end], rules.tab),
            Role::Trivia => {}
            Role::Newline if self.brackets > 0 => return Match { outcome: Outcome::Blank, ..found },
            Role::Newline => {
                self.margin = 0;
                if core::mem::replace(&mut self.line, Line::Margin) != Line::Text {
                    return Match { outcome: Outcome::Blank, ..found };
                }
            }
            Role::Text | Role::Open | Role::Close => {
                if self.line != Line::Text
                    && let Some(outcome) = self.begin_line(rules)
                {
                    return before(outcome);
                }
                if let Outcome::Rule(rule) = found.outcome {
                    self.pass(tables, rule);
                }
            }
        }
        found
    }
}

impl Indents {
    fn measure(&mut self, text: &[u8], tab: u16) {
        for byte in text {
            self.margin = match byte {
                b' ' => self.margin.saturating_add(1),
                b'\t' => (self.margin - self.margin % tab).saturating_add(tab),
                b'\x0C' => 0,
                _ => {
                    self.line = Line::Blank;
                    return;
                }
            };
        }
    }

    /// The next token that is owed before the line's first.
    fn begin_line(&mut self, rules: &Indentation) -> Option<Outcome> {
        let depth = usize::from(self.depth);
        let level = self.levels[depth];
        if self.margin < level && self.margin <= self.levels[depth - 1] {
            return Some(self.dedent(rules));
        }
        self.line = Line::Text;
        if self.margin == level {
            None
        } else if self.margin < level {
            // The block goes on at the new margin, so indents and dedents stay balanced.
            self.levels[depth] = self.margin;
            Some(Outcome::Error(ErrorKind::InconsistentDedent))
        } else if depth == MAX_INDENT_DEPTH || self.margin == u16::MAX {
            Some(Outcome::Error(ErrorKind::IndentOverflow))
        } else {
            self.depth += 1;
            self.levels[depth + 1] = self.margin;
            Some(Outcome::Rule(rules.indent))
        }
    }

    fn dedent(&mut self, rules: &Indentation) -> Outcome {
        self.levels[usize::from(self.depth)] = 0;
        self.depth -= 1;
        Outcome::Rule(rules.dedent)
    }

    /// The next token that is owed at the end of the input.
    fn finish(&mut self, rules: &Indentation) -> Outcome {
        if core::mem::replace(&mut self.line, Line::Blank) == Line::Text {
            Outcome::Rule(rules.newline)
        } else if self.depth > 0 {
            self.dedent(rules)
        } else {
            Outcome::End
        }
    }
}
