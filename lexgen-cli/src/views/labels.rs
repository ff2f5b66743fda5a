//! Readable names for sets of symbols, and for pieces of input.
//!
//! Keywords cut `\p{XID_Continue}` into classes such as "all of it but `f`". Its hundreds of ranges
//! are written `[\p{XID_Continue}--f]`, which is still the regex crate's syntax.

use std::cell::{OnceCell, RefCell};
use std::collections::HashMap;

use super::symbols::Symbols;

/// A set of no more ranges than this is spelt out.
const FEW_RANGES: usize = 8;

/// Each pair of named sets is tried for each label, so they must be few.
const MOST_NAMED: usize = 12;

const WELL_KNOWN: [&str; 6] = [r"\w", r"\d", r"\s", r"\p{L}", r"\p{XID_Start}", r"\p{XID_Continue}"];

pub struct Labels {
    utf8: bool,
    /// The classes as the spec wrote them.
    written: Vec<String>,
    named: OnceCell<Vec<(String, Symbols)>>,
    known: RefCell<HashMap<Symbols, String>>,
}

impl Labels {
    pub fn new(written: Vec<String>, utf8: bool) -> Self {
        Self { utf8, written, named: OnceCell::new(), known: RefCell::default() }
    }

    /// For a table or an edge: `a`, `a-z`, `[0-9a-f]`, `\p{XID_Start}` or `any`.
    pub fn short(&self, set: &Symbols) -> String {
        match set.spans()[..] {
            _ if *set == Symbols::all(self.utf8) => "any".to_owned(),
            [(first, last)] if first == last => symbol(first, self.utf8),
            [(first, last)]
                if [first, last].iter().all(|&end| char::from_u32(end).is_some_and(char::is_alphanumeric)) =>
            {
                format!("{}-{}", symbol(first, self.utf8), symbol(last, self.utf8))
            }
            _ => self.class(set),
        }
    }

    /// A class in the regex crate's syntax that matches exactly `set`.
    pub fn class(&self, set: &Symbols) -> String {
        self.known.borrow_mut().entry(set.clone()).or_insert_with(|| self.shortest(set)).clone()
    }

    fn shortest(&self, set: &Symbols) -> String {
        let rest = Symbols::all(self.utf8).without(set);
        if set.is_empty() || rest.is_empty() {
            return if set.is_empty() { r"[^\s\S]" } else { r"[\s\S]" }.to_owned();
        }
        let mut offers = vec![format!("[{}]", self.spell(set)), format!("[^{}]", self.spell(&rest))];
        if set.ranges().len().min(rest.ranges().len()) > FEW_RANGES {
            for (name, base) in self.named() {
                offers.extend(self.around(set, &rest, &[name], None, base));
                for (other_name, other) in self.named().iter().filter(|(other_name, _)| other_name != name) {
                    offers.extend(self.around(set, &rest, &[name], Some(other_name), &base.without(other)));
                    offers.extend(self.around(set, &rest, &[name, other_name], None, &base.union(other)));
                }
            }
        }
        offers.into_iter().min_by_key(|offer| offer.chars().count()).unwrap_or_default()
    }

    /// Ways to write `set`, or to negate `rest`, as `base` (which is `names` but not `minus`) and a few changes.
    fn around(
        &self,
        set: &Symbols,
        rest: &Symbols,
        names: &[&str],
        minus: Option<&str>,
        base: &Symbols,
    ) -> Vec<String> {
        let write = |(negation, wanted): (&str, &Symbols)| {
            let (added, removed) = (wanted.without(base), base.without(wanted));
            if added.ranges().len() + removed.ranges().len() > 8 * FEW_RANGES {
                return None;
            }
            let (named, added) = (names.concat(), self.spell(&added));
            let removed = minus.unwrap_or_default().to_owned() + &self.spell(&removed);
            Some(match (removed.is_empty(), added.is_empty()) {
                (true, true) if negation.is_empty() && names.len() == 1 => named,
                (true, _) => format!("[{negation}{named}{added}]"),
                (false, false) if minus.is_some() => format!("[{negation}[{named}--{removed}]{added}]"),
                (false, _) => format!("[{negation}{named}{added}--{removed}]"),
            })
        };
        [("", set), ("^", rest)].into_iter().filter_map(write).collect()
    }

    fn named(&self) -> &[(String, Symbols)] {
        self.named.get_or_init(|| {
            let names = self.written.iter().map(String::as_str).filter(|name| name.starts_with(['[', '\\']));
            let mut named: Vec<(String, Symbols)> = Vec::new();
            for name in names.chain(WELL_KNOWN).filter(|name| !name.contains(char::is_control)) {
                let set = Symbols::parse(name, self.utf8).filter(|set| set.ranges().len() > FEW_RANGES);
                if let Some(set) =
                    set.filter(|set| named.len() < MOST_NAMED && named.iter().all(|known| known.1 != *set))
                {
                    named.push((name.to_owned(), set));
                }
            }
            named
        })
    }

    /// What stands between the brackets of a class.
    fn spell(&self, set: &Symbols) -> String {
        let member = |code: u32| match char::from_u32(code) {
            Some(c @ ('[' | ']' | '\\' | '^' | '-' | '&' | '~')) => format!("\\{c}"),
            Some(' ') => " ".to_owned(),
            _ => symbol(code, self.utf8),
        };
        let range = |(first, last): (u32, u32)| match last - first {
            0 => member(first),
            1 => member(first) + &member(last),
            _ => format!("{}-{}", member(first), member(last)),
        };
        set.spans().into_iter().map(range).collect()
    }
}

/// One character or byte, made visible.
pub fn symbol(code: u32, utf8: bool) -> String {
    match char::from_u32(code).filter(|c| utf8 || c.is_ascii()) {
        Some(' ') => "␣".to_owned(),
        Some(c @ ('\t' | '\n' | '\r')) => c.escape_debug().to_string(),
        Some(c) if c.is_ascii_graphic() => c.to_string(),
        // The views give `ε` and `␣` meanings of their own.
        Some(c) if c.escape_debug().len() == 1 && !c.is_whitespace() && !matches!(c, 'ε' | '␣') => c.to_string(),
        _ if code <= 0xFF => format!("\\x{code:02X}"),
        _ => format!("\\u{{{code:X}}}"),
    }
}

/// A piece of input in quotes, on one line.
pub fn quoted(text: &[u8]) -> String {
    let mut quoted = String::from('"');
    for chunk in text.utf8_chunks() {
        chunk.valid().chars().for_each(|c| if c == '\'' { quoted.push(c) } else { quoted.extend(c.escape_debug()) });
        quoted.extend(chunk.invalid().iter().map(|byte| format!("\\x{byte:02X}")));
    }
    quoted + "\""
}

/// A name or a pattern with its control characters escaped.
pub fn visible(text: &str) -> String {
    let is_hidden = |c: char| c.is_control() || matches!(c, '\u{2028}'..='\u{202E}' | '\u{FFFE}' | '\u{FFFF}');
    text.chars().map(|c| if is_hidden(c) { c.escape_default().to_string() } else { c.to_string() }).collect()
}

/// `text`, with an ellipsis for its middle if it has more than `most` characters.
pub fn abridged(text: &str, most: usize) -> String {
    let count = text.chars().count();
    if count <= most {
        return text.to_owned();
    }
    text.chars().take(most / 2).chain(['…']).chain(text.chars().skip(count + 1 - most.div_ceil(2))).collect()
}
