//! What one rule matches, according to regex-automata.

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::ops::Range;

use lexgen_core::{Pattern, Regex, Rule, Spec};
use regex_automata::hybrid::dfa::{self, DFA};
use regex_automata::nfa::thompson::pikevm::{Cache, PikeVM};
use regex_automata::nfa::thompson::{self, State};
use regex_automata::util::syntax;
use regex_automata::{Anchored, Input, MatchKind};
use regex_syntax::ast::{self, Ast};

/// An anchored search. Assertions see the input outside the range searched.
struct Search {
    machine: PikeVM,
    cache: RefCell<Cache>,
    /// Quick enough for inputs of many kilobytes, but it gives up at a Unicode `\b` beside non-ASCII text.
    lazy_dfa: Option<(DFA, RefCell<dfa::Cache>)>,
}

impl Search {
    fn new(pattern: &str, kind: MatchKind) -> Self {
        let machine = PikeVM::builder()
            .configure(PikeVM::config().match_kind(kind))
            .syntax(syntax::Config::new().utf8(false))
            .thompson(thompson::Config::new().utf8(false))
            .build(pattern)
            .unwrap_or_else(|error| panic!("{pattern}: {error:?}"));
        let lazy_dfa = DFA::builder()
            .configure(DFA::config().match_kind(kind).unicode_word_boundary(true))
            .build_from_nfa(machine.get_nfa().clone())
            .ok()
            .map(|dfa| {
                let cache = RefCell::new(dfa.create_cache());
                (dfa, cache)
            });
        Self { cache: RefCell::new(machine.create_cache()), machine, lazy_dfa }
    }

    fn end(&self, input: &[u8], range: Range<usize>) -> Option<usize> {
        let input = Input::new(input).range(range).anchored(Anchored::Yes);
        if let Some((dfa, cache)) = &self.lazy_dfa
            && let Ok(found) = dfa.try_search_fwd(&mut cache.borrow_mut(), &input)
        {
            return found.map(|found| found.offset());
        }
        self.machine.find(&mut self.cache.borrow_mut(), input).map(|found| found.end())
    }

    /// For each byte, whether a match could start with it if every assertion held.
    fn first_bytes(&self) -> [bool; 256] {
        let nfa = self.machine.get_nfa();
        let (mut first, mut stack, mut seen) = ([false; 256], vec![nfa.start_anchored()], BTreeSet::new());
        let mut allow = |edge: &thompson::Transition| first[edge.start.into()..=edge.end.into()].fill(true);
        while let Some(id) = stack.pop() {
            match nfa.state(id) {
                _ if !seen.insert(id) => {}
                State::ByteRange { trans } => allow(trans),
                State::Sparse(edges) => edges.transitions.iter().for_each(&mut allow),
                State::Dense(_) => return [true; 256],
                State::Union { alternates } => stack.extend(alternates),
                State::BinaryUnion { alt1, alt2 } => stack.extend([alt1, alt2]),
                State::Capture { next, .. } | State::Look { next, .. } => stack.push(*next),
                State::Fail | State::Match { .. } => {}
            }
        }
        first
    }

    /// How many bytes of `text` some thread survives. The pattern has no assertions.
    fn viable(&self, text: &[u8]) -> usize {
        let nfa = self.machine.get_nfa();
        let mut threads = vec![nfa.start_anchored()];
        let survives = |&&byte: &&u8| {
            let (mut stack, mut seen) = (std::mem::take(&mut threads), BTreeSet::new());
            while let Some(id) = stack.pop() {
                match nfa.state(id) {
                    _ if !seen.insert(id) => {}
                    State::ByteRange { trans } => threads.extend(trans.matches_byte(byte).then_some(trans.next)),
                    State::Sparse(edges) => threads.extend(edges.matches_byte(byte)),
                    State::Dense(edges) => threads.extend(edges.matches_byte(byte)),
                    State::Union { alternates } => stack.extend(alternates),
                    State::BinaryUnion { alt1, alt2 } => stack.extend([alt1, alt2]),
                    State::Capture { next, .. } => stack.push(*next),
                    State::Look { .. } => panic!("the oracle has no prefix recovery for assertions"),
                    State::Fail | State::Match { .. } => {}
                }
            }
            !threads.is_empty()
        };
        text.iter().take_while(survives).count()
    }
}

/// One rule, apart from all others.
pub struct Matcher {
    pattern: Search,
    source: String,
    delimiters: Option<(Vec<u8>, Vec<u8>)>,
    followed_by: Option<Search>,
    not_followed_by: Option<Search>,
    except: Option<Search>,
    and: Option<Search>,
    /// Searches for the groups of a match that leaves a given number of bytes over.
    groups: RefCell<Vec<Option<Search>>>,
}

impl Matcher {
    /// The matcher of a rule of `spec`, whose patterns must parse.
    pub fn new(spec: &Spec, rule: &Rule) -> Self {
        let case = if rule.ignore_case { "i" } else { "" };
        let source = |regex: &Regex| format!("(?{case}:{})", expand(spec, regex));
        let escaped = |bytes: &[u8]| bytes.iter().map(|byte| format!("\\x{byte:02X}")).collect::<String>();
        let (own, delimiters) = match &rule.pattern {
            Pattern::Literal(text) => (format!("(?{case}:{})", regex_syntax::escape(text)), None),
            Pattern::Bytes(bytes) => (format!("(?{case}-u:{})", escaped(bytes)), None),
            Pattern::Regex(regex) => (source(regex), None),
            Pattern::Nested { open, close } => {
                (format!("(?-u:{})", escaped(open)), Some((open.clone(), close.clone())))
            }
            _ => ("[a&&b]".to_owned(), None),
        };
        let all = |regex: &Option<Regex>| regex.as_ref().map(|regex| Search::new(&source(regex), MatchKind::All));
        Self {
            pattern: Search::new(&own, if is_lazy(&own) { MatchKind::LeftmostFirst } else { MatchKind::All }),
            source: own,
            delimiters,
            followed_by: all(&rule.followed_by),
            not_followed_by: all(&rule.not_followed_by),
            except: all(&rule.except),
            and: all(&rule.and),
            groups: RefCell::default(),
        }
    }

    /// Where the rule's best match within `range` ends, if it has one. It may be empty.
    pub fn end(&self, input: &[u8], range: Range<usize>) -> Option<usize> {
        let mut end = self.pattern.end(input, range.clone())?;
        if let Some((open, close)) = &self.delimiters {
            return balance(open, close, input, end);
        }
        loop {
            let whole = |search: &Search| search.end(input, range.start..end) == Some(end);
            let follows = |search: &Search| search.end(input, end..input.len()).is_some();
            if self.and.iter().all(whole)
                && !self.except.iter().any(whole)
                && self.followed_by.iter().all(follows)
                && !self.not_followed_by.iter().any(follows)
            {
                return Some(end);
            }
            end = self.pattern.end(input, range.start..end.checked_sub(1).filter(|&end| end >= range.start)?)?;
        }
    }

    /// For each byte, false only if no lexeme starts with it.
    pub(super) fn first_bytes(&self) -> [bool; 256] {
        self.pattern.first_bytes()
    }

    /// Whether this is a nested rule that opens at `start`.
    pub(super) fn opens(&self, input: &[u8], start: usize) -> bool {
        self.delimiters.as_ref().is_some_and(|(open, _)| input[start..].starts_with(open))
    }

    /// How many bytes of `text` could begin a match.
    pub(super) fn viable(&self, text: &[u8]) -> usize {
        self.pattern.viable(text)
    }

    /// The groups called `names` in the rule's match at `span`.
    pub(super) fn groups(&self, names: &[String], input: &[u8], span: Range<usize>) -> Vec<Option<Range<usize>>> {
        if names.is_empty() {
            return Vec::new();
        }
        // Assertions must see one more character, and the match must end just before it.
        let spare = (input.len() - span.end).min(4);
        let mut searches = self.groups.borrow_mut();
        searches.resize_with(5, || None);
        let Search { machine, cache, .. } = searches[spare].get_or_insert_with(|| {
            Search::new(&format!("{}(?s-u:.){{{spare}}}\\z", self.source), MatchKind::LeftmostFirst)
        });
        let mut found = machine.create_captures();
        let input = Input::new(&input[..span.end + spare]).range(span.start..).anchored(Anchored::Yes);
        machine.search(cache.get_mut(), &input, &mut found);
        assert!(found.is_match());
        names.iter().map(|name| found.get_group_by_name(name).map(|group| group.range())).collect()
    }
}

fn expand(spec: &Spec, regex: &Regex) -> String {
    let mut text = regex.text.clone();
    for subpattern in &spec.subpatterns {
        let reference = format!("(?&{})", subpattern.name);
        if text.contains(&reference) {
            text = text.replace(&reference, &expand(spec, &subpattern.regex));
        }
    }
    format!("(?{}:{text})", if regex.unicode { "u" } else { "-u" })
}

fn is_lazy(pattern: &str) -> bool {
    fn walk(ast: &Ast) -> bool {
        match ast {
            Ast::Repetition(repeat) => !repeat.greedy || walk(&repeat.ast),
            Ast::Group(group) => walk(&group.ast),
            Ast::Concat(parts) => parts.asts.iter().any(walk),
            Ast::Alternation(parts) => parts.asts.iter().any(walk),
            _ => false,
        }
    }
    walk(&ast::parse::Parser::new().parse(pattern).expect("the pattern parses"))
}

/// The end of the closer that balances an opener which ends at `at`.
fn balance(open: &[u8], close: &[u8], input: &[u8], mut at: usize) -> Option<usize> {
    let mut depth = 1;
    while depth > 0 {
        let rest = input.get(at..).filter(|rest| !rest.is_empty())?;
        let here = [(open, 1), (close, -1)].into_iter().filter(|(delimiter, _)| rest.starts_with(delimiter));
        let (length, change) = here.map(|(delimiter, change)| (delimiter.len(), change)).max().unwrap_or((1, 0));
        (at, depth) = (at + length, depth + change);
    }
    Some(at)
}
