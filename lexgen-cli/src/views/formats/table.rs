//! A table, as aligned text or as HTML.

use unicode_width::UnicodeWidthStr;

use super::markup;

/// A longer cell pushes the rest of its own row along, and not every row.
const WIDEST_COLUMN: usize = 60;

/// A row may be shorter than the head.
#[derive(Clone, Debug, Default)]
pub struct Table {
    pub head: Vec<String>,
    pub rows: Vec<Vec<String>>,
    /// Lines under the table.
    pub notes: Vec<String>,
}

impl Table {
    pub fn new<'a>(head: impl IntoIterator<Item = &'a str>) -> Self {
        Self { head: head.into_iter().map(str::to_owned).collect(), ..Self::default() }
    }

    pub fn push_column(&mut self, heading: &str, cells: impl Iterator<Item = String>) {
        self.head.push(heading.to_owned());
        self.rows.iter_mut().zip(cells).for_each(|(row, cell)| row.push(cell));
    }

    /// Its rows must be whole.
    pub fn without_empty_columns(mut self) -> Self {
        for column in (0..self.head.len()).rev() {
            if self.rows.iter().all(|row| row[column].is_empty()) {
                self.rows.iter_mut().chain([&mut self.head]).for_each(|row| drop(row.remove(column)));
            }
        }
        self
    }

    pub fn text(&self) -> String {
        let lines = || std::iter::once(&self.head).chain(&self.rows);
        let mut widths = vec![0; self.head.len()];
        for line in lines() {
            for (width, cell) in widths.iter_mut().zip(line).filter(|(_, cell)| cell.width() <= WIDEST_COLUMN) {
                *width = cell.width().max(*width);
            }
        }
        let mut text = String::new();
        for line in lines().filter(|line| line.iter().any(|cell| !cell.is_empty())) {
            for (cell, width) in line.iter().zip(&widths) {
                text.push_str(cell);
                text.extend(std::iter::repeat_n(' ', width.saturating_sub(cell.width()) + 2));
            }
            text.truncate(text.trim_end_matches(' ').len());
            text.push('\n');
        }
        text.extend(self.notes.iter().map(|note| format!("{note}\n")));
        text
    }

    /// With as many rows as fit in `most_cells`.
    pub fn html(&self, most_cells: usize) -> String {
        let row = |tag: &str, cells: &[String]| {
            let cells: String = cells.iter().map(|cell| format!("<{tag}>{}</{tag}>", markup(cell))).collect();
            format!("<tr>{cells}</tr>\n")
        };
        let shown = self.rows.len().min(most_cells / self.head.len().max(1));
        let body: String = self.rows[..shown].iter().map(|cells| row("td", cells)).collect();
        let head = row("th", &self.head);
        let mut html =
            format!("<div class=\"scroll\"><table><thead>{head}</thead><tbody>{body}</tbody></table></div>\n");
        let hidden = self.rows.len() - shown;
        let rest = (hidden > 0).then(|| format!("{hidden} more rows are left out: `lexgen show` prints them all"));
        html.extend(rest.iter().chain(&self.notes).map(|note| format!("<p class=\"note\">{}</p>\n", markup(note))));
        html
    }
}
