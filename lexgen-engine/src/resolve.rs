//! The next piece of the input: a match, an error or the end.

use crate::attempt::Attempt;
use crate::{BOM, ErrorKind, Field, Memo, Recovery, RuleId, Tables};

/// What a piece of the input is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
// A whole word for the tag, or the compiler packs the rule beside it and unpacks it for every token.
#[repr(u32)]
pub enum Outcome {
    /// A match of this rule.
    Rule(RuleId),
    /// Text that is skipped with no rule: a byte-order mark, or a line break that ends no line.
    Blank,
    /// An error.
    Error(ErrorKind),
    /// The input is used up.
    End,
    /// The answer depends on text that has not come yet.
    NeedMore,
}

/// A piece of the input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Match {
    /// What it is.
    pub outcome: Outcome,
    /// Its first byte.
    pub start: usize,
    /// The byte after its last.
    pub end: usize,
}

/// The piece at a given position.
#[derive(Clone, Copy, Debug)]
pub struct Resolved {
    /// What it is.
    pub outcome: Outcome,
    /// The byte after its last.
    pub end: usize,
    /// The end of the text that the answer depends on; one past the input if its end was seen.
    pub reach: usize,
}

/// What the end of a buffer means.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    /// It is the end of the input.
    Final,
    /// More may follow.
    Partial,
}

/// Finds the piece of `input` at `start`. In a UTF-8 grammar, the input is whole characters.
pub fn resolve(
    tables: &Tables<'_>,
    input: &[u8],
    start: usize,
    mode: u8,
    ending: Ending,
    memo: Option<Memo<'_>>,
) -> Resolved {
    resolve_inline(tables, input, start, mode, ending, memo)
}

/// [`resolve`], for a caller whose tables are constants.
#[inline(always)]
pub fn resolve_inline(
    tables: &Tables<'_>,
    input: &[u8],
    start: usize,
    mode: u8,
    ending: Ending,
    mut memo: Option<Memo<'_>>,
) -> Resolved {
    let cut_off = |reach: usize| ending == Ending::Partial && reach > input.len();
    let need_more = Resolved { outcome: Outcome::NeedMore, end: start, reach: input.len() + 1 };
    if start >= input.len() {
        return if ending == Ending::Partial { need_more } else { Resolved { outcome: Outcome::End, ..need_more } };
    }

    let attempt = Attempt::run(tables, input, start, mode, memo.as_mut());
    if cut_off(attempt.reach) {
        return need_more;
    }
    if let (None, Recovery::Run, Some(memo)) = (attempt.rule, tables.recovery, &mut memo) {
        memo.begin_run(tables, input, start);
    }
    attempt.leave_note(tables, input, memo.as_mut());
    let mut reach = attempt.reach;
    let (outcome, end) = match attempt.rule {
        _ if attempt.unterminated && attempt.end < input.len() => {
            (Outcome::Error(ErrorKind::Unterminated), input.len())
        }
        Some(rule) => match tables.optional(rule, Field::Trailing).filter(|_| tables.contexts.starts.count() > 0) {
            None => (Outcome::Rule(rule), attempt.end),
            Some(head) => (Outcome::Rule(rule), tables.cut_trailing(head, input, start, attempt.end)),
        },
        None if start == 0 && tables.skips_bom && input.starts_with(BOM) => (Outcome::Blank, BOM.len()),
        None => {
            // A second try at one place is stopped by the note of the first.
            if let Some(Memo { record, .. }) = &mut memo {
                let earlier = if record.walked.0 == start { record.walked.1 } else { 0 };
                record.walked = (start, earlier.max(attempt.stop - start));
            }
            let mut end = after_symbol(tables, input, start);
            // The text is scanned again in another mode, and is an error only if that cannot be entered.
            match if tables.otherwise(mode).is_some() { Recovery::Char } else { tables.recovery } {
                Recovery::Char => {}
                // The memo may have stopped the attempt before the automaton would have.
                Recovery::Prefix => end = end.max(retry(tables, input, start, mode, None).stop),
                Recovery::Run => loop {
                    if end == input.len() {
                        reach = end + 1;
                        break;
                    }
                    let next = retry(tables, input, end, mode, memo.as_mut());
                    reach = reach.max(next.reach);
                    if next.rule.is_some() || next.unterminated || cut_off(reach) {
                        break;
                    }
                    next.leave_note(tables, input, memo.as_mut());
                    end = after_symbol(tables, input, end);
                },
            }
            (Outcome::Error(ErrorKind::NoMatch), end)
        }
    };
    if cut_off(reach) { need_more } else { Resolved { outcome, end, reach } }
}

#[inline]
fn retry(tables: &Tables<'_>, input: &[u8], start: usize, mode: u8, memo: Option<&mut Memo<'_>>) -> Attempt {
    Attempt::run(tables, input, start, mode, memo)
}

pub(crate) fn after_symbol(tables: &Tables<'_>, input: &[u8], at: usize) -> usize {
    at + if tables.alphabet.utf8 { crate::char_width(input[at]) } else { 1 }
}
