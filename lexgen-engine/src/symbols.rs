//! The symbol table.

use alloc::boxed::Box;
// Keyed at random, or else a tree: either way, no choice of names makes a look-up slow.
#[cfg(not(feature = "std"))]
use alloc::collections::BTreeMap as Map;
use alloc::vec::Vec;
use core::fmt;
use core::hash::Hash;
use core::ops::Index;
#[cfg(feature = "std")]
use std::collections::HashMap as Map;

/// A lexeme's number in its [`SymbolTable`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Symbol(u32);

impl Symbol {
    /// The symbol that a table gives to its `index`th lexeme, from 0: a constant for a preloaded word.
    #[inline]
    pub const fn new(index: u32) -> Self {
        Self(index)
    }

    /// How many lexemes the table held before this one.
    #[inline]
    pub const fn index(self) -> usize {
        self.0 as usize
    }
}

/// Numbers lexemes in the order in which they are first seen. `SymbolTable<[u8]>` holds bytes.
///
/// Preload it by collecting an iterator, or with `from` on an array.
pub struct SymbolTable<S: ?Sized = str> {
    lexemes: Vec<Box<S>>,
    symbols: Map<Box<S>, Symbol>,
}

impl SymbolTable {
    /// An empty table of text.
    #[inline]
    pub fn new() -> Self {
        Self::default()
    }
}

impl<S: ?Sized + Hash + Ord> SymbolTable<S> {
    /// The symbol of `lexeme`, which joins the table if it is new.
    ///
    /// # Panics
    /// If the table already holds 2³² lexemes.
    pub fn intern(&mut self, lexeme: &S) -> Symbol
    where
        for<'a> Box<S>: From<&'a S>,
    {
        self.get(lexeme).unwrap_or_else(|| {
            let symbol = Symbol(self.len().try_into().expect("a symbol table holds at most 2^32 lexemes"));
            self.lexemes.push(lexeme.into());
            self.symbols.insert(lexeme.into(), symbol);
            symbol
        })
    }

    /// The symbol of `lexeme`, if it is in the table.
    pub fn get(&self, lexeme: &S) -> Option<Symbol> {
        self.symbols.get(lexeme).copied()
    }
}

impl<S: ?Sized> SymbolTable<S> {
    /// The lexeme of `symbol`, if the table has so many. `table[symbol]` panics instead.
    pub fn resolve(&self, symbol: Symbol) -> Option<&S> {
        self.lexemes.get(symbol.index()).map(|lexeme| &**lexeme)
    }

    /// How many lexemes there are.
    pub fn len(&self) -> usize {
        self.lexemes.len()
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.lexemes.is_empty()
    }

    /// Every symbol with its lexeme, in order.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = (Symbol, &S)> + DoubleEndedIterator {
        self.lexemes.iter().enumerate().map(|(index, lexeme)| (Symbol(index as u32), &**lexeme))
    }
}

impl<S: ?Sized> Index<Symbol> for SymbolTable<S> {
    type Output = S;

    #[track_caller]
    fn index(&self, symbol: Symbol) -> &S {
        self.resolve(symbol).expect("the symbol is from another table")
    }
}

impl<'w, S: ?Sized + Hash + Ord> Extend<&'w S> for SymbolTable<S>
where
    for<'a> Box<S>: From<&'a S>,
{
    fn extend<I: IntoIterator<Item = &'w S>>(&mut self, lexemes: I) {
        for lexeme in lexemes {
            self.intern(lexeme);
        }
    }
}

impl<'w, S: ?Sized> FromIterator<&'w S> for SymbolTable<S>
where
    Self: Extend<&'w S>,
{
    fn from_iter<I: IntoIterator<Item = &'w S>>(lexemes: I) -> Self {
        let mut table = Self::default();
        table.extend(lexemes);
        table
    }
}

impl<'w, S: ?Sized, const N: usize> From<[&'w S; N]> for SymbolTable<S>
where
    Self: Extend<&'w S>,
{
    fn from(lexemes: [&'w S; N]) -> Self {
        lexemes.into_iter().collect()
    }
}

impl<S: ?Sized> Default for SymbolTable<S> {
    fn default() -> Self {
        Self { lexemes: Vec::new(), symbols: Map::new() }
    }
}

impl<S: ?Sized> Clone for SymbolTable<S>
where
    Box<S>: Clone,
{
    fn clone(&self) -> Self {
        Self { lexemes: self.lexemes.clone(), symbols: self.symbols.clone() }
    }
}

impl<S: ?Sized + fmt::Debug> fmt::Debug for SymbolTable<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.lexemes.fmt(f)
    }
}
