//! Code that moves `at` past the bytes on which a state stays.

use proc_macro2::TokenStream;
use quote::quote;

use super::byte_set::ByteSet;
use super::plan::{Edge, Exit, Node, Plan, Wide};
use crate::expand::Statics;

/// The most bytes in a set of digits or blanks: hexadecimal digits and a separator fit.
const MAX_NARROW_SET: u32 = 24;

/// The run of `node`.
pub(super) fn of(node: &Node, plan: &Plan, statics: &mut Statics) -> Option<TokenStream> {
    if node.run.len() == 0 {
        return None;
    }
    let run = with_detour(node, plan, statics).unwrap_or_else(|| with_lead(node.run, statics));
    // Between two letters above ASCII there is no run, and a vector would only delay the next.
    Some(if node.stays_on_wide() { quote!(if let __lexgen::Some(..0x80) = input.get(at) { #run }) } else { run })
}

/// A vector's answer takes as long as a mispredicted branch. Runs of digits and of blanks are often
/// short or regular, so their first bytes are left to branches that the processor can predict.
fn with_lead(set: ByteSet, statics: &mut Statics) -> TokenStream {
    let run = skip(set, statics);
    if set.len() > MAX_NARROW_SET {
        return run;
    }
    let stays = test(set, statics);
    let (indent, lead) =
        if set.contains(b' ') { (quote!(at = __lexgen::past_indent(input, at);), 3usize) } else { (quote!(), 2) };
    quote! {
        #indent
        if __lexgen::passes::<#lead>(input, &mut at, #stays) { #run }
    }
}

pub(super) fn skip(set: ByteSet, statics: &mut Statics) -> TokenStream {
    if set.len() == 256 {
        return quote!(at = input.len(););
    }
    let stays = test(set, statics);
    match set.complement().vector_bits(&quote!(chunk)) {
        Some(stops) => quote!(at = __lexgen::skip_run(input, at, |chunk| #stops, #stays);),
        None => quote!(at = __lexgen::skip_while(input, at, #stays);),
    }
}

/// A closure that tells whether a byte is in `set`, which is not empty.
pub(super) fn test(set: ByteSet, statics: &mut Statics) -> TokenStream {
    if set.ranges().len() > 3 {
        return listed(set, statics);
    }
    let pattern = set.range_pattern();
    quote!(|byte| match byte { #pattern => true, _ => false })
}

/// Like [`test`], by a table.
pub(super) fn listed(set: ByteSet, statics: &mut Statics) -> TokenStream {
    let table = statics.bytes("SET", &(0..=u8::MAX).map(|byte| u8::from(set.contains(byte))).collect::<Vec<_>>());
    quote!(|byte: __lexgen::u8| (#table)[byte as __lexgen::usize] != 0)
}

/// A run that also passes bytes that only look like its end, such as a `*` in a block comment with
/// no `/` after it.
fn with_detour(node: &Node, plan: &Plan, statics: &mut Statics) -> Option<TokenStream> {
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
    let others = if others.len() == 0 { None } else { Some(others.vector_bits(&chunk)?) }.into_iter();
    let (detour, ends, stays) =
        (detour.vector_bits(&chunk)?, ends.vector_bits(&quote!(next))?, test(node.run, statics));
    Some(quote! {
        at = __lexgen::skip_pairs(input, at, |chunk, next| (#detour & #ends) #(| #others)*);
        at = __lexgen::skip_while(input, at, #stays);
    })
}
