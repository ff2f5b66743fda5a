//! The front: a small piece of code for the tokens that make up most source text.
//!
//! A jump on the first byte has a target for every operator, and for every letter that may begin a
//! prefixed string, so the processor often mispredicts it. The front asks only "word or
//! punctuation?", of a table. It is also small enough to inline wherever a parser calls `next`.

use lexgen_core::RuleId;
use proc_macro2::TokenStream;
use quote::quote;

use super::byte_set::ByteSet;
use super::plan::{Edge, Exit, Node, Plan, Wide};
use super::runs;
use super::winners::Winners;
use crate::expand::Statics;

// An entry for a first byte has a bit for the second bytes that would rule its shortcut out, a flag
// for a word, and otherwise its rule.
const CONFLICT_BITS: usize = 15;
/// The byte has no shortcut: every second byte has this bit.
const NONE: u32 = 1 << CONFLICT_BITS;
const WORD: u32 = 1 << 16;
const RULE_SHIFT: u32 = 17;

/// The bytes of the default mode that can be passed one by one before a token, if a space is one.
pub(super) fn blanks(plan: &Plan, winners: &Winners<'_>) -> Option<ByteSet> {
    let entry = plan.default_entry()?;
    let Some(edge @ Edge::To { node, .. }) = entry.edge_on(b' ') else {
        return None;
    };
    let (own, blank) = (entry.bytes.iter().find(|arm| arm.1 == edge)?.0, &plan.nodes[node]);
    // Whatever goes on with the skip must also begin one.
    let wide_agrees = match (&blank.wide, &entry.wide) {
        (Wide::None, _) => true,
        (Wide::ByClass(arms), Wide::ByClass(starts)) => arms.iter().all(|arm| arm.1 == edge && starts.contains(arm)),
        _ => false,
    };
    let passes = matches!(blank.exit, Exit::Accept(rule) if winners.is_plain_skip(rule) && !winners.is_host(rule));
    (passes && blank.bytes.is_empty() && own.union(blank.run) == own && wide_agrees).then_some(own)
}

/// `__front` and `__WORD`, if the grammar has words.
pub(super) fn code(plan: &Plan, winners: &Winners<'_>, statics: &mut Statics) -> Option<TokenStream> {
    let entry = plan.default_entry()?;
    let word_of = |&(bytes, edge): &(ByteSet, Edge)| {
        let node = plain_target(plan, edge).filter(|node| node.run.contains(b'e') || node.run.contains(b'E'))?;
        let Exit::Accept(rule) = node.exit else { return None };
        (!winners.is_plain_skip(rule)).then_some((bytes.len(), node, rule))
    };
    let (_, word, rule) = entry.bytes.iter().filter_map(word_of).max_by_key(|&(starts, ..)| starts)?;
    let stops = word.run.complement().vector_bits(&quote!(chunk))?;

    let (first, second) = tables(plan, entry, word, winners);
    let first = statics.bytes("FIRST", &first.map(u32::to_le_bytes).concat());
    let second = statics.bytes("SECOND", &second.map(u16::to_le_bytes).concat());
    let goes_on = runs::listed(word.live_bytes(), statics);
    let (word_rule, rule) = (rule.0, winners.lookup(rule, &quote!(window, 0, length)));
    let one_byte = quote!(__lexgen::Ok(__lexgen::Found { rule: entry >> #RULE_SHIFT, start: at, end: at + 1 }));
    let shortcut = quote!(__lexgen::shortcut(window, #first, #second));
    let (space, after_blanks, last_blanks) = match blanks(plan, winners) {
        Some(set) => {
            let (is_blank, run) = (runs::test(set, statics), runs::skip(set, statics));
            let after_blanks = quote! {
                if hints.reports_skips || !(#is_blank)(window[0]) { return __lexgen::Err(at); }
                at += 1;
                #run
                let __lexgen::Some(window) = __lexgen::window(input, &mut at, false) else { return __lexgen::Err(at) };
                let __lexgen::Some(entry) = #shortcut else { return __lexgen::Err(at) };
                (window, entry)
            };
            let last_blanks = quote!(if !hints.reports_skips { at = __lexgen::skip_while(input, at, #is_blank); });
            (quote!(!hints.reports_skips), after_blanks, last_blanks)
        }
        None => (quote!(false), quote!(return __lexgen::Err(at)), quote!()),
    };
    // With no loop around it, each path loads only the constants that it uses.
    Some(quote! {
        const __WORD: __lexgen::Option<__lexgen::u32> = __lexgen::Some(#word_rule);

        #[inline(always)]
        #[allow(unreachable_patterns)]
        fn __front(input: &[__lexgen::u8], mut at: __lexgen::usize, hints: __lexgen::Hints) -> __lexgen::Result<__lexgen::Found, __lexgen::usize> {
            if hints.mode != 0 { return __lexgen::Err(at); }
            let __lexgen::Some(window) = __lexgen::window(input, &mut at, #space) else {
                // A short input is mostly its last bytes, so their blanks and punctuation make no call either.
                #last_blanks
                match __lexgen::last_shortcut(input, at, #first, #second) {
                    __lexgen::Some(entry) if entry & #WORD == 0 => return #one_byte,
                    _ => return __lexgen::Err(at),
                }
            };
            let (window, entry) = match #shortcut {
                __lexgen::Some(entry) => (window, entry),
                __lexgen::None => { #after_blanks }
            };
            if entry & #WORD == 0 {
                return #one_byte;
            }
            let length = __lexgen::word_length(window, |chunk| #stops);
            if (#goes_on)(window[length]) {
                return __lexgen::Err(at);
            }
            __lexgen::Ok(__lexgen::Found { rule: #rule, start: at, end: at + length })
        }
    })
}

fn plain_target(plan: &Plan, edge: Edge) -> Option<&Node> {
    match edge {
        Edge::To { node, marks: false, checks_memo: false } => Some(&plan.nodes[node]),
        _ => None,
    }
}

/// The entries for a token's first and second bytes. A shortcut holds if they share no bit.
fn tables(plan: &Plan, entry: &Node, word: &Node, winners: &Winners<'_>) -> ([u32; 256], [u16; 256]) {
    let is_bare =
        |rule: RuleId| !winners.is_plain_skip(rule) && !winners.is_host(rule) && rule.0 < 1 << (32 - RULE_SHIFT);
    let (mut first, mut second) = ([NONE; 256], [NONE as u16; 256]);
    let mut conflicts: Vec<ByteSet> = Vec::new();
    for (bytes, node) in entry.bytes.iter().filter_map(|&(bytes, edge)| Some((bytes, plain_target(plan, edge)?))) {
        let (meaning, conflict) = match node.exit {
            exit if exit == word.exit => {
                let differs = |&byte: &u8| {
                    node.number != word.number && (byte >= 0x80 || node.edge_on(byte) != word.edge_on(byte))
                };
                (WORD, (0..=u8::MAX).filter(differs).collect())
            }
            Exit::Accept(rule) if is_bare(rule) => (rule.0 << RULE_SHIFT, node.live_bytes()),
            _ => continue,
        };
        // Once the bits run out the last is shared, which only makes a shortcut miss.
        let bit =
            conflicts.iter().position(|&known| known == conflict).unwrap_or(conflicts.len()).min(CONFLICT_BITS - 1);
        conflicts.extend((bit == conflicts.len()).then_some(conflict));
        bytes.bytes().for_each(|byte| first[usize::from(byte)] = meaning | 1 << bit);
        conflict.bytes().for_each(|byte| second[usize::from(byte)] |= 1 << bit);
    }
    (first, second)
}
