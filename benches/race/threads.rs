//! `par_tokenize` on two threads against `tokenize`, on a large input. Both allocate their arrays.

use std::time::Instant;

use lexgen::__private::{par_tokenize, try_tokenize};
use lexgen::Tokenize;

use crate::Result;

const BYTES: usize = 100_000_000;
const THREADS: usize = 2;

/// A row of the table: `text`, repeated, with the speed of each function.
pub fn row<T: for<'s> Tokenize<'s, Source = str, Extras = ()>>(text: &str, rounds: usize) -> Result<Vec<String>> {
    let text = text.repeat(BYTES.div_ceil(text.len()));
    let pool = rayon::ThreadPoolBuilder::new().num_threads(THREADS).build()?;
    let best = pool.install(|| {
        let run = |turn: usize| {
            let tokens = if turn.is_multiple_of(2) { try_tokenize::<T>(&text) } else { par_tokenize::<T>(&text) };
            tokens.expect("an input under 4 GiB")
        };
        let (one, two) = (run(0), run(1));
        let same = one.kinds().eq(two.kinds()) && (0..one.len()).all(|index| one.span(index) == two.span(index));
        let mut best = [f64::INFINITY; 2];
        for turn in 0..2 * rounds {
            let start = Instant::now();
            let tokens = run(turn);
            best[turn % 2] = best[turn % 2].min(start.elapsed().as_secs_f64());
            drop(tokens);
        }
        same.then_some(best)
    });
    let [one, two] = best.ok_or("`par_tokenize` and `tokenize` give different tokens")?;
    let megabytes = text.len() as f64 / 1e6;
    Ok(vec![format!("{megabytes:.0}"), format!("{:.0}", megabytes / one), format!("{:.2}", one / two)])
}

pub fn print(mut rows: Vec<Vec<String>>) {
    rows.insert(0, ["input", "MB", "tokenize MB/s", "par_tokenize / tokenize"].map(String::from).into());
    crate::support::print_table(&format!("On {THREADS} threads"), &rows);
}
