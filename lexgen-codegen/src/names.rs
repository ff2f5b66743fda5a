//! Rust names for the tokens and modes of a `.rules` or Lex file.

use lexgen_core::{DEFAULT_MODE, ModeChange, Spec};

const PUNCTUATION: &str = "!Bang \"Quote #Hash $Dollar %Percent &Ampersand 'Apostrophe (LeftParen )RightParen *Star \
    +Plus ,Comma -Minus .Dot /Slash :Colon ;Semicolon <Less =Equals >Greater ?Question @At [LeftBracket \\Backslash \
    ]RightBracket ^Caret _Underscore `Backtick {LeftBrace |Bar }RightBrace ~Tilde";

/// `spec` with names fit for variants: `int_literal` and `INT_LITERAL` become `IntLiteral`.
pub fn in_rust(spec: &Spec) -> Spec {
    let mut spec = spec.clone();
    let (mut tokens, mut modes) = (Names::default(), Names::default());
    modes.rename(&mut DEFAULT_MODE.to_owned());
    spec.modes.iter_mut().for_each(|mode| modes.rename(mode));
    for rule in &mut spec.rules {
        if !rule.skip {
            tokens.rename(&mut rule.name);
        }
        rule.modes.iter_mut().for_each(|mode| modes.rename(mode));
        rule.mode_change.iter_mut().for_each(|change| modes.rename_within(change));
    }
    spec
}

/// Each old name with its new one. No two share a new one.
#[derive(Default)]
struct Names(Vec<(String, String)>);

impl Names {
    fn rename_within(&mut self, change: &mut ModeChange) {
        match change {
            ModeChange::Push(mode) | ModeChange::Switch(mode) => self.rename(mode),
            ModeChange::Several(steps) => steps.iter_mut().for_each(|step| self.rename_within(step)),
            _ => {}
        }
    }

    fn rename(&mut self, name: &mut String) {
        if let Some((_, new)) = self.0.iter().find(|(old, _)| old == name) {
            return name.clone_from(new);
        }
        let stem = variant(name);
        let (mut new, mut number) = (stem.clone(), 1);
        while self.0.iter().any(|(_, taken)| *taken == new) {
            number += 1;
            new = format!("{stem}{number}");
        }
        self.0.push((std::mem::replace(name, new.clone()), new));
    }
}

fn variant(name: &str) -> String {
    let name = match name.strip_prefix('\'').and_then(|name| name.strip_suffix('\'')) {
        Some("\\n") => "Newline".to_owned(),
        Some("\\t") => "Tab".to_owned(),
        Some(" ") => "Space".to_owned(),
        Some(quoted) => {
            let symbol = quoted.strip_prefix('\\').unwrap_or(quoted);
            let known = PUNCTUATION.split(' ').find(|entry| entry[..1] == *symbol);
            known.map_or_else(|| camel_case(&format!("char {symbol}")), |entry| entry[1..].to_owned())
        }
        None if matches!(name, "yytext[0]" | "*yytext") => "Char".to_owned(),
        None => camel_case(name),
    };
    let is_identifier = |name: &String| syn::parse_str::<syn::Ident>(name).is_ok();
    [name.clone(), format!("Token{name}")].into_iter().find(is_identifier).unwrap_or_else(|| "Token".to_owned())
}

fn camel_case(name: &str) -> String {
    let mut camel = String::new();
    for word in name.split(|c: char| !c.is_alphanumeric()) {
        let mut letters = word.chars();
        camel.extend(letters.next().into_iter().flat_map(char::to_uppercase));
        let rest = letters.as_str();
        camel.push_str(&if word.contains(char::is_lowercase) { rest.to_owned() } else { rest.to_lowercase() });
    }
    camel
}
