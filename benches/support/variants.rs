//! Reads the variants of an example lexer, so that its hundreds of literals are written only once.

/// A variant such as `#[token("while")] While,`, which the examples keep on one line.
pub struct Variant<'s> {
    pub name: &'s str,
    /// What stands in the brackets of `#[token(..)]`, if the variant is a literal.
    pub literal: Option<&'s str>,
}

/// The variants of `Token` in `source`, in order.
pub fn of(source: &str) -> impl Iterator<Item = Variant<'_>> {
    let body = source.lines().skip_while(|line| !line.starts_with("pub enum Token"));
    body.take_while(|line| *line != "}").filter_map(|line| {
        let line = line.trim().strip_suffix(',')?;
        let (literal, name) = match line.strip_prefix("#[token(") {
            Some(rest) => rest.rsplit_once(")] ").map(|(literal, name)| (Some(literal), name))?,
            None => (None, line),
        };
        let name = name.split_once('(').map_or(name, |(name, _payload)| name);
        name.chars().all(char::is_alphanumeric).then_some(Variant { name, literal })
    })
}

/// The literals among them, as lines of an enum that either derive accepts.
pub fn literals(source: &str) -> String {
    let line = |variant: Variant| Some(format!("#[token({})] {},\n", variant.literal?, variant.name));
    of(source).filter_map(line).collect()
}
