//! What holds of the macros' output, whatever their input.

use lexgen_codegen::model::Flavor;
use lexgen_testkit::{Rng, as_derive, as_table, grammar, seeds, with_keywords};

fn derive(source: &str, flavor: Flavor) -> Option<String> {
    Some(lexgen_codegen::derive(source.parse().ok()?, flavor).to_string())
}

fn table(body: &str) -> Option<String> {
    Some(lexgen_codegen::table(body.parse().ok()?).to_string())
}

/// What is between the braces of a call of `lexer!`.
fn body(call: &str) -> &str {
    &call[call.find('{').unwrap() + 1..call.rfind('}').unwrap()]
}

// Each hash map is seeded anew, so an order that came from one would differ between two runs.
#[test]
fn the_same_input_gives_the_same_bytes() {
    for spec in seeds(40).map(grammar).chain([with_keywords(300)]) {
        let (item, call) = (as_derive(&spec), as_table(&spec));
        let expand = || [derive(&item, Flavor::Lexgen).unwrap(), table(body(&call)).unwrap()];
        let first = expand();
        assert!(first == expand(), "{item}");
        assert!(first.iter().all(|code| !code.contains("compile_error") && !code.contains("unsafe")), "{item}");
    }
}

#[rustfmt::skip]
const TOKENS: &[&str] = &[
    "skip", "subpattern", "extras", "error", "utf8", "crate", "lifetime", "modes", "indentation", "recovery", "max_states",
    "allow", "callback", "value", "priority", "ignore", "followed_by", "not_followed_by", "trailing", "except", "and", "mode",
    "push", "pop", "switch", "nested", "regex", "token", "end_of_input", "newline", "indent", "dedent", "tab", "case", "let",
    "dialect", "type", "source", "Default", "M1", "R1", "Indent", "r#type", "Self", "_", "é", "false", "none", "'s", "'_",
    "'static", "0", "1", "-1", "99999999999999999999", "1.5", "'a'", "b'a'", "\"\"", "b\"\\xFF\"", "c\"a\"", "\"lex\"", "\"(\"",
    "=", "=", ",", ",", ";", "=>", "->", "<", ">", "|", "::", "#", "&", "()", "[]", "{}", "(a, b)", "{ a: u8 }", "(u8)",
];

#[rustfmt::skip]
const REGEX: &[&str] = &[
    "a", "é", "😀", "\n", "\0", " ", "#", "(", ")", "(?:", "(?<a>", "(?P<", "(?i)", "(?x)", "(?-u)", "(?U)", "(?R", "(?&", "(?&s0)",
    "(?=", "[", "]", "[^", "[:alpha:]", "-", "&&", "|", "*", "+", "?", "{", "}", "{0}", "{2,1}", "{3}", "{4294967295}", "\\", "\\b",
    "\\b{", "\\p", "\\pN", "\\xFF", "\\x{110000}", "\\u{D800}", "\\1", "^", "$", ".", "[a&&b]",
];

/// `source` with a few of its words, marks and literals dropped, replaced or added to.
fn damaged(source: &str, rng: &mut Rng) -> String {
    fn pieces(stream: proc_macro2::TokenStream, out: &mut Vec<String>) {
        for token in stream {
            match token {
                proc_macro2::TokenTree::Group(group) => {
                    let text = proc_macro2::Group::new(group.delimiter(), Default::default()).to_string();
                    out.push(text[..1].to_owned());
                    pieces(group.stream(), out);
                    out.push(text[text.len() - 1..].to_owned());
                }
                proc_macro2::TokenTree::Punct(mark) if mark.spacing() == proc_macro2::Spacing::Joint => {
                    out.push(mark.to_string())
                }
                token => out.push(format!("{token} ")),
            }
        }
    }
    let mut all = Vec::new();
    pieces(source.parse().unwrap(), &mut all);
    for _ in 0..rng.within(1..=4) {
        let at = rng.below(all.len());
        let is_bracket = "([{}])".contains(&all[at]);
        all[at] = match rng.below(4) {
            _ if all[at].ends_with("\" ") => {
                format!("{:?} ", String::from_iter((0..rng.below(7)).map(|_| rng.pick(REGEX))))
            }
            0 if !is_bracket => " ".to_owned(),
            1 if !is_bracket => format!(" {} ", rng.pick(TOKENS)),
            2 => format!("{} {} = {}, ", all[at], rng.pick(TOKENS), rng.pick(TOKENS)),
            _ => format!("{} {} ", all[at], rng.pick(TOKENS)),
        };
    }
    all.concat()
}

#[test]
fn damaged_input_gives_code_or_an_error_and_never_a_panic() {
    let (mut refused, mut accepted) = (0, 0);
    for seed in seeds(60) {
        let (mut spec, rng) = (grammar(seed), &mut Rng::new(seed));
        // Long lists of keywords would take all the damage.
        spec.rules.retain(|rule| !rule.name.starts_with('R') || rule.name.len() == 2);
        let (item, call) = (as_derive(&spec), as_table(&spec));
        for round in 0..30 {
            let text = damaged(if round % 3 == 0 { body(&call) } else { &item }, rng);
            let expand = || match round % 3 {
                0 => table(&text),
                1 => derive(&text, Flavor::Lexgen),
                _ => derive(&text.replace("[lexer ", "[logos "), Flavor::Logos),
            };
            match std::panic::catch_unwind(expand).unwrap_or_else(|_| panic!("seed {seed}: {text}")) {
                Some(code) if code.contains("compile_error") => refused += 1,
                Some(code) => {
                    assert!(code.contains("Lexable"), "seed {seed}: {text}");
                    accepted += 1;
                }
                None => {}
            }
        }
    }
    assert!(refused > 500 && accepted > 20, "{refused} refused, {accepted} accepted");
}

#[test]
fn a_variants_name_is_text_and_given_once() {
    for (options, message) in [
        ("name = \"a\", name = \"b\"", "has a `name` already"),
        ("name = \"\"", "what messages should call this token"),
        ("name = b\"a\"", "what messages should call this token"),
    ] {
        let item = derive(&format!("enum T {{ #[lexer({options})] #[token(\"a\")] A }}"), Flavor::Lexgen).unwrap();
        let rows = table(&format!("enum T; #[lexer({options})] \"a\" => A")).unwrap();
        assert!(item.contains(message) && rows.contains(message), "{options}");
    }
}

#[test]
fn conditions_make_an_expansion_no_more_than_a_few_times_their_size() {
    let rows: String = (0..500).map(|row| format!("#[cfg(feature = \"f{row}\")] \"w{row}\" => W{row},")).collect();
    let expansion = table(&format!("enum Token; {rows}")).unwrap();
    assert!(expansion.len() < 3 * rows.len() && expansion.contains("Holds499"));
}

#[test]
fn the_build_depends_on_a_file_of_subpatterns_whose_errors_name_their_line() {
    let path = concat!(env!("CARGO_TARGET_TMPDIR"), "/faulty.patterns");
    std::fs::write(path, "# A comment.\nletter = [a-").unwrap();
    let source = format!(r#"#[lexer(subpatterns = {path:?})] enum Token {{ #[regex("(?&letter)")] Letter }}"#);
    let code = derive(&source, Flavor::Lexgen).unwrap();
    assert!(code.contains(&format!("include_bytes ! ({path:?})")) && code.contains("faulty.patterns:2: "), "{code}");
}
