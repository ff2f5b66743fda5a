//! Seeded random Lex files that use every part of the pattern language.

use fastrand::Rng;

const CONDITIONS: [&str; 3] = ["INITIAL", "INC", "EXC"];

#[rustfmt::skip]
const ATOMS: &[&str] = &[
    "a", "a", "b", "b", "c", "A", "B", "0", "-", "]", ".", r"\n", r"(\ )", r"\0", r"\141", r"\x62", r"\xff", r"\.",
    r#""ab""#, r#""a b""#, r#""\n""#, r#""*\"""#, r#""""#, "[ab]", "[^a]", r"[^b\n]", "[a-c]", "[A-b]", "[]a]", "[^]a]", "[a-]",
    "[-0]", r"[\0-\x20]", r"[\200-\377]", "[@-B]", r#"[ "]"#, "[[:alpha:]]", "[[:upper:]0]", "[[:^lower:]]", "[^[:space:]]",
    "[[:punct:][:digit:]]", "[a-z]{-}[b]", "[^a]{-}[[:upper:]]{+}[0]",
];

pub struct Writer {
    random: Rng,
    definitions: usize,
}

impl Writer {
    pub fn new(seed: u64) -> Self {
        Self { random: Rng::with_seed(seed), definitions: 0 }
    }

    fn pick<'a>(&mut self, choices: &[&'a str]) -> &'a str {
        choices[self.random.usize(..choices.len())]
    }

    fn one_in(&mut self, count: u8) -> bool {
        self.random.u8(..count) == 0
    }

    fn regex(&mut self, depth: usize) -> String {
        match if depth == 0 { 0 } else { self.random.u8(..14) } {
            0..3 => self.pick(ATOMS).to_owned(),
            3..7 => self.regex(depth - 1) + &self.regex(depth - 1),
            7 => format!("{}|{}", self.regex(depth - 1), self.regex(depth - 1)),
            8..11 => self.regex(depth - 1) + self.pick(&["*", "+", "+", "?", "{2}", "{1,}", "{1,3}", "{0,2}"]),
            11 if self.definitions > 0 => format!("{{d-{}}}", self.random.usize(..self.definitions)),
            12 => format!("(?x: {} /* note */ {} )", self.pick(ATOMS), self.pick(ATOMS)),
            _ => format!("({}{})", self.pick(&["", "", "?i:", "?-i:", "?s:", "?i-s:"]), self.regex(depth - 1)),
        }
    }

    /// Text of one length, which is never 0.
    fn fixed(&mut self) -> String {
        (0..self.random.u8(1..3)).map(|_| self.pick(&["a", "b", "[ab]", ".", r"\n", r#""ba""#])).collect()
    }

    fn pattern(&mut self) -> String {
        let anchor = if self.one_in(7) { "^" } else { "" };
        // Under flex a rule with a context loops for ever on an empty lexeme, so none can have one.
        let body = match self.random.u8(..10) {
            0 => format!("{}({})$", self.fixed(), self.regex(2)),
            1 => format!("{}({})/{}", self.fixed(), self.regex(2), self.fixed()),
            2 => format!("{}/{}", self.fixed(), self.regex(2)),
            3 => format!("[ab]+/[c0]+({})", self.regex(1)),
            4 => self.pick(&["a", "ab", "abc", r#""Ab""#, "ba", "[a-c]+", "[[:alnum:]]+"]).to_owned(),
            _ => self.regex(3),
        };
        format!("{anchor}{body}")
    }

    fn prefix(&mut self) -> &'static str {
        self.pick(&["", "", "", "", "<*>", "<INC>", "<EXC>", "<INITIAL>", "<INITIAL,EXC>"])
    }

    fn rule(&mut self, number: usize) -> String {
        // Rules that share a token make `convert` reorder them.
        let number = number % 4 + 1;
        let (prefix, pattern, condition) = (self.prefix(), self.pattern(), self.pick(&CONDITIONS));
        let action = match self.random.u8(..9) {
            // For `r$ |`, flex runs the hook that logs a match twice.
            0 if !pattern.ends_with('$') => format!("|\n{}\treturn {number};", self.pattern()),
            1 => format!("BEGIN({condition});"),
            2 => format!("{{ /* }} */\n  BEGIN {condition};\n  return {number}; }}"),
            3 => String::new(),
            _ => format!("return ({number});"),
        };
        format!("{prefix}{pattern}\t{action}\n")
    }

    pub fn spec(&mut self) -> String {
        let mut spec = String::from("%s INC PUSHED\n%x EXC\n%option stack\n");
        spec += if self.one_in(4) { "%option case-insensitive\n" } else { "" };
        for index in 0..self.random.usize(..3) {
            spec += &format!("d-{index}  {}\n", self.regex(2));
            self.definitions += 1;
        }
        spec += "%%\n";
        let count = self.random.usize(2..9);
        for number in 1..=count {
            let rule = self.rule(number);
            spec += &if self.one_in(8) { format!("<INC,EXC>{{\n  {rule}}}\n") } else { rule };
        }
        spec + "<INITIAL>\"(\" yy_push_state(PUSHED);\n<PUSHED>\")\" yy_pop_state();\n<INC,EXC>! BEGIN(0);\n"
    }

    /// A spec over `a`, `b` and `c` whose actions steer the scan. It reports errors with `yyerror`.
    pub fn spec_with_actions(&mut self) -> String {
        let mut spec = String::from("%x A B\n%{\nint saved;\n#define GIVE(t) do { return t; } while (0)\n%}\n%%\n");
        for number in 300..self.random.usize(304..310) {
            let (one, long) =
                (self.pick(&["a", "b", "[ab]", "[bc]", "."]), self.pick(&["ab", "[ab]c+", "c[a-c]", "bb+a?"]));
            let (any, give) = (if self.one_in(2) { one } else { long }, format!("GIVE({number});"));
            let end = self.pick(&["", &give, &give, "yyerror();"]);
            let (mode, other) = if self.one_in(2) { ("INITIAL", "A") } else { ("A", "INITIAL") };
            spec += &match self.random.u8(..11) {
                0 => format!("<{mode},B>{long} yyless(1); {end}\n"),
                1 => format!("<*>{long} yyless(yyleng - 1); {end}\n"),
                2 => format!("<{mode}>{any} yyless(0); BEGIN({other}); {end}\n"),
                3 => format!("<{mode},B>{any} yymore();\n"),
                4 => format!("<{mode},{other}>{any} saved = YY_START; BEGIN(B); {end}\n"),
                5 => format!("<{mode}>{any} saved = {other}; BEGIN(B); {end}\n"),
                6 => format!("<{mode},B>{any} BEGIN({other}); {end}\n"),
                7 => format!("<*>{any} return yytext[0];\n"),
                8 => format!("<*>{any} REJECT;\n"),
                _ => format!("<{mode},B>{any} {end}\n"),
            };
        }
        spec + "<B>[!c] BEGIN(saved);\n<INITIAL,A>! saved = YYSTATE; BEGIN(B);\n<INITIAL>0 BEGIN(A);\n<*>[ab] return 400;\n"
    }

    pub fn input_for_actions(&mut self) -> String {
        (0..200).map(|_| self.pick(&["a", "a", "b", "b", "c", "c", "!", "0"])).collect()
    }

    pub fn input(&mut self) -> Vec<u8> {
        let alphabet = b"aaaaabbbbcAB0 \n\n-].*\"@_!()\0\xff\r";
        (0..self.random.usize(..400)).map(|_| alphabet[self.random.usize(..alphabet.len())]).collect()
    }
}
