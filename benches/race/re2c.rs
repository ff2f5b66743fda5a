//! Builds a re2c scanner as a shared library, and keeps it. The patterns are in `re2c/`.
//! The literals are copied from our lexer, whose variants it numbers in the same order.

use std::process::Command;

use regex_syntax::hir::{Class, HirKind};
use regex_syntax::utf8::{Utf8Range, Utf8Sequence, Utf8Sequences};

use crate::languages::{Language, ROLES};
use crate::library::Library;
use crate::{Result, scratch, variants};

/// The versions of re2c and the C compiler, or the reason why re2c cannot race.
pub fn tools() -> Result<String> {
    let version = |tool| scratch::output(Command::new(tool).arg("--version"));
    let (re2c, cc) = (version("re2c")?, version("cc")?);
    Ok(format!("{} with `-b`, and {} with `{C_OPTIMISATION}`", re2c.trim(), cc.lines().next().unwrap_or("cc")))
}

const C_OPTIMISATION: &str = "-O2";

pub fn build(language: &Language, patterns: &str, tools: &str) -> Result<Library> {
    let file = scratch::directory("race/re2c")?.join(language.name);
    let [grammar, code, library] = ["re", "c", "so"].map(|extension| file.with_extension(extension));
    // Naming the tools in the file rebuilds it when they change.
    let source = format!("// For {tools}.\n{}", with_driver(language, patterns)?);
    if scratch::write_if_changed(&grammar, &source)? && library.exists() {
        std::fs::remove_file(&library)?;
    }
    if !library.exists() {
        eprintln!("building the {} grammar with re2c, once", language.name);
        scratch::output(Command::new("re2c").arg("-b").arg(&grammar).arg("-o").arg(&code))?;
        let flags = [C_OPTIMISATION, "-shared", "-fPIC", "-o"];
        scratch::output(Command::new("cc").arg(&code).args(flags).arg(&library))?;
    }
    Library::load(&library)
}

fn with_driver(language: &Language, patterns: &str) -> Result<String> {
    let kinds: Vec<_> = variants::of(&language.lexgen).map(|variant| variant.name).collect();
    let mut definitions = format!("enum {{ {} }};\n", kinds.join(", "));
    for (role, variant) in ROLES.iter().zip(language.arms) {
        definitions += &format!("#define {} {variant}\n", role.to_uppercase());
    }
    let mut rules = format!(
        "xid_start = {};\nxid_continue = {};\n",
        utf8_alternatives(r"\p{XID_Start}")?,
        utf8_alternatives(r"\p{XID_Continue}")?,
    );
    for variant in variants::of(&language.lexgen) {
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
