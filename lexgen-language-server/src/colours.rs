//! From a document's tokens to the protocol's semantic tokens.

use std::ops::Range;

use lexgen::{ColumnUnit, Document, LineIndex};
use lsp_types::{SemanticToken, SemanticTokenType as Colour, SemanticTokens, SemanticTokensLegend};

use crate::rust::Token;

const TYPES: [Colour; 7] = [
    Colour::COMMENT,
    Colour::STRING,
    Colour::NUMBER,
    Colour::VARIABLE,
    Colour::TYPE_PARAMETER,
    Colour::KEYWORD,
    Colour::OPERATOR,
];

pub fn legend() -> SemanticTokensLegend {
    SemanticTokensLegend { token_types: TYPES.into(), token_modifiers: Vec::new() }
}

/// The index in the legend of a token's type. Brackets and separators have none.
fn type_of(token: Token, lexeme: &str) -> Option<u32> {
    use Token::*;
    let wanted = match token {
        LineComment | BlockComment => Colour::COMMENT,
        Char | Str | RawStr => Colour::STRING,
        Int | Float => Colour::NUMBER,
        Ident | Underscore => Colour::VARIABLE,
        Lifetime => Colour::TYPE_PARAMETER,
        LParen | RParen | LBracket | RBracket | LBrace | RBrace | Comma | Semi => return None,
        _ if lexeme.starts_with(char::is_alphabetic) => Colour::KEYWORD,
        _ => Colour::OPERATOR,
    };
    (0..).zip(TYPES).find_map(|(index, known)| (known == wanted).then_some(index))
}

/// The tokens that overlap `range`. Not every client takes one that spans lines, so each line of it is a token.
pub fn of(document: &Document<Token>, range: Range<(u32, u32)>, unit: ColumnUnit) -> SemanticTokens {
    let (from, to) = (document.offset(range.start.min(range.end)), document.offset(range.start.max(range.end)));
    let tokens = document.tokens(document.index_at(from)..document.index_at(to) + 1);
    let (mut data, mut last) = (Vec::new(), (0, 0));
    for (token, span) in tokens.take_while(|(_, span)| span.start < to) {
        let lexeme = document.slice(span.clone());
        let Some(token_type) = token.ok().and_then(|token| type_of(token, &lexeme)) else { continue };
        let (first_line, first_character) = document.position(span.start);
        for (line, length) in (first_line..).zip(line_lengths(&lexeme, unit)).filter(|&(_, length)| length > 0) {
            let character = if line == first_line { first_character } else { 0 };
            // A token is placed from the start of the one before it.
            let (delta_line, delta_start) = (line - last.0, character - if line == last.0 { last.1 } else { 0 });
            data.push(SemanticToken { delta_line, delta_start, length, token_type, token_modifiers_bitset: 0 });
            last = (line, character);
        }
    }
    SemanticTokens { result_id: None, data }
}

fn line_lengths(lexeme: &str, unit: ColumnUnit) -> impl Iterator<Item = u32> {
    let lines = LineIndex::new(lexeme);
    (1..).map_while(move |line| Some(lines.location_in(lines.line_span(line)?.end, unit).column as u32 - 1))
}
