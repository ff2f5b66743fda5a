//! The heading of a report, and its remarks.

use alloc::string::{String, ToString};
use alloc::vec::Vec;
use alloc::{format, vec};
use core::ops::Range;

use super::Failure;
use super::expected::Prospects;
use super::render::{escape, show};
use super::trace::{Stop, Trace};
use crate::{ErrorKind, MAX_INDENT_DEPTH, Modes};

/// A longer list of what a token can start with tells the reader nothing.
const LONGEST_LIST: usize = 8;

impl<M: Modes> Failure<'_, M> {
    pub(super) fn wording(&self, trace: &Trace, prospects: &Prospects<'_>) -> (String, Vec<(Range<usize>, String)>) {
        let (start, place) = (self.span.start, trace.place);
        let name = |name: &&str| if name.is_empty() { "skipped text".into() } else { quote(name.chars(), true) };
        let names: Vec<_> = prospects.names.iter().map(name).collect();
        let token = if names.is_empty() { "token".into() } else { one_of(&names) };
        let expected = one_of(&prospects.expected);
        let found = match self.symbol(place) {
            None => "end of input".into(),
            Some(('\n' | '\r', _)) => "end of line".into(),
            Some((' ', _)) => "space".into(),
            Some((symbol, _)) => quote([symbol], self.utf8()),
        };
        let (opening, stuck) = (start..self.after(start, 1), place..self.after(place, 1));
        let only = |remark: String| vec![(self.span.clone(), remark)];
        match (trace.stop, self.kind) {
            (Stop::Stuck(_), _) if place == start => {
                let remark = match prospects.expected.len() {
                    1..=LONGEST_LIST => format!("expected {expected}"),
                    _ => "no token starts with this".into(),
                };
                (format!("unexpected {found}"), only(remark))
            }
            (Stop::Stuck(_) | Stop::Nested(_) | Stop::Unclosed(_), _) if prospects.unterminated => {
                let remark = format!("expected {expected} before the {}", found.replace("of", "of the"));
                (format!("unterminated {token}"), vec![(opening, "opened here".into()), (stuck, remark)])
            }
            (Stop::Stuck(_), _) if expected.is_empty() => {
                let remark = format!("{token} does not match here");
                (format!("unexpected {found} after {token}"), vec![(start..place, remark)])
            }
            (Stop::Stuck(_) | Stop::Nested(_), _) => {
                let labels = vec![(start..place, "started here".into()), (stuck, format!("expected {expected}"))];
                (format!("unexpected {found} in {token}"), labels)
            }
            (Stop::Doomed(_), _) => (format!("unterminated {token}"), vec![(opening, "opened here".into())]),
            (_, ErrorKind::InvalidValue) => {
                (self.with_reason(format!("invalid value for {token}")), only("this does not parse".into()))
            }
            (_, ErrorKind::Rejected) => {
                (self.with_reason(format!("invalid {token}")), only("this is not allowed".into()))
            }
            (_, kind) => {
                let remark = match kind {
                    ErrorKind::ModeOverflow => format!("{} are open already", self.modes.limit()),
                    ErrorKind::ModeUnderflow => format!("unmatched {token}"),
                    ErrorKind::InconsistentDedent => "no open block starts in this column".into(),
                    ErrorKind::IndentOverflow => format!("the limits are {MAX_INDENT_DEPTH} blocks and 65,534 columns"),
                    _ => "here".into(),
                };
                (kind.to_string(), only(remark))
            }
        }
    }

    fn with_reason(&self, mut heading: String) -> String {
        if !self.reason.is_empty() {
            heading += ": ";
            // It may quote the input, which must not steer a terminal.
            self.reason.chars().for_each(|symbol| _ = show(symbol, true, &mut heading));
        }
        heading
    }
}

/// `text` in backticks, with all that is invisible escaped.
pub(super) fn quote(text: impl IntoIterator<Item = char>, utf8: bool) -> String {
    let mut quoted = String::from('`');
    text.into_iter().for_each(|symbol| escape(symbol, utf8, &mut quoted));
    quoted + "`"
}

/// "a, b or c".
#[inline]
pub(super) fn one_of(items: &[String]) -> String {
    match items {
        [most @ .., last] if !most.is_empty() => format!("{} or {last}", most.join(", ")),
        _ => items.concat(),
    }
}
