//! From regex-syntax's AST to a [`Tree`].
//!
//! Only the leaves go through regex-syntax's translator. Its HIR would merge `a|b` into one class,
//! and the textbook views need the pattern as it was written.

use std::collections::HashMap;

use regex_syntax::ast::{self, Ast};
use regex_syntax::hir::{self, Class, ClassUnicode, ClassUnicodeRange, HirKind};

use super::subpatterns::{self, Expansions, Parsed};
use super::{Assertion, ByteGraph, Node, NodeId, Sets, Tree, syntax_error};
use crate::{Diagnostic, Dialect, Place, Problem, Regex, Severity, Spec};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
struct Flags {
    ignore_case: bool,
    multi_line: bool,
    dot_matches_newline: bool,
    swap_greed: bool,
    unicode: bool,
    crlf: bool,
    ignore_whitespace: bool,
}

impl Flags {
    fn apply(&mut self, written: &ast::Flags) {
        for (flag, value) in [
            (ast::Flag::CaseInsensitive, &mut self.ignore_case),
            (ast::Flag::MultiLine, &mut self.multi_line),
            (ast::Flag::DotMatchesNewLine, &mut self.dot_matches_newline),
            (ast::Flag::SwapGreed, &mut self.swap_greed),
            (ast::Flag::Unicode, &mut self.unicode),
            (ast::Flag::CRLF, &mut self.crlf),
            (ast::Flag::IgnoreWhitespace, &mut self.ignore_whitespace),
        ] {
            *value = written.flag_state(flag).unwrap_or(*value);
        }
    }
}

/// Reads the patterns of one grammar.
#[derive(Clone, Debug)]
pub struct Reader {
    pub sets: Sets,
    utf8: bool,
    dialect: Dialect,
    expansions: Expansions,
    /// Leaves by their text. A Unicode class is slow to translate in an unoptimised macro.
    leaves: HashMap<(String, Flags), Vec<Node>>,
    folded: HashMap<char, Node>,
}

impl Reader {
    /// Reads the subpatterns of `spec`.
    pub fn new(spec: &Spec, errors: &mut Vec<Diagnostic>) -> Self {
        let (sets, expansions, leaves, folded) = Default::default();
        let mut this = Self { sets, utf8: spec.utf8, dialect: spec.dialect, expansions, leaves, folded };
        let references: Vec<_> = (spec.subpatterns.iter().enumerate())
            .map(|(index, subpattern)| {
                Some(this.as_written(&subpattern.regex, false, Place::Subpattern(index), errors)?.1.references)
            })
            .collect();
        this.expansions = Expansions::new(spec, &references, errors);
        this
    }

    pub fn regex(
        &mut self,
        regex: &Regex,
        ignore_case: bool,
        place: Place,
        errors: &mut Vec<Diagnostic>,
    ) -> Option<Tree> {
        let (mut tree, parsed) = self.as_written(regex, ignore_case, place, errors)?;
        if !parsed.references.is_empty() {
            let text = self.expansions.expand(&regex.text, &parsed.references, place, errors)?;
            tree = self.as_written(&Regex { text, unicode: regex.unicode }, ignore_case, place, errors)?.0;
        }
        if self.dialect == Dialect::Logos && tree.has_lazy_repeat() {
            for node in &mut tree.nodes {
                if let Node::Repeat { lazy, .. } = node {
                    *lazy = false;
                }
            }
            let warning = Diagnostic::error(
                Problem::LazyIsGreedy,
                place,
                "this lazy repeat is read as greedy, as logos reads it",
            )
            .help("exclude the closing text from the repeat, or use `#[derive(Lexer)]`, where it stops early");
            errors.push(Diagnostic { severity: Severity::Warning, ..warning });
        }
        Some(tree)
    }

    /// The text of `regex` with its subpatterns written out, unless it has an error.
    pub(crate) fn written_out(&self, regex: &Regex) -> Option<String> {
        let unreported = Place::Subpattern(0);
        let references = subpatterns::parse(&regex.text, self.dialect, unreported).ok()?.references;
        self.expansions.expand(&regex.text, &references, unreported, &mut Vec::new())
    }

    /// Makes every ASCII letter that `tree` reads match in either case.
    pub(crate) fn fold_ascii(&mut self, tree: &mut Tree) {
        for node in &mut tree.nodes {
            match node {
                Node::Symbol(set) => *set = self.sets.with_ascii_cases(*set),
                Node::Encoded(graph) => {
                    graph.states.iter_mut().flatten().for_each(|(set, _)| *set = self.sets.with_ascii_cases(*set));
                }
                _ => {}
            }
        }
    }

    /// The tree for `bytes`. With `unicode` they are text, whose every letter has a case.
    pub fn literal(&mut self, bytes: &[u8], unicode: bool, ignore_case: bool) -> Tree {
        let leaves = match unicode && ignore_case {
            true => String::from_utf8_lossy(bytes).chars().map(|c| self.any_case(c)).collect(),
            false => self.symbols(bytes, ignore_case),
        };
        let mut tree = Tree::default();
        sequence(&mut tree, leaves);
        tree
    }

    /// The tree for the states of a [`ByteGraph`], whose sets are given by their ranges.
    pub fn automaton(&mut self, states: &[Vec<(super::SymbolSet, usize)>]) -> Tree {
        let edges = |edges: &Vec<(_, _)>| edges.iter().cloned().map(|(set, to)| (self.sets.intern(set), to)).collect();
        Tree { nodes: vec![Node::Encoded(ByteGraph { states: states.iter().map(edges).collect() })] }
    }

    fn as_written(
        &mut self,
        regex: &Regex,
        ignore_case: bool,
        place: Place,
        errors: &mut Vec<Diagnostic>,
    ) -> Option<(Tree, Parsed)> {
        let result = subpatterns::parse(&regex.text, self.dialect, place).and_then(|parsed| {
            let flags = Flags { ignore_case, unicode: regex.unicode, ..Flags::default() };
            let (tree, done, outer) = Default::default();
            Ok((
                ast::visit(&parsed.ast, Lowering { reader: self, text: &regex.text, place, flags, tree, done, outer })?,
                parsed,
            ))
        });
        result.map_err(|error| errors.push(*error)).ok()
    }

    /// A leaf for each symbol of `bytes`, in which only ASCII letters have a case.
    fn symbols(&mut self, bytes: &[u8], ignore_case: bool) -> Vec<Node> {
        let symbols: Vec<char> = match self.utf8 {
            true => String::from_utf8_lossy(bytes).chars().collect(),
            false => bytes.iter().map(|&byte| char::from(byte)).collect(),
        };
        let only = |c: char| (u32::from(c), u32::from(c));
        let set = |c: char| match ignore_case && c.is_ascii_alphabetic() {
            true => vec![only(c.to_ascii_uppercase()), only(c.to_ascii_lowercase())],
            false => vec![only(c)],
        };
        symbols.into_iter().map(|c| Node::Symbol(self.sets.intern(set(c)))).collect()
    }

    fn any_case(&mut self, c: char) -> Node {
        if !self.folded.contains_key(&c) {
            let mut class = ClassUnicode::new([ClassUnicodeRange::new(c, c)]);
            class.case_fold_simple();
            let leaf = self.characters(&class);
            self.folded.insert(c, leaf);
        }
        self.folded[&c].clone()
    }

    fn characters(&mut self, class: &ClassUnicode) -> Node {
        if self.utf8 || class.is_ascii() {
            Node::Symbol(
                self.sets.intern(class.iter().map(|range| (range.start().into(), range.end().into())).collect()),
            )
        } else {
            Node::Encoded(ByteGraph::of(class, &mut self.sets))
        }
    }

    fn translate(&mut self, ast: &Ast, text: &str, flags: Flags, place: Place) -> Result<Vec<Node>, Box<Diagnostic>> {
        let span = syntax_error::range(ast.span());
        let hir = hir::translate::TranslatorBuilder::new()
            .utf8(self.utf8)
            .unicode(flags.unicode)
            .case_insensitive(flags.ignore_case)
            .multi_line(flags.multi_line)
            .dot_matches_new_line(flags.dot_matches_newline)
            .crlf(flags.crlf)
            .build()
            .translate(text, ast)
            .map_err(|error| syntax_error::of_translator(&error, text, place))?;
        let leaf = match hir.kind() {
            HirKind::Literal(literal) => return Ok(self.symbols(&literal.0, false)),
            HirKind::Class(Class::Unicode(class)) => self.characters(class),
            HirKind::Class(Class::Bytes(class)) => Node::Symbol(
                self.sets.intern(class.iter().map(|range| (range.start().into(), range.end().into())).collect()),
            ),
            HirKind::Look(look) if !self.utf8 && Assertion(*look).sees_unicode() => {
                let error = Diagnostic::error(
                    Problem::Syntax,
                    place,
                    "a Unicode word boundary needs text, but the input is bytes",
                );
                let help = format!("write `(?-u:{})` for the boundary of an ASCII word", &text[span.clone()]);
                return Err(error.quoting(text, span).help(help).into());
            }
            HirKind::Look(look) => Node::Assert(Assertion(*look)),
            _ => Node::Empty,
        };
        if let (Node::Symbol(set), false) = (&leaf, flags.ignore_case) {
            self.sets.suggest_label(*set, &text[span]);
        }
        Ok(vec![leaf])
    }
}

fn sequence(tree: &mut Tree, leaves: Vec<Node>) -> NodeId {
    let parts: Vec<_> = leaves.into_iter().map(|leaf| tree.push(leaf)).collect();
    match parts[..] {
        [] => tree.push(Node::Empty),
        [only] => only,
        _ => tree.push(Node::Concat(parts)),
    }
}

/// regex-syntax's visitor keeps its stack on the heap.
struct Lowering<'a> {
    reader: &'a mut Reader,
    text: &'a str,
    place: Place,
    flags: Flags,
    tree: Tree,
    /// Finished nodes that wait for their parent. `None` is a change of flags.
    done: Vec<Option<NodeId>>,
    /// The flags outside each open group.
    outer: Vec<Flags>,
}

impl Lowering<'_> {
    fn take(&mut self, count: usize) -> Vec<Option<NodeId>> {
        self.done.split_off(self.done.len() - count)
    }

    fn or_empty(&mut self, node: Option<NodeId>) -> NodeId {
        node.unwrap_or_else(|| self.tree.push(Node::Empty))
    }

    fn child(&mut self) -> NodeId {
        let node = self.done.pop().flatten();
        self.or_empty(node)
    }

    fn leaf(&mut self, ast: &Ast) -> Result<NodeId, Box<Diagnostic>> {
        let key = (self.text[syntax_error::range(ast.span())].to_owned(), self.flags);
        let leaves = match self.reader.leaves.get(&key) {
            Some(leaves) => leaves.clone(),
            None => {
                let leaves = self.reader.translate(ast, self.text, self.flags, self.place)?;
                self.reader.leaves.insert(key, leaves.clone());
                leaves
            }
        };
        Ok(sequence(&mut self.tree, leaves))
    }
}

impl ast::Visitor for Lowering<'_> {
    type Output = Tree;
    type Err = Box<Diagnostic>;

    fn visit_pre(&mut self, ast: &Ast) -> Result<(), Self::Err> {
        if let Ast::Group(group) = ast {
            self.outer.push(self.flags);
            group.flags().into_iter().for_each(|written| self.flags.apply(written));
        }
        Ok(())
    }

    fn visit_post(&mut self, ast: &Ast) -> Result<(), Self::Err> {
        let node = match ast {
            Ast::Flags(written) => {
                self.flags.apply(&written.flags);
                None
            }
            Ast::Empty(_) => None,
            Ast::Group(group) => {
                self.flags = self.outer.pop().unwrap_or(self.flags);
                let body = self.child();
                Some(match &group.kind {
                    ast::GroupKind::CaptureName { name, .. } => {
                        self.tree.push(Node::Group { body, name: name.name.clone() })
                    }
                    _ => body,
                })
            }
            Ast::Repetition(repetition) => {
                use ast::{RepetitionKind as Kind, RepetitionRange as Count};
                let (min, max) = match repetition.op.kind {
                    Kind::ZeroOrOne => (0, Some(1)),
                    Kind::ZeroOrMore => (0, None),
                    Kind::OneOrMore => (1, None),
                    Kind::Range(Count::Exactly(count)) => (count, Some(count)),
                    Kind::Range(Count::AtLeast(min)) => (min, None),
                    Kind::Range(Count::Bounded(min, max)) => (min, Some(max)),
                };
                let (body, lazy) = (self.child(), repetition.greedy == self.flags.swap_greed);
                Some(self.tree.push(Node::Repeat { body, min, max, lazy }))
            }
            Ast::Concat(concat) => {
                let parts: Vec<_> = self.take(concat.asts.len()).into_iter().flatten().collect();
                (!parts.is_empty()).then(|| self.tree.push(Node::Concat(parts)))
            }
            Ast::Alternation(alternation) => {
                let parts = self.take(alternation.asts.len()).into_iter().map(|part| self.or_empty(part)).collect();
                Some(self.tree.push(Node::Alternation(parts)))
            }
            leaf => Some(self.leaf(leaf)?),
        };
        self.done.push(node);
        Ok(())
    }

    fn finish(mut self) -> Result<Tree, Self::Err> {
        self.child();
        Ok(self.tree)
    }
}
