//! Random sequences of edits.

use std::ops::Range;

use lexgen_core::Scanner;
use lexgen_core::spelling::quoted;
use lexgen_engine::edits::{Block, Change, Goal, Index, Indexed, Resumable, Scanned};
use lexgen_engine::{
    AnyModes, Ending, Indents, Match, Memo, Memory, Modes, Outcome, Record, State, delimited, resolve,
};

use crate::{Case, Rng, Token, as_derive, scan};

/// What follows the edits of a text that starts empty.
pub trait Editor {
    /// `text` is what the edit of `replaced` left.
    fn edit(&mut self, text: &[u8], replaced: Range<usize>) -> Change;
    /// The spans of all tokens.
    fn spans(&self) -> Vec<Range<usize>>;
    /// The tokens at `indices`. Captures may be left out.
    fn tokens(&self, text: &[u8], indices: Range<usize>) -> Vec<Token>;
}

impl Case {
    /// Asserts that after each of `count` random edits, `editor` agrees with a full scan.
    #[track_caller]
    pub fn check_edits(&self, what: &str, count: usize, editor: &mut dyn Editor) {
        let rng = &mut Rng::new(self.seed);
        let (mut text, mut tokens) = (Vec::new(), bare(scan(&self.scanner, b"")));
        for round in 0..count {
            // The second half works on a text of several blocks.
            let length = if round == count / 2 { 700 } else { 1 };
            let inserted = self.long_input(length, rng);
            let inserted = &inserted[if length > 1 { 0..inserted.len() } else { self.part(&inserted, rng) }];
            let replaced = self.part(&text, rng);
            text.splice(replaced.clone(), inserted.iter().copied());

            let (change, expected) = (editor.edit(&text, replaced.clone()), bare(scan(&self.scanner, &text)));
            let moved = |at: usize| (at + inserted.len()).wrapping_sub(replaced.len());
            tokens[change.old.end..].iter_mut().for_each(|(_, span)| *span = moved(span.start)..moved(span.end));
            tokens.splice(change.old.clone(), bare(editor.tokens(&text, change.new.clone())));
            assert!(
                tokens == expected && editor.spans().iter().eq(expected.iter().map(|(_, span)| span)),
                "{what} differs from a full scan, seed {}\n{}\n{} for {replaced:?} gave {change:?} in {}",
                self.seed,
                as_derive(self.scanner.spec()),
                quoted(inserted),
                quoted(&text),
            );
        }
    }

    /// Some whole characters of `text`: mostly few, and often at one end.
    fn part(&self, text: &[u8], rng: &mut Rng) -> Range<usize> {
        let is_inside = |at: &usize| self.scanner.spec().utf8 && text.get(*at).is_some_and(|byte| byte & 0xC0 == 0x80);
        let boundary = |at: usize| (at.min(text.len())..).find(|at| !is_inside(at)).unwrap_or_default();
        let start = if rng.one_in(5) { rng.pick(&[0, text.len()]) } else { rng.within(0..=text.len()) };
        let longest = rng.pick(&[0, 1, 1, 3, 10, text.len() / 3]);
        boundary(start)..boundary(start + rng.within(0..=longest))
    }
}

fn bare(mut tokens: Vec<Token>) -> Vec<Token> {
    for name in tokens.iter_mut().filter_map(|(name, _)| name.as_mut().ok()) {
        name.truncate(name.find(" {").unwrap_or(name.len()));
    }
    tokens
}

type Saved = State<AnyModes, Indents>;

/// The engine's index of tokens over a run-time scanner, which needs no build for each grammar.
pub struct TableEditor<'a> {
    scanner: &'a Scanner,
    index: Index<Saved>,
}

impl<'a> TableEditor<'a> {
    /// Over an empty text.
    pub fn new(scanner: &'a Scanner) -> Self {
        Self { scanner, index: Index::new(&scanner.grammar().tables.view().get(), Walk::new(scanner, b""), b"") }
    }
}

impl Editor for TableEditor<'_> {
    fn edit(&mut self, text: &[u8], replaced: Range<usize>) -> Change {
        let tables = self.scanner.grammar().tables.view();
        self.index.edit(&tables.get(), |token| Walk::new(self.scanner, text).resumed(token), replaced, text)
    }

    fn spans(&self) -> Vec<Range<usize>> {
        (0..self.index.count()).map(|index| self.index.get(index).span).collect()
    }

    fn tokens(&self, text: &[u8], indices: Range<usize>) -> Vec<Token> {
        let mut walk = Walk::new(self.scanner, text).resumed(self.index.get(indices.start));
        indices.filter_map(|_| walk.next().0).collect()
    }
}

struct Walk<'a> {
    scanner: &'a Scanner,
    text: &'a [u8],
    state: Saved,
    memory: (Record, Vec<u64>),
}

impl<'a> Walk<'a> {
    fn new(scanner: &'a Scanner, text: &'a [u8]) -> Self {
        let memory = (Record::default(), vec![0; Memo::words(scanner.grammar().dfa.states.len() + 1)]);
        Self {
            scanner,
            text,
            state: State { modes: AnyModes::with_limit(scanner.spec().mode_depth), ..State::default() },
            memory,
        }
    }

    fn resumed(self, token: Indexed<'_, Saved>) -> Self {
        Self { state: State { at: token.from, ..token.state.clone() }, ..self }
    }

    fn next(&mut self) -> (Option<Token>, usize) {
        let (view, rules, mut reach) = (self.scanner.grammar().tables.view(), &self.scanner.spec().rules, 0);
        loop {
            let (tables, start, mode) = (view.get(), self.state.at, self.state.modes.entry());
            let piece = resolve(&tables, self.text, start, mode, Ending::Final, self.memory.memo());
            let close = |rule, end| self.scanner.close(&tables, rule, self.text, start..end);
            let piece = delimited::extend(&tables, self.text, (start, Ending::Final), piece, close);
            let found = self.state.settle(&tables, self.text, Match { outcome: piece.outcome, start, end: piece.end });
            reach = piece.reach.max(reach);
            let name = match found.outcome {
                Outcome::Rule(rule) if !rules[rule.index()].skip => Ok(rules[rule.index()].name.clone()),
                Outcome::Rule(_) | Outcome::Blank => continue,
                Outcome::Error(kind) => Err(kind),
                Outcome::End | Outcome::NeedMore => return (None, reach),
            };
            return (Some((name, found.start..found.end)), reach);
        }
    }
}

impl Resumable for Walk<'_> {
    type State = Saved;

    fn state(&self) -> Saved {
        State { at: 0, ..self.state.clone() }
    }

    fn is_in(&self, state: &Saved) -> bool {
        self.state.is_like(state)
    }

    fn scan(&mut self, block: &mut Block<Saved>, _: Goal) -> Scanned {
        let (token, reach) = self.next();
        if let Some((_, span)) = &token {
            block.push(span.start, span.end);
            block.enter(|known| self.is_in(known), || self.state());
        }
        Scanned { reach, has_ended: token.is_none() }
    }
}
