//! One column of the tables: something that goes through an input and can be timed.

use crate::abi::{Record, Tally, Text};

pub type Store = Box<dyn Fn(&[Text], &mut [Record]) -> usize>;
pub type Match = Box<dyn Fn(&[Text]) -> Tally>;
/// Goes through the texts, and gives a count or a checksum.
pub type Sum = Box<dyn Fn(&[Text]) -> u64>;

/// The functions of `driver/consumers.rs`, as far as it has them. All but `run` must agree with those of logos.
#[derive(Default)]
pub struct Contestant {
    pub name: String,
    /// Writes the token stream, and gives its length.
    pub store: Option<Store>,
    /// Is timed in place of `store`, for a contestant that keeps its results in its own way.
    pub run: Option<Sum>,
    pub tally: Option<Match>,
    pub pull: Option<Sum>,
    pub collect: Option<Sum>,
    pub payloads: Option<Sum>,
}

impl Contestant {
    /// Something that takes a whole text at once, and whose tokens are not compared.
    pub fn whole(name: &str, run: impl Fn(&str) -> usize + 'static) -> Self {
        let run = move |texts: &[Text]| texts.iter().map(|text| run(text.as_str()) as u64).sum();
        Self { name: name.into(), run: Some(Box::new(run)), ..Self::default() }
    }
}
