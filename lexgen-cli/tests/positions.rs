//! Each message has one way to count lines and columns, and shows its line whole.

mod common;

use common::Sandbox;

const WORDS: &str = "%%\n([a-z]|\"é\")+ return WORD;\n\"«=»\" return ARROW;\n\" \" ;\n";

fn messages(name: &str, spec: &str, input: impl AsRef<[u8]>) -> String {
    Sandbox::new().with(name, spec).with("in", input).lexgen(&["run", name, "in"], "").stderr
}

/// Every `line:column` in `messages`.
fn places(messages: &str) -> Vec<String> {
    let is_place = |word: &&str| word.split(':').filter(|part| !part.is_empty()).count() == 2;
    let words = messages.split(|c: char| !c.is_ascii_digit() && c != ':').filter(is_place);
    words.map(|word| word.trim_matches(':').to_owned()).collect()
}

#[test]
fn every_line_end_gives_the_same_messages() {
    let specs = [
        ("x.rules", "// ö\nid: (a-z)+\nassign: :\\=\nnum: [0-9]\nloop: for\n"),
        ("x.l", "%{\n%}\n%%\n[a-z]+ return ID;\n\":=\" return ASSIGN;\nfor return FOR;\n[ \\r\\n] ;\n"),
        ("x.json", "{\n\"version\": 1,\n\"start\": 0,\n\"states\": [x]\n}"),
        ("no-extension", "D [0-9]\n%%\n{D}+ return NUM;\n{E} ;\n"),
    ];
    for (name, spec) in specs {
        let [plain, others @ ..] =
            ["\n", "\r", "\r\n"].map(|end| messages(name, &spec.replace('\n', end), "a\nb\nc :?".replace('\n', end)));
        assert!(!places(&plain).is_empty(), "{plain}");
        assert_eq!(others, [plain.clone(), plain]);
    }
}

#[test]
fn under_a_grammar_over_bytes_every_column_counts_characters() {
    assert_eq!(places(&messages("x.l", WORDS, "été ?")), ["1:5"; 2]);
    let unfinished = messages("x.l", WORDS, "été «= été");
    assert!(
        unfinished.contains("--> in:1:5\n") && unfinished.contains("note: at 1:7: unexpected space"),
        "{unfinished}"
    );
}

#[test]
fn a_character_whose_bytes_are_errors_is_reported_once_and_whole() {
    let expected = "error: unexpected input `名`\n --> in:1:3\n  |\n1 | é 名 é\n  |   ^^\n\n";
    assert_eq!(messages("x.l", WORDS, "é 名 é"), expected);
    let run = Sandbox::new().with("x.l", WORDS).lexgen(&["run", "x.l", "-"], "é 名");
    assert_eq!(places(&run.stdout), ["1:3"; 3]);
}

#[test]
fn a_long_line_is_cut_between_characters() {
    for padding in 0..2 {
        let side = "é".repeat(70) + &"a".repeat(padding);
        let messages = messages("x.l", WORDS, format!("{side}?{side}"));
        assert!(messages.contains("éé") && !messages.contains(['\u{FFFD}', '\\']), "{messages}");
        assert!(places(&messages).iter().all(|place| *place == format!("1:{}", 71 + padding)), "{messages}");
    }
}

#[test]
fn a_byte_that_is_no_text_is_shown_as_an_escape() {
    let messages = messages("x.l", WORDS, b"caf\xE9 noir");
    assert!(messages.contains("1 | caf\\xe9 noir\n  |    ^^^^\n"), "{messages}");
}
