//! The report: a heading, the source line with carets under it, and the repairs.

use alloc::string::{String, ToString};
use core::fmt::{self, Write};
use core::ops::Range;

use super::{Diagnosis, Failure};
use crate::Modes;

/// How many symbols of a long line are shown before the place, and from it on.
const BEFORE: usize = 40;
const AFTER: usize = 60;

impl fmt::Display for Diagnosis {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let margin = self.0.location.line.to_string().len();
        write!(f, "error: {}\n{:margin$}--> ", self.0.message, "")?;
        if let Some(name) = &self.0.source_name {
            let mut shown = String::new();
            name.chars().for_each(|symbol| _ = show(symbol, true, &mut shown));
            write!(f, "{shown}:")?;
        }
        write!(f, "{}\n{:margin$} |{}", self.0.heading, "", self.0.excerpt)?;
        self.0.repairs.iter().try_for_each(|repair| write!(f, "\n{:margin$} = help: {repair}", ""))
    }
}

impl<M: Modes> Failure<'_, M> {
    /// Each label under its line, every row after a line break. Labels that are close share the line.
    pub(super) fn excerpt(&self, labels: &[(Range<usize>, String)]) -> String {
        let margin = labels.last().map_or(0, |(span, _)| self.locate(span.start).line.to_string().len());
        let (mut excerpt, mut shown, mut indent) = (String::new(), None::<Range<usize>>, 0);
        for (span, remark) in labels {
            let window = shown.filter(|shown| span.start <= shown.end).unwrap_or_else(|| {
                let location = self.locate(span.start);
                let (window, before) = self.window(span.start, location.column);
                indent = usize::from(location.column > 1 + before);
                let _ = write!(excerpt, "\n{:margin$} | {}", location.line, "…".repeat(indent));
                self.show_all(window.clone(), &mut excerpt);
                excerpt.extend(self.is_text(window.end).then_some('…'));
                excerpt.truncate(excerpt.trim_end().len());
                window
            });
            let spaces = indent + self.show_all(window.start..span.start, &mut String::new());
            let carets = self.show_all(span.start..span.end.min(window.end), &mut String::new()).max(1);
            let _ = write!(excerpt, "\n{:margin$} | {:spaces$}{:^<carets$} {remark}", "", "", "");
            shown = Some(window);
        }
        excerpt
    }

    /// The part of its line around `at`, and how many symbols of it come before `at`.
    fn window(&self, at: usize, column: usize) -> (Range<usize>, usize) {
        let (mut window, mut before) = (at..at, 0);
        while before < BEFORE.min(column - 1)
            && let Some(previous) = self.previous(window.start)
        {
            (window.start, before) = (previous, before + 1);
        }
        for _ in 0..AFTER {
            window.end = self.after(window.end, self.is_text(window.end).into());
        }
        (window, before)
    }

    fn is_text(&self, at: usize) -> bool {
        !matches!(self.input.get(at), None | Some(b'\n' | b'\r'))
    }

    /// Writes `range` of the input, and gives its width in a terminal.
    fn show_all(&self, mut range: Range<usize>, out: &mut String) -> usize {
        let mut width = 0;
        while let Some((symbol, end)) = self.symbol(range.start).filter(|_| !range.is_empty()) {
            width += show(symbol, self.utf8(), out);
            range.start = end;
        }
        width
    }
}

/// Writes `symbol` as it would stand in a line of text, and gives its width in a terminal.
#[inline]
pub(super) fn show(symbol: char, utf8: bool, out: &mut String) -> usize {
    let length = out.len();
    if symbol == '\t' {
        out.push_str("    ")
    } else {
        escape(symbol, utf8, out)
    }
    if out[length..].is_ascii() {
        // Of all that is escaped alone, only a combining mark is not escaped after a letter.
        if symbol.is_ascii() || !utf8 || String::from_iter(['a', symbol]).escape_debug().count() > 2 {
            return out.len() - length;
        }
        out.replace_range(length.., symbol.encode_utf8(&mut [0; 4]));
        return 0;
    }
    // The main blocks of East Asian scripts and of emoji.
    let is_wide = matches!(
        u32::from(symbol),
        0x1100..0x1160 | 0x2E80..0xA4D0 | 0xAC00..0xD7A4 | 0xF900..0xFB00 | 0xFF01..0xFF61 | 0x1F300..0x1FB00 | 0x20000..0x40000
    );
    1 + usize::from(is_wide)
}

/// Writes `symbol`, as an escape if it is invisible or could steer a terminal.
#[inline]
pub(super) fn escape(symbol: char, utf8: bool, out: &mut String) {
    match symbol {
        ' '..='~' => out.push(symbol),
        '\u{80}'.. if !utf8 => _ = write!(out, "\\x{:02X}", u32::from(symbol)),
        _ => out.extend(symbol.escape_debug()),
    }
}
