//! A spec's rules with their patterns read, their modes numbered and their ties ordered.

use lexgen_engine::Field;

use crate::analysis::previous::{self, Entries};
use crate::analysis::{indentation, logos, modes};
use crate::automata::thompson::Piece;
use crate::automata::{Duty, Guard};
use crate::closer::Closer;
use crate::pattern::{Reader, Tree};
use crate::{Diagnostic, Dialect, Part, Pattern, Place, Problem, Regex, Rule, RuleId, Spec, limits, spelling};

/// From here up a priority may stand for a larger one, of logos's, so messages do not quote it.
pub const WIDE_PRIORITY: i64 = 1 << 62;

#[derive(Clone, Debug, Default)]
pub struct ReadRule {
    /// Absent if the rule reads no text, has an error, or is a literal that nothing has needed yet.
    pub tree: Option<Tree>,
    pub followed_by: Option<Tree>,
    pub not_followed_by: Option<Tree>,
    pub trailing: Option<Tree>,
    pub except: Option<Tree>,
    pub and: Option<Tree>,
    pub closer: Option<Closer>,
    /// The automaton's [entries](Entries) at which it applies, in order.
    pub entries: Vec<u8>,
    pub mode_change: Option<lexgen_engine::ModeChange>,
    /// A rule with an error is left out, so that the others' errors can still be found.
    pub broken: bool,
}

impl ReadRule {
    /// Whether its lexeme is just what the automaton read.
    pub fn ends_with_match(&self) -> bool {
        self.trailing.is_none() && self.closer.is_none()
    }

    pub fn trees(&self) -> impl Iterator<Item = &Tree> {
        [&self.tree, &self.followed_by, &self.not_followed_by, &self.trailing, &self.except, &self.and]
            .into_iter()
            .flatten()
    }

    /// The patterns that run apart from the main automaton, each with the field that points to it.
    /// A trailing context is two: the rule's own pattern, and then the context.
    pub fn contexts(&self) -> impl Iterator<Item = (Option<Field>, &Tree)> {
        let head = self.trailing.as_ref().and(self.tree.as_ref());
        [
            (Some(Field::FollowedBy), self.followed_by.as_ref()),
            (Some(Field::NotFollowedBy), self.not_followed_by.as_ref()),
            (Some(Field::Trailing), head),
            (None, self.trailing.as_ref()),
        ]
        .into_iter()
        .filter_map(|(field, tree)| Some((field, tree?)))
    }
}

#[derive(Clone, Debug)]
pub struct Rules {
    pub reader: Reader,
    pub rules: Vec<ReadRule>,
    /// The priority of each rule, given or not.
    pub priorities: Vec<i64>,
    /// Each rule's place in the order that breaks ties.
    pub ranks: Vec<usize>,
    pub entries: Entries,
    /// For each mode, its change where no rule matches.
    pub otherwise: Vec<Option<lexgen_engine::ModeChange>>,
}

/// How a message names a rule.
pub fn describe(spec: &Spec, id: RuleId) -> String {
    let rule = &spec.rules[id.index()];
    match (&rule.pattern, rule.skip && rule.name.is_empty()) {
        (Pattern::Regex(regex), true) if regex.text.len() < 40 => {
            format!("the skip `{}`", regex.text.replace('\n', "\\n"))
        }
        (Pattern::Nested { open, close }, true) => {
            format!("the skip `nested({}, {})`", spelling::quoted(open), spelling::quoted(close))
        }
        (_, true) => "a skip".to_owned(),
        _ => format!("`{}`", rule.name),
    }
}

impl Rules {
    pub fn read(spec: &Spec, diagnostics: &mut Vec<Diagnostic>) -> Self {
        let mut reader = Reader::new(spec, diagnostics);
        let mut rules: Vec<_> = (spec.rules.iter().enumerate())
            .map(|(index, rule)| read_rule(spec, RuleId::new(index), rule, &mut reader, diagnostics))
            .collect();
        let otherwise = modes::resolve(spec, &mut rules, diagnostics);
        let entries = previous::resolve(spec, &mut rules, diagnostics);
        indentation::check(spec, diagnostics);
        limit_nfa(spec, &mut rules, diagnostics);

        let by_default = |rule| if spec.dialect == Dialect::Logos { logos::priority(rule, &reader) } else { 0 };
        let priorities: Vec<_> =
            spec.rules.iter().map(|rule| rule.priority.unwrap_or_else(|| by_default(rule))).collect();
        let mut order: Vec<_> = (0..rules.len()).collect();
        order.sort_by_key(|&rule| {
            let is_regex = spec.dialect == Dialect::Lexgen && spec.rules[rule].pattern.literal().is_none();
            (std::cmp::Reverse(priorities[rule]), is_regex)
        });
        let mut ranks = vec![0; rules.len()];
        order.into_iter().enumerate().for_each(|(rank, rule)| ranks[rule] = rank);
        Self { reader, rules, priorities, ranks, entries, otherwise }
    }

    /// Makes the trees of the literals that are `wanted`. Keywords never need one.
    pub fn read_literals(&mut self, spec: &Spec, wanted: impl Fn(RuleId) -> bool) {
        for (index, (read, rule)) in self.rules.iter_mut().zip(&spec.rules).enumerate() {
            let (bytes, ignore_case) = match &rule.pattern {
                Pattern::Nested { open, .. } => (Some(&open[..]), false),
                pattern => (pattern.literal(), rule.ignore_case),
            };
            if let Some(bytes) = bytes.filter(|_| read.tree.is_none() && !read.broken && wanted(RuleId::new(index))) {
                read.tree = Some(self.reader.literal(bytes, matches!(rule.pattern, Pattern::Literal(_)), ignore_case));
            }
        }
    }

    /// What Thompson's construction needs of every sound rule that has a tree.
    pub fn pieces<'a>(rules: &'a [ReadRule], spec: &Spec) -> Vec<Piece<'a>> {
        let mut pieces = Vec::new();
        for (index, read) in rules.iter().enumerate() {
            let Some(tree) = read.tree.as_ref().filter(|_| !read.broken) else {
                continue;
            };
            let guard = match spec.rules[index].pattern {
                Pattern::Nested { .. } => Guard::Nested,
                _ if read.followed_by.is_some() || read.not_followed_by.is_some() => Guard::Context,
                _ => Guard::None,
            };
            let piece = |duty, tree| {
                Piece::new(RuleId::new(index), duty, tree, read.entries.iter().map(|&mode| mode.into()).collect())
            };
            // A piece's first tree never matches the empty string, so an empty lexeme goes last.
            let (first, trailing) = match &read.trailing {
                Some(context) if spec.rules[index].takes_nothing() => (context, Some(tree)),
                context => (tree, context.as_ref()),
            };
            pieces.push(Piece { trailing, ..piece(Duty::Match(guard), first) });
            pieces.extend(read.except.as_ref().map(|tree| piece(Duty::Except, tree)));
            pieces.extend(read.and.as_ref().map(|tree| piece(Duty::And, tree)));
        }
        pieces
    }
}

fn read_rule(spec: &Spec, id: RuleId, rule: &Rule, reader: &mut Reader, diagnostics: &mut Vec<Diagnostic>) -> ReadRule {
    let first_new = diagnostics.len();
    let mut unread = false;
    let mut read = |regex: Option<&Regex>, part| {
        let tree = reader.regex(regex?, rule.ignore_case, Place::Rule(id, part), diagnostics);
        unread |= tree.is_none();
        tree
    };
    let mut read = ReadRule {
        tree: read(if let Pattern::Regex(regex) = &rule.pattern { Some(regex) } else { None }, Part::Pattern),
        followed_by: read(rule.followed_by.as_ref(), Part::FollowedBy),
        not_followed_by: read(rule.not_followed_by.as_ref(), Part::NotFollowedBy),
        trailing: read(rule.trailing.as_ref(), Part::Trailing),
        except: read(rule.except.as_ref(), Part::Except),
        and: read(rule.and.as_ref(), Part::And),
        ..ReadRule::default()
    };
    if let Some(tree) = read.tree.as_mut().filter(|_| rule.ignore_ascii_case) {
        reader.fold_ascii(tree);
    }
    if let Pattern::Automaton(states) = &rule.pattern {
        read.tree = Some(reader.automaton(states));
    }
    for diagnostic in diagnostics[first_new..].iter_mut().filter(|diagnostic| diagnostic.problem == Problem::TooLarge) {
        diagnostic.message = format!("{} is too large: {}", describe(spec, id), diagnostic.message);
    }

    let place = Place::Rule(id, Part::Pattern);
    let invalid = |message: &str| Diagnostic::error(Problem::InvalidOption, place, message);
    let has_conditions =
        [&rule.followed_by, &rule.not_followed_by, &rule.except, &rule.and].iter().any(|regex| regex.is_some());
    let is_text = |bytes: &[u8]| !spec.utf8 || str::from_utf8(bytes).is_ok();
    diagnostics.extend(match &rule.pattern {
        Pattern::Bytes(bytes) if !is_text(bytes) => Some(crate::pattern::invalid_utf8(place)),
        Pattern::Nested { open, close } if !is_text(open) || !is_text(close) => {
            Some(crate::pattern::invalid_utf8(place))
        }
        Pattern::Nested { open, close } if open.is_empty() || close.is_empty() => {
            Some(invalid("a nested delimiter cannot be empty"))
        }
        Pattern::Nested { open, close } if open == close => Some(
            invalid("delimiters that are the same cannot nest")
                .help("use a regex with a lazy repeat, such as `'(?s:.)*?'`"),
        ),
        Pattern::Nested { .. } | Pattern::EndOfInput | Pattern::Layout
            if has_conditions || rule.trailing.is_some() || rule.ignore_case =>
        {
            Some(invalid("only a literal or a regex can have a context, `except`, `and` or `ignore(case)`"))
        }
        _ if rule.trailing.is_some() && has_conditions => {
            Some(invalid("a trailing context does not go with another context, `except` or `and`"))
        }
        _ => None,
    });
    if let (Some(written), Some(opener)) = (&rule.closer, &read.tree) {
        match Closer::read(written, opener, Place::Rule(id, Part::Closer)) {
            Ok(_) if !is_text(written) => diagnostics.push(crate::pattern::invalid_utf8(Place::Rule(id, Part::Closer))),
            Ok(closer) => read.closer = Some(closer),
            Err(error) => diagnostics.push(*error),
        }
    }
    diagnostics.extend(match &rule.pattern {
        Pattern::EndOfInput | Pattern::Layout if rule.more => {
            Some(invalid("this rule matches no text for `more` to keep").help("remove `more`"))
        }
        _ if rule.closer.is_none() => None,
        Pattern::Regex(_) if rule.trailing.is_some() => {
            Some(invalid("an opener cannot have a trailing context").help("use `followed_by`"))
        }
        Pattern::Regex(_) if !rule.captures.is_empty() => Some(
            invalid("the groups of an opener fill its closer, and no fields")
                .help("give the variant one field with no name, which gets the whole lexeme, or a callback"),
        ),
        Pattern::Regex(_) => None,
        _ => Some(invalid("only a regex can be an opener")),
    });
    read.broken = unread || diagnostics[first_new..].iter().any(Diagnostic::is_error);

    let groups: Vec<_> = read.tree.iter().flat_map(Tree::group_names).collect();
    for (index, name) in
        rule.captures.iter().enumerate().filter(|(_, name)| !read.broken && !groups.contains(&name.as_str()))
    {
        let message = format!("the pattern of {} has no group named `{name}`", describe(spec, id));
        let unused = groups.iter().copied().filter(|group| !rule.captures.iter().any(|taken| taken == group));
        let help = match spelling::closest(name, unused) {
            _ if rule.pattern.literal().is_some() => "a literal has no groups: give it a `value` or a callback".into(),
            Some(near) => format!("it has a group `{near}`: give the field and the group one name"),
            None => format!("add `(?<{name}>…)` to the pattern, or fill the variant from a callback"),
        };
        diagnostics
            .push(Diagnostic::error(Problem::UnknownGroup, Place::Rule(id, Part::Capture(index)), message).help(help));
    }
    read
}

/// Refuses the largest rules until the rest fit. Literals grow only with the user's own text.
fn limit_nfa(spec: &Spec, rules: &mut [ReadRule], diagnostics: &mut Vec<Diagnostic>) {
    let size = |rule: &ReadRule| rule.trees().map(Tree::nfa_size).fold(0, usize::saturating_add);
    let mut sizes: Vec<_> = rules.iter().map(size).zip(0..).collect();
    sizes.sort_unstable();
    let mut total = 0usize;
    for (size, index) in sizes {
        total = total.saturating_add(size);
        if total > limits::NFA_STATES {
            let id = RuleId::new(index);
            let message = format!(
                "{} is too large: the NFA would have more than {} states",
                describe(spec, id),
                limits::NFA_STATES
            );
            diagnostics.push(
                Diagnostic::error(Problem::TooLarge, Place::Rule(id, Part::Pattern), message)
                    .note("a counted repeat makes that many copies of its pattern")
                    .help("use `+` or `*`, and check the length in a callback"),
            );
            rules[index].broken = true;
        }
    }
}
