//! The symbol table.

use lexgen::{Lexer, Symbol, SymbolTable};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(extras = SymbolTable, skip = " +")]
enum Token {
    #[token("if")]
    If,
    #[regex(r"\w+", |lex| lex.extras.intern(lex.slice()))]
    Name(Symbol),
}

#[test]
fn names_are_numbered_after_the_preloaded_words() {
    let mut lexer = Token::lexer_with_extras("sum if größe sum else", SymbolTable::from(["if", "else", "if"]));
    let tokens: Vec<_> = lexer.by_ref().flatten().collect();
    let name = |index| Token::Name(Symbol::new(index));
    assert_eq!(tokens, [name(2), Token::If, name(3), name(2), name(1)]);
    assert_eq!(format!("{:?}", lexer.extras), r#"["if", "else", "sum", "größe"]"#);
    assert_eq!(&lexer.extras[Symbol::new(3)], "größe");
    assert_eq!((lexer.extras.get("count"), lexer.extras.resolve(Symbol::new(4))), (None, None));
}

#[test]
fn a_table_agrees_with_a_search_through_a_list() {
    let (mut table, mut list) = (SymbolTable::new(), Vec::new());
    for word in (0..3000u32).map(|step| "0".repeat(step as usize % 3) + &(step * step % 701).to_string()) {
        if !list.contains(&word) {
            list.push(word.clone());
        }
        assert_eq!(Some(table.intern(&word).index()), list.iter().position(|known| *known == word));
    }
    assert!(
        table.clone().iter().map(|(symbol, word)| (symbol.index(), word)).eq(list.iter().map(|w| &**w).enumerate())
    );
}

#[test]
fn bytes_are_interned_too() {
    #[derive(Lexer)]
    #[lexer(utf8 = false, extras = SymbolTable<[u8]>, skip = " ")]
    enum Field {
        #[regex(b"[^ ]+", |lex| lex.extras.intern(lex.slice()))]
        Value(Symbol),
    }
    let indices: Vec<_> = Field::lexer(b"\xFF a \xFF").flatten().map(|Field::Value(symbol)| symbol.index()).collect();
    assert_eq!(indices, [0, 1, 0]);
}
