//! Rust files as specs, and `convert`. `built.rs` compiles what the commands write.

mod common;

use common::random_lex::Writer;
use common::{Sandbox, lexgen};

const TWO_LEXERS: &str = r#"
#[derive(Debug, lexgen::Lexer)]
enum Digits { #[regex("[0-9]+")] Number }

mod inner {
    fn scan() {
        lexgen::lexer! { enum Letters; regex("[a-z]+") => Word, " " => skip }
    }
}
"#;

#[test]
fn a_derive_is_run_without_its_callbacks() {
    let sandbox = Sandbox::new().with("x.rs", include_str!("data/callbacks.rs"));
    let run = sandbox.lexgen(&["run", "x.rs", "-"], "LET é (* (* *) *)\n1.5 \"a\"");
    assert_eq!(run.stdout, "Let\tLET\nName\té\nVersion\t1.5\nText\t\"a\"\n");
    assert!(run.stderr.starts_with("warning: callbacks are not run, and 1 rule has one"), "{run:?}");
}

#[test]
fn enum_picks_one_of_several_lexers() {
    let sandbox = Sandbox::new().with("x.rs", TWO_LEXERS);
    assert_eq!(sandbox.lexgen(&["run", "x.rs", "-", "--enum", "Digits"], "12").stdout, "Number\t12\n");
    assert_eq!(sandbox.lexgen(&["run", "x.rs", "-", "--enum", "Letters"], "a b").stdout, "Word\ta\nWord\tb\n");
    for (options, expected) in [
        (&[][..], "error: x.rs has several lexers: `Digits` and `Letters`"),
        (&["--enum", "Other"], "error: x.rs has no lexer called `Other`"),
    ] {
        let check = sandbox.lexgen(&[&["check", "x.rs"], options].concat(), "");
        assert_eq!((check.status, check.stderr.lines().next()), (2, Some(expected)));
    }
}

#[test]
fn a_logos_derive_keeps_its_own_priorities() {
    let spec =
        "#[derive(Logos)]\nenum T { #[regex(\"[a-z]+\", priority = 1)] Word, #[regex(\"if\", priority = 5)] If }";
    assert_eq!(Sandbox::new().with("in", "if").lexgen(&["run", "-", "in"], spec).stdout, "If\tif\n");
}

#[test]
fn the_path_of_a_file_of_rules_starts_at_the_crate() {
    let sandbox = Sandbox::new().with("Cargo.toml", "").with("x.rules", "my_word: (a-z)+");
    std::fs::create_dir(sandbox.path("src")).unwrap();
    let sandbox = sandbox.with("src/lib.rs", "lexer!(pub enum T from \"x.rules\");");
    assert_eq!(sandbox.lexgen(&["run", "src/lib.rs", "-"], "ab").stdout, "MyWord\tab\n");
}

#[test]
fn check_gives_the_errors_of_the_macro_at_their_places() {
    for (variants, message, place) in [
        ("#[regex(\"é(\")] A", "invalid regex: unclosed group", "3:11"),
        ("#[token(\"a\", prio = 1)] A", "unknown option `prio`", "3:14"),
        ("#[regex(\"a+\")] A,\n#[regex(\"aa\")] B", "`B` can never be produced", "4:9"),
        ("#[token(\"a\", push = Far)] A", "unknown mode `Far`", "3:21"),
        ("#[regex(\"a(?<b>b)?\")] A { b: char }", "the group `b` is not part of every match", "3:30"),
        ("#[token(\"a\"] A", "this is not Rust: look for an open bracket or quote", "3:12"),
    ] {
        let check = lexgen(&["check", "-"], format!("#[derive(Lexer)]\nenum T {{\n{variants}\n}}"));
        let found: Vec<_> = check.stderr.lines().take(2).map(str::trim).collect();
        assert_eq!(found, [format!("error: {message}"), format!("--> <stdin>:{place}")]);
        assert_eq!(check.status, 2);
    }
}

#[test]
fn convert_writes_what_a_person_would() {
    let spec = "%x STR\nD [0-9]\n%%\nif return IF_WORD;\n[a-z]+ return name;\n{D}+/\".\" return IF_WORD;\n\\+ return '+';\n\
                \\\" BEGIN(STR);\n<STR><<EOF>> return Self;\n.|\\n ;";
    assert_eq!(
        lexgen(&["convert", "-", "--enum", "Small"], spec).stdout,
        r#"/// The tokens of `<stdin>`.
#[derive(lexgen::Lexer, Clone, Copy, Debug, PartialEq, Eq)]
#[lexer(dialect = "lex", utf8 = false, modes(Str))]
#[lexer(subpattern D = b"[0-9]")]
#[lexer(skip(token(b"\""), switch = Str))]
#[lexer(skip = br".|\n")]
pub enum Small {
    /// `IF_WORD`
    #[token(b"if", priority = 1)]
    #[regex(b"(?&D)+", trailing = br"\.")]
    IfWord,
    /// `name`
    #[regex(b"[a-z]+", priority = 1)]
    Name,
    /// `'+'`
    #[token(b"+", priority = 1)]
    Plus,
    /// `Self`
    #[token(end_of_input, mode = Str)]
    TokenSelf,
}
"#
    );
}

#[test]
fn converted_specs_give_the_same_tokens() {
    for seed in 0..60 {
        let mut writer = Writer::new(seed);
        let spec = writer.spec();
        let input: Vec<u8> = (0..4).flat_map(|_| writer.input()).collect();
        let sandbox = Sandbox::new().with("x.l", &spec);
        assert_eq!(sandbox.lexgen(&["convert", "x.l", "-o", "x.rs"], "").status, 0, "{spec}");
        let run = |file| sandbox.lexgen(&["run", file, "-", "--raw", "--format", "json"], &input);
        let (original, converted) = (run("x.l"), run("x.rs"));
        assert_eq!(converted.stdout.replace("\"Token", "\""), original.stdout, "{spec}");
        assert_eq!(converted.stderr, "", "{spec}");
    }
}

#[test]
fn a_failure_leaves_the_output_file_and_the_spec_alone() {
    let sandbox = Sandbox::new().with("bad.rules", "x: (").with("good.rules", "x: x").with("out.rs", "old");
    for command in ["convert", "gen"] {
        assert_eq!(sandbox.lexgen(&[command, "bad.rules", "-o", "out.rs"], "").status, 2);
        assert_eq!(sandbox.lexgen(&[command, "good.rules", "-o", "./good.rules"], "").status, 2);
    }
    assert_eq!(
        ["out.rs", "good.rules"].map(|name| std::fs::read_to_string(sandbox.path(name)).unwrap()),
        ["old", "x: x"]
    );
}

#[test]
fn check_leaves_out_an_error_that_only_follows_from_another() {
    let spec = r#"#[derive(Lexer)] #[lexer(subpattern digit)] enum T { #[regex("(?&digit)+")] N }"#;
    let check = Sandbox::new().with("x.rs", spec).lexgen(&["check", "x.rs"], "");
    let errors: Vec<_> = check.stderr.lines().filter(|line| line.starts_with("error")).collect();
    assert_eq!((check.status, errors), (2, vec![r#"error: expected `subpattern name = "…"`"#]));
}

#[test]
fn each_option_of_a_condition_is_taken_to_be_set() {
    let table = r#"lexgen::lexer! {
        enum T;
        #[cfg(all(unix, feature = "x"))] "a" => New,
        #[cfg(not(unix))] "a" => Old,
        #[cfg(any())] "b" => skip,
        #[cfg_attr(feature = "serde", serde(skip))] "b" => B,
    }"#;
    let derive = r#"#[derive(Lexer)] enum T {
        #[cfg(all(unix, feature = "x"))] #[token("a")] New,
        #[cfg(not(unix))] #[token("a")] Old,
        #[cfg_attr(feature = "serde", serde(skip))] #[cfg_attr(true, token("b"))] B,
    }"#;
    for source in [table, derive] {
        let sandbox = Sandbox::new().with("x.rs", source);
        let run = sandbox.lexgen(&["run", "x.rs", "-"], "ab");
        assert_eq!(run.stdout, "New\ta\nB\tb\n");
        let warning = "warning: the lexer has conditions, and is read with `unix` and `feature = \"x\"` set";
        assert_eq!(run.stderr.trim_end(), warning);
        assert!(sandbox.lexgen(&["gen", "x.rs"], "").stdout.contains("#[cfg_attr(feature = \"serde\", serde(skip))]"));
    }
}

const SHARING: &str = r#"
#[derive(lexgen::Lexer)]
#[lexer(kinds = Tk, subpatterns = "common.patterns")]
enum Token { #[regex(concat!("(?&digit)", "+"))] Number }
"#;

#[test]
fn subpatterns_come_from_a_file_in_the_crates_folder() {
    let sandbox = Sandbox::new().with("Cargo.toml", "").with("common.patterns", "digit = [0-9]");
    std::fs::create_dir(sandbox.path("src")).unwrap();
    let sandbox = sandbox.with("src/x.rs", SHARING);
    assert_eq!(sandbox.lexgen(&["run", "src/x.rs", "-"], "12").stdout, "Number\t12\n");
    let code = sandbox.lexgen(&["gen", "src/x.rs"], "").stdout;
    assert!(code.contains("enum Tk") && !code.contains("common.patterns"), "{code}");
}

#[test]
fn a_fault_in_a_file_of_subpatterns_names_its_line() {
    for (patterns, expected) in [
        ("# digits\r\n\r\ndigit = [0-9", "error: common.patterns:3: "),
        ("digit = 1\ndigit = 2", "error: common.patterns:2: the subpattern `digit` is defined twice"),
        ("digit [0-9]", "error: common.patterns:1: expected `name = regex`"),
        ("a digit = [0-9]", "error: common.patterns:1: expected a name before `=`"),
        ("digit = ", "error: common.patterns:1: expected a regex after `=`"),
    ] {
        let check =
            Sandbox::new().with("x.rs", SHARING).with("common.patterns", patterns).lexgen(&["check", "x.rs"], "");
        assert!(check.stderr.starts_with(expected) && check.stderr.matches("error: ").count() == 1, "{check:?}");
    }
    let check = Sandbox::new().with("x.rs", SHARING).lexgen(&["check", "x.rs"], "");
    assert!(check.stderr.starts_with("error: cannot read "), "{check:?}");
}

const DECLARED: &str = r##"
#[derive(lexgen::Lexer)]
#[lexer(skip(" ", mode(..)), modes(Digits), mode_depth = 2, otherwise(mode = Digits, pop))]
enum Token {
    #[regex("[a-z]+")] Name,
    #[token("/")] Slash,
    #[regex("/[a-z]+/", not_after(Name))] Regex,
    #[delimited(r"\[(?<level>=*)\[", "]${level}]")] Long,
    #[token("#", more, push = Digits)]
    #[regex("[0-9]", mode = Digits)] Digit,
}
"##;

#[test]
fn the_command_follows_the_previous_token_closers_more_and_otherwise() {
    let (sandbox, input) = (Sandbox::new().with("x.rs", DECLARED), "/a/ b /c [=[]]]=] #12 d");
    let tokens = "Regex\t/a/\nName\tb\nSlash\t/\nName\tc\nLong\t[=[]]]=]\nDigit\t#1\nDigit\t2\nName\td\n";
    assert_eq!(sandbox.lexgen(&["run", "x.rs", "-"], input).stdout, tokens);

    let trace = sandbox.lexgen(&["run", "x.rs", "-", "--trace"], input).stdout;
    assert!(trace.ends_with(tokens) && trace.contains("search for the closer up to offset 17"), "{trace}");
    let table = sandbox.lexgen(&["show", "x.rs", "--stage", "min"], "");
    assert!(table.stdout.contains("Default after Name"), "{table:?}");
    for command in ["check", "gen", "explain"] {
        assert_eq!(sandbox.lexgen(&[command, "x.rs"], "").status, 0, "{command}");
    }
}
