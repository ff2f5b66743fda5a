//! Balanced delimiters.

/// Where the delimiter whose opener ends at `at` is closed, if it is.
pub(crate) fn close((opener, closer): (&[u8], &[u8]), input: &[u8], mut at: usize) -> Option<usize> {
    let mut depth = 1usize;
    loop {
        at += input[at..].iter().position(|&byte| byte == opener[0] || byte == closer[0])?;
        let (opens, closes) = (input[at..].starts_with(opener), input[at..].starts_with(closer));
        // Where one delimiter is a prefix of the other, the longer wins.
        if closes && (!opens || closer.len() >= opener.len()) {
            at += closer.len();
            depth -= 1;
            if depth == 0 {
                return Some(at);
            }
        } else if opens {
            at += opener.len();
            depth += 1;
        } else {
            at += 1;
        }
    }
}
