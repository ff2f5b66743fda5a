//! Random rules: some of the shapes that real lexers have, and some of no shape at all.

use lexgen_core::{Dialect, Pattern, Regex, Rule, Spec, Subpattern};

use super::Features;
use super::patterns::Writer;
use crate::Rng;

#[rustfmt::skip]
mod shapes {
    pub const NAMES: &[&str] = &["[a-z]+", "[a-zA-Z]+", "[a-zA-Z_][a-zA-Z0-9_]*", "(?i)[a-z_]+[0-9]*", "[a-zA-Z_]{1,20}"];
    pub const UNICODE_NAMES: &[&str] = &[r"[\p{XID_Start}_]\p{XID_Continue}*", r"\w+", r"[a-zA-Z_\u{80}-\u{10FFFF}]+"];
    pub const SPACES: &[&str] = &[" ", " +", r"[ \t\r\n]+", r"[ \n]", r"\s+", "//[^\n]*"];
    pub const TOKENS: &[&str] = &[
        r#""([^"\\]|\\.)*""#, r#""[^"]*""#, "[0-9]+", r"-?[0-9]+(\.[0-9]+)?([eE][-+]?[0-9]+)?", r"/\*([^*]|\*+[^*/])*\*+/",
        "#.*", "-+>", "a+b", "(ab)+c", "'[^']'", "(aa)*b", "[ab]*c[ab]{2}", "[^ ]+:", "(?s).",
    ];
    pub const LAZY: &[&str] = &[r"/\*(?s:.)*?\*/", "<.+?>", "\"\"\"(?s:.*?)\"\"\""];
    pub const PUNCTUATION: &[&str] = &[
        "/", "*", "-", "--", "->", "=", "==", "<", "<<=", ".", "...", ",", ":", "\"", "{", "}", "a", "ab", "a b", "\\", "\0",
    ];
    pub const DELIMITERS: &[(&str, &str)] = &[("/*", "*/"), ("{", "}"), ("«", "»"), ("aab", "a"), ("<", "<-"), ("ab", "ba")];
    pub const HEADS: &[&str] = &["[a-z]+", "(?m:^)[a-z]+", "^[a-z]+", "[0-9]+", "[ab]*", "a.*?b", "<.+?>", "a|ab"];
    pub const CONTEXTS: &[&str] = &[r"\(", ":", " *=", r"\.\.", "b*c", r"\(.*?\)", "[a-z]*?[0-9]", "(?m:$)", r"\r?\n", "[ab]+"];
    pub const WORD_SETS: &[&str] = &["[a-c]+", ".*[0-9b]", "..?", "a.*", "(..)+"];
}

/// An opener, its closer, and a token whose text comes near that closer before it ends.
pub(crate) const DELIMITED: &[(&str, &str, &str)] = &[
    (r"\[(?<level>=*)\[", "]${level}]", "[==[ ]=] ]===]==]"),
    ("r(?<hashes>#*)\"", "\"${hashes}", "r##\"a\"#\n\"\"##"),
    (r"\$(?<tag>[a-c]*)\$", "$$${tag}$$", "$aab$ $aa$aa b$aab$"),
    ("<<(?<end>[a-c]+)\n", "\n${end}", "<<aba\n aba\nab\n\naba"),
    ("`(?:(?<one>a)|(?<two>b+))`", "${two}'${one}", "`bb` b'a\r\n'bbb'"),
    ("<!", "-->", "<! -> é --->"),
];

/// The variant whose callback calls `next`. Were it a common one, the calls would nest as deep as the input is long.
pub(super) const QUOTE: &str = "Quote";

pub(super) struct Drafter<'a> {
    pub rng: &'a mut Rng,
    pub features: Features,
    pub spec: Spec,
}

pub(super) fn draft(rng: &mut Rng, features: Features) -> Spec {
    let mut drafter = Drafter { rng, features, spec: Spec::new([]) };
    drafter.options();
    drafter.rules();
    if features.end_rules {
        drafter.end_rules();
    }
    if features.indentation {
        drafter.indentation();
    }
    if features.more {
        drafter.more();
    }
    if features.modes {
        drafter.modes();
    }
    if features.previous {
        drafter.previous();
    }
    let mut spec = drafter.spec;
    spec.rules.sort_by_key(|rule| (!rule.skip, rule.skip && rule.pattern.literal().is_none()));
    spec
}

impl Drafter<'_> {
    fn options(&mut self) {
        (self.spec.utf8, self.spec.recovery) = (!self.features.bytes, self.features.recovery);
        self.spec.allow_unreachable = self.rng.one_in(6);
        self.spec.dialect = if self.features.lex { Dialect::Lex } else { Dialect::Lexgen };
        for index in 0..self.rng.below(3) {
            let regex = self.writer().regex(1);
            self.spec.subpatterns.push(Subpattern::new(format!("s{index}"), regex));
        }
    }

    fn writer(&mut self) -> Writer<'_> {
        let features = self.features;
        let unicode = !features.bytes || self.rng.one_in(4);
        Writer { rng: self.rng, features, unicode, subpatterns: self.spec.subpatterns.len(), groups: None }
    }

    pub(super) fn shape(&mut self, shapes: &[&str]) -> Rule {
        Rule::new("", Pattern::Regex(self.regex(shapes)))
    }

    fn regex(&mut self, shapes: &[&str]) -> Regex {
        let text = self.rng.pick(shapes);
        if self.features.bytes { Regex::bytes(text.as_bytes()) } else { Regex::new(text) }
    }

    pub(super) fn literal(&mut self, text: &str) -> Rule {
        match self.features.bytes && !self.rng.one_in(3) {
            true => Rule::new("", Pattern::Bytes(text.into())),
            false => Rule::literal("", text),
        }
    }

    fn mixed_rules(&mut self) -> Vec<Rule> {
        let mut rules = Vec::new();
        if self.features.keywords {
            self.keywords(&mut rules);
        }
        for _ in 0..self.rng.within(2..=7) {
            let rule = match self.rng.below(8) {
                0 | 1 => self.shape(shapes::TOKENS),
                2 | 3 => {
                    let text = self.rng.pick(shapes::PUNCTUATION);
                    self.literal(text)
                }
                4 if self.features.lazy => self.shape(shapes::LAZY),
                _ => self.shapeless(),
            };
            let rule = self.with_options(rule);
            rules.insert(self.rng.below(rules.len() + 1), rule);
        }
        if !self.features.indentation && !self.rng.one_in(4) {
            rules.push(self.shape(shapes::SPACES).skip());
        }
        rules
    }

    fn rules(&mut self) {
        let mut rules = if self.features.realistic { self.realistic_rules() } else { self.mixed_rules() };
        if self.features.sure_options {
            rules.extend(self.sure_options());
        }
        for _ in 0..if self.features.nested { self.rng.within(1..=2) } else { 0 } {
            let (open, close) = self.rng.pick(shapes::DELIMITERS);
            let rule = Rule::new("", Pattern::Nested { open: open.into(), close: close.into() });
            rules.push(if self.rng.one_in(2) { rule.skip() } else { rule });
        }
        for _ in 0..if self.features.delimited { self.rng.within(1..=2) } else { 0 } {
            let (opener, closer, _) = self.rng.pick(DELIMITED);
            let mut rule = self.shape(&[opener]);
            if self.rng.one_in(4) {
                rule = self.with_options(rule);
            }
            (rule.closer, rule.skip) = (Some(closer.into()), self.rng.one_in(3));
            rules.insert(self.rng.below(rules.len() + 1), rule);
        }
        let mut shared = None;
        for (index, rule) in rules.iter_mut().enumerate().filter(|(_, rule)| !rule.skip) {
            let earlier = shared.take().filter(|_| rule.captures.is_empty() && self.rng.one_in(8));
            rule.name = earlier.unwrap_or_else(|| format!("R{index}"));
            shared = rule.captures.is_empty().then(|| rule.name.clone());
        }
        rules.extend(self.features.quote.then(|| Rule::literal(QUOTE, "~")));
        self.spec.rules = rules;
    }

    /// A rule for each option that is wanted. With a random pattern, such a rule often never wins and is dropped.
    fn sure_options(&mut self) -> Vec<Rule> {
        type Slot = fn(&mut Rule) -> &mut Option<Regex>;
        let Features { contexts, trailing, conditions, .. } = self.features;
        let options: [(bool, Slot, &[&str]); 5] = [
            (contexts, |rule| &mut rule.followed_by, shapes::CONTEXTS),
            (contexts, |rule| &mut rule.not_followed_by, shapes::CONTEXTS),
            (trailing, |rule| &mut rule.trailing, shapes::CONTEXTS),
            (conditions, |rule| &mut rule.except, shapes::WORD_SETS),
            (conditions, |rule| &mut rule.and, shapes::WORD_SETS),
        ];
        let mut rules = Vec::new();
        if !self.spec.subpatterns.is_empty() {
            rules.push(self.shape(&["&(?&s0)", "(?i)k(?&s0)", "(?s)/(?&s0)"]));
        }
        for (_, slot, shapes) in options.into_iter().filter(|option| option.0) {
            let is_keyword = shapes == shapes::CONTEXTS && self.rng.one_in(3);
            let word = self.rng.pick(&["ask", "cab", "k"]);
            let mut rule = if is_keyword { self.literal(word) } else { self.shape(shapes::HEADS) };
            (*slot(&mut rule), rule.priority) = (Some(self.regex(shapes)), Some(self.rng.pick(&[1, 2])));
            rules.push(rule);
        }
        rules
    }

    pub(super) fn shapeless(&mut self) -> Rule {
        let features = self.features;
        let mut writer = self.writer();
        writer.groups = features.captures.then(Vec::new);
        let mut rule = Rule::new("", Pattern::Regex(writer.regex(2)));
        rule.captures = writer.groups.unwrap_or_default();
        rule
    }

    fn keywords(&mut self, rules: &mut Vec<Rule>) {
        let unicode = self.features.unicode && !self.features.bytes && self.rng.one_in(2);
        let host = self.shape(if unicode { shapes::UNICODE_NAMES } else { shapes::NAMES });
        rules.push(if self.rng.one_in(5) { self.with_options(host) } else { host });
        let (count, folding) = (self.rng.pick(&[1, 2, 3, 5, 8, 12, 12, 40]), self.rng.below(3));
        let longest = self.rng.pick(&[4, 8, 9, 16, 17, 35]);
        for _ in 0..count {
            let length = if self.rng.one_in(4) { longest } else { self.rng.within(1..=longest.min(6)) };
            let letters = if self.rng.one_in(8) { "abKS_1éſ\u{212A}" } else { "abcksz" };
            let letters: Vec<_> = letters.chars().collect();
            let word: String = (0..length).map(|_| self.rng.pick(&letters)).collect();
            let mut rule = self.literal(&word);
            rule.ignore_case = folding == 2 || (folding == 1 && self.rng.one_in(2));
            let rule = if self.rng.one_in(8) { self.with_options(rule) } else { rule };
            rules.insert(self.rng.below(rules.len() + 1), rule);
        }
    }

    pub(super) fn with_options(&mut self, mut rule: Rule) -> Rule {
        let Features { contexts, trailing, conditions, .. } = self.features;
        let mut sometimes = |wanted: bool| (wanted && self.rng.one_in(4)).then(|| self.writer().regex(1));
        rule.trailing = sometimes(trailing);
        // The macros refuse any of these beside a trailing context.
        let (contexts, conditions) = (contexts && rule.trailing.is_none(), conditions && rule.trailing.is_none());
        (rule.followed_by, rule.not_followed_by) = (sometimes(contexts), sometimes(contexts));
        (rule.except, rule.and) = (sometimes(conditions), sometimes(conditions));
        // Two random patterns seldom have a string in common.
        rule.and.iter_mut().for_each(|regex| regex.text = format!("(?s:.)*{}(?s:.)*|..", regex.text));
        rule.priority = self.rng.one_in(5).then(|| self.rng.pick(&[-1, 0, 1, 2]));
        rule.ignore_case |= self.rng.one_in(10);
        rule.skip = rule.captures.is_empty() && rule.pattern.literal().is_none() && self.rng.one_in(10);
        rule
    }
}
