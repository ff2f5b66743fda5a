//! What is wrong with a grammar, where, and what to do.

use std::fmt;
use std::ops::Range;

use crate::RuleId;

/// One fault of a grammar. Its `Display` gives the whole message.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Diagnostic {
    /// Whether the grammar can still be used.
    pub severity: Severity,
    /// The kind of fault, with its evidence.
    pub problem: Problem,
    /// The part of the grammar to blame.
    pub place: Place,
    /// What is wrong, in a line.
    pub message: String,
    /// The faulty part of a pattern.
    pub excerpt: Option<Excerpt>,
    /// Why.
    pub note: Option<String>,
    /// What to do.
    pub help: Option<String>,
}

/// Whether a grammar can still be used.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Severity {
    /// It cannot.
    Error,
    /// It can, but may not mean what its author thinks.
    Warning,
}

/// A kind of fault.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Problem {
    /// A pattern does not parse, or uses what an automaton cannot do.
    Syntax,
    /// A pattern can match invalid UTF-8, and the input is text.
    InvalidUtf8,
    /// `(?&name)` names no subpattern.
    UnknownSubpattern,
    /// Two subpatterns share a name.
    DuplicateSubpattern,
    /// A subpattern refers to itself.
    RecursiveSubpattern,
    /// A rule matches the empty string.
    MatchesEmpty,
    /// A rule matches no string.
    MatchesNothing,
    /// Other rules beat a rule on everything that it matches.
    #[non_exhaustive]
    Unreachable {
        /// The rules that together do so.
        shadowed_by: Vec<RuleId>,
        /// A shortest string that the rule matches.
        example: Vec<u8>,
    },
    /// Two rules have the same literal.
    #[non_exhaustive]
    DuplicateLiteral {
        /// The one that wins.
        winner: RuleId,
    },
    /// In logos's dialect, two rules of one priority match the same text.
    #[non_exhaustive]
    Tie {
        /// The other rule.
        rival: RuleId,
        /// A shortest such text.
        example: Vec<u8>,
    },
    /// A pattern is nested too deeply, or its NFA is too large.
    TooLarge,
    /// The DFA is too large.
    TooManyStates,
    /// A mode is not declared.
    UnknownMode,
    /// No rule enters a mode.
    UnreachableMode,
    /// A named group to capture is not in the pattern.
    UnknownGroup,
    /// An option has a value that makes no sense, or does not go with another.
    InvalidOption,
    /// A lazy repeat is read as greedy.
    LazyIsGreedy,
    /// A skip takes a line break that indentation must see.
    HiddenLineBreak,
    /// An option names a token that nothing gives.
    UnknownToken,
    /// Rules that take no text can change the mode for ever.
    NoProgress,
}

/// A part of a grammar.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Place {
    /// An index into [`Spec::subpatterns`](crate::Spec::subpatterns).
    Subpattern(usize),
    /// An index into [`Spec::modes`](crate::Spec::modes).
    Mode(usize),
    /// The options of indentation.
    Indentation,
    /// The size of the stack of modes.
    ModeDepth,
    /// An index into [`Spec::otherwise`](crate::Spec::otherwise).
    Otherwise(usize),
    /// An index into [`Spec::trivia`](crate::Spec::trivia).
    Trivia(usize),
    /// A part of a rule.
    Rule(RuleId, Part),
}

/// A part of a rule, named as in [`Rule`](crate::Rule).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each is a field of `Rule`")]
pub enum Part {
    Pattern,
    FollowedBy,
    NotFollowedBy,
    Trailing,
    Except,
    And,
    /// An index into its modes.
    Mode(usize),
    ModeChange,
    /// An index into its captures.
    Capture(usize),
    /// An index into that list.
    After(usize),
    /// An index into that list.
    NotAfter(usize),
    More,
    Closer,
}

/// A pattern and a part of it. Its `Display` gives the line, and carets under the part.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Excerpt {
    /// The pattern.
    pub pattern: String,
    /// The part, in bytes.
    pub span: Range<usize>,
}

impl Diagnostic {
    pub(crate) fn error(problem: Problem, place: Place, message: impl Into<String>) -> Self {
        Self {
            severity: Severity::Error,
            problem,
            place,
            message: message.into(),
            excerpt: None,
            note: None,
            help: None,
        }
    }

    pub(crate) fn quoting(self, pattern: &str, span: Range<usize>) -> Self {
        Self { excerpt: Some(Excerpt { pattern: pattern.to_owned(), span }), ..self }
    }

    pub(crate) fn note(self, note: impl Into<String>) -> Self {
        Self { note: Some(note.into()), ..self }
    }

    pub(crate) fn help(self, help: impl Into<String>) -> Self {
        Self { help: Some(help.into()), ..self }
    }

    pub(crate) fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)?;
        if let Some(excerpt) = &self.excerpt {
            excerpt.to_string().lines().try_for_each(|line| write!(f, "\n    {line}"))?;
        }
        for (label, text) in [("note", &self.note), ("help", &self.help)] {
            if let Some(text) = text {
                write!(f, "\n{label}: {text}")?;
            }
        }
        Ok(())
    }
}

impl std::error::Error for Diagnostic {}

impl fmt::Display for Excerpt {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const SHOWN: usize = 40;
        let part = |range| self.pattern.get(range).unwrap_or_default();
        // Only in a verbose pattern is a line break layout, and not a character to show.
        let is_verbose = self.pattern.contains("(?x");
        let ends_line = |c| c == '\n' && is_verbose;
        let before = part(0..self.span.start).rsplit(ends_line).next().unwrap_or_default();
        let after = part(self.span.start..self.pattern.len()).split(ends_line).next().unwrap_or_default();
        let hidden = before.chars().count().saturating_sub(SHOWN);
        let lead = if hidden > 0 { "…" } else { "" }.to_owned() + &visible(before.chars().skip(hidden));
        let marked = visible(part(self.span.clone()).chars().take(after.chars().count().min(SHOWN)));
        let tail = if after.chars().count() > SHOWN { "…" } else { "" };
        writeln!(f, "{lead}{}{tail}", visible(after.chars().take(SHOWN)))?;
        write!(f, "{}{}", " ".repeat(columns(&lead)), "^".repeat(columns(&marked).max(1)))
    }
}

fn visible(text: impl Iterator<Item = char>) -> String {
    text.map(|c| if c.is_control() { c.escape_debug().to_string() } else { c.to_string() }).collect()
}

/// A rough width on a terminal: a table of widths is not worth every user's build time.
fn columns(text: &str) -> usize {
    let width = |c| match c {
        '\u{300}'..='\u{36F}' => 0,
        '\u{2E80}'..='\u{D7A3}' | '\u{FF01}'..='\u{FF60}' | '\u{1F300}'..='\u{3FFFD}' => 2,
        _ => 1,
    };
    text.chars().map(width).sum()
}
