//! Words for messages: suggestions, lists and quoted strings.

/// The known name that `word` is most likely a misspelling of.
pub fn closest<'k>(word: &str, known: impl IntoIterator<Item = &'k str>) -> Option<&'k str> {
    let letters = |text: &str| text.to_lowercase().chars().collect::<Vec<_>>();
    let word = letters(word);
    let allowed = (word.len() / 3).max(1);
    let near = known
        .into_iter()
        .map(|name| (letters(name), name))
        .filter(|(name, _)| name.len().abs_diff(word.len()) <= allowed);
    let (cost, name) = near.map(|(letters, name)| (distance(&word, &letters), name)).min_by_key(|&(cost, _)| cost)?;
    (cost <= allowed).then_some(name)
}

/// "did you mean …?" if `word` is close to a known name, or else `otherwise`.
pub fn suggest<'k>(word: &str, known: impl IntoIterator<Item = &'k str>, otherwise: impl Into<String>) -> String {
    closest(word, known).map_or_else(|| otherwise.into(), |name| format!("did you mean `{name}`?"))
}

/// Edits from `a` to `b`, where swapping two neighbours counts as one.
fn distance(a: &[char], b: &[char]) -> usize {
    let (mut older, mut above): (Vec<usize>, Vec<usize>) = (Vec::new(), (0..=b.len()).collect());
    for i in 0..a.len() {
        let mut row = vec![i + 1];
        for j in 0..b.len() {
            let swapped = i > 0 && j > 0 && a[i] == b[j - 1] && a[i - 1] == b[j];
            let cost = (above[j] + usize::from(a[i] != b[j])).min(above[j + 1] + 1).min(row[j] + 1);
            row.push(if swapped { cost.min(older[j - 1] + 1) } else { cost });
        }
        older = std::mem::replace(&mut above, row);
    }
    above[b.len()]
}

/// "a, b and c", with the tail of a long list counted.
pub fn list(items: &[String]) -> String {
    const SHOWN: usize = 6;
    match items {
        [] => String::new(),
        [only] => only.clone(),
        _ if items.len() > SHOWN + 1 => format!("{} and {} more", items[..SHOWN].join(", "), items.len() - SHOWN),
        [rest @ .., last] => format!("{} and {last}", rest.join(", ")),
    }
}

/// `bytes` as a Rust string literal, or as a byte string if they are not text.
pub fn quoted(bytes: &[u8]) -> String {
    str::from_utf8(bytes).map_or_else(|_| format!("b\"{}\"", bytes.escape_ascii()), |text| format!("{text:?}"))
}

/// The character of several bytes that holds the byte of `text` at `index`, if one does.
#[inline]
pub fn character_at(text: &[u8], index: usize) -> Option<std::ops::Range<usize>> {
    text.get(index).filter(|byte| !byte.is_ascii())?;
    let start = (index.saturating_sub(3)..=index).rfind(|&at| text[at] >= 0xC0)?;
    let span = start..start + lexgen_engine::char_width(text[start]);
    (span.contains(&index) && str::from_utf8(text.get(span.clone())?).is_ok()).then_some(span)
}
