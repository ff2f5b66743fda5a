//! The default grammars mix every two features. `--nocapture` shows how often.

use lexgen_testkit::{Coverage, definition};

#[test]
fn every_pair_of_features_meets_in_some_grammar() {
    let coverage = Coverage::of((0..env!("DEFAULT_GRAMMARS").parse().unwrap()).map(definition));
    println!("{coverage}");
    assert_eq!(coverage.missing(), [[""; 2]; 0], "make these likelier in the testkit's `generate`");
}

#[test]
fn too_few_grammars_leave_pairs_out() {
    let missing = Coverage::of([definition(0)]).missing();
    assert!(missing.contains(&["lexer!", "indentation"]) && !missing.contains(&["derive", "lexer!"]));
}

/// They rule out too much to meet every other feature.
#[test]
fn some_grammars_have_rules_that_take_no_text() {
    let grammars = (0..env!("DEFAULT_GRAMMARS").parse().unwrap()).map(definition);
    assert_eq!(grammars.filter(|grammar| grammar.spec.rules.iter().any(|rule| rule.takes_nothing())).count(), 4);
}
