//! Seeded random specs that use every part of the pattern language.

use fastrand::Rng;

use crate::common::Sandbox;
use crate::oracle::{Flex, assert_same, ours};

const CONDITIONS: [&str; 3] = ["INITIAL", "INC", "EXC"];

#[rustfmt::skip]
const ATOMS: &[&str] = &[
    "a", "a", "b", "b", "c", "A", "B", "0", "-", "]", ".", r"\n", r"\ ", r"\0", r"\141", r"\x62", r"\xff", r"\.",
    r#""ab""#, r#""a b""#, r#""\n""#, r#""*\"""#, r#""""#, "[ab]", "[^a]", r"[^b\n]", "[a-c]", "[A-b]", "[]a]", "[^]a]", "[a-]",
    "[-0]", r"[\0-\x20]", r"[\200-\377]", "[@-B]", r#"[ "]"#, "[[:alpha:]]", "[[:upper:]0]", "[[:^lower:]]", "[^[:space:]]",
    "[[:punct:][:digit:]]", "[a-z]{-}[b]", "[^a]{-}[[:upper:]]{+}[0]",
];

struct Writer {
    random: Rng,
    definitions: usize,
}

impl Writer {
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

    fn spec(&mut self) -> String {
        let mut spec = String::from("%s INC\n%x EXC\n%option stack\n");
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
        spec += "<INITIAL>\"(\" yy_push_state(PUSHED);\n<PUSHED>\")\" yy_pop_state();\n<*>! BEGIN(0);\n";
        spec.replace("%s INC", "%s INC PUSHED").replace("<*>!", "<INC,EXC>!")
    }

    fn input(&mut self) -> Vec<u8> {
        let alphabet = b"aaaaabbbbcAB0 \n\n-].*\"@_!()\0\xff\r";
        (0..self.random.usize(..400)).map(|_| alphabet[self.random.usize(..alphabet.len())]).collect()
    }
}

#[test]
#[ignore = "needs flex"]
fn random_specs_scan_as_under_flex() {
    let seeds = std::env::var("FLEX_SEEDS").map_or(80, |count| count.parse().unwrap());
    let mut compared = 0;
    for seed in 0..seeds {
        let mut writer = Writer { random: Rng::with_seed(seed), definitions: 0 };
        let spec = writer.spec();
        let flex = Flex::generate(&spec).unwrap_or_else(|error| panic!("flex refuses {spec}: {error}"));
        // flex says itself that it may get these wrong.
        if flex.warnings.contains("dangerous trailing context") {
            continue;
        }
        flex.build();
        let scanner = ours(&spec).unwrap_or_else(|errors| panic!("we refuse {spec}: {errors:?}"));
        for _ in 0..8 {
            assert_same(&scanner, &flex, &writer.input(), &format!("seed {seed}:\n{spec}"));
        }
        compared += 1;
    }
    assert!(compared * 10 >= seeds * 9, "only {compared} specs were compared");
}

#[test]
#[ignore = "needs flex"]
fn run_prints_the_tokens_that_flex_returns() {
    let spec = "%x STR\n%%\n[a-z]+/\"(\" return 1;\n[a-z]+ |\n^#.* return 2;\n\\\" BEGIN(STR);\n\
                <STR>{\n[^\"]+ return 3;\n\\\" BEGIN(INITIAL);\n}\n[ \\n]+\n";
    let input = "#if f(x) \nf(x) #y \"a b\" z";
    let flex = Flex::generate(spec).unwrap();
    flex.build();
    let classes = |&(rule, _): &(usize, usize)| ["error", "1", "2", "2", "", "3", "", ""][rule];
    let expected: Vec<_> = flex.scan(input.as_bytes()).iter().map(classes).filter(|class| !class.is_empty()).collect();
    let run = Sandbox::new().with("s.l", spec).lexgen(&["run", "s.l", "-", "--format", "classes"], input);
    assert_eq!(run.stdout.lines().map(|line| line.split(' ').next().unwrap()).collect::<Vec<_>>(), expected);
    assert_eq!(expected.len(), 9);
}
