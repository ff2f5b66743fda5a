//! The closer of a delimited rule: text in which `${group}` stands for what that group took.

use crate::pattern::Tree;
use crate::{Diagnostic, Place, Problem, spelling};

#[derive(Clone, Debug, Default)]
pub struct Closer {
    pub parts: Vec<CloserPart>,
    /// The groups that it names, in the order of their slots.
    pub groups: Vec<String>,
}

#[derive(Clone, Debug)]
pub enum CloserPart {
    Text(Vec<u8>),
    /// An index into [`Closer::groups`].
    Group(usize),
}

impl Closer {
    pub(crate) fn read(written: &[u8], opener: &Tree, place: Place) -> Result<Self, Box<Diagnostic>> {
        let error =
            |problem, message: &str, help: &str| Box::new(Diagnostic::error(problem, place, message).help(help));
        let (mut closer, mut rest) = (Self::default(), written);
        if written.is_empty() {
            return Err(error(
                Problem::InvalidOption,
                "a closer cannot be empty",
                "for a token with none, use `regex`",
            ));
        }
        while let [first, after @ ..] = rest {
            rest = match (first, after) {
                (b'$', [b'$', after @ ..]) => closer.push_byte(b'$', after),
                (b'$', [b'{', inside @ ..]) if inside.contains(&b'}') => {
                    let (name, after) = inside.split_at(inside.iter().take_while(|&&byte| byte != b'}').count());
                    let name = String::from_utf8_lossy(name).into_owned();
                    if opener.group_names().all(|group| group != name) {
                        let help = spelling::suggest(&name, opener.group_names(), format!("add `(?<{name}>…)` to it"));
                        return Err(error(
                            Problem::UnknownGroup,
                            &format!("the opener has no group named `{name}`"),
                            &help,
                        ));
                    }
                    let known = closer.groups.iter().position(|group| *group == name);
                    closer.parts.push(CloserPart::Group(known.unwrap_or(closer.groups.len())));
                    closer.groups.extend(known.is_none().then_some(name));
                    &after[1..]
                }
                (b'$', _) => {
                    let help = "write `${name}` for a group of the opener, or `$$` for a dollar sign";
                    return Err(error(Problem::Syntax, "this closer has a `$` that stands for nothing", help));
                }
                _ => closer.push_byte(*first, after),
            };
        }
        Ok(closer)
    }

    fn push_byte<'a>(&mut self, byte: u8, rest: &'a [u8]) -> &'a [u8] {
        match self.parts.last_mut() {
            Some(CloserPart::Text(text)) => text.push(byte),
            _ => self.parts.push(CloserPart::Text(vec![byte])),
        }
        rest
    }
}
