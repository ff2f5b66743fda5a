//! Streams, with their input cut at random. A `flaw` is bytes that follow the trial's input and are no text, or none.

use std::collections::VecDeque;
use std::io::{self, ErrorKind, Read};

use lexgen::StreamError;
use lexgen_testkit::{Rng, Setting, Tally, cut};

use super::callback_reach;
use crate::compiled::AnyStream;
use crate::judge::{Judge, Lost};

/// A byte that is never UTF-8, a stray one, a surrogate, and characters that are cut short.
const FLAWS: &[&[u8]] = &[b"\xFF a;\n", b"\x80", b"\xED\xA0\x80 1", b"\xC3a", b"\xE4\xB8", b"\xF0"];

/// Runs `way` on the input, or on a part of it, with a flaw after it.
pub(super) fn broken(judge: &mut Judge<'_>, way: fn(&mut Judge<'_>, &[u8]) -> Result<(), Lost>) -> Result<(), Lost> {
    let trial = judge.trial;
    if !trial.subject.definition.spec.utf8 {
        return Ok(());
    }
    let part = &trial.input[..trial.input.len().min(judge.rng.within(0..=300))];
    let valid = part.utf8_chunks().next().map_or("", |chunk| chunk.valid());
    let flaw = judge.rng.pick(FLAWS);
    trial.with(valid.as_bytes(), Setting::default()).map_or(Ok(()), |trial| way(&mut judge.of(&trial), flaw))
}

pub(super) fn push_all(judge: &mut Judge<'_>, flaw: &[u8]) -> Result<(), Lost> {
    let mut stream = (judge.trial.subject.compiled.stream)(callback_reach(judge));
    feed(judge, &mut *stream, flaw)
}

pub(super) fn feed(judge: &mut Judge<'_>, stream: &mut dyn AnyStream, flaw: &[u8]) -> Result<(), Lost> {
    let mut pushed = Ok(());
    for chunk in chunks(judge, flaw) {
        pushed = pushed.and_then(|()| stream.push(&chunk));
        let most = share(judge);
        judge.take(&mut *stream.batch(), most)?;
    }
    let stopped = pushed.and_then(|()| stream.finish());
    loop {
        let (mut batch, most) = (stream.batch(), share(judge));
        if judge.take(&mut *batch, most)? {
            return end(judge, flaw, stopped.err(), batch.tally());
        }
    }
}

pub(super) fn read_batches(judge: &mut Judge<'_>, flaw: &[u8]) -> Result<(), Lost> {
    let mut reader = (judge.trial.subject.compiled.reader)(Chunks::of(judge, flaw), callback_reach(judge));
    // A batch that nothing is taken from comes again, so a reader that never ends would otherwise hang the test.
    for _ in 0..20 * (judge.trial.input.len() + judge.trial.answer.pieces.len() + 20) {
        let most = share(judge);
        let stopped = match reader.batch() {
            Ok(Some(mut batch)) => {
                judge.take(&mut *batch, most)?;
                continue;
            }
            Err(error) if error.kind() == ErrorKind::WouldBlock => continue,
            Err(error) => Some(stream_error(error)),
            Ok(None) => None,
        };
        return end(judge, flaw, stopped, reader.tally());
    }
    panic!("the reader gives batches without end");
}

pub(super) fn read_items(judge: &mut Judge<'_>, flaw: &[u8]) -> Result<(), Lost> {
    let Some(open) = judge.trial.subject.compiled.reader_items else {
        return Ok(());
    };
    let (mut reader, mut stopped) = (open(Chunks::of(judge, flaw), callback_reach(judge)), None);
    while let Some(item) = reader.next() {
        assert!(stopped.is_none(), "{item:?} came after {stopped:?}");
        match item {
            Ok(item) => judge.item(Some(&item))?,
            Err(error) if error.kind() == ErrorKind::WouldBlock => {}
            Err(error) => stopped = Some(stream_error(error)),
        }
    }
    end(judge, flaw, stopped, reader.tally())
}

fn end(judge: &mut Judge<'_>, flaw: &[u8], stopped: Option<StreamError>, tally: Tally) -> Result<(), Lost> {
    let trial = judge.trial;
    let invalid_at = stopped.map(|error| match error {
        StreamError::InvalidUtf8 { offset, .. } => Ok(offset as usize),
        other => Err(other),
    });
    judge.compare("stream's error", invalid_at, (!flaw.is_empty()).then_some(Ok(trial.input.len())));
    if flaw.is_empty() {
        return judge.end(tally);
    }
    judge.end_within(trial.subject.oracle.decided(trial.input, &trial.answer));
    Ok(())
}

fn chunks(judge: &mut Judge<'_>, flaw: &[u8]) -> VecDeque<Vec<u8>> {
    // A stream explains an error from the text that it holds.
    judge.sees_all = false;
    let input = [judge.trial.input, flaw].concat();
    let longest = judge.rng.pick(if input.len() < 100 { &[1, 3, 20] } else { &[3, 40, 300] });
    cut(&input, longest, &mut judge.rng).into_iter().map(<[u8]>::to_vec).collect()
}

/// How many items to take from a batch.
fn share(judge: &mut Judge<'_>) -> usize {
    judge.rng.pick(&[0, 1, 2, usize::MAX, usize::MAX, usize::MAX])
}

fn stream_error(error: io::Error) -> StreamError {
    assert_eq!(error.kind(), ErrorKind::InvalidData);
    error.downcast().expect("the error is the stream's")
}

/// An input that fails in passing wherever a chunk is empty.
struct Chunks(VecDeque<Vec<u8>>, Rng);

impl Chunks {
    fn of(judge: &mut Judge<'_>, flaw: &[u8]) -> Box<Self> {
        Box::new(Self(chunks(judge, flaw), judge.rng.clone()))
    }
}

impl Read for Chunks {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        match self.0.pop_front() {
            Some(chunk) if chunk.is_empty() => {
                Err(self.1.pick(&[ErrorKind::Interrupted, ErrorKind::WouldBlock]).into())
            }
            chunk => chunk.unwrap_or_default().as_slice().read(buffer),
        }
    }
}
