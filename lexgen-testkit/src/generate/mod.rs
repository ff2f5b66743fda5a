//! Random grammars.

mod actions;
mod history;
mod lines;
mod modes;
mod patterns;
mod realistic;
mod rules;
mod spellings;

use lexgen_core::{Place, Problem, Recovery, Rule, Scanner, Spec};

pub(crate) use self::lines::ANY_LINE_BREAK;
pub(crate) use self::rules::DELIMITED;
use crate::{Definition, Errors, Rng};

/// Larger automata add build time and no new shapes.
const MAX_STATES: usize = 110;
/// Leaves room for operators, and for keywords that no name rule matches.
const MAX_REALISTIC_STATES: usize = 150;

/// What a random grammar may use. The default is none of it.
#[derive(Clone, Copy, Debug, Default)]
#[expect(missing_docs, reason = "each is named as in the manual")]
pub struct Features {
    /// The rules of a programming language, in place of a few of any shape.
    pub realistic: bool,
    /// Besides the random rules, one for each option that is likely to win. It may assert, or have a lazy repeat.
    pub sure_options: bool,
    pub bytes: bool,
    pub unicode: bool,
    pub keywords: bool,
    pub lazy: bool,
    pub modes: bool,
    /// With `modes`: several changes in one rule, `mode(..)`, `otherwise` and `mode_depth`.
    pub mode_options: bool,
    /// With `modes`: rules that take no text, as Lex's `yyless(0)`. They rule out `otherwise`, `after` and indentation.
    pub handovers: bool,
    /// `after`, `not_after` and `trivia`.
    pub previous: bool,
    pub more: bool,
    pub delimited: bool,
    /// `followed_by` and `not_followed_by`.
    pub contexts: bool,
    pub trailing: bool,
    /// Anchors and word boundaries.
    pub assertions: bool,
    /// `except` and `and`.
    pub conditions: bool,
    pub nested: bool,
    pub captures: bool,
    pub indentation: bool,
    pub end_rules: bool,
    /// A rule whose callback, if the grammar gets any, takes in the next token.
    pub quote: bool,
    /// `dialect = "lex"`.
    pub lex: bool,
    pub recovery: Recovery,
}

impl Features {
    /// Any mix. A sixth are plain, as most real grammars are and the fastest paths need.
    ///
    /// Of every four seeds the last two are realistic, so both even and odd ones are. Of every sixty the last four have
    /// [`Self::handovers`].
    pub fn of(seed: u64) -> Self {
        let rng = &mut Rng::new(!seed);
        let recovery = rng.pick(&[Recovery::Char, Recovery::Run, Recovery::Prefix]);
        let (bytes, unicode, keywords, lazy) = (rng.one_in(3), !rng.one_in(3), !rng.one_in(3), rng.one_in(2));
        let realistic = seed % 4 >= 2;
        let keywords = keywords || (realistic && !seed.is_multiple_of(3));
        let plain = Self { realistic, sure_options: true, bytes, unicode, keywords, lazy, recovery, ..Self::default() };
        let handovers = seed % 60 >= 56;
        if rng.one_in(6) && !handovers {
            return plain;
        }
        let mixed = Self {
            modes: rng.one_in(2),
            contexts: rng.one_in(2),
            trailing: rng.one_in(2),
            assertions: rng.one_in(2),
            conditions: rng.one_in(2),
            nested: rng.one_in(2),
            captures: rng.one_in(2),
            indentation: rng.below(5) < 3,
            end_rules: rng.below(5) < 3,
            quote: !rng.one_in(3),
            lex: rng.below(5) < 2,
            mode_options: !rng.one_in(4),
            previous: rng.below(5) < 3,
            more: rng.below(5) < 3,
            delimited: rng.below(5) < 3,
            ..plain
        };
        if handovers { Self { handovers, modes: true, previous: false, indentation: false, ..mixed } } else { mixed }
    }
}

/// A grammar whose patterns parse, but whose rules may match nothing, or never win.
///
/// It has no option that changes which faults there are, or what their examples show.
pub fn draft(seed: u64) -> Spec {
    let features = Features {
        realistic: false,
        sure_options: false,
        trailing: false,
        indentation: false,
        lex: false,
        mode_options: false,
        handovers: false,
        previous: false,
        more: false,
        delimited: false,
        ..Features::of(seed)
    };
    rules::draft(&mut Rng::new(seed), features)
}

/// A grammar that compiles. Its skips stand first, literals before regexes, and rules that share a name stand together.
pub fn grammar(seed: u64) -> Spec {
    grammar_with(seed, Features::of(seed))
}

/// [`grammar`]`(seed)`, mostly with fields and callbacks. Odd seeds are written as `lexer!`.
pub fn definition(seed: u64) -> Definition {
    let spec = grammar(seed);
    // A sequence apart from those that chose the features and the rules.
    let rng = &mut Rng::new(seed ^ 1 << 63);
    let errors = rng.pick(&[Errors::Default, Errors::Converted, Errors::Made]);
    Definition { actions: actions::draw(&spec, rng), spec, errors, is_table: seed % 2 == 1 }
}

/// Like [`grammar`], with the features given.
pub fn grammar_with(seed: u64, features: Features) -> Spec {
    let rng = &mut Rng::new(seed);
    let max_states = if features.realistic { MAX_REALISTIC_STATES } else { MAX_STATES };
    std::iter::repeat_with(|| repair(rules::draft(rng, features), max_states))
        .take(1000)
        .flatten()
        .next()
        .expect("a draft compiles")
}

/// Spaces, names, and `count` keywords `K0`, `K1`, … of many lengths. Every other one ignores case.
pub fn with_keywords(count: usize) -> Spec {
    let rng = &mut Rng::new(0);
    let keywords = (0..count).map(|index| {
        let letters: String = (0..rng.within(1..=20)).map(|_| char::from(rng.pick(b"abcdeks"))).collect();
        let mut rule = Rule::literal(format!("K{index}"), format!("{letters}{index}"));
        rule.ignore_case = index % 2 == 1;
        rule
    });
    let others = [Rule::regex("", " ").skip(), Rule::regex("Name", r"\p{XID_Start}\p{XID_Continue}*")];
    Spec::new(others.into_iter().chain(keywords))
}

/// `spec` without its faulty rules, if enough of it is left.
fn repair(mut spec: Spec, max_states: usize) -> Option<Spec> {
    spec.max_states = Some(10 * max_states);
    while spec.rules.iter().filter(|rule| !rule.skip).count() > 1 {
        let mut faults = match Scanner::new(&spec) {
            Ok(scanner) if scanner.grammar().dfa.states.len() > max_states => return None,
            Ok(_) => {
                spec.max_states = None;
                return Some(spec);
            }
            Err(faults) => faults,
        };
        faults.dedup_by_key(|fault| fault.place);
        for fault in faults.iter().rev() {
            assert!(fault.problem != Problem::Syntax, "{fault}");
            let Place::Rule(rule, _) = fault.place else {
                return None;
            };
            spec.rules.remove(rule.index());
        }
        history::forget_lost_names(&mut spec);
    }
    None
}
