//! Token types that can outlive any one input.

use lexgen_engine::stream::Text;
use lexgen_engine::{Layout, Memory, Modes, State, Tables};

use crate::generated::format2::Borrowing;
use crate::{Lexable, Source};

/// A token type whose scanner can go from one piece of text to the next, as streams and edits need.
///
/// Every derived lexer is one, unless its extras borrow from the input, or it borrows from the
/// input and also has other generic parameters. For `enum Token<'s>`, write just `Token`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot scan a stream or follow edits",
    note = "it needs `#[derive(Lexer)]`, extras that do not borrow from the input, and no generic parameter beside the input's lifetime"
)]
// It is no subtrait of `Lexable<'static>`: the compiler could not then prove a future that holds a stream `Send`.
pub trait Streamable {
    /// As in [`Lexable`].
    type Source: Source + Buffered + ?Sized + 'static;
    /// As in [`Lexable`].
    type Extras;
    /// The same enum, borrowing from text that lives for `'a`.
    type Token<'a>: Lexable<
            'a,
            Source = Self::Source,
            Extras = Self::Extras,
            __Modes = Self::__Modes,
            __Layout = Self::__Layout,
            __Memory = Self::__Memory,
        >;

    #[doc(hidden)]
    type __Modes: Modes;
    #[doc(hidden)]
    type __Layout: Layout;
    #[doc(hidden)]
    type __Memory: Memory + Clone + Default;
}

#[diagnostic::do_not_recommend]
impl<T: Borrowing, S, E, M, L, F> Streamable for T
where
    for<'a> T::For<'a>: Lexable<'a, Source = S, Extras = E, __Modes = M, __Layout = L, __Memory = F>,
    S: Source + Buffered + ?Sized + 'static,
    M: Modes,
    L: Layout,
    F: Memory + Clone + Default,
{
    type Source = S;
    type Extras = E;
    type Token<'a> = T::For<'a>;
    type __Modes = M;
    type __Layout = L;
    type __Memory = F;
}

/// A lexer's state, named without the lifetime of any one text.
pub(crate) type StateOf<T> = State<<T as Streamable>::__Modes, <T as Streamable>::__Layout>;

#[inline(always)]
pub(crate) fn tables<T: Streamable>() -> &'static Tables<'static> {
    <T::Token<'static>>::__TABLES
}

/// A source that a stream's buffer or a document can lend.
#[allow(missing_docs, reason = "no other crate can name it")]
pub trait Buffered {
    fn of_stream(text: &Text) -> &Self;
    fn of_text(text: &str) -> &Self;
}

impl Buffered for str {
    #[inline]
    fn of_stream(text: &Text) -> &str {
        if let Text::Utf8(text, _) = text { text } else { "" }
    }
    #[inline]
    fn of_text(text: &str) -> &str {
        text
    }
}

impl Buffered for [u8] {
    #[inline]
    fn of_stream(text: &Text) -> &[u8] {
        text.as_bytes()
    }
    #[inline]
    fn of_text(text: &str) -> &[u8] {
        text.as_bytes()
    }
}

/// A token that borrows for `'a`, or an error.
pub(crate) type Item<'a, T> =
    Result<<T as Streamable>::Token<'a>, <<T as Streamable>::Token<'a> as Lexable<'a>>::Error>;

/// How far past its token a callback may read, unless a stream or a [`Relexer`](crate::Relexer) is
/// told otherwise: 64 KiB.
pub const DEFAULT_CALLBACK_REACH: usize = 64 << 10;
