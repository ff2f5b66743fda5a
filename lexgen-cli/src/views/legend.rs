//! What the numbers in an automaton stand for: its classes, tokens and modes.

use lexgen_core::automata::{Alphabet, Candidate, ClassId, Guard};
use lexgen_core::rules::Rules;
use lexgen_core::{DEFAULT_MODE, Dialect, EVERY_MODE, Keep, ModeChange, Pattern, Recovery, Rule, RuleId, Spec};
use lexgen_engine::Neighbour;

use super::labels::{Labels, visible};
use super::merging::Likeness;
use super::symbols::Symbols;

/// What Lex calls the default mode.
pub const INITIAL: &str = "INITIAL";

/// What a grammar in `dialect` calls the mode `name`.
pub fn mode_name(dialect: Dialect, name: &str) -> &str {
    if name == DEFAULT_MODE && dialect == Dialect::Lex { INITIAL } else { name }
}

/// Whether `modes`, as a rule lists them, have `mode`.
pub fn is_among(mode: &str, modes: &[String]) -> bool {
    (modes.is_empty() && mode == DEFAULT_MODE) || modes.iter().any(|own| own == mode || own == EVERY_MODE)
}

/// What the views call the token of `rule`.
pub fn token_name(rule: &Rule) -> &str {
    match rule.name.as_str() {
        "" if rule.rejects => "error",
        "" if rule.more => "more",
        "" if rule.skip => "skip",
        // `-e ''` is named by its text.
        "" => "ε",
        name => name,
    }
}

/// What a state can accept.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Token {
    pub name: String,
    pub skip: bool,
    pub mode_change: Option<ModeChange>,
}

impl Token {
    fn of(rule: &Rule) -> Self {
        Self { name: token_name(rule).to_owned(), skip: rule.skip, mode_change: rule.mode_change.clone() }
    }
}

pub struct Legend {
    /// By [`RuleId`].
    pub tokens: Vec<Token>,
    /// The automaton's entries: the modes, the default one first, and then each after some tokens if those matter.
    pub modes: Vec<String>,
    pub likeness: Likeness,
    pub dialect: Dialect,
    pub recovery: Recovery,
    /// What the grammar does outside its automaton.
    pub omits: Vec<&'static str>,
    pub alphabet: Alphabet,
    pub labels: Labels,
    members: Vec<Symbols>,
}

impl Legend {
    /// A legend with no tokens and no modes. `written` has the classes as the user wrote them.
    pub fn new(alphabet: Alphabet, written: Vec<String>) -> Self {
        let mut ranges = vec![Vec::new(); alphabet.class_count()];
        alphabet.ranges().for_each(|(first, last, class)| ranges[class.index()].push((first, last)));
        Self {
            tokens: Vec::new(),
            modes: Vec::new(),
            likeness: Likeness::default(),
            dialect: Dialect::Lexgen,
            recovery: Recovery::Char,
            omits: Vec::new(),
            labels: Labels::new(written, alphabet.utf8),
            members: ranges.into_iter().map(Symbols::new).collect(),
            alphabet,
        }
    }

    pub fn of(spec: &Spec, rules: &Rules, alphabet: Alphabet, written: Vec<String>) -> Self {
        let any = |test: fn(&Rule) -> bool| spec.rules.iter().any(test);
        let is_nested = |&index: &usize| matches!(spec.rules[index].pattern, Pattern::Nested { .. });
        let weakest_nested = (0..spec.rules.len()).filter(is_nested).map(|index| rules.priorities[index]).min();
        let beats_nested = weakest_nested.is_some_and(|weakest| rules.priorities.iter().any(|&other| other > weakest));
        let features = [
            ("assertions", alphabet.has_assertions),
            ("followed_by", any(|rule| rule.followed_by.is_some())),
            ("not_followed_by", any(|rule| rule.not_followed_by.is_some())),
            ("trailing context", any(|rule| rule.trailing.is_some())),
            ("nested delimiters", weakest_nested.is_some()),
            ("end-of-input tokens", any(|rule| rule.pattern == Pattern::EndOfInput && (!rule.skip || rule.rejects))),
            ("indentation", spec.indentation.is_some()),
            ("the previous token", rules.entries.has_classes()),
            ("closers", any(|rule| rule.closer.is_some())),
            ("more", any(|rule| rule.more)),
            ("otherwise", !spec.otherwise.is_empty()),
            ("several changes of mode", any(|rule| matches!(rule.mode_change, Some(ModeChange::Several(_))))),
            ("mode_depth", spec.mode_depth != lexgen_engine::MAX_MODE_DEPTH),
            ("priorities over nested delimiters", beats_nested),
            ("error rules", any(|rule| rule.rejects)),
            ("yyless", any(|rule| rule.keep != Keep::All)),
        ];
        Self {
            tokens: spec.rules.iter().map(Token::of).collect(),
            modes: rules.entries.names(spec),
            recovery: spec.recovery,
            likeness: Likeness::of(spec, rules),
            dialect: spec.dialect,
            omits: features.into_iter().filter_map(|(feature, used)| used.then_some(feature)).collect(),
            ..Self::new(alphabet, written)
        }
    }

    pub fn name(&self, rule: RuleId) -> String {
        visible(&self.tokens[rule.index()].name)
    }

    /// The mode `name`, as the grammar spells it.
    pub fn mode(&self, name: &str) -> String {
        visible(mode_name(self.dialect, name))
    }

    /// `change` in words, such as `pop, push Text`.
    pub fn change(&self, change: &ModeChange) -> String {
        let step = |step: &ModeChange| match step {
            ModeChange::Push(mode) => format!("push {}", self.mode(mode)),
            ModeChange::Switch(mode) => format!("switch to {}", self.mode(mode)),
            _ => "pop".to_owned(),
        };
        change.steps().into_iter().map(step).collect::<Vec<_>>().join(", ")
    }

    pub fn symbols(&self, classes: &[ClassId]) -> Symbols {
        Symbols::new(classes.iter().flat_map(|class| self.members[class.index()].ranges()).copied())
    }

    pub fn label(&self, classes: &[ClassId]) -> String {
        self.labels.short(&self.symbols(classes))
    }

    /// What a state accepts, such as `Call (in context), else Name`.
    pub fn caption(&self, accepts: &[Candidate]) -> String {
        let one = |candidate: &Candidate| {
            let mut conditions = Vec::new();
            match candidate.guard {
                Guard::None => {}
                Guard::Context => conditions.push("in context".to_owned()),
                Guard::Nested => conditions.push("once closed".to_owned()),
            }
            if candidate.before != Candidate::ANY_NEIGHBOUR {
                conditions.push(format!("before {}", self.neighbours(candidate.before, "the end")));
            }
            // Otherwise nothing would show why two states of one token stay apart.
            let own = &self.tokens[candidate.rule.index()];
            let differs = |other: &Token| other.mode_change != own.mode_change && other.name == own.name;
            let change = own.mode_change.as_ref().filter(|_| self.tokens.iter().any(differs));
            conditions.extend(change.map(|change| self.change(change)));
            let name = self.name(candidate.rule);
            if conditions.is_empty() { name } else { format!("{name} ({})", conditions.join(", ")) }
        };
        accepts.iter().map(one).collect::<Vec<_>>().join(", else ")
    }

    /// The symbols whose [`Neighbour`] has its bit in `kinds`. `edge` names the edge of the input.
    pub fn neighbours(&self, kinds: u8, edge: &str) -> String {
        let has = |kind: Neighbour| kinds >> kind as u8 & 1 == 1;
        let classes = (0..).map(ClassId).zip(&self.alphabet.neighbours).filter(|&(_, &kind)| has(kind));
        let classes: Vec<_> = classes.map(|(class, _)| class).collect();
        let parts =
            [(!classes.is_empty()).then(|| self.label(&classes)), has(Neighbour::Edge).then(|| edge.to_owned())];
        parts.into_iter().flatten().collect::<Vec<_>>().join(" or ")
    }
}
