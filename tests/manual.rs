//! No page of the manual has Rust that goes untested, or a link that leads nowhere.

use std::fs;
use std::path::Path;

fn pages() -> Vec<(String, String)> {
    let names = fs::read_dir("docs").unwrap().map(|entry| format!("docs/{}", entry.unwrap().file_name().display()));
    let names = names.filter(|name| name.ends_with(".md")).chain(["README.md".to_owned()]);
    names.map(|name| (fs::read_to_string(&name).unwrap(), name)).collect()
}

#[test]
fn every_rust_block_is_a_doctest() {
    // That page needs the parser libraries, so `lexgen-integrations` runs it.
    let is_run = |name: &str| lexgen_workspace::PAGES.contains(&name) || name == "docs/parsers.md";
    for (text, name) in pages() {
        assert!(is_run(&name) || !text.contains("```rust"), "{name} is missing from src/lib.rs");
        assert!(!text.contains(",ignore"), "{name} has a block that is not compiled");
    }
}

#[test]
fn every_relative_link_leads_to_a_file() {
    for (text, name) in pages() {
        let prose: String = text.split('`').step_by(2).collect();
        let targets = prose.split("](").skip(1).filter_map(|rest| rest.split([')', '#']).next());
        for target in targets.filter(|target| !target.is_empty() && !target.starts_with("http")) {
            assert!(Path::new(&name).with_file_name(target).exists(), "{name} links to {target}");
        }
    }
}
