//! Writes a module and a test for each seed: even ones as a derive, odd ones as `lexer!`.
//! The fixed examples join the derives.

use std::path::Path;

use lexgen_testkit::{Definition, as_derive, definition, examples, grammar, seeds, with_keywords};

fn main() -> std::io::Result<()> {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rerun-if-env-changed=LEXGEN_SEEDS");
    let (mut derives, mut tables) = (String::new(), String::new());
    for seed in seeds(200) {
        // A stream and a relexer each compile the scanner once more, so only some grammars get them.
        // Their tests compare with the run-time scanner, which has no actions.
        let in_parts = seed % 5 == 0;
        let (definition, expression) = match in_parts {
            true => (Definition::plain(&grammar(seed)), format!("Definition::plain(&lexgen_testkit::grammar({seed}))")),
            false => (definition(seed), format!("definition({seed})")),
        };
        let (file, item) =
            if seed % 2 == 0 { (&mut derives, definition.as_derive()) } else { (&mut tables, definition.as_table()) };
        let source = if definition.spec.utf8 { "text" } else { "bytes" };
        let mut tests = format!("lexgen_random_tests::compare!({seed}, {source}, lexgen_testkit::{expression});");
        if in_parts {
            let token = if item.contains("Token<") { "Token<'static>" } else { "Token" };
            tests += &format!("\nlexgen_random_tests::compare_in_parts!({seed}, {source}, {token});");
        }
        *file += &format!("mod seed_{seed} {{\n{item}\n{tests}\n}}\n\n");
    }
    for example in examples().into_iter().filter(|example| example.expected.is_some()) {
        let (name, source) = (example.name, if example.spec.utf8 { "text" } else { "bytes" });
        let item = as_derive(&example.spec);
        derives += &format!("mod {name} {{\n{item}\nlexgen_random_tests::example!({name}, {source});\n}}\n\n");
    }
    let directory = std::env::var_os("OUT_DIR").expect("cargo sets OUT_DIR");
    std::fs::write(Path::new(&directory).join("keywords.rs"), as_derive(&with_keywords(5000)))?;
    std::fs::write(Path::new(&directory).join("derives.rs"), derives)?;
    std::fs::write(Path::new(&directory).join("tables.rs"), tables)
}
