//! Inputs that take a grammar's automaton through all that it can do.

mod long;
mod vocabulary;

use std::collections::VecDeque;

use lexgen_core::automata::{ClassId, StateId};
use lexgen_core::compile::Grammar;
use lexgen_core::{ModeChange, Pattern, Rule, Scanner, Spec};

pub use self::long::LongInputs;
use crate::Rng;
use crate::generate::DELIMITED;

/// Lengths around those of a word and of each vector.
const LENGTHS: [usize; 20] = [6, 7, 8, 9, 10, 14, 15, 16, 17, 18, 19, 30, 31, 32, 33, 34, 63, 64, 65, 66];

/// Inputs for `scanner`, shortest first; valid UTF-8 if it reads text.
///
/// They try every class in every state, end loops at each length around a vector's width, misspell
/// the literals, and repeat attempts that fail late. Each kind also stands at the end of an input.
pub fn inputs(scanner: &Scanner, rng: &mut Rng) -> Vec<Vec<u8>> {
    let mut maker = Maker::new(scanner, rng);
    maker.literals();
    maker.transitions();
    maker.loops();
    maker.late_failures();
    maker.mixtures();
    maker.contexts();
    if maker.spec.indentation.is_some() {
        maker.lines();
    }
    maker.out.sort_by(|a, b| (a.len(), a).cmp(&(b.len(), b)));
    maker.out.dedup();
    maker.out
}

/// A whole token, if `rule` is one of the random delimited rules.
fn delimited_sample(rule: &Rule) -> Option<Vec<u8>> {
    DELIMITED.iter().find(|shape| rule.closer.as_deref() == Some(shape.1.as_bytes())).map(|shape| shape.2.into())
}

struct Maker<'a> {
    spec: &'a Spec,
    grammar: &'a Grammar,
    rng: &'a mut Rng,
    /// The ranges of each class.
    symbols: Vec<Vec<(u32, u32)>>,
    /// Each state, with text that leads to it from the start of an input.
    paths: Vec<(StateId, Vec<u8>)>,
    /// Each state, with text that leads to it from the start of a token.
    stems: Vec<(StateId, Vec<u8>)>,
    lexemes: Vec<Vec<u8>>,
    out: Vec<Vec<u8>>,
}

impl<'a> Maker<'a> {
    fn new(scanner: &'a Scanner, rng: &'a mut Rng) -> Self {
        let (spec, grammar) = (scanner.spec(), scanner.grammar());
        let mut symbols = vec![Vec::new(); grammar.alphabet.class_count()];
        for (first, last, class) in grammar.alphabet.ranges() {
            symbols[class.index()].push((first, last));
        }
        let (paths, stems, lexemes) = Default::default();
        let mut maker = Self { spec, grammar, rng, symbols, paths, stems, lexemes, out: vec![Vec::new()] };
        maker.find_paths();
        maker
    }

    /// Appends a symbol of `class`: mostly an early one, and often the end of a range.
    fn push(&mut self, class: ClassId, text: &mut Vec<u8>) {
        let ranges = &self.symbols[class.index()];
        let choices = if self.rng.one_in(4) { ranges.len() } else { ranges.len().min(5) };
        let (first, last) = self.rng.pick(&ranges[..choices]);
        let inner = self.rng.within(first as usize..=last.min(first + 200) as usize) as u32;
        let symbol = self.rng.pick(&[first, last, inner]);
        self.grammar.alphabet.encode(if char::from_u32(symbol).is_some() { symbol } else { first }, text);
    }

    fn push_any(&mut self, text: &mut Vec<u8>) {
        let class = ClassId(self.rng.below(self.symbols.len()) as u32);
        self.push(class, text);
    }

    /// Appends a random walk of at most `steps` edges into states that are `allowed`.
    fn walk(
        &mut self,
        mut state: StateId,
        steps: usize,
        text: &mut Vec<u8>,
        allowed: impl Fn(StateId) -> bool,
    ) -> StateId {
        for _ in 0..steps {
            let edges: Vec<_> = self.grammar.dfa[state].edges.iter().filter(|edge| allowed(edge.1)).collect();
            if edges.is_empty() {
                break;
            }
            let &(class, next) = self.rng.pick(&edges);
            self.push(class, text);
            state = next;
        }
        state
    }

    fn soup(&mut self, pieces: usize, text: &mut Vec<u8>) {
        for _ in 0..pieces {
            match self.rng.below(6) {
                0 => text.extend(self.rng.pick(&[" ", " ", " ", " ", "\n", "\n", "\r\n", "\r"]).bytes()),
                1..=4 if !self.lexemes.is_empty() => text.extend(self.rng.pick(&self.lexemes)),
                _ => self.push_any(text),
            }
        }
    }

    /// Keeps `text`, as it is or with enough after it for a vector to load.
    fn keep(&mut self, mut text: Vec<u8>) {
        let wanted = text.len() + self.rng.pick(&[0, 0, 1, 18, 34]);
        while text.len() < wanted {
            self.soup(1, &mut text);
        }
        self.out.push(text);
    }

    fn find_paths(&mut self) {
        let (dfa, alphabet) = (&self.grammar.dfa, &self.grammar.alphabet);
        let (mut seen, mut entered) = (vec![false; dfa.states.len()], vec![false; dfa.starts.len()]);
        let mut modes = VecDeque::from([(0, Vec::new())]);
        while let Some((mode, entry)) = modes.pop_front() {
            if std::mem::replace(&mut entered[mode], true) {
                continue;
            }
            let mut queue = VecDeque::from_iter(dfa.starts[mode][0].map(|start| (start, entry.clone(), entry.len())));
            for (class, &before) in (0..).zip(&alphabet.neighbours) {
                let mut text = entry.clone();
                self.push(ClassId(class), &mut text);
                queue.extend(dfa.starts[mode][before as usize].map(|start| (start, text.clone(), text.len())));
            }
            while let Some((state, text, lexeme_start)) = queue.pop_front() {
                if std::mem::replace(&mut seen[state.index()], true) {
                    continue;
                }
                for &(class, next) in &dfa[state].edges {
                    let mut longer = text.clone();
                    self.push(class, &mut longer);
                    queue.push_back((next, longer, lexeme_start));
                }
                if let Some(best) = dfa[state].accepts.first() {
                    let token = delimited_sample(&self.spec.rules[best.rule.index()]);
                    let token = token.as_deref().unwrap_or(&text[lexeme_start..]);
                    self.lexemes.push(token.to_vec());
                    modes.push_back((
                        self.entry_after(mode, best.rule.index()),
                        [&text[..lexeme_start], token].concat(),
                    ));
                }
                self.stems.push((state, text[lexeme_start..].to_vec()));
                self.paths.push((state, text));
            }
        }
    }

    /// The likely start of the automaton after a match of the rule at `index`, which began at `entry`.
    fn entry_after(&self, entry: usize, index: usize) -> usize {
        let (rule, entries) = (&self.spec.rules[index], &self.grammar.rules.entries);
        let mut mode = entry % entries.mode_count();
        let previous = entries.after(self.spec, &rule.name).filter(|_| !rule.skip && !rule.more);
        let class = previous.map_or(entry - mode, usize::from);
        for change in rule.mode_change.iter().flat_map(ModeChange::steps) {
            if let ModeChange::Push(to) | ModeChange::Switch(to) = change {
                mode = self.spec.mode_names().position(|name| name == to).unwrap_or(mode);
            }
        }
        class + mode
    }

    fn literals(&mut self) {
        for rule in &self.spec.rules {
            if let Pattern::Nested { open, close } = &rule.pattern {
                self.lexemes.extend([open, close, close].map(Vec::clone));
                self.keep([open, open, close, &b"-".repeat(40), close].map(Vec::as_slice).concat());
            }
            if let Some(token) = delimited_sample(rule) {
                self.lexemes.extend([token.clone(), token.clone()]);
                self.out.extend(
                    (1..token.len()).map(|end| token[..end].to_vec()).filter(|text| str::from_utf8(text).is_ok()),
                );
                self.keep(token.repeat(2));
            }
            let Some(literal) = rule.pattern.literal().filter(|text| !text.is_empty()) else {
                continue;
            };
            let word: Vec<char> = String::from_utf8_lossy(literal).chars().collect();
            self.out.push(literal.to_vec());
            self.lexemes.push(literal.to_vec());
            for round in 0..8 {
                let spelling = self.respell(&word, round).into_bytes();
                self.lexemes.extend((round < 2).then(|| spelling.clone()));
                let mut text = Vec::new();
                let pieces = self.rng.pick(&[0, 0, 8]);
                self.soup(pieces, &mut text);
                text.extend(if pieces > 0 { &b" "[..] } else { b"" });
                self.keep([text, spelling].concat());
            }
        }
    }

    fn respell(&mut self, word: &[char], round: usize) -> String {
        let (mut word, at) = (word.to_vec(), self.rng.below(word.len()));
        let exotic = |letter| match letter {
            's' | 'S' => 'ſ',
            'k' | 'K' => '\u{212A}',
            other => other,
        };
        match round {
            0 => word.iter_mut().filter(|_| self.rng.one_in(2)).for_each(char::make_ascii_uppercase),
            1 | 2 => word
                .iter_mut()
                .filter(|_| round == 1 || self.rng.one_in(2))
                .for_each(|letter| *letter = exotic(*letter)),
            3 => word.truncate(word.len() - 1),
            4 => word.push(self.rng.pick(&['a', '\0', 'é', 'ſ'])),
            5 => word[at] = self.rng.pick(&['a', 'b', 'Z']),
            _ => {}
        }
        word.into_iter().collect()
    }

    fn transitions(&mut self) {
        for (state, path) in self.paths.clone() {
            self.out.push(path.clone());
            for class in (0..self.symbols.len() as u32).map(ClassId) {
                let mut text = path.clone();
                self.push(class, &mut text);
                match self.grammar.dfa[state].next(class) {
                    Some(next) => {
                        let steps = self.rng.below(6);
                        self.walk(next, steps, &mut text, |_| true);
                        self.keep(text);
                    }
                    None if self.rng.one_in(6) => self.keep(text),
                    None => self.out.push(text),
                }
            }
        }
    }

    fn loops(&mut self) {
        let (dfa, paths) = (&self.grammar.dfa, self.paths.clone());
        for (state, path) in paths {
            let classes: Vec<_> = dfa[state].edges.iter().filter(|edge| edge.1 == state).map(|edge| edge.0).collect();
            for length in LENGTHS.into_iter().filter(|_| !classes.is_empty()) {
                let (mut text, only_ascii) = (path.clone(), !self.rng.one_in(3));
                for _ in 0..4 * length {
                    let (class, mut symbol) = (self.rng.pick(&classes), Vec::new());
                    self.push(class, &mut symbol);
                    if text.len() + symbol.len() <= path.len() + length && (symbol.is_ascii() || !only_ascii) {
                        text.extend(symbol);
                    }
                }
                self.out.push(text.clone());
                self.walk(state, 1, &mut text, |next| next != state);
                self.keep(text);
            }
        }
    }

    fn late_failures(&mut self) {
        let dfa = &self.grammar.dfa;
        for _ in 0..self.paths.len().min(24) {
            let (state, mut text) = self.rng.pick(&self.paths);
            let steps = self.rng.pick(&[0, 1, 3, 40]);
            self.walk(state, steps, &mut text, |next| !dfa[next].surely_accepts());
            let mut text = text.repeat(self.rng.within(30..=90) / text.len().max(1) + 1);
            self.out.push(text.clone());
            self.soup(3, &mut text);
            self.out.push(text.repeat(2));
        }
    }

    fn mixtures(&mut self) {
        for round in 0..40 {
            let mut text = if round % 4 == 0 { "\u{FEFF}".into() } else { Vec::new() };
            self.soup(round, &mut text);
            self.out.push(text);
        }
        for lexeme in self.lexemes.clone().into_iter().take(60) {
            self.keep(["\u{FEFF}".as_bytes(), &lexeme].concat());
        }
        for rule in self.spec.rules.iter().filter(|rule| matches!(rule.mode_change, Some(ModeChange::Push(_)))) {
            self.out.extend(rule.pattern.literal().map(|text| [text.repeat(66), b"!".repeat(67)].concat()));
        }
    }

    /// The automaton does not read a `followed_by`, so no walk leads through one.
    fn contexts(&mut self) {
        let has_context =
            self.spec.rules.iter().any(|rule| rule.followed_by.is_some() || rule.not_followed_by.is_some());
        for _ in 0..if has_context && !self.lexemes.is_empty() { 100 } else { 0 } {
            let context = self.rng.pick(&["(", "(a)b)", ":", "  =", "..", "bbc", "ab1", "\r\n"]);
            let text = [&self.rng.pick(&self.lexemes), context.as_bytes()].concat();
            self.keep(text);
        }
    }

    fn lines(&mut self) {
        let word = self.lexemes.iter().find(|lexeme| lexeme.first().is_some_and(u8::is_ascii_alphanumeric));
        let word = word.map_or(&b")"[..], Vec::as_slice);
        self.out.push((0..103).flat_map(|depth| [&b" ".repeat(depth), word, b"\n"].concat()).collect());
        for round in 0..150 {
            let mut text = if round % 8 == 0 { "\u{FEFF}".into() } else { Vec::new() };
            for _ in 0..self.rng.within(1..=8) {
                if self.rng.one_in(6) {
                    text.extend(self.rng.pick(&["\\\n", "\\\n", "\\\r\n", "\\ \r", "  \\\n", "~(", "~) "]).bytes());
                }
                text.extend(
                    self.rng.pick(&["", "", " ", "  ", "  ", "    ", "\t", " \t", "        ", " \x0C "]).bytes(),
                );
                let pieces = self.rng.below(3);
                self.soup(pieces, &mut text);
                text.extend(
                    self.rng.pick(&["\n", "\n", "\n", "\r\n", "\r", "\\\n", "; a\n", "(\n", ")\n", ""]).bytes(),
                );
            }
            self.out.push(text);
        }
    }
}
