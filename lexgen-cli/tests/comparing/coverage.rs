//! What the samples cover, as counted by a scanner of the test's own.

use std::collections::BTreeSet;

use lexgen_core::automata::{Alphabet, Dfa, StateId, hopcroft};
use lexgen_core::{Scanner, Spec, compile};
use lexgen_engine::{AnyModes, Ending, Match, Modes, Outcome, State, delimited, resolve};
use lexgen_testkit::{Oracle, Rng, as_derive, inputs, seeds};
use serde_json::Value;

use crate::brute_force::small_grammar;
use crate::common::{Sandbox, lexgen};
use crate::{input_of, json_lines};

#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Goal {
    /// From a state of the scanner's automaton, on a class.
    Edge(StateId, usize),
    /// Between two states of the automaton that has the keywords in it.
    Arrow(StateId, StateId),
    /// The automaton stops in a state that accepts nothing, and the last rule that it passed was this.
    FallBack(StateId, Option<usize>),
}

/// The entry and the place of each match that `scanner` tries.
fn attempts(scanner: &Scanner, input: &[u8]) -> Vec<(usize, usize)> {
    let view = scanner.grammar().tables.view();
    let mut state =
        State { modes: AnyModes::with_limit(scanner.spec().mode_depth), at: 0, has_ended: false, layout: () };
    let (tables, mut attempts) = (view.get(), Vec::new());
    while state.at < input.len() {
        let (start, entry) = (state.at, state.modes.entry());
        let piece = resolve(&tables, input, start, entry, Ending::Final, None);
        let close = |rule, end| scanner.close(&tables, rule, input, start..end);
        let piece = delimited::extend(&tables, input, (start, Ending::Final), piece, close);
        attempts.extend((piece.outcome != Outcome::Blank).then_some((entry.into(), start)));
        state.settle(&tables, input, Match { outcome: piece.outcome, start, end: piece.end });
    }
    attempts
}

/// The states that `dfa` passes from `start`, with the classes on which it leaves them.
fn path(dfa: &Dfa, alphabet: &Alphabet, start: Option<StateId>, text: &[u8]) -> Vec<(StateId, usize, StateId)> {
    let symbols: Vec<u32> = match alphabet.utf8 {
        true => str::from_utf8(text).unwrap().chars().map(u32::from).collect(),
        false => text.iter().map(|&byte| byte.into()).collect(),
    };
    let step = |state: &mut Option<StateId>, symbol| {
        let (from, class) = ((*state)?, alphabet.class_of(symbol));
        *state = dfa[from].next(class);
        Some((from, class.index(), (*state)?))
    };
    symbols.into_iter().scan(start, step).collect()
}

fn reached(scanner: &Scanner, inputs: &[Vec<u8>]) -> BTreeSet<Goal> {
    let (grammar, (_, stages)) = (scanner.grammar(), compile::stages(scanner.spec()).unwrap());
    let (whole, view, mut goals) = (hopcroft::minimize(&stages.subsets.dfa), grammar.tables.view(), BTreeSet::new());
    for input in inputs {
        for (entry, start) in attempts(scanner, input) {
            let first = |dfa: &Dfa| dfa.starts[entry][view.get().before(input, start) as usize];
            let hashed = path(&grammar.dfa, &grammar.alphabet, first(&grammar.dfa), &input[start..]);
            goals.extend(hashed.iter().map(|&(from, class, _)| Goal::Edge(from, class)));
            let arrows = path(&whole, &stages.alphabet, first(&whole), &input[start..]);
            goals.extend(arrows.iter().map(|&(from, _, to)| Goal::Arrow(from, to)));
            let passed = arrows.iter().rev().find_map(|&(.., to)| whole[to].accepts.first());
            let stop = arrows.last().map(|&(.., to)| to).filter(|&to| whole[to].accepts.is_empty());
            goals.extend(stop.map(|state| Goal::FallBack(state, passed.map(|found| found.rule.index()))));
        }
    }
    goals
}

/// The samples, unless the command says that they may miss something.
fn samples_of(spec: &Spec) -> Option<Vec<Value>> {
    let outcome = Sandbox::new().with("token.rs", as_derive(spec)).lexgen(&["samples", "token.rs"], "");
    assert_eq!(outcome.status, 0, "{}", outcome.stderr);
    (!outcome.stderr.contains("may miss")).then(|| json_lines(&outcome.stdout))
}

#[test]
fn random_inputs_reach_nothing_that_the_samples_miss() {
    let mut checked = 0;
    for seed in seeds(6) {
        let spec = small_grammar(seed);
        let Some(samples) = samples_of(&spec) else { continue };
        checked += 1;
        let (scanner, oracle) = (Scanner::new(&spec).unwrap(), Oracle::new(&spec));
        let own: Vec<_> = samples.iter().map(input_of).collect();
        let others = inputs(&scanner, &mut Rng::new(seed));
        let (covered, reachable) = (reached(&scanner, &own), reached(&scanner, &others));
        if let Some(goal) = reachable.difference(&covered).next() {
            let input =
                others.iter().find(|&input| reached(&scanner, std::slice::from_ref(input)).contains(goal)).unwrap();
            panic!("seed {seed}: only {} reaches {goal:?}\n{}", lexgen_core::spelling::quoted(input), as_derive(&spec));
        }

        let mut names = BTreeSet::new();
        for (sample, input) in samples.iter().zip(&own) {
            let place = |token: &Value, key: &str| token[key].as_u64().unwrap() as usize;
            let token =
                |token: &Value| (token["kind"].as_str().map(str::to_owned), place(token, "start")..place(token, "end"));
            let tokens: Vec<_> = sample["tokens"].as_array().unwrap().iter().map(token).collect();
            assert_eq!(tokens, Vec::from_iter(oracle.scan(input).into_iter().map(|(name, span)| (name.ok(), span))));
            names.extend(tokens.into_iter().filter_map(|token| token.0));
        }
        let mut possible = others.iter().flat_map(|input| oracle.scan(input)).filter_map(|token| token.0.ok());
        assert_eq!(possible.find(|name| !names.contains(name)), None, "seed {seed}\n{}", as_derive(&spec));
    }
    assert!(checked > 0);
}

#[test]
fn every_edge_of_a_grammar_with_keywords_is_taken() {
    let scanner = Scanner::new(&lexgen_testkit::with_keywords(12)).unwrap();
    let samples = samples_of(scanner.spec()).unwrap();
    let goals = reached(&scanner, &samples.iter().map(input_of).collect::<Vec<_>>());
    let edges = scanner.grammar().dfa.states.iter().map(|state| state.edges.len()).sum::<usize>();
    assert_eq!(goals.iter().filter(|goal| matches!(goal, Goal::Edge(..))).count(), edges);
    let tokens = samples.iter().flat_map(|sample| sample["tokens"].as_array().unwrap());
    let kinds: BTreeSet<_> = tokens.filter_map(|token| token["kind"].as_str()).collect();
    assert_eq!(kinds.len(), 13, "{kinds:?}");
}

#[test]
fn a_number_falls_back_from_its_dot() {
    let samples = json_lines(&lexgen(&["samples", "-e", r"[0-9]+(\.[0-9]+)?", "-e", r"\."], "").stdout);
    let inputs: Vec<_> = samples.iter().map(|sample| sample["input"].as_str().unwrap()).collect();
    assert_eq!(inputs, ["", ".", "0", "0.", "0.a", "0.000 000 ."]);
}

#[test]
fn the_tokens_are_those_that_run_prints() {
    let sandbox = Sandbox::new()
        .with("s.l", "%x S\n%%\n[a-z\\n]+ return WORD;\n\\xff BEGIN(S);\n<S>[\\x80\\x81]+ return HIGH;\n");
    for start in ["INITIAL", "S"] {
        let samples = json_lines(&sandbox.lexgen(&["samples", "s.l", "--start", start], "").stdout);
        assert!(samples.iter().any(|sample| sample.get("bytes").is_some()));
        for sample in &samples {
            let run =
                sandbox.lexgen(&["run", "s.l", "-", "--raw", "--format=json", "--start", start], input_of(sample));
            assert_eq!(sample["tokens"], Value::from(json_lines(&run.stdout)));
        }
    }
}

#[test]
fn a_mode_that_no_input_enters_is_named_and_a_blow_up_is_an_error() {
    let spec = r#"#[derive(Lexer)] #[lexer(modes(M), allow(unreachable))]
        enum T { #[token("abcdef")] A, #[token("b", mode = M)] B }"#;
    let sandbox = Sandbox::new().with("t.rs", spec);
    assert!(sandbox.lexgen(&["samples", "t.rs"], "").stderr.contains("no sample enters `M`"));
    assert_eq!(sandbox.lexgen(&["samples", "t.rs", "--quiet"], "").stderr, "");
    let outcome = lexgen(&["samples", "-e", "[ab]{2,8}c", "-e", "a", "-e", "b+", "--max-states=20"], "");
    assert!(outcome.status == 2 && outcome.stderr.contains("samples of -e needs more than 20 states"), "{outcome:?}");
}

#[test]
fn under_a_grammar_over_bytes_columns_count_characters_as_in_run() {
    let sandbox = Sandbox::new().with("s.l", "%%\n\"éé\" return TWO;\n\"é\"x+ return MORE;\n");
    let samples = json_lines(&sandbox.lexgen(&["samples", "s.l"], "").stdout);
    assert!(samples.iter().any(|sample| sample["tokens"].as_array().unwrap().len() > 1));
    for sample in &samples {
        let run = sandbox.lexgen(&["run", "s.l", "-", "--raw", "--format=json"], input_of(sample));
        assert_eq!(sample["tokens"], Value::from(json_lines(&run.stdout)));
    }
}
