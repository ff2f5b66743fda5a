//! The language in LALRPOP. The grammar is `grammar.lalrpop`.

use lexgen::parsers::ParseError;

use crate::{Binding, Token};

lalrpop_util::lalrpop_mod!(
    #[allow(clippy::all, missing_docs)]
    pub grammar
);

/// The bindings of `source`, or its first error.
pub fn parse(source: &str) -> Result<Vec<Binding<'_>>, ParseError> {
    Ok(grammar::ProgramParser::new().parse(Token::lexer(source).lalrpop_input())?)
}
