//! Random modes, and the changes between them.

use lexgen_core::{EVERY_MODE, ModeChange, Otherwise, Pattern, Regex, Rule};

use super::rules::Drafter;

impl Drafter<'_> {
    pub(super) fn modes(&mut self) {
        self.spec.modes = (1..=self.rng.within(1..=2)).map(|number| format!("M{number}")).collect();
        let names: Vec<_> = self.spec.mode_names().map(str::to_owned).collect();
        // Each mode of a realistic grammar keeps most rules, and lasts for more than a few tokens.
        let usual = if self.features.realistic || self.rng.one_in(2) { names.clone() } else { Vec::new() };
        let rarity = if self.features.realistic { 14 } else { 6 };
        for rule in self.spec.rules.iter_mut().filter(|rule| rule.pattern != Pattern::Layout) {
            let rarity = if rule.pattern == Pattern::EndOfInput { 2 } else { rarity };
            rule.modes = match self.rng.below(rarity) {
                0 => vec![self.rng.pick(&names)],
                1 => names.iter().filter(|_| self.rng.one_in(2)).cloned().collect(),
                _ => usual.clone(),
            };
            let mode = self.rng.pick(&names);
            let changes = [ModeChange::Push(mode.clone()), ModeChange::Switch(mode), ModeChange::Pop];
            rule.mode_change = self.rng.one_in(rarity).then(|| self.rng.pick(&changes));
        }
        let entries = names[1..].iter().zip(["@", "%"]).map(|(mode, text)| (text, ModeChange::Push(mode.clone())));
        for (index, (text, change)) in entries.chain([("!", ModeChange::Pop)]).enumerate() {
            let mut rule = Rule::literal(format!("Change{index}"), text);
            (rule.modes, rule.mode_change) = (names.clone(), Some(change));
            self.spec.rules.insert(index, rule);
        }
        if self.features.mode_options {
            self.mode_options(&names);
        }
        if self.features.handovers {
            self.handovers(&names);
        }
    }

    /// Each mode hands some text on. Rules that could hand it round for ever are faults, and so are dropped.
    fn handovers(&mut self, names: &[String]) {
        self.spec.otherwise.clear();
        for (index, mode) in names.iter().enumerate() {
            let texts = [
                [
                    "[0-9]+", "[a-c]+=", r"
 *",
                ],
                ["[a-z]+", r"[ \t]", "[^ -~]"],
                ["[;,=]", "ab?", r"\(+"],
            ];
            let next = names[(index + 1) % names.len()].clone();
            let mut rule = Rule::literal(format!("Handover{index}"), "");
            let text = self.rng.pick(&texts[index]);
            rule.trailing = Some(if self.spec.utf8 { Regex::new(text) } else { Regex::bytes(text.as_bytes()) });
            let changes = [ModeChange::Push(next.clone()), ModeChange::Switch(next), ModeChange::Pop];
            (rule.modes, rule.mode_change) = (vec![mode.clone()], Some(self.rng.pick(&changes)));
            (rule.skip, rule.priority) = (self.rng.one_in(2), Some(9));
            self.spec.rules.insert(0, rule);
        }
    }

    fn mode_options(&mut self, names: &[String]) {
        let mut several = Rule::literal("Several", "?");
        (several.modes, several.mode_change) = (names.to_vec(), Some(self.several_changes(names)));
        self.spec.rules.insert(0, several);
        for index in 0..self.spec.rules.len() {
            let is_changed =
                self.spec.rules[index].mode_change.is_some() && !self.spec.rules[index].name.starts_with("Change");
            if is_changed && self.rng.one_in(3) {
                self.spec.rules[index].mode_change = Some(self.several_changes(names));
            }
            if self.spec.rules[index].modes == names && self.rng.one_in(2) {
                self.spec.rules[index].modes = vec![EVERY_MODE.to_owned()];
            }
        }
        // Each leads to an earlier mode or pops, so none goes round for ever.
        for (index, mode) in names.iter().enumerate() {
            let earlier = names[self.rng.below(index.max(1))].clone();
            let changes = [ModeChange::Pop, ModeChange::Several(vec![ModeChange::Pop; 2]), ModeChange::Switch(earlier)];
            let change = self.rng.pick(&changes[..if index == 0 { 1 } else { 3 }]);
            let is_wanted = index == 1 || self.rng.one_in(3);
            self.spec.otherwise.extend(is_wanted.then(|| Otherwise::new([mode], change)));
        }
        self.spec.mode_depth = self.rng.pick(&[1, 2, 5, 65]);
    }

    fn several_changes(&mut self, names: &[String]) -> ModeChange {
        use ModeChange::{Pop, Push, Several, Switch};
        let (first, second) = (self.rng.pick(names), self.rng.pick(names));
        Several(self.rng.pick(&[
            vec![Pop, Pop],
            vec![Pop, Switch(first.clone())],
            vec![Pop, Push(first.clone())],
            vec![Switch(first.clone()), Push(second.clone())],
            vec![Push(first), Switch(second)],
        ]))
    }
}
