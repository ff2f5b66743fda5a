//! Every way to scan a whole input. A new one needs a variant, a place in a list, and an arm in [`scan!`](crate::scan).

use lexgen::__private::Isa;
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
    /// `tokenize`, with these instructions.
    TokenizeWith(Isa),
    /// `par_tokenize`, on threads whose stretches start here.
    TokenizeWithCuts(Vec<usize>),
}

impl Way {
    /// Those that each of the thousands of short inputs takes.
    pub fn for_short_input() -> Vec<Self> {
        vec![Self::Spanned, Self::Tokenize]
    }

    /// Those that an input of `length` bytes takes, if it is made for the fast paths.
    pub fn for_long_input(length: usize, rng: &mut Rng) -> Vec<Self> {
        let mut cuts: Vec<_> = (0..rng.pick(&[1, 12])).map(|_| rng.within(0..=length)).collect();
        cuts.sort_unstable();
        let mut ways = vec![Self::Spanned, Self::WithSkips, Self::TokenizeWithCuts(cuts)];
        ways.extend(Isa::available().map(Self::TokenizeWith));
        ways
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
        use lexgen::__private::{tokenize_with, tokenize_with_cuts};
        use lexgen_testkit::token;
        use $crate::ways::Way;
        use $crate::{collect, piece};

        let source = $source;
        let read = |tokens| collect(&mut lexgen::Tokens::<Token>::iter(&tokens).map(token));
        match $way {
            Way::Spanned => collect(&mut Token::lexer(source).spanned().map(token)),
            Way::WithSkips => collect(&mut Token::lexer(source).with_skips().map(piece)),
            Way::Tokenize => read(Token::tokenize(source)),
            Way::TokenizeWith(isa) => read(tokenize_with::<Token>(source, Some(*isa)).unwrap()),
            Way::TokenizeWithCuts(cuts) => read(tokenize_with_cuts::<Token>(source, cuts).unwrap()),
        }
    }};
}
