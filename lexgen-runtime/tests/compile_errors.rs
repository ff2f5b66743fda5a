//! Each kind of mistake, with the whole of what the compiler prints.
//!
//! Every case goes on to use its lexer, so an error that only follows from another would show.
//! After a change to a message, `TRYBUILD=overwrite` rewrites the expected text.

#[test]
fn each_mistake_gets_its_message_and_no_other() {
    trybuild::TestCases::new().compile_fail("tests/errors/*.rs");
}
