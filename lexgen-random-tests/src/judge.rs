//! Compares what one entry point gives for one input with the oracle's answer.

use std::cell::{Cell, OnceCell, RefCell};
use std::collections::BTreeMap;
use std::fmt::Debug;
use std::ops::RangeInclusive;

use lexgen::__testing::Isa;
use lexgen::{ColumnUnit, Diagnosis, Location};
use lexgen_core::Scanner;
use lexgen_testkit::{Answer, Definition, Expected, Item, Locations, Oracle, Rng, Setting, Tally};

use crate::compiled::{Compiled, Cursor};
use crate::diagnosis;

/// The paths of an optimised build with these instructions, or else those of this build.
pub(crate) type Paths = Option<Isa>;

/// One grammar, in all its forms.
pub(crate) struct Subject<'a> {
    pub definition: Definition,
    pub compiled: &'a Compiled,
    pub scanner: Scanner,
    pub oracle: Oracle,
    /// Short inputs, for edits to insert.
    pub snippets: Vec<Vec<u8>>,
    /// Those that are being taken, for a report.
    pub paths: Cell<Paths>,
    /// The first difference of each entry point in each respect, so that one hides no other.
    pub differences: RefCell<BTreeMap<(&'static str, &'static str), String>>,
}

/// One input, and what it must give.
pub(crate) struct Trial<'a> {
    pub subject: &'a Subject<'a>,
    pub input: &'a [u8],
    pub answer: Answer,
    /// How the input came about, for a report.
    pub history: String,
    locations: OnceCell<Locations>,
    /// A diagnosis takes as long as a thousand tokens, so only these pieces get one. Each has the first that was given.
    diagnosed: RefCell<BTreeMap<usize, Option<Diagnosis>>>,
}

impl<'a> Trial<'a> {
    /// With up to `diagnoses` errors to explain. There is none if the manual does not say what `input` gives.
    pub fn new(subject: &'a Subject<'a>, input: &'a [u8], setting: Setting, diagnoses: usize) -> Option<Self> {
        let (answer, rng) = (subject.oracle.answer(input, setting), &mut Rng::new(input.len() as u64));
        // Text that no rule matches is far commoner than the other kinds of error.
        let mut by_kind = BTreeMap::<_, Vec<_>>::new();
        for (index, piece) in answer.pieces.iter().enumerate().filter(|_| diagnoses > 0) {
            piece.cause.iter().for_each(|cause| by_kind.entry(cause.kind as u8).or_default().push(index));
        }
        let kinds = Vec::from_iter(by_kind.values());
        let chosen = (0..if kinds.is_empty() { 0 } else { diagnoses }).map(|_| {
            let errors = rng.pick(&kinds);
            (rng.pick(errors), None)
        });
        let (diagnosed, locations, history) = (RefCell::new(chosen.collect()), OnceCell::new(), String::new());
        (!answer.is_unspecified).then_some(Self { subject, input, answer, history, locations, diagnosed })
    }

    /// The trial of another input, or of another setting, with as many diagnoses.
    pub fn with<'b>(&'b self, input: &'b [u8], setting: Setting) -> Option<Trial<'b>> {
        Trial::new(self.subject, input, setting, self.diagnosed.borrow().len())
    }

    pub fn locations(&self) -> &Locations {
        self.locations.get_or_init(|| Locations::new(self.input))
    }

    /// The location of `offset` in `unit`, or else in the grammar's own.
    pub fn locate(&self, offset: usize, unit: Option<ColumnUnit>) -> Location {
        let own = if self.subject.definition.spec.utf8 { ColumnUnit::Chars } else { ColumnUnit::Bytes };
        self.locations().at(offset, unit.unwrap_or(own))
    }
}

/// The items have gone wrong, so there is no use in going on.
pub(crate) struct Lost;

/// Follows one entry point through one trial.
#[derive(Clone)]
pub(crate) struct Judge<'a> {
    pub trial: &'a Trial<'a>,
    pub rng: Rng,
    /// The entry point's name.
    pub way: &'static str,
    /// The pieces that are expected.
    pub wanted: fn(&Expected) -> bool,
    /// Whether it sees all that the iterator does, and so must give the very same diagnoses.
    pub sees_all: bool,
    /// Whether the next item was peeked. Then `diagnose` explains that, unless the current item is an error.
    pub has_peeked: bool,
    /// How many pieces of the answer are behind it.
    passed: usize,
    /// One item in so many is asked about. Asking for all and asking for few take different paths.
    rarity: usize,
}

impl<'a> Judge<'a> {
    pub fn new(trial: &'a Trial<'a>, way: &'static str, mut rng: Rng) -> Self {
        let rarity = rng.pick(&[1, 5, 30, 30]);
        Self { trial, rng, way, wanted: |piece| !piece.is_skip(), sees_all: true, has_peeked: false, passed: 0, rarity }
    }

    /// A judge of the same entry point, at the start of `trial`.
    pub fn of<'b>(&mut self, trial: &'b Trial<'b>) -> Judge<'b> {
        Judge::new(trial, self.way, Rng::new(self.rng.below(usize::MAX) as u64))
    }

    /// The pieces still to come, with their indices.
    pub fn to_come(&self) -> impl Iterator<Item = (usize, &'a Expected)> + use<'a> {
        let wanted = self.wanted;
        self.trial.answer.pieces.iter().enumerate().skip(self.passed).filter(move |(_, piece)| wanted(piece))
    }

    /// The item that was given last.
    pub fn current(&self) -> Option<&'a Expected> {
        self.trial.answer.pieces.get(self.passed.checked_sub(1)?)
    }

    /// Goes on as if `count` items had been given.
    pub fn pass_over(&mut self, count: usize) {
        self.passed = self.to_come().take(count).last().map_or(self.passed, |(index, _)| index + 1);
    }

    /// Notes a difference in some `respect`, if it is the first.
    pub fn report(&self, respect: &'static str, difference: &dyn Fn() -> String) {
        let Trial { subject, input, history, .. } = self.trial;
        let at = self.current().map_or(0, |piece| piece.item.1.end);
        let (before, after) = (&input[at.saturating_sub(100)..at], &input[at..input.len().min(at + 100)]);
        subject.differences.borrow_mut().entry((self.way, respect)).or_insert_with(|| {
            let (before, after, length) = (before.escape_ascii(), after.escape_ascii(), input.len());
            let paths = subject.paths.get().map_or(String::new(), |isa| format!(", on {isa:?}"));
            format!("{}\n    at byte {at} of {length}{paths}{history}: \"{before}\" | \"{after}\"", difference())
        });
    }

    /// Whether the two are equal. If not, that is reported.
    pub fn compare<T: PartialEq + Debug>(&self, respect: &'static str, found: T, expected: T) -> bool {
        if found != expected {
            self.report(respect, &|| format!("found {found:?}, expected {expected:?}"));
        }
        found == expected
    }

    /// Checks the next item, or that there is none.
    pub fn item(&mut self, found: Option<&Item>) -> Result<(), Lost> {
        let expected = self.to_come().next();
        self.compare("item", found, expected.map(|(_, piece)| &piece.item)).then_some(()).ok_or(Lost)?;
        self.passed = expected.map_or(self.passed, |(index, _)| index + 1);
        Ok(())
    }

    /// Checks up to `most` items of `cursor`, and tells whether it ran out.
    pub fn take(&mut self, cursor: &mut dyn Cursor, most: usize) -> Result<bool, Lost> {
        for _ in 0..most {
            let Some(item) = cursor.next() else {
                return Ok(true);
            };
            self.item(Some(&item))?;
            self.ask(cursor);
        }
        Ok(false)
    }

    /// Checks all that `cursor` has left, which is the rest of the answer.
    pub fn take_all(&mut self, cursor: &mut dyn Cursor) -> Result<(), Lost> {
        self.take(cursor, usize::MAX)?;
        self.item(cursor.next().as_ref())?;
        self.end(cursor.tally())
    }

    /// Checks that no item is missing, and the final extras.
    pub fn end(&mut self, tally: Tally) -> Result<(), Lost> {
        self.item(None)?;
        self.compare("extras", &tally, &self.trial.answer.tally);
        Ok(())
    }

    /// Checks that the items given are those of a number of pieces in `allowed`.
    pub fn end_within(&mut self, allowed: RangeInclusive<usize>) {
        if let Some((_, piece)) = self.to_come().next().filter(|(index, _)| index < allowed.start()) {
            self.report("item", &|| format!("{:?} is decided, and did not come", piece.item));
        }
        if let Some(piece) = self.current().filter(|_| self.passed > *allowed.end()) {
            self.report("item", &|| format!("{:?} came, though more text could have changed it", piece.item));
        }
    }

    /// Checks, now and then, what `cursor` says about the current item.
    pub fn ask(&mut self, cursor: &mut dyn Cursor) {
        let Some(current) = self.current() else {
            return;
        };
        if self.rng.one_in(self.rarity) {
            let units = [None, Some(ColumnUnit::Chars), Some(ColumnUnit::Bytes), Some(ColumnUnit::Utf16)];
            let (found, unit) = cursor.location(self.rng.pick(&units));
            self.compare("location", (found, unit), (self.trial.locate(current.item.1.start, unit), unit));
            if current.cause.is_none() {
                let peeked = self.to_come().next().filter(|(_, next)| self.has_peeked && next.cause.is_some());
                let explained = cursor.diagnose().map(|diagnosis| diagnosis.span());
                self.compare("diagnosis of no error", explained, peeked.map(|(_, error)| error.item.1.clone()));
            }
        }
        if let Some(first) = self.trial.diagnosed.borrow_mut().get_mut(&(self.passed - 1)) {
            let Some(found) = cursor.diagnose() else {
                return self.report("diagnosis", &|| format!("there is none of {:?}", current.item));
            };
            diagnosis::check(self, current, &found);
            if self.sees_all {
                self.compare("diagnosis unlike another way's", &found, first.get_or_insert_with(|| found.clone()));
            }
        }
    }
}
