//! One token of look-ahead, for parsers.

use core::fmt;
use core::iter::FusedIterator;

use crate::{ErrorKind, Lexable, Lexer, Source, Span};

/// A lexer that can show its next token without moving on. Each token is scanned once.
///
/// ```
/// use lexgen::Lexer;
///
/// #[derive(Lexer, Debug, PartialEq)]
/// enum Token {
///     #[regex("[a-z]+")]
///     Name,
///     #[token("(")]
///     Open,
/// }
///
/// let mut tokens = Token::lexer("max(").lookahead();
/// assert_eq!(tokens.next(), Some(Ok(Token::Name)));
/// assert_eq!(tokens.peek(), Some(&Ok(Token::Open)));
/// assert_eq!((tokens.slice(), tokens.peek_span()), ("max", 3..4));
/// ```
pub struct Lookahead<'s, T: Lexable<'s>> {
    lexer: Lexer<'s, T>,
    /// The item that the lexer is on, with the span of the one before.
    peeked: Option<Peeked<Result<T, T::Error>>>,
    /// While there is one: why the one before is an error, if it is.
    fault: Option<Fault<'s, T>>,
}

/// What `diagnose` must know of an error.
#[cfg_attr(not(feature = "alloc"), allow(dead_code, reason = "`diagnose` needs an allocator"))]
pub(crate) struct Fault<'s, T: Lexable<'s>> {
    pub kind: ErrorKind,
    pub span: Span,
    pub modes: T::__Modes,
    pub memory: T::__Memory,
}

impl<'s, T: Lexable<'s>> Clone for Fault<'s, T> {
    fn clone(&self) -> Self {
        Self { kind: self.kind, span: self.span.clone(), modes: self.modes.clone(), memory: self.memory.clone() }
    }
}

impl<'s, T: Lexable<'s>> Lexer<'s, T> {
    #[inline(always)]
    pub(crate) fn current_fault(&self) -> Option<Fault<'s, T>> {
        let (kind, span) = (self.fault?, self.own_span());
        Some(Fault { kind, span, modes: self.state.modes.clone(), memory: self.memory.clone() })
    }
}

#[derive(Clone)]
struct Peeked<I> {
    item: Option<I>,
    current: Span,
}

impl<'s, T: Lexable<'s>> Lookahead<'s, T> {
    pub(crate) fn new(lexer: Lexer<'s, T>) -> Self {
        Self { lexer, peeked: None, fault: None }
    }

    #[cfg(feature = "alloc")]
    pub(crate) fn fault_before_peek(&self) -> Option<Fault<'s, T>> {
        self.peeked.as_ref().and(self.fault.clone())
    }

    /// The item that `next` will give.
    #[inline]
    pub fn peek(&mut self) -> Option<&Result<T, T::Error>> {
        let Self { lexer, peeked, fault } = self;
        let scan = || {
            *fault = lexer.current_fault();
            Peeked { current: lexer.span(), item: lexer.next() }
        };
        peeked.get_or_insert_with(scan).item.as_ref()
    }

    /// The span of that item; at the end of the input, the empty span there.
    #[inline]
    pub fn peek_span(&mut self) -> Span {
        self.peek();
        self.lexer.span()
    }

    /// Takes the next item if it is a token that `wanted` accepts.
    #[inline]
    pub fn next_if(&mut self, wanted: impl FnOnce(&T) -> bool) -> Option<T> {
        match self.peek()? {
            Ok(token) if wanted(token) => self.next()?.ok(),
            _ => None,
        }
    }

    /// The span of the item that `next` last gave.
    #[inline]
    pub fn span(&self) -> Span {
        self.peeked.as_ref().map_or_else(|| self.lexer.span(), |peeked| peeked.current.clone())
    }

    /// The text of the item that `next` last gave.
    #[inline]
    pub fn slice(&self) -> <T::Source as Source>::Slice<'s> {
        self.lexer.source.cut(self.lexer.within_source(self.span()))
    }

    /// The lexer. After a `peek` it is one token ahead, with that token's callback run.
    pub fn lexer(&self) -> &Lexer<'s, T> {
        &self.lexer
    }

    /// The lexer, to change its extras or mode. A token that was peeked is not scanned again.
    pub fn lexer_mut(&mut self) -> &mut Lexer<'s, T> {
        &mut self.lexer
    }
}

impl<'s, T: Lexable<'s>> Iterator for Lookahead<'s, T> {
    type Item = Result<T, T::Error>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.peeked.take().map_or_else(|| self.lexer.next(), |peeked| peeked.item)
    }
}

impl<'s, T: Lexable<'s>> FusedIterator for Lookahead<'s, T> {}

impl<'s, T: Lexable<'s, Extras: Clone, Error: Clone> + Clone> Clone for Lookahead<'s, T> {
    fn clone(&self) -> Self {
        Self { lexer: self.lexer.clone(), peeked: self.peeked.clone(), fault: self.fault.clone() }
    }
}

impl<'s, T: Lexable<'s>> fmt::Debug for Lookahead<'s, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Lookahead").field("span", &self.span()).finish_non_exhaustive()
    }
}
