//! The time and memory that a command takes.

use std::process::Command;
use std::time::Instant;

use crate::Result;

#[derive(Clone, Copy)]
pub struct Usage {
    pub seconds: f64,
    /// The peak of its largest process, where the system reports that.
    pub megabytes: Option<f64>,
}

pub fn of(command: &mut Command) -> Result<Usage> {
    let start = Instant::now();
    let (succeeded, megabytes) = run(command)?;
    if !succeeded {
        return Err(format!("{command:?} failed").into());
    }
    Ok(Usage { seconds: start.elapsed().as_secs_f64(), megabytes })
}

#[cfg(unix)]
fn run(command: &mut Command) -> Result<(bool, Option<f64>)> {
    let id = command.spawn()?.id().try_into()?;
    let mut status = 0;
    // SAFETY: `rusage` holds only integers, for which zero is a value.
    let mut usage: libc::rusage = unsafe { std::mem::zeroed() };
    // SAFETY: both pointers are to live locals, and nothing else waits for this child.
    if unsafe { libc::wait4(id, &mut status, 0, &mut usage) } < 0 {
        return Err(std::io::Error::last_os_error().into());
    }
    let unit = if cfg!(target_vendor = "apple") { 1.0 } else { 1024.0 };
    Ok((status == 0, Some(usage.ru_maxrss as f64 * unit / 1e6)))
}

#[cfg(not(unix))]
fn run(command: &mut Command) -> Result<(bool, Option<f64>)> {
    Ok((command.status()?.success(), None))
}
