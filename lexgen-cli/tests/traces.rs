//! `lexgen accepts`, and the traces of `accepts` and `run`.

mod common;

use common::{Sandbox, lexgen};

const DECIMAL: &str = r"[0-9]+\.[0-9]+";

#[test]
fn an_accepted_string_visits_all_four_states() {
    let outcome = lexgen(&["accepts", "-e", DECIMAL, "1.3", "--trace"], "");
    let expected = r"offset  state   symbol  next    last accepting
0       0       1       1       -
1       1       .       2       -
2       2       3       3       -
3       3       end     -       3 ([0-9]+\.[0-9]+) at offset 3
accepted: [0-9]+\.[0-9]+
";
    assert_eq!((outcome.status, &outcome.stdout[..]), (0, expected));
}

#[test]
fn a_rejected_string_stops_in_the_second_state() {
    let outcome = lexgen(&["accepts", "-e", DECIMAL, "37", "--trace"], "");
    let expected = "\
offset  state   symbol  next    last accepting
0       0       3       1       -
1       1       7       1       -
2       1       end     -       -
rejected: the string ends in state 1, which does not accept
";
    assert_eq!((outcome.status, &outcome.stdout[..]), (1, expected));
    assert_eq!(
        lexgen(&["accepts", "-e", DECIMAL, "1.3\n"], "").stdout,
        "rejected: state 3 has no edge on \\n, at offset 3\n"
    );
}

#[test]
fn the_whole_string_must_match() {
    let cases = [
        ("abc|d*", "", true),
        ("abc|d*", "abcd", false),
        ("((|a)b*)*", "abba", true),
        ("0*10*10*", "01010", true),
        ("0*10*10*", "0111", false),
        ("a+", "", false),
        ("-?[0-9]", "-1", true),
        (r"^\w+\b$", "größe", true),
        (r"a\B", "a", false),
        ("^$", "", true),
        ("<.*?>", "<a>b>", false),
    ];
    for (pattern, string, accepted) in cases {
        assert_eq!(lexgen(&["accepts", "-e", pattern, string], "").status, i32::from(!accepted), "{pattern} {string}");
    }
    assert_eq!(lexgen(&["accepts", "-e", "a"], "").status, 2);
}

#[test]
fn the_verdict_names_the_rule_that_wins() {
    let sandbox = Sandbox::new().with("java.rules", include_str!("data/java-subset.rules"));
    let verdicts =
        ["while", "whiles", "12.5E3"].map(|string| sandbox.lexgen(&["accepts", "java.rules", string], "").stdout);
    assert_eq!(verdicts, ["accepted: keyword\n", "accepted: id\n", "accepted: num\n"]);
}

#[test]
fn a_run_shows_each_fall_back() {
    let outcome = lexgen(&["run", "-e", "a", "-e", "a+bc", "-", "--trace"], "ab");
    let expected = r#"offset  state   symbol  next    last accepting
0       0       a       1       -
1       1       b       3       1 (a) at offset 1
2       3       end     -       1 (a) at offset 1
fall back from offset 2 to offset 1, state 1
token a "a" at 0..1

1       0       b       -       -
error (unexpected input) "b" at 1..2

a	a
error at 1:2	b
"#;
    assert_eq!((outcome.status, &outcome.stdout[..]), (1, expected));
}

#[test]
fn a_run_shows_modes_and_trailing_contexts() {
    let sandbox = Sandbox::new().with("a.l", "%x B\n%%\na/b { BEGIN(B); return A; }\n<B>b ;\n");
    let expected = r#"offset  state   symbol  next    last accepting
0       0       a       2       -
1       2       b       4       -
2       4       end     -       4 (A) at offset 2
give back the trailing context, from offset 1
token A "a" at 0..1
the mode is now B

1       1       b       3       -
"#;
    let outcome = sandbox.lexgen(&["run", "a.l", "-", "--trace"], "ab");
    assert!(
        outcome.stdout.starts_with(expected) && outcome.stdout.contains("skip \"b\" at 1..2"),
        "{}",
        outcome.stdout
    );
}

#[test]
fn a_trace_stays_out_of_json() {
    let (plain, traced) =
        (["run", "-e", "a", "-", "--format", "json"], ["run", "-e", "a", "-", "--format", "json", "--trace"]);
    assert_eq!(lexgen(&traced, "a").stdout, lexgen(&plain, "a").stdout);
    assert!(lexgen(&traced, "a").stderr.contains("token a \"a\" at 0..1"));
}

#[test]
fn nested_delimiters_are_counted_beside_the_automaton() {
    let spec = r#"#[derive(Lexer)] enum Token { #[nested("(*", "*)")] Comment, #[token("(")] Open }"#;
    let sandbox = Sandbox::new().with("a.rs", spec);
    let verdicts = ["(*(**)*)", "(*(**)"].map(|string| sandbox.lexgen(&["accepts", "a.rs", string], "").stdout);
    let unclosed = "rejected: state 2 opens a nested delimiter that does not close where the string ends\n";
    assert_eq!(verdicts, ["accepted: Comment\n", unclosed]);
    let trace = sandbox.lexgen(&["run", "a.rs", "-", "--trace"], "(*x*)(*").stdout;
    assert!(trace.contains("count nested delimiters up to offset 5\ntoken Comment"), "{trace}");
    assert!(trace.contains("count nested delimiters up to the end\nerror (unterminated"), "{trace}");
}

#[test]
fn the_nfa_is_traced_with_sets_of_states() {
    let outcome = lexgen(&["accepts", "-e", "(a|b)*abb", "abb", "--trace", "--stage", "nfa"], "");
    let expected = "\
offset  states            symbol  next              last accepting
0       {0,1,2,4,7}       a       {1,2,3,4,6,7,8}   -
1       {1,2,3,4,6,7,8}   b       {1,2,4,5,6,7,9}   -
2       {1,2,4,5,6,7,9}   b       {1,2,4,5,6,7,10}  -
3       {1,2,4,5,6,7,10}  end     -                 10 ((a|b)*abb) at offset 3
accepted: (a|b)*abb
";
    assert_eq!(outcome.stdout, expected);
}

#[test]
fn the_unminimised_dfa_is_traced_with_its_own_states() {
    let verdict = |stage| lexgen(&["accepts", "-e", "(a|b)*abb", "b", "--trace", "--stage", stage], "").stdout;
    assert!(verdict("dfa").ends_with("rejected: the string ends in state 2, which does not accept\n"));
    assert!(verdict("min").ends_with("rejected: the string ends in state 0, which does not accept\n"));
    assert_eq!(lexgen(&["run", "-e", "a", "-", "--stage", "dfa"], "a").status, 2);
}

#[test]
fn a_run_shows_more_otherwise_and_closers_at_every_stage() {
    let spec = r#"#[derive(Lexer)] #[lexer(modes(Tag), otherwise(mode = Tag, pop))] enum Token {
        #[token("%", more, push = Tag)] #[regex("[a-z]")] Name, #[delimited("<(?<n>=*)", "${n}>")] Long }"#;
    let sandbox = Sandbox::new().with("a.rs", spec);
    let expected = [
        "keep \"%\" at 0..1 as the start of the next token",
        "the mode is now Tag, with 1 saved",
        "no rule matches: change the mode, and try again at offset 1",
        "the mode is now Default",
        "token Name \"%a\" at 0..2",
        "search for the closer up to offset 7",
        "token Long \"<=>=>\" at 2..7",
    ];
    for stage in ["nfa", "dfa", "min"] {
        let trace = sandbox.lexgen(&["run", "a.rs", "-", "--trace", "--stage", stage, "--format", "json"], "%a<=>=>");
        let events = trace.stderr.lines().skip(1).filter(|line| line.starts_with(char::is_alphabetic));
        assert_eq!(Vec::from_iter(events), expected, "{stage}");
    }
    let verdicts = ["<=>=>", "<=>", "<>>"].map(|string| sandbox.lexgen(&["accepts", "a.rs", string], "").stdout);
    let [open, early] = ["opens, and is never closed", "closes at offset 2, before the string ends"];
    assert_eq!(
        verdicts,
        ["accepted: Long\n", &format!("rejected: Long {open}\n"), &format!("rejected: Long {early}\n")]
    );
}

#[test]
fn a_run_shows_what_lex_actions_give_back_and_reject() {
    let spec = "%x B\n%%\nab { yyless(1); return A; }\nb { yyless(0); BEGIN(B); }\n<B>b { yyerror(\"no\"); }\n";
    let sandbox = Sandbox::new().with("a.l", spec);
    let trace = sandbox.lexgen(&["run", "a.l", "-", "--trace", "--format", "json"], "ab").stderr;
    let events = trace.lines().skip(1).filter(|line| line.starts_with(char::is_alphabetic));
    let expected = [
        "the action gives back the text from offset 1",
        "token A \"a\" at 0..1",
        "give back the whole match",
        "skip \"\" at 1..1",
        "the mode is now B",
        "error (invalid token) \"b\" at 1..2",
    ];
    assert_eq!(Vec::from_iter(events), expected);
    assert_eq!(sandbox.lexgen(&["accepts", "a.l", "b", "--start", "B"], "").status, 1);
    let exported = sandbox.lexgen(&["show", "a.l", "--format", "json"], "").stdout;
    assert!(exported.contains("\"error rules\"") && exported.contains("\"yyless\""), "{exported}");
}
