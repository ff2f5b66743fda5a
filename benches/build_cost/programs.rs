//! The small programs whose builds are measured. Both derives get the same rules.

use std::collections::BTreeSet;

use crate::random::Random;
use crate::scratch::{Crate, LOGOS_VERSION, WORKSPACE};
use crate::{Result, variants};

#[derive(Clone, Copy)]
pub enum Tool {
    Lexgen,
    Logos,
}

pub struct Grammar {
    name: String,
    identifier: &'static str,
    /// Lines of the enum.
    keywords: String,
}

const XID: &str = r"\p{XID_Start}\p{XID_Continue}*";

impl Grammar {
    /// Rust's 39 strict keywords, and Unicode identifiers.
    pub fn small() -> Self {
        let keywords = "as async await break const continue crate dyn else enum extern false fn for gen if \
            impl in let loop match mod move mut pub ref return self Self static struct super trait true \
            type unsafe use where while";
        Self { name: "small".into(), identifier: XID, keywords: tokens(keywords.split(' ')) }
    }

    /// PostgreSQL's 460 keywords in any case, and Unicode identifiers.
    pub fn sql() -> Self {
        let literals = variants::literals(include_str!("../../examples/lexers/sql.rs"));
        let keywords = literals.split_inclusive('\n').filter(|line| line.contains("ignore(case)")).collect();
        Self { name: "sql".into(), identifier: XID, keywords }
    }

    /// Made-up keywords and ASCII identifiers, so that the keywords are all that takes time.
    pub fn with_keywords(count: usize) -> Self {
        let letters: Vec<char> = ('a'..='z').collect();
        let (mut random, mut words) = (Random::default(), BTreeSet::new());
        while words.len() < count {
            words.insert(random.word(&letters));
        }
        let keywords = tokens(words.iter().map(String::as_str));
        Self { name: format!("keywords-{count}"), identifier: "[a-zA-Z_][a-zA-Z0-9_]*", keywords }
    }

    pub fn program(&self, tool: Tool) -> Result<Program> {
        let (name, dependency, import, derive) = match tool {
            Tool::Lexgen => {
                let path = format!("{WORKSPACE}/lexgen-runtime");
                (
                    "lexgen",
                    format!("lexgen-runtime = {{ path = {path:?} }}"),
                    "lexgen::Lexer",
                    "Lexer)]\n#[lexer(skip =",
                )
            }
            Tool::Logos => ("logos", format!("logos = \"{LOGOS_VERSION}\""), "logos::Logos", "Logos)]\n#[logos(skip"),
        };
        let Self { identifier, keywords, .. } = self;
        let items = format!(
            "use {import};\n\n#[derive({derive} r\"[ \\t\\r\\n]+\")]\nenum Token {{\n\
             #[regex(r\"{identifier}\")] Identifier,\n{keywords}}}\n"
        );
        let sum = "Token::lexer(&text).spanned().map(|(token, span)| token.map_or(0, |token| token as usize) ^ span.end).sum::<usize>()";
        Program::new(format!("{name}-{}", self.name), &dependency, &items, sum)
    }
}

fn tokens<'w>(words: impl Iterator<Item = &'w str>) -> String {
    words.enumerate().map(|(index, word)| format!("#[token({word:?})] Keyword{index},\n")).collect()
}

/// A crate that reads its standard input and prints a number.
pub struct Program {
    pub name: String,
    pub package: Crate,
}

impl Program {
    /// The same program with no lexer in it, whose size is taken from the others'.
    pub fn baseline() -> Result<Self> {
        Self::new("baseline".into(), "", "", "text.len()")
    }

    fn new(name: String, dependency: &str, items: &str, number: &str) -> Result<Self> {
        let package = Crate::new("build_cost", &name, &format!("[dependencies]\n{dependency}\n"))?;
        let read = "let text = std::io::read_to_string(std::io::stdin()).unwrap();";
        package.write(
            "src/main.rs",
            &format!("{items}\nfn main() {{\n    {read}\n    println!(\"{{}}\", {number});\n}}\n"),
        )?;
        Ok(Self { name, package })
    }
}
