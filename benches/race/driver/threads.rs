//! Exports the timing of `par_tokenize` against `tokenize`. Both allocate their arrays.

use std::time::Instant;

use crate::abi::Text;
use crate::grammar::Token;

/// Writes the best time of `tokenize` and then of `par_tokenize`, and tells whether their tokens agree.
#[unsafe(no_mangle)]
extern "C" fn on_threads(text: Text, threads: usize, rounds: usize, best: &mut [f64; 2]) -> bool {
    let text = text.as_str();
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().expect("threads");
    pool.install(|| {
        let run = |turn: usize| if turn.is_multiple_of(2) { Token::tokenize(text) } else { Token::par_tokenize(text) };
        let (one, two) = (run(0), run(1));
        *best = [f64::INFINITY; 2];
        for turn in 0..2 * rounds {
            let start = Instant::now();
            let tokens = run(turn);
            best[turn % 2] = best[turn % 2].min(start.elapsed().as_secs_f64());
            drop(tokens);
        }
        one.kinds().eq(two.kinds()) && (0..one.len()).all(|index| one.span(index) == two.span(index))
    })
}
