//! A parser written by hand on the cursor: recursive descent for statements and types, and Pratt's
//! method for expressions. It goes on after an error, and ariadne draws the reports.
//!
//! ```console
//! $ cargo run -p lexgen-integrations --example by_hand -- 'let x: List<List<Int>>= f(1 + 2 * 3) >> 1;'
//! (let x List<List<Int>> (>> (f (+ 1 (* 2 3))) 1))
//! ```

use std::process::ExitCode;

use ariadne::{Config, Source};
use lexgen::parsers::ParseError;
use lexgen::{Cursor, Lexer, Set};

#[derive(Lexer, Debug)]
#[lexer(kinds = Tk, skip = r"\s+", skip = "#.*")]
#[rustfmt::skip]
enum Token {
    #[regex("[a-zA-Z_][a-zA-Z0-9_]*")] Name,
    #[regex("[0-9]+")] Number,
    #[token("let")] Let,
    #[token("=")] Assign,
    #[token(":")] Colon,
    #[token(";")] Semicolon,
    #[token(",")] Comma,
    #[token("(")] Open,
    #[token(")")] Close,
    #[token("+")] Plus,
    #[token("-")] Minus,
    #[token("*")] Star,
    #[token("^")] Caret,
    #[token("<")] Less,
    #[token(">")] Greater,
    #[token(">=")] AtLeast,
    #[token(">>")] Shift,
}

/// Where a statement surely ends, or the next one starts.
const BOUNDARIES: Set<Tk> = Tk::set(&[Tk::Semicolon, Tk::Let]);

/// The longer tokens whose first `>` may close a list of types.
const STARTS_WITH_GREATER: Set<Tk> = Tk::set(&[Tk::Shift, Tk::AtLeast]);

/// How tightly a `-` in front binds.
const NEGATION: u8 = 9;

/// Deeper input would overflow the stack.
const MAX_DEPTH: usize = 200;

/// How tightly an operator binds on its left and on its right. A lower right side groups to the right.
fn binding(kind: Tk) -> Option<(u8, u8)> {
    match kind {
        Tk::Less | Tk::Greater | Tk::AtLeast => Some((1, 2)),
        Tk::Shift => Some((3, 4)),
        Tk::Plus | Tk::Minus => Some((5, 6)),
        Tk::Star => Some((7, 8)),
        Tk::Caret => Some((11, 10)),
        _ => None,
    }
}

/// A tree, written as an S-expression to keep the example short.
type Tree = String;
type Parsed = Result<Tree, ParseError>;

struct Parser<'s> {
    tokens: Cursor<'s, Token>,
    depth: usize,
}

/// The statements that are whole, and an error for each of the others.
fn parse(source: &str) -> (Vec<Tree>, Vec<ParseError>) {
    let mut parser = Parser { tokens: Token::lexer(source).cursor(), depth: 0 };
    let (mut statements, mut errors) = (Vec::new(), Vec::new());
    while parser.tokens.peek().is_some() {
        match parser.statement() {
            Ok(statement) => statements.push(statement),
            Err(error) => {
                errors.push(error);
                parser.recover();
            }
        }
    }
    (statements, errors)
}

impl Parser<'_> {
    /// Passes the rest of a faulty statement.
    fn recover(&mut self) {
        while !self.tokens.at_any(BOUNDARIES) && self.tokens.next().is_some() {}
        self.tokens.eat(Tk::Semicolon);
    }

    /// `let name: Type = expression;`, where the type is optional.
    fn statement(&mut self) -> Parsed {
        self.tokens.expect(Tk::Let)?;
        self.tokens.expect(Tk::Name)?;
        let name = self.tokens.slice();
        let ty = if self.tokens.eat(Tk::Colon).is_some() { self.ty()? } else { "_".into() };
        self.tokens.expect(Tk::Assign)?;
        let value = self.expression(0)?;
        self.tokens.expect(Tk::Semicolon)?;
        Ok(format!("(let {name} {ty} {value})"))
    }

    /// `Name`, or `Name<Type, Type>`.
    fn ty(&mut self) -> Parsed {
        self.tokens.expect(Tk::Name)?;
        let name = self.tokens.slice();
        if self.tokens.eat(Tk::Less).is_none() {
            return Ok(name.into());
        }
        let arguments = self.list(Self::ty)?;
        if self.next_kind().is_some_and(|kind| STARTS_WITH_GREATER.contains(kind)) {
            self.tokens.split(1);
        }
        self.tokens.expect(Tk::Greater)?;
        Ok(format!("{name}<{}>", arguments.join(",")))
    }

    /// An expression whose operators bind at least as tightly as `weakest`.
    fn expression(&mut self, weakest: u8) -> Parsed {
        let mut left = self.nested(Self::operand)?;
        while let Some((_, right)) = self.next_kind().and_then(binding).filter(|&(left, _)| left >= weakest) {
            self.advance();
            let operator = self.tokens.slice();
            left = format!("({operator} {left} {})", self.nested(|parser| parser.expression(right))?);
        }
        Ok(left)
    }

    fn operand(&mut self) -> Parsed {
        if self.tokens.eat(Tk::Number).is_some() {
            return Ok(self.tokens.slice().into());
        }
        if self.tokens.eat(Tk::Minus).is_some() {
            return Ok(format!("(- {})", self.expression(NEGATION)?));
        }
        if self.tokens.eat(Tk::Open).is_some() {
            let inner = self.expression(0)?;
            return self.tokens.expect(Tk::Close).map(|_| inner);
        }
        // Its error also lists the three kinds above.
        self.tokens.expect(Tk::Name)?;
        let name = self.tokens.slice();
        if self.next_kind() != Some(Tk::Open) {
            return Ok(name.into());
        }
        self.advance();
        let arguments = if self.tokens.at(Tk::Close) { Vec::new() } else { self.list(|parser| parser.expression(0))? };
        self.tokens.expect(Tk::Close)?;
        Ok(format!("({})", [vec![name.into()], arguments].concat().join(" ")))
    }

    /// One or more elements, with commas between them.
    fn list(&mut self, element: fn(&mut Self) -> Parsed) -> Result<Vec<Tree>, ParseError> {
        let mut elements = vec![self.nested(element)?];
        while self.tokens.eat(Tk::Comma).is_some() {
            elements.push(self.nested(element)?);
        }
        Ok(elements)
    }

    fn nested(&mut self, part: impl FnOnce(&mut Self) -> Parsed) -> Parsed {
        if self.depth == MAX_DEPTH {
            return Err(ParseError::Other { span: self.tokens.span(), message: "this is nested too deeply".into() });
        }
        self.depth += 1;
        let parsed = part(self);
        self.depth -= 1;
        parsed
    }

    /// `next` is inlined, so a call from a recursive function would make each of its frames large.
    #[inline(never)]
    fn advance(&mut self) {
        self.tokens.next();
    }

    /// Unlike `at`, this adds nothing to the next error, which so does not list every operator.
    fn next_kind(&mut self) -> Option<Tk> {
        self.tokens.peek()?.as_ref().ok().map(Token::kind)
    }
}

fn draw(error: &ParseError, source: &str) -> String {
    let (report, mut drawn) = (error.to_ariadne("program", Config::new().with_color(false)), Vec::new());
    report.write(("program", Source::from(source)), &mut drawn).expect("a `Vec` takes any bytes");
    String::from_utf8_lossy(&drawn).into_owned()
}

fn main() -> ExitCode {
    let Some(source) = std::env::args().nth(1) else {
        eprintln!("usage: by_hand 'let x = 1 + 2;'");
        return ExitCode::from(2);
    };
    let (statements, errors) = parse(&source);
    statements.iter().for_each(|statement| println!("{statement}"));
    errors.iter().for_each(|error| eprint!("{}", draw(error, &source)));
    ExitCode::from(u8::from(!errors.is_empty()))
}

#[cfg(test)]
mod tests {
    use super::{draw, parse};

    /// The statements, and then the errors.
    fn lines(source: &str) -> Vec<String> {
        let (statements, errors) = parse(source);
        statements.into_iter().chain(errors.iter().map(|error| format!("{:?}: {error}", error.span()))).collect()
    }

    #[test]
    fn operators_group_by_their_binding() {
        assert_eq!(lines("let a = 1 - 2 - 3 * -4;"), ["(let a _ (- (- 1 2) (* 3 (- 4))))"]);
        assert_eq!(lines("let a = -2 ^ 3 ^ (f() + g(x, 1));"), ["(let a _ (- (^ 2 (^ 3 (+ (f) (g x 1))))))"]);
    }

    #[test]
    fn a_shift_closes_two_generics_and_is_still_an_operator() {
        assert_eq!(lines("let a: Map<K, List<V>> = b >> 1 >= 2;"), ["(let a Map<K,List<V>> (>= (>> b 1) 2))"]);
        assert_eq!(lines("let a: A<B<C<D>>>= 1;"), ["(let a A<B<C<D>>> 1)"]);
        assert_eq!(lines("let a: A<B>> = 1;"), ["11..12: expected `=`, found `>`"]);
    }

    #[test]
    fn each_faulty_statement_gets_one_error() {
        let expected = [
            "(let c _ 3)",
            "12..13: expected one of `(`, `-`, name or number, found `;`",
            "20..21: expected `:` or `=`, found number",
            "41..42: unexpected `?`",
            "55..55: expected `)` or `,`, found end of input",
        ];
        assert_eq!(lines("let a = 1 + ; let b 2 let c = 3; let d = ?; let e = f(1"), expected);
    }

    #[test]
    fn deep_nesting_is_an_error() {
        for start in ["let a = ", "let a: "] {
            for step in ["(", "-", "1^", "f(", "A<"] {
                assert_eq!(parse(&(start.to_owned() + &step.repeat(20_000))).1.len(), 1);
            }
        }
    }

    #[test]
    fn a_report_shows_the_line() {
        let source = "let a = 1;\nlet b 2;";
        let report = draw(&parse(source).1[0], source);
        for part in ["Error: expected `:` or `=`, found number", "program:2:7", "let b 2;", "unexpected number"] {
            assert!(report.contains(part), "{report}");
        }
    }
}
