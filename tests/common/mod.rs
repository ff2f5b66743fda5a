//! What the feature tests share.

use std::fmt::Debug;

use lexgen::{LexError, Lexable, Lexer};

/// The whole stream, as `Variant "lexeme"` or `ErrorKind "text"`, with commas between.
pub fn stream<'s, T: Lexable<'s, Error = LexError> + Debug>(mut lexer: Lexer<'s, T>) -> String {
    let mut items = Vec::new();
    while let Some(item) = lexer.next() {
        let name = item.map_or_else(|error| format!("{:?}", error.kind()), |token| format!("{token:?}"));
        items.push(format!("{name} {:?}", lexer.slice()).replace('"', "'"));
    }
    items.join(", ")
}
