//! The tables by which the runtime names most tokens without the direct code.

use std::collections::BTreeSet;

use lexgen_core::RuleId;
use lexgen_core::compile::Grammar;
use lexgen_core::cuts::{CutTable, Obstacle, Plan};
use lexgen_engine::cuts::{Cuts, Entry};
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use crate::expand::Statics;
use crate::model::{Definition, Fill};

/// For each mode, how it is cut, or why it is not.
pub(crate) fn plans(definition: &Definition, grammar: &Grammar) -> Vec<Result<Plan, Obstacle>> {
    let modes = (0..=u8::MAX).take(grammar.rules.entries.mode_count().min(grammar.dfa.starts.len()));
    modes.map(|mode| Plan::of(&definition.spec, grammar, mode, &|rule| definition.effect(rule))).collect()
}

/// The variants around a lexeme that `next` makes with no jump, in order. Each takes some time for
/// every token, so those that are never a piece are left out.
pub(crate) fn holders(definition: &Definition, plans: &[Result<Plan, Obstacle>]) -> Vec<usize> {
    let Some(Ok(plan)) = plans.first() else { return Vec::new() };
    let sites = plan.rules().into_iter().map(|rule| &definition.sites[rule.index()]);
    Vec::from_iter(
        sites.filter(|site| definition.holds_slice(site)).filter_map(|site| site.variant).collect::<BTreeSet<_>>(),
    )
}

/// The constant `__CUTS`, if any mode is cut.
pub(crate) fn constant(
    definition: &Definition,
    plans: &[Result<Plan, Obstacle>],
    statics: &mut Statics,
) -> Option<TokenStream> {
    let newline = definition.spec.indentation.as_ref().map(|options| &options.newline);
    let holders = holders(definition, plans);
    let flags = |rule: RuleId| {
        let (site, rule) = (&definition.sites[rule.index()], &definition.spec.rules[rule.index()]);
        let acts = definition.only_skips(site)
            || definition.is_eager(site)
            || rule.mode_change.is_some()
            || rule.more
            || (definition.options.has_history && definition.can_fail(site))
            || newline == Some(&rule.name)
            || (definition.can_fail(site) && definition.options.roles.iter().any(|role| Some(role.0) == site.variant));
        let form = match site.fill {
            _ if site.variant.is_some_and(|variant| holders.contains(&variant)) && definition.holds_slice(site) => {
                Entry::SLICE
            }
            Fill::Nothing => 0,
            _ => Entry::BUILDS,
        };
        if acts { form | Entry::ACTS } else { form }
    };
    let each = plans.iter().map(|plan| {
        let Ok(plan) = plan else { return quote!(__lexgen::None) };
        let table = CutTable::new(plan, &flags);
        let Cuts { table, seed, slot_bits, has_buckets, key_words, kinds_of_quote, folds_case, skips_blanks, has_wide_words } =
            table.view();
        let table = statics.aligned("CUTS", table);
        quote!(__lexgen::Some(__lexgen::Cuts {
            table: #table, seed: #seed, slot_bits: #slot_bits, has_buckets: #has_buckets, key_words: #key_words,
            kinds_of_quote: #kinds_of_quote, folds_case: #folds_case, skips_blanks: #skips_blanks, has_wide_words: #has_wide_words,
        }))
    });
    let odd: Vec<_> =
        plans.iter().flatten().flat_map(|plan| &plan.odd).map(|&entry| Literal::usize_unsuffixed(entry)).collect();
    let is_odd = (!odd.is_empty()).then(|| {
        quote! {
            #[inline(always)]
            fn __is_odd(lexgen_entry: __lexgen::u8) -> __lexgen::bool { [#(#odd),*].contains(&lexgen_entry) }
        }
    });
    plans
        .iter()
        .any(Result::is_ok)
        .then(|| quote!(const __CUTS: &'static [__lexgen::Option<__lexgen::Cuts<'static>>] = &[#(#each),*]; #is_odd))
}
