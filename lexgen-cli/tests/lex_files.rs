//! Lex files under `lexgen run`. The tests in `flex/` check their patterns against flex itself.

mod common;

use common::{Outcome, Sandbox};

fn run(spec: &str, input: impl AsRef<[u8]>) -> Outcome {
    Sandbox::new().with("x.l", spec).lexgen(&["run", "x.l", "-"], input)
}

fn stream(run: &Outcome) -> String {
    run.stdout.trim_end_matches('\n').replace('\t', ":").replace('\n', " ")
}

/// Each token as `class:lexeme`, from a file that raises no warning.
fn tokens(spec: &str, input: impl AsRef<[u8]>) -> String {
    let run = run(spec, input);
    assert_eq!((run.status, run.stderr.as_str()), (0, ""));
    stream(&run)
}

/// Each message, with its place.
fn messages(run: &Outcome) -> Vec<String> {
    let message = |text: &str| text.lines().take(2).map(str::trim).collect::<Vec<_>>().join(" ");
    run.stderr.split_terminator("\n\n").map(message).collect()
}

#[test]
fn a_whole_scanner_is_read() {
    assert_eq!(
        tokens(include_str!("data/calc.l"), "#!calc\nLet x = f(1..2.5) /* a /* b */ */ \"hi\"\n"),
        "SHEBANG:#!calc NEWLINE:\\n LET:Let NAME:x '=':= CALL:f '(':( NUMBER:1 RANGE:.. NUMBER:2.5 ')':) \
         TEXT:hi NEWLINE:\\n END:"
    );
}

#[test]
fn the_first_rule_wins_a_tie_even_against_a_literal() {
    let run = run("%%\n[a-z]+ return ID;\nif return IF;\n", "if");
    assert_eq!(stream(&run), "ID:if");
    assert_eq!(messages(&run), ["warning: `IF` can never be produced --> x.l:3:1"]);
}

#[test]
fn a_trailing_context_counts_toward_length() {
    assert_eq!(tokens("%%\nab return AB;\na/bc return A;\n[bc] return X;", "abcab"), "A:a X:b X:c AB:ab");
}

#[test]
fn an_empty_match_is_never_taken() {
    assert_eq!(stream(&run("%%\na* return A;\nb*/c return B;", "aac")), "A:aa error at 1:3:c");
}

#[test]
fn any_byte_is_input() {
    assert_eq!(tokens("%%\n\\0 return NUL;\n[\\x80-\\xff]+ return HIGH;", b"\0\xE9\xFF"), r"NUL:\u{0} HIGH:\xe9\xff");
}

#[test]
fn a_definition_can_anchor_its_rule() {
    assert_eq!(tokens("A ^a\nB b$\n%%\n{A} return A;\n{B} return B;\n.|\\n ;", "aabb\na"), "A:a B:b A:a");
}

#[test]
fn an_end_rule_serves_the_conditions_that_have_none() {
    let spec = "%x A B C\n%%\na BEGIN A;\nb BEGIN B;\nc BEGIN C;\n<A><<EOF>> return IN_A;\n\
                <C><<EOF>> yyterminate();\n<<EOF>> return END;";
    assert_eq!(["", "a", "b", "c"].map(|input| tokens(spec, input)), ["END:", "IN_A:", "END:", ""]);
}

#[test]
fn plain_c_is_followed_without_a_warning() {
    for (action, expected) in [
        ("return(T);", "T:a"),
        ("{ return yy::parser::token::T; }", "T:a"),
        ("return '}';", "'}':a"),
        ("return 258;", "258:a"),
        ("%{ n++;\n return T; %}", "T:a"),
        ("{ if (x) { y(); } else z(); for (;;) { if (q) break; } return T; }", "T:a"),
        ("{ if (x) return T; n = a && b ? 1 : 2; return T; }", "T:a"),
        ("{ puts(\"return X; }\"); /* REJECT } */ // it's yymore()\n }", ""),
        ("{ int input = 1; ECHO; }", ""),
    ] {
        assert_eq!(tokens(&format!("%%\na {action}\n"), "a"), expected, "{action}");
    }
}

#[test]
fn c_that_cannot_be_followed_gets_a_warning_with_its_line() {
    let head = "%x S\n%{\n#define GIVE(t) \\\n  return t\nvoid again(void) { unput('a'); }\n%}\n%%\nb BEGIN(S);\n";
    for (action, what, column, expected) in [
        ("if (x) return T;", "a conditional return", 8, "T:a"),
        ("if (x) { return U; } return T;", "a conditional return", 10, "T:a"),
        ("REJECT;", "`REJECT`", 1, ""),
        ("yymore();", "`yymore`", 1, ""),
        ("yyless(1); return T;", "`yyless`", 1, "T:a"),
        ("while (input() != 0) ;", "`input`", 8, ""),
        ("if (x) BEGIN(S);", "a conditional `BEGIN`", 8, ""),
        ("BEGIN(saved);", "a `BEGIN` that names no declared start condition", 1, ""),
        ("BEGIN(S); yy_push_state(S);", "a second change of start condition", 11, ""),
        ("if (x) break; return T;", "this `break`", 8, "T:a"),
        ("return *yytext;", "the value of this return", 1, "*yytext:a"),
        ("return 0;", "a return that ends the input", 1, ""),
        ("GIVE(T);", "`GIVE`", 1, ""),
        ("again();", "`again`", 1, ""),
        ("RETURN_TOKEN(T);", "`RETURN_TOKEN`", 1, ""),
    ] {
        let run = run(&format!("{head}a {{\n{action}\n}}\n"), "a");
        assert_eq!(messages(&run), [format!("warning: cannot follow {what} --> x.l:10:{column}")]);
        assert_eq!((run.status, stream(&run).as_str()), (0, expected), "{action}");
    }
}

#[test]
fn a_begin_before_the_rules_gets_a_warning() {
    let run = run("%s S\n%%\n  BEGIN(S);\na BEGIN(S);\n", "");
    assert_eq!(messages(&run), ["warning: cannot follow `BEGIN` outside an action --> x.l:3:3"]);
}

#[test]
fn errors_name_their_line_and_column() {
    for (spec, expected) in [
        ("D [0-9]", "expected a line `%%` --> x.l:1:8"),
        ("%{\nint x;\n%%\n", "this `%{` has no `%}` --> x.l:1:1"),
        ("%frob\n%%\n", "unknown directive `%frob` --> x.l:1:1"),
        ("D a\nD b\n%%\n", "`D` is defined twice --> x.l:2:1"),
        ("D a{D}\n%%\n{D} ;", "the definition `D` refers to itself --> x.l:1:4"),
        ("D [0-9] /* digit */\n%%\n{D} ;", "a definition's pattern runs to the end of its line --> x.l:1:8"),
        ("%%\n{digit}+ ;", "unknown definition `digit` --> x.l:2:1"),
        ("%%\n<S>a ;", "unknown start condition `S` --> x.l:2:2"),
        ("%%\n<= ;", "expected a start condition --> x.l:2:2"),
        ("%x S\n%%\n<S>{\na ;\n", "this scope has no `}` --> x.l:3:1"),
        ("%%\né[a ;", "this `[` has no `]` --> x.l:2:2"),
        ("%%\n[z-a] ;", "this range runs backward --> x.l:2:2"),
        ("%%\n[[:word:]] ;", "unknown POSIX class --> x.l:2:2"),
        ("%%\n\"a ;", "this `\"` is never closed --> x.l:2:1"),
        ("%%\n(a ;", "this `(` has no `)` --> x.l:2:1"),
        ("%%\n+ ;", "nothing stands before this --> x.l:2:1"),
        ("%%\na{3,2} ;", "this count runs backward --> x.l:2:2"),
        ("%%\na/b$ ;", "a rule can have one trailing context, outside all groups and definitions --> x.l:2:4"),
        ("%%\na { return A;\nb ;", "this `{` has no `}` --> x.l:2:3"),
        ("%%\na |\n", "no rule follows, whose action this `|` could share --> x.l:2:3"),
    ] {
        let run = run(spec, "");
        assert_eq!((run.status, messages(&run)), (2, vec![format!("error: {expected}")]));
    }
}

#[test]
fn every_faulty_pattern_is_reported_at_once() {
    assert_eq!(messages(&run("%%\n(a {\n x();\n}\nb ;\n[c ;\n", "")).len(), 2);
}
