//! The size of a WebAssembly module that holds one lexer and its iterator.

use crate::Result;
use crate::derives::{self, Derive, Profile};
use crate::languages::Language;
use crate::machine::Machine;

pub fn row(language: &Language, machine: Machine) -> Result<Vec<String>> {
    let kilobytes = |derive| -> Result<f64> {
        Ok(derives::compile(language, derive, Profile::Smallest, machine)?.metadata()?.len() as f64 / 1024.0)
    };
    let (logos, lexgen) = (kilobytes(Derive::Logos)?, kilobytes(Derive::Lexgen)?);
    Ok(vec![language.name.into(), format!("{logos:.1}"), format!("{lexgen:.1}"), format!("{:.2}", lexgen / logos)])
}

pub fn print(mut rows: Vec<Vec<String>>) {
    if !rows.is_empty() {
        rows.insert(0, ["grammar", "logos, KB", "lexgen, KB", "lexgen / logos"].map(String::from).into());
        crate::support::print_table("Size of the module", &rows);
    }
}
