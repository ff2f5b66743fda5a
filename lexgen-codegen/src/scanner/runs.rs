//! Code that moves `at` past the bytes on which a state stays.

use lexgen_core::byte_set::ByteSet;
use proc_macro2::TokenStream;
use quote::quote;

use super::byte_tests::vector_bits;
use super::plan::{Edge, Exit, Node, Plan, Wide};
use crate::expand::Statics;

/// The most bytes in a set of digits or blanks: hexadecimal digits and a separator fit.
const MAX_NARROW_SET: u32 = 24;

/// The run of `node`.
pub(super) fn of(node: &Node, plan: &Plan, statics: &mut Statics) -> Option<TokenStream> {
    match node.run.len() {
        0 => return None,
        256 => return Some(quote!(at = input.len();)),
        _ => {}
    }
    let set = statics.set((0..=u8::MAX).map(|byte| u8::from(node.run.contains(byte))).collect());
    let call = match (detour(node, plan), vector_bits(node.run.complement(), &quote!(chunk))) {
        (Some(stops), _) => quote!(pair_run(input, at, #set, |chunk, next| #stops)),
        (None, None) => quote!(plain_run(input, at, #set)),
        (None, Some(stops)) if node.run.len() > MAX_NARROW_SET => quote!(run(input, at, #set, |chunk| #stops)),
        (None, Some(stops)) if node.run.contains(b' ') => quote!(blank_run(input, at, #set, |chunk| #stops)),
        (None, Some(stops)) => quote!(short_run(input, at, #set, |chunk| #stops)),
    };
    let run = quote!(at = __lexgen::#call;);
    // Between two letters above ASCII there is no run, and a vector would only delay the next.
    Some(if node.stays_on_wide() { quote!(if at < input.len() && input[at] < 0x80 { #run }) } else { run })
}

/// The stops of a run that also passes bytes that only look like its end, such as a `*` in a block comment with
/// no `/` after it.
fn detour(node: &Node, plan: &Plan) -> Option<TokenStream> {
    if node.exit != Exit::Engine || !matches!(node.wide, Wide::None) {
        return None;
    }
    let detours = node.bytes.iter().filter_map(|&(bytes, edge)| {
        let Edge::To { node: other, checks_memo: false, .. } = edge else { return None };
        let other = Some(&plan.nodes[other]).filter(|other| other.exit == Exit::Engine)?;
        let differs = |&byte: &u8| match other.wide {
            Wide::Any(edge) if byte >= 0x80 => Some(edge) != node.edge_on(byte),
            Wide::ByClass(_) if byte >= 0x80 => true,
            _ => other.edge_on(byte) != node.edge_on(byte),
        };
        Some((bytes, (0..=u8::MAX).filter(differs).collect::<ByteSet>()))
    });
    let (detour, ends) =
        detours.filter(|(_, ends)| (1..=4).contains(&ends.len())).min_by_key(|(_, ends)| ends.len())?;
    let (chunk, others) = (quote!(chunk), node.run.union(detour).complement());
    let others = if others.is_empty() { None } else { Some(vector_bits(others, &chunk)?) }.into_iter();
    let (detour, ends) = (vector_bits(detour, &chunk)?, vector_bits(ends, &quote!(next))?);
    Some(quote!(#detour & #ends #(| #others)*))
}
