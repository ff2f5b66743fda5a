//! What any command owes its user: formats, encodings, pipes, colour and files.

mod common;

use std::io::Read;

use common::{Sandbox, lexgen};

const RULES: &str = "letter = a-z | é\nid: letter+\n{if}\n[;]\n";
const LEX: &str = "%%\nif return keyword;\n([a-z]|\"é\")+ {\n return id;\n}\n; return punc;\n[[:space:]]+\n";
const INPUT: &str = "if café;\nx\n";
const TOKENS: &str = "keyword\tif\nid\tcafé\npunc\t;\nid\tx\n";

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

fn latin1(text: &str) -> Vec<u8> {
    text.chars().map(|c| c as u8).collect()
}

fn saved_in_other_ways(text: &str) -> Vec<Vec<u8>> {
    let marked = format!("\u{FEFF}{text}");
    let retyped = [text.replace('\n', "\r\n"), text.replace('\n', "\n\n"), text.replace(' ', "\t")];
    let encoded = [utf16(&marked, u16::to_le_bytes), utf16(&marked, u16::to_be_bytes), utf16(text, u16::to_le_bytes)];
    retyped.into_iter().chain([text.trim_end().to_owned(), marked]).map(String::into_bytes).chain(encoded).collect()
}

#[test]
fn files_saved_in_other_ways_give_the_same_tokens() {
    for (name, spec) in [("x.rules", RULES), ("x.l", LEX)] {
        let specs = saved_in_other_ways(spec).into_iter().map(|spec| (spec, INPUT.into()));
        let inputs = saved_in_other_ways(INPUT).into_iter().map(|input| (spec.into(), input));
        for (spec, input) in specs.chain(inputs) {
            let run = Sandbox::new().with(name, &spec).lexgen(&["run", name, "-"], &input);
            assert_eq!((run.status, run.stdout.as_str()), (0, TOKENS), "{}", spec.escape_ascii());
        }
    }
}

#[test]
fn another_encoding_is_named_as_the_cause_and_can_be_read() {
    let sandbox = Sandbox::new().with("x.rules", RULES).with("old.rules", latin1(RULES)).with("in", latin1(INPUT));
    let refused = sandbox.lexgen(&["run", "x.rules", "in"], "");
    assert_eq!(refused.status, 2);
    assert!(refused.stderr.starts_with("error: in is not UTF-8: byte 0xE9 at line 1, column 7\n"), "{refused:?}");
    assert!(refused.stderr.contains("--encoding latin1"));
    for spec in ["x.rules", "old.rules"] {
        assert_eq!(sandbox.lexgen(&["run", spec, "in", "--encoding", "latin-1"], "").stdout, TOKENS);
    }
}

#[test]
fn a_carriage_return_that_no_rule_matches_is_passed_over_unless_raw() {
    let run = |options: &[&str]| lexgen(&[&["run", "-e", "a", "-e", r"\n", "-"], options].concat(), "a\r\n");
    assert!(run(&[]).stderr.starts_with("warning: the input has CRLF line ends"));
    assert_eq!(run(&[]).stdout, "a\ta\n\\n\t\\n\n");
    assert_eq!(run(&["--raw"]).stdout, "a\ta\nerror at 1:2\t\\r\n\\n\t\\n\n");
}

#[test]
fn json_gives_places_in_the_file() {
    let sandbox = Sandbox::new().with("x.rules", RULES);
    let run = sandbox.lexgen(&["run", "x.rules", "-", "--format", "json", "--symbols"], "\u{FEFF}é\"\n if");
    assert_eq!(
        run.stdout,
        r#"{"kind":"id","text":"é","start":3,"end":5,"line":1,"column":1}
{"kind":null,"text":"\"","start":5,"end":6,"line":1,"column":2,"error":"unexpected input"}
{"kind":"keyword","text":"if","start":8,"end":10,"line":2,"column":2}
{"symbol":0,"kind":"keyword","text":"if"}
{"symbol":1,"kind":"punc","text":";"}
{"symbol":2,"kind":"id","text":"é"}
"#
    );
    assert_eq!(run.status, 1);
}

#[test]
fn control_characters_and_stray_bytes_are_escaped() {
    let sandbox = Sandbox::new().with("x.l", "%%\n(?s:.)+ return ALL;");
    let run = |format| sandbox.lexgen(&["run", "x.l", "-", "--format", format], b"\x1b[2J\t\\\xE2\x80\xAE\xFF").stdout;
    assert_eq!(run("text"), "ALL\t\\u{1b}[2J\\t\\\\\\u{202e}\\xff\n");
    assert_eq!(
        run("json"),
        "{\"kind\":\"ALL\",\"text\":\"\\u001b[2J\\t\\\\\\u202e\u{FFFD}\",\"start\":0,\"end\":10,\"line\":1,\"column\":1,\
         \"bytes\":[27,91,50,74,9,92,226,128,174,255]}\n"
    );
    assert!(!lexgen(&["run", "-e", "a", "-"], "a\x1b[2J").stderr.contains('\x1b'));
}

#[test]
fn a_lexical_error_is_shown_in_its_line() {
    let run = Sandbox::new().with("x.rules", RULES).with("in", "if\nx ? y\n").lexgen(&["run", "x.rules", "in"], "");
    assert!(run.stderr.starts_with("error: unexpected input `?`\n --> in:2:3\n  |\n2 | x ? y\n  |   ^\n"), "{run:?}");
    let far = lexgen(&["run", "-e", "é", "-"], "é".repeat(500) + "?");
    assert!(far.stderr.starts_with("error: unexpected input `?` at <stdin>:1:501\n"), "{far:?}");
}

#[test]
fn a_lexical_error_comes_with_its_repairs() {
    let run = Sandbox::new().with("x.rules", "id: a-z\nassign: :=").lexgen(&["run", "x.rules", "-"], "a\na : b");
    assert!(run.stderr.contains("= note: at 2:4: ") && run.stderr.contains("= help: insert `=` at 2:4"), "{run:?}");
}

#[test]
fn a_grammar_over_bytes_warns_of_another_encoding() {
    let sandbox = Sandbox::new().with("x.l", LEX).with("in", latin1(INPUT));
    assert!(sandbox.lexgen(&["run", "x.l", "in"], "").stderr.starts_with("warning: in is not UTF-8"));
    assert_eq!(sandbox.lexgen(&["run", "x.l", "in", "--encoding", "latin1"], "").stdout, TOKENS);
}

#[test]
fn a_spec_can_come_from_standard_input() {
    for spec in [RULES, LEX] {
        assert_eq!(Sandbox::new().with("in", INPUT).lexgen(&["run", "-", "in"], spec).stdout, TOKENS);
    }
}

#[test]
fn bad_calls_exit_with_2_and_name_the_cause() {
    for (args, cause) in [
        (&["run", "-", "-"][..], "SPEC and INPUT cannot both be standard input"),
        (&["run", "-e", "a"], "there is no INPUT to scan"),
        (&["run", "-e", "a", "x.l", "in"], "there is both a SPEC file and `-e`"),
        (&["check", "nowhere.l"], "cannot read nowhere.l"),
        (&["check", "-e", "a(b"], "invalid regex: unclosed group\n --> -e:1:2"),
        (&["check", "-e", "a", "--encoding", "klingon"], "no such encoding"),
    ] {
        let run = lexgen(args, "");
        assert!(run.status == 2 && run.stdout.is_empty() && run.stderr.contains(cause), "{run:?}");
    }
}

#[test]
fn check_gives_sizes_and_the_look_ahead() {
    let report = lexgen(&["check", "-e", r"[0-9]+(\.[0-9]+)?"], "").stdout;
    assert!(report.contains("minimal DFA states: 4\nlook-ahead:         2 characters\n"), "{report}");
    assert!(lexgen(&["check", "-e", "a+b", "-e", "a"], "").stdout.contains("look-ahead:         unbounded\n"));
    let method = |pattern| lexgen(&["check", "-e", pattern], "").stdout.lines().last().unwrap().to_owned();
    assert_eq!(method("[a-z]+"), "method:             cuts, because most tokens can be named without the automaton");
    assert!(method("[0-9]+").contains("direct code, because no token is a run of letters"));
    assert!(method("[a-z ]+").contains("direct code, because its runs of letters hold spaces too"));
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let sandbox = Sandbox::new().with("in", "a".repeat(1 << 20));
    let mut child = sandbox.command(&["run", "-e", "a", "in"]).spawn().unwrap();
    child.stdout.take().unwrap().read_exact(&mut [0; 4]).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), &output.stderr[..]), (Some(0), &b""[..]));
}

#[test]
fn colour_needs_a_terminal_or_a_request_and_yields_to_no_color() {
    let is_coloured = |variables: &[&str]| {
        let sandbox = Sandbox::new();
        let mut command = sandbox.command(&["check", "-e", "("]);
        command.env_remove("NO_COLOR").envs(variables.iter().map(|name| (name, "1")));
        command.output().unwrap().stderr.contains(&0x1b)
    };
    assert_eq!([&[][..], &["CLICOLOR_FORCE"], &["CLICOLOR_FORCE", "NO_COLOR"]].map(is_coloured), [false, true, false]);
}

#[test]
fn an_output_file_is_replaced_whole_or_left_alone() {
    let sandbox = Sandbox::new().with("out", "old");
    let content = |name| std::fs::read_to_string(sandbox.path(name)).unwrap();
    std::fs::hard_link(sandbox.path("out"), sandbox.path("link")).unwrap();
    assert_eq!(sandbox.lexgen(&["completions", "bash", "-o", "out"], "").status, 0);
    assert!(content("out").contains("--encoding"));
    assert_eq!(content("link"), "old", "the old file was written over in place");
    assert_eq!(sandbox.lexgen(&["completions", "bash", "-o", "nowhere/out"], "").status, 2);
    assert_eq!(std::fs::read_dir(sandbox.path(".")).unwrap().count(), 2);
}

#[test]
fn the_help_of_every_command_has_examples() {
    let help = lexgen(&["--help"], "").stdout;
    let commands = help.split("Commands:\n").nth(1).unwrap().lines().map_while(|line| line.split_whitespace().next());
    for command in commands.filter(|&command| command != "help") {
        assert!(lexgen(&[command, "--help"], "").stdout.contains("Examples:\n"), "{command}");
    }
}
