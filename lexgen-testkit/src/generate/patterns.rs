//! Random patterns, over so few characters that rules often overlap.

use lexgen_core::Regex;

use super::Features;
use crate::Rng;

#[rustfmt::skip]
mod atoms {
    pub const ASCII: &[&str] = &[
        "a", "a", "b", "b", "c", "k", "s", "K", "0", "1", "_", "-", "/", r"\*", "\"", " ", r"\n", r"\r", "ab", "[ab]",
        "[a-c]", "[a-z]", "[0-9]", "[a-zA-Z_]", "[a-z0-9]", r"[ \t]", r"[\x00-\x1F]", "[[:punct:]]", "(?i:k)", "(?i:ab)",
    ];
    /// Each matches all or none of the symbols above ASCII.
    pub const WIDE: &[&str] = &[".", "(?s:.)", "[^a]", "[^\"]", r"[^\n*]", r#"[^"\\\x00-\x1F]"#, "[^a-z]"];
    pub const UNICODE: &[&str] = &[
        "é", "λ", "中", "😀", "ſ", r"\u{212A}", r"\u{FEFF}", "[α-ω]", "[aé中😀]", r"[\u{80}-\u{7FF}]", "[^é]", "(?i:é)",
        r"[\u{D7FF}-\u{E000}]", r"[\u{FFFF}-\u{10FFFF}]", r"\s", r"\S", r"\p{Greek}",
    ];
    /// In a grammar over bytes, each of these takes hundreds of states.
    pub const LARGE: &[&str] = &[r"\w", r"\d", r"\W", r"\p{Lu}", r"\p{XID_Start}", r"[\p{L}--[a-c]]"];
    pub const BYTES: &[&str] = &[r"\xFF", r"\x80", r"\x00", r"\xC3", r"[\x80-\xBF]", r"[\x7F-\x81]", r"\w", r"\S"];
    pub const ASSERTIONS: &[&str] = &[
        "^", "$", r"\A", r"\z", "(?m:^)", "(?m:^)", "(?m:$)", "(?m:$)", "(?mR:^)", "(?mR:$)", r"(?-u:\b)", r"(?-u:\B)",
    ];
    pub const BOUNDARIES: &[&str] = &[r"\b", r"\b", r"\B", r"\b{start}", r"\b{end}", r"\b{start-half}", r"\b{end-half}"];
}

/// Writes one pattern.
pub(super) struct Writer<'a> {
    pub rng: &'a mut Rng,
    pub features: Features,
    /// Whether the pattern starts with Unicode on.
    pub unicode: bool,
    /// How many subpatterns it may use.
    pub subpatterns: usize,
    /// The named groups so far, if it may have any.
    pub groups: Option<Vec<String>>,
}

impl Writer<'_> {
    pub fn regex(&mut self, depth: usize) -> Regex {
        let text = self.sequence(depth);
        if self.unicode { Regex::new(text) } else { Regex::bytes(text.as_bytes()) }
    }

    fn sequence(&mut self, depth: usize) -> String {
        (0..self.rng.within(1..=depth + 1)).map(|_| self.item(depth)).collect()
    }

    fn item(&mut self, depth: usize) -> String {
        if self.features.assertions && self.rng.one_in(7) {
            let knows_words = !self.features.bytes || !self.unicode;
            let choices = if knows_words && self.rng.one_in(2) { atoms::BOUNDARIES } else { atoms::ASSERTIONS };
            return self.rng.pick(choices).to_owned();
        }
        let body = if depth > 0 && self.rng.one_in(3) { self.group(depth - 1) } else { self.atom() };
        if self.rng.one_in(2) {
            return body;
        }
        let repeat = self.rng.pick(&["+", "+", "+", "*", "*", "*", "?", "?", "{2}", "{1,3}", "{0,2}", "{2,}"]);
        let lazy = self.features.lazy && repeat != "{2}" && self.rng.one_in(3);
        format!("{body}{repeat}{}", if lazy { "?" } else { "" })
    }

    fn group(&mut self, depth: usize) -> String {
        let opener = match &mut self.groups {
            Some(groups) if groups.len() < 3 => {
                groups.push(format!("g{}", groups.len()));
                format!("(?<g{}>", groups.len() - 1)
            }
            _ => self.rng.pick(&["(", "(?:"]).to_owned(),
        };
        // The regex crate pulls a common prefix out of alternatives, which can change its preferences.
        // A group around each keeps them as written.
        let alternative = |this: &mut Self| if this.rng.one_in(12) { String::new() } else { this.sequence(depth) };
        let alternatives: Vec<_> = (0..self.rng.within(1..=3)).map(|_| alternative(self)).collect();
        match self.features.lazy || self.groups.is_some() {
            true => format!("{opener}({}))", alternatives.join(")|(")),
            false => format!("{opener}{})", alternatives.join("|")),
        }
    }

    fn atom(&mut self) -> String {
        let choices = match self.rng.below(12) {
            0 if self.subpatterns > 0 => return format!("(?&s{})", self.rng.below(self.subpatterns)),
            1 | 2 => atoms::WIDE,
            3 | 4 if !self.unicode => atoms::BYTES,
            3 | 4 if self.features.unicode => atoms::UNICODE,
            5 if self.features.unicode && !self.features.bytes => atoms::LARGE,
            _ => atoms::ASCII,
        };
        self.rng.pick(choices).to_owned()
    }
}
