//! Random grammars, with their inputs cut into chunks and edited at random.

use lexgen_testkit::{Case, Rng, TableEditor, cut, scan_chunks, seeds};

#[test]
fn chunks_and_edits_give_the_tokens_of_the_whole_input() {
    for case in seeds(150).map(Case::new) {
        case.check_streams("the run-time stream", &|chunks| scan_chunks(&case.scanner, chunks));
        case.check_edits("the index of tokens", 30, &mut TableEditor::new(&case.scanner));
    }
}

#[test]
fn a_stream_gives_the_locations_of_the_whole_input() {
    for case in seeds(20).map(Case::new) {
        let rng = &mut Rng::new(case.seed);
        let input = case.long_input(2000, rng);
        let mut whole = case.scanner.scan_bytes(&input).unwrap();
        let mut stream = case.scanner.stream();
        for chunk in cut(&input, 40, rng) {
            stream.push(chunk).unwrap();
            while stream.next_token().is_some() {
                whole.next();
                assert_eq!(stream.location(), whole.location(), "seed {}", case.seed);
            }
        }
    }
}
