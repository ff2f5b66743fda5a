//! Indentation, worked out a whole logical line at a time.

use lexgen_core::{ErrorKind, Indentation};

use super::Piece;
use crate::skip;

/// `pieces` with indents and dedents added, and with the line breaks that end no line skipped.
pub(super) fn apply<'o>(options: &Indentation, input: &[u8], pieces: Vec<Piece<'o>>) -> Vec<Piece<'o>> {
    let named = |piece: &Piece<'_>, names: &[String]| piece.rule.is_some_and(|rule| names.contains(&rule.name));
    let is_break = |piece: &Piece<'_>| named(piece, std::slice::from_ref(&options.newline));
    let is_text = |piece: &Piece<'_>| {
        !is_break(piece) && !named(piece, &options.trivia) && !piece.rule.is_some_and(|rule| rule.skip)
    };
    let empty = |result, at| Piece { rule: None, token: (result, at..at) };

    let mut lines = vec![Vec::new()];
    let mut brackets = 0usize;
    for piece in pieces {
        brackets += usize::from(named(&piece, &options.open));
        brackets = brackets.saturating_sub(usize::from(named(&piece, &options.close)));
        let ends_line = is_break(&piece) && brackets == 0;
        lines.last_mut().expect("there is a line").push((piece, ends_line));
        lines.extend(ends_line.then(Vec::new));
    }

    let (mut out, mut blocks) = (Vec::new(), vec![0]);
    for line in lines {
        let first = line.iter().position(|(piece, _)| is_text(piece));
        let unfinished = first.is_some() && line.last().is_some_and(|&(_, ends_line)| !ends_line);
        let line_start = line.first().map_or(0, |(piece, _)| piece.token.1.start);
        for (index, (piece, ends_line)) in line.into_iter().enumerate() {
            let at = piece.token.1.start;
            if Some(index) == first {
                let owed = enter(options, &mut blocks, margin(&input[line_start..at], options.tab.into()));
                out.extend(owed.into_iter().map(|result| empty(result, at)));
            }
            if !is_break(&piece) || (ends_line && first.is_some()) || piece.token.0.is_err() {
                out.push(piece);
            } else {
                out.push(Piece { rule: None, token: skip(None, piece.token.1) });
            }
        }
        out.extend(unfinished.then(|| empty(Ok(options.newline.clone()), input.len())));
    }
    out.extend(blocks[1..].iter().map(|_| empty(Ok(options.dedent.clone()), input.len())));
    out
}

fn margin(text: &[u8], tab: usize) -> usize {
    text.iter().take_while(|byte| b" \t\x0C".contains(byte)).fold(0, |column, byte| match byte {
        b' ' => column + 1,
        b'\t' => (column / tab + 1) * tab,
        _ => 0,
    })
}

/// The tokens that stand before a line with this `margin`.
fn enter(options: &Indentation, blocks: &mut Vec<usize>, margin: usize) -> Vec<Result<String, ErrorKind>> {
    let deeper = blocks.iter().filter(|&&block| block > margin).count();
    let known = blocks.contains(&margin);
    blocks.retain(|&block| block < margin);
    blocks.push(margin);
    let dedents = |count| vec![Ok(options.dedent.clone()); count];
    match deeper {
        _ if known => dedents(deeper),
        0 => vec![Ok(options.indent.clone())],
        _ => [dedents(deeper - 1), vec![Err(ErrorKind::InconsistentDedent)]].concat(),
    }
}
