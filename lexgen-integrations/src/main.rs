//! Parses its second argument with the library that the first names, and reports the errors.

use std::process::ExitCode;

use ariadne::{Config, Source};
use lexgen_integrations::{with_chumsky, with_lalrpop, with_rowan, with_winnow};

const USAGE: &str = "usage: lexgen-integrations lalrpop|chumsky|winnow|rowan PROGRAM [miette|ariadne]";

fn main() -> std::io::Result<ExitCode> {
    let arguments: Vec<_> = std::env::args_os().skip(1).map(|text| text.to_string_lossy().into_owned()).collect();
    let arguments: Vec<_> = arguments.iter().map(String::as_str).collect();
    let errors = match arguments[..] {
        [_, _, _, _, ..] => None,
        [_, _, reporter] if reporter != "miette" && reporter != "ariadne" => None,
        ["lalrpop", source, ..] => Some(Vec::from_iter(with_lalrpop::parse(source).map(show).err())),
        ["winnow", source, ..] => Some(Vec::from_iter(with_winnow::parse(source).map(show).err())),
        ["chumsky", source, ..] => {
            let (bindings, errors) = with_chumsky::parse(source);
            bindings.into_iter().for_each(show);
            Some(errors)
        }
        ["rowan", source, ..] => {
            let (tree, errors) = with_rowan::parse(source);
            print!("{tree:#?}");
            Some(errors)
        }
        _ => None,
    };
    let Some(errors) = errors else {
        eprintln!("{USAGE}");
        return Ok(ExitCode::from(2));
    };
    let (source, status) = (arguments[1], u8::from(!errors.is_empty()));
    for error in errors {
        if arguments.get(2) == Some(&"ariadne") {
            error.to_ariadne("program", Config::new()).eprint(("program", Source::from(source)))?;
        } else {
            eprintln!("{:?}", error.into_miette("program", source));
        }
    }
    Ok(status.into())
}

fn show(bindings: Vec<lexgen_integrations::Binding<'_>>) {
    bindings.iter().for_each(|(name, value)| println!("{name} = {value:?}"));
}
