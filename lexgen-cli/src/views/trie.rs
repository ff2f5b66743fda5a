//! The Aho-Corasick trie, and its walk over a text.

use std::io::{self, Write};

use lexgen_core::finder::Trie;

use super::counted;
use super::formats::Table;
use super::labels::{abridged, quoted, symbol, visible};
use super::trace::write_row;

const WIDEST_PREFIX: usize = 40;

/// The table of the trie, then a line for each byte of `text`.
pub fn write_trace(out: &mut impl Write, trie: &Trie, words: &[String], text: &[u8]) -> io::Result<()> {
    let outputs = |state: usize| {
        trie.states[state].outputs.iter().map(|&word| visible(&words[word])).collect::<Vec<_>>().join(", ")
    };
    let mut prefixes = vec![Vec::new(); trie.states.len()];
    for (parent, state) in trie.states.iter().enumerate() {
        state.children.iter().for_each(|&(byte, child)| prefixes[child] = [&prefixes[parent][..], &[byte]].concat());
    }
    let prefix =
        |state: usize| if state == 0 { "root".to_owned() } else { abridged(&quoted(&prefixes[state]), WIDEST_PREFIX) };
    let mut table = Table::new(["state", "prefix", "edges", "failure", "outputs"]);
    for (number, state) in trie.states.iter().enumerate() {
        let edges: Vec<_> =
            state.children.iter().map(|&(byte, to)| format!("{} → {to}", symbol(byte.into(), false))).collect();
        let failure = if number == 0 { "-".to_owned() } else { format!("{} {}", state.failure, prefix(state.failure)) };
        table.rows.push(vec![number.to_string(), prefix(number), edges.join(", "), failure, outputs(number)]);
    }
    writeln!(out, "Trie: {}\n{}", counted(trie.states.len(), "state"), table.text())?;

    write_row(out, ["offset", "state", "symbol", "via", "next", "outputs"])?;
    let mut state = 0;
    for (at, &byte) in text.iter().enumerate() {
        let (mut via, mut next) = (Vec::new(), 0);
        for link in trie.links(state) {
            via.extend((link != state).then(|| link.to_string()));
            if let Some(child) = trie.states[link].child(byte) {
                next = child;
                break;
            }
        }
        let (via, symbol) = (if via.is_empty() { "-".to_owned() } else { via.join(",") }, symbol(byte.into(), false));
        write_row(out, [&at.to_string(), &state.to_string(), &symbol, &via, &next.to_string(), &outputs(next)])?;
        state = next;
    }
    writeln!(out)
}
