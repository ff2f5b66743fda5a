//! Builds crates from what `convert` and `gen` write, and from `lexer!(… from "file")`.

mod common;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use common::lexgen;
use common::random_lex::Writer;

/// A user's crate. All share one target folder, so lexgen is built once.
struct Crate(PathBuf);

impl Crate {
    fn new(name: &str) -> Self {
        let workspace = Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap();
        let this = Self(Path::new(env!("CARGO_TARGET_TMPDIR")).join("built").join(name));
        fs::create_dir_all(this.0.join("src")).unwrap();
        let runtime = workspace.join("lexgen-runtime");
        this.write(
            "Cargo.toml",
            format!(
                "[package]\nname = {name:?}\nedition = \"2021\"\n[workspace]\n[profile.dev]\ndebug = false\n\
                 [dependencies]\nlexgen-runtime = {{ path = {runtime:?} }}"
            ),
        );
        this.write("Cargo.lock", fs::read(workspace.join("Cargo.lock")).unwrap());
        this
    }

    fn write(&self, name: &str, content: impl AsRef<[u8]>) -> String {
        fs::write(self.0.join(name), content).unwrap();
        self.0.join(name).display().to_string()
    }

    /// What the program prints, or else what the compiler does.
    fn run(&self) -> Result<String, String> {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args(["run", "--quiet", "--offline", "--color=never", "--target-dir=../target"]).current_dir(&self.0);
        let output = cargo.output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        if output.status.success() { Ok(text(output.stdout)) } else { Err(text(output.stderr)) }
    }
}

fn output_of(args: &[&str]) -> String {
    let outcome = lexgen(args, "");
    assert!(outcome.status < 2, "{}", outcome.stderr);
    outcome.stdout
}

/// Each token of `run --format json` as `kind start..end`, with only the letters and digits of the kind.
fn places(json: &str) -> String {
    let place = |line: &str| {
        let token: serde_json::Value = serde_json::from_str(line).unwrap();
        let kind = match token["kind"].as_str().unwrap_or("error") {
            "'='" => "equals",
            "'('" => "leftparen",
            "')'" => "rightparen",
            kind => kind,
        };
        format!("{} {}..{}\n", kind.to_lowercase(), token["start"], token["end"])
    };
    json.lines().map(place).collect()
}

#[test]
fn the_macro_convert_and_gen_all_scan_as_run_does() {
    let mut cases = vec![
        ("rules", include_str!("data/java-subset.rules").to_owned(), b"int x1; while (x1 != 1.5E) ?".to_vec()),
        ("rules", "type = a\nerror: type | b\nend: \\n\nerror: c\nidle: a\n[\"]".to_owned(), b"a \n b\"c".to_vec()),
        ("l", include_str!("data/calc.l").to_owned(), b"#!x\nLET if = f (1..2.5) /* /* */ */ \xff \"hi\" \"a".to_vec()),
        ("l", "%%\n[a-z]+ words++;\n".to_owned(), b"ab?".to_vec()),
        ("l", include_str!("data/actions.l").to_owned(), include_bytes!("data/actions.in").to_vec()),
    ];
    cases.extend((100..108).map(Writer::new).map(|mut writer| ("l", writer.spec(), writer.input())));

    let user = Crate::new("outputs");
    let (mut modules, mut calls, mut expected) = (String::new(), String::new(), String::new());
    for (index, (extension, spec, input)) in cases.iter().enumerate() {
        let (file, include) = (format!("{index}.{extension}"), if *extension == "l" { "bytes" } else { "str" });
        let (spec, input) = (user.write(&file, spec), user.write(&format!("src/{index}.in"), input));
        let from = format!(
            "lexgen::lexer!(#[doc = \"T\"] #[derive(Debug)] #[allow(deprecated)] #[lexer(actions = \"full\")] pub enum Token from {file:?});"
        );
        for (way, code) in
            [("from", from), ("convert", output_of(&["convert", &spec])), ("gen", output_of(&["gen", &spec]))]
        {
            user.write(&format!("src/{way}{index}.rs"), code);
            modules += &format!("#[doc = \"M\"] pub mod {way}{index};\n");
            calls += &format!(
                "show(\"{way}{index}\", {way}{index}::Token::lexer(include_{include}!({input:?})).spanned());\n"
            );
            expected +=
                &format!("{way}{index}\n{}", places(&output_of(&["run", &spec, &input, "--raw", "--format=json"])));
        }
    }
    // Rules that take no text, or give some back, must not upset the other ways of scanning.
    calls += r#"
        use convert4::Token;
        let input = &include_bytes!("4.in")[..];
        let tokens = Vec::from_iter(Token::lexer(input).spanned());
        assert!(Token::tokenize(input).into_iter().eq(tokens.clone()));
        let mut cursor = Token::lexer(input).cursor();
        for (token, span) in &tokens {
            cursor.peek_nth(2);
            assert_eq!((cursor.next(), cursor.span()), (Some(*token), span.clone()));
        }
        let (mut stream, mut streamed) = (lexgen::Stream::<Token>::new(), Vec::new());
        for byte in input.chunks(1).map(Some).chain([None]) {
            match byte { Some(byte) => stream.push(byte), None => stream.finish() }.unwrap();
            streamed.extend(stream.tokens().map(|(token, span)| (token, span.start as usize..span.end as usize)));
        }
        assert_eq!(streamed, tokens);
        for at in 0..input.len() {
            for byte in *b"1a " {
                let (mut relexer, mut text) = (lexgen::Relexer::<Token>::new(input), input.to_vec());
                text[at] = byte;
                relexer.edit(&text, at..at + 1);
                assert!(relexer.tokens(&text, 0..relexer.len()).eq(Token::lexer(&text).spanned()), "{at} {byte}");
            }
        }"#;
    let show = r#"
        fn show<T: std::fmt::Debug, E>(name: &str, tokens: impl Iterator<Item = (Result<T, E>, lexgen::Span)>) {
            println!("{name}");
            for (token, span) in tokens {
                let kind = token.map_or("error".into(), |token| format!("{token:?}").to_lowercase());
                println!("{} {span:?}", kind.trim_start_matches("token"));
            }
        }"#;
    user.write(
        "src/main.rs",
        format!("//! Test.\n#![deny(warnings, missing_docs)]\n{modules}{show}\nfn main() {{ {calls} }}"),
    );
    let found = user.run().unwrap_or_else(|errors| panic!("{errors}"));
    assert_eq!(found, expected);
    assert!(found.contains("call 13..14\nleftparen 15..16\nnumber 16..17\nrange 17..19\n"), "{found}");
}

#[test]
fn gen_keeps_the_rest_of_a_rust_file_and_needs_no_macro() {
    let user = Crate::new("callbacks");
    let scanner = output_of(&["gen", &user.write("token.rs", include_str!("data/callbacks.rs"))]);
    assert!(scanner.contains("// This comment is kept.\nfn unquote"));
    assert!(!scanner.contains("derive(Lexer") && !scanner.contains("#[regex"));
    user.write("src/token.rs", scanner);
    let main = r#"for token in token::Token::lexer("LET é (**)\n7 300 1.5 \"a\"") { print!("{:?} ", token.ok()); }"#;
    user.write("src/main.rs", format!("#![deny(warnings)]\npub mod token;\nfn main() {{ {main} }}"));
    let expected = r#"Some(Let) Some(Name("é")) Some(Int(7)) None Some(Version { major: 1 }) Some(Text("a")) "#;
    assert_eq!(user.run().unwrap_or_else(|errors| panic!("{errors}")), expected);
}

#[test]
fn a_change_to_the_file_rebuilds_the_crate_and_errors_give_its_lines() {
    let user = Crate::new("changes");
    user.write(
        "src/main.rs",
        r#"#![deny(warnings)]
        lexgen::lexer!(#[derive(Debug, PartialEq)] pub enum T from "x.rules");
        fn main() { print!("{}", T::lexer("ab").filter(|token| *token == Ok(T::Word)).count()); }"#,
    );
    let with_rules = |rules: &[u8]| {
        user.write("x.rules", rules);
        user.run()
    };
    assert_eq!(with_rules(b"word: a-z").unwrap(), "2");
    let utf16: Vec<_> = "\u{FEFF}word: (a-z)+\r\n".encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(with_rules(&utf16).unwrap(), "1");
    for (rules, expected) in [
        (&b"{if}\nword: (a-z+"[..], "error: x.rules:2:7: this `(` is never closed"),
        (b"\n\n word: a*", "error: x.rules:3:2: `word` matches the empty string"),
        (b"word: (a-z)+\nidle: a", "x.rules:2:1: `idle` can never be produced"),
    ] {
        let errors = with_rules(rules).unwrap_err();
        assert!(errors.contains(expected) && errors.contains("due to 1 previous error"), "{errors}");
    }
    assert!(with_rules(b"word: \xE9").unwrap_err().contains("x.rules is neither UTF-8 nor UTF-16"));
    fs::remove_file(user.0.join("x.rules")).unwrap();
    assert!(user.run().unwrap_err().contains("error: cannot read "));
}
