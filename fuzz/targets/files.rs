//! The readers of `.rules`, `.l` and JSON: any text gives a scanner that loses nothing, or errors
//! whose places are in the text.

#![no_main]

#[allow(dead_code, unused_imports, reason = "only the reader is used")]
#[path = "../../lexgen-cli/src/views/mod.rs"]
mod views;

/// What the views name outside themselves. The reader calls none of it.
mod output {
    pub use std::io::stdout;

    pub fn is_unsafe_to_print(c: char) -> bool {
        c.is_control()
    }
}

use lexgen_core::Scanner;
use lexgen_core::files::{self, Format, Remark, SpecFile};
use libfuzzer_sys::fuzz_target;
use views::interchange;

fuzz_target!(|text: &str| {
    if interchange::is_automaton(text) {
        match interchange::import(text, None) {
            Ok(imported) => imported.spec_file().into_iter().for_each(|file| run(file, text)),
            Err(fault) => assert!(text.get(fault.span).is_some()),
        }
        return;
    }
    let (file, remarks) = files::read(Format::of_text(text), text);
    assert!(remarks.iter().all(|remark| text.get(remark.span.clone()).is_some()));
    if !remarks.iter().any(Remark::is_error) {
        run(file, text);
    }
});

fn run(mut file: SpecFile, text: &str) {
    file.spec.max_states = Some(300);
    let scanner = Scanner::new(&file.spec);
    for diagnostic in scanner.as_ref().map_or_else(Vec::as_slice, Scanner::warnings) {
        assert!(text.get(file.remark(diagnostic, text).span).is_some());
    }
    if let Ok(scanner) = scanner {
        let input = text.trim_start_matches('\u{FEFF}');
        let tile = |at, (_, span): (_, std::ops::Range<usize>)| (span.start == at).then_some(span.end);
        assert_eq!(scanner.scan(input).with_skips().try_fold(0, tile), Some(input.len()));
    }
}
