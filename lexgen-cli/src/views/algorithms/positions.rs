//! nullable, firstpos, lastpos and followpos.
//!
//! Each symbol of a pattern is a position, and so is the marker `#` that ends the pattern. In
//! `(a|b)*abb#`, either of positions 1 and 2 can be followed by 1, 2 or 3.

use std::collections::BTreeSet;

use lexgen_core::RuleId;
use lexgen_core::automata::thompson::Piece;
use lexgen_core::automata::{ClassId, Duty};
use lexgen_core::pattern::{Assertion, ByteGraph, Node, NodeId, Tree};
use lexgen_core::rules::Rules;

use super::subsets::Set;
use crate::views::automaton::{assertion_text, duty_suffix};
use crate::views::labels::abridged;
use crate::views::legend::Legend;
use crate::views::{Refusal, Subject};

/// Members of all the sets together. followpos alone can be quadratic in the pattern.
const MOST_MEMBERS: usize = 2_000_000;

/// Characters shown of a subexpression.
const WIDEST_TEXT: usize = 48;

const USE_SUBSETS: &str = "the subset construction has no such limit: use `--stage dfa`";

pub enum Leaf {
    Symbol(Vec<ClassId>),
    /// It reads nothing, and is passed where it holds.
    Assertion(Assertion),
    /// The `#` after one of a rule's patterns.
    End(RuleId, Duty),
}

pub struct Position {
    pub leaf: Leaf,
    pub label: String,
    pub follow: BTreeSet<usize>,
    /// Whether it is a trailing context or its end, which no empty lexeme leads to.
    pub needs_lexeme: bool,
}

/// A node of the syntax tree.
#[derive(Clone, Default)]
pub struct Expression {
    pub text: String,
    binding: Binding,
    pub nullable: bool,
    pub first: Set,
    pub last: Set,
}

/// How tightly the text of an expression holds together.
#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
enum Binding {
    Alternation,
    Sequence,
    Repeat,
    #[default]
    Atom,
}

impl Expression {
    fn operand(&self, needed: Binding) -> String {
        if self.binding < needed { format!("({})", self.text) } else { self.text.clone() }
    }
}

/// Positions are numbered from 0 here, and from 1 when shown.
#[derive(Default)]
pub struct Positions {
    pub positions: Vec<Position>,
    /// Children before their parents.
    pub expressions: Vec<Expression>,
    /// The firstpos of each mode's patterns.
    pub starts: Vec<Set>,
}

impl Positions {
    pub fn of(subject: &Subject) -> Result<Self, Refusal> {
        let Some((spec, rules)) = &subject.patterns else {
            let help = "give the rules, or use the stages `dfa`, `min`, `partitions` and `pairs`";
            return Err(Refusal::new("an imported automaton has no patterns, and so no positions", help));
        };
        let starts = vec![Set::new(); subject.legend.modes.len()];
        let out = Self { starts, ..Self::default() };
        let mut builder = Builder { legend: &subject.legend, rule: RuleId::new(0), out, members: 0 };
        let mut pieces = Rules::pieces(&rules.rules, spec);
        pieces.iter_mut().for_each(|piece| piece.entries.retain(|&entry| subject.shows(entry)));
        pieces.retain(|piece| !piece.entries.is_empty());
        pieces.iter().try_for_each(|piece| builder.piece(piece, pieces.len() > 1))?;
        Ok(builder.out)
    }
}

type Built = Result<Expression, Refusal>;

struct Builder<'a> {
    legend: &'a Legend,
    rule: RuleId,
    out: Positions,
    members: usize,
}

impl Builder<'_> {
    fn piece(&mut self, piece: &Piece<'_>, has_rivals: bool) -> Result<(), Refusal> {
        self.rule = piece.rule;
        let is_lazy = piece.tree.has_lazy_repeat() || piece.trailing.is_some_and(Tree::has_lazy_repeat);
        if is_lazy && matches!(piece.duty, Duty::Match(_)) {
            return Err(self.unsupported("a lazy repeat"));
        }
        let mut whole = self.node(piece.tree, piece.tree.root())?;
        let past_lexeme = self.out.positions.len();
        if let Some(trailing) = piece.trailing {
            // Lex takes no empty lexeme before a trailing context.
            whole.nullable = false;
            let context = self.node(trailing, trailing.root())?;
            whole = self.sequence(whole, context)?;
        }
        let owner = if has_rivals { self.legend.name(piece.rule) + duty_suffix(piece.duty) } else { String::new() };
        let end = self.leaf(Leaf::End(piece.rule, piece.duty), format!("#{owner}"), "#".to_owned())?;
        let whole = self.sequence(whole, end)?;
        self.out.positions[past_lexeme..]
            .iter_mut()
            .for_each(|position| position.needs_lexeme = piece.trailing.is_some());
        piece.entries.iter().for_each(|&mode| self.out.starts[mode].extend(&whole.first));
        Ok(())
    }

    // The parser's limit on nesting bounds this recursion.
    fn node(&mut self, tree: &Tree, id: NodeId) -> Built {
        match &tree.nodes[id.0] {
            Node::Empty => self.empty(),
            Node::Symbol(set) => {
                let classes = self.legend.alphabet.classes(*set);
                let (symbols, label) = (self.legend.symbols(classes), self.legend.label(classes));
                let text = match symbols.only() {
                    Some(_) if label.len() == 1 && r"\|*+?()[].#".contains(&label) => format!("\\{label}"),
                    Some(_) => label.clone(),
                    None => self.legend.labels.class(&symbols),
                };
                self.leaf(Leaf::Symbol(classes.to_vec()), label, text)
            }
            Node::Encoded(graph) => self.encoded(graph),
            Node::Assert(assertion) => {
                let text = assertion_text(*assertion);
                self.leaf(Leaf::Assertion(*assertion), format!("ε at {text}"), text)
            }
            Node::Group { body, .. } => self.node(tree, *body),
            Node::Concat(parts) => self.chain(parts.len(), |this, index| this.node(tree, parts[index])),
            Node::Alternation(parts) => {
                let parts = parts.iter().map(|&part| self.node(tree, part)).collect::<Result<Vec<_>, _>>()?;
                self.record(Expression {
                    text: parts.iter().map(|part| part.text.as_str()).collect::<Vec<_>>().join("|"),
                    binding: Binding::Alternation,
                    nullable: parts.iter().any(|part| part.nullable),
                    first: parts.iter().flat_map(|part| &part.first).copied().collect(),
                    last: parts.iter().flat_map(|part| &part.last).copied().collect(),
                })
            }
            // `r{2,4}` is `rrr?r?`, and `r{2,}` is `rr+`.
            &Node::Repeat { body, min, max, .. } => {
                let (min, copies) = (min as usize, max.unwrap_or(min.max(1)) as usize);
                self.chain(copies, |this, index| {
                    let copy = this.node(tree, body)?;
                    this.repeat(copy, index >= min, max.is_none() && index + 1 == copies)
                })
            }
        }
    }

    fn empty(&mut self) -> Built {
        self.record(Expression { text: "ε".to_owned(), nullable: true, ..Expression::default() })
    }

    fn position(&mut self, leaf: Leaf, label: String) -> usize {
        self.out.positions.push(Position { leaf, label, follow: BTreeSet::new(), needs_lexeme: false });
        self.out.positions.len() - 1
    }

    fn leaf(&mut self, leaf: Leaf, label: String, text: String) -> Built {
        let position = self.position(leaf, label);
        self.record(Expression { text, first: vec![position], last: vec![position], ..Expression::default() })
    }

    /// A character read as bytes: each edge of its automaton is a position.
    fn encoded(&mut self, graph: &ByteGraph) -> Built {
        let mut leaving: Vec<Set> = Vec::new();
        let mut last = Set::new();
        for edges in &graph.states {
            let mut own = Set::new();
            for &(set, to) in edges {
                let classes = self.legend.alphabet.classes(set);
                let position = self.position(Leaf::Symbol(classes.to_vec()), self.legend.label(classes));
                self.link(&[position], &leaving[to])?;
                last.extend((to == 0).then_some(position));
                own.push(position);
            }
            leaving.push(own);
        }
        let first = leaving.pop().unwrap_or_default();
        self.record(Expression { text: "⟨UTF-8⟩".to_owned(), first, last, ..Expression::default() })
    }

    fn chain(&mut self, count: usize, mut part: impl FnMut(&mut Self, usize) -> Built) -> Built {
        let mut whole = if count == 0 { self.empty()? } else { part(self, 0)? };
        for index in 1..count {
            let next = part(self, index)?;
            whole = self.sequence(whole, next)?;
        }
        Ok(whole)
    }

    fn sequence(&mut self, left: Expression, right: Expression) -> Built {
        self.link(&left.last, &right.first)?;
        self.record(Expression {
            text: left.operand(Binding::Sequence) + &right.operand(Binding::Sequence),
            binding: Binding::Sequence,
            nullable: left.nullable && right.nullable,
            first: if left.nullable { [left.first, right.first].concat() } else { left.first },
            last: if right.nullable { [left.last, right.last].concat() } else { right.last },
        })
    }

    fn repeat(&mut self, body: Expression, optional: bool, loops: bool) -> Built {
        let operator = match (optional, loops) {
            (false, false) => return Ok(body),
            (true, false) => "?",
            (false, true) => "+",
            (true, true) => "*",
        };
        if loops {
            self.link(&body.last, &body.first)?;
        }
        let text = body.operand(Binding::Atom) + operator;
        self.record(Expression { text, binding: Binding::Repeat, nullable: optional || body.nullable, ..body })
    }

    fn link(&mut self, from: &[usize], to: &[usize]) -> Result<(), Refusal> {
        self.spend(from.len() * to.len())?;
        from.iter().for_each(|&position| self.out.positions[position].follow.extend(to));
        Ok(())
    }

    fn record(&mut self, mut expression: Expression) -> Built {
        self.spend(10 + expression.first.len() + expression.last.len())?;
        expression.text = abridged(&expression.text, WIDEST_TEXT);
        self.out.expressions.push(expression.clone());
        Ok(expression)
    }

    fn spend(&mut self, members: usize) -> Result<(), Refusal> {
        self.members += members;
        if self.members > MOST_MEMBERS {
            return Err(Refusal::new(
                format!("`{}` has too many positions to list", self.legend.name(self.rule)),
                USE_SUBSETS,
            ));
        }
        Ok(())
    }

    fn unsupported(&self, what: &str) -> Refusal {
        Refusal::new(
            format!("`{}` has {what}, which positions cannot express", self.legend.name(self.rule)),
            USE_SUBSETS,
        )
    }
}
