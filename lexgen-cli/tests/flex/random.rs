//! Seeded random specs.

use lexgen_core::files::Actions;

use crate::common::Sandbox;
use crate::common::random_lex::Writer;
use crate::oracle::{Flex, assert_same, ours};

#[test]
#[ignore = "needs flex"]
fn random_specs_scan_as_under_flex() {
    let seeds = std::env::var("FLEX_SEEDS").map_or(80, |count| count.parse().unwrap());
    let mut compared = 0;
    for seed in 0..seeds {
        let mut writer = Writer::new(seed);
        let spec = writer.spec();
        let flex = Flex::generate(&spec).unwrap_or_else(|error| panic!("flex refuses {spec}: {error}"));
        // flex says itself that it may get these wrong.
        if flex.warnings.contains("dangerous trailing context") {
            continue;
        }
        flex.build();
        let scanner = ours(&spec, Actions::Full).unwrap_or_else(|errors| panic!("we refuse {spec}: {errors:?}"));
        for _ in 0..8 {
            assert_same(&scanner, &flex, &writer.input(), &format!("seed {seed}:\n{spec}"));
        }
        compared += 1;
    }
    assert!(compared * 10 >= seeds * 9, "only {compared} specs were compared");
}

#[test]
#[ignore = "needs flex"]
fn run_prints_the_tokens_that_flex_returns() {
    let spec = "%x STR\n%%\n[a-z]+/\"(\" return 1;\n[a-z]+ |\n^#.* return 2;\n\\\" BEGIN(STR);\n\
                <STR>{\n[^\"]+ return 3;\n\\\" BEGIN(INITIAL);\n}\n[ \\n]+\n";
    let input = "#if f(x) \nf(x) #y \"a b\" z";
    let flex = Flex::generate(spec).unwrap();
    flex.build();
    let classes = |&(rule, _): &(usize, usize)| ["error", "1", "2", "2", "", "3", "", ""][rule];
    let expected: Vec<_> = flex.scan(input.as_bytes()).iter().map(classes).filter(|class| !class.is_empty()).collect();
    let run = Sandbox::new().with("s.l", spec).lexgen(&["run", "s.l", "-", "--format", "classes"], input);
    assert_eq!(run.stdout.lines().map(|line| line.split(' ').next().unwrap()).collect::<Vec<_>>(), expected);
    assert_eq!(expected.len(), 9);
}
