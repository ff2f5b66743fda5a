//! Builds a grammar with lexgen's or logos's derive, as a shared library around `driver/`.
//!
//! Both sides get cargo's default profiles, and none of the features that this workspace's tests turn on. They are
//! built on demand and kept, so the minutes that logos spends on SQL are spent once, and never by `cargo test`.

use std::env::consts::{DLL_PREFIX, DLL_SUFFIX};

use crate::languages::{Language, ROLES};
use crate::library::Library;
use crate::scratch::{self, Crate, LOGOS_VERSION, WORKSPACE};
use crate::{Result, variants};

#[derive(Clone, Copy)]
pub enum Derive {
    Lexgen,
    /// With the feature that lets it scan with lesser instructions, which itself takes a little time.
    LexgenWithChoice,
    /// With its default back end, which makes tail calls.
    Logos,
    LogosStateMachine,
}

#[derive(Clone, Copy)]
pub enum Profile {
    Release,
    Debug,
}

const DRIVER: [(&str, &str); 3] = [
    ("src/lib.rs", include_str!("driver/lib.rs")),
    ("src/abi.rs", include_str!("abi.rs")),
    ("src/consumers.rs", include_str!("driver/consumers.rs")),
];

pub fn build(language: &Language, derive: Derive, profile: Profile) -> Result<Library> {
    let logos = |features| format!("logos = {{ version = \"{LOGOS_VERSION}\", features = [{features}] }}\n");
    let path = format!("{WORKSPACE}/lexgen-runtime");
    let lexgen =
        |more| format!("lexgen-runtime = {{ path = {path:?}, features = [\"rayon\", {more}] }}\nrayon = \"1\"\n");
    let (suffix, dependencies) = match derive {
        Derive::Lexgen => ("lexgen", lexgen("")),
        Derive::LexgenWithChoice => ("lexgen_choice", lexgen("\"__testing\"")),
        Derive::Logos => ("tail_call", logos("")),
        Derive::LogosStateMachine => ("state_machine", logos("\"state_machine_codegen\"")),
    };
    let name = format!("{}_{suffix}", language.name);
    let sections =
        format!("[lib]\ncrate-type = [\"cdylib\"]\n\n[features]\nlexgen = []\n\n[dependencies]\n{dependencies}");
    let package = Crate::new("race", &name, &sections)?;
    for (path, contents) in DRIVER {
        package.write(path, contents)?;
    }
    let (profile, directory) = match profile {
        Profile::Release => ("release", "release"),
        Profile::Debug => ("dev", "debug"),
    };
    let mut cargo = package.cargo(&["build", "--profile", profile]);
    let grammar = if let Derive::Lexgen | Derive::LexgenWithChoice = derive {
        package.write("src/whole_buffer.rs", include_str!("driver/whole_buffer.rs"))?;
        package.write("src/threads.rs", include_str!("driver/threads.rs"))?;
        let on_isa = match derive {
            Derive::LexgenWithChoice => {
                "lexgen::__testing::Isa::available().nth(isa).expect(\"one of them\").force(work)"
            }
            _ => "_ = isa; work()",
        };
        package.write(
            "src/on_isa.rs",
            &format!("fn on_isa<R>(isa: usize, work: impl FnOnce() -> R) -> R {{ {on_isa} }}"),
        )?;
        cargo.arg("--features=lexgen");
        &language.lexgen
    } else {
        package.write("src/nested_comment.rs", include_str!("../support/nested_comment.rs"))?;
        &language.logos
    };
    let changed = package.write("src/grammar.rs", &(grammar.clone() + &for_consumers(language)))?;
    let library = package.target.join(format!("{directory}/{DLL_PREFIX}{name}{DLL_SUFFIX}"));
    if changed || !library.exists() {
        eprintln!("building {name} ({directory})");
    }
    scratch::output(&mut cargo)?;
    Library::load(&library)
}

/// What `driver/` needs to know of a grammar. `kind` is a `match`, since a `repr` would change the enum's layout.
fn for_consumers(language: &Language) -> String {
    let lifetime = if language.lexgen.contains("pub enum Token<") { "<'static>" } else { "" };
    let roles = language.arms.iter().zip(ROLES).map(|(variant, role)| format!("{variant} as {role}, "));
    let variants = variants::of(&language.lexgen).enumerate();
    let arms = variants.map(|(kind, variant)| format!("        Token::{} {{ .. }} => {kind},\n", variant.name));
    format!(
        "\npub type StaticToken = Token{lifetime};\n\n\
         pub mod roles {{\n    pub use super::Token::{{{}}};\n}}\n\n\
         #[inline(always)]\npub fn kind(token: &Token) -> u16 {{\n    match token {{\n{}    }}\n}}\n",
        roles.collect::<String>(),
        arms.collect::<String>(),
    )
}
