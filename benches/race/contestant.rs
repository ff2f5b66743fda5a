//! One column of the tables: something that goes through an input and can be timed.

use crate::consumers::{Record, Tally, Text};

type Store = Box<dyn Fn(&[Text], &mut [Record]) -> usize>;
type Run = Box<dyn Fn(&[Text]) -> usize>;
type Match = Box<dyn Fn(&[Text]) -> Tally>;

pub struct Contestant {
    pub name: &'static str,
    /// Writes the token stream, which must equal that of logos, and gives its length.
    pub store: Option<Store>,
    /// Is timed in place of `store`, for a contestant that keeps its results in its own way.
    pub run: Option<Run>,
    pub tally: Option<Match>,
}

impl Contestant {
    /// A lexer with both consumers.
    pub fn lexer(
        name: &'static str,
        store: impl Fn(&[Text], &mut [Record]) -> usize + 'static,
        tally: impl Fn(&[Text]) -> Tally + 'static,
    ) -> Self {
        Self { name, store: Some(Box::new(store)), run: None, tally: Some(Box::new(tally)) }
    }

    /// Something that takes a whole text at once. Its tokens are compared only if `store` is then set.
    pub fn whole(name: &'static str, run: impl Fn(&str) -> usize + 'static) -> Self {
        let run = move |texts: &[Text]| texts.iter().map(|text| run(text.as_str())).sum();
        Self { name, store: None, run: Some(Box::new(run)), tally: None }
    }
}
