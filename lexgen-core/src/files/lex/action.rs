//! What a C action does: the token that it returns, its change of start condition, and the rest.

use super::c::{self, Conditions};
use super::code::{Code, MODE_CHANGES, has_effect};
use super::macros::{self, Macros, Word};
use super::statement::{self, Deed};
use super::{Reader, value};
use crate::files::Actions;
use crate::{Keep, ModeChange, Pattern};

pub(super) const IGNORED: &str = "it is ignored";
pub(super) const LEFT_OUT: &str = "the rule is read as if it were not there";

/// What an action does, whatever its pattern. Each `&str` is the place of that C, for a warning.
#[derive(Clone, Default)]
pub(super) struct Effect<'t> {
    /// The action's text.
    pub action: &'t str,
    pub token: Option<String>,
    /// The `return` of the lexeme's first byte.
    pub first_byte: Option<&'t str>,
    /// Whether it reports an error, and returns no token for that.
    pub fails: bool,
    pub mode_change: Option<ModeChange>,
    /// Each variable that it sets, and to which start condition.
    pub saves: Vec<(String, Saved, &'t str)>,
    /// The variable of a `BEGIN(variable)`.
    pub restores: Option<(String, &'t str)>,
    pub less: Option<(Keep, &'t str)>,
    pub more: Option<&'t str>,
    pub reject: Option<&'t str>,
    /// What else its statements do.
    pub deeds: Vec<Deed>,
}

#[derive(Clone, PartialEq, Eq)]
pub(super) enum Saved {
    /// The start condition in which the rule matched.
    Current,
    Mode(String),
    Unknown,
}

impl<'t> Reader<'t> {
    /// Gives each rule the effect of its action. `prologue` is C that runs before any rule.
    pub(super) fn follow_actions(&mut self, prologue: Vec<&'t str>) {
        self.code.extend(&prologue);
        let code = Code::new(&self.code, &self.actions, self.reading);
        let is_hook = |name: &&str| matches!(*name, "YY_USER_ACTION" | "YY_USER_INIT" | "YY_BREAK");
        let early: Vec<_> = prologue.into_iter().flat_map(c::tokens).collect();
        let steers = (0..early.len()).filter(|&at| code.starts_effect(&early[at..]) || early[at] == "return");
        for token in code.hidden.iter().copied().filter(is_hook).chain(steers.map(|at| early[at])) {
            self.cannot_follow(token, &format!("`{token}` outside an action"), IGNORED);
        }

        let (macros, mut effects) = (Macros::new(&code), Vec::<Effect<'t>>::new());
        for index in (0..self.actions.len()).rev() {
            let action = self.actions[index];
            effects.push(match self.reading {
                _ if action == "|" => effects.last().cloned().unwrap_or_default(),
                Actions::Basic => self.effect(index, &macros::words(action), &code),
                Actions::Full => self.effect(index, &macros.expand(action), &code),
            });
        }
        effects.reverse();
        self.lower(effects, &code);
    }

    /// The effect of the rule at `index`, whose action is `words`.
    fn effect(&mut self, index: usize, words: &[Word<'t>], code: &Code<'t>) -> Effect<'t> {
        let tokens: Vec<_> = words.iter().map(Word::as_ref).collect();
        let (at_end, is_full) =
            (self.file.spec.rules[index].pattern == Pattern::EndOfInput, self.reading == Actions::Full);
        let mut effect = Effect { action: self.actions[index], ..Effect::default() };
        let (mut conditions, mut may_stop) = (Conditions::default(), false);
        let (mut doubtful_returns, mut doubtful_error, mut reported) = (Vec::new(), None, Vec::new());
        for (at, &token) in tokens.iter().enumerate() {
            let (previous, rest, site) =
                (tokens[..at].last().copied().unwrap_or(";"), &tokens[at + 1..], words[at].site);
            conditions.pass(previous, token);
            let is_certain = !conditions.hold();
            if let Some(statement) = statement::at(&tokens, at).filter(|_| is_full) {
                match statement::deed(statement, self.patterns[index], &code.failing) {
                    _ if at_end && matches!(statement, [.., "exit", "(", "0" | "EXIT_SUCCESS", ")"]) => {}
                    // The site is the name of the macro that this came from, if one did.
                    Deed::Error if statement::names_remark(site) => effect.deeds.push(Deed::Print(None)),
                    Deed::Error if is_certain => effect.fails = true,
                    Deed::Error => doubtful_error = doubtful_error.or(Some(site)),
                    deed => effect.deeds.push(deed),
                }
                self.note_save(statement, is_certain, site, &mut effect);
            }
            let statement = || rest.split(|&token| token == ";" || token == "}").next().unwrap_or_default();
            match token {
                "return" => {
                    self.follow_return(site, statement(), at_end, code, &mut effect);
                    if is_certain {
                        let steers = |(_, token): &(usize, &&str)| {
                            is_full && (code.hidden.contains(token) || **token == "yyinput")
                        };
                        for (offset, token) in statement().iter().enumerate().filter(steers) {
                            self.cannot_follow(words[at + 1 + offset].site, &format!("`{token}`"), LEFT_OUT);
                        }
                        doubtful_returns.retain(|(_, name)| *name != effect.token);
                        break;
                    }
                    doubtful_returns.push((site, effect.token.clone()));
                }
                "break" if conditions.breakable => {}
                "break" if is_certain => break,
                "yyterminate" if (at_end || effect.fails) && is_certain => break,
                "yyterminate" if doubtful_error.is_some() && !is_certain => may_stop = true,
                "yyterminate" if at_end => doubtful_returns.push((site, None)),
                "break" | "goto" => self.cannot_follow(site, &format!("this `{token}`"), IGNORED),
                _ if MODE_CHANGES.contains(&token) && !is_certain => {
                    self.cannot_follow(site, &format!("a conditional `{token}`"), IGNORED);
                }
                _ if MODE_CHANGES.contains(&token) => self.change_mode(token, site, statement(), &mut effect),
                "REJECT" if is_full && is_certain && !at_end => {
                    effect.reject = Some(site);
                    break;
                }
                "yymore" if is_full && is_certain && !at_end => effect.more = Some(site),
                "yyless" if is_full && is_certain && !at_end && effect.less.is_none() => {
                    effect.less = value::kept(statement(), code).map(|keep| (keep, site));
                    if effect.less.is_none() {
                        self.cannot_follow(site, "a `yyless` whose count is computed", LEFT_OUT);
                    }
                }
                // A variable may well be called `input`.
                "input" if rest.first() != Some(&"(") => {}
                _ if reported.contains(&token) => {}
                _ if has_effect(token) || code.hidden.contains(&token) || may_hide_return(previous, token, rest) => {
                    reported.push(token);
                    let kind = if is_full && !is_certain && matches!(token, "REJECT" | "yymore" | "yyless") {
                        "a conditional "
                    } else {
                        ""
                    };
                    self.cannot_follow(site, &format!("{kind}`{token}`"), LEFT_OUT);
                }
                _ => {}
            }
        }

        if is_full && effect.token.is_none() && !effect.fails {
            effect.token = doubtful_returns.iter().rev().find_map(|(_, name)| name.clone());
        }
        effect.fails &= effect.token.is_none();
        let outcome = match &effect.token {
            Some(name) => format!("here the rule always makes `{name}`"),
            None if effect.fails => "here the rule is always an error".to_owned(),
            None => "here the rule is a skip".to_owned(),
        };
        if let Some(&(site, _)) = doubtful_returns.first().filter(|_| !at_end || effect.token.is_some()) {
            self.cannot_follow(site, "a conditional return", &outcome);
        }
        if let Some(site) = doubtful_error.filter(|_| (may_stop || effect.token.is_none()) && !effect.fails) {
            self.cannot_follow(site, "a conditional error", "here the rule is never an error");
        }
        effect
    }

    /// Gives `effect` the token for the `return` at `site`.
    fn follow_return(
        &mut self,
        site: &'t str,
        mut value: &[&str],
        at_end: bool,
        code: &Code<'t>,
        effect: &mut Effect<'t>,
    ) {
        let (written, is_full) = (value.concat(), self.reading == Actions::Full);
        if is_full {
            value = value::core(value, code);
        } else {
            while let ["(", inner @ .., ")"] | ["(", "int", ")", inner @ ..] | [_, ":", ":", inner @ ..] = value {
                value = inner;
            }
        }
        let is_assigned = |name: &str| effect.saves.iter().any(|(variable, ..)| variable == name);
        let is_variable =
            |name: &str| is_full && (code.variables.contains(name) || is_assigned(name) || name.starts_with("yy"));
        let is_status = |value: &[&str]| value.concat().parse::<i8>().is_ok();
        effect.first_byte = None;
        effect.token = match *value {
            [] | ["0" | "YY_NULL" | "EOF" | "YYEOF"] | ["-", "1"] if at_end => None,
            [] | ["YY_NULL" | "EOF" | "YYEOF" | "EXIT_FAILURE"] if effect.fails => None,
            _ if effect.fails && is_status(value) => None,
            [] | ["0" | "YY_NULL"] => {
                self.cannot_follow(site, "a return that ends the input", "here the rule is a skip");
                None
            }
            ["'\\\"'"] if is_full => value::character(b'"'),
            [name] if !name.starts_with('"') && !is_variable(name) => Some(name.to_owned()),
            ["-", number] if !c::is_identifier(number) => Some(value.concat()),
            _ if is_full && !at_end && value::is_first_byte(value) => {
                effect.first_byte = Some(site);
                Some("yytext[0]".to_owned())
            }
            _ => value::bison_token(value).filter(|_| is_full).map(str::to_owned).or_else(|| {
                let written = if is_full { value.concat() } else { written };
                let outcome = format!("here the rule makes a token called `{written}`");
                self.cannot_follow(site, "the value of this return", &outcome);
                Some(written)
            }),
        };
    }

    /// Notes what `statement` assigns, which a `BEGIN(variable)` may use.
    fn note_save(&self, statement: &[&str], is_certain: bool, site: &'t str, effect: &mut Effect<'t>) {
        let Some((variable, value)) = c::assignment(statement) else { return };
        let saved = match (c::bare(value), &effect.mode_change) {
            _ if !is_certain => Saved::Unknown,
            (value, None) if value::is_start_condition(value) => Saved::Current,
            ([name], _) => self.mode(name).map_or(Saved::Unknown, Saved::Mode),
            _ => Saved::Unknown,
        };
        effect.saves.push((variable.concat(), saved, site));
    }

    fn change_mode(&mut self, call: &str, site: &'t str, arguments: &[&str], effect: &mut Effect<'t>) {
        let is_full = self.reading == Actions::Full;
        let first = c::bare(c::arguments(c::bare(arguments))[0]);
        let target = match (is_full, first, arguments) {
            (true, ["YYINITIAL"], _) => self.mode("INITIAL"),
            (true, [name], _) | (false, _, [name] | ["(", name, ")" | ",", ..]) => self.mode(name),
            _ => None,
        };
        let is_variable = first.iter().all(|token| c::is_identifier(token) || matches!(*token, "." | "-" | ">"));
        let step = |mode| if call == "BEGIN" { ModeChange::Switch(mode) } else { ModeChange::Push(mode) };
        effect.mode_change = Some(match (call, target, &effect.mode_change) {
            _ if effect.restores.is_some() => {
                return self.cannot_follow(site, "a second change of start condition", IGNORED);
            }
            ("yy_pop_state", _, None) => ModeChange::Pop,
            ("BEGIN", Some(mode), None | Some(ModeChange::Switch(_))) => ModeChange::Switch(mode),
            ("BEGIN", Some(mode), Some(ModeChange::Push(_))) | (_, Some(mode), None) => ModeChange::Push(mode),
            ("BEGIN", None, _) if is_full && value::is_start_condition(first) => return,
            ("BEGIN", None, None) if is_full && is_variable => return effect.restores = Some((first.concat(), site)),
            (_, _, None) => {
                return self.cannot_follow(
                    site,
                    &format!("a `{call}` that names no declared start condition"),
                    IGNORED,
                );
            }
            ("yy_pop_state", _, Some(ModeChange::Pop)) if is_full => ModeChange::Several(vec![ModeChange::Pop; 2]),
            ("BEGIN" | "yy_push_state", Some(mode), Some(earlier @ (ModeChange::Pop | ModeChange::Switch(_))))
                if is_full =>
            {
                ModeChange::Several(vec![earlier.clone(), step(mode)])
            }
            _ => return self.cannot_follow(site, "a second change of start condition", IGNORED),
        });
    }
}

/// Whether a statement starts here that looks like a header's macro for `return`.
fn may_hide_return(previous: &str, token: &str, rest: &[&str]) -> bool {
    let is_statement = matches!(previous, ";" | "{" | "}" | ")" | "else") && matches!(rest.first(), Some(&"("));
    let name = token.to_ascii_uppercase();
    is_statement && (name.contains("RETURN") || (name == token && (name.starts_with("RET") || name.contains("TOK"))))
}
