//! Loads a scanner's shared library into this process, and makes contestants of what it exports.

use std::path::Path;

use lexgen::__testing::Isa;

use crate::Result;
use crate::abi::{Record, Tally, Text};
use crate::contestant::{Contestant, Match, Store, Sum};

/// A library built from `driver/` or `re2c/driver.c`. It is never unloaded.
///
/// Every `unsafe` block here rests on that: the drivers export these names with these signatures,
/// and stay within the slices that they are given, and a text's sentinel.
pub struct Library(&'static libloading::Library);

type Consume<T> = unsafe extern "C" fn(*const Text, usize) -> T;

impl Library {
    pub fn load(path: &Path) -> Result<Self> {
        // SAFETY: see `Library`.
        Ok(Self(Box::leak(Box::new(unsafe { libloading::Library::new(path) }?))))
    }

    /// The scanner as an iterator, with each consumer that its driver has.
    pub fn lexer(&self, name: &str) -> Result<Contestant> {
        type StoreAll = unsafe extern "C" fn(*const Text, usize, *mut Record, usize) -> usize;

        // SAFETY: see `Library`.
        unsafe {
            let store = *self.0.get::<StoreAll>("store")?;
            let store: Store =
                Box::new(move |texts, records| store(texts.as_ptr(), texts.len(), records.as_mut_ptr(), records.len()));
            let tally = *self.0.get::<Consume<Tally>>("tally")?;
            let tally: Match = Box::new(move |texts| tally(texts.as_ptr(), texts.len()));
            let [pull, collect, payloads] = ["pull", "collect", "payloads"].map(|name| -> Option<Sum> {
                let sum = *self.0.get::<Consume<u64>>(name).ok()?;
                Some(Box::new(move |texts| sum(texts.as_ptr(), texts.len())))
            });
            Ok(Contestant {
                name: name.into(),
                store: Some(store),
                run: None,
                tally: Some(tally),
                pull,
                collect,
                payloads,
            })
        }
    }

    /// lexgen's `refill` with each set of instructions that this processor has, but for the best.
    pub fn lesser_whole_buffers(&self) -> Result<Vec<Contestant>> {
        let available: Vec<_> = Isa::available().enumerate().collect();
        available
            .iter()
            .rev()
            .skip(1)
            .map(|(index, isa)| self.whole_buffer(format!("refill, {isa:?}"), *index))
            .collect()
    }

    /// lexgen's `refill`, with the instructions at `isa` in `Isa::available()` if the library has the choice.
    pub fn whole_buffer(&self, name: String, isa: usize) -> Result<Contestant> {
        type StoreWith = unsafe extern "C" fn(*const Text, usize, *mut Record, usize, usize) -> usize;
        type SumWith = unsafe extern "C" fn(*const Text, usize, usize) -> u64;

        // SAFETY: see `Library`.
        unsafe {
            let store = *self.0.get::<StoreWith>("store_whole")?;
            let store: Store = Box::new(move |texts, records| {
                store(texts.as_ptr(), texts.len(), records.as_mut_ptr(), records.len(), isa)
            });
            let sum = |name: &str| -> Result<Option<Sum>> {
                let sum = *self.0.get::<SumWith>(name)?;
                Ok(Some(Box::new(move |texts| sum(texts.as_ptr(), texts.len(), isa))))
            };
            let (run, payloads) = (sum("refill")?, sum("payloads_whole")?);
            Ok(Contestant { name, store: Some(store), run, payloads, ..Contestant::default() })
        }
    }

    /// The best times of lexgen's `tokenize` and `par_tokenize`, in seconds.
    pub fn on_threads(&self, text: Text, threads: usize, rounds: usize) -> Result<[f64; 2]> {
        type OnThreads = unsafe extern "C" fn(Text, usize, usize, &mut [f64; 2]) -> bool;

        let mut best = [0.0; 2];
        // SAFETY: see `Library`.
        let agree = unsafe { self.0.get::<OnThreads>("on_threads")?(text, threads, rounds, &mut best) };
        Ok(agree.then_some(best).ok_or("`par_tokenize` and `tokenize` give different tokens")?)
    }
}
