//! Counts the instructions that ARM programs run under qemu, where times mean nothing.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::Result;
use crate::contestant::Contestant;
use crate::scratch::{self, Crate};

const QEMU: &str = "qemu-aarch64";

/// `program` is built from `driver/main.rs`.
pub fn contestant(name: &str, program: &Path) -> Result<Contestant> {
    let (program, counter) = (program.to_owned(), counter()?);
    Ok(super::contestant(name, move |consumer, request| {
        fs::write(program.with_extension("request"), request)?;
        let (_, without_scanning) = run(&program, &counter, "nothing")?;
        let (answer, instructions) = run(&program, &counter, consumer)?;
        Ok((answer, instructions - without_scanning))
    }))
}

/// Builds `counter.rs`.
fn counter() -> Result<PathBuf> {
    let about = scratch::output(Command::new(QEMU).arg("--version"))?;
    let major: u32 = about.split([' ', '.']).nth(2).unwrap_or_default().parse()?;
    // The functions that it calls have never changed, but from qemu 9 on, a plugin must state a version of 2 or more.
    let version =
        format!("#[unsafe(no_mangle)]\nstatic qemu_plugin_version: i32 = {};\n", if major < 9 { 0 } else { 2 });
    let package = Crate::new("race", "counter", "[lib]\ncrate-type = [\"cdylib\"]\n")?;
    package.write("src/lib.rs", &(include_str!("counter.rs").to_owned() + &version))?;
    scratch::output(&mut package.cargo(&["build", "--release"]))?;
    Ok(package.target.join("release/libcounter.so"))
}

/// The answer, and the number of instructions.
fn run(program: &Path, counter: &Path, consumer: &str) -> Result<(Vec<u8>, f64)> {
    let [request, answer] = ["request", "answer"].map(|extension| program.with_extension(extension));
    let mut qemu = Command::new(QEMU);
    qemu.arg("-plugin").args([counter, program]).arg(consumer);
    let output = qemu.stdin(File::open(request)?).stdout(File::create(&answer)?).output()?;
    let printed = String::from_utf8_lossy(&output.stderr);
    match printed.trim().parse() {
        Ok(instructions) if output.status.success() => Ok((fs::read(answer)?, instructions)),
        _ => Err(format!("qemu failed: {printed}").into()),
    }
}
