//! Random grammars, with their inputs cut into chunks and edited at random.

use lexgen_testkit::{Case, TableEditor, scan_chunks, seeds};

#[test]
fn chunks_and_edits_give_the_tokens_of_the_whole_input() {
    for case in seeds(100).map(Case::new) {
        case.check_streams("the run-time stream", &|chunks| scan_chunks(&case.scanner, chunks));
        case.check_edits("the index of tokens", 30, &mut TableEditor::new(&case.scanner));
    }
}
