//! Grammars that are files of their own.

use std::ops::Range;

use crate::{Diagnostic, Part, Place, Rule, RuleId, Severity, Spec};

/// A grammar, and where in its file each part stands.
#[derive(Clone, Debug)]
pub struct SpecFile {
    pub spec: Spec,
    pub spans: Vec<(Place, Range<usize>)>,
}

/// An error or a warning, with its place in a file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Remark {
    pub severity: Severity,
    pub span: Range<usize>,
    pub message: String,
    pub note: Option<String>,
    pub help: Option<String>,
}

impl SpecFile {
    pub fn new(spec: Spec) -> Self {
        Self { spec, spans: Vec::new() }
    }

    pub fn push_rule(&mut self, rule: Rule, span: Range<usize>) {
        self.spans.push((Place::Rule(RuleId::new(self.spec.rules.len()), Part::Pattern), span));
        self.spec.rules.push(rule);
    }

    /// Where `place` stands, or failing that its rule.
    pub fn span(&self, place: Place) -> Range<usize> {
        let find = |wanted| self.spans.iter().find(|(place, _)| *place == wanted).map(|(_, span)| span.clone());
        let whole = if let Place::Rule(rule, _) = place { Place::Rule(rule, Part::Pattern) } else { place };
        find(place).or_else(|| find(whole)).unwrap_or_default()
    }

    /// `diagnostic` with its place in `text`, the file's content.
    pub fn remark(&self, diagnostic: &Diagnostic, text: &str) -> Remark {
        let Diagnostic { severity, place, message, excerpt, note, help, .. } = diagnostic.clone();
        let mut span = self.span(place);
        // Where the file spells the pattern as the automata read it, point into the pattern.
        if let Some(excerpt) = excerpt
            && let Some(offset) = text[span.clone()].rfind(&excerpt.pattern)
        {
            span = span.start + offset + excerpt.span.start..span.start + offset + excerpt.span.end;
        }
        Remark { severity, span, message, note, help }
    }
}

/// The line and the column, in characters, of `offset`. Both count from 1.
pub fn line_and_column(text: &str, offset: usize) -> (usize, usize) {
    let before = &text[..offset];
    (before.matches('\n').count() + 1, before.chars().rev().take_while(|&c| c != '\n').count() + 1)
}
