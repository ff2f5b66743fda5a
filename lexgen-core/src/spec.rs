//! A grammar as every front end hands it over.

use crate::Recovery;

/// The name of the mode in which scanning starts.
pub const DEFAULT_MODE: &str = "Default";

/// In a list of modes, stands for all of them.
pub const EVERY_MODE: &str = "..";

/// A list of rules and the options that apply to all of them.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Spec {
    /// The rules. Other things being equal, the first listed wins.
    pub rules: Vec<Rule>,
    /// Patterns that others refer to as `(?&name)`.
    pub subpatterns: Vec<Subpattern>,
    /// The modes besides [`DEFAULT_MODE`].
    pub modes: Vec<String>,
    /// Whether the input is text (the default) or any bytes.
    pub utf8: bool,
    /// How much text an error covers.
    pub recovery: Recovery,
    /// The limit on DFA states, in place of the default.
    pub max_states: Option<usize>,
    /// Whether rules that can never win, and modes that no rule enters, are permitted.
    pub allow_unreachable: bool,
    /// Whose conventions hold.
    pub dialect: Dialect,
    /// Tokens for the layout of lines.
    pub indentation: Option<Indentation>,
    /// The tokens that [`Rule::after`] and [`Rule::not_after`] pass over, as they do skips.
    pub trivia: Vec<String>,
    /// The changes of mode where no rule matches.
    pub otherwise: Vec<Otherwise>,
    /// How many modes can be pushed and not yet popped: 64 at first, and at most 1,024.
    pub mode_depth: usize,
    /// The tokens that need no rule, since a callback may give them.
    #[doc(hidden)]
    pub tokens_of_callbacks: Vec<String>,
    /// The modes that a callback may enter.
    #[doc(hidden)]
    pub modes_of_callbacks: Vec<String>,
}

impl Spec {
    /// A grammar of `rules`, over text, with the default options.
    pub fn new(rules: impl IntoIterator<Item = Rule>) -> Self {
        Self {
            rules: rules.into_iter().collect(),
            subpatterns: Vec::new(),
            modes: Vec::new(),
            utf8: true,
            recovery: Recovery::Char,
            max_states: None,
            allow_unreachable: false,
            dialect: Dialect::Lexgen,
            indentation: None,
            trivia: Vec::new(),
            otherwise: Vec::new(),
            mode_depth: lexgen_engine::MAX_MODE_DEPTH,
            tokens_of_callbacks: Vec::new(),
            modes_of_callbacks: Vec::new(),
        }
    }

    /// Whether a scanner must keep the previous token, or text for `more`.
    #[doc(hidden)]
    pub fn needs_history(&self) -> bool {
        self.rules.iter().any(|rule| rule.more || rule.asks_previous())
    }

    /// The name of every mode, the default one first.
    pub fn mode_names(&self) -> impl Iterator<Item = &str> {
        std::iter::once(DEFAULT_MODE).chain(self.modes.iter().map(String::as_str))
    }
}

/// The conventions in which lexer generators differ.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Dialect {
    /// On a tie the higher priority wins, then a literal, then the first listed.
    Lexgen,
    /// The first listed wins, an empty match is ignored, and a byte-order mark is input.
    Lex,
    /// Priorities are computed, a tie is an error, lazy repeats are greedy, and a byte-order mark is input.
    Logos,
}

/// A pattern, and what to do with its matches.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Rule {
    /// The name of the token. Several rules may share one.
    pub name: String,
    /// What it matches.
    pub pattern: Pattern,
    /// Whether its matches are dropped.
    pub skip: bool,
    /// The higher wins among matches of equal length. The default is 0.
    pub priority: Option<i64>,
    /// Whether letters match in either case, in the rule's other patterns too.
    pub ignore_case: bool,
    /// Whether the ASCII letters of a regex match in either case, as older versions of logos offer.
    #[doc(hidden)]
    pub ignore_ascii_case: bool,
    /// What must come next.
    pub followed_by: Option<Regex>,
    /// What must not come next.
    pub not_followed_by: Option<Regex>,
    /// Lex's `r/s`: it must come next, and counts toward the length of the match. After the empty
    /// literal, in a rule that changes the mode, it is all of the match: Lex's `yyless(0)`.
    pub trailing: Option<Regex>,
    /// Lexemes to leave out.
    pub except: Option<Regex>,
    /// What the lexeme must also match.
    pub and: Option<Regex>,
    /// It applies only if the previous token has one of these names. None means any token, or no token.
    pub after: Vec<String>,
    /// It does not apply if the previous token has one of these names.
    pub not_after: Vec<String>,
    /// Whether a match makes no token, and becomes the start of the next one.
    pub more: bool,
    /// How much of a match is its lexeme: Lex's `yyless`. The rest is scanned again. The automata do
    /// not know of it, and in Rust it is a callback.
    #[doc(hidden)]
    pub keep: Keep,
    /// Whether a match is an error of the kind `Rejected`, after its change of mode. In Rust it is a callback.
    #[doc(hidden)]
    pub rejects: bool,
    /// With this, the pattern is an opener, and the token runs on to the first closer after it. In the
    /// closer, `${group}` is what that group of the opener took, and `$$` is `$`.
    pub closer: Option<Vec<u8>>,
    /// The modes in which it applies, or [`EVERY_MODE`]. None means the default mode.
    pub modes: Vec<String>,
    /// What a match does to the mode.
    pub mode_change: Option<ModeChange>,
    /// The named groups to capture.
    pub captures: Vec<String>,
    /// Whether it is permitted never to win.
    pub allow_unreachable: bool,
}

impl Rule {
    /// A rule with no options.
    pub fn new(name: impl Into<String>, pattern: Pattern) -> Self {
        Self {
            name: name.into(),
            pattern,
            skip: false,
            priority: None,
            ignore_case: false,
            ignore_ascii_case: false,
            followed_by: None,
            not_followed_by: None,
            trailing: None,
            except: None,
            and: None,
            after: Vec::new(),
            not_after: Vec::new(),
            more: false,
            keep: Keep::All,
            rejects: false,
            closer: None,
            modes: Vec::new(),
            mode_change: None,
            captures: Vec::new(),
            allow_unreachable: false,
        }
    }

    /// A rule for exactly `text`.
    pub fn literal(name: impl Into<String>, text: impl Into<String>) -> Self {
        Self::new(name, Pattern::Literal(text.into()))
    }

    /// A rule for a pattern in the regex crate's syntax.
    pub fn regex(name: impl Into<String>, pattern: impl Into<String>) -> Self {
        Self::new(name, Pattern::Regex(Regex::new(pattern)))
    }

    /// A rule from a match of the regex `opener` to the first [`closer`](Self::closer) after it.
    ///
    /// ```
    /// use lexgen_core::{Rule, Scanner, Spec};
    ///
    /// let scanner = Scanner::new(&Spec::new([Rule::delimited("Long", r"\[(?<level>=*)\[", "]${level}]")])).unwrap();
    /// assert_eq!(scanner.scan("[=[ ]] ]=]").next().unwrap().1, 0..10);
    /// ```
    pub fn delimited(name: impl Into<String>, opener: impl Into<String>, closer: impl Into<Vec<u8>>) -> Self {
        Self { closer: Some(closer.into()), ..Self::regex(name, opener) }
    }

    /// Whether its lexeme is empty, and all of its match is a [trailing context](Self::trailing).
    #[doc(hidden)]
    pub fn takes_nothing(&self) -> bool {
        let is_empty = match &self.pattern {
            Pattern::Regex(regex) => regex.text.is_empty(),
            other => other.literal().is_some_and(<[u8]>::is_empty),
        };
        is_empty && self.trailing.is_some() && self.mode_change.is_some()
    }

    /// Whether it has `after` or `not_after`.
    #[doc(hidden)]
    pub fn asks_previous(&self) -> bool {
        !self.after.is_empty() || !self.not_after.is_empty()
    }

    /// The same rule, with its matches dropped.
    #[must_use]
    pub fn skip(self) -> Self {
        Self { skip: true, ..self }
    }
}

/// How many bytes of a match, with what `more` has kept before it, are its lexeme.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Keep {
    #[default]
    All,
    First(usize),
    AllBut(usize),
}

impl Keep {
    /// The length of the lexeme in a match of `length`. A count that does not fit keeps all.
    pub fn of(self, length: usize) -> usize {
        match self {
            Self::First(count) if (1..length).contains(&count) => count,
            Self::AllBut(count) if count < length => length - count,
            _ => length,
        }
    }
}

/// What a rule matches.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Pattern {
    /// Exactly this text.
    Literal(String),
    /// Exactly these bytes. Only ASCII letters have a case.
    Bytes(Vec<u8>),
    /// A regular expression.
    Regex(Regex),
    /// From an opener to the closer that balances it.
    Nested {
        /// The opener.
        open: Vec<u8>,
        /// The closer.
        close: Vec<u8>,
    },
    /// An empty token, once, at the end of the input.
    EndOfInput,
    /// No text: a token that only [`Indentation`] emits.
    Layout,
    /// The states of a [`ByteGraph`](crate::pattern::ByteGraph), which here may have cycles.
    #[doc(hidden)]
    Automaton(Vec<Vec<(crate::pattern::SymbolSet, usize)>>),
}

impl Pattern {
    /// The bytes of a literal.
    pub fn literal(&self) -> Option<&[u8]> {
        match self {
            Self::Literal(text) => Some(text.as_bytes()),
            Self::Bytes(bytes) => Some(bytes),
            _ => None,
        }
    }
}

/// A regular expression in the regex crate's syntax, with `(?&name)` for a subpattern.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Regex {
    /// The expression.
    pub text: String,
    /// Whether it starts with Unicode on.
    pub unicode: bool,
}

impl Regex {
    /// An expression with Unicode on.
    pub fn new(text: impl Into<String>) -> Self {
        Self { text: text.into(), unicode: true }
    }

    /// An expression with Unicode off, in which a byte above ASCII stands for itself.
    pub fn bytes(source: &[u8]) -> Self {
        let mut text = String::new();
        let mut escaped = false;
        for &byte in source {
            match byte {
                ..0x80 => text.push(char::from(byte)),
                _ => text.push_str(&format!("{}x{byte:02X}", if escaped { "" } else { "\\" })),
            }
            escaped = byte == b'\\' && !escaped;
        }
        Self { text, unicode: false }
    }
}

/// A named pattern.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Subpattern {
    /// The name in `(?&name)`.
    pub name: String,
    /// What it stands for.
    pub regex: Regex,
}

impl Subpattern {
    /// Names `regex`.
    pub fn new(name: impl Into<String>, regex: Regex) -> Self {
        Self { name: name.into(), regex }
    }
}

/// What a match does to the mode.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ModeChange {
    /// Saves the current mode and enters this one.
    Push(String),
    /// Returns to the last saved mode.
    Pop,
    /// Replaces the current mode.
    Switch(String),
    /// These in order, or none of them if the stack cannot make all. They may leave one mode pushed.
    Several(Vec<ModeChange>),
}

impl ModeChange {
    /// Its single changes, in order.
    #[doc(hidden)]
    pub fn steps(&self) -> Vec<&Self> {
        if let Self::Several(changes) = self { changes.iter().flat_map(Self::steps).collect() } else { vec![self] }
    }
}

/// Where no rule of a mode matches, the mode changes, and the same text is tried again.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Otherwise {
    /// As [`Rule::modes`].
    pub modes: Vec<String>,
    /// The change.
    pub change: ModeChange,
}

impl Otherwise {
    /// Makes `change` in each of `modes`.
    pub fn new(modes: impl IntoIterator<Item = impl Into<String>>, change: ModeChange) -> Self {
        Self { modes: modes.into_iter().map(Into::into).collect(), change }
    }
}

/// Which tokens, by name, play a part in indentation.
///
/// `newline` needs a rule that matches a line break. `indent` and `dedent` each need one rule
/// with [`Pattern::Layout`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Indentation {
    /// Ends a line that holds a token.
    pub newline: String,
    /// Opens a block.
    pub indent: String,
    /// Closes a block.
    pub dedent: String,
    /// Opening brackets, within which lines are joined.
    pub open: Vec<String>,
    /// Closing brackets.
    pub close: Vec<String>,
    /// Tokens, such as comments, that leave a line blank.
    pub trivia: Vec<String>,
    /// The distance between tab stops. The default is 8.
    pub tab: u16,
}

impl Indentation {
    /// Indentation with no brackets and no trivia.
    pub fn new(newline: impl Into<String>, indent: impl Into<String>, dedent: impl Into<String>) -> Self {
        let (newline, indent, dedent) = (newline.into(), indent.into(), dedent.into());
        Self { newline, indent, dedent, open: Vec::new(), close: Vec::new(), trivia: Vec::new(), tab: 8 }
    }
}
