//! The priorities that keep a grammar's meaning when its rules are listed in another order.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use lexgen_core::compile::stages;
use lexgen_core::{Diagnostic, Dialect, Spec};

/// The least priority for each rule under which every tie goes as in `spec`, with the rules listed in `order`.
pub fn for_order(spec: &Spec, order: &[usize]) -> Result<Vec<i64>, Vec<Diagnostic>> {
    let (rules, stages) = stages(spec)?;
    let mut rivals = vec![BTreeSet::new(); spec.rules.len()];
    for matches in &stages.subsets.matches {
        for (rank, winner) in matches.iter().enumerate() {
            let losers = matches[rank + 1..].iter().filter(|loser| loser.rule != winner.rule);
            rivals[winner.rule.index()].extend(losers.map(|loser| loser.rule.index()));
            if winner.is_certain() {
                break;
            }
        }
    }

    let mut standing = vec![(false, 0); order.len()];
    for (place, &rule) in order.iter().enumerate() {
        standing[rule] = (spec.dialect == Dialect::Lexgen && spec.rules[rule].pattern.literal().is_none(), place);
    }
    let mut worst_first = order.to_vec();
    worst_first.sort_by_key(|&rule| Reverse(rules.ranks[rule]));
    let mut priorities = vec![0; order.len()];
    for rule in worst_first {
        let needed = |&rival: &usize| priorities[rival] + i64::from(standing[rival] < standing[rule]);
        priorities[rule] = rivals[rule].iter().map(needed).max().unwrap_or(0);
    }
    Ok(priorities)
}
