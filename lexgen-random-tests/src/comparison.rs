//! Chooses the inputs of one compiled grammar, and which entry points take each.

use std::panic::{AssertUnwindSafe, catch_unwind};

use lexgen::__testing::Isa;
use lexgen_testkit::{LongInputs, Oracle, Rng, Setting, definition, inputs};

use crate::compiled::Compiled;
use crate::judge::{Judge, Paths, Subject, Trial};
use crate::ways::{ITERATOR, KEYWORD, OTHERS, TOKENIZE, Way};

/// Asserts that the grammar of `seed` gives the oracle's answers. It reports each entry point that does not.
pub fn check(seed: u64, compiled: &Compiled) {
    let definition = definition(seed);
    let (scanner, oracle) = (definition.scanner(), Oracle::with_actions(&definition));
    let snippets = inputs(&scanner, &mut Rng::new(seed));
    let (paths, differences) = Default::default();
    let subject = Subject { definition, compiled, scanner, oracle, snippets, paths, differences };
    let paths = [None].into_iter().chain(Isa::available().map(Some)).collect();
    let mut comparison = Comparison { subject: &subject, rng: Rng::new(!seed), paths, tried: 0, unspecified: 0 };
    comparison.short_inputs();
    comparison.long_inputs(LongInputs::new(&subject.scanner, &mut Rng::new(seed)));

    let Comparison { tried, unspecified, .. } = comparison;
    assert!(unspecified < tried / 4, "seed {seed}: the oracle has no answer for {unspecified} of {tried} inputs");
    let line = |((way, respect), difference)| format!("seed {seed}, {way}, {respect}: {difference}\n");
    let report = String::from_iter(subject.differences.take().into_iter().map(line));
    assert!(report.is_empty(), "\n{}{report}", subject.definition.source());
}

struct Comparison<'a> {
    subject: &'a Subject<'a>,
    rng: Rng,
    /// All that this processor has, this build's first.
    paths: Vec<Paths>,
    tried: usize,
    unspecified: usize,
}

impl Comparison<'_> {
    /// There are thousands, the shortest first. Those with several lines get more, since that is where features meet.
    fn short_inputs(&mut self) {
        let subject = self.subject;
        let literals = Vec::from_iter(subject.definition.spec.rules.iter().filter_map(|rule| rule.pattern.literal()));
        for input in &subject.snippets {
            let isa = self.rng.pick(&self.paths[1..]);
            let mut ways = vec![(ITERATOR, None), (ITERATOR, isa), (TOKENIZE, self.rng.pick(&[None, isa]))];
            let is_like = |literal: &&[u8]| {
                input.len().abs_diff(literal.len()) < 3 && input.iter().any(|byte| literal.contains(byte))
            };
            ways.extend(literals.iter().any(is_like).then(|| (KEYWORD, self.rng.pick(&[None, isa]))));
            let has_lines = input.iter().filter(|byte| b"\r\n".contains(byte)).count() > 1;
            let others = (has_lines || self.rng.one_in(3)).into();
            ways.extend(self.others(others));
            let diagnoses = self.rng.one_in(if has_lines { 10 } else { 60 }).into();
            self.compare(input, &ways, diagnoses);
        }
    }

    fn long_inputs(&mut self, mut long: LongInputs<'_>) {
        // These are made for windows, which only the paths of an optimised build cut.
        let windowed = Vec::from_iter(self.paths[1..].iter().map(|&isa| (ITERATOR, isa)));
        let endings = [0, self.rng.within(40..=140)].map(|lead| long.endings(lead));
        let slices = endings.iter().flat_map(|(text, ends)| ends.iter().map(|&end| &text[..end]));
        let texts = [long.alignments(), long.misspellings(), long.successions()].concat();
        for input in slices.chain(texts.iter().map(Vec::as_slice)) {
            let (tokenize, others) = (vec![(TOKENIZE, self.rng.pick(&self.paths[1..]))], self.rng.below(2));
            let (ways, diagnoses) =
                ([windowed.clone(), tokenize, self.others(others)].concat(), self.rng.one_in(12).into());
            self.compare(input, &ways, diagnoses);
        }

        let fast = Vec::from_iter(self.paths.iter().flat_map(|&paths| [(ITERATOR, paths), (TOKENIZE, paths)]));
        let lengths = [150, 300, 500, 1000];
        let mut programs = lengths.map(|length| long.program(length)).to_vec();
        programs.push((0..30).flat_map(|_| self.rng.pick(&self.subject.snippets)).collect());
        for input in &programs {
            let others = OTHERS.iter().map(|&way| (way, self.rng.pick(&self.paths)));
            let ways = Vec::from_iter(fast.iter().copied().chain(others));
            self.compare(input, &ways, 2);
        }

        // Long enough for many blocks of a relexer, and for `tokenize` to grow its rows.
        let longest = long.program(if self.rng.one_in(8) { 20_000 } else { 4_800 });
        let ways = [fast, self.others(4)].concat();
        self.compare(&longest, &ways, 2);
    }

    fn others(&mut self, count: usize) -> Vec<(Way, Paths)> {
        (0..count).map(|_| (self.rng.pick(OTHERS), self.rng.pick(&self.paths))).collect()
    }

    fn compare(&mut self, input: &[u8], ways: &[(Way, Paths)], diagnoses: usize) {
        self.tried += 1;
        let Some(trial) = Trial::new(self.subject, input, Setting::default(), diagnoses) else {
            self.unspecified += 1;
            return;
        };
        for &((name, way), paths) in ways {
            self.subject.paths.set(paths);
            let mut judge = Judge::new(&trial, name, Rng::new(self.rng.below(usize::MAX) as u64));
            let mut run = || catch_unwind(AssertUnwindSafe(|| way(&mut judge)));
            if let Err(panic) = if let Some(isa) = paths { isa.force(run) } else { run() } {
                let message = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref().copied());
                judge.report("panic", &|| message.unwrap_or_default().to_owned());
            }
        }
    }
}
