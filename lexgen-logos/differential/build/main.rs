//! Draws seeded grammars and expands each with both derives, for `tests/random_grammars.rs`.
//!
//! Which grammars compile is known only after expansion, so the derives are called as libraries.

mod grammar;
mod pattern;

use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

use grammar::Grammar;
use lexgen_codegen::model::Flavor;

const LEXERS: usize = 200;

fn main() {
    println!("cargo::rerun-if-changed=build");
    println!("cargo::rerun-if-env-changed=LEXGEN_SEED");
    let first_seed = env::var("LEXGEN_SEED").map_or(0, |seed| seed.parse().expect("LEXGEN_SEED is a number"));
    let (mut modules, mut lexers, mut refusals) = (String::new(), Vec::new(), Vec::new());
    for seed in first_seed.. {
        let grammar = Grammar::draw(seed);
        let tokens = |library| grammar.source(library).parse().expect("a grammar is Rust");
        let theirs = logos_codegen::generate(tokens("logos")).to_string();
        let ours = lexgen_codegen::derive(tokens("ours"), Flavor::Logos).to_string();
        let source = format!("seed {seed}:\n{}", grammar.source("logos"));
        let (their_errors, our_errors) = (errors(&theirs), errors(&ours));
        if !their_errors.is_empty() || !our_errors.is_empty() {
            refusals
                .push(format!("Refusal {{ source: {source:?}, theirs: &{their_errors:?}, ours: &{our_errors:?} }}"));
            continue;
        }
        let Grammar { samples, looks_ahead, .. } = &grammar;
        writeln!(modules, "mod seed_{seed} {{ {}\n{theirs}\n{ours} }}", grammar.declaration()).unwrap();
        lexers.push(format!(
            "Lexers {{ source: {source:?}, samples: &{samples:?}, looks_ahead: {looks_ahead}, both: both!(seed_{seed}::Token, {}) }}",
            if grammar.utf8 { "text" } else { "bytes" }
        ));
        if lexers.len() == LEXERS {
            break;
        }
    }
    let (lexers, refusals) = (lexers.join(",\n"), refusals.join(",\n"));
    let code = format!(
        "{modules}\npub const LEXERS: &[Lexers] = &[{lexers}];\npub const REFUSALS: &[Refusal] = &[{refusals}];"
    );
    fs::write(Path::new(&env::var_os("OUT_DIR").unwrap()).join("grammars.rs"), code).unwrap();
}

/// The message of each `compile_error!`, with its escapes still in it.
fn errors(expansion: &str) -> Vec<&str> {
    fn message(rest: &str) -> Option<&str> {
        let text = rest.split_once('"')?.1;
        let mut escaped = false;
        let is_end = |c| {
            let ends = c == '"' && !escaped;
            escaped = c == '\\' && !escaped;
            ends
        };
        text.split(is_end).next()
    }
    expansion.split("compile_error").skip(1).filter_map(message).collect()
}
