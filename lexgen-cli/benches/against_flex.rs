//! `lexgen run` on 100 MB of source code, beside a default flex scanner that prints the same tokens.
//!
//! `cargo bench -p lexgen-cli --bench against_flex` needs Linux, `flex` and `cc`.

use std::fs::{self, File};
use std::path::Path;
use std::process::{Command, Stdio};

const SIZE: usize = 100_000_000;
const ROUNDS: usize = 3;

fn gather_sources(folder: &Path, text: &mut Vec<u8>) {
    let mut paths: Vec<_> = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    for path in paths {
        if path.is_dir() {
            gather_sources(&path, text);
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            text.extend(fs::read(path).unwrap().into_iter().filter(|byte| matches!(byte, b' '..=b'~' | b'\n')));
        }
    }
}

/// The seconds of processor time that ended children have used. Other programs disturb it less than the clock.
fn children_time() -> f64 {
    let stat = fs::read_to_string("/proc/self/stat").expect("this is Linux");
    let fields = stat.rsplit(')').next().unwrap().split_whitespace();
    fields.skip(13).take(2).map(|ticks| ticks.parse::<f64>().unwrap() / 100.0).sum()
}

fn run(call: &[&str], folder: &Path, stdout: Stdio) -> f64 {
    let start = children_time();
    let status = Command::new(call[0]).args(&call[1..]).current_dir(folder).stdout(stdout).status();
    assert!(status.is_ok_and(|status| status.success()), "{call:?} failed");
    children_time() - start
}

fn main() {
    let scratch = tempfile::tempdir().unwrap();
    let (folder, mut text) = (scratch.path(), Vec::new());
    gather_sources(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), &mut text);
    fs::write(folder.join("input"), text.repeat(SIZE.div_ceil(text.len()))).unwrap();
    fs::write(folder.join("c_like.l"), include_str!("c_like.l")).unwrap();
    run(&["flex", "c_like.l"], folder, Stdio::inherit());
    run(&["cc", "-O2", "lex.yy.c", "-o", "scanner"], folder, Stdio::inherit());

    let flex = folder.join("scanner").display().to_string();
    let entrants: [(_, &[&str]); 3] = [
        ("lexgen run", &[env!("CARGO_BIN_EXE_lexgen"), "run", "c_like.l", "input"]),
        ("flex, printf", &[&flex, "input", "plain"]),
        ("flex, putchar_unlocked", &[&flex, "input", "tuned"]),
    ];
    let outputs = entrants.map(|(_, call)| {
        run(call, folder, File::create(folder.join("tokens")).unwrap().into());
        fs::read(folder.join("tokens")).unwrap()
    });
    assert!(outputs.iter().all(|output| *output == outputs[0]), "the tokens differ");
    println!("{} tokens, the same from all", outputs[0].iter().filter(|&&byte| byte == b'\n').count());
    drop(outputs);

    let mut best = [f64::INFINITY; 3];
    for _ in 0..ROUNDS {
        for (best, (_, call)) in best.iter_mut().zip(entrants) {
            *best = best.min(run(call, folder, Stdio::null()));
        }
    }
    for (seconds, (name, _)) in best.iter().zip(entrants) {
        println!("{name:<24}{seconds:>6.2} s{:>7.2} times lexgen's time", seconds / best[0]);
    }
}
