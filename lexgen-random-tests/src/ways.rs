//! Every way to scan a whole input. A new one needs a variant, a place in a list, and an arm in [`scan!`](crate::scan).

use lexgen::__testing::Isa;
use lexgen_testkit::Rng;

/// One way to scan an input.
#[derive(Clone, Debug)]
pub enum Way {
    /// `lexer().spanned()`.
    Spanned,
    /// `lexer().with_skips()`.
    WithSkips,
    /// `tokenize`.
    Tokenize,
    /// `par_tokenize`, on threads whose stretches start here.
    InStretches(Vec<usize>),
}

/// The paths of an optimised build with these instructions, or else those of this build.
pub type Paths = Option<Isa>;

/// This build's paths, and then those of each set of instructions, the best last.
pub fn all_paths() -> impl Iterator<Item = Paths> {
    [None].into_iter().chain(Isa::available().map(Some))
}

/// Runs `work` on `paths`.
pub fn on<R>(paths: Paths, work: impl FnOnce() -> R) -> R {
    match paths {
        Some(isa) => isa.force(work),
        None => work(),
    }
}

impl Way {
    /// Those that each of the thousands of short inputs takes.
    pub fn for_short_input(rng: &mut Rng) -> Vec<(Self, Paths)> {
        let isa = rng.pick(&Vec::from_iter(Isa::available()));
        vec![(Self::Spanned, None), (Self::Spanned, Some(isa)), (Self::Tokenize, rng.pick(&[None, Some(isa)]))]
    }

    /// Those that an input of `length` bytes takes, if it is made for the fast paths.
    pub fn for_long_input(length: usize, rng: &mut Rng) -> Vec<(Self, Paths)> {
        let mut starts: Vec<_> = (0..rng.pick(&[1, 12])).map(|_| rng.within(0..=length)).collect();
        starts.sort_unstable();
        let any = rng.pick(&Vec::from_iter(all_paths()));
        let on_all = all_paths().flat_map(|paths| [(Self::Spanned, paths), (Self::Tokenize, paths)]);
        on_all.chain([(Self::WithSkips, any), (Self::InStretches(starts), any)]).collect()
    }

    /// Whether it gives skipped text too.
    pub fn reports_skips(&self) -> bool {
        matches!(self, Self::WithSkips)
    }
}

/// The tokens that the enum `Token` in scope gives for `$source`, in the [`Way`] `$way`.
#[macro_export]
macro_rules! scan {
    ($source:expr, $way:expr) => {{
        use lexgen::__testing::tokenize_in_stretches;
        use lexgen_testkit::token;
        use $crate::ways::Way;
        use $crate::{collect, piece};

        let source = $source;
        let read = |tokens| collect(&mut lexgen::Tokens::<Token>::iter(&tokens).map(token));
        match $way {
            Way::Spanned => collect(&mut Token::lexer(source).spanned().map(token)),
            Way::WithSkips => collect(&mut Token::lexer(source).with_skips().map(piece)),
            Way::Tokenize => read(Token::tokenize(source)),
            Way::InStretches(starts) => read(tokenize_in_stretches::<Token>(source, starts).unwrap()),
        }
    }};
}
