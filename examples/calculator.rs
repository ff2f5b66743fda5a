//! A calculator: tokens that carry values, and a parser that looks one token ahead.
//!
//! ```text
//! cargo run --example calculator -- '2 * (3 + 4) - sqrt(2) ^ 2'
//! ```

use std::ops::Range;
use std::process::ExitCode;

use lexgen::{Lexer, Lookahead};

#[derive(Lexer, Debug, Clone, Copy, PartialEq)]
#[lexer(skip = r"\s+")]
enum Token<'s> {
    // With no callback, a field is parsed from the lexeme by `FromStr`, or is the lexeme itself.
    #[regex(r"([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?")]
    #[token("pi", value = std::f64::consts::PI)]
    Number(f64),
    #[regex("[a-z]+")]
    Function(&'s str),
    #[token("+", value = Operator::Add)]
    #[token("-", value = Operator::Subtract)]
    #[token("*", value = Operator::Multiply)]
    #[token("/", value = Operator::Divide)]
    #[token("^", value = Operator::Power)]
    Operator(Operator),
    #[token("(")]
    Open,
    #[token(")")]
    Close,
}

#[derive(Debug, Clone, Copy, PartialEq)]
enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
}

impl Operator {
    /// How tightly it holds its left and its right operand.
    fn binding(self) -> (u8, u8) {
        match self {
            Self::Add | Self::Subtract => (1, 2),
            Self::Multiply | Self::Divide => (3, 4),
            Self::Power => (6, NEGATION),
        }
    }

    fn apply(self, left: f64, right: f64) -> f64 {
        match self {
            Self::Add => left + right,
            Self::Subtract => left - right,
            Self::Multiply => left * right,
            Self::Divide => left / right,
            Self::Power => left.powf(right),
        }
    }
}

/// Between `*` and `^`, so that `-2 ^ 2` is -4.
const NEGATION: u8 = 5;
/// The parser recurses, and this keeps it from running out of stack.
const MAX_DEPTH: usize = 200;

#[derive(Debug, PartialEq)]
struct Error {
    message: &'static str,
    span: Range<usize>,
}

struct Parser<'s> {
    tokens: Lookahead<'s, Token<'s>>,
    end: usize,
}

impl<'s> Parser<'s> {
    fn next(&mut self, expected: &'static str) -> Result<Token<'s>, Error> {
        match self.tokens.next() {
            Some(Ok(token)) => Ok(token),
            Some(Err(_)) => Err(self.error("unknown character")),
            None => Err(Error { message: expected, span: self.end..self.end }),
        }
    }

    fn expect(&mut self, token: Token<'s>, expected: &'static str) -> Result<(), Error> {
        if self.next(expected)? == token { Ok(()) } else { Err(self.error(expected)) }
    }

    fn error(&self, message: &'static str) -> Error {
        Error { message, span: self.tokens.span() }
    }

    /// Evaluates operators for as long as they bind at least as tightly as `binding`.
    fn expression(&mut self, binding: u8, depth: usize) -> Result<f64, Error> {
        if depth > MAX_DEPTH {
            return Err(self.error("nested too deeply"));
        }
        let mut value = self.operand(depth + 1)?;
        while let Some(&Ok(Token::Operator(operator))) = self.tokens.peek()
            && operator.binding().0 >= binding
        {
            self.tokens.next();
            value = operator.apply(value, self.expression(operator.binding().1, depth + 1)?);
        }
        Ok(value)
    }

    fn operand(&mut self, depth: usize) -> Result<f64, Error> {
        match self.next("expected a number")? {
            Token::Number(value) => Ok(value),
            Token::Operator(Operator::Subtract) => Ok(-self.expression(NEGATION, depth)?),
            Token::Open => self.up_to_close(depth),
            Token::Function(name) => {
                let function = match name {
                    "sqrt" => f64::sqrt,
                    "sin" => f64::sin,
                    "cos" => f64::cos,
                    "ln" => f64::ln,
                    _ => return Err(self.error("expected sqrt, sin, cos or ln")),
                };
                self.expect(Token::Open, "expected `(`")?;
                self.up_to_close(depth).map(function)
            }
            _ => Err(self.error("expected a number")),
        }
    }

    fn up_to_close(&mut self, depth: usize) -> Result<f64, Error> {
        let value = self.expression(0, depth)?;
        self.expect(Token::Close, "expected `)`")?;
        Ok(value)
    }
}

fn evaluate(source: &str) -> Result<f64, Error> {
    let mut parser = Parser { tokens: Token::lexer(source).lookahead(), end: source.len() };
    let value = parser.expression(0, 0)?;
    match parser.tokens.next() {
        None => Ok(value),
        Some(_) => Err(parser.error("expected an operator")),
    }
}

fn main() -> ExitCode {
    let words: Vec<_> = std::env::args_os().skip(1).map(|word| word.display().to_string()).collect();
    let source = if words.is_empty() { "2 * (3 + 4) - sqrt(16)".into() } else { words.join(" ") };
    match evaluate(&source) {
        Ok(value) => {
            println!("{source} = {value}");
            ExitCode::SUCCESS
        }
        Err(Error { message, span }) => {
            let indent = " ".repeat(source[..span.start].chars().count());
            let carets = "^".repeat(source[span].chars().count().max(1));
            eprintln!("{source}\n{indent}{carets} {message}");
            ExitCode::FAILURE
        }
    }
}

#[test]
fn operators_bind_as_in_mathematics() {
    assert_eq!(evaluate("2 * (3 + 4) - sqrt(16)"), Ok(10.0));
    assert_eq!(evaluate("10 - 4 - 3"), Ok(3.0));
    assert_eq!(evaluate("-2 ^ 3 ^ 2"), Ok(-512.0));
    assert_eq!(evaluate("cos(pi) * .5e1"), Ok(-5.0));
}

#[test]
fn errors_name_their_place() {
    let error = |message, span| Err(Error { message, span });
    assert_eq!(evaluate("1 + é"), error("unknown character", 4..6));
    assert_eq!(evaluate("(1 + 2"), error("expected `)`", 6..6));
    assert_eq!(evaluate("1 23"), error("expected an operator", 2..4));
    assert_eq!(evaluate(&"(".repeat(100_000)), error("nested too deeply", 200..201));
}
