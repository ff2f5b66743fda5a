//! Notation from flex, regex libraries, BNF and textbooks, and its spelling in a `.rules` file.
//!
//! Most of it has a meaning here too, as plain characters. So each habit is recognised narrowly, in a form that
//! someone who wants those characters would hardly write.

use std::ops::Range;

use super::Lines;
use super::brackets::{class_as_alternatives, spelt};
use super::expression::{character, pieces};
use crate::files::{is_word, span_in};

/// Text that was probably meant in another way.
pub(super) struct Habit {
    /// In the expression.
    pub span: Range<usize>,
    /// What it means here.
    pub problem: String,
    /// The character that a `\` would mark as meant.
    pub mark: Option<char>,
    /// What should stand in its place.
    spelling: String,
}

/// No line that a person wrote has more habits than this, or more bytes. The search takes quadratic time.
const MOST_HABITS: usize = 64;
const LONGEST: usize = 1000;

/// The first habit in the expression of the line called `name`, and that expression without any.
pub(super) fn respell(lines: &Lines<'_>, name: &str, expression: &str) -> Option<(Habit, String)> {
    let find = |text: &str| {
        (text.len() <= LONGEST).then(|| Expression { lines, name, text, pieces: pieces(text) }.first_habit())?
    };
    let first = find(expression)?;
    let mut text = expression.to_owned();
    for _ in 0..MOST_HABITS {
        let Some(Habit { span, spelling, .. }) = find(&text) else { break };
        text.replace_range(span, &spelling);
    }
    Some((first, text.trim().to_owned()))
}

struct Expression<'a> {
    lines: &'a Lines<'a>,
    name: &'a str,
    text: &'a str,
    pieces: Vec<&'a str>,
}

/// Gives the habit that the piece at an index marks, if it does.
type Finder<'a> = fn(&Expression<'a>, usize) -> Option<Habit>;

impl<'a> Expression<'a> {
    /// Those that hold other text come first, so that nothing within a comment or quotes is taken for a habit.
    fn first_habit(&self) -> Option<Habit> {
        let stages: [&[Finder<'a>]; 3] = [
            &[Self::comment],
            &[Self::separator, Self::quotes, Self::square_brackets, Self::braces, Self::angle_brackets],
            &[
                Self::range,
                Self::list_of_ranges,
                Self::optional,
                Self::empty,
                Self::wildcard,
                Self::operator,
                Self::end,
            ],
        ];
        let at_each = |habits: &[Finder<'a>]| {
            (0..self.pieces.len()).find_map(|at| {
                let habit = habits.iter().find_map(|habit| habit(self, at))?;
                Some(Habit { mark: character(self.piece(at)).filter(|c| !c.is_ascii_alphanumeric()), ..habit })
            })
        };
        stages.into_iter().find_map(at_each)
    }

    /// The piece at `at`, or nothing beyond either end.
    fn piece(&self, at: usize) -> &str {
        self.pieces.get(at).copied().unwrap_or_default()
    }

    fn before(&self, at: usize) -> &str {
        self.piece(at.wrapping_sub(1))
    }

    fn span(&self, first: usize, last: usize) -> Range<usize> {
        span_in(self.text, self.pieces[first]).start..span_in(self.text, self.pieces[last]).end
    }

    /// The text between two pieces.
    fn between(&self, first: usize, last: usize) -> &str {
        &self.text[self.span(first, first).end..self.span(last, last).start]
    }

    /// Whether no space comes between the piece at `at` and the one before it.
    fn is_tight(&self, at: usize) -> bool {
        (1..self.pieces.len()).contains(&at) && self.between(at - 1, at).is_empty()
    }

    fn follows_operand(&self, at: usize) -> bool {
        !matches!(self.before(at), "" | "(" | "|")
    }

    fn is_whole_alternative(&self, first: usize, last: usize) -> bool {
        !self.follows_operand(first) && matches!(self.piece(last + 1), "" | ")" | "|")
    }

    /// The first `closer` after the opener at `at`, with something between them.
    fn closer(&self, at: usize, closers: &[&str]) -> Option<usize> {
        (at + 1..self.pieces.len())
            .find(|&end| closers.contains(&self.pieces[end]))
            .filter(|&end| !self.between(at, end).is_empty())
    }

    fn has_name(&self, pieces: &[&str]) -> bool {
        pieces.iter().any(|piece| piece.len() > 1 && self.lines.defines(piece))
    }

    fn habit(&self, first: usize, last: usize, problem: &str, spelling: impl Into<String>) -> Option<Habit> {
        Some(Habit { span: self.span(first, last), problem: problem.into(), mark: None, spelling: spelling.into() })
    }

    /// `digit+ // a number`
    fn comment(&self, at: usize) -> Option<Habit> {
        let rest = &self.text[self.span(at, at).start..];
        let is_marked = ["//", "#", "/*", "-- ", "% ", "; ", "(* "].iter().any(|mark| rest.starts_with(mark));
        if !is_marked || !self.follows_operand(at) || self.is_tight(at) {
            return None;
        }
        let words = &self.pieces[at + 1..];
        let is_prose = |word: &&str| {
            word.chars().filter(|c| c.is_alphabetic()).count() > 1 && (*word == self.name || !self.lines.defines(word))
        };
        // `a = x; b = y` is two lines.
        let is_definition = self.piece(at) == ";" && matches!(self.piece(at + 2), "=" | ":");
        let stands_off = self.between(at - 1, at).len() > 1 && rest.starts_with(['/', '#']) && words.len() > 1;
        if is_definition || !(words.iter().any(is_prose) || stands_off && !matches!(words.last(), Some(&("*" | "+")))) {
            return None;
        }
        self.habit(at, self.pieces.len() - 1, "a comment needs a line of its own, so this is text to match", "")
    }

    /// `id ::= letter`, of which the line's reader has taken the first `:`.
    fn separator(&self, at: usize) -> Option<Habit> {
        let rest = self.text.strip_prefix(":=").or(self.text.strip_prefix('=')).filter(|_| at == 0)?;
        let last = usize::from(self.piece(0) == ":");
        (rest.starts_with(char::is_whitespace) && !matches!(self.piece(last + 1), "" | "|" | "=" | ">"))
            .then_some(())?;
        self.habit(0, last, "one `:` or `=` follows a name, so this is text to match", "")
    }

    /// `'+'`, `"while"`
    fn quotes(&self, at: usize) -> Option<Habit> {
        let end = match self.piece(at) {
            "'" | "‘" | "’" => self.closer(at, &["'", "’"])?,
            "\"" | "“" | "”" => self.closer(at, &["\"", "”"])?,
            _ => return None,
        };
        let (inside, pieces) = (self.between(at, end), &self.pieces[at + 1..end]);
        let is_expression = self.has_name(pieces)
            || matches!(pieces, [_, "-", _] | ["(", _, _, ..])
            || inside.len() > 1 && inside.trim() != inside;
        if is_expression {
            return None;
        }
        let characters = spelt(inside, self.lines);
        let is_repeated = matches!(self.piece(end + 1), "*" | "+" | "?") && inside.chars().count() > 1;
        let spelling = if is_repeated { format!("({characters})") } else { self.apart(at, end, &characters) };
        self.habit(at, end, "quotes do not quote here, but are characters to match", spelling)
    }

    /// `spelling`, with a space where it would else join a word beside the pieces that it replaces.
    fn apart(&self, first: usize, last: usize, spelling: &str) -> String {
        let space = |is_needed: bool| if is_needed { " " } else { "" };
        let before = self.is_tight(first) && self.before(first).ends_with(is_word);
        let after = self.is_tight(last + 1) && self.piece(last + 1).starts_with(is_word);
        [space(before), spelling, space(after)].concat()
    }

    /// `[a-z]`, and EBNF's `[sign]`
    fn square_brackets(&self, at: usize) -> Option<Habit> {
        (self.piece(at) == "[").then_some(())?;
        let mut end = self.closer(at, &["]"])?;
        if self.between(at, end).starts_with("[:") && self.piece(end + 1) == "]" {
            end += 1;
        }
        let (inside, pieces) = (self.between(at, end), &self.pieces[at + 1..end]);
        if self.has_name(pieces) && !inside.contains("[:") {
            let is_optional = self.is_tight(at + 1) && !self.is_whole_alternative(at, end);
            let problem = "square brackets make nothing optional here, but are characters to match";
            return self.habit(at, end, problem, format!("({} | \\L)", inside.trim())).filter(|_| is_optional);
        }
        // `[ | ]` is either bracket, and `[ (0-9)+ ]` is an index.
        let is_spaced = inside.starts_with(' ') && inside.ends_with(' ');
        if inside.trim().is_empty() || inside.trim().starts_with('|') || is_spaced && inside.contains(['(', '|']) {
            return None;
        }
        let (alternatives, is_alone) = (class_as_alternatives(inside)?, self.is_whole_alternative(at, end));
        let spelling = if is_alone { alternatives } else { format!("({alternatives})") };
        self.habit(at, end, "square brackets make no class here, but are characters to match", spelling)
    }

    /// flex's `{digit}`, EBNF's `{letter | digit}`, and the count in `digit{2,4}`
    fn braces(&self, at: usize) -> Option<Habit> {
        (self.piece(at) == "{").then_some(())?;
        let end = self.closer(at, &["}"])?;
        let number = |digits: &str| digits.parse::<usize>().ok().filter(|&count| count <= 32);
        let (least, most) = match self.pieces[at + 1..end] {
            [name] if self.lines.defines(name) && self.is_tight(at + 1) => {
                let problem = "a definition is used without braces, so these are characters to match";
                return self.habit(at, end, problem, self.apart(at, end, name));
            }
            ref pieces if self.has_name(pieces) => {
                let is_repeat = self.follows_operand(at) && !pieces.iter().any(|piece| matches!(*piece, "*" | "+"));
                let problem = "braces repeat nothing here, but are characters to match";
                return self
                    .habit(at, end, problem, format!("({})*", self.between(at, end).trim()))
                    .filter(|_| is_repeat);
            }
            [count] => (number(count)?, number(count)),
            [least, ","] => (number(least)?, None),
            [least, ",", most] => (number(least)?, Some(number(most)?)),
            _ => return None,
        };
        let first = self.operand_before(at).filter(|_| self.is_tight(at))?;
        let operand = &self.text[self.span(first, at - 1)];
        let mut parts = vec![operand.to_owned(); least];
        match most {
            Some(most) => parts.resize(most.max(least), format!("({operand} | \\L)")),
            None => parts.push(format!("{operand}*")),
        }
        self.habit(first, end, "braces count nothing here, but are characters to match", parts.join(" "))
    }

    /// BNF's `<digit>`
    fn angle_brackets(&self, at: usize) -> Option<Habit> {
        let name = self.piece(at + 1);
        let is_bracketed = [self.piece(at), self.piece(at + 2)] == ["<", ">"] && self.is_tight(at + 1);
        (is_bracketed && self.is_tight(at + 2) && self.lines.defines(name)).then_some(())?;
        let problem = "a definition is used without angle brackets, so these are characters to match";
        self.habit(at, at + 2, problem, self.apart(at, at + 2, name))
    }

    /// `a–z`, `a..z`, `0 | 1 | … | 9`
    fn range(&self, at: usize) -> Option<Habit> {
        let is_mark = |piece: &&&str| matches!(**piece, "‐" | "‑" | "‒" | "–" | "—" | "−" | "…" | "." | "|" | ",");
        let end = at + 1 + self.pieces[at + 1..].iter().take(6).take_while(is_mark).count();
        let marks = self.pieces[at + 1..end].concat();
        let is_range = !matches!(marks.trim_matches(['|', ',']), "" | ".") && !marks.contains(".|.");
        let [low, high] = [at, end].map(|at| character(self.piece(at)).filter(|_| !self.lines.defines(self.piece(at))));
        let (low, high) = (low?, high?);
        let is_alike = |test: fn(char) -> bool| test(low) && test(high);
        let is_alike = is_alike(char::is_lowercase) || is_alike(char::is_uppercase) || is_alike(char::is_numeric);
        (is_range && is_alike && low < high && (marks.contains(['.', '…']) || end == at + 2)).then_some(())?;
        self.habit(at, end, "only `-` makes a range, so this is text to match", format!("{low}-{high}"))
    }

    /// `a-z, A-Z` and `a-z A-Z`
    fn list_of_ranges(&self, at: usize) -> Option<Habit> {
        let (last, problem) = match self.pieces[at..] {
            [_, "-", _, ",", _, "-", _, ..] => (at + 4, "only `|` joins alternatives, so this comma is text to match"),
            ["a", "-", "z", "A", "-", "Z", ..] => (at + 3, "this matches two letters, one after the other"),
            _ => return None,
        };
        self.habit(at + 2, last, problem, format!("{} | {}", self.piece(at + 2), self.piece(last)))
    }

    /// Where the group, name or character that ends before `at` starts.
    fn operand_before(&self, at: usize) -> Option<usize> {
        let mut depth = 0_usize;
        let starts = |&first: &usize| {
            depth = (depth + usize::from(self.pieces[first] == ")")).saturating_sub((self.pieces[first] == "(").into());
            depth == 0
        };
        (0..at).rev().find(starts).filter(|_| self.follows_operand(at) && !matches!(self.before(at), "*" | "+"))
    }

    /// `(. digit+)?`
    fn optional(&self, at: usize) -> Option<Habit> {
        (self.piece(at) == "?").then_some(())?;
        let (first, before) = (self.operand_before(at)?, self.before(at));
        let is_character = before.starts_with(is_word) || matches!(before, "-" | "\\-" | "\\+" | "." | "\\." | "\\r");
        let is_named = self.is_tight(at) && (self.lines.defines(before) || is_character);
        // A whole word before it, as in `defined?`, is a keyword.
        (before == ")" || is_named && !self.is_whole_alternative(first, at)).then_some(())?;
        let is_word = before != ")" && character(before).is_none() && !self.lines.defines(before);
        let (stem, operand) = match before {
            ")" => ("", self.between(first, at - 1).trim()),
            word if is_word => word.split_at(word.char_indices().last()?.0),
            operand => ("", operand),
        };
        self.habit(
            first,
            at,
            "`?` makes nothing optional here, but is a character to match",
            format!("{stem}({operand} | \\L)"),
        )
    }

    /// `ε`
    fn empty(&self, at: usize) -> Option<Habit> {
        let is_greek = |c: char| ('Α'..='ω').contains(&c) && !"ελΛ".contains(c);
        let last = match (self.piece(at), self.piece(at + 1)) {
            ("ε" | "ϵ" | "ɛ" | "λ" | "Λ", _) if self.text.contains(is_greek) => return None,
            ("ε" | "ϵ" | "ɛ" | "λ" | "Λ" | "∊" | "∈" | "eps" | "epsilon" | "EPSILON" | "\\e" | "\\l", _) => at,
            ("\"", "\"") | ("'", "'") if self.is_tight(at + 1) && self.pieces.contains(&"(") => at + 1,
            _ => return None,
        };
        let has_others = self.before(at) == "|" || self.piece(last + 1) == "|";
        // At the top of a class it would make an empty token, so there it is a letter, as in `lambda: λ | \\`.
        let opened = |piece| self.pieces[..at].iter().filter(|&&other| other == piece).count();
        let may_be_empty = opened("(") > opened(")") || self.lines.defines(self.name);
        let is_free = !self.lines.defines(self.piece(at));
        (has_others && may_be_empty && is_free && self.is_whole_alternative(at, last)).then_some(())?;
        self.habit(at, last, "the empty string is `\\L` here, so this is text to match", "\\L")
    }

    /// `.*`
    fn wildcard(&self, at: usize) -> Option<Habit> {
        let is_repeated = self.piece(at) == "." && self.piece(at + 1) == "*" && self.is_tight(at + 1);
        (is_repeated && self.follows_operand(at)).then_some(())?;
        self.habit(at, at, "`.` is not any character here, but a dot", "(\\ -~ | \\t)")
    }

    /// `letter ∪ digit`, `a·b∗`, what pasting leaves unseen, and `+` for a union
    fn operator(&self, at: usize) -> Option<Habit> {
        let joins = self.follows_operand(at) && !matches!(self.piece(at + 1), "" | ")" | "|");
        let spelling = match self.piece(at) {
            "∪" | "∣" | "¦" | "│" | "｜" if joins => "|",
            "\u{AD}" | "\u{200B}" | "\u{2060}" | "\u{FEFF}" => {
                return self.habit(
                    at,
                    at,
                    "an invisible character stands here, and must be matched",
                    self.apart(at, at, ""),
                );
            }
            "·" | "∘" | "⋅" if joins => " ",
            "∗" | "⋆" if self.is_tight(at) && self.follows_operand(at) => "*",
            "⁺" if self.is_tight(at) && self.follows_operand(at) => "+",
            "+" if joins
                && !self.is_tight(at)
                && self.piece(at.wrapping_sub(2)) == "("
                && self.piece(at + 2) == ")" =>
            {
                return self.habit(at, at, "`+` repeats what stands before it, and makes no union", "|");
            }
            _ => return None,
        };
        self.habit(at, at, &format!("`{}` is no operator here, but a character to match", self.piece(at)), spelling)
    }

    /// A `;` that ends every line, and the anchors of `^…$`
    fn end(&self, at: usize) -> Option<Habit> {
        let last = self.pieces.len() - 1;
        if at == 0 && last > 2 && [self.piece(0), self.piece(last)] == ["^", "$"] && self.is_tight(1) {
            return self.habit(
                0,
                last,
                "`^` and `$` are no anchors here, but characters to match",
                self.between(0, last),
            );
        }
        (at == last && self.piece(at) == ";" && self.follows_operand(at)).then_some(())?;
        let mut named = self.lines.definitions.iter().chain(&self.lines.classes);
        (named.clone().count() > 1 && named.all(|line| line.expression.trim_end().ends_with(';'))).then_some(())?;
        self.habit(at, at, "a line needs no `;` at its end, so this is a character to match", "")
    }
}
