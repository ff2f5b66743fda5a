//! `lexgen show`: the worked examples of compiler courses, and every format.

mod common;

use common::{Sandbox, lexgen};
use serde_json::{Value, json};

const ABB: &str = "(a|b)*abb";
const STAGES: [&str; 7] = ["nfa", "dfa", "min", "positions", "direct", "partitions", "pairs"];

fn show(pattern: &str, stage: &str, format: &str) -> String {
    let outcome = lexgen(&["show", "-e", pattern, "--stage", stage, "--format", format], "");
    assert_eq!((outcome.status, &outcome.stderr[..]), (0, ""), "{pattern} {stage} {format}");
    outcome.stdout
}

fn data(pattern: &str, stage: &str) -> Value {
    serde_json::from_str(&show(pattern, stage, "json")).unwrap()
}

fn states(pattern: &str, stage: &str) -> usize {
    data(pattern, stage)["states"].as_array().unwrap().len()
}

#[test]
fn the_textbook_patterns_have_their_known_numbers_of_states() {
    assert_eq!(["nfa", "dfa", "min", "direct"].map(|stage| states(ABB, stage)), [11, 5, 4, 4]);
    assert_eq!(["dfa", "min"].map(|stage| states("[a-z]([a-z]|[0-9])*", stage)), [4, 2]);
    let patterns = ["abc|d*", "((|a)b*)*", "0*10*10*", r"[0-9]+\.[0-9]+"];
    assert_eq!(patterns.map(|pattern| states(pattern, "min")), [5, 1, 3, 4]);
    assert_eq!(data("abc|d*", "min")["states"][0]["accepts"], "abc|d*");
}

#[test]
fn the_nfa_lists_each_closure() {
    let expected = "\
NFA: 4 states
   state  a  ε    accepts  ε-closure
→  0      -  1,3           {0,1,3}
   1      2  -             {1}
   2      -  1,3           {1,2,3}
*  3      -  -    a*       {3}
";
    assert_eq!(show("a*", "nfa", "table"), expected);
}

#[test]
fn the_subset_table_lists_each_set_of_nfa_states() {
    let expected = "\
DFA: 5 states
   state  a  b  accepts    NFA states
→  0      1  2             {0,1,2,4,7}
   1      1  3             {1,2,3,4,6,7,8}
   2      1  2             {1,2,4,5,6,7}
   3      1  4             {1,2,4,5,6,7,9}
*  4      1  2  (a|b)*abb  {1,2,4,5,6,7,10}
";
    assert_eq!(show(ABB, "dfa", "table"), expected);
}

#[test]
fn followpos_is_the_textbook_one() {
    let data = data(ABB, "positions");
    let followpos: Value =
        data["positions"].as_array().unwrap().iter().map(|position| position["followpos"].clone()).collect();
    assert_eq!(followpos, json!([[1, 2, 3], [1, 2, 3], [4], [5], [6], []]));
    assert_eq!(data["nodes"][3], json!({ "node": "(a|b)*", "nullable": true, "firstpos": [1, 2], "lastpos": [1, 2] }));
    assert_eq!(
        data["nodes"][11],
        json!({ "node": "(a|b)*abb#", "nullable": false, "firstpos": [1, 2, 3], "lastpos": [6] })
    );
    let expected = "\
Direct DFA: 4 states
   state  a  b  accepts    positions
→  0      1  0             {1,2,3}
   1      1  2             {1,2,3,4}
   2      1  3             {1,2,3,5}
*  3      1  0  (a|b)*abb  {1,2,3,6}
";
    assert_eq!(show(ABB, "direct", "table"), expected);
}

#[test]
fn both_methods_minimise_the_textbook_dfa() {
    let sandbox = Sandbox::new().with("dfa.json", include_str!("data/minimise.json"));
    let show = |stage| sandbox.lexgen(&["show", "dfa.json", "--stage", stage], "").stdout;
    let rounds = "\
Partition refinement: 7 states in 4 blocks
round  blocks
0      {0,1,2} {3,4,5,6}
1      {0} {1} {2} {3,4,5,6}
round 2 changes nothing
result: {0} {1} {2} {3,4,5,6}
";
    assert_eq!(show("partitions"), rounds);
    let pairs = r#"Table filling: 7 states in 4 blocks
   0    1    2  3  4  5
1  "a"
2  "b"  "a"
3  ε    ε    ε
4  ε    ε    ε  ≡
5  ε    ε    ε  ≡  ≡
6  ε    ε    ε  ≡  ≡  ≡
a cell has a shortest string that tells two states apart, or ≡ if none does
result: {0} {1} {2} {3,4,5,6}
"#;
    assert_eq!(show("pairs"), pairs);
    assert!(show("min").ends_with("*  3      3  3  accept   {3,4,5,6}\n"), "{}", show("min"));
}

#[test]
fn an_automaton_prints_in_each_text_format() {
    assert_eq!(show("a[0-9]*", "min", "edges"), "start: → 0\n0: a → 1\n1 (a[0-9]*): 0-9 → 1\n");
    let dot = r#"digraph automaton {
    rankdir=LR;
    node [shape=circle];
    0 [label="0"];
    1 [label="1\n[\"\\\\]", shape=doublecircle];
    start0 [shape=point, style=invis];
    start0 -> 0 [label=""];
    0 -> 1 [label="[\"\\\\]"];
}
"#;
    assert_eq!(show(r#"["\\]"#, "min", "dot"), dot);
    let mermaid = r#"flowchart LR
    s0(("0"))
    s1((("1<br>[#34;#60;]")))
    start0[" "] --> s0
    style start0 fill:none,stroke:none
    s0 -->|"[#34;#60;]"| s1
"#;
    assert_eq!(show(r#"["<]"#, "min", "mermaid"), mermaid);
}

#[test]
fn a_picture_has_every_state_and_edge_and_its_text_stays_text() {
    let svg = show(ABB, "min", "svg");
    assert_eq!(["data-state", "data-edge", "<circle"].map(|part| svg.matches(part).count()), [4, 9, 5]);
    assert_eq!(svg, show(ABB, "min", "svg"));
    let svg = show("</svg>&\u{1}", "min", "svg");
    assert!(
        svg.contains(r"&lt;/svg&gt;&amp;\u{1}") && svg.matches("</svg>").count() == 1 && !svg.contains('\u{1}'),
        "{svg}"
    );
}

#[test]
fn every_stage_has_every_format_even_for_an_empty_language() {
    for pattern in [ABB, "", r"[^\s\S]"] {
        for stage in STAGES {
            assert_eq!(data(pattern, stage)["version"], 1);
            let formats =
                [("table", ": "), ("edges", "start:"), ("dot", "digraph"), ("mermaid", "flowchart"), ("svg", "</svg>")];
            for (format, sign) in formats {
                let output = show(pattern, stage, format);
                assert!(output.contains(sign) && !output.contains("NaN"), "{pattern} {stage} {format}: {output}");
            }
        }
    }
}

#[test]
fn unicode_classes_keep_their_names() {
    let outcome = lexgen(&["show", "-e", "if", "-e", r"\p{XID_Start}\p{XID_Continue}*", "--format", "edges"], "");
    let expected = r"start: → 0
0: [\p{XID_Start}--i] → 1, i → 2
1 (\p{XID_Start}\p{XID_Continue}*): \p{XID_Continue} → 1
2 (\p{XID_Start}\p{XID_Continue}*): [\p{XID_Continue}--f] → 1, f → 3
3 (if): \p{XID_Continue} → 1
";
    assert_eq!(outcome.stdout, expected);
}

#[test]
fn assertions_show_as_conditions() {
    assert_eq!(show("^a$", "min", "edges"), "start: text after the start → 0\n0: a → 1\n1 (^a$ (before the end)):\n");
    assert_eq!(show("^a$", "direct", "edges").matches("(^a$ (before the end))").count(), 1);
    assert!(show(r"a\b", "positions", "table").contains("2         ε at \\b  {3}"));
}

#[test]
fn a_stage_that_cannot_be_shown_says_why() {
    let refusals = [
        ("a.*?b", "direct", "table", "`a.*?b` has a lazy repeat, which positions cannot express"),
        ("(a?){3000}", "positions", "table", "has too many positions to list"),
        ("a{500}", "pairs", "table", "the DFA has 501 states, and this stage shows at most 400"),
        ("a{600}", "min", "svg", "601 nodes and 600 edges are too many, or too tangled, to draw"),
        ("(a?){40}", "positions", "svg", "41 nodes and 820 edges are too many, or too tangled"),
        ("(a|b)*a(a|b){20}", "direct", "table", "the DFA is too large"),
        ("(a|b)*a(a|b){20}", "min", "table", "makes the automaton too large"),
        ("a(", "nfa", "table", "unclosed group"),
    ];
    for (pattern, stage, format, message) in refusals {
        let outcome = lexgen(&["show", "-e", pattern, "--stage", stage, "--format", format], "");
        assert_eq!((outcome.status, &outcome.stdout[..]), (2, ""), "{pattern}");
        assert!(outcome.stderr.contains(message), "{pattern}: {}", outcome.stderr);
    }
    assert_eq!(states("(a|b)*a(a|b){20}", "nfa"), 109);
}

#[test]
fn states_of_one_class_merge_unless_their_results_differ() {
    let accepting = |name: &str, spec: &str, stage: &str| {
        let args = ["show", name, "--stage", stage, "--format", "edges"];
        let edges = Sandbox::new().with(name, spec).lexgen(&args, "").stdout;
        edges.lines().filter(|line| line.contains("(punc")).count()
    };
    let counts = ["dfa", "min", "partitions", "pairs"].map(|stage| accepting("a.rules", "[; , { }]", stage));
    assert_eq!(counts, [4, 1, 1, 1]);

    for (options, count) in [("", 1), (", priority = 2", 1), (", push = Default", 2), (r#", followed_by = "x""#, 2)] {
        let spec = format!(r#"#[derive(Lexer)] enum T {{ #[token(";")] #[regex(","{options})] punc }}"#);
        assert_eq!(accepting("a.rs", &spec, "min"), count, "{options}");
    }
}
