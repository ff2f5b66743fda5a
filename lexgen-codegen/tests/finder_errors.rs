//! What `#[derive(Finder)]` says of each mistake.

fn expansion(source: &str) -> String {
    lexgen_codegen::finder(source.parse().unwrap()).to_string()
}

#[test]
fn each_mistake_gets_one_error_and_find_all_stays() {
    let mistakes = [
        ("struct Word;", "a finder needs an enum of words"),
        ("enum Word { A }", "a finder needs an enum of words"),
        (r#"enum Word { #[token("")] A }"#, "a word cannot be empty"),
        ("enum Word { #[token()] A }", "expected a string literal"),
        ("enum Word { #[token(12)] A }", "expected a string literal"),
        (r#"enum Word { #[token("a")] A, #[token("a")] B }"#, "`A` has this word already"),
        (r#"enum Word { #[token("a")] A(u8) }"#, "a word's variant has no fields"),
        (r#"enum Word { #[regex("a+")] A }"#, "a finder takes only words"),
        (r#"enum Word { #[token("a", priority = 1)] A }"#, "a finder's word has only one option"),
        (r#"enum Word { #[token("é", ignore(case))] A }"#, "a finder ignores the case of ASCII letters only"),
        (r#"#[finder(krate = a)] enum Word { #[token("a")] A }"#, "unknown option `krate`"),
        (r#"#[token("a")] enum Word { A }"#, "a word goes on a variant"),
    ];
    for (source, message) in mistakes {
        let code = expansion(source);
        assert_eq!(code.matches("compile_error").count(), 1, "{source}");
        assert!(code.replace("\\'", "'").contains(message) && code.contains("fn find_all"), "{source}: {code}");
    }
}

#[test]
fn all_mistakes_are_found_in_one_build() {
    assert_eq!(expansion(r#"enum Word { #[token("")] A, #[regex("b")] B }"#).matches("compile_error").count(), 2);
}
