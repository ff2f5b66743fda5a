//! A random token enum in logos's syntax.

use crate::pattern::Patterns;

/// `LIBRARY` stands for the crate of the derive.
const CALLBACKS: [&str; 5] = [
    "LIBRARY::skip",
    "|lex| lex.slice().len() % 2 == 0",
    "|lex| if lex.span().start % 2 == 0 { LIBRARY::Filter::Emit(()) } else { LIBRARY::Filter::Skip }",
    "|lex| if lex.remainder().is_empty() { Err(()) } else { Ok(()) }",
    "|lex| lex.bump(lex.remainder().len() * usize::from(lex.span().len() > 3))",
];

const ASSERTIONS: [&str; 4] = ["$", "(?m:$)", "(?-u:\\b)", "(?-u:\\B)"];

pub struct Grammar {
    options: Vec<String>,
    /// The attribute of each variant.
    rules: Vec<String>,
    pub utf8: bool,
    pub looks_ahead: bool,
    /// Texts that its rules are likely to match.
    pub samples: Vec<String>,
}

impl Grammar {
    pub fn draw(seed: u64) -> Self {
        let mut rng = fastrand::Rng::with_seed(seed.wrapping_mul(0x9E37_79B9_7F4A_7C15));
        let (utf8, looks_ahead) = (rng.u32(..4) > 0, rng.u32(..6) == 0);
        let mut patterns = Patterns { rng, utf8, subpattern: None };
        let options = vec![format!("utf8 = {utf8}")];
        let mut this = Self { options, rules: Vec::new(), utf8, looks_ahead, samples: Vec::new() };
        if patterns.one_in(4) {
            let part = patterns.sequence(0);
            this.options.push(format!("subpattern part = {:?}", part.regex));
            patterns.subpattern = Some(part);
        }
        if patterns.one_in(2) {
            let regex = if patterns.one_in(3) { this.regex(&mut patterns) } else { "[ \\n]+".to_owned() };
            this.options.push(format!("skip({regex:?}, allow_greedy = true)"));
        }
        // Words that this matches too are keywords, which we find by hash.
        if patterns.one_in(3) {
            this.rules.push(format!("regex({:?})", patterns.pick(&["[a-z]+", "[a-zA-Zé][a-zA-Z0-9é]*"])));
        }
        for _ in 0..patterns.rng.usize(2..=6) {
            let rule = this.rule(&mut patterns);
            this.rules.push(rule);
        }
        this
    }

    fn regex(&mut self, patterns: &mut Patterns) -> String {
        let pattern = patterns.sequence(2);
        self.samples.push(pattern.sample);
        pattern.regex + if self.looks_ahead && patterns.one_in(2) { patterns.pick(&ASSERTIONS) } else { "" }
    }

    fn rule(&mut self, patterns: &mut Patterns) -> String {
        let is_literal = patterns.one_in(2);
        let text = if is_literal { patterns.word() } else { self.regex(patterns) };
        self.samples.extend(is_literal.then(|| text.clone()));
        let mut arguments = vec![match !self.utf8 && patterns.one_in(3) && (is_literal || text.is_ascii()) {
            true => format!("b\"{}\"", text.as_bytes().escape_ascii()),
            false => format!("{text:?}"),
        }];
        arguments.extend(patterns.one_in(6).then(|| patterns.pick(&CALLBACKS).to_owned()));
        arguments.extend(patterns.one_in(5).then(|| format!("priority = {}", patterns.rng.u32(..9))));
        arguments.extend((!is_literal).then(|| "allow_greedy = true".to_owned()));
        arguments.extend(patterns.one_in(7).then(|| "ignore(case)".to_owned()));
        format!("{}({})", if is_literal { "token" } else { "regex" }, arguments.join(", "))
    }

    /// The enum with its attributes, for the derive of the crate `library`.
    pub fn source(&self, library: &str) -> String {
        let options: String = self.options.iter().map(|option| format!("#[logos({option})]\n")).collect();
        let variants: String =
            (0..).zip(&self.rules).map(|(index, rule)| format!("    #[{rule}] V{index},\n")).collect();
        format!("#[logos(crate = ::LIBRARY)]\n{options}enum Token {{\n{variants}}}").replace("LIBRARY", library)
    }

    /// The bare enum, which gets both implementations.
    pub fn declaration(&self) -> String {
        let variants: String = (0..self.rules.len()).map(|index| format!("V{index}, ")).collect();
        format!("pub enum Token {{ {variants} }}")
    }
}
