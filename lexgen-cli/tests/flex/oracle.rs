//! Scanners built by flex and the C compiler, and ours, behind one kind of result.

use std::fs;
use std::process::Command;

use lexgen_core::Scanner;
use lexgen_core::files::{self, Actions, Format, Remark};

use crate::common::Sandbox;

/// For each match: the rule's number from 1, or 0 for flex's default rule; and the lexeme's length.
pub type Matches = Vec<(usize, usize)>;

const DRIVER: &str = r#"
#include <stdio.h>
#define YY_USER_ACTION printf("%d %d\n", yy_act == YY_NUM_RULES ? 0 : yy_act, (int) yyleng);
#define ECHO
#define main unused_main
#include "scanner.c"
#undef main
int main(void) { while (yylex()) {} return 0; }
"#;

pub struct Flex {
    sandbox: Sandbox,
    pub warnings: String,
}

impl Flex {
    /// Runs flex on `spec`, and gives its complaint if it refuses.
    pub fn generate(spec: &str) -> Result<Self, String> {
        let sandbox = Sandbox::new().with("spec.l", spec).with("driver.c", DRIVER);
        let mut flex = Command::new("flex");
        flex.args(["--noyywrap", "-o", "scanner.c", "spec.l"]).current_dir(sandbox.path("."));
        let output = flex.output().expect("flex is installed");
        let warnings = String::from_utf8_lossy(&output.stderr).into_owned();
        if output.status.success() { Ok(Self { sandbox, warnings }) } else { Err(warnings) }
    }

    pub fn edit_c(&self, edit: impl FnOnce(&str) -> String) {
        let path = self.sandbox.path("scanner.c");
        fs::write(&path, edit(&fs::read_to_string(&path).unwrap())).unwrap();
    }

    pub fn build(&self) {
        let mut cc = Command::new("cc");
        let output = cc.args(["-w", "driver.c", "-o", "scanner"]).current_dir(self.sandbox.path(".")).output().unwrap();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    }

    /// Puts `driver`, which includes `scanner.c`, in place of the one that lists every match.
    pub fn drive_with(&self, driver: &str) {
        fs::write(self.sandbox.path("driver.c"), driver).unwrap();
    }

    /// What the scanner prints.
    pub fn run(&self, input: &[u8]) -> String {
        fs::write(self.sandbox.path("input"), input).unwrap();
        let input = fs::File::open(self.sandbox.path("input")).unwrap();
        let output = Command::new(self.sandbox.path("scanner")).stdin(input).output().unwrap();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        String::from_utf8(output.stdout).unwrap()
    }

    pub fn scan(&self, input: &[u8]) -> Matches {
        let lines = self.run(input);
        let pairs = lines.lines().map(|line| line.split_once(' ').unwrap());
        pairs.map(|(rule, length)| (rule.parse().unwrap(), length.parse().unwrap())).collect()
    }
}

/// Our scanner for `spec`, or its errors. The full reading may split a rule, or leave it out.
pub fn ours(spec: &str, actions: Actions) -> Result<Scanner, Vec<Remark>> {
    let (file, remarks) = files::read_with(Format::Lex, spec, actions);
    if remarks.iter().any(Remark::is_error) {
        return Err(remarks);
    }
    Scanner::new(&file.spec).or_else(|mut diagnostics| match file.forgive(&mut diagnostics) {
        Some(forgiven) => Ok(Scanner::new(&forgiven).unwrap()),
        None => Err(diagnostics.iter().map(|diagnostic| file.remark(diagnostic, spec)).collect()),
    })
}

/// Fails at the first match on which the two differ.
pub fn assert_same(scanner: &Scanner, flex: &Flex, input: &[u8], context: &str) {
    // flex gives no number to an `<<EOF>>` rule.
    let rules = &scanner.spec().rules;
    let number = |index| rules[..=index].iter().filter(|rule| rule.pattern != lexgen_core::Pattern::EndOfInput).count();
    let scan = scanner.scan_bytes(input).unwrap().with_skips().filter(|(_, span)| !span.is_empty());
    let found: Matches = scan.map(|(rule, span)| (rule.map_or(0, |rule| number(rule.index())), span.len())).collect();
    let expected = flex.scan(input);
    let same = found.iter().zip(&expected).take_while(|(ours, theirs)| ours == theirs).count();
    let at: usize = found[..same].iter().map(|&(_, length)| length).sum();
    let shown = input[at..input.len().min(at + 40)].escape_ascii();
    assert_eq!(found.get(same), expected.get(same), "at byte {at}, before \"{shown}\", in\n{context}");
}
