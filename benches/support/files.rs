//! Finds source files.

use std::io;
use std::path::{Path, PathBuf};

/// The files at or under `path` that have one of the `extensions`, in a fixed order.
pub fn under(path: &Path, extensions: &[&str]) -> io::Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for entry in walkdir::WalkDir::new(path).sort_by_file_name() {
        let path = entry?.into_path();
        if path.extension().is_some_and(|found| extensions.iter().any(|wanted| found == *wanted)) && path.is_file() {
            files.push(path);
        }
    }
    Ok(files)
}
