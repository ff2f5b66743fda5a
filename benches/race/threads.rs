//! `par_tokenize` on two threads against `tokenize`, on a large input.

use crate::Result;
use crate::abi::Text;
use crate::input::Input;
use crate::library::Library;

const BYTES: usize = 100_000_000;
const THREADS: usize = 2;

/// A row of the table: the input, repeated, with the speed of each function.
pub fn row(lexgen: &Library, input: &Input, rounds: usize) -> Result<Vec<String>> {
    let text = input.texts()[0].as_str().repeat(BYTES.div_ceil(input.bytes())) + "\0";
    let [one, two] = lexgen.on_threads(Text::before_nul(&text), THREADS, rounds)?;
    let megabytes = text.len() as f64 / 1e6;
    Ok(vec![
        input.name.clone(),
        format!("{megabytes:.0}"),
        format!("{:.0}", megabytes / one),
        format!("{:.2}", one / two),
    ])
}

pub fn print(mut rows: Vec<Vec<String>>) {
    if !rows.is_empty() {
        rows.insert(0, ["input", "MB", "tokenize MB/s", "par_tokenize / tokenize"].map(String::from).into());
        crate::support::print_table(&format!("On {THREADS} threads"), &rows);
    }
}
