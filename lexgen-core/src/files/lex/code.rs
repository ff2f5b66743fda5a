//! What the C outside the actions tells about the names in them.

use std::collections::HashSet;

use super::c::{self, Conditions, Definition, Kind};
use super::statement::{self, Deed};
use crate::files::Actions;

pub(super) const MODE_CHANGES: [&str; 3] = ["BEGIN", "yy_push_state", "yy_pop_state"];

/// What else changes the course of a scan.
const CONTROLS: [&str; 16] = [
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

/// The older spelling of one of flex's names.
pub(super) fn usual_spelling(token: &str) -> &str {
    match token {
        "yybegin" => "BEGIN",
        "yyreject" => "REJECT",
        "yyecho" => "ECHO",
        "YYSTATE" | "yystart" => "YY_START",
        "YYText" | "yyget_text" => "yytext",
        "YYLeng" | "yyget_leng" => "yyleng",
        _ => token,
    }
}

pub(super) fn has_effect(token: &str) -> bool {
    MODE_CHANGES.contains(&token) || CONTROLS.contains(&token)
}

pub(super) struct Code<'t> {
    reading: Actions,
    pub definitions: Vec<Definition<'t>>,
    /// The macros and functions that do what an action could.
    pub hidden: Vec<&'t str>,
    /// The names that are declared as variables, or assigned to.
    pub variables: HashSet<&'t str>,
    /// The functions that always report an error.
    pub failing: Vec<&'t str>,
}

impl<'t> Code<'t> {
    pub fn new(code: &[&'t str], actions: &[&'t str], reading: Actions) -> Self {
        let definitions: Vec<_> = code.iter().flat_map(|code| c::definitions(code, reading)).collect();
        let functions = definitions.iter().filter(|defined| defined.kind == Kind::Function);
        let failing = functions
            .filter(|function| !statement::names_remark(function.name) && always_fails(function))
            .map(|function| function.name)
            .collect();
        let variables = code.iter().chain(actions).flat_map(|code| variables(code)).collect();
        let mut this = Self { reading, definitions, hidden: Vec::new(), variables, failing };
        let mut others: Vec<_> = this.definitions.iter().collect();
        while let Some(index) = others.iter().position(|Definition { kind, tokens, .. }| {
            (0..tokens.len()).any(|at| {
                this.starts_effect(&tokens[at..])
                    || this.hidden.contains(&tokens[at])
                    || (*kind != Kind::Function && tokens[at] == "return")
            })
        }) {
            this.hidden.push(others.swap_remove(index).name);
        }
        this
    }

    /// Whether the first of `tokens` changes the course of a scan.
    pub fn starts_effect(&self, tokens: &[&str]) -> bool {
        match (self.reading, tokens) {
            (_, []) => false,
            (Actions::Basic, [token, ..]) => has_effect(token),
            (Actions::Full, ["input", rest @ ..]) => rest.first() == Some(&"("),
            (Actions::Full, [token, ..]) => has_effect(usual_spelling(token)),
        }
    }

    fn functions(&self) -> impl Iterator<Item = &Definition<'t>> {
        self.definitions.iter().filter(|defined| defined.kind == Kind::Function)
    }

    /// The place of the argument that the function called `name` always returns.
    pub fn returned_argument(&self, name: &str) -> Option<usize> {
        let (parameters, body) = self.functions().find(|function| function.name == name)?.parts();
        let values = body.split(|&token| token == "return").skip(1);
        let mut values = values.map(|rest| c::bare(rest.split(|&token| token == ";").next().unwrap_or_default()));
        let &[first] = values.next()? else { return None };
        let is_kept = !body.windows(3).any(|three| three[..2] == [first, "="] && three[2] != "=");
        parameters.iter().position(|&known| known == first).filter(|_| is_kept && values.all(|other| other == [first]))
    }

    /// Whether a function assigns to `variable`, whose last name is all that is compared.
    pub fn assigns(&self, variable: &str) -> bool {
        let name = variable.rsplit(['.', '>']).next().unwrap_or_default();
        let assigns = |three: &[&str]| three[..2] == [name, "="] && !matches!(three[2], "=" | "0" | "INITIAL");
        self.functions().any(|function| function.tokens.windows(3).any(assigns))
    }

    /// The number that `token` is, or that a macro makes of it.
    pub fn number(&self, token: &str) -> Option<usize> {
        let defined = self.definitions.iter().find(|defined| defined.name == token && defined.kind == Kind::Object);
        defined.map_or(token.to_owned(), |defined| c::bare(&defined.tokens).concat()).parse().ok()
    }
}

fn always_fails(function: &Definition<'_>) -> bool {
    let body: Vec<_> = function.parts().1.iter().copied().filter(|&token| token != "\n").collect();
    let mut conditions = Conditions::default();
    (1..body.len()).take_while(|&at| body[at] != "return").any(|at| {
        conditions.pass(body[at - 1], body[at]);
        !conditions.hold()
            && statement::at(&body, at).is_some_and(|found| statement::deed(found, "", &[]) == Deed::Error)
    })
}

/// The variables of `code`. A name in upper case is taken for a constant.
fn variables(code: &str) -> Vec<&str> {
    let tokens: Vec<_> = c::tokens(code).into_iter().filter(|&token| token != "\n").collect();
    let mut found = Vec::new();
    for statement in tokens.split(|&token| token == ";") {
        if statement.iter().any(|token| matches!(*token, "enum" | "constexpr")) {
            continue;
        }
        let declares = statement.iter().any(|token| matches!(*token, "int" | "char" | "short" | "long" | "unsigned"));
        let is_constant = statement.contains(&"const") && !statement.contains(&"(");
        for (at, &name) in statement.iter().enumerate().filter(|_| !is_constant) {
            let is_variable = match statement[at + 1..] {
                _ if matches!(statement[..at], [.., "." | "return"] | [.., "-", ">"]) => false,
                ["=", "=", ..] => false,
                ["=", ..] => true,
                [] if at > 0 && c::is_identifier(statement[at - 1]) => !matches!(statement[at - 1], "BEGIN" | "goto"),
                [] | [",", ..] => declares && at > 0 && !statement.contains(&"return") && statement[at - 1] != "=",
                _ => false,
            };
            found.extend((is_variable && c::is_identifier(name) && !c::is_upper_case(name)).then_some(name));
        }
    }
    found
}
