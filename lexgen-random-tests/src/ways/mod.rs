//! Every entry point. A new one is a function and a row here, and a method in `compiled` if it needs the grammar's types.

mod edits;
mod in_memory;
mod run_time;
mod streams;

use lexgen_testkit::{AHEAD, Effect};

use crate::judge::{Judge, Lost};

/// A name, and what takes an entry point through the judge's trial.
pub(crate) type Way = (&'static str, fn(&mut Judge<'_>) -> Result<(), Lost>);

pub(crate) const ITERATOR: Way = ("iterator", in_memory::iterator);
pub(crate) const TOKENIZE: Way = ("tokenize", in_memory::tokenize);
pub(crate) const KEYWORD: Way = ("keyword", in_memory::keyword);

/// Those that share their fast paths with the ones above, and so take fewer inputs.
pub(crate) const OTHERS: &[Way] = &[
    ("with_skips", in_memory::with_skips),
    ("lookahead", in_memory::lookahead),
    ("clone", in_memory::clones),
    ("morph", in_memory::morph),
    ("threads", in_memory::threads),
    ("Stream", |judge| streams::push_all(judge, b"")),
    ("Stream, invalid UTF-8", |judge| streams::broken(judge, streams::push_all)),
    ("Reader by batch", |judge| streams::read_batches(judge, b"")),
    ("Reader by batch, invalid UTF-8", |judge| streams::broken(judge, streams::read_batches)),
    ("Reader as iterator", |judge| streams::read_items(judge, b"")),
    ("Reader as iterator, invalid UTF-8", |judge| streams::broken(judge, streams::read_items)),
    ("Relexer", edits::relexer),
    ("Scan", run_time::scan),
    ("ScanStream", |judge| run_time::stream(judge, b"")),
    ("ScanStream, invalid UTF-8", |judge| streams::broken(judge, run_time::stream)),
];

/// A reach that is enough for the grammar's callbacks, and mostly only just.
fn callback_reach(judge: &mut Judge<'_>) -> usize {
    // There is no telling how far `next` reads.
    let is_unbounded = judge.trial.subject.definition.has_effect(|effect| *effect == Effect::Next);
    // A location needs one byte more, to tell CR from CRLF.
    let reaches = [lexgen::DEFAULT_CALLBACK_REACH, AHEAD + 1, AHEAD + 1, 20];
    judge.rng.pick(if is_unbounded { &reaches[..1] } else { &reaches })
}
