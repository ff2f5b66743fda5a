//! The language as a lossless rowan tree.

use lexgen::Lexer;
use lexgen::parsers::ParseError;
use lexgen::parsers::rowan::{SyntaxNode, TreeBuilder};

/// The kinds of tokens, and after them the kinds of nodes.
#[derive(Lexer, Clone, Copy, Debug)]
#[lexer(skip = r"\s+", skip = "#.*")]
#[expect(missing_docs)]
pub enum Kind {
    #[token("let")]
    Let,
    #[token("=")]
    Assign,
    #[token(";")]
    Semicolon,
    #[token("+")]
    Plus,
    #[token("*")]
    Times,
    #[token("(")]
    Open,
    #[token(")")]
    Close,
    #[regex(r"\p{XID_Start}\p{XID_Continue}*")]
    Identifier,
    #[regex("[0-9]+")]
    Number,
    #[regex(r#""[^"\n]*""#)]
    String,

    Program,
    Binding,
    Sum,
    Product,
    Group,
}

type Tree<'s> = TreeBuilder<'s, Kind>;

/// A tree whose text is `source`, whatever that is, and all of its errors.
pub fn parse(source: &str) -> (SyntaxNode<Kind>, Vec<ParseError>) {
    Kind::lexer(source).parse_rowan(Kind::Program, |tree| {
        while !tree.at_end() {
            if tree.at(Kind::Let) { tree.node(Kind::Binding, binding) } else { tree.recover(&[Kind::Let]) }
        }
    })
}

fn binding(tree: &mut Tree<'_>) {
    tree.bump();
    if !(tree.expect(Kind::Identifier) && tree.expect(Kind::Assign) && sum(tree) && tree.eat(Kind::Semicolon)) {
        tree.recover(&[Kind::Let]);
    }
}

fn sum(tree: &mut Tree<'_>) -> bool {
    operations(tree, Kind::Plus, Kind::Sum, |tree| operations(tree, Kind::Times, Kind::Product, atom))
}

fn operations(tree: &mut Tree<'_>, operator: Kind, node: Kind, operand: fn(&mut Tree<'_>) -> bool) -> bool {
    let start = tree.checkpoint();
    let mut is_sound = operand(tree);
    while is_sound && tree.at(operator) {
        is_sound = tree.node_from(start, node, |tree| tree.eat(operator) && operand(tree));
    }
    is_sound
}

fn atom(tree: &mut Tree<'_>) -> bool {
    if tree.at(Kind::Open) {
        return tree.node(Kind::Group, |tree| tree.eat(Kind::Open) && sum(tree) && tree.expect(Kind::Close));
    }
    tree.eat(Kind::Identifier) || tree.eat(Kind::Number) || tree.expect(Kind::String)
}
