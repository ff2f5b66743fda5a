//! What one rule matches, according to regex-automata.

use std::cell::{OnceCell, RefCell};
use std::collections::BTreeSet;
use std::ops::Range;

use lexgen_core::{Pattern, Regex, Rule, Spec};
use regex_automata::hybrid::dfa::{self, DFA};
use regex_automata::nfa::thompson::pikevm::{Cache, PikeVM};
use regex_automata::nfa::thompson::{self, State};
use regex_automata::util::syntax;
use regex_automata::{Anchored, Input, MatchKind};
use regex_syntax::ast::{self, Ast};

use super::prefixes::{Prefixes, Progress};

/// An anchored search. Assertions see the input outside the range searched.
pub(super) struct Search {
    pub source: String,
    pub machine: PikeVM,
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
        Self { source: pattern.to_owned(), cache: RefCell::new(machine.create_cache()), machine, lazy_dfa }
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

    /// A search for the longest match, or for the regex crate's if the pattern has a lazy repeat.
    fn as_rule(pattern: &str) -> Self {
        Self::new(pattern, if is_lazy(pattern) { MatchKind::LeftmostFirst } else { MatchKind::All })
    }

    /// The end of the best match in `range`, and then of each that would be best if the range ended sooner.
    fn ends(&self, input: &[u8], range: Range<usize>) -> impl Iterator<Item = usize> {
        let mut limit = Some(range.end);
        std::iter::from_fn(move || {
            let end = self.end(input, range.start..limit?)?;
            limit = (end > range.start).then(|| end - 1);
            Some(end)
        })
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
}

/// A match of one rule. The greater is the better.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Found {
    /// With a trailing context.
    pub end: usize,
    pub lexeme_end: usize,
}

/// One rule, apart from all others.
pub struct Matcher {
    utf8: bool,
    /// Whether its lexeme is empty, and only its trailing context is matched.
    pub(super) takes_nothing: bool,
    pattern: Search,
    delimiters: Option<(Vec<u8>, Vec<u8>)>,
    closer: Option<String>,
    followed_by: Option<Search>,
    not_followed_by: Option<Search>,
    trailing: Option<Search>,
    except: Option<Search>,
    and: Option<Search>,
    /// Searches for the groups of a match that leaves a given number of bytes over.
    groups: RefCell<Vec<Option<Search>>>,
    /// Those of the pattern with all that counts toward its length, and then those of each other context.
    prefixes: OnceCell<Vec<Prefixes>>,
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
            utf8: spec.utf8,
            takes_nothing: rule.pattern.literal() == Some(b"") && rule.trailing.is_some() && rule.mode_change.is_some(),
            pattern: Search::as_rule(&own),
            delimiters,
            closer: rule.closer.clone().map(|closer| String::from_utf8(closer).expect("the closer is text")),
            followed_by: all(&rule.followed_by),
            not_followed_by: all(&rule.not_followed_by),
            trailing: rule.trailing.as_ref().map(|regex| Search::as_rule(&source(regex))),
            except: all(&rule.except),
            and: all(&rule.and),
            groups: RefCell::default(),
            prefixes: OnceCell::new(),
        }
    }

    /// Where the lexeme of the rule's best match within `range` ends, if it has one. It may be empty.
    pub fn end(&self, input: &[u8], range: Range<usize>) -> Option<usize> {
        self.find(input, range).map(|found| found.lexeme_end)
    }

    pub(super) fn find(&self, input: &[u8], range: Range<usize>) -> Option<Found> {
        let mut ends = self.pattern.ends(input, range.clone());
        if let Some(trailing) = &self.trailing {
            let found = |lexeme_end| Some(Found { end: trailing.end(input, lexeme_end..range.end)?, lexeme_end });
            let found = ends.filter(|&end| end > range.start || self.takes_nothing).filter_map(found);
            return found.filter(|found| found.end > range.start).max();
        }
        let holds = |&end: &usize| {
            let whole = |search: &Search| search.end(input, range.start..end) == Some(end);
            let follows = |search: &Search| search.end(input, end..input.len()).is_some();
            self.and.iter().all(whole)
                && !self.except.iter().any(whole)
                && self.followed_by.iter().all(follows)
                && !self.not_followed_by.iter().any(follows)
        };
        let end = ends.find(holds)?;
        let end = self.delimiters.as_ref().map_or(Some(end), |(open, close)| balance(open, close, input, end))?;
        Some(Found { end, lexeme_end: end })
    }

    /// The end of the token whose pattern matched at `span`, or `None` if it lacks its closer.
    pub(super) fn close(&self, input: &[u8], span: Range<usize>) -> Option<usize> {
        let Some(mut template) = self.closer.as_deref() else {
            return Some(span.end);
        };
        let mut closer = Vec::new();
        while let Some((text, rest)) = template.split_once('$') {
            closer.extend(text.bytes());
            if let Some((name, rest)) = rest.strip_prefix('{').and_then(|rest| rest.split_once('}')) {
                let group = self.groups(&[name.to_owned()], input, span.clone()).remove(0);
                closer.extend(&input[group.unwrap_or_default()]);
                template = rest;
            } else {
                closer.push(b'$');
                template = &rest[1..];
            }
        }
        closer.extend(template.bytes());
        (span.end..=input.len()).find(|&at| input[at..].starts_with(&closer)).map(|at| at + closer.len())
    }

    /// For each byte, false only if no lexeme starts with it.
    pub(super) fn first_bytes(&self) -> [bool; 256] {
        self.trailing.as_ref().filter(|_| self.takes_nothing).unwrap_or(&self.pattern).first_bytes()
    }

    /// Whether the bare pattern matches all of `word`.
    pub(super) fn spells(&self, word: &[u8]) -> bool {
        self.pattern.end(word, 0..word.len()) == Some(word.len())
    }

    /// Whether this is a nested rule that opens at `start`.
    pub(super) fn opens(&self, input: &[u8], start: usize) -> bool {
        self.delimiters.as_ref().is_some_and(|(open, _)| input[start..].starts_with(open))
    }

    fn prefixes(&self) -> &[Prefixes] {
        self.prefixes.get_or_init(|| {
            let own = [Some(&self.pattern), self.trailing.as_ref(), self.except.as_ref(), self.and.as_ref()];
            let contexts =
                self.followed_by.iter().chain(&self.not_followed_by).map(|own| [Some(own), None, None, None]);
            [own].into_iter().chain(contexts).map(|searches| Prefixes::new(searches, self.utf8)).collect()
        })
    }

    /// How far the text from `start` could begin a match, with no regard to `followed_by` and `not_followed_by`.
    pub(super) fn progress(&self, input: &[u8], start: usize) -> Progress {
        self.prefixes()[0].progress(input, start)
    }

    /// False only if no text after `input` could change what the rule makes of `start`.
    pub(super) fn may_depend_on_more(&self, input: &[u8], start: usize) -> bool {
        let (end, contexts) = (self.progress(input, start).end, &self.prefixes()[1..]);
        let reads_all = |context: &Prefixes| (start..=end).any(|at| context.progress(input, at).end == input.len());
        // A closer at the very end may turn out to be the start of an opener.
        let closes_late = |(open, _): &(Vec<u8>, _)| {
            self.end(input, start..input.len()).is_none_or(|end| end + open.len() > input.len())
        };
        end == input.len()
            || (end > start && contexts.iter().any(reads_all))
            || (self.opens(input, start) && self.delimiters.iter().any(closes_late))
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
            Search::new(&format!("{}(?s-u:.){{{spare}}}\\z", self.pattern.source), MatchKind::LeftmostFirst)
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

pub(crate) fn is_lazy(pattern: &str) -> bool {
    has_node(pattern, |ast| matches!(ast, Ast::Repetition(repeat) if !repeat.greedy))
}

pub(crate) fn asserts(pattern: &str) -> bool {
    has_node(pattern, |ast| matches!(ast, Ast::Assertion(_)))
}

fn has_node(pattern: &str, wanted: fn(&Ast) -> bool) -> bool {
    fn walk(ast: &Ast, wanted: fn(&Ast) -> bool) -> bool {
        wanted(ast)
            || match ast {
                Ast::Repetition(repeat) => walk(&repeat.ast, wanted),
                Ast::Group(group) => walk(&group.ast, wanted),
                Ast::Concat(parts) => parts.asts.iter().any(|part| walk(part, wanted)),
                Ast::Alternation(parts) => parts.asts.iter().any(|part| walk(part, wanted)),
                _ => false,
            }
    }
    walk(&ast::parse::Parser::new().parse(pattern).expect("the pattern parses"), wanted)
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
