//! What `diff` says of particular pairs.

use crate::common::{Outcome, Sandbox};
use crate::{input_of, json_lines};

fn diff(old: (&str, &str), new: (&str, &str), flags: &[&str]) -> Outcome {
    Sandbox::new().with(old.0, old.1).with(new.0, new.1).lexgen(&[&["diff", old.0, new.0], flags].concat(), "")
}

/// A `lexer!` with these options and rows.
fn table((options, rows): (&str, &str)) -> String {
    format!("lexer! {{ #[lexer(allow(unreachable), {options})] enum T; {rows} }}")
}

/// "same", "undecided", or the input that differs.
fn verdict_of(outcome: &Outcome) -> String {
    match outcome.status {
        0 => "same".to_owned(),
        1 => String::from_utf8_lossy(&input_of(&json_lines(&outcome.stdout)[0])).into_owned(),
        _ if outcome.stderr.contains("cannot decide") => "undecided".to_owned(),
        _ => panic!("{}", outcome.stderr),
    }
}

fn with_flags(old: (&str, &str), new: (&str, &str), flags: &[&str]) -> String {
    verdict_of(&diff(("old.rs", &table(old)), ("new.rs", &table(new)), &[flags, &["--format=json"]].concat()))
}

fn verdict(old: &str, new: &str) -> String {
    with_flags(("", old), ("", new), &[])
}

#[test]
fn a_difference_is_shown_with_the_tokens_of_each() {
    let (old, new) = (("a.rules", "{if}\nid: (a-z)+\n"), ("b.rules", "id: (a-z)+\n"));
    let text = "input: \"if\"\nold: a.rules\n  0..2 keyword \"if\"\nnew: b.rules\n  0..2 id \"if\"\n";
    assert_eq!(diff(old, new, &[]), Outcome { status: 1, stdout: text.into(), stderr: String::new() });
    let token = |kind| format!(r#"[{{"kind":"{kind}","text":"if","start":0,"end":2,"line":1,"column":1}}]"#);
    let json = format!("{{\"input\":\"if\",\"old\":{},\"new\":{}}}\n", token("keyword"), token("id"));
    assert_eq!(diff(old, new, &["--format=json"]).stdout, json);
}

#[test]
fn only_the_stream_counts_and_not_how_it_is_made() {
    assert_eq!(verdict(r#"" " => skip, "a" => A"#, r#"regex(" +") => skip, "a" => A"#), "same");
    assert_eq!(verdict(r#"regex("a+|b+") => A"#, r#"regex("a+") => A, regex("b+") => A, regex("aa") => B"#), "same");
    assert_eq!(verdict(r#""if" => If [ignore(case)]"#, r#"regex("[iI][fF]") => If"#), "same");
    assert_eq!(verdict(r#""ask" => K [ignore(case)]"#, r#"regex("[aA][sS][kK]") => K"#), "as\u{212A}");
    assert_eq!(verdict(r#"regex("a") => A [trailing = "b"]"#, r#""a" => A [followed_by = "b"]"#), "same");
    assert_eq!(verdict(r#"regex(r"a\b") => A"#, r#""a" => A [not_followed_by = r"\w"]"#), "same");
    assert_eq!(verdict(r#"" " => skip, " a" => A"#, r#"regex(" +") => skip, " a" => A"#), "  a");
}

#[test]
fn a_context_can_lie_far_from_its_token() {
    assert_eq!(verdict(r#""a" => A [followed_by = "b*c"]"#, r#""a" => A [followed_by = "b{0,4}c"]"#), "abbbbbc");
    assert_eq!(
        verdict(r#""a" => A [trailing = "bc"], "ab" => B"#, r#""a" => A [followed_by = "bc"], "ab" => B"#),
        "abc"
    );
    assert_eq!(verdict(r#""a" => A, "b" => B [after(A)]"#, r#""a" => A, "b" => B [not_after(B)]"#), "b");
}

#[test]
fn modes_are_compared_by_what_they_do() {
    let braces = |mode: &str, word: &str| {
        format!(
            r#"mode Default, {mode} {{ "(" => L [push = {mode}], ")" => R [pop] }} mode {mode} {{ regex("{word}") => W }}"#
        )
    };
    assert_eq!(verdict(&braces("In", "a+"), &braces("Deep", "aa*")), "same");
    assert_eq!(verdict(&braces("In", "a+"), &braces("In", "a{1,3}")), "(aaaa");
    assert_eq!(with_flags(("", &braces("In", "a")), ("mode_depth = 3", &braces("In", "a")), &[]), "((((");

    let pushes = r#""'" => Q [push = S], mode S { "'" => Q [pop], "a" => A }"#;
    assert_eq!(verdict(pushes, r#""'" => Q [switch = S], mode S { "'" => Q [switch = Default], "a" => A }"#), "same");
    let rows = r#""a" => A [push = S], mode S { "b" => B }"#;
    assert_eq!(with_flags(("", rows), ("otherwise(mode = S, pop)", rows), &[]), "aa");
    let deep = |word| format!(r#"mode Default, S {{ "(" => L [push = S] }} regex("{word}") => A"#);
    let leaves = "otherwise(mode = S, pop)";
    assert_eq!(with_flags((leaves, &deep("a+")), (leaves, &deep("aa*")), &[]), "same");
    let ends =
        |change| format!(r#""a" => A [push = S], mode S {{ "a" => A [push = S], token(end_of_input) => E {change} }}"#);
    assert_eq!(verdict(&ends("[pop]"), &ends("")), "aa");
    assert_eq!(verdict(&ends("[pop]"), &ends("[pop, priority = 1]")), "same");
}

#[test]
fn more_and_recovery_decide_where_tokens_and_errors_start() {
    let kept = r#""'" => S [more, switch = In], mode In { "a" => S [more], "'" => S [switch = Default] }"#;
    assert_eq!(verdict(kept, r#"regex("'a*'") => S"#), "'");
    assert_eq!(with_flags(("", r#""ab" => A"#), (r#"recovery = "run""#, r#""ab" => A"#), &[]), "aa");
    assert_eq!(with_flags(("", r#""ab" => A"#), (r#"recovery = "prefix""#, r#""ab" => A"#), &[]), "same");
    assert_eq!(with_flags(("", r#""abc" => A"#), (r#"recovery = "prefix""#, r#""abc" => A"#), &[]), "ab");
}

#[test]
fn lex_actions_that_give_text_back_or_report_errors_are_followed() {
    let lex = |old: &str, new: &str| {
        let [old, new] = [old, new].map(|rules| format!("%x S\n%%\n{rules}\n<S>b return B;\n"));
        verdict_of(&diff(("old.l", &old), ("new.l", &new), &["--format=json"]))
    };
    assert_eq!(lex("ab+ { yyless(1); return A; }", "a/b+ return A;"), "same");
    assert_eq!(lex("a+b { yyless(yyleng - 1); return A; }", "a+/b return A;"), "same");
    assert_eq!(lex("a+b { yyless(1); return A; }", "a+/b return A;"), "aab");
    assert_eq!(lex("b { yyless(0); BEGIN(S); }", "b { BEGIN(S); return B; }"), "same");
    assert_eq!(lex("[bc] { yyless(0); BEGIN(S); }\na return A;", "b { BEGIN(S); return B; }\na return A;"), "ca");
    assert_eq!(lex("a { yyerror(\"no\"); }", "a ;"), "a");
}

#[test]
fn nested_and_delimited_rules_are_followed() {
    assert_eq!(verdict(r#"nested("(", ")") => C, "a" => A"#, r#"regex("a") => A, nested("(", ")") => C"#), "same");
    assert_eq!(verdict(r#"nested("(", ")") => C"#, r#"delimited(r"\(", ")") => C"#), "(()");
    let long = |name: &str| format!(r#"delimited("<(?<{name}>=*)<", ">${{{name}}}>") => L"#);
    assert_eq!(verdict(&long("n"), &format!(r#"{}, "<<" => L [priority = -1]"#, long("n"))), "same");
    let skips =
        |word| format!(r#"nested("(", ")") => skip, {}, regex("{word}") => A"#, long("n").replace("> L", "> skip"));
    assert_eq!(verdict(&skips("a+"), &skips("aa*")), "same");
    assert_eq!(verdict(&long("n"), &long("level")), "undecided");
    assert_eq!(verdict(&long("n"), &long("n").replace("> L", "> M")), "<<>>");
}

#[test]
fn indentation_is_proved_only_where_it_is_set_up_alike() {
    let rows = |blank| format!(r#"regex("{blank}") => skip, "a" => A, "\n" => N, _ => I, _ => D"#);
    let options = |tab| format!("indentation(newline = N, indent = I, dedent = D, tab = {tab})");
    let with_tabs = |blanks, old, new| with_flags((&options(old), &rows(" |\\t")), (&options(new), &rows(blanks)), &[]);
    assert_eq!(with_tabs("[ \\t]+", 8, 8), "same");
    assert!(with_tabs("[ \\t]+", 8, 4).contains('\t'));
}

#[test]
fn without_names_the_classes_must_still_pair_up() {
    let nameless = |old, new| with_flags(("", old), ("", new), &["--ignore-names"]);
    assert_eq!(verdict(r#""a" => A, "b" => B"#, r#""a" => B, "b" => A"#), "a");
    assert_eq!(nameless(r#""a" => A, "b" => B"#, r#""a" => B, "b" => A"#), "same");
    assert_eq!(nameless(r#""a" => A, "b" => B"#, r#""a" => A, "b" => A"#), "ab");

    let [old, new] = ["B", "A"].map(|name| table(("", &format!(r#"regex("^a") => A, regex("^b") => {name}"#))));
    let apart = &json_lines(&diff(("old.rs", &old), ("new.rs", &new), &["--ignore-names", "--format=json"]).stdout)[0];
    assert_eq!([&apart["input"], &apart["other"]["input"]], ["a", "b"]);
}

#[test]
fn any_two_forms_are_compared() {
    let lex =
        ("s.l", "%x IN_STR\n%%\n[0-9]+ return INT_LITERAL;\n\\+ return '+';\n[\\x80-\\xff ] ;\n<IN_STR>a return A;\n");
    let port = |skip: &str| {
        table((
            "",
            &format!(
                r#"regex("[0-9]+") => IntLiteral, "+" => Plus, regex(r"{skip}") => skip, mode InStr {{ "b" => A }}"#
            ),
        ))
    };
    let same = diff(lex, ("t.rs", &port(r"[^\x00-\x7F]| ")), &["--quiet"]);
    assert_eq!((same.status, &*same.stdout, &*same.stderr), (0, "the same tokens on every input in UTF-8\n", ""));
    assert_eq!(verdict_of(&diff(lex, ("t.rs", &port(r"[\x80-\u{7FF} ]")), &["--format=json"])), "\u{800}");
    for mode in ["IN_STR", "InStr"] {
        assert_eq!(verdict_of(&diff(lex, ("t.rs", &port(" ")), &["--format=json", "--start", mode])), "a");
    }

    let rules = include_str!("../data/java-subset.rules");
    let automaton =
        Sandbox::new().with("j.rules", rules).lexgen(&["show", "j.rules", "--stage=min", "--format=json"], "");
    assert_eq!(diff(("j.rules", rules), ("j.json", &automaton.stdout), &[]).status, 0);
}

#[test]
fn a_port_from_logos_differs_on_a_byte_order_mark_if_on_nothing_else() {
    let both = |word: &str| {
        format!(
            r#"#[derive(Logos)] enum Old {{ #[regex("[a-z]+")] W }} #[derive(Lexer)] enum New {{ #[regex("{word}")] W }}"#
        )
    };
    let call = |word, flags: &[&str]| {
        let flags = [&["--old-enum=Old", "--new-enum=New", "--format=json"], flags].concat();
        diff(("t.rs", &both(word)), ("t.rs", &both(word)), &flags)
    };
    assert_eq!(verdict_of(&call("[a-z]+", &[])), "\u{FEFF}");
    assert!(call("[a-z]+", &[]).stderr.contains("--ignore-bom"));
    assert_eq!(verdict_of(&call("[a-z]+", &["--ignore-bom"])), "same");
    assert_eq!(verdict_of(&call("[a-z]{1,2}", &[])), "aaa");
}

#[test]
fn rust_that_is_not_run_stands_in_the_way_of_a_proof() {
    let (plain, with_callback) = (r#""a" => A"#, r#""a" => A [|lex| lex.span().start > 0]"#);
    assert_eq!(verdict(plain, with_callback), "undecided");
    assert_eq!(with_flags(("", plain), ("", with_callback), &["--ignore-callbacks"]), "same");
    assert_eq!(verdict(r#"regex("[0-9]+") => N(u8)"#, r#"regex("[0-9]+") => N(u64)"#), "undecided");
    assert_eq!(verdict(r#"regex("[0-9]+") => N(u8)"#, r#"regex("[0-9][0-9]*") => N(u8)"#), "same");
    assert_eq!(verdict(r#""a" => A [lexgen::skip]"#, r#""a" => skip"#), "same");
}

#[test]
fn a_blow_up_names_the_limit() {
    let [old, new] =
        ["a{7}", "aaaaaaa"].map(|word| table(("", &format!(r#"regex("{word}") => A, regex("b{{9}}") => B"#))));
    let outcome = diff(("old.rs", &old), ("new.rs", &new), &["--max-states=20"]);
    assert!(outcome.status == 2 && outcome.stderr.contains("the comparison needs more than 20 states"), "{outcome:?}");
    assert!(outcome.stderr.contains("--max-states"));
}

#[test]
fn one_changed_keyword_of_460_is_found() {
    let sql = include_str!("../../../examples/lexers/sql.rs");
    let changed = sql.replace(r#""current_timestamp", ignore(case)"#, r#""current_timestamps", ignore(case)"#);
    assert_eq!(verdict_of(&diff(("old.rs", sql), ("new.rs", &changed), &["--format=json"])), "current_timestamp");
}
