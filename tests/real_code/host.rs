//! The files and programs of the machine that runs the tests, which WebAssembly cannot reach by itself.

use std::fs;
use std::path::Path;
use std::process::Command;

/// What `make` gives: a line for each file to compare, which starts with its path.
///
/// It is saved, and a build with `LEXGEN_LISTINGS` reads it from that directory, so that the oracles run once for
/// all platforms.
pub fn listing(name: &str, make: impl FnOnce() -> String) -> String {
    if let Some(directory) = option_env!("LEXGEN_LISTINGS") {
        return read(&format!("{directory}/{name}"));
    }
    let (listing, directory) = (make(), Path::new(env!("CARGO_TARGET_TMPDIR")).join("listings"));
    fs::create_dir_all(&directory).and_then(|()| fs::write(directory.join(name), &listing)).unwrap();
    listing
}

/// What `command` prints, in the workspace's root.
pub fn output(command: &mut Command) -> String {
    let output = command.current_dir(env!("CARGO_MANIFEST_DIR")).output();
    let output = output.unwrap_or_else(|error| panic!("cannot run {command:?}: {error}"));
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

#[cfg(not(target_family = "wasm"))]
pub fn read(path: &str) -> String {
    fs::read_to_string(path).unwrap_or_else(|error| panic!("cannot read {path}: {error}"))
}

/// Through `.ci/wasm/runner.js`.
#[cfg(target_family = "wasm")]
pub fn read(path: &str) -> String {
    #[link(wasm_import_module = "runner")]
    unsafe extern "C" {
        safe fn file_size(path: *const u8, path_length: usize) -> usize;
        fn read_file(path: *const u8, path_length: usize, into: *mut u8, length: usize);
    }

    let mut bytes = vec![0; file_size(path.as_ptr(), path.len())];
    // SAFETY: the runner writes no more than `length` bytes.
    unsafe { read_file(path.as_ptr(), path.len(), bytes.as_mut_ptr(), bytes.len()) };
    String::from_utf8(bytes).unwrap()
}
