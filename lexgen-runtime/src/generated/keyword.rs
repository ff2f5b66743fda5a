//! `Token::keyword`.

use lexgen_engine::keywords::Case;
use lexgen_engine::{Ending, Keywords, Outcome, RuleId, Tables, resolve};

use crate::isa::tuned;

/// The rule of the keyword `word`, or one that no grammar has.
///
/// `unhashed` lists the keywords that are in the automaton, because no other rule matches them.
#[inline(always)]
pub fn keyword_rule(tables: &Tables<'_>, unhashed: &lexgen_engine::Cells<'_>, word: &[u8]) -> u32 {
    let mut scan = unhashed.count() > 0;
    for table in tables.keywords {
        let rule = table.find(word, 0, word.len());
        if rule != table.host {
            return rule.0;
        }
        scan |= table.case == Case::Unicode && !word.is_ascii();
    }
    scan.then(|| scan_word(tables, unhashed, word)).flatten().map_or(u32::MAX, |rule| rule.0)
}

fn scan_word(tables: &Tables<'_>, unhashed: &lexgen_engine::Cells<'_>, word: &[u8]) -> Option<RuleId> {
    let is_keyword = |rule: RuleId| {
        (0..unhashed.count()).any(|index| unhashed.get(index) == rule.index())
            || tables.keywords.iter().any(|table| table.words().any(|(_, own)| own == rule))
    };
    (0..tables.entry_count()).find_map(|mode| {
        let piece = resolve(tables, word, 0, mode as u8, Ending::Final, None);
        match piece.outcome {
            Outcome::Rule(rule) if piece.end == word.len() && is_keyword(rule) => Some(rule),
            _ => None,
        }
    })
}

/// The keyword of `table` at `start..end`, or else its host.
#[inline(always)]
pub fn keyword(table: &Keywords<'_>, input: &[u8], start: usize, end: usize) -> u32 {
    if tuned!() { table.find(input, start, end).0 } else { table.find_unoptimised(input, start, end).0 }
}
