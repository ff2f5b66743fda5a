//! `.rules` files under `lexgen run`.

mod common;

use common::{Outcome, Sandbox};

const JAVA: &str = include_str!("data/java-subset.rules");

fn run(rules: &str, input: &str, options: &[&str]) -> Outcome {
    Sandbox::new().with("x.rules", rules).lexgen(&[&["run", "x.rules", "-"], options].concat(), input)
}

/// Each token as `class:lexeme`, from a file that raises no warning.
fn tokens(rules: &str, input: &str) -> String {
    let run = run(rules, input, &[]);
    assert_eq!((run.status, run.stderr.as_str()), (0, ""));
    run.stdout.trim_end().replace('\t', ":").replace('\n', " ")
}

/// The first message about `rules`, and its place.
fn complaint(rules: &str, status: i32) -> String {
    let run = run(rules, "", &[]);
    assert_eq!(run.status, status, "{}", run.stderr);
    run.stderr.lines().take(2).map(str::trim).collect::<Vec<_>>().join(" ")
}

#[test]
fn a_program_gives_its_classes_and_its_symbol_table() {
    let input = "int sum , count , pass , mnt; while (pass != 10) { pass = pass + 1 ; }";
    let run = run(JAVA, input, &["--format", "classes", "--symbols"]);
    let (classes, table) = run.stdout.split_once("\n\nsymbol table\n").unwrap();
    assert_eq!(
        classes.replace('\n', " "),
        "keyword id punc id punc id punc id punc keyword punc id relop num punc punc id assign id addop num punc punc"
    );
    let column = |index| table.lines().map(|line| line.split('\t').nth(index).unwrap()).collect::<Vec<_>>().join(" ");
    assert_eq!(column(2), "boolean int float if else while ; , ( ) { } sum count pass mnt != 10 = + 1");
    assert_eq!(column(1), "keyword ".repeat(6) + &"punc ".repeat(6) + "id id id id relop num assign addop num");
    assert_eq!((run.status, run.stderr.as_str()), (0, ""));
}

#[test]
fn scanning_goes_on_after_an_error() {
    let run = run(&format!("{JAVA}\n{{for}}"), "for?? (int i=0;i< sum;i++)", &["--format", "classes"]);
    let rest = "punc keyword id assign num punc id relop id punc id addop addop punc ".replace(' ', "\n");
    assert_eq!(run.stdout, format!("keyword\nerror in : ?\nerror in : ?\n{rest}"));
    assert_eq!(run.status, 1);
}

#[test]
fn a_number_falls_back_to_its_last_match() {
    let run = run(JAVA, "12.5E3 12.5E 12.", &[]);
    assert_eq!(run.stdout, "num\t12.5E3\nnum\t12.5\nid\tE\nnum\t12\nerror at 1:16\t.\n");
}

#[test]
fn lists_beat_classes_and_the_first_class_wins() {
    assert_eq!(tokens("low: (a-m)+\nany: (a-z)+\n{if}\n[a]", "if a ab az"), "keyword:if punc:a low:ab any:az");
}

#[test]
fn loose_spellings_have_their_plain_meaning() {
    assert_eq!(tokens(r"relop: \== | != | <=", "== != <="), "relop:== relop:!= relop:<=");
    assert_eq!(tokens(r"[; \(\) {} [ ] \+\+]", "(){}[]++"), "punc:( punc:) punc:{ punc:} punc:[ punc:] punc:++");
    assert_eq!(tokens("num: digit+\ndigit = 0 - 9", "42"), "num:42");
    assert_eq!(
        tokens("# note\n\n\t// more\n  op :-> | <- | -- | - | ?", "-> <- -- - ?"),
        "op:-> op:<- op:-- op:- op:?"
    );
    assert_eq!(tokens("d = 0-9\nhex: (a-d | d)+\nspan: d - d", "b7 1-2"), "hex:b7 span:1-2");
}

#[test]
fn a_word_that_names_nothing_is_its_characters() {
    assert_eq!(tokens(r"x: ab* c (\L | .)", "ac abbc."), "x:ac x:abbc.");
    assert_eq!(tokens("wort: (ä - ü | ß)+", "äöß"), "wort:äöß");
}

#[test]
fn white_space_can_be_a_token() {
    assert_eq!(tokens("end: \\n\nx: x", "x  \n x"), "x:x end:\\n x:x");
}

#[test]
fn a_rule_that_can_never_win_is_a_warning() {
    let run = run("id: (a-z)+\nloop: for", "for", &[]);
    assert_eq!((run.status, run.stdout.as_str()), (0, "id\tfor\n"));
    assert_eq!(
        run.stderr,
        r#"warning: `loop` can never be produced
 --> x.rules:2:1
  |
2 | loop: for
  | ^^^^^^^^^
  |
  = note: `id` is listed first and matches everything it matches, such as "for"
  = help: remove it, or list it before the rules that beat it

"#
    );
}

#[test]
fn doubtful_lines_get_a_warning() {
    for (rules, expected) in [
        ("letter = a-z\nid: leter+", "`leter` is not a definition, so it stands for its letters --> x.rules:2:5"),
        ("int: 1\nreal: int . int", "`int` is not a definition, so it stands for its letters --> x.rules:2:7"),
        ("op: * | /", "this `*` repeats nothing, and is read as the character --> x.rules:1:5"),
        (r"num: \d+", r"`\d` is just the letter `d` --> x.rules:1:6"),
        ("{if if}", "the literal \"if\" is used twice --> x.rules:1:5"),
    ] {
        assert_eq!(complaint(rules, 0), format!("warning: {expected}"));
    }
}

#[test]
fn errors_name_their_line_and_column() {
    for (rules, expected) in [
        ("a: a\nb: (b | c", "this `(` is never closed --> x.rules:2:4"),
        ("b: b)", "this `)` closes nothing --> x.rules:1:5"),
        ("b: b |", "expected an expression after `|` --> x.rules:1:6"),
        ("b:", "expected an expression after `b` --> x.rules:1:3"),
        ("b: (| a)", "nothing stands before this `|` --> x.rules:1:5"),
        ("b: *a", "this `*` repeats nothing --> x.rules:1:4"),
        ("é: z - a", "this range runs backward --> x.rules:1:4"),
        ("b: a-zA-Z", "a range has one character at each end --> x.rules:1:4"),
        ("b: a \\\r\n", "this `\\` escapes nothing --> x.rules:1:6"),
        ("id letter+", "expected `:` or `=` after `id` --> x.rules:1:4"),
        ("; , ( )", "expected a name, `{` or `[` --> x.rules:1:1"),
        (": a", "expected a name, `{` or `[` --> x.rules:1:1"),
        ("{if else", "this list is not closed at the end of its line --> x.rules:1:1"),
        ("{if} {else}", "this does not look like a keyword --> x.rules:1:2"),
        ("x = a x\ny: x", "the subpattern `x` refers to itself --> x.rules:1:1"),
        ("x = a\nx = b\ny: x", "the subpattern `x` is defined twice --> x.rules:2:1"),
        ("\nx: a*", "`x` matches the empty string --> x.rules:2:1"),
        ("x = a", "this file makes no tokens --> x.rules:1:1"),
    ] {
        assert_eq!(complaint(rules, 2), format!("error: {expected}"));
    }
}
