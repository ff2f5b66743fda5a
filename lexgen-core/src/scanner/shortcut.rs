//! A flat table for the common token, as a generated scanner has its direct code.
//!
//! It takes a token that is all one-byte symbols, needs no backing up and changes no mode. For any
//! other it gives up, and the engine starts again.

use lexgen_engine::keywords::Case;
use lexgen_engine::{Accept, DEAD, Field, Keywords, Neighbour, RuleId, Tables};

use crate::{Keep, Spec};

/// The cell for a byte that ends the token. Any cell above [`GIVE_UP`] is the offset of a row.
const STOP: u32 = 0;
const GIVE_UP: u32 = 1;

#[derive(Clone, Debug)]
pub(super) struct Shortcut {
    /// Each byte's place in a row.
    columns: [u16; 256],
    /// A row for each state: the rule that it accepts plus one, and then a cell for each column.
    cells: Vec<u32>,
    /// For each mode, the row in which a token starts after each byte.
    starts: Vec<[u32; 256]>,
    rules: Vec<Treatment>,
}

#[derive(Clone, Copy, Debug)]
struct Treatment {
    /// Whether a match needs nothing more done.
    is_plain: bool,
    is_skip: bool,
    /// Its first table of keywords.
    keywords: Option<usize>,
}

impl Shortcut {
    /// The table for `tables`, whose automaton has `states` besides the dead one.
    pub fn new(spec: &Spec, tables: &Tables<'_>, states: usize) -> Self {
        let reads_characters = spec.utf8 || tables.keywords.iter().any(|table| table.case == Case::Unicode);
        let symbols = if reads_characters { 0x80 } else { 0x100 };
        // The first column is for the bytes that are not symbols.
        let (mut columns, mut classes) = ([1; 256], Vec::new());
        for (byte, column) in columns.iter_mut().enumerate().take(symbols) {
            let class = tables.alphabet.bytes.get(byte);
            if !classes.contains(&class) {
                classes.push(class);
            }
            *column = 2 + classes.iter().take_while(|&&known| known != class).count() as u16;
        }

        let width = 2 + classes.len();
        let row = |state: usize| match tables.tokens.accept(state) {
            _ if state == DEAD => STOP,
            Accept::Candidates(_) => GIVE_UP,
            _ => u32::try_from(state * width).unwrap_or(GIVE_UP),
        };
        let mut cells = Vec::with_capacity((states + 1) * width);
        for state in 0..=states {
            cells.extend([if let Accept::Rule(rule) = tables.tokens.accept(state) { rule.0 + 1 } else { 0 }, GIVE_UP]);
            cells.extend(classes.iter().map(|&class| row(tables.next(state, class))));
        }

        let needs_history = spec.needs_history();
        let start = |mode, byte: usize| match tables.has_assertions {
            _ if tables.indentation.is_some() || needs_history => GIVE_UP,
            false => row(tables.tokens.start(mode, Neighbour::Edge)),
            true if byte < symbols => row(tables.tokens.start(mode, tables.alphabet.after(&[byte as u8], 0))),
            true => GIVE_UP,
        };
        let starts = (0..=spec.modes.len()).map(|mode| std::array::from_fn(|byte| start(mode, byte))).collect();
        let rules = spec.rules.iter().enumerate().map(|(index, rule)| Treatment {
            is_plain: rule.mode_change.is_none()
                && rule.trailing.is_none()
                && rule.closer.is_none()
                && rule.keep == Keep::All
                && !rule.rejects,
            is_skip: rule.skip,
            keywords: tables.optional(RuleId::new(index), Field::Keywords),
        });
        Self { columns, cells, starts, rules: rules.collect() }
    }

    /// The rule and the end of the match at `start`, and whether it is a skip.
    #[inline(always)]
    pub fn find(
        &self,
        keywords: &[Keywords<'_>],
        input: &[u8],
        start: usize,
        mode: u8,
    ) -> Option<(RuleId, usize, bool)> {
        let before = *input.get(start.wrapping_sub(1))?;
        let (mut row, mut at) = (self.starts[usize::from(mode)][usize::from(before)] as usize, start);
        if row <= GIVE_UP as usize {
            return None;
        }
        let cell = loop {
            let cell = self.cells[row + usize::from(self.columns[usize::from(*input.get(at)?)])];
            if cell <= GIVE_UP {
                break cell;
            }
            (row, at) = (cell as usize, at + 1);
        };
        let host = RuleId(self.cells[row].checked_sub(1).filter(|_| cell == STOP && at > start)?);
        let mut rule = host;
        if let Some(first) = self.rules[host.index()].keywords {
            let mut tables = keywords[first..].iter().take_while(|table| table.host == host);
            while let Some(table) = tables.next().filter(|_| rule == host) {
                rule = table.find(input, start, at);
            }
        }
        let Treatment { is_plain, is_skip, .. } = self.rules[rule.index()];
        is_plain.then_some((rule, at, is_skip))
    }
}
