//! What the sets of all enums of kinds share.

use core::fmt::{Debug, Formatter, Result};

use crate::{Kind, TokenKind};

/// A bit for each of `64 * N` kinds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Bits<const N: usize>(pub [u64; N]);

impl<const N: usize> Default for Bits<N> {
    fn default() -> Self {
        Self::EMPTY
    }
}

impl<const N: usize> Bits<N> {
    pub const EMPTY: Self = Self([0; N]);

    #[inline]
    pub const fn insert(&mut self, index: usize) {
        self.0[index / 64] |= 1 << (index % 64);
    }

    #[inline]
    pub const fn contains(&self, index: usize) -> bool {
        self.0[index / 64] >> (index % 64) & 1 == 1
    }

    #[inline]
    pub const fn union(mut self, other: Self) -> Self {
        let mut word = 0;
        while word < N {
            self.0[word] |= other.0[word];
            word += 1;
        }
        self
    }

    pub fn kinds<K: TokenKind>(self) -> impl DoubleEndedIterator<Item = K> + Clone {
        K::ALL.iter().copied().filter(move |&kind| self.contains(kind.into().index()))
    }

    /// As "a, b or c".
    pub fn display<K: TokenKind>(self, f: &mut Formatter<'_>) -> Result {
        let Some(last) = self.kinds::<K>().count().checked_sub(1) else { return f.write_str("nothing") };
        self.kinds::<K>().enumerate().try_for_each(|(index, kind)| match index {
            0 => write!(f, "{kind}"),
            _ if index == last => write!(f, " or {kind}"),
            _ => write!(f, ", {kind}"),
        })
    }

    pub fn debug<K: TokenKind + Debug>(self, f: &mut Formatter<'_>) -> Result {
        f.debug_set().entries(self.kinds::<K>()).finish()
    }
}

/// The kind of the variant at `index`.
#[inline]
pub const fn kind_at(index: u16) -> Kind {
    Kind(index)
}
