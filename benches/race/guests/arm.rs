//! Counts the instructions that ARM programs run under qemu, where times mean nothing.

use std::fs::{self, File};
use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::{Command, Stdio};

use crate::Result;
use crate::contestant::Contestant;

/// A trace has a line for each instruction, so no more of an input than this is counted.
pub const SAMPLE: usize = 128 << 10;

/// Whether qemu traces the program, which is a hundred times slower.
#[derive(Clone, Copy, PartialEq)]
pub enum Trace {
    Off,
    On,
}

/// `program` is built from `driver/main.rs`.
pub fn contestant(name: &str, program: &Path, trace: Trace) -> Contestant {
    let program = program.to_owned();
    super::contestant(name, move |consumer, request| {
        let (_, without_scanning) = run(&program, "nothing", request, trace)?;
        let (answer, instructions) = run(&program, consumer, request, trace)?;
        Ok((answer, instructions as f64 - without_scanning as f64))
    })
}

/// The answer, and the number of instructions that were traced.
fn run(program: &Path, consumer: &str, request: &[u8], trace: Trace) -> Result<(Vec<u8>, usize)> {
    let [input, output] = ["request", "answer"].map(|extension| program.with_extension(extension));
    fs::write(&input, request)?;
    let mut qemu = Command::new("qemu-aarch64");
    if trace == Trace::On {
        // The second is the name that the first had before qemu 8.1.
        qemu.envs([("QEMU_ONE_INSN_PER_TB", "1"), ("QEMU_SINGLESTEP", "1"), ("QEMU_LOG", "exec,nochain")]);
    }
    qemu.arg(program).arg(consumer).stdin(File::open(&input)?).stdout(File::create(&output)?).stderr(Stdio::piped());
    let mut qemu = qemu.spawn().map_err(|error| format!("cannot run qemu-aarch64: {error}"))?;
    let (mut log, mut line) = (BufReader::new(qemu.stderr.take().expect("piped")), String::new());
    let (mut instructions, mut complaints) = (0, String::new());
    while log.read_line(&mut line)? > 0 {
        if line.starts_with("Trace ") {
            instructions += 1;
        } else {
            complaints += &line;
        }
        line.clear();
    }
    match qemu.wait()?.success() && (instructions > 0) == (trace == Trace::On) {
        true => Ok((fs::read(output)?, instructions)),
        false => Err(format!("qemu failed after {instructions} instructions: {complaints}").into()),
    }
}
