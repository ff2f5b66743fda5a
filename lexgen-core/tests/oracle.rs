//! The run-time scanner against the brute-force oracle, on random grammars.

use lexgen_testkit::{Case, scan, seeds};

#[test]
fn random_grammars_scan_as_the_oracle_does() {
    for case in seeds(300).map(Case::new) {
        case.check("the run-time scanner", |input| scan(&case.scanner, input));
    }
}
