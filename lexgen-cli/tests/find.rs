//! `lexgen find`.

mod common;

use common::{Sandbox, lexgen};

#[test]
fn the_trace_shows_the_trie_its_links_and_each_step() {
    let outcome = lexgen(&["find", "-w", "bit", "byte", "item", "tem", "-", "--trace"], "bitemk");
    let expected = r#"Trie: 14 states
state  prefix  edges                 failure   outputs
0      root    b → 1, i → 7, t → 11  -
1      "b"     i → 2, y → 4          0 root
2      "bi"    t → 3                 7 "i"
3      "bit"                         8 "it"    bit
4      "by"    t → 5                 0 root
5      "byt"   e → 6                 11 "t"
6      "byte"                        12 "te"   byte
7      "i"     t → 8                 0 root
8      "it"    e → 9                 11 "t"
9      "ite"   m → 10                12 "te"
10     "item"                        13 "tem"  item, tem
11     "t"     e → 12                0 root
12     "te"    m → 13                0 root
13     "tem"                         0 root    tem

offset  state   symbol  via     next    outputs
0       0       b       -       1
1       1       i       -       2
2       2       t       -       3       bit
3       3       e       8       9
4       9       m       -       10      item, tem
5       10      k       13,0    0

bit 0..3
item 1..5
tem 2..5
"#;
    assert_eq!((outcome.status, &outcome.stdout[..]), (0, expected));
}

#[test]
fn only_two_links_of_the_question_words_miss_the_root() {
    let outcome = lexgen(&["find", "-w", "WHAT", "WHERE", "WHEN", "WHERES", "HOW", "WHY", "-", "--trace"], "WHYOWNSE");
    let [trie, _, hits] = outcome.stdout.split("\n\n").collect::<Vec<_>>()[..] else { panic!("{}", outcome.stdout) };
    let links = trie.lines().skip(3).filter(|row| !row.contains("0 root"));
    let links: Vec<Vec<_>> = links.map(|row| row.split('"').skip(1).step_by(2).collect()).collect();
    assert_eq!(links, [["WH", "H"], ["HOW", "W"]]);
    assert_eq!(hits, "WHY 0..3\n");
}

#[test]
fn json_has_a_line_for_each_hit() {
    let outcome = lexgen(&["find", "-w", "é\"", "-w", "\"", "-w", "\"", "-", "--format", "json", "--trace"], "aé\"");
    assert_eq!(
        outcome.stdout,
        "{\"word\":\"é\\\"\",\"start\":1,\"end\":4}\n{\"word\":\"\\\"\",\"start\":3,\"end\":4}\n"
    );
}

#[test]
fn words_may_come_from_a_file_and_match_in_either_case() {
    let sandbox = Sandbox::new().with("words", "He\r\n\r\nshe\r\n").with("text", "\u{FEFF}uSHEr");
    assert_eq!(sandbox.lexgen(&["find", "-i", "-f", "words", "text"], "").stdout, "she 4..7\nHe 5..7\n");
}

#[test]
fn the_status_tells_no_hit_from_a_bad_call() {
    assert_eq!(lexgen(&["find", "-w", "x", "-"], "abc").status, 1);
    for call in [&["find", "-w", "", "-"][..], &["find", "-"], &["find", "-w", "x"], &["find", "-w", "x", "missing"]] {
        assert_eq!(lexgen(call, "").status, 2, "{call:?}");
    }
}
