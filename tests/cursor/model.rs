//! Random calls on a cursor, beside a model that has only plain lexers and never looks ahead.

use std::fmt::Debug;

use lexgen::__testing::Isa;
use lexgen::{Filter, LexError, Lexable, Lexer, Modal};
use lexgen_testkit::Rng;

/// Where each callback has run.
type Log = Vec<usize>;

fn note<'s, T: Lexable<'s, Extras = Log>>(lexer: &mut Lexer<'s, T>) -> usize {
    let start = lexer.span().start;
    lexer.extras.push(start);
    lexer.extras.len()
}

/// A lexer whose tokens are not `Clone`. In the model's text, `^` stands for a `>` that was split off.
macro_rules! grammar {
    ($name:ident, [$($options:tt)*], $count:expr, $($more:tt)*) => {
        #[derive(Lexer, Debug, PartialEq)]
        #[lexer(skip = " +", modes(Raw), $($options)*)]
        enum $name<'s> {
            #[regex("[a-z]+")]
            #[regex("[^`]+", mode = Raw)]
            Word(&'s str),
            #[regex("[0-9]+")]
            Small(u8),
            #[regex("[A-Z]+", |lex| Filter::Emit($count(lex)))]
            #[token("$", |lex| $count(lex))]
            #[token("#", |lex| { $count(lex); Filter::Skip })]
            #[token(end_of_input, |lex| $count(lex))]
            Count(usize),
            #[token(">")]
            #[token("^")]
            Greater,
            #[token(">>")]
            Shift,
            #[regex(r"/\*([^*]|\*+[^*/])*\*+/")]
            Comment,
            #[token("/")]
            Slash,
            #[token("(")]
            Open,
            #[token(")")]
            Close,
            #[token("`", push = Raw)]
            #[token("`", mode = Raw, pop)]
            Tick,
            $($more)*
        }
    };
}

grammar!(
    Flat,
    [extras = Log, skip = "\n", error(LexError, callback = |lex| LexError::new(Default::default(), 0..note(lex)))],
    note,
);
grammar!(
    Blocks,
    [extras = Log, indentation(newline = Newline, indent = Indent, dedent = Dedent, open(Open), close(Close))],
    note,
    Newline,
    Indent,
    Dedent
);
grammar!(
    NoExtras,
    [indentation(newline = Newline, indent = Indent, dedent = Dedent, open(Open), close(Close))],
    start,
    Newline,
    Indent,
    Dedent
);

grammar!(
    History,
    [extras = Log, skip = "\n", trivia(Comment), skip(r"\?", more)],
    note,
    #[regex(r"/\*", after(Word, Close), priority = 1)]
    #[regex("[a-z]+", after(Open), priority = 1)]
    Follower,
);

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip = r"\s+")]
enum Stateless<'s> {
    #[regex("[a-zA-Z]+")]
    Word(&'s str),
    #[regex("[0-9]+")]
    Small(u8),
    #[regex("[>^]")]
    Greater,
    #[token(">>")]
    Shift,
    #[regex(r"/\*([^*]|\*+[^*/])*\*+/", lexgen::skip)]
    #[regex("[()/*]")]
    Sign,
    #[token(end_of_input)]
    End,
}

/// One mode, so that the same calls serve.
impl Modal for Stateless<'_> {
    type Mode = ();
    const __MODES: &'static [()] = &[()];

    fn __number((): ()) -> u8 {
        0
    }
}

fn start<'s, T: Lexable<'s>>(lexer: &mut Lexer<'s, T>) -> usize {
    lexer.span().start
}

trait Extras: Clone + Default + Debug + PartialEq {
    /// Forgets a callback that ran early, before an indent or a dedent that ends at `end`.
    fn forget_from(&mut self, _end: usize) {}
    fn change(&mut self) {}
}

impl Extras for () {}
impl Extras for Log {
    fn forget_from(&mut self, end: usize) {
        self.retain(|&start| start < end);
    }
    fn change(&mut self) {
        self.push(0);
    }
}

#[derive(Clone, Copy, Debug)]
enum Call<M> {
    Next,
    Set(M),
    Push(M),
    Pop,
    ChangeExtras,
}

/// The calls that have moved the cursor, and its text with the splits written in.
#[derive(Clone, Debug)]
struct Model<M> {
    text: &'static str,
    calls: Vec<Call<M>>,
}

impl<M: Copy> Model<M> {
    fn lexer<T: Subject<Mode = M>>(&self) -> Lexer<'static, T> {
        let mut lexer = T::lexer(self.text);
        for &call in &self.calls {
            match call {
                Call::Next => {
                    lexer.next();
                    let span = lexer.span();
                    if span.is_empty() && span.end < self.text.len() {
                        // A clone holds no token that is not `Clone`, so its callback will run again.
                        lexer = lexer.clone();
                        lexer.extras.forget_from(span.end.max(1));
                    }
                }
                Call::Set(mode) => lexer.set_mode(mode),
                Call::Push(mode) => _ = lexer.push_mode(mode),
                Call::Pop => _ = lexer.pop_mode(),
                Call::ChangeExtras => lexer.extras.change(),
            }
        }
        lexer
    }

    /// Takes `from..` from `rest`.
    fn rewrite(&mut self, from: usize, rest: &str) {
        self.text = [&self.text[..from], rest].concat().leak();
    }
}

trait Subject: Lexable<'static, Source = str, Error = LexError, Extras: Extras> + Modal + Debug {}
impl<T: Lexable<'static, Source = str, Error = LexError, Extras: Extras> + Modal + Debug> Subject for T {}

fn shown(value: impl Debug) -> String {
    format!("{value:?}").replace('^', ">")
}

fn check<T: Subject>(seed: u64, modes: [T::Mode; 2]) {
    const PIECES: [&str; 20] = [
        "a", "word ", "7 ", "999 ", "A", "B ", "$", "#", ">", ">>", "/*", "*/", "(", ")", "`", "?", "\n", "\n  ",
        "\n    A", "\n B",
    ];
    let mut rng = Rng::new(seed);
    // No callback runs at 0, which marks a change from outside.
    let source = (0..rng.below(50)).fold("a ".to_owned(), |text, _| text + rng.pick(&PIECES));
    let source: &str = source.leak();
    let (mut cursor, mut model) = (T::lexer(source).cursor(), Model { text: source, calls: Vec::new() });
    let mut saved = Vec::new();
    for _ in 0..70 {
        let mut lexer = model.lexer::<T>();
        let end = lexer.span().end;
        let context = format!("seed {seed}: {model:?}");
        assert_eq!((cursor.span(), cursor.location()), (lexer.span(), lexer.location()), "{context}");
        assert_eq!(shown(cursor.slice()), shown(lexer.slice()), "{context}");
        assert_eq!((cursor.mode(), cursor.mode_depth()), (lexer.mode(), lexer.mode_depth()), "{context}");
        assert_eq!(cursor.extras(), &lexer.extras, "{context}");
        let brief = |diagnosis: lexgen::Diagnosis| shown((diagnosis.span(), diagnosis.message()));
        assert_eq!(cursor.diagnose().map(brief), lexer.diagnose().map(brief), "{context}");

        let mode = rng.pick(&modes);
        let call = match rng.below(24) {
            0..=9 => {
                assert_eq!(shown(cursor.next()), shown(lexer.next()), "{context}");
                Call::Next
            }
            10..=16 => {
                let n = rng.pick(&[0, 0, 0, 1, 2, 7]);
                assert_eq!(shown(cursor.peek_nth(n)), shown(lexer.nth(n)), "{context}, peek {n}");
                continue;
            }
            17 => {
                lexer.next();
                assert_eq!(cursor.newline_before(), source[end..lexer.span().start].contains('\n'), "{context}");
                continue;
            }
            18 => {
                saved.push((cursor.checkpoint(), model.clone()));
                continue;
            }
            19 if !saved.is_empty() => {
                let checkpoint;
                (checkpoint, model) = rng.pick(&saved);
                cursor.rewind(checkpoint);
                continue;
            }
            20 => {
                cursor.extras_mut().change();
                Call::ChangeExtras
            }
            21 => {
                model.rewrite(end, &source[end..]);
                match rng.below(3) {
                    0 => {
                        cursor.set_mode(mode);
                        Call::Set(mode)
                    }
                    1 => {
                        assert_eq!(cursor.push_mode(mode), lexer.push_mode(mode), "{context}");
                        Call::Push(mode)
                    }
                    _ => {
                        assert_eq!(cursor.pop_mode(), lexer.pop_mode(), "{context}");
                        Call::Pop
                    }
                }
            }
            _ => {
                if shown(lexer.next()) == "Some(Ok(Shift))" && lexer.slice() == ">>" {
                    cursor.split(1);
                    let start = lexer.span().start;
                    model.rewrite(start, &["^", &source[start + 1..]].concat());
                }
                continue;
            }
        };
        model.calls.push(call);
    }
}

/// On the paths of this build, and on those of an optimised one.
fn check_many<T: Subject>(modes: [T::Mode; 2]) {
    (0..30).for_each(|seed| check::<T>(seed, modes));
    Isa::available().last().unwrap().force(|| (30..150).for_each(|seed| check::<T>(seed, modes)));
}

#[test]
fn with_modes_extras_and_an_error_callback() {
    check_many::<Flat>([FlatMode::Default, FlatMode::Raw]);
}

#[test]
fn with_indentation_and_callbacks_that_run_early() {
    check_many::<Blocks>([BlocksMode::Default, BlocksMode::Raw]);
}

#[test]
fn with_indentation_and_no_extras() {
    check_many::<NoExtras>([NoExtrasMode::Default, NoExtrasMode::Raw]);
}

#[test]
fn with_the_previous_token_and_more() {
    check_many::<History>([HistoryMode::Default, HistoryMode::Raw]);
}

#[test]
fn with_no_state() {
    check_many::<Stateless>([(), ()]);
}
