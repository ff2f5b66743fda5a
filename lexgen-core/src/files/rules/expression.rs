//! From an expression of a `.rules` file to a regex.

use super::{Lines, Named, escaped};
use crate::files::{Remark, is_word, leading, push_char, push_member, span_in};
use crate::spelling;

/// The regex for the expression of `line`.
pub(super) fn translate(lines: &Lines<'_>, line: &Named<'_>, remarks: &mut Vec<Remark>) -> String {
    let mut translator = Translator { lines, line, remarks, regex: String::new() };
    if let Err(error) = translator.expression(&pieces(line.expression)) {
        translator.remarks.push(*error);
    }
    translator.regex
}

/// The words, escapes and other characters of `expression`.
fn pieces(mut expression: &str) -> Vec<&str> {
    let mut pieces = Vec::new();
    loop {
        expression = expression.trim_start();
        let mut widths = expression.chars().map(char::len_utf8);
        let length = match widths.next() {
            None => return pieces,
            Some(_) if expression.starts_with('\\') => 1 + widths.next().unwrap_or(0),
            Some(width) => leading(expression, is_word).len().max(width),
        };
        pieces.push(&expression[..length]);
        expression = &expression[length..];
    }
}

/// The one character that `piece` stands for, if it does.
fn character(piece: &str) -> Option<char> {
    let mut chars = piece.chars();
    match (chars.next()?, chars.next()) {
        ('\\', Some('L') | None) | ('|' | '*' | '+' | '(' | ')', None) => None,
        ('\\', Some(c)) => Some(escaped(c)),
        (c, None) => Some(c),
        _ => None,
    }
}

struct Translator<'a> {
    lines: &'a Lines<'a>,
    line: &'a Named<'a>,
    remarks: &'a mut Vec<Remark>,
    regex: String,
}

impl Translator<'_> {
    fn error(&self, piece: &str, message: &str, help: &str) -> Box<Remark> {
        Box::new(Remark::error(span_in(self.lines.text, piece), message).help(help))
    }

    fn warn(&mut self, piece: &str, message: &str, help: &str) {
        self.remarks.push(Remark::warning(span_in(self.lines.text, piece), message).help(help));
    }

    fn is_defined(&self, word: &str) -> bool {
        self.lines.definitions.iter().any(|line| line.name == word)
    }

    fn expression(&mut self, mut pieces: &[&str]) -> Result<(), Box<Remark>> {
        const EMPTY: &str = "write `\\L` for the empty string, or `\\` before a reserved character";
        let (mut open, mut previous, mut has_operand) = (Vec::new(), self.line.name, false);
        while let [piece, rest @ ..] = pieces {
            pieces = rest;
            match *piece {
                "(" => open.push(*piece),
                ")" if open.pop().is_none() => {
                    return Err(self.error(piece, "this `)` closes nothing", "write `\\)` for a parenthesis"));
                }
                "|" | ")" | "*" | "+" if has_operand => {}
                "|" | ")" => return Err(self.error(piece, &format!("nothing stands before this `{piece}`"), EMPTY)),
                "*" | "+" => {
                    let (message, help) = (format!("this `{piece}` repeats nothing"), format!("write `\\{piece}`"));
                    if !matches!(rest.first(), None | Some(&"|" | &")")) {
                        return Err(self.error(piece, &message, &(help + " for the character")));
                    }
                    self.warn(piece, &(message + ", and is read as the character"), &help);
                    self.regex.push('\\');
                }
                _ => {
                    match rest {
                        [dash @ "-", high, after @ ..] if self.range(piece, dash, high)? => pieces = after,
                        _ => self.operand(piece)?,
                    }
                    has_operand = true;
                    continue;
                }
            }
            self.regex.push_str(piece);
            (previous, has_operand) = (piece, !matches!(*piece, "(" | "|"));
        }
        match open.pop() {
            Some(piece) => {
                Err(self.error(piece, "this `(` is never closed", "add `)`, or write `\\(` for a parenthesis"))
            }
            None if has_operand => Ok(()),
            None => Err(self.error(previous, &format!("expected an expression after `{previous}`"), EMPTY)),
        }
    }

    /// Writes `low - high` and says so, if it is a range.
    fn range(&mut self, low: &str, dash: &str, high: &str) -> Result<bool, Box<Remark>> {
        let span = span_in(self.lines.text, low).start..span_in(self.lines.text, high).end;
        let whole = &self.lines.text[span];
        let tight = whole.len() == low.len() + dash.len() + high.len();
        // In `a-f`, an `f` is the letter even if it is a name too.
        let names = usize::from(self.is_defined(low)) + usize::from(self.is_defined(high));
        match (character(low), character(high)) {
            _ if names > usize::from(tight) || low == "-" || high == "-" => Ok(false),
            (Some(low), Some(high)) if low > high => {
                Err(self.error(whole, "this range runs backward", "swap its ends, or write `\\-` for a minus sign"))
            }
            (Some(low), Some(high)) => {
                self.regex.push('[');
                push_member(&mut self.regex, low);
                self.regex.push('-');
                push_member(&mut self.regex, high);
                self.regex.push(']');
                Ok(true)
            }
            _ if tight && names == 0 && low.starts_with(is_word) && high.starts_with(is_word) => Err(self.error(
                whole,
                "a range has one character at each end",
                "join ranges with `|`, as in `a-z | A-Z`, or write `\\-` for a minus sign",
            )),
            _ => Ok(false),
        }
    }

    fn operand(&mut self, piece: &str) -> Result<(), Box<Remark>> {
        if piece == "\\" {
            return Err(self.error(piece, "this `\\` escapes nothing", "write `\\\\` for a backslash"));
        } else if piece == "\\L" {
            self.regex.push_str("()");
        } else if self.is_defined(piece) {
            self.regex.extend(["(?&", piece, ")"]);
        } else if let Some(c) = character(piece) {
            if piece.starts_with('\\') && "dswDSW".contains(c) {
                self.warn(piece, &format!("`{piece}` is just the letter `{c}`"), "use a range, such as `0-9`");
            }
            push_char(&mut self.regex, c);
        } else {
            self.doubt(piece);
            self.regex.push_str(piece);
        }
        Ok(())
    }

    /// Warns of a word that was probably meant as a name.
    fn doubt(&mut self, word: &str) {
        let names = self.lines.definitions.iter().map(|line| line.name).filter(|name| name.len() > 3);
        let help = match spelling::closest(word, names) {
            _ if word == self.line.name => return,
            _ if self.lines.classes.iter().any(|class| class.name == word) => {
                format!("a class cannot be used in other lines; define it with `{word} = …`")
            }
            Some(name) => format!("did you mean `{name}`?"),
            None => return,
        };
        self.warn(word, &format!("`{word}` is not a definition, so it stands for its letters"), &help);
    }
}
