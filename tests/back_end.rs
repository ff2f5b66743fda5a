//! A back end that falls back to the portable one passes every other test.

use lexgen::__testing::Isa;

#[test]
fn the_back_end_is_the_one_that_this_platform_should_have() {
    let expected = option_env!("LEXGEN_BACK_END");
    let found = Isa::available().last().map(|isa| format!("{isa:?}"));
    assert_eq!(found.as_deref(), expected, "`.ci/platforms` names it in LEXGEN_BACK_END");
}
