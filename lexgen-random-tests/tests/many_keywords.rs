//! A lexer with 5,000 keywords.
#![forbid(unsafe_code)]
#![deny(warnings)]
#![expect(missing_docs, reason = "the enum is generated")]

include!(concat!(env!("OUT_DIR"), "/keywords.rs"));

#[test]
fn each_keyword_is_found_and_its_near_misses_are_names() {
    let names = |text: &str| Vec::from_iter(Token::lexer(text).map(|token| format!("{:?}", token.unwrap())));
    for rule in &lexgen_testkit::with_keywords(5000).rules[2..] {
        let word = str::from_utf8(rule.pattern.literal().unwrap()).unwrap();
        let folded = if rule.ignore_case { &rule.name } else { "Name" };
        let text = format!("{word} {word}x x{} {} {word}", &word[1..], word.to_uppercase());
        assert_eq!(names(&text), [&rule.name, "Name", "Name", folded, &rule.name]);
        assert_eq!(format!("{:?}", Token::keyword(word).unwrap()), rule.name);
    }
}
