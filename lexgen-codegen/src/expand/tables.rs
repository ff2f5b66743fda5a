//! The engine's tables as Rust items.
//!
//! The arrays are statics, so each exists once. What points to them is constant, so the compiler
//! sees every length, width and seed wherever the scanner is inlined.

use std::collections::HashMap;

use lexgen_core::compile::Grammar;
use lexgen_engine::keywords::Placement;
use lexgen_engine::{Captures, Cells, Indentation, Keywords, Machine, RuleId, Tables};
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{ToTokens, format_ident, quote};

/// The arrays of one scanner.
#[derive(Default)]
pub(crate) struct Statics {
    items: TokenStream,
    count: usize,
    /// The sets of bytes so far, many of which come again.
    sets: HashMap<Vec<u8>, TokenStream>,
}

impl Statics {
    /// A reference to an array of `bytes`.
    pub fn bytes(&mut self, about: &str, bytes: &[u8]) -> TokenStream {
        let literal = Literal::byte_string(bytes);
        if bytes.len() <= 16 {
            return literal.into_token_stream();
        }
        self.count += 1;
        let (name, length) = (format_ident!("LEXGEN_{about}_{}", self.count), Literal::usize_unsuffixed(bytes.len()));
        self.items.extend(quote!(static #name: [__lexgen::u8; #length] = *#literal;));
        quote!(&#name)
    }

    /// Like [`Self::bytes`], for an array that may be there already.
    pub fn set(&mut self, bytes: Vec<u8>) -> TokenStream {
        let name = self.sets.get(&bytes).cloned().unwrap_or_else(|| self.bytes("SET", &bytes));
        self.sets.entry(bytes).or_insert(name).clone()
    }

    /// Like [`Self::bytes`], for an array that is read several bytes at a time.
    pub fn aligned(&mut self, about: &str, bytes: &[u8]) -> TokenStream {
        self.count += 1;
        let (name, length) = (format_ident!("LEXGEN_{about}_{}", self.count), Literal::usize_unsuffixed(bytes.len()));
        let literal = Literal::byte_string(bytes);
        self.items
            .extend(quote!(static #name: __lexgen::Aligned<[__lexgen::u8; #length]> = __lexgen::Aligned(*#literal);));
        quote!(&#name.0)
    }

    pub fn cells(&mut self, about: &str, cells: Cells<'_>) -> TokenStream {
        let (width, bytes) = match cells {
            Cells::U8(bytes) => (quote!(U8), bytes),
            Cells::U16(bytes) => (quote!(U16), bytes),
            Cells::U32(bytes) => (quote!(U32), bytes),
        };
        let bytes = self.bytes(about, bytes);
        quote!(__lexgen::Cells::#width(#bytes))
    }
}

impl ToTokens for Statics {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.items.to_tokens(tokens);
    }
}

/// The name of the constant for the keyword table at `index`.
pub(crate) fn keywords_name(index: usize) -> Ident {
    format_ident!("LEXGEN_KEYWORDS_{index}")
}

/// `LEXGEN_TABLES`, and a constant for each keyword table.
pub(super) fn tables(grammar: &Grammar, statics: &mut Statics) -> TokenStream {
    let view = grammar.tables.view();
    let Tables {
        alphabet,
        tokens,
        contexts,
        rules,
        end_rules,
        keywords,
        delimiters,
        indentation,
        recovery,
        skips_bom,
        has_assertions,
    } = view.get();
    let utf8 = alphabet.utf8;
    let bytes = statics.cells("CLASSES", alphabet.bytes);
    let trie = alphabet.trie.map(|level| statics.cells("TRIE", level));
    let neighbours = statics.bytes("NEIGHBOURS", alphabet.neighbours);
    let (tokens, contexts) = (machine(&tokens, statics), machine(&contexts, statics));
    let (rules, end_rules) = (statics.cells("RULES", rules), statics.cells("END_RULES", end_rules));
    let names: Vec<_> = (0..keywords.len()).map(keywords_name).collect();
    let keywords: Vec<_> = keywords.iter().map(|table| keyword_table(table, statics)).collect();
    let (openers, closers): (Vec<_>, Vec<_>) =
        delimiters.iter().map(|(open, close)| (Literal::byte_string(open), Literal::byte_string(close))).unzip();
    let indentation = indentation.map_or_else(
        || quote!(__lexgen::None),
        |Indentation { newline, indent, dedent, tab }| {
            let [newline, indent, dedent] = [newline, indent, dedent].map(rule);
            quote!(__lexgen::Some(__lexgen::Indentation { newline: #newline, indent: #indent, dedent: #dedent, tab: #tab }))
        },
    );
    let recovery = format_ident!("{}", format!("{recovery:?}"));
    quote! {
        const LEXGEN_TABLES: __lexgen::Tables<'static> = __lexgen::Tables {
            alphabet: __lexgen::Alphabet { utf8: #utf8, bytes: #bytes, trie: [#(#trie),*], neighbours: #neighbours },
            tokens: #tokens,
            contexts: #contexts,
            rules: #rules,
            end_rules: #end_rules,
            keywords: &[#(#names),*],
            delimiters: &[#((#openers, #closers)),*],
            indentation: #indentation,
            recovery: __lexgen::Recovery::#recovery,
            skips_bom: #skips_bom,
            has_assertions: #has_assertions,
        };
        #(const #names: __lexgen::Keywords<'static> = #keywords;)*
    }
}

fn rule(rule: RuleId) -> TokenStream {
    let number = Literal::usize_unsuffixed(rule.index());
    quote!(__lexgen::RuleId(#number))
}

fn machine(machine: &Machine<'_>, statics: &mut Statics) -> TokenStream {
    let starts = statics.cells("STARTS", machine.starts);
    let transitions = statics.cells("TRANSITIONS", machine.transitions);
    let accepts = statics.cells("ACCEPTS", machine.accepts);
    let candidates = statics.cells("CANDIDATES", machine.candidates);
    quote!(__lexgen::Machine { starts: #starts, transitions: #transitions, accepts: #accepts, candidates: #candidates })
}

fn keyword_table(table: &Keywords<'_>, statics: &mut Statics) -> TokenStream {
    let Keywords { longest, seed, .. } = table;
    let (host, modes) = (rule(table.host), Literal::byte_string(table.modes));
    let case = format_ident!("{}", format!("{:?}", table.case));
    let placement = match table.placement {
        Placement::Shift(shift) => quote!(Shift(#shift)),
        Placement::Displace(pairs) => {
            let (factors, offsets): (Vec<u32>, Vec<u32>) = pairs.iter().copied().unzip();
            quote!(Displace(&[#((#factors, #offsets)),*]))
        }
    };
    let slots = statics.cells("SLOTS", table.slots);
    let entries = statics.bytes("ENTRIES", table.entries);
    let rules = statics.cells("KEYWORD_RULES", table.rules);
    let text = statics.bytes("KEYWORD_TEXT", table.text);
    quote! {
        __lexgen::Keywords {
            host: #host, modes: #modes, case: __lexgen::Case::#case, longest: #longest, seed: #seed,
            placement: __lexgen::Placement::#placement, slots: #slots, entries: #entries, rules: #rules, text: #text,
        }
    }
}

pub(super) fn captures(program: &Captures<'_>, statics: &mut Statics) -> TokenStream {
    let slots = program.slots;
    let reads = statics.bytes("READS", program.reads);
    let offsets = statics.cells("OFFSETS", program.offsets);
    let successors = statics.cells("SUCCESSORS", program.successors);
    quote!(__lexgen::Captures { slots: #slots, reads: #reads, offsets: #offsets, successors: #successors })
}
