//! Crates that a benchmark writes under the target directory and builds with cargo's default profiles.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use crate::Result;

pub const WORKSPACE: &str = env!("CARGO_MANIFEST_DIR");
pub const LOGOS_VERSION: &str = "=0.16.2";

pub struct Crate {
    pub dir: PathBuf,
    pub target: PathBuf,
}

impl Crate {
    /// Writes a crate whose manifest ends with `sections`. Crates of one `group` share their builds.
    pub fn new(group: &str, name: &str, sections: &str) -> Result<Self> {
        let group = directory(group)?;
        let new = Self { dir: group.join(name), target: group.join("target") };
        let package = format!("[package]\nname = \"{name}\"\nedition = \"2024\"\n\n[workspace]\n\n");
        new.write("Cargo.toml", &(package + sections))?;
        // The workspace's lock file gives the crate the same versions of its dependencies.
        let lock = new.dir.join("Cargo.lock");
        if !lock.exists() {
            fs::copy(Path::new(WORKSPACE).join("Cargo.lock"), lock)?;
        }
        Ok(new)
    }

    pub fn write(&self, path: &str, contents: &str) -> Result<bool> {
        write_if_changed(&self.dir.join(path), contents)
    }

    pub fn cargo(&self, arguments: &[&str]) -> Command {
        let mut cargo = cargo(&self.dir, arguments);
        cargo.env("CARGO_TARGET_DIR", &self.target);
        cargo
    }
}

/// A directory that lasts from one run to the next.
pub fn directory(name: &str) -> Result<PathBuf> {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    fs::create_dir_all(&path)?;
    Ok(path)
}

/// Leaves an equal file alone, so that it is not built again. Tells whether it wrote.
pub fn write_if_changed(path: &Path, contents: &str) -> Result<bool> {
    if fs::read_to_string(path).is_ok_and(|old| old == contents) {
        return Ok(false);
    }
    fs::create_dir_all(path.parent().ok_or("a file needs a directory")?)?;
    fs::write(path, contents)?;
    Ok(true)
}

pub fn cargo(dir: &Path, arguments: &[&str]) -> Command {
    let mut cargo = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()));
    cargo.current_dir(dir).args(arguments).arg("--quiet");
    cargo
}

/// Runs a command to its end and gives what it printed.
pub fn output(command: &mut Command) -> Result<String> {
    let program = command.get_program().display().to_string();
    let output = command.output().map_err(|error| format!("cannot run {program}: {error}"))?;
    if !output.status.success() {
        return Err(format!("{program} failed:\n{}", String::from_utf8_lossy(&output.stderr)).into());
    }
    Ok(String::from_utf8(output.stdout)?)
}
