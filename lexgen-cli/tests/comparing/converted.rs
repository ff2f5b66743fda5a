//! What `convert` writes is proved to give the tokens of its Lex file.

use std::fs;

use crate::common::assert_convert_is_proved;
use crate::common::random_lex::Writer;
use crate::json_lines;

#[test]
fn the_lex_files_of_the_tests() {
    let folder = env!("CARGO_MANIFEST_DIR");
    let data = fs::read_dir(format!("{folder}/tests/data")).unwrap().map(|entry| entry.unwrap().path());
    let files = data.chain([format!("{folder}/benches/c_like.l").into()]);
    let files: Vec<_> = files.filter(|path| path.extension().is_some_and(|extension| extension == "l")).collect();
    assert!(files.len() >= 2);
    files.iter().for_each(|path| assert_convert_is_proved(&fs::read_to_string(path).unwrap()));
}

#[test]
fn the_lex_files_as_people_write_them() {
    let mut cases = json_lines(include_str!("../data/specs.jsonl"));
    cases.retain(|case| case["ext"] == "l");
    let runs = |spec: &&str| crate::common::Sandbox::new().with("s.l", spec).lexgen(&["check", "s.l"], "").status == 0;
    let specs: Vec<_> = cases.iter().map(|case| case["spec"].as_str().unwrap()).filter(runs).collect();
    assert!(specs.len() >= 12, "only {} were read", specs.len());
    specs.into_iter().for_each(assert_convert_is_proved);
}

#[test]
fn random_lex_files() {
    lexgen_testkit::seeds(4).for_each(|seed| assert_convert_is_proved(&Writer::new(seed).spec()));
}
