//! What a C action does: the token that it returns, and its change of start condition.

use super::{Reader, c};
use crate::files::{Remark, span_in};
use crate::{ModeChange, Pattern, Place, RuleId};

const MODE_CHANGES: [&str; 3] = ["BEGIN", "yy_push_state", "yy_pop_state"];

/// What changes the course of a scan in ways that no rule can say.
const UNFOLLOWED: [&str; 16] = [
    "REJECT",
    "yymore",
    "yyless",
    "input",
    "yyinput",
    "unput",
    "yyunput",
    "yyterminate",
    "yy_set_bol",
    "yyrestart",
    "yy_switch_to_buffer",
    "yypush_buffer_state",
    "yypop_buffer_state",
    "yy_scan_string",
    "yy_scan_bytes",
    "YY_FLUSH_BUFFER",
];

#[derive(Clone, Default)]
struct Effect {
    token: Option<String>,
    mode_change: Option<ModeChange>,
}

/// Tells which tokens of a piece of C run only under a condition.
#[derive(Default)]
struct Conditions {
    depth: usize,
    /// The depth of the outermost conditional statement that is open.
    statement: Option<usize>,
    /// Whether that statement holds a loop or a `switch`, for a `break` to leave.
    breakable: bool,
    /// How many `#if`s are open.
    directives: usize,
}

impl Conditions {
    fn pass(&mut self, previous: &str, token: &str) {
        match (previous, token) {
            ("#", "if" | "ifdef" | "ifndef") => self.directives += 1,
            ("#", "endif") => self.directives = self.directives.saturating_sub(1),
            ("#", _) => {}
            (_, "if" | "else" | "for" | "while" | "do" | "switch" | "?") | ("&", "&") | ("|", "|") => {
                self.statement.get_or_insert(self.depth);
                self.breakable |= matches!(token, "for" | "while" | "do" | "switch");
            }
            (_, "{" | "(") => self.depth += 1,
            (_, "}" | ")") => self.depth = self.depth.saturating_sub(1),
            _ => {}
        }
        if matches!(token, ";" | "}") && self.statement.is_some_and(|depth| self.depth <= depth) {
            (self.statement, self.breakable) = (None, false);
        }
    }

    fn hold(&self) -> bool {
        self.statement.is_some() || self.directives > 0
    }
}

impl<'t> Reader<'t> {
    /// Gives each rule the effect of its action. `prologue` is C that runs before any rule.
    pub(super) fn follow_actions(&mut self, prologue: Vec<&'t str>) {
        self.code.extend(&prologue);
        let hidden = self.hidden_effects();
        let hooks =
            hidden.iter().copied().filter(|name| matches!(*name, "YY_USER_ACTION" | "YY_USER_INIT" | "YY_BREAK"));
        let early = prologue.into_iter().flat_map(c::tokens).filter(|token| has_effect(token) || *token == "return");
        for token in hooks.chain(early) {
            self.cannot_follow(token, &format!("`{token}` outside an action"), "it is ignored");
        }

        let mut effect = Effect::default();
        for index in (0..self.actions.len()).rev() {
            let at_end = self.file.spec.rules[index].pattern == Pattern::EndOfInput;
            if self.actions[index] != "|" {
                effect = self.effect(self.actions[index], at_end, &hidden);
            }
            let rule = &mut self.file.spec.rules[index];
            (rule.skip, rule.mode_change) = (effect.token.is_none(), effect.mode_change.clone());
            rule.name = effect.token.clone().unwrap_or_default();
        }
        self.drop_idle_end_rules();
    }

    /// Leaves out the `<<EOF>>` rules that make no token.
    fn drop_idle_end_rules(&mut self) {
        let rules = std::mem::take(&mut self.file.spec.rules);
        let any_token = rules.iter().any(|rule| rule.pattern == Pattern::EndOfInput && !rule.skip);
        let spans: Vec<_> = self.file.spans.extract_if(.., |(place, _)| matches!(place, Place::Rule(..))).collect();
        for (place, span) in spans {
            let Place::Rule(RuleId(index), _) = place else { continue };
            let rule = &rules[index as usize];
            if rule.pattern != Pattern::EndOfInput || !(rule.skip || rule.modes.is_empty()) {
                self.file.push_rule(rule.clone(), span);
            } else if rule.mode_change.is_some() && any_token {
                let warning =
                    Remark::warning(span, "cannot follow a change of start condition at the end of the input");
                self.remarks.push(warning.note("no second `<<EOF>>` rule is tried"));
            }
        }
    }

    /// The file's own macros and functions that do what an action could.
    fn hidden_effects(&self) -> Vec<&'t str> {
        let mut defined: Vec<_> = self.code.iter().flat_map(|code| c::definitions(code)).collect();
        let mut hidden = Vec::new();
        while let Some(index) = defined.iter().position(|(_, body, is_macro)| {
            body.iter().any(|token| has_effect(token) || hidden.contains(token) || (*is_macro && *token == "return"))
        }) {
            hidden.push(defined.swap_remove(index).0);
        }
        hidden
    }

    fn cannot_follow(&mut self, token: &str, what: &str, outcome: &str) {
        self.remarks.push(Remark::warning(span_in(self.text, token), &format!("cannot follow {what}")).note(outcome));
    }

    fn effect(&mut self, action: &'t str, at_end: bool, hidden: &[&str]) -> Effect {
        let mut tokens = c::tokens(action);
        tokens.retain(|&token| token != "\n");
        let (mut effect, mut conditions) = (Effect::default(), Conditions::default());
        let (mut doubtful_returns, mut reported) = (Vec::new(), Vec::new());
        for (at, &token) in tokens.iter().enumerate() {
            let (previous, rest) = (tokens[..at].last().copied().unwrap_or(";"), &tokens[at + 1..]);
            conditions.pass(previous, token);
            let statement = || rest.split(|&token| token == ";" || token == "}").next().unwrap_or_default();
            match token {
                "return" => {
                    effect.token = self.returned(token, statement(), at_end);
                    if !conditions.hold() {
                        doubtful_returns.retain(|(_, name)| *name != effect.token);
                        break;
                    }
                    doubtful_returns.push((token, effect.token.clone()));
                }
                "break" if conditions.breakable => {}
                "break" if !conditions.hold() => break,
                "yyterminate" if at_end && !conditions.hold() => break,
                "yyterminate" if at_end => doubtful_returns.push((token, None)),
                "break" | "goto" => self.cannot_follow(token, &format!("this `{token}`"), "it is ignored"),
                _ if MODE_CHANGES.contains(&token) && conditions.hold() => {
                    self.cannot_follow(token, &format!("a conditional `{token}`"), "it is ignored");
                }
                _ if MODE_CHANGES.contains(&token) => self.change_mode(token, statement(), &mut effect.mode_change),
                // A variable may well be called `input`.
                "input" if rest.first() != Some(&"(") => {}
                _ if reported.contains(&token) => {}
                _ if has_effect(token) || hidden.contains(&token) || may_hide_return(previous, token, rest) => {
                    reported.push(token);
                    self.cannot_follow(token, &format!("`{token}`"), "the rule is read as if it were not there");
                }
                _ => {}
            }
        }
        if let Some(&(token, _)) = doubtful_returns.first().filter(|_| !at_end || effect.token.is_some()) {
            let outcome = effect.token.as_ref().map_or("is a skip".to_owned(), |name| format!("always makes `{name}`"));
            self.cannot_follow(token, "a conditional return", &format!("here the rule {outcome}"));
        }
        effect
    }

    /// The name of the token for `return` and its `value`.
    fn returned(&mut self, keyword: &str, mut value: &[&str], at_end: bool) -> Option<String> {
        let written = value.concat();
        while let ["(", inner @ .., ")"] | ["(", "int", ")", inner @ ..] | [_, ":", ":", inner @ ..] = value {
            value = inner;
        }
        match *value {
            [] | ["0" | "YY_NULL" | "EOF" | "YYEOF"] | ["-", "1"] if at_end => None,
            [] | ["0" | "YY_NULL"] => {
                self.cannot_follow(keyword, "a return that ends the input", "here the rule is a skip");
                None
            }
            [name] if !name.starts_with('"') => Some(name.to_owned()),
            ["-", number] if !c::is_identifier(number) => Some(value.concat()),
            _ => {
                let outcome = format!("here the rule makes a token called `{written}`");
                self.cannot_follow(keyword, "the value of this return", &outcome);
                Some(written)
            }
        }
    }

    fn change_mode(&mut self, call: &str, arguments: &[&str], change: &mut Option<ModeChange>) {
        let target = match arguments {
            [name] | ["(", name, ")" | ",", ..] => self.mode(name),
            _ => None,
        };
        *change = Some(match (call, target, &*change) {
            ("yy_pop_state", _, None) => ModeChange::Pop,
            ("BEGIN", Some(mode), None | Some(ModeChange::Switch(_))) => ModeChange::Switch(mode),
            ("BEGIN", Some(mode), Some(ModeChange::Push(_))) | (_, Some(mode), None) => ModeChange::Push(mode),
            (_, _, None) => {
                let what = format!("a `{call}` that names no declared start condition");
                return self.cannot_follow(call, &what, "it is ignored");
            }
            _ => return self.cannot_follow(call, "a second change of start condition", "it is ignored"),
        });
    }
}

fn has_effect(token: &str) -> bool {
    MODE_CHANGES.contains(&token) || UNFOLLOWED.contains(&token)
}

/// Whether a statement starts here that looks like a header's macro for `return`.
fn may_hide_return(previous: &str, token: &str, rest: &[&str]) -> bool {
    let is_statement = matches!(previous, ";" | "{" | "}" | ")" | "else") && matches!(rest.first(), Some(&"("));
    let name = token.to_ascii_uppercase();
    is_statement && (name.contains("RETURN") || (name == token && (name.starts_with("RET") || name.contains("TOK"))))
}
