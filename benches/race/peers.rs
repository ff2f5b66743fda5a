//! Builds logos and re2c scanners as shared libraries, and loads them into this process.
//!
//! They are built on demand and kept, so the minute that logos spends on the SQL grammar is spent
//! once, and never by `cargo test`. The patterns are in `logos/` and `re2c/`. The literals and the
//! callbacks are copied from our lexer, whose variants the peers number in the same order.

use std::env::consts::{DLL_PREFIX, DLL_SUFFIX};
use std::path::Path;
use std::process::Command;

use regex_syntax::hir::{Class, HirKind};
use regex_syntax::utf8::{Utf8Range, Utf8Sequence, Utf8Sequences};

use crate::consumers::{Record, Tally, Text};
use crate::contestant::Contestant;
use crate::languages::Language;
use crate::scratch::{self, Crate, LOGOS_VERSION};
use crate::{Result, variants};

/// The two ways in which logos can write a scanner.
#[derive(Clone, Copy)]
pub enum BackEnd {
    TailCall,
    StateMachine,
}

pub fn logos(language: &Language, back_end: BackEnd) -> Result<Contestant> {
    let (name, suffix, features) = match back_end {
        BackEnd::TailCall => ("logos", "tail_call", "[]"),
        BackEnd::StateMachine => ("logos, state machine", "state_machine", r#"["state_machine_codegen"]"#),
    };
    let package = format!("{}_{suffix}", language.name);
    let sections = format!(
        "[lib]\ncrate-type = [\"cdylib\"]\n\n\
         [dependencies]\nlogos = {{ version = \"{LOGOS_VERSION}\", features = {features} }}\n"
    );
    let peer = Crate::new("race", &package, &sections)?;
    peer.write("src/lib.rs", include_str!("logos/driver.rs"))?;
    peer.write("src/consumers.rs", include_str!("consumers.rs"))?;
    peer.write("src/nested_comment.rs", include_str!("../support/nested_comment.rs"))?;
    if peer.write("src/grammar.rs", &logos_grammar(language))? {
        eprintln!("building the {} grammar with {name}, once", language.name);
    }
    scratch::output(&mut peer.cargo(&["build", "--release"]))?;
    load(name, &peer.target.join(format!("release/{DLL_PREFIX}{package}{DLL_SUFFIX}")))
}

fn logos_grammar(language: &Language) -> String {
    let callbacks = language.source.split_once("\n}\n").map_or("", |(_, after_enum)| after_enum);
    let grammar = language.logos.replace("// LITERALS", &variants::literals(language.source));
    format!(
        "use crate::nested_comment::nested_comment;\nuse logos::{{Lexer, Logos}};\n\n{}\n\
         crate::consumers::consumers!(Token, [{}]);\n",
        grammar.replace("// CALLBACKS", callbacks),
        language.arms.join(", "),
    )
}

/// The versions of re2c and the C compiler, or the reason why re2c cannot race.
pub fn re2c_tools() -> Result<String> {
    let version = |tool| scratch::output(Command::new(tool).arg("--version"));
    let (re2c, cc) = (version("re2c")?, version("cc")?);
    Ok(format!("{} with `-b`, and {} with `{C_OPTIMISATION}`", re2c.trim(), cc.lines().next().unwrap_or("cc")))
}

const C_OPTIMISATION: &str = "-O2";

pub fn re2c(language: &Language, patterns: &str, tools: &str) -> Result<Contestant> {
    let file = scratch::directory("race/re2c")?.join(language.name);
    let [grammar, code, library] = ["re", "c", "so"].map(|extension| file.with_extension(extension));
    // Naming the tools in the file rebuilds it when they change.
    let source = format!("// For {tools}.\n{}", re2c_grammar(language, patterns)?);
    if scratch::write_if_changed(&grammar, &source)? && library.exists() {
        std::fs::remove_file(&library)?;
    }
    if !library.exists() {
        eprintln!("building the {} grammar with re2c, once", language.name);
        scratch::output(Command::new("re2c").arg("-b").arg(&grammar).arg("-o").arg(&code))?;
        let flags = [C_OPTIMISATION, "-shared", "-fPIC", "-o"];
        scratch::output(Command::new("cc").arg(&code).args(flags).arg(&library))?;
    }
    load("re2c", &library)
}

fn re2c_grammar(language: &Language, patterns: &str) -> Result<String> {
    let kinds: Vec<_> = variants::of(language.source).map(|variant| variant.name).collect();
    let mut definitions = format!("enum {{ {} }};\n", kinds.join(", "));
    for (role, variant) in ["WORD", "STRING", "NUMBER", "OPEN", "CLOSE", "COMMA"].iter().zip(language.arms) {
        definitions += &format!("#define {role} {variant}\n");
    }
    let mut rules = format!(
        "xid_start = {};\nxid_continue = {};\n",
        utf8_alternatives(r"\p{XID_Start}")?,
        utf8_alternatives(r"\p{XID_Continue}")?,
    );
    for variant in variants::of(language.source) {
        if let Some(literal) = variant.literal {
            rules += &format!("{literal} {{ EMIT({}); }}\n", variant.name);
        }
    }
    let driver = include_str!("re2c/driver.c");
    Ok(driver.replace("// DEFINITIONS", &definitions).replace("// RULES", &(rules + patterns)))
}

/// Spells a Unicode class in bytes. With `--utf8`, re2c would also decode strings and comments.
fn utf8_alternatives(class: &str) -> Result<String> {
    let HirKind::Class(Class::Unicode(class)) = regex_syntax::parse(class)?.into_kind() else {
        return Err(format!("{class} is not a Unicode class").into());
    };
    let byte_class = |range: &Utf8Range| format!(r"[\x{:02X}-\x{:02X}]", range.start, range.end);
    let alternative = |sequence: Utf8Sequence| sequence.as_slice().iter().map(byte_class).collect();
    let sequences = class.iter().flat_map(|range| Utf8Sequences::new(range.start(), range.end()));
    Ok(sequences.map(alternative).collect::<Vec<String>>().join(" | "))
}

fn load(name: &'static str, path: &Path) -> Result<Contestant> {
    type Store = unsafe extern "C" fn(*const Text, usize, *mut Record, usize) -> usize;
    type Match = unsafe extern "C" fn(*const Text, usize) -> Tally;

    // SAFETY: the library was built from one of the two drivers, which export these signatures and
    // stay within the slices that they are given, and a text's sentinel. It is never unloaded.
    unsafe {
        let library = Box::leak(Box::new(libloading::Library::new(path)?));
        let store = *library.get::<Store>(b"store")?;
        let tally = *library.get::<Match>(b"tally")?;
        Ok(Contestant::lexer(
            name,
            move |texts, records| store(texts.as_ptr(), texts.len(), records.as_mut_ptr(), records.len()),
            move |texts| tally(texts.as_ptr(), texts.len()),
        ))
    }
}
