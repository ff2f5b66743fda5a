//! The comma-separated arguments of an attribute.
//!
//! Callbacks and values stay the user's tokens. Not parsing them spares every user the build of
//! syn's `full` feature, and leaves their mistakes to the compiler's own messages.

use lexgen_core::{Regex, spelling};
use proc_macro2::{Delimiter, Ident, Spacing, Span, TokenStream, TokenTree};
use syn::Lit;
use syn::ext::IdentExt;
use syn::parse::Parse;

/// The tokens between two commas. There is at least one.
#[derive(Clone)]
pub(super) struct Argument(Vec<TokenTree>);

/// Options whose value is a type, in which every `<` opens a list.
const TAKE_A_TYPE: [&str; 4] = ["extras", "error", "type", "source"];

pub(super) fn split(tokens: TokenStream) -> Vec<Argument> {
    split_at_commas(tokens, false)
}

/// Like [`split`], where the first argument is a type.
pub(super) fn split_after_type(tokens: TokenStream) -> Vec<Argument> {
    split_at_commas(tokens, true)
}

fn split_at_commas(tokens: TokenStream, mut in_type: bool) -> Vec<Argument> {
    let mut arguments = Vec::new();
    let mut current: Vec<TokenTree> = Vec::new();
    let (mut angles, mut in_parameters) = (0usize, false);
    for token in tokens {
        let previous = current.last().and_then(punctuation);
        let starts_value = current.is_empty() || (current.len() == 2 && previous == Some('='));
        match (&token, punctuation(&token)) {
            (_, Some(',')) if angles == 0 && !in_parameters => {
                arguments.extend(Argument::new(std::mem::take(&mut current)));
                in_type = false;
                continue;
            }
            (_, Some('|')) => {
                in_parameters =
                    !in_parameters && (starts_value || current.last().is_some_and(|last| is_word(last, "move")))
            }
            (_, Some('>')) if previous == Some('-') => in_type = true,
            (_, Some('<')) if in_type || angles > 0 || starts_value || previous == Some(':') => angles += 1,
            (_, Some('>')) => angles = angles.saturating_sub(1),
            (TokenTree::Group(group), _) if group.delimiter() == Delimiter::Brace && angles == 0 => in_type = false,
            (TokenTree::Ident(name), _) if current.is_empty() => {
                in_type |= TAKE_A_TYPE.iter().any(|option| name == option)
            }
            _ => {}
        }
        current.push(token);
    }
    arguments.extend(Argument::new(current));
    arguments
}

fn punctuation(token: &TokenTree) -> Option<char> {
    if let TokenTree::Punct(punct) = token { Some(punct.as_char()) } else { None }
}

fn is_word(token: &TokenTree, word: &str) -> bool {
    matches!(token, TokenTree::Ident(ident) if ident == word)
}

impl Argument {
    pub fn new(mut tokens: Vec<TokenTree>) -> Option<Self> {
        // `macro_rules!` wraps what it passes on in invisible groups.
        while let [TokenTree::Group(group)] = &tokens[..]
            && group.delimiter() == Delimiter::None
        {
            tokens = group.stream().into_iter().collect();
        }
        (!tokens.is_empty()).then_some(Self(tokens))
    }

    pub fn span(&self) -> Span {
        self.0[0].span()
    }

    pub fn tokens(&self) -> TokenStream {
        self.0.iter().cloned().collect()
    }

    pub fn error(&self, message: impl std::fmt::Display) -> syn::Error {
        syn::Error::new_spanned(self.tokens(), message)
    }

    /// The word that it starts with, or nothing.
    pub fn name(&self) -> String {
        if let TokenTree::Ident(name) = &self.0[0] { name.to_string() } else { String::new() }
    }

    /// What follows its first token.
    pub fn rest(&self) -> Option<Self> {
        Self::new(self.0[1..].to_vec())
    }

    /// Whether it has the form `name = …`.
    pub fn is_assignment(&self) -> bool {
        match &self.0[..] {
            [TokenTree::Ident(_), TokenTree::Punct(equals), rest @ ..] if equals.as_char() == '=' => {
                equals.spacing() == Spacing::Alone || !matches!(rest.first().and_then(punctuation), Some('=' | '>'))
            }
            _ => false,
        }
    }

    /// The value in `name = value`. `example` shows one in the error.
    pub fn value(&self, example: &str) -> syn::Result<Self> {
        let value = self.is_assignment().then(|| Self::new(self.0[2..].to_vec())).flatten();
        value.ok_or_else(|| self.error(format!("expected `{} = {example}`", self.name())))
    }

    /// What is inside `name(…)`.
    pub fn list(&self) -> Option<TokenStream> {
        match &self.0[..] {
            [TokenTree::Ident(_), TokenTree::Group(group)] if group.delimiter() == Delimiter::Parenthesis => {
                Some(group.stream())
            }
            _ => None,
        }
    }

    /// The names in `name(A, B)`, or the one in `name = A`.
    pub fn names(&self) -> syn::Result<Vec<Ident>> {
        match self.list().map(split) {
            Some(names) if !names.is_empty() => names.iter().map(Self::ident).collect(),
            _ if self.is_assignment() => Ok(vec![self.value("Name")?.ident()?]),
            _ => Err(self.error(format!("expected `{}(A, B)`", self.name()))),
        }
    }

    pub fn parse<T: Parse>(&self, expected: &str) -> syn::Result<T> {
        syn::parse2(self.tokens()).map_err(|_| self.error(format!("expected {expected}")))
    }

    pub fn ident(&self) -> syn::Result<Ident> {
        self.parse("a name, without quotes")
    }

    pub fn number<N: std::str::FromStr<Err: std::fmt::Display>>(&self) -> syn::Result<N> {
        self.parse::<syn::LitInt>("a whole number")?
            .base10_parse()
            .map_err(|_| self.error("this number is out of range"))
    }

    /// A literal, or a `concat!` of literals.
    pub fn text(&self) -> syn::Result<Text> {
        if let Some(parts) = self.concat_parts() {
            return parts.iter().map(Self::concat_part).collect::<syn::Result<_>>().map(Text::Str);
        }
        let expected = match self.name().as_str() {
            "" => "a string literal",
            _ => "a string literal\nnote: the lexer is built before constants and other macros have values",
        };
        match self.parse(expected)? {
            Lit::Str(text) => Ok(Text::Str(text.value())),
            Lit::Char(c) => Ok(Text::Str(c.value().to_string())),
            Lit::ByteStr(bytes) => Ok(Text::Bytes(bytes.value())),
            Lit::Byte(byte) => Ok(Text::Bytes(vec![byte.value()])),
            _ => Err(self.error("expected a string literal")),
        }
    }

    /// What is inside `concat!(…)`.
    fn concat_parts(&self) -> Option<Vec<Self>> {
        let [path @ .., bang, TokenTree::Group(parts)] = &self.0[..] else { return None };
        let path: String = path.iter().map(ToString::to_string).collect();
        let is_concat = matches!(path.trim_start_matches("::"), "concat" | "core::concat" | "std::concat");
        (is_concat && punctuation(bang) == Some('!')).then(|| split(parts.stream()))
    }

    /// The text that `concat!` makes of it.
    fn concat_part(&self) -> syn::Result<String> {
        match syn::parse2(self.tokens()) {
            Ok(Lit::Int(number)) => Ok(number.base10_digits().to_owned()),
            Ok(Lit::Float(number)) => Ok(number.base10_digits().to_owned()),
            Ok(Lit::Bool(truth)) => Ok(truth.value.to_string()),
            _ => match self.text()? {
                Text::Str(text) => Ok(text),
                Text::Bytes(_) => Err(self.error("`concat!` takes no bytes\nhelp: in a regex, write `(?-u:\\xFF)`")),
            },
        }
    }

    /// Checks the form `name(word)`, where the word is one of `words`.
    pub fn flag(&self, words: &[&str]) -> syn::Result<String> {
        let word = self.list().and_then(|list| syn::parse2::<Ident>(list).ok()).map(|word| word.to_string());
        word.filter(|word| words.contains(&word.as_str()))
            .ok_or_else(|| self.error(format!("expected `{}({})`", self.name(), words[0])))
    }

    pub fn unknown(&self, known: &[&str]) -> syn::Error {
        let all = format!("`{}`", known.join("`, `"));
        let help = spelling::suggest(&self.name(), known.iter().copied(), format!("the options here are {all}"));
        match self.name().as_str() {
            "" => self.error(format!("expected an option\nhelp: {help}")),
            name => syn::Error::new(self.span(), format!("unknown option `{name}`\nhelp: {help}")),
        }
    }

    /// The option that this one is a misspelling of. Reading it too spares the errors that its absence would cause.
    pub fn corrected(&self, known: &[&str]) -> Option<Self> {
        let name = self.name();
        let meant =
            spelling::closest(&name, known.iter().copied()).filter(|&meant| meant != name && !name.is_empty())?;
        Some(Self([&[Ident::new(meant, self.span()).into()], &self.0[1..]].concat()))
    }

    /// Fails if an option of this name is in `given`, and else adds it.
    pub fn once(&self, given: &mut Vec<String>) -> syn::Result<()> {
        let name = self.name();
        if given.contains(&name) {
            return Err(syn::Error::new(self.span(), format!("`{name}` is given twice")));
        }
        given.push(name);
        Ok(())
    }
}

/// A name as a spec holds it.
pub(super) fn plain(name: &Ident) -> String {
    name.unraw().to_string()
}

/// The value of a string or byte-string literal.
pub(super) enum Text {
    Str(String),
    Bytes(Vec<u8>),
}

impl Text {
    pub fn regex(self) -> Regex {
        match self {
            Self::Str(text) => Regex::new(text),
            Self::Bytes(bytes) => Regex::bytes(&bytes),
        }
    }

    pub fn bytes(self) -> Vec<u8> {
        match self {
            Self::Str(text) => text.into_bytes(),
            Self::Bytes(bytes) => bytes,
        }
    }
}
