//! Random rules for indentation, and for the end of the input.

use lexgen_core::{Indentation, Pattern, Rule};

use super::rules::{Drafter, QUOTE};

/// What a newline with no rule of its own matches.
pub(crate) const ANY_LINE_BREAK: &str = r"\r\n?|\n";

const BLANKS: &[&str] = &[r"[ \t\x0C]+", r"[ \t]", r"([ \t]|\\\r?\n)+"];
const JOINS: &[&str] = &[r"\\\n", r"\\[ \t]*(\r\n?|\n)", r"\\\r?\n *"];

impl Drafter<'_> {
    pub(super) fn indentation(&mut self) {
        let mut options = Indentation::new("Newline", "Indent", "Dedent");
        (options.open, options.close, options.trivia) =
            (vec!["Open".into()], vec!["Close".into()], vec!["Note".into()]);
        options.tab = self.rng.pick(&[8, 8, 4, 1]);
        // Rules of any shape, with any options, get a part too.
        let mut names: Vec<_> = self.spec.rules.iter().map(|rule| rule.name.clone()).collect();
        names.retain(|name| !name.is_empty() && name != QUOTE);
        names.dedup();
        for list in [&mut options.open, &mut options.close, &mut options.trivia] {
            if !names.is_empty() && self.rng.one_in(3) {
                list.push(names.swap_remove(self.rng.below(names.len())));
            }
        }

        let mut rules = vec![self.shape(BLANKS).skip()];
        rules.extend((!self.rng.one_in(4)).then(|| self.shape(JOINS).skip()));
        rules.extend([Rule::literal("Open", "("), Rule::literal("Close", ")"), Rule::regex("Note", ";[a-z ]*")]);
        rules.iter_mut().for_each(|rule| rule.priority = Some(3));
        let mut newline = Rule::regex("Newline", self.rng.pick(&[r"\r?\n", ANY_LINE_BREAK, ANY_LINE_BREAK]));
        newline.priority = (!self.rng.one_in(3)).then_some(3);
        rules.push(newline);
        rules
            .extend((self.features.end_rules && self.rng.one_in(3)).then(|| Rule::new("Newline", Pattern::EndOfInput)));
        rules.extend(["Indent", "Dedent"].map(|name| Rule::new(name, Pattern::Layout)));
        self.spec.rules.extend(rules);
        self.spec.indentation = Some(options);
    }

    pub(super) fn end_rules(&mut self) {
        for index in 0..if self.features.modes { self.rng.within(1..=3) } else { 1 } {
            let mut rule = Rule::new(format!("End{index}"), Pattern::EndOfInput);
            rule.priority = self.rng.one_in(4).then(|| self.rng.pick(&[-1, 1]));
            self.spec.rules.push(rule);
        }
    }
}
