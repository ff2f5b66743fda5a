//! The rules of a programming language: words, blanks and operators, which fast paths are made for.

use std::collections::BTreeSet;

use lexgen_core::Rule;

use super::rules::Drafter;
use super::spellings;

#[rustfmt::skip]
mod shapes {
    /// Each is the name rules of one language, the more special first.
    pub const NAMES: &[&[&str]] = &[
        &["[a-zA-Z_][a-zA-Z0-9_]*"], &["[a-zA-Z_][a-zA-Z0-9_]*"], &["[a-zA-Z_][a-zA-Z0-9_]*"], &["[a-z]+"],
        &["(?i)[a-z][a-z0-9_]*"], &["[a-zA-Z_$][a-zA-Z0-9_$]*"], &["[a-zA-Z_][a-zA-Z0-9_-]*"], &["[A-Za-z0-9_-]+"],
        &["[a-zA-Z_][a-zA-Z0-9_']*"], &["[a-z]+(-[a-z]+)*"], &["[a-zA-Z_][a-zA-Z0-9_]*[?!]?"], &["[a-zA-Z_@-`{-\\x7F]+"],
        &["[A-Z][a-zA-Z0-9_]*", "[a-z_][a-zA-Z0-9_]*"], &["[A-Z][A-Z0-9_]*", "[a-zA-Z_][a-zA-Z0-9_]*"],
        &["[A-Z]+", "[a-z]+"], &[r"\$[a-z_]+", "[a-zA-Z_][a-zA-Z0-9_]*"], &["[a-zA-Z_][a-zA-Z0-9_]{0,8}"],
        &["[a-z]{1,3}", "[a-zA-Z0-9_]+"], &[r#"[^ \t\r\n(){}\[\]<>=,;"]+"#], &[r"[^\x00-/:-@\[-^{-~]+"],
    ];
    pub const UNICODE_NAMES: &[&[&str]] = &[
        &[r"[\p{XID_Start}_]\p{XID_Continue}*"], &[r"[a-zA-Z_\u{80}-\u{10FFFF}][a-zA-Z0-9_\u{80}-\u{10FFFF}]*"],
        &["[a-zA-Zα-ωé_][a-zA-Z0-9α-ωé_]*"], &[r#"[^\s(){}=,;"]+"#],
    ];
    pub const INTEGERS: &[&str] = &["[0-9]+", "[0-9]+", "[0-9][0-9_]*", "[+-]?[0-9]+", "0|[1-9][0-9]*", "[0-9]{1,4}", "[0-9][a-z0-9]*"];
    /// Each overlaps names or integers.
    pub const WORDS: &[&str] = &[
        "0[xX][0-9a-fA-F]+", "0b[01]+", r"[0-9]+\.[0-9]+", r"[0-9]+\.[0-9]*([eE][-+]?[0-9]+)?", "[0-9]+[eE][0-9]+", r"\.[0-9]+",
        "[0-9]{4}-[0-9]{2}-[0-9]{2}", "[0-9]{2}:[0-9]{2}", "true|false", "(?i)nan|inf", "[iu](8|16|32)", "[0-9]+[uUlL]",
        "[0-9a-f]{4}", "r[0-9]{1,2}", "[a-z]+:", "_+", "'[a-z]+", "@[a-zA-Z]+", "#[0-9a-f]{3}", "[a-z]+_t",
    ];
    pub const STRINGS: &[&str] = &[
        r#""([^"\\]|\\.)*""#, r#""([^"\\\n]|\\.)*""#, r#""[^"\n]*""#, r#""[^"\n]*"?"#, "'([^'\n]|'')*'", r"'([^'\\]|\\.)'",
        r#"[br]?"[^"\n]*""#, "`[ -_a-~]*`",
    ];
    pub const COMMENTS: &[&str] = &["//[^\n]*", "#[^\r\n]*", "--.*", "//.*\n", r"/\*([^*]|\*+[^*/])*\*+/", "(?i)rem .*"];
    pub const LAZY: &[&str] = &[r"/\*(?s:.)*?\*/", "<!--(?s:.*?)-->", "\"\"\"(?s:.*?)\"\"\""];
    pub const OPERATOR_RUNS: &[&str] = &["[-+*/<>=]+", "=+", "[<>]=?", "-+>", r"\.{2,3}", "[(){}]"];
    pub const ASSERTING: &[&str] = &[r"(?m:^)#[a-z]+", r"[0-9]+(?-u:\b)", r"(?-u:\b)k[a-z]", "[a-z]+(?m:$)", r";\z", r"(?m:^) +"];
    pub const CAPTURING: &[&str] = &[r"(?<g0>[0-9]+)\.(?<g1>[0-9]+)?", "(?<g0>[a-z]+)(?<g1>[0-9]+)"];
    /// Each is the blanks of one language.
    pub const BLANKS: &[&[&str]] = &[
        &[r"[ \t\r\n]+"], &[r"[ \t\r\n]+"], &[r"\s+"], &[" +"], &[r"[ \t\r\n]"], &[r"[\x00- ]+"], &[r"[ \t\n,]+"],
        &[r"[ \t]+", r"(\n|\r\n)+"], &[r"[ \t]+", r"\r?\n"], &[r"[ \t]+(\r?\n)?|\r?\n"], &[" ", r"\t", r"\n"],
        &[" +", r"\t+", r"\n[ \t]*"], &[r"([ \t]|\\\n)+", r"\n"], &[" {1,4}", r"[\t\n]"],
    ];
}

/// Other features add rules for these.
const RESERVED: [&str; 9] = ["(", ")", "@", "%", "!", "~", "ask", "cab", "k"];

impl Drafter<'_> {
    pub(super) fn realistic_rules(&mut self) -> Vec<Rule> {
        let mut rules = self.words();
        rules.extend(self.strings_and_comments());
        rules.extend(self.oddities());
        if !self.features.indentation {
            rules.extend(self.blanks());
        }
        for rule in self.literals() {
            rules.insert(self.rng.below(rules.len() + 1), rule);
        }
        // An option on every rule would leave nothing for a fast path.
        for _ in 0..self.rng.below(4) {
            let rule = self.rng.below(rules.len());
            if !rules[rule].skip {
                rules[rule] = self.with_options(rules[rule].clone());
            }
        }
        rules
    }

    fn several(&mut self, counts: &[usize], shapes: &[&str]) -> Vec<Rule> {
        (0..self.rng.pick(counts)).map(|_| self.shape(shapes)).collect()
    }

    fn words(&mut self) -> Vec<Rule> {
        let mut rules = self.several(&[0, 1, 1, 2, 4], shapes::WORDS);
        rules.extend(self.several(&[0, 1, 1, 1], shapes::INTEGERS));
        let unicode = self.features.unicode && !self.features.bytes && self.rng.one_in(3);
        let names = self.rng.pick(if unicode { shapes::UNICODE_NAMES } else { shapes::NAMES });
        rules.extend(names.iter().map(|name| self.shape(&[name])));
        rules
    }

    fn strings_and_comments(&mut self) -> Vec<Rule> {
        let mut comments = self.several(&[0, 1, 1, 2], shapes::COMMENTS);
        comments.extend(self.features.lazy.then(|| self.shape(shapes::LAZY)));
        comments.iter_mut().for_each(|rule| rule.skip = self.rng.one_in(2));
        [comments, self.several(&[0, 1, 1, 2], shapes::STRINGS)].concat()
    }

    fn oddities(&mut self) -> Vec<Rule> {
        let mut rules = self.several(&[0, 0, 0, 1], shapes::OPERATOR_RUNS);
        rules.extend(self.features.assertions.then(|| self.shape(shapes::ASSERTING)));
        if self.features.captures {
            let mut rule = self.shape(shapes::CAPTURING);
            (rule.captures, rule.priority) = (vec!["g0".into(), "g1".into()], Some(1));
            rules.push(rule);
        }
        rules.extend(self.rng.one_in(8).then(|| self.shapeless()));
        rules
    }

    fn blanks(&mut self) -> Vec<Rule> {
        let (shapes, skipped) = (self.rng.pick(shapes::BLANKS), self.rng.pick(&[0, 0, 1, usize::MAX, usize::MAX]));
        let mut rules: Vec<_> = shapes.iter().map(|shape| self.shape(&[shape])).collect();
        rules.iter_mut().take(skipped).for_each(|rule| rule.skip = true);
        rules
    }

    fn literals(&mut self) -> Vec<Rule> {
        let count = if self.features.keywords { self.rng.pick(&[3, 6, 10, 16, 24, 60]) } else { 0 };
        let keywords = spellings::keywords(self.rng, count);
        let count = self.rng.pick(&[4, 8, 12, 20, 30]);
        let operators = spellings::operators(self.rng, count);
        let (folding, skipping) = (self.rng.below(3), self.rng.one_in(2));

        let texts = [keywords.as_slice(), &operators].concat();
        let mut seen = BTreeSet::new();
        let mut rules = Vec::new();
        for (index, text) in texts.iter().enumerate().filter(|&(_, text)| seen.insert(text)) {
            let mut rule = self.literal(text);
            rule.ignore_case = index < keywords.len() && (folding == 2 || (folding == 1 && self.rng.one_in(2)));
            // The derive's skips are regexes, which would lose a tie with another literal.
            let has_rival = RESERVED.contains(&text.as_str())
                || texts.iter().any(|other| other != text && other.eq_ignore_ascii_case(text));
            rule.skip = skipping && !has_rival && self.rng.one_in(5);
            rules.push(rule);
        }
        rules
    }
}
