//! Writes a module and a test for each seed. The fixed examples join the derives.

use std::path::Path;

use lexgen_testkit::{as_derive, definition, examples, seeds, with_keywords};

/// Each compiles every entry point, so more would cost mostly build time.
const GRAMMARS: u64 = 60;

fn main() -> std::io::Result<()> {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rerun-if-env-changed=LEXGEN_SEEDS");
    println!("cargo::rustc-env=DEFAULT_GRAMMARS={GRAMMARS}");
    let (mut derives, mut tables) = (String::new(), String::new());
    for seed in seeds(GRAMMARS) {
        let definition = definition(seed);
        let item = definition.source();
        let compiled =
            if definition.borrows() { "Compiled::borrowing::<Token>" } else { "Compiled::owning::<Token, _>" };
        let file = if definition.is_table { &mut tables } else { &mut derives };
        *file += &format!("mod seed_{seed} {{\n{item}\nlexgen_random_tests::compare!({seed}, {compiled});\n}}\n\n");
    }
    for example in examples().into_iter().filter(|example| example.expected.is_some()) {
        let (name, item) = (example.name, as_derive(&example.spec));
        derives += &format!("mod {name} {{\n{item}\nlexgen_random_tests::example!({name});\n}}\n\n");
    }
    let directory = std::env::var_os("OUT_DIR").expect("cargo sets OUT_DIR");
    std::fs::write(Path::new(&directory).join("keywords.rs"), as_derive(&with_keywords(5000)))?;
    std::fs::write(Path::new(&directory).join("derives.rs"), derives)?;
    std::fs::write(Path::new(&directory).join("tables.rs"), tables)
}
