//! Builds a grammar with lexgen's or logos's derive, around `driver/`.
//!
//! Both sides get cargo's default profiles, and none of the features that this workspace's tests turn on. They are
//! built on demand and kept, so the minutes that logos spends on SQL are spent once, and never by `cargo test`.

use std::env::consts::{DLL_PREFIX, DLL_SUFFIX};
use std::path::PathBuf;

use crate::languages::{Language, ROLES};
use crate::library::Library;
use crate::machine::Machine;
use crate::scratch::{self, Crate, LOGOS_VERSION, WORKSPACE};
use crate::{Result, variants};

#[derive(Clone, Copy)]
pub enum Derive {
    Lexgen,
    /// With the feature that lets it scan with lesser instructions, which itself takes a little time.
    LexgenWithChoice,
    /// With the portable code in place of vector instructions.
    LexgenPortable,
    /// With its default back end, which makes tail calls.
    Logos,
    LogosStateMachine,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Profile {
    Release,
    Debug,
    /// A release build of the iterator alone, with no symbols.
    Smallest,
}

pub fn build(language: &Language, derive: Derive, profile: Profile) -> Result<Library> {
    Library::load(&compile(language, derive, profile, Machine::Host)?)
}

/// Gives the path of a shared library, a WebAssembly module, or for ARM a program.
pub fn compile(language: &Language, derive: Derive, profile: Profile, machine: Machine) -> Result<PathBuf> {
    let logos = |features| format!("logos = {{ version = \"{LOGOS_VERSION}\", features = [{features}] }}\n");
    let path = format!("{WORKSPACE}/lexgen-runtime");
    let (threads, rayon) = if machine == Machine::Host { ("\"rayon\", ", "rayon = \"1\"\n") } else { ("", "") };
    let lexgen = |more| format!("lexgen-runtime = {{ path = {path:?}, features = [{threads}{more}] }}\n{rayon}");
    let (suffix, dependencies) = match derive {
        Derive::Lexgen => ("lexgen", lexgen("")),
        Derive::LexgenWithChoice => ("lexgen_choice", lexgen("\"__testing\"")),
        Derive::LexgenPortable => ("lexgen_portable", lexgen("\"forbid_unsafe\"")),
        Derive::Logos => ("tail_call", logos("")),
        Derive::LogosStateMachine => ("state_machine", logos("\"state_machine_codegen\"")),
    };
    let smallest = if profile == Profile::Smallest { "_smallest" } else { "" };
    let guest = if machine == Machine::Host { String::new() } else { format!("_{}", machine.name()) };
    let name = format!("{}_{suffix}{guest}{smallest}", language.name);
    let library = "[lib]\ncrate-type = [\"cdylib\"]\n\n";
    let (root, driver, library) = match (profile, machine) {
        (Profile::Smallest, _) => ("src/lib.rs", include_str!("driver/smallest.rs"), library),
        (_, Machine::Arm) => ("src/main.rs", include_str!("driver/main.rs"), ""),
        _ => ("src/lib.rs", include_str!("driver/lib.rs"), library),
    };
    let sections = format!("{library}[features]\nlexgen = []\n\n[dependencies]\n{dependencies}");
    let package = Crate::new("race", &name, &sections)?;
    package.write(root, driver)?;
    package.write("src/abi.rs", include_str!("abi.rs"))?;
    package.write("src/consumers.rs", include_str!("driver/consumers.rs"))?;

    let (cargo_profile, directory) = if profile == Profile::Debug { ("dev", "debug") } else { ("release", "release") };
    let mut cargo = package.cargo(&["rustc", "--profile", cargo_profile]);
    let mut outputs = package.target.clone();
    if let Some((target, flags)) = machine.target() {
        cargo.args(["--target", target]).env("RUSTFLAGS", flags);
        outputs.push(target);
    }
    let grammar = if let Derive::Logos | Derive::LogosStateMachine = derive {
        package.write("src/nested_comment.rs", include_str!("../support/nested_comment.rs"))?;
        &language.logos
    } else {
        write_whole_buffers(&package, derive)?;
        cargo.arg("--features=lexgen");
        &language.lexgen
    };
    if profile == Profile::Smallest {
        cargo.args(["--", "-Cstrip=symbols"]);
    }
    let changed = package.write("src/grammar.rs", &(grammar.clone() + &for_consumers(language)))?;
    let output = outputs.join(directory).join(match machine {
        Machine::Host => format!("{DLL_PREFIX}{name}{DLL_SUFFIX}"),
        Machine::Simd128 | Machine::Wasm => format!("{name}.wasm"),
        Machine::Arm => name.clone(),
    });
    if changed || !output.exists() {
        eprintln!("building {name} ({directory})");
    }
    scratch::output(&mut cargo)?;
    Ok(output)
}

fn write_whole_buffers(package: &Crate, derive: Derive) -> Result<()> {
    package.write("src/whole_buffer.rs", include_str!("driver/whole_buffer.rs"))?;
    package.write("src/threads.rs", include_str!("driver/threads.rs"))?;
    let on_isa = match derive {
        Derive::LexgenWithChoice => "lexgen::__testing::Isa::available().nth(isa).expect(\"one of them\").force(work)",
        _ => "_ = isa; work()",
    };
    package
        .write("src/on_isa.rs", &format!("fn on_isa<R>(isa: usize, work: impl FnOnce() -> R) -> R {{ {on_isa} }}"))?;
    Ok(())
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
