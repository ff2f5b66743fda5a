//! What a compiled lexer makes of a match, which a `Spec` does not say: fields and callbacks.
//!
//! A new kind of callback is a variant of [`Effect`] or [`Verdict`]. It is drawn in `generate/actions.rs`, written as
//! Rust in `print/action.rs`, and given its meaning in `oracle/action.rs`.

use lexgen_core::{Scanner, Spec};

/// A grammar as the macros take it.
#[derive(Clone, Debug)]
pub struct Definition {
    /// The rules.
    pub spec: Spec,
    /// One for each rule.
    pub actions: Vec<Action>,
}

impl Definition {
    /// `spec` with no callbacks, and no fields but its captures.
    pub fn plain(spec: &Spec) -> Self {
        Self { spec: spec.clone(), actions: vec![Action::default(); spec.rules.len()] }
    }

    /// The run-time scanner of the rules, which must compile. It has no actions.
    pub fn scanner(&self) -> Scanner {
        Scanner::new(&self.spec).expect("the grammar compiles")
    }
}

/// What one rule makes of its match.
#[derive(Clone, Debug, Default)]
pub struct Action {
    /// Rules that share a name have fields of one type. A skip, or a rule with captures, has none.
    pub field: Option<Field>,
    /// If there is one, it gives the field's value.
    pub callback: Option<Callback>,
}

/// The one field of a variant. A `String` makes the token large, and neither `Copy` nor free to drop.
#[derive(Clone, Copy, Debug)]
pub enum Field {
    /// The lexeme, as `&str` or `&[u8]`.
    Lexeme,
    /// The lexeme as a `String`, in a grammar over text.
    OwnedLexeme,
    /// This `u32`.
    Constant(u32),
    /// This number as a `String`.
    OwnedConstant(u32),
}

/// A closure that has some effects on the lexer, in order, and then returns.
#[derive(Clone, Debug)]
pub struct Callback {
    /// What it does.
    pub effects: Vec<Effect>,
    /// What it returns.
    pub verdict: Verdict,
}

/// What a callback does to the lexer.
#[derive(Clone, Copy, Debug)]
pub enum Effect {
    /// Makes the token longer by [`bump_length`].
    Bump {
        /// How many characters it takes at most.
        most: usize,
        /// The ASCII byte before which it stops.
        until: Option<u8>,
    },
}

/// What a callback returns.
#[derive(Clone, Copy, Debug)]
pub enum Verdict {
    /// The token. For a skip, `()`.
    Emit,
    /// `Skip`.
    Skip,
    /// A `Filter`, which skips if the lexeme [`is_unlucky`].
    SkipUnlucky,
    /// An `Option` or a `bool`, which rejects if the lexeme [`is_unlucky`].
    RejectUnlucky,
}

/// The bytes in the first `most` characters of `rest`, or in those before `until`. Without `utf8` a byte is a character.
pub fn bump_length(rest: &[u8], utf8: bool, most: usize, until: Option<u8>) -> usize {
    let starts = (0..rest.len()).filter(|&at| !utf8 || rest[at] & 0xC0 != 0x80);
    starts.enumerate().find(|&(taken, at)| taken == most || Some(rest[at]) == until).map_or(rest.len(), |(_, at)| at)
}

/// True of about one lexeme in three.
pub fn is_unlucky(lexeme: &[u8]) -> bool {
    lexeme.iter().map(|&byte| usize::from(byte)).sum::<usize>().is_multiple_of(3)
}
