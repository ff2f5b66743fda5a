//! Which instructions scan: vectors in an optimised build, and plain loops in a debug build.

#[cfg(feature = "__testing")]
use core::cell::Cell;

/// Whether to take the paths that pay only once they are optimised.
///
/// Without optimisation every intrinsic and adaptor is a call, and a loop over bytes is far faster.
/// It is a macro so that such a build does not even compile the other paths.
#[cfg(not(feature = "__testing"))]
macro_rules! tuned {
    () => {
        const { !cfg!(debug_assertions) }
    };
}

/// Tests can ask for those paths in a debug build too.
#[cfg(feature = "__testing")]
macro_rules! tuned {
    () => {
        (!cfg!(debug_assertions) || $crate::isa::Isa::forced().is_some())
    };
}
pub(crate) use tuned;

/// The instructions with which a window is cut.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
#[allow(dead_code, reason = "a back end need not have them all")]
pub enum Isa {
    /// Any processor's.
    Portable,
    /// x86-64 with SSSE3.
    Ssse3,
    /// x86-64 with AVX2, and the operations on bits that came with it.
    Avx2,
    /// 64-bit ARM's vectors.
    Neon,
    /// WebAssembly's vectors.
    Simd128,
}

#[cfg(feature = "__testing")]
std::thread_local!(static FORCED: Cell<Option<Isa>> = const { Cell::new(None) });

impl Isa {
    /// These, unless a test has asked for lesser ones.
    #[allow(dead_code, reason = "only some back ends have a choice")]
    #[inline(always)]
    pub(crate) fn limited(self) -> Self {
        #[cfg(feature = "__testing")]
        if let Some(forced) = Self::forced() {
            return forced.min(self);
        }
        self
    }
}

#[cfg(feature = "__testing")]
impl Isa {
    /// Those that this processor and this build can use, the best last.
    pub fn available() -> impl Iterator<Item = Self> {
        let best = crate::vector::best();
        let lesser = [(Self::Portable, best != Self::Portable), (Self::Ssse3, best == Self::Avx2)];
        lesser.into_iter().filter_map(|(isa, is_there)| is_there.then_some(isa)).chain([best])
    }

    /// Runs `work`, in which this thread scans as an optimised build does on these instructions.
    pub fn force<R>(self, work: impl FnOnce() -> R) -> R {
        let before = FORCED.replace(Some(self));
        let result = work();
        FORCED.set(before);
        result
    }

    #[inline(always)]
    pub(crate) fn forced() -> Option<Self> {
        FORCED.get()
    }
}
