//! Lex files under `lexgen run`. The tests in `flex/` check their patterns against flex itself.

mod common;

use common::lex::{messages, run, stream, tokens};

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
        assert_eq!(tokens(&format!("%%\na {action}\nb return B;"), "a"), expected, "{action}");
    }
}

#[test]
fn a_scope_may_end_with_a_semicolon() {
    assert_eq!(tokens("%%\n<INITIAL>{\na { return A; };\n}; /* end */\nb return B;", "ab"), "A:a B:b");
}

#[test]
fn a_rule_may_touch_the_brace_of_its_scope() {
    assert_eq!(tokens("START ^\n%%\n<INITIAL>{a return A;\n}\n{START}b return B;\nb ;", "bab"), "B:b A:a");
}

#[test]
fn a_dollar_at_the_end_of_a_definition_is_plain_if_the_pattern_goes_on() {
    let spec = "D a$\nE b{D}\n%%\n{D}+c return IN;\n{E}c return DEEP;\n{D} return END;\n\\n ;";
    assert_eq!(tokens(spec, "a$$cba$ca\n"), "IN:a$$c DEEP:ba$c END:a");
}

#[test]
fn an_unknown_option_gets_a_warning() {
    let run = run("%option C++ prefix = \"a b\" outfile=\"x.c\" noyywarp nounput\n%%\na ;", "");
    assert_eq!(messages(&run), ["warning: unknown option `noyywarp` --> x.l:1:42"]);
    assert!(run.stderr.contains("did you mean `noyywrap`?"), "{}", run.stderr);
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
