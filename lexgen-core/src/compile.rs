//! The whole pipeline, from a [`Spec`] to a [`Grammar`].

use lexgen_engine::keywords::Case;

use crate::analysis::lookahead::Lookahead;
use crate::analysis::{line_breaks, logos, progress, reachability};
use crate::automata::subset::{self, Explosion, Subsets};
use crate::automata::thompson::{self, Piece};
use crate::automata::{Alphabet, Dfa, Duty, Guard, Nfa, hopcroft};
use crate::keywords::{self, EXOTIC_LETTERS, Exotic, Keyword};
use crate::rules::{Rules, describe};
use crate::tables::{CaptureTable, OwnedTables};
use crate::{Diagnostic, Part, Place, Problem, RuleId, Spec, limits};

/// A grammar that is ready to scan, or to be written out as code.
#[derive(Clone, Debug)]
pub struct Grammar {
    pub rules: Rules,
    pub alphabet: Alphabet,
    /// Minimal, with an entry for each mode, and without the keywords.
    pub dfa: Dfa,
    pub keywords: Vec<Keyword>,
    pub exotic: Exotic,
    pub lookahead: Lookahead,
    pub tables: OwnedTables,
    /// For each rule that has groups to capture, how to find them.
    pub captures: Vec<Option<CaptureTable>>,
    pub warnings: Vec<Diagnostic>,
}

/// The automata of the rules that have trees.
#[derive(Clone, Debug)]
pub struct Stages {
    pub alphabet: Alphabet,
    pub nfa: Nfa,
    pub subsets: Subsets,
}

/// Compiles `spec`, or gives all of its errors and warnings in the order of their places.
pub fn compile(spec: &Spec) -> Result<Grammar, Vec<Diagnostic>> {
    let mut diagnostics = Vec::new();
    let mut rules = Rules::read(spec, &mut diagnostics);
    let mut keywords = keywords::candidates(spec, &rules);
    let Some(Stages { alphabet, subsets, .. }) = without_keywords(spec, &mut rules, &mut keywords, &mut diagnostics)
    else {
        return Err(sorted(diagnostics));
    };
    reachability::check(spec, &rules, &alphabet, &subsets, &mut diagnostics);
    line_breaks::check(spec, &rules, &alphabet, &subsets, &mut diagnostics);
    progress::check(spec, &rules, &subsets.dfa, &mut diagnostics);
    let ties = logos::ties(spec, &rules, &subsets);
    diagnostics.extend(ties.iter().map(|tie| tie.error(spec, &rules, &alphabet, &subsets)));
    let contexts =
        contexts(spec, &rules, &alphabet).map_err(|explosion| diagnostics.push(too_many_states(spec, explosion)));
    let captures = CaptureTable::of_rules(spec, &rules, &alphabet, &mut diagnostics);
    let (Ok(contexts), false) = (contexts, diagnostics.iter().any(Diagnostic::is_error)) else {
        return Err(sorted(diagnostics));
    };

    let dfa = hopcroft::minimize(&subsets.dfa);
    let exotic = Exotic {
        states: keywords::exotic_states(&rules, &alphabet, &dfa, &keywords),
        classes: exotic_symbols(spec, &keywords).map(|symbol| alphabet.class_of(symbol)).collect(),
    };
    let lookahead = Lookahead::of(&dfa, &contexts, spec.rules.iter().any(|rule| rule.trailing.is_some()));
    let tables = OwnedTables::new(spec, &rules, &alphabet, &dfa, &contexts, &keywords);
    Ok(Grammar { rules, alphabet, dfa, keywords, exotic, lookahead, tables, captures, warnings: sorted(diagnostics) })
}

/// The automata of `spec` as a textbook would build them: keywords stay in, and any pattern that
/// parses will do.
pub fn stages(spec: &Spec) -> Result<(Rules, Stages), Vec<Diagnostic>> {
    let mut diagnostics = Vec::new();
    let mut rules = Rules::read(spec, &mut diagnostics);
    rules.read_literals(spec, |_| true);
    match automata(spec, &mut rules, &[]) {
        Ok(stages) if !diagnostics.iter().any(Diagnostic::is_error) => return Ok((rules, stages)),
        Ok(_) => {}
        Err(explosion) => diagnostics.push(too_many_states(spec, explosion)),
    }
    Err(sorted(diagnostics))
}

/// The automaton of the contexts, and the engine's tables for `dfa`, which comes from [`stages`].
pub fn stage_tables(
    spec: &Spec,
    rules: &Rules,
    alphabet: &Alphabet,
    dfa: &Dfa,
) -> Result<(Dfa, OwnedTables), Vec<Diagnostic>> {
    let contexts = contexts(spec, rules, alphabet).map_err(|explosion| vec![too_many_states(spec, explosion)])?;
    let tables = OwnedTables::new(spec, rules, alphabet, dfa, &contexts, &[]);
    Ok((contexts, tables))
}

fn automata(spec: &Spec, rules: &mut Rules, keywords: &[Keyword]) -> Result<Stages, Explosion> {
    let sets = &mut rules.reader.sets;
    let exotic = exotic_symbols(spec, keywords).map(|symbol| sets.intern(vec![(symbol, symbol)])).collect::<Vec<_>>();
    let trees = rules.rules.iter().filter(|rule| !rule.broken).flat_map(|rule| rule.trees());
    let alphabet = Alphabet::of(trees, &exotic, sets, spec.utf8);
    let nfa = thompson::build(&Rules::pieces(&rules.rules, spec), rules.entries.count());
    let subsets = subset::determinize(&nfa, &alphabet, &rules.ranks, max_states(spec))?;
    Ok(Stages { alphabet, nfa, subsets })
}

/// Builds the automata without `keywords`, and again with those that turn out to have no host.
fn without_keywords(
    spec: &Spec,
    rules: &mut Rules,
    keywords: &mut Vec<Keyword>,
    diagnostics: &mut Vec<Diagnostic>,
) -> Option<Stages> {
    let mut explosions = 0;
    loop {
        rules.read_literals(spec, |rule| keywords.binary_search_by_key(&rule, |keyword| keyword.rule).is_err());
        match automata(spec, rules, keywords) {
            Ok(stages) => {
                keywords::find_hosts(spec, rules, &stages.alphabet, &stages.subsets, keywords);
                let count = keywords.len();
                // A keyword may be what settles a tie, which only the automaton can show.
                let has_ties = !logos::ties(spec, rules, &stages.subsets).is_empty();
                keywords.retain(|keyword| keyword.host.is_some() && !has_ties);
                if keywords.len() == count {
                    return Some(stages);
                }
            }
            Err(explosion) => {
                diagnostics.push(too_many_states(spec, explosion));
                explosions += 1;
                // The other rules may have errors too, but each try takes its time.
                if explosions == 2 || spec.max_states.is_some() || spec.rules.is_empty() {
                    return None;
                }
                rules.rules[explosion.0.index()].broken = true;
            }
        }
    }
}

/// The symbols that begin an exotic letter, if some keyword can be spelt with one.
fn exotic_symbols(spec: &Spec, keywords: &[Keyword]) -> impl Iterator<Item = u32> {
    let needed = keywords.iter().any(|keyword| keyword.case == Case::Unicode);
    let first_symbol = |letter: char| if spec.utf8 { letter.into() } else { letter.to_string().as_bytes()[0].into() };
    EXOTIC_LETTERS.into_iter().filter(move |_| needed).map(first_symbol)
}

/// One automaton for every context, with entries in the order of [`ReadRule::contexts`](crate::rules::ReadRule::contexts).
fn contexts(spec: &Spec, rules: &Rules, alphabet: &Alphabet) -> Result<Dfa, Explosion> {
    let sound = rules.rules.iter().enumerate().filter(|(_, rule)| !rule.broken);
    let trees = sound.flat_map(|(index, rule)| rule.contexts().map(move |(_, tree)| (RuleId::new(index), tree)));
    let pieces: Vec<_> = trees
        .enumerate()
        .map(|(entry, (rule, tree))| Piece::new(rule, Duty::Match(Guard::None), tree, vec![entry]))
        .collect();
    let mut dfa =
        subset::determinize(&thompson::build(&pieces, pieces.len()), alphabet, &rules.ranks, max_states(spec))?.dfa;
    // Whose context it is does not matter, so equal ones can share their states.
    dfa.states.iter_mut().flat_map(|state| &mut state.accepts).for_each(|candidate| candidate.rule = RuleId::new(0));
    Ok(hopcroft::minimize(&dfa))
}

fn max_states(spec: &Spec) -> usize {
    let literals = || spec.rules.iter().filter_map(|rule| rule.pattern.literal()).map(<[u8]>::len).sum::<usize>();
    spec.max_states.unwrap_or_else(|| limits::DFA_STATES + literals())
}

fn too_many_states(spec: &Spec, Explosion(rule): Explosion) -> Diagnostic {
    let limit = spec.max_states.unwrap_or(limits::DFA_STATES);
    let message = format!("{} makes the automaton too large for the limit of {limit} states", describe(spec, rule));
    Diagnostic::error(Problem::TooManyStates, Place::Rule(rule, Part::Pattern), message)
        .note(
            "the usual cause is a counted repeat after a loop over the same characters: each count doubles the states",
        )
        .help("match more loosely and check the rest in a callback, or raise the limit with `max_states`")
}

fn sorted(mut diagnostics: Vec<Diagnostic>) -> Vec<Diagnostic> {
    diagnostics.sort_by_key(|diagnostic| diagnostic.place);
    diagnostics
}
