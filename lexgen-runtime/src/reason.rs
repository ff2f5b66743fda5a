//! The text of the error that a callback gave, which the lexer keeps for `diagnose`.

use alloc::string::String;
use core::fmt::{self, Display, Write};

use lexgen_engine::{Memo, Memory};

/// Only a longer text makes scanning allocate.
const INLINE: usize = 126;

/// The memory `M`, and the text of the last error. A grammar has it only if its callbacks can give one.
#[derive(Clone, Debug, Default)]
pub struct WithReason<M> {
    memory: M,
    reason: Option<Reason>,
}

#[derive(Clone, Debug)]
enum Reason {
    Short { length: u8, bytes: [u8; INLINE] },
    Long(String),
}

impl Reason {
    #[cold]
    fn of(error: &dyn Display) -> Option<Self> {
        let mut reason = Self::Short { length: 0, bytes: [0; _] };
        write!(reason, "{error}").ok().map(|()| reason)
    }

    fn as_str(&self) -> &str {
        match self {
            Self::Short { length, bytes } => str::from_utf8(&bytes[..usize::from(*length)]).unwrap_or_default(),
            Self::Long(text) => text,
        }
    }
}

impl Write for Reason {
    fn write_str(&mut self, more: &str) -> fmt::Result {
        match self {
            Self::Short { length, bytes } if usize::from(*length) + more.len() <= INLINE => {
                bytes[usize::from(*length)..][..more.len()].copy_from_slice(more.as_bytes());
                *length += more.len() as u8;
            }
            Self::Short { .. } => *self = Self::Long([self.as_str(), more].concat()),
            Self::Long(text) => text.push_str(more),
        }
        Ok(())
    }
}

impl<M: Memory> Memory for WithReason<M> {
    const HAS_MEMO: bool = M::HAS_MEMO;

    #[inline(always)]
    fn memo(&mut self) -> Option<Memo<'_>> {
        self.memory.memo()
    }
    #[inline(always)]
    fn lend<R>(&mut self, work: impl FnOnce(Option<Memo<'_>>) -> R) -> R {
        self.memory.lend(work)
    }
    #[inline(always)]
    fn horizon(&self) -> usize {
        self.memory.horizon()
    }
    #[inline(always)]
    fn set_reason(&mut self, error: Option<&dyn Display>) {
        self.reason = error.and_then(Reason::of);
    }
    #[inline]
    fn reason(&self) -> &str {
        self.reason.as_ref().map_or("", Reason::as_str)
    }
}
