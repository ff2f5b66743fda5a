//! Notation that students bring to a `.rules` file from elsewhere.

mod common;

use common::{Outcome, Sandbox};

const DEFINITIONS: &str = "letter = a-z\ndigit = 0-9\nsign = \\+ | -\n";

/// Runs `line` as the fourth of its file.
fn run(line: &str, input: &str) -> Outcome {
    Sandbox::new().with("x.rules", format!("{DEFINITIONS}{line}\n")).lexgen(&["run", "x.rules", "-"], input)
}

fn lexemes(run: &Outcome) -> String {
    run.stdout.lines().map(|line| line.split_once('\t').unwrap().1).collect::<Vec<_>>().join(" ")
}

/// Each line, its right spelling, and tokens that it was meant to match.
const HABITS: &[(&str, &str, &str)] = &[
    ("x: [a-z]+", "x: (a-z)+", "ab c"),
    ("x: [a-zA-Z_][a-zA-Z0-9_]*", "x: (a-z | A-Z | _)(a-z | A-Z | 0-9 | _)*", "_a1 Z"),
    ("x: [a-z | A-Z]", "x: a-z | A-Z", "a Z"),
    ("x: [+-]?[0-9]+", r"x: (\+ | \- | \L)(0-9)+", "-1 23"),
    ("x: [[:digit:]]+", "x: (0-9)+", "12"),
    (r#"x: \"[^"]*\""#, r#"x: \"(\t | \n | \r | \ -! | \#-~)*\""#, r#""a" """#),
    ("x: [sign] digit+", r"x: (sign | \L) digit+", "-1 2"),
    ("x: {letter}({letter}|{digit})*", "x: letter(letter|digit)*", "a1"),
    ("x: {letter}{digit}", "x: letter digit", "a1"),
    ("x: letter {letter | digit}", "x: letter (letter | digit)*", "a a1b"),
    ("x: digit{2,3}", r"x: digit digit (digit | \L)", "12 123"),
    ("x: (a b){2,}", "x: (a b) (a b) (a b)*", "abab ababab"),
    ("x ::= <letter><digit>", "x : letter digit", "a1"),
    ("x := digit+", "x : digit+", "12"),
    ("x: digit+  // whole numbers (unsigned", "x: digit+", "12"),
    ("x: digit+ # it's well-formed", "x: digit+", "12"),
    ("x: digit+ /* number */", "x: digit+", "12"),
    ("x: digit+   // digit", "x: digit+", "12"),
    ("x: (a–z | 0 — 9)+", "x: (a-z | 0-9)+", "b7"),
    ("x: ('a'..'z')+", "x: (a-z)+", "bc"),
    ("x: 0 | 1 | ... | 9", "x: 0 | 1-9", "0 5"),
    ("x: a-z, A-Z", "x: a-z | A-Z", "b C"),
    ("x: (a-z A-Z)+", "x: (a-z | A-Z)+", "bcD"),
    ("x: digit+ (. digit+)?", r"x: digit+ (. digit+ | \L)", "1 2.5"),
    ("x: sign? digit", r"x: (sign | \L) digit", "1 -2"),
    ("x: -?digit", r"x: (- | \L)digit", "1 -2"),
    ("x: colou?r", r"x: colo(u | \L)r", "color colour"),
    ("x: digit (ε | . digit)", r"x: digit (\L | . digit)", "1 2.5"),
    ("x: (sign | epsilon) digit", r"x: (sign | \L) digit", "1 -2"),
    ("x: (sign | \"\") digit", r"x: (sign | \L) digit", "1 -2"),
    ("x: '/' | '%' | '+' | '|'", r"x: / | % | \+ | \|", "/ % + |"),
    ("x: '(' | “<=” | \"*\"", r"x: \( | <= | \*", "( <= *"),
    ("x: \"ab\"+", "x: (ab)+", "abab"),
    ("x: @ .* @", r"x: @ (\ -~ | \t)* @", "@a!@"),
    ("x: letter·(letter ∪ digit)∗", "x: letter (letter | digit)*", "a a1"),
    ("x: (letter + digit)+", "x: (letter | digit)+", "1a"),
    ("x: digit\u{200B}+", "x: digit +", "12"),
    ("x: ^[0-9]+$", "x: (0-9)+", "12"),
    ("[;,()]", "[; , ( )]", "; , ( )"),
    (r"[+-*/ \(\)]", r"[+ - * / \( \)]", "+ / ("),
    ("[;, :, !]", "[; , : !]", "; : !"),
    ("['(' \";\"]", "[( ;]", "( ;"),
    ("{'if', 'else'}", "{if else}", "if else"),
    ("{if | else}", "{if else}", "if else"),
    ("{if|else}", "{if else}", "if else"),
];

#[test]
fn a_habit_gets_a_warning_with_a_spelling_that_works() {
    for &(line, spelling, tokens) in HABITS {
        let warned = run(line, "");
        assert!(warned.status == 0 && warned.stderr.starts_with("warning"), "{line}\n{}", warned.stderr);
        let help = format!("= help: write `{spelling}`\n");
        assert!(warned.stderr.contains("--> x.rules:4:") && warned.stderr.contains(&help), "{}", warned.stderr);
        let mended = run(spelling, tokens);
        assert_eq!((mended.stderr.as_str(), lexemes(&mended).as_str()), ("", tokens), "{line}");
    }
}

#[test]
fn a_line_that_has_a_meaning_keeps_it() {
    for (line, tokens) in [("x: [0-9]", "[5]"), ("x: '/'", "'/'"), ("x: (a b)?", "ab?"), ("[;,]", ";,")] {
        let run = run(line, tokens);
        assert_eq!((run.status, lexemes(&run).as_str()), (0, tokens));
    }
}

#[test]
fn a_line_that_has_none_is_read_as_it_was_meant() {
    for (line, tokens) in
        [("x: [a-zA-Z]+", "aB c"), ("x: '(' | ')' | '*' | '('", "( ) *"), ("x: digit+ // 1) ints", "12")]
    {
        let run = run(line, tokens);
        assert_eq!((run.status, lexemes(&run).as_str()), (0, tokens), "{}", run.stderr);
    }
}

#[test]
fn what_can_mean_only_one_thing_needs_no_warning() {
    for (lines, tokens) in [
        ("{if, else,while}  // keywords", "if else while"),
        ("[; \\]] # marks", "; ]"),
        ("/* two\n   lines */ x: digit\n-- a\n% b\n; c", "1"),
        ("digit = 0 - 9\nx: digit", "1"),
    ] {
        let run = run(lines, tokens);
        assert_eq!((run.stderr.as_str(), lexemes(&run).as_str()), ("", tokens));
    }
}

#[test]
fn characters_that_look_like_a_habit_raise_no_alarm() {
    for (line, tokens) in [
        ("x: [ digit+ ] | [ | ] | []", "[12] [ ] []"),
        ("x: [digit+]", "[12]"),
        (r"x: \[0-9]", "[5]"),
        ("x: { letter* } | { | }", "{ab} { }"),
        ("x: // letter* | # digit+", "//ab #1"),
        ("x: letter+ : // letter+", "ab://c"),
        ("x: / | // | #", "/ // #"),
        ("x: ' letter ' | \"letter*\" | '(a-z)*'", "'a' \"ab\" 'cd'"),
        ("x: ' | \"", "' \""),
        ("x: ? | ?? | ?. | <? | defined? | letter+ ?", "? ?? ?. <? defined? ab?"),
        ("x: (α | β | ε)+", "αε"),
        ("x: λ | \\\\", "λ"),
        ("x: digit .. digit | ... | .*. | –", "1..2 ... –"),
        ("x: & letter+ ;", "&amp;"),
        ("x: < letter+ > | <= | :=", "<ab> <= :="),
        ("x: true | false | else if | 0x digit+ | ab*", "true elseif 0x1 abb"),
        ("x: digit + . digit +", "12.34"),
        ("x:= | y", "= y"),
        ("[(* *) <=> ->* ;; [[ #[ | ... \\;\\,]", "(* <=> ->* ;; [[ #[ | ... ;,"),
    ] {
        let run = run(line, tokens);
        assert_eq!((run.stderr.as_str(), lexemes(&run).as_str()), ("", tokens), "{line}");
    }
}

#[test]
fn a_name_that_nothing_defines_gets_a_warning() {
    for (line, word) in [
        ("x: alpha", "alpha"),
        ("x: 0x hex+", "hex"),
        ("x: letter (sym | digit)*", "sym"),
        ("x: digit+ fraction", "fraction"),
        ("x: letter | underscore", "underscore"),
        ("x: DIGIT", "DIGIT"),
    ] {
        let start = format!("warning: `{word}` is not a definition, so it stands for its letters\n --> x.rules:4:");
        assert!(run(line, "").stderr.starts_with(&start), "{line}");
    }
}

#[test]
fn two_lines_in_one_get_a_warning() {
    for (line, second) in [("x: a-z upper = A-Z", "upper = A-Z"), ("x: digit+; id: letter+", "id: letter+")] {
        let stderr = run(line, "").stderr;
        assert!(
            stderr.contains("x.rules:4:") && stderr.contains(&format!("start a new line with `{second}`")),
            "{stderr}"
        );
    }
}

#[test]
fn a_semicolon_at_the_end_of_every_line_gets_a_warning() {
    let run = Sandbox::new().with("x.rules", "digit = 0-9;\nnum: digit+;\n").lexgen(&["run", "x.rules", "-"], "");
    assert!(run.stderr.contains("write `digit = 0-9`") && run.stderr.contains("write `num: digit+`"), "{}", run.stderr);
}
