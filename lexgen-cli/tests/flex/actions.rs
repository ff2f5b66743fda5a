//! Seeded random specs whose actions steer the scan: `yyless`, `yymore`, `REJECT` and saved start conditions.

use lexgen_core::ErrorKind;
use lexgen_core::files::{self, Actions, Format};

use crate::common::random_lex::Writer;
use crate::oracle::{Flex, ours};

const DRIVER: &str = r#"
#include <stdio.h>
#define yyerror() printf("error %s\n", yytext)
#define ECHO yyerror()
#include "scanner.c"
int main(void) {
    for (int token; (token = yylex());) printf(token < 256 ? "'%c' %s\n" : "%d %s\n", token, yytext);
    return 0;
}
"#;

#[test]
#[ignore = "needs flex"]
fn random_actions_give_the_tokens_that_flex_returns() {
    let seeds = std::env::var("FLEX_SEEDS").map_or(60, |count| count.parse().unwrap());
    let mut compared = 0;
    for seed in 0..seeds {
        let mut writer = Writer::new(seed);
        let spec = writer.spec_with_actions();
        let (file, warnings) = files::read(Format::Lex, &spec);
        let scanner = ours(&spec, Actions::Full).unwrap();
        // Where two rules hand text to each other, flex would never end.
        let is_endless = scanner.spec().rules.iter().zip(&file.spec.rules).any(|(a, b)| a.pattern != b.pattern);
        if is_endless || !warnings.is_empty() {
            continue;
        }
        let flex = Flex::generate(&spec).unwrap();
        flex.drive_with(DRIVER);
        flex.build();
        for input in (0..8).map(|_| writer.input_for_actions()) {
            // flex drops what `yymore` has kept at the end of the input.
            let scan =
                scanner.scan(&input).filter(|(rule, _)| rule.map_err(|it| it.kind()) != Err(ErrorKind::Unterminated));
            let found: String = scan
                .map(|(rule, span)| format!("{} {}\n", rule.map_or("error", |rule| scanner.name(rule)), &input[span]))
                .collect();
            assert_eq!(found, flex.run(input.as_bytes()), "seed {seed}, on {input}:\n{spec}");
        }
        compared += 1;
    }
    assert!(compared * 3 >= seeds, "only {compared} specs were compared");
}
