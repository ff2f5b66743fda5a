//! What a rule's callback and field make of its match.

use std::ops::Range;

use crate::action::{Callback, Effect, Field, Verdict, bump_length, is_unlucky};

/// What becomes of a match.
pub(super) enum Fate {
    Emitted,
    Skipped,
    Rejected,
}

/// Runs `callback` on the match at `span`, which it may make longer.
pub(super) fn call(callback: &Callback, utf8: bool, input: &[u8], span: &mut Range<usize>) -> Fate {
    for effect in &callback.effects {
        match *effect {
            Effect::Bump { most, until } => span.end += bump_length(&input[span.end..], utf8, most, until),
        }
    }
    match (callback.verdict, is_unlucky(&input[span.clone()])) {
        (Verdict::Skip, _) | (Verdict::SkipUnlucky, true) => Fate::Skipped,
        (Verdict::RejectUnlucky, true) => Fate::Rejected,
        (Verdict::Emit, _) | (Verdict::SkipUnlucky | Verdict::RejectUnlucky, false) => Fate::Emitted,
    }
}

/// What `Debug` prints for the variant `name` that holds `field`.
pub(super) fn variant_with(name: &str, field: Field, utf8: bool, lexeme: &[u8]) -> String {
    match field {
        Field::Lexeme | Field::OwnedLexeme if utf8 => format!("{name}({:?})", String::from_utf8_lossy(lexeme)),
        Field::Lexeme | Field::OwnedLexeme => format!("{name}({lexeme:?})"),
        Field::Constant(number) => format!("{name}({number})"),
        Field::OwnedConstant(number) => format!("{name}(\"{number}\")"),
    }
}
