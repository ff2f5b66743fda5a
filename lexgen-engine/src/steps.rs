//! A count of the symbols read, so that tests of linear time need no clock.
//!
//! It exists only in a debug build with the feature `count-steps`. Otherwise [`add`] is empty.

#[cfg(all(feature = "count-steps", debug_assertions))]
mod counter {
    extern crate std;

    std::thread_local!(pub static STEPS: core::cell::Cell<usize> = const { core::cell::Cell::new(0) });
}

/// Notes that `steps` symbols were read.
#[inline(always)]
pub fn add(steps: usize) {
    #[cfg(all(feature = "count-steps", debug_assertions))]
    counter::STEPS.set(counter::STEPS.get().wrapping_add(steps));
    let _ = steps;
}

/// The steps that this thread has taken since the last call.
#[cfg(all(feature = "count-steps", debug_assertions))]
pub fn take() -> usize {
    counter::STEPS.take()
}
