//! What a compiled lexer makes of a match, which a `Spec` does not say: fields, callbacks and the type of errors.
//!
//! A new kind of callback is a variant of an enum here. It is drawn in `generate/actions.rs`, written as Rust in
//! `print/action.rs`, given its meaning in `oracle/action.rs`, and counted in `coverage.rs`.

use lexgen_core::{ColumnUnit, ModeChange, Scanner, Spec};

/// A grammar as the macros take it.
#[derive(Clone, Debug)]
pub struct Definition {
    /// The rules.
    pub spec: Spec,
    /// One for each rule.
    pub actions: Vec<Action>,
    /// The option `error`.
    pub errors: Errors,
    /// Whether it is written as `lexer!`, and not as a derive.
    pub is_table: bool,
}

impl Definition {
    /// `spec` as a derive with no callbacks, and no fields but its captures.
    pub fn plain(spec: &Spec) -> Self {
        let actions = vec![Action::default(); spec.rules.len()];
        Self { spec: spec.clone(), actions, errors: Errors::Default, is_table: false }
    }

    /// The run-time scanner of the rules, which must compile. It has no actions.
    pub fn scanner(&self) -> Scanner {
        Scanner::new(&self.spec).expect("the grammar compiles")
    }

    /// The callbacks of all rules.
    pub fn callbacks(&self) -> impl Iterator<Item = &Callback> {
        self.actions.iter().filter_map(|action| action.callback.as_ref())
    }

    /// Whether some callback has an effect that is `wanted`.
    pub fn has_effect(&self, wanted: fn(&Effect) -> bool) -> bool {
        self.callbacks().any(|callback| callback.effects.iter().any(wanted))
    }

    /// Whether some variant has a field that is `wanted`.
    pub fn has_field(&self, wanted: fn(Field) -> bool) -> bool {
        self.actions.iter().any(|action| action.field.is_some_and(wanted))
    }

    /// Whether the extras are a [`Tally`](crate::Tally), and not `()`.
    pub fn has_extras(&self) -> bool {
        self.has_effect(|effect| *effect == Effect::Count)
            || self.has_field(|field| field == Field::Tally)
            || self.callbacks().any(|callback| callback.omens.contains(&Omen::Tally))
    }

    /// Whether a token can borrow from the input.
    pub fn borrows(&self) -> bool {
        self.has_field(|field| field == Field::Lexeme) || self.spec.rules.iter().any(|rule| !rule.captures.is_empty())
    }
}

/// What a lexer's errors are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Errors {
    /// `LexError`.
    Default,
    /// A [`Problem`](crate::Problem), by `From`.
    Converted,
    /// A [`Problem`](crate::Problem), from the option's callback.
    Made,
}

/// What one rule makes of its match.
#[derive(Clone, Debug, Default)]
pub struct Action {
    /// Rules that share a name have fields of one type. A skip, or a rule with captures, has none.
    pub field: Option<Field>,
    /// If there is one, it gives the field's value.
    pub callback: Option<Callback>,
}

impl Action {
    /// Whether the callback is `|_| Skip`, which makes its rule a skip.
    pub(crate) fn only_skips(&self) -> bool {
        self.callback.as_ref().is_some_and(|own| own.effects.is_empty() && own.verdict == Verdict::Skip)
    }
}

/// The one field of a variant. A `String` makes the token large, and neither `Copy` nor free to drop.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Field {
    /// The lexeme, as `&str` or `&[u8]`.
    Lexeme,
    /// The lexeme as a `String`, in a grammar over text.
    OwnedLexeme,
    /// This `u32`.
    Constant(u32),
    /// This number as a `String`.
    OwnedConstant(u32),
    /// A [`Lucky`](crate::Lucky), parsed from the lexeme. Its rule has no callback.
    Parsed,
    /// The extras. This and those below need a callback.
    Tally,
    /// Where the token starts.
    Location(ColumnUnit),
    /// The location [`AHEAD`](crate::AHEAD) bytes past the token's end.
    LocationAhead(ColumnUnit),
}

/// A closure that has some effects on the lexer, in order, and then returns.
#[derive(Clone, Debug)]
pub struct Callback {
    /// What it does.
    pub effects: Vec<Effect>,
    /// What decides, with the lexeme, whether the match [`is_unlucky`](crate::is_unlucky).
    pub omens: Vec<Omen>,
    /// What it returns.
    pub verdict: Verdict,
}

/// What a callback does to the lexer.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Effect {
    /// Makes the token longer by [`bump_length`](crate::bump_length).
    Bump {
        /// How many characters it takes at most.
        most: usize,
        /// The ASCII byte before which it stops.
        until: Option<u8>,
        /// How it reads them.
        via: Via,
    },
    /// Cuts the token to its [`shortened_length`](crate::shortened_length).
    Shorten,
    /// Calls `next`, which moves the span to the next item. With indentation, only if that [`stays_on_line`](crate::stays_on_line).
    Next,
    /// Counts the lexeme in the extras.
    Count,
    /// Changes the mode, if the stack allows it.
    Mode(ModeChange),
}

/// How a callback gets the text after its token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Via {
    /// `remainder()`.
    Remainder,
    /// `source()`.
    Source,
}

/// Some bytes that a verdict depends on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Omen {
    /// This one, so that a literal is unlucky in some grammars.
    Constant(u8),
    /// The next [`AHEAD`](crate::AHEAD) after the token.
    Ahead(Via),
    /// The extras.
    Tally,
}

/// What a callback returns.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// The token. For a skip, `()`.
    Emit,
    /// `Skip`.
    Skip,
    /// A `Filter`, which skips an unlucky match.
    SkipUnlucky,
    /// An `Option` or a `bool`, which rejects an unlucky match.
    RejectUnlucky,
    /// A `Result`, with a [`Problem::Refused`](crate::Problem::Refused) for an unlucky match.
    RefuseUnlucky,
    /// A `FilterResult`, which refuses an unlucky match and skips any other of even length.
    RefuseOrSkip,
    /// This other unit variant for an unlucky match, and else the rule's own.
    Become(String),
}
