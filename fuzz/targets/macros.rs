//! The attribute parser and `lexer!`: any tokens give code or errors, never a panic.

#![no_main]

use lexgen_codegen::model::Flavor;
use libfuzzer_sys::fuzz_target;
use proc_macro2::TokenStream;

fuzz_target!(|text: &str| {
    // `lexer!(.. from "path")` opens a file. The target `files` covers what is in one.
    let (Ok(tokens), false) = (text.parse::<TokenStream>(), text.contains("from")) else {
        return;
    };
    let output = if !text.trim_end().ends_with('}') {
        lexgen_codegen::table(tokens)
    } else if text.contains("Logos") {
        lexgen_codegen::derive(tokens, Flavor::Logos)
    } else if text.contains("Finder") {
        lexgen_codegen::finder(tokens)
    } else {
        lexgen_codegen::derive(tokens, Flavor::Lexgen)
    };
    assert!(!output.is_empty());
});
