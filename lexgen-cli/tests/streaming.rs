//! `lexgen run` holds only a part of its input.

mod common;

use std::io::{BufRead, BufReader, Write};

use common::{Sandbox, lexgen};

const WORDS: [&str; 6] = ["run", "-e", r"\w+", "-e", r"\s", "-"];

fn with(options: &[&'static str]) -> Vec<&'static str> {
    [&WORDS, options].concat()
}

#[test]
fn a_line_is_answered_before_the_input_ends() {
    let sandbox = Sandbox::new();
    let mut child = sandbox.command(&with(&["--format", "json"])).spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    stdin.write_all(b"one\n").unwrap();
    let mut lines = BufReader::new(child.stdout.take().unwrap()).lines();
    assert!(lines.next().unwrap().unwrap().contains(r#""text":"one""#));
    drop(stdin);
    assert!(child.wait().unwrap().success());
}

#[test]
fn every_encoding_gives_the_same_tokens_and_places_across_chunks() {
    let text = format!("{}?", format!("größe 𐐷{}\r\n", "x".repeat(88)).repeat(2000));
    let expected = lexgen(&WORDS, &text);
    assert!(expected.stdout.ends_with("error at 2001:1\t?\n"), "{}", expected.stderr);
    assert_eq!(expected.stdout.lines().count(), 5 * 2000 + 1);

    let utf16 = |text: &str| text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>();
    for input in [utf16(&text), utf16(&format!("\u{FEFF}{text}")), format!("\u{FEFF}{text}").into()] {
        assert!(lexgen(&WORDS, input) == expected);
    }
    assert!(lexgen(&with(&["--encoding", "gb18030"]), encoding_rs::GB18030.encode(&text).0) == expected);
}

#[test]
fn a_bad_byte_far_into_the_input_is_named_with_its_place() {
    // The file is read 65,536 bytes at a time, so the bad sequence is cut.
    let input = ["abc\n".repeat(16383).as_bytes(), b"ab \xE2!"].concat();
    let outcome = Sandbox::new().with("in", input).lexgen(&["run", "-e", r"\w+", "-e", r"\s", "in"], "");
    assert!(
        outcome.stderr.starts_with("error: in is not UTF-8: byte 0xE2 at line 16384, column 4\n"),
        "{}",
        outcome.stderr
    );
    assert_eq!((outcome.status, outcome.stdout.lines().count()), (2, 2 * 16383 + 2));
}

#[test]
fn a_token_over_the_limit_is_named_with_its_place() {
    let outcome = lexgen(&with(&["--max-token", "1000"]), format!("a\nb {}", "x".repeat(200_000)));
    let message = "error: the token at line 2, column 3 of <stdin> has not ended after 1000 bytes\n";
    assert!(outcome.stderr.starts_with(message) && outcome.stderr.contains("--max-token"), "{}", outcome.stderr);
    assert_eq!(outcome.status, 2);
}

#[test]
#[cfg(target_os = "linux")]
fn memory_does_not_grow_with_the_input() {
    let sandbox = Sandbox::new();
    let mut child = sandbox.command(&["run", "-e", "x+\n", "-", "--format", "classes"]).spawn().unwrap();
    let (mut stdin, line) = (child.stdin.take().unwrap(), "x".repeat(9999) + "\n");
    let mut peak_after = |lines: usize| {
        (0..lines).for_each(|_| stdin.write_all(line.as_bytes()).unwrap());
        let status = std::fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap();
        let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:")).unwrap();
        peak.trim().trim_end_matches(" kB").parse::<usize>().unwrap()
    };
    let (early, late) = (peak_after(100), peak_after(600));
    drop(stdin);
    assert!(child.wait_with_output().unwrap().status.success());
    assert!(late < early + 1000, "{early} kB grew to {late} kB over 6 MB of input");
}
