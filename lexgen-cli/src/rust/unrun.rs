//! The Rust of a lexer that can change its tokens, and that the command does not run.

use std::collections::BTreeSet;

use lexgen_codegen::model::Fill;
use lexgen_core::RuleId;
use lexgen_core::rules::describe;
use quote::ToTokens;

use crate::load::Loaded;

/// The tokens that such Rust could make differ between two grammars whose rules match alike.
pub fn between(old: &Loaded, new: &Loaded) -> Vec<String> {
    let [old, new] = [old, new].map(Unrun::of);
    // A standard type refuses the same lexemes on both sides. The same callback may call different helpers.
    let parsed = old.parsed.symmetric_difference(&new.parsed).map(|(token, _)| token);
    BTreeSet::from_iter(old.opaque.iter().chain(&new.opaque).chain(parsed).cloned()).into_iter().collect()
}

#[derive(Default)]
struct Unrun {
    opaque: Vec<String>,
    /// Tokens whose lexemes are parsed as a standard type, with that type.
    parsed: BTreeSet<(String, String)>,
}

const NEVER_REFUSE: [&str; 2] = ["String", "std::string::String"];
const STANDARD: &str = "u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f32 f64 bool char";

impl Unrun {
    fn of(loaded: &Loaded) -> Self {
        let mut unrun = Self::default();
        let Some(definition) = loaded.lexer.as_ref().map(|lexer| &lexer.definition) else { return unrun };
        let callbacks = loaded.unknown_callbacks();
        for (index, site) in definition.sites.iter().enumerate() {
            let is_known = matches!(site.fill, Fill::Callback(_)) && !callbacks.contains(&RuleId::new(index));
            if is_known || !definition.can_fail(site) {
                continue;
            }
            let token = describe(&definition.spec, RuleId::new(index));
            let fields = site.variant.into_iter().flat_map(|variant| &definition.variants[variant].fields);
            let types: String = fields.map(|field| field.ty.to_token_stream().to_string().replace(' ', "")).collect();
            match site.fill {
                Fill::Lexeme if NEVER_REFUSE.contains(&&*types) => {}
                Fill::Lexeme if STANDARD.split(' ').any(|name| name == types) => {
                    unrun.parsed.insert((token, types));
                }
                _ => unrun.opaque.push(token),
            }
        }
        unrun
    }
}
