//! How logos settles matches of equal length: by a computed priority, or not at all.

use regex_syntax::hir::{Hir, HirKind};

use crate::automata::subset::Subsets;
use crate::automata::{Alphabet, Guard, StateId};
use crate::pattern::Reader;
use crate::rules::{Rules, WIDE_PRIORITY, describe};
use crate::{Diagnostic, Dialect, Part, Pattern, Place, Problem, Rule, RuleId, Spec, limits, spelling};

/// Two for each byte of a literal, or for each character of a regex's shortest match.
pub(crate) fn priority(rule: &Rule, reader: &Reader) -> i64 {
    let length = match &rule.pattern {
        // Only the HIR tells which bytes of a pattern make up one character.
        Pattern::Regex(regex) => reader.written_out(regex).and_then(|text| {
            let mut parser = regex_syntax::ParserBuilder::new();
            parser.utf8(false).unicode(regex.unicode).nest_limit(limits::NESTING);
            Some(shortest(&parser.build().parse(&text).ok()?))
        }),
        pattern => pattern.literal().map(<[u8]>::len),
    };
    i64::try_from(length.unwrap_or(0)).unwrap_or(i64::MAX).saturating_mul(2)
}

fn shortest(hir: &Hir) -> usize {
    match hir.kind() {
        HirKind::Empty | HirKind::Look(_) => 0,
        HirKind::Class(_) => 1,
        HirKind::Literal(bytes) => str::from_utf8(&bytes.0).map_or(bytes.0.len(), |text| text.chars().count()),
        HirKind::Capture(group) => shortest(&group.sub),
        HirKind::Repetition(repeat) => shortest(&repeat.sub).saturating_mul(repeat.min as usize),
        HirKind::Concat(parts) => parts.iter().map(shortest).fold(0, usize::saturating_add),
        HirKind::Alternation(parts) => parts.iter().map(shortest).min().unwrap_or(0),
    }
}

/// Two rules that match one text, which no rule of a higher priority does.
pub(crate) struct Tie {
    rules: [RuleId; 2],
    state: StateId,
}

/// Each pair of rules that tie, at the state with the shortest example. Other dialects have none.
pub(crate) fn ties(spec: &Spec, rules: &Rules, subsets: &Subsets) -> Vec<Tie> {
    let mut ties: Vec<Tie> = Vec::new();
    if spec.dialect != Dialect::Logos {
        return ties;
    }
    let priority = |rule: RuleId| rules.priorities[rule.index()];
    for (state, matches) in subsets.dfa.ids().zip(&subsets.matches) {
        // An empty match is an error of its own.
        if matches.len() < 2 || subsets.parents[state.index()].is_none() {
            continue;
        }
        // Assertions can give each kind of next symbol its own winner.
        let mut taken = 0;
        let mut rest = matches.iter().filter(|candidate| candidate.guard == Guard::None);
        while let Some(best) = rest.next() {
            let won = best.before & !taken;
            for rival in rest.clone().filter(|rival| rival.before & won != 0) {
                let rules = [best.rule, rival.rule];
                if priority(best.rule) == priority(rival.rule) && ties.iter().all(|tie| tie.rules != rules) {
                    ties.push(Tie { rules, state });
                }
            }
            taken |= won;
        }
    }
    ties
}

impl Tie {
    pub(crate) fn error(&self, spec: &Spec, rules: &Rules, alphabet: &Alphabet, subsets: &Subsets) -> Diagnostic {
        let [rival, blamed] = self.rules;
        let (first, second) = (describe(spec, rival), describe(spec, blamed));
        let both = if first == second { format!("two rules of {first}") } else { format!("{first} and {second}") };
        let (example, priority) = (subsets.example(self.state, alphabet), rules.priorities[blamed.index()]);
        let (amount, help) = match priority {
            WIDE_PRIORITY.. => (String::new(), "give the rule that should lose a lower `priority`".to_owned()),
            _ => (format!(" of {priority}"), format!("give the rule that should win `priority = {}`", priority + 1)),
        };
        let message = format!("{both} both match {}, with the same priority{amount}", spelling::quoted(&example));
        Diagnostic::error(Problem::Tie { rival, example }, Place::Rule(blamed, Part::Pattern), message).help(help)
    }
}
