//! Indentation, by Python's rules.

use lexgen_core::{ErrorKind, Indentation};

const DEEPEST: usize = 100;

/// What a piece of the input is to indentation.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Part {
    Text,
    Trivia,
    Newline,
    Open,
    Close,
}

/// The name of an empty token, or the kind of an empty error.
pub(super) type Owed<'o> = Result<&'o str, ErrorKind>;

pub(super) struct Layout<'o> {
    pub options: &'o Indentation,
    /// The margin of the file, and of each open block.
    blocks: Vec<usize>,
    brackets: usize,
    /// The trivia of the line so far, until it holds a token.
    lead: Option<Vec<&'o [u8]>>,
}

impl<'o> Layout<'o> {
    pub fn new(options: &'o Indentation) -> Self {
        Self { options, blocks: vec![0], brackets: 0, lead: Some(Vec::new()) }
    }

    pub fn part_of(&self, variant: &str) -> Part {
        let Indentation { newline, open, close, trivia, .. } = self.options;
        let lists = [
            (std::slice::from_ref(newline), Part::Newline),
            (open, Part::Open),
            (close, Part::Close),
            (trivia, Part::Trivia),
        ];
        lists.into_iter().find(|(names, _)| names.iter().any(|name| name == variant)).map_or(Part::Text, |list| list.1)
    }

    /// Whether a line break here would be a token.
    pub fn gives_newline(&self) -> bool {
        self.lead.is_none() && self.brackets == 0
    }

    /// Takes in a piece of the input, and gives what stands before it.
    pub fn pass(&mut self, part: Part, text: &'o [u8]) -> Vec<Owed<'o>> {
        match part {
            Part::Trivia => self.lead.iter_mut().for_each(|lead| lead.push(text)),
            Part::Newline if self.brackets == 0 => self.lead = Some(Vec::new()),
            Part::Newline => {}
            Part::Text | Part::Open | Part::Close => {
                self.brackets += usize::from(part == Part::Open);
                self.brackets = self.brackets.saturating_sub(usize::from(part == Part::Close));
                if let Some(lead) = self.lead.take() {
                    return self.enter(margin(&lead, self.options.tab.into()));
                }
            }
        }
        Vec::new()
    }

    /// Ends the last line, and tells whether it held a token.
    pub fn end_line(&mut self) -> bool {
        self.lead.replace(Vec::new()).is_none()
    }

    /// Closes every block.
    pub fn end_blocks(&mut self) -> Vec<Owed<'o>> {
        self.enter(0)
    }

    /// The tokens that stand before a line with this `margin`.
    fn enter(&mut self, margin: usize) -> Vec<Owed<'o>> {
        let deeper = self.blocks.iter().filter(|&&block| block > margin).count();
        let known = self.blocks.contains(&margin);
        if !known && deeper == 0 && self.blocks.len() > DEEPEST {
            return vec![Err(ErrorKind::IndentOverflow)];
        }
        self.blocks.retain(|&block| block < margin);
        self.blocks.push(margin);
        let dedents = |count| vec![Ok(self.options.dedent.as_str()); count];
        match deeper {
            _ if known => dedents(deeper),
            0 => vec![Ok(&self.options.indent)],
            _ => [dedents(deeper - 1), vec![Err(ErrorKind::InconsistentDedent)]].concat(),
        }
    }
}

fn margin(lead: &[&[u8]], tab: usize) -> usize {
    let mut column = 0;
    for mut text in lead.iter().copied() {
        while let [byte, rest @ ..] = text {
            (column, text) = match (byte, after_line_break(rest)) {
                (b' ', _) => (column + 1, rest),
                (b'\t', _) => ((column / tab + 1) * tab, rest),
                (b'\x0C', _) => (0, rest),
                (b'\\', Some(next_line)) if column == 0 => (0, next_line),
                _ => return column,
            };
        }
    }
    column
}

/// What follows the line break, if `text` has only blanks before one.
fn after_line_break(text: &[u8]) -> Option<&[u8]> {
    let blanks = text.iter().take_while(|byte| b" \t".contains(byte)).count();
    [&b"\r\n"[..], b"\n", b"\r"].into_iter().find_map(|line_break| text[blanks..].strip_prefix(line_break))
}
