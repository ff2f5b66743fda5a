//! From an expression of a `.rules` file to a regex.

use super::{Lines, escaped, words};
use crate::files::{Remark, is_word, leading, push_char, push_member, span_in};

pub(super) struct Translation {
    pub regex: String,
    /// Their spans are in the expression, as is that of an error.
    pub remarks: Vec<Remark>,
}

/// The regex for the expression of the line called `name`.
pub(super) fn translate(lines: &Lines<'_>, name: &str, text: &str) -> Result<Translation, Box<Remark>> {
    let pieces = pieces(text);
    let remarks = words::doubts(lines, name, text, &pieces);
    let mut translator = Translator { lines, text, remarks, regex: String::new() };
    translator.expression(name, &pieces)?;
    Ok(Translation { regex: translator.regex, remarks: translator.remarks })
}

/// The words, escapes and other characters of `expression`.
pub(super) fn pieces(mut expression: &str) -> Vec<&str> {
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
pub(super) fn character(piece: &str) -> Option<char> {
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
    text: &'a str,
    remarks: Vec<Remark>,
    regex: String,
}

impl Translator<'_> {
    fn error(&self, piece: &str, message: &str, help: &str) -> Box<Remark> {
        Box::new(Remark::error(span_in(self.text, piece), message).help(help))
    }

    fn warn(&mut self, piece: &str, message: &str, help: &str) {
        self.remarks.push(Remark::warning(span_in(self.text, piece), message).help(help));
    }

    fn expression(&mut self, name: &str, mut pieces: &[&str]) -> Result<(), Box<Remark>> {
        const EMPTY: &str = "write `\\L` for the empty string, or `\\` before a reserved character";
        let (mut open, mut previous, mut has_operand) = (Vec::new(), &self.text[..0], false);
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
            None => {
                let message =
                    format!("expected an expression after `{}`", if previous.is_empty() { name } else { previous });
                Err(self.error(previous, &message, EMPTY))
            }
        }
    }

    /// Writes `low - high` and says so, if it is a range.
    fn range(&mut self, low: &str, dash: &str, high: &str) -> Result<bool, Box<Remark>> {
        let span = span_in(self.text, low).start..span_in(self.text, high).end;
        let whole = &self.text[span];
        let tight = whole.len() == low.len() + dash.len() + high.len();
        // In `a-f`, an `f` is the letter even if it is a name too.
        let names = usize::from(self.lines.defines(low)) + usize::from(self.lines.defines(high));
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
        } else if self.lines.defines(piece) {
            self.regex.extend(["(?&", piece, ")"]);
        } else if let Some(c) = character(piece) {
            if piece.starts_with('\\') && "dswDSW".contains(c) {
                self.warn(
                    piece,
                    &format!("`{piece}` is just the letter `{c}`"),
                    match c.to_ascii_lowercase() {
                        'd' => "a digit is `(0-9)`",
                        'w' => "a character of a word is `(a-z | A-Z | 0-9 | _)`",
                        _ => "white space is `(\\  | \\t | \\r | \\n)`",
                    },
                );
            }
            push_char(&mut self.regex, c);
        } else {
            self.regex.push_str(piece);
        }
        Ok(())
    }
}
