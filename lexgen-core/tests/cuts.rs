//! Which grammars are scanned by cuts, and which pieces are named without the automaton.
//!
//! A piece that is hard still gives the right token, so only these tests see a plan get worse.

use lexgen_core::cuts::{CutTable, Effect, Obstacle, Plan};
use lexgen_core::{Rule, Scanner, Spec};
use lexgen_engine::cuts::Entry;

fn plan(scanner: &Scanner, mode: u8) -> Result<Plan, Obstacle> {
    let spec = scanner.spec();
    Plan::of(spec, scanner.grammar(), mode, &|rule| Effect::without_actions(spec, rule))
}

/// The name of each piece, or `hard`. In a case, `|` parts the piece from what follows it.
#[track_caller]
fn assert_names(rules: Vec<Rule>, cases: &[(&str, &str)]) {
    let scanner = Scanner::new(&Spec::new(rules)).unwrap();
    let table = CutTable::new(&plan(&scanner, 0).unwrap(), &|_| 0);
    let cuts = table.view();
    let name = |case: &str| {
        let (piece, after) = case.rsplit_once('|').unwrap();
        let mut text = [0; _];
        text.iter_mut().zip(piece.bytes().chain(after.bytes())).for_each(|(place, byte)| *place = byte);
        if cuts.folds_case {
            text.make_ascii_lowercase();
        }
        let entry = cuts.name(&text, 0, piece.len() - 1);
        if entry.has(Entry::HARD) { "hard" } else { &scanner.spec().rules[entry.rule() as usize].name }
    };
    assert_eq!(Vec::from_iter(cases.iter().map(|&(case, _)| (case, name(case)))), cases);
}

#[test]
fn source_code() {
    let rules = vec![
        Rule::regex("", r"\s+").skip(),
        Rule::regex("Comment", "//.*"),
        Rule::literal("While", "while"),
        Rule::literal("Continue", "continue"),
        Rule::regex("Name", r"\p{XID_Start}\p{XID_Continue}*"),
        Rule::regex("Int", "[0-9]+|0x[0-9a-f]+"),
        Rule::regex("Real", r"[0-9]+\.[0-9]+"),
        Rule::regex("Text", r#"b?"([^"\\]|\\.)*""#),
        Rule::literal("Less", "<"),
        Rule::literal("AtMost", "<="),
        Rule::literal("Slash", "/"),
    ];
    #[rustfmt::skip]
    assert_names(rules, &[
        ("while|(", "While"), ("whiles|(", "Name"), ("continue| ", "Continue"), ("continued| ", "Name"),
        ("gr|ö", "hard"), ("b| ", "Name"), ("b|\"", "hard"),
        ("10|;", "Int"), ("10|.", "hard"), ("0|x", "hard"),
        ("<|a", "Less"), ("<=|a", "AtMost"), ("<<=|a", "hard"), ("/|a", "Slash"), ("/|/", "hard"),
        ("\"a b\"|;", "Text"), ("\"|a", "hard"), ("?| ", "hard"),
    ]);
}

#[test]
fn blanks_as_tokens_and_words_that_overlap() {
    let rules = vec![
        Rule::regex("Blank", r"[ \t]+"),
        Rule::regex("Lines", r"(\r?\n)+"),
        Rule::regex("Bool", "true|false"),
        Rule::regex("Int", "-?[0-9]+"),
        Rule::regex("Key", "[a-z0-9_-]+"),
    ];
    #[rustfmt::skip]
    assert_names(rules, &[
        (" \t |a", "Blank"), ("\n|a", "Lines"), ("\r\n|a", "Lines"), ("\n\n|a", "Lines"),
        ("true| ", "Bool"), ("tru| ", "Key"), ("true-ish| ", "Key"), ("12| ", "Int"), ("12|a", "hard"), ("-1| ", "hard"),
    ]);
}

#[test]
fn a_word_as_a_negated_class() {
    let rules = vec![Rule::regex("Word", r"[^ *]+"), Rule::literal("Star", "*"), Rule::regex("Blank", " +")];
    assert_names(rules, &[("größe,| ", "Word"), ("é|*", "Word"), ("3rd| ", "Word"), ("*|a", "Star")]);
}

#[test]
fn hundreds_of_long_keywords_in_any_case() {
    let keyword = |index| {
        let mut rule = Rule::literal(format!("K{index}"), format!("transaction{index}"));
        rule.ignore_case = true;
        rule
    };
    let others = [Rule::literal("Exact", "Null"), Rule::regex("Name", "[a-zA-Z][a-zA-Z0-9]*")];
    #[rustfmt::skip]
    assert_names((0..600).map(keyword).chain(others).collect(), &[
        ("TRANSACTION0| ", "K0"), ("Transaction599| ", "K599"), ("transaction600| ", "Name"), ("Null| ", "hard"),
    ]);
}

#[test]
fn keywords_written_as_regexes_in_any_case() {
    let words = ["select", "transaction", "procedure", "extension", "immutable", "constraint", "references"];
    let rules = words.map(|word| Rule::regex(word, format!("(?i-u){word}"))).into_iter();
    let rules = rules.chain([Rule::regex("Name", "[a-zA-Z]+")]).collect();
    assert_names(rules, &[("SeLeCt| ", "select"), ("TRANSACTION| ", "transaction"), ("transact| ", "Name")]);
}

#[test]
fn a_grammar_with_no_short_words_says_why_it_is_not_cut() {
    let obstacle = |patterns: &[&str]| {
        let rules = patterns.iter().enumerate().map(|(index, &pattern)| Rule::regex(format!("R{index}"), pattern));
        plan(&Scanner::new(&Spec::new(rules)).unwrap(), 0).err()
    };
    assert_eq!(obstacle(&["true|false", "[0-9]+"]), Some(Obstacle::NoWords));
    assert_eq!(obstacle(&[r#"[^"]+"#]), Some(Obstacle::WordsHoldSpaces));
    assert_eq!(obstacle(&["[a-z]{4}", "[a-z]+"]), Some(Obstacle::WordsAreHard));
}

#[test]
fn the_random_grammars_reach_the_cuts() {
    let scanners = (0..100).map(|seed| Scanner::new(&lexgen_testkit::grammar(seed)).unwrap());
    let cut = scanners.filter(|scanner| plan(scanner, 0).is_ok()).count();
    assert!(cut >= 50, "only {cut} of 100 are cut");
}
