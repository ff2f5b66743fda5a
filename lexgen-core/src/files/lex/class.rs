//! Lex's character classes and escapes. Both are over bytes.

use super::{Parsed, fail};
use crate::files::push_member;

pub(super) type Set = [bool; 256];

/// A place in a pattern.
pub(super) struct Cursor<'t> {
    /// The file, up to the end of what may be read.
    pub bytes: &'t [u8],
    pub at: usize,
}

impl Cursor<'_> {
    pub fn rest(&self) -> &[u8] {
        &self.bytes[self.at..]
    }

    pub fn eat(&mut self, prefix: &str) -> bool {
        let found = self.rest().starts_with(prefix.as_bytes());
        self.at += if found { prefix.len() } else { 0 };
        found
    }

    /// Takes up to `most` digits, and gives their value if there are any.
    pub fn number(&mut self, radix: u32, most: usize) -> Option<u32> {
        let (start, mut value) = (self.at, None);
        while let Some(digit) = self.rest().first().and_then(|&byte| char::from(byte).to_digit(radix))
            && self.at - start < most
        {
            value = Some(value.unwrap_or(0u32).saturating_mul(radix).saturating_add(digit));
            self.at += 1;
        }
        value
    }

    /// Takes one byte, plain or escaped, unless the line ends.
    pub fn byte(&mut self) -> Option<u8> {
        let escaped = self.eat("\\");
        if escaped && let Some(code) = self.number(8, 3) {
            return Some(code as u8);
        }
        let byte = *self.rest().first().filter(|&&byte| byte != b'\n')?;
        self.at += 1;
        Some(match b"abtnvfr".iter().position(|&letter| letter == byte) {
            Some(index) if escaped => 7 + index as u8,
            _ if escaped && byte == b'x' => self.number(16, 2).map_or(byte, |code| code as u8),
            _ => byte,
        })
    }

    /// Takes a class, and those that `{-}` and `{+}` join to it.
    pub fn classes(&mut self, ignore_case: bool) -> Parsed<Set> {
        let mut set = self.class(ignore_case)?;
        while let [b'{', sign @ (b'-' | b'+'), b'}', ..] = *self.rest() {
            self.at += 3;
            if !self.rest().starts_with(b"[") {
                return fail(self.at - 3..self.at, "a class in brackets must follow this");
            }
            let other = self.class(ignore_case)?;
            (0..256).filter(|&byte| other[byte]).for_each(|byte| set[byte] = sign == b'+');
        }
        Ok(set)
    }

    fn class(&mut self, ignore_case: bool) -> Parsed<Set> {
        let open = self.at..self.at + 1;
        self.at += 1;
        let (negated, first, mut set) = (self.eat("^"), self.at, [false; 256]);
        while self.at == first || !self.eat("]") {
            if self.posix_class(ignore_case, &mut set)? {
                continue;
            }
            let (start, low) = (self.at, self.byte());
            let high = if !self.rest().starts_with(b"-]") && self.eat("-") { self.byte() } else { low };
            let (Some(low), Some(high)) = (low, high) else {
                return fail(open, "this `[` has no `]`");
            };
            if low > high {
                return fail(start..self.at, "this range runs backward");
            }
            (low..=high).for_each(|byte| set[usize::from(byte)] = true);
            // As in flex, a range has another case only if both of its ends do.
            if ignore_case && low.is_ascii_alphabetic() && high.is_ascii_alphabetic() {
                (low ^ 0x20..=high ^ 0x20).for_each(|byte| set[usize::from(byte)] = true);
            }
        }
        Ok(set.map(|member| member != negated))
    }

    /// Adds a `[:name:]` or `[:^name:]` to `set`, if one stands here.
    fn posix_class(&mut self, ignore_case: bool, set: &mut Set) -> Parsed<bool> {
        let Some(rest) = self.rest().strip_prefix(b"[:") else { return Ok(false) };
        let negated = rest.starts_with(b"^");
        let rest = &rest[usize::from(negated)..];
        let (name, after) = rest.split_at(rest.iter().take_while(|byte| byte.is_ascii_alphabetic()).count());
        if name.is_empty() || !after.starts_with(b":]") {
            return Ok(false);
        }
        let end = self.bytes.len() - after.len() + 2;
        let test: fn(&u8) -> bool = match &name.to_ascii_lowercase()[..] {
            // flex takes `[:^lower:]` to be empty where case is ignored.
            b"lower" | b"upper" if ignore_case && negated => |_| true,
            b"lower" | b"upper" if ignore_case => u8::is_ascii_alphabetic,
            b"alnum" => u8::is_ascii_alphanumeric,
            b"alpha" => u8::is_ascii_alphabetic,
            b"blank" => |byte| b" \t".contains(byte),
            b"cntrl" => u8::is_ascii_control,
            b"digit" => u8::is_ascii_digit,
            b"graph" => u8::is_ascii_graphic,
            b"lower" => u8::is_ascii_lowercase,
            b"print" => |byte| matches!(byte, b' '..=b'~'),
            b"punct" => u8::is_ascii_punctuation,
            b"space" => |byte| matches!(byte, b' ' | 9..=13),
            b"upper" => u8::is_ascii_uppercase,
            b"xdigit" => u8::is_ascii_hexdigit,
            _ => return fail(self.at..end, "unknown POSIX class"),
        };
        (0..=255).for_each(|byte| set[usize::from(byte)] |= test(&byte) != negated);
        self.at = end;
        Ok(true)
    }
}

/// Appends `byte` to a regex that has Unicode off; `push` does so for ASCII.
pub(super) fn push_byte(regex: &mut String, byte: u8, push: fn(&mut String, char)) {
    if byte.is_ascii() { push(regex, byte.into()) } else { regex.push_str(&format!("\\x{byte:02X}")) }
}

/// A regex for exactly `set`, to stand where case is or is not ignored.
pub(super) fn spell(set: &Set, ignore_case: bool) -> String {
    let members = set.iter().filter(|&&member| member).count();
    let negated = members == 0 || (members > 128 && members < 256);
    let mut regex = String::from(if negated { "[^" } else { "[" });
    let mut low = 0;
    for run in set.chunk_by(bool::eq) {
        if run[0] != negated {
            push_byte(&mut regex, low as u8, push_member);
            regex.extend((run.len() > 2).then_some('-'));
            if run.len() > 1 {
                push_byte(&mut regex, (low + run.len() - 1) as u8, push_member);
            }
        }
        low += run.len();
    }
    let has_both_cases = set[usize::from(b'A')..][..26] == set[usize::from(b'a')..][..26];
    if ignore_case && !has_both_cases { format!("(?-i:{regex}])") } else { regex + "]" }
}
