//! The example scanners that Debian's flex package ships.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use lexgen_core::files::Actions;

use crate::common::assert_convert_is_proved;
use crate::oracle::{Flex, assert_same, ours};

fn files_under(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).unwrap_or_else(|error| panic!("{}: {error}", folder.display()));
    let paths: BTreeSet<_> = entries.map(|entry| entry.unwrap().path()).collect();
    paths.into_iter().flat_map(|path| if path.is_dir() { files_under(&path) } else { vec![path] }).collect()
}

/// flex's output with nothing left of the example's own C but each `BEGIN` of a start condition.
/// That C needs parsers and files that are not there, and some of it is beyond lexgen by design.
fn without_own_code(c: &str) -> String {
    let (mut kept, mut is_own) = (String::new(), false);
    for line in c.lines() {
        if line.starts_with("#line ") || line == "\tYY_BREAK" {
            is_own = line.ends_with("\"spec.l\"");
        }
        if !is_own {
            kept += &format!("{line}\n");
        }
        if line.starts_with("case YY_STATE_EOF") {
            kept += "return 0;\n";
        }
        for call in line.split("BEGIN").skip(1).filter(|_| is_own) {
            let name = call.split(';').next().unwrap().trim_matches(['(', ')', ' ']);
            if !name.is_empty() && c.contains(&format!("\n#define {name} ")) {
                kept += &format!("BEGIN({name});\n");
            }
        }
    }
    kept
}

#[test]
#[ignore = "needs flex"]
fn the_shipped_examples_scan_as_under_flex() {
    let folder = std::env::var_os("FLEX_EXAMPLES").unwrap_or("/usr/share/doc/flex/examples".into());
    let files = files_under(Path::new(&folder));
    let is_spec = |path: &&PathBuf| path.extension().is_some_and(|extension| extension == "l" || extension == "lex");
    let samples: Vec<_> = files.iter().filter(|path| !is_spec(path)).map(|path| fs::read(path).unwrap()).collect();
    let mut compared = 0;
    for path in files.iter().filter(is_spec) {
        let (name, spec) = (path.display().to_string(), fs::read_to_string(path).unwrap());
        let (scanner, flex) =
            match (ours(&spec, Actions::Basic), Flex::generate(&spec.replace("%option C++", "%option"))) {
                (Ok(scanner), Ok(flex)) => (scanner, flex),
                (Err(_), Err(_)) => continue,
                (scanner, flex) => panic!("only one refuses {name}: {:?}, {:?}", scanner.err(), flex.err()),
            };
        assert_convert_is_proved(&spec);
        flex.edit_c(without_own_code);
        flex.build();

        // A spec's own words, shuffled, reach most of its rules.
        let mut random = fastrand::Rng::with_seed(5);
        let words: Vec<_> = spec.split_inclusive(|c: char| !c.is_alphanumeric()).collect();
        let shuffled: String = (0..5000).map(|_| words[random.usize(..words.len())]).collect();
        let noise: Vec<u8> = (0..2000).map(|_| random.u8(..)).collect();
        let small_samples = samples.iter().map(|sample| &sample[..sample.len().min(3000)]);
        for input in [spec.as_bytes(), shuffled.as_bytes(), &noise].into_iter().chain(small_samples) {
            assert_same(&scanner, &flex, input, &name);
        }
        compared += 1;
    }
    assert!(compared >= 20, "only {compared} examples were found");
}
