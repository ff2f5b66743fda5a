//! Clocks. A reading means something only beside another of the same clock.

use std::sync::LazyLock;
use std::time::{Duration, Instant};

pub fn wall() -> Duration {
    static START: LazyLock<Instant> = LazyLock::new(Instant::now);
    START.elapsed()
}

/// The time that this thread has run, which stands still while other programs have the processor.
#[cfg(unix)]
pub fn thread() -> Duration {
    // SAFETY: `timespec` holds only integers, for which zero is a value, and the pointer is to a live local.
    let (status, time) = unsafe {
        let mut time: libc::timespec = std::mem::zeroed();
        (libc::clock_gettime(libc::CLOCK_THREAD_CPUTIME_ID, &mut time), time)
    };
    assert_eq!(status, 0, "this system has no clock for a thread");
    Duration::new(time.tv_sec as u64, time.tv_nsec as u32)
}

#[cfg(not(unix))]
pub use wall as thread;
