//! The first section of a Lex file.

use super::{Parsed, Reader, c, fail, is_blank, is_name};
use crate::files::{Actions, Remark, rest_of_line, span_in};
use crate::{Place, spelling};

/// What `%option` takes, with or without `no` before it.
const OPTIONS: &str = "7bit 8bit align always-interactive ansi-definitions ansi-prototypes array backup batch \
    bison-bridge bison-locations bufsize c++ case-insensitive case-sensitive caseful caseless debug default ecs emit \
    extra-type fast full header header-file input interactive lex-compat line main meta-ecs never-interactive outfile \
    perf-report pointer posix posix-compat prefix read reentrant reject rewrite stack stdinit stdout tables-file \
    tables-verify unistd unput verbose warn yy_pop_state yy_push_state yy_scan_buffer yy_scan_bytes yy_scan_string \
    yy_top_state yyalloc yyclass yydecl yyfree yyget_column yyget_debug yyget_extra yyget_in yyget_leng yyget_lineno \
    yyget_lloc yyget_lval yyget_out yyget_text yyinput yylineno yylmax yymore yypanic yyread yyrealloc yyset_column \
    yyset_debug yyset_extra yyset_in yyset_lineno yyset_lloc yyset_lval yyset_out yyunput yywrap";

#[derive(Default)]
pub(super) struct Declarations<'t> {
    /// Each definition's name and text.
    pub definitions: Vec<(&'t str, &'t str)>,
    /// Each start condition besides `INITIAL`, and whether it is inclusive.
    pub conditions: Vec<(&'t str, bool)>,
    pub ignore_case: bool,
}

impl<'t> Reader<'t> {
    pub(super) fn declarations(&mut self) -> Parsed<()> {
        while !self.eat("%%") {
            let line = rest_of_line(self.text, self.at);
            if self.rest().is_empty() {
                let end = self.text.trim_end().len();
                return Err(Remark::error(end..end, "expected a line `%%`").help("the rules come after it").into());
            } else if line.starts_with("%{") {
                let code = self.block("\n%}")?;
                self.code.push(code);
            } else if line.trim_start().starts_with("/*") {
                self.take(is_blank);
                self.block("*/")?;
            } else if line.is_empty() || line.starts_with(is_blank) || line.starts_with('#') || line.starts_with("//") {
                self.code.push(line);
            } else if self.eat("%top") {
                let code = self.action()?;
                self.code.push(code.trim_start_matches('{'));
            } else if let Err(error) = if self.eat("%") { self.directive(line) } else { self.definition(line) } {
                self.remarks.push(*error);
            }
            self.next_line();
        }
        self.next_line();
        Ok(())
    }

    fn definition(&mut self, line: &'t str) -> Parsed<()> {
        let name = self.take(is_name);
        let (span, pattern) = (span_in(self.text, name), line[name.len()..].trim_start());
        if !name.starts_with(|c: char| c.is_ascii_alphabetic() || c == '_') {
            let error = Remark::error(span_in(self.text, line), "expected a definition, such as `digit [0-9]`");
            return Err(error.help("rules come after a line `%%`, and C goes between `%{` and `%}`").into());
        } else if pattern.is_empty() {
            return fail(span, &format!("the definition `{name}` has no pattern"));
        } else if self.declared.definitions.iter().any(|&(known, _)| known == name) {
            return fail(span, &format!("`{name}` is defined twice"));
        }
        self.declared.definitions.push((name, pattern));
        Ok(())
    }

    fn directive(&mut self, line: &'t str) -> Parsed<()> {
        let word = self.take(|c| c.is_ascii_alphabetic());
        let arguments = line[1 + word.len()..].split("/*").next().unwrap_or_default();
        match word.to_ascii_lowercase().as_str() {
            "option" => {
                let unquoted = arguments.split('"').step_by(2).flat_map(str::split_whitespace);
                unquoted.filter_map(|word| word.split('=').next()).for_each(|option| self.option(option));
            }
            // Only the C that flex writes depends on these, or the sizes of Lex's tables.
            "array" | "pointer" | "a" | "e" | "k" | "n" | "o" | "p" => {}
            kind if kind.starts_with(['s', 'x']) => {
                for name in arguments.split([' ', '\t', ',']).filter(|name| !name.is_empty()) {
                    self.condition(name, kind.starts_with('s'))?;
                }
            }
            _ => return fail(span_in(self.text, &line[..=word.len()]), &format!("unknown directive `%{word}`")),
        }
        Ok(())
    }

    fn condition(&mut self, name: &'t str, inclusive: bool) -> Parsed<()> {
        let span = span_in(self.text, name);
        if !c::is_identifier(name) {
            return fail(span, "the name of a start condition is a C identifier");
        } else if self.mode(name).is_some() {
            return fail(span, &format!("the start condition `{name}` is declared twice"));
        }
        let mut mode = name.to_owned();
        while self.file.spec.mode_names().any(|known| known == mode) {
            mode.push('_');
        }
        self.file.spans.push((Place::Mode(self.file.spec.modes.len()), span));
        self.file.spec.modes.push(mode);
        self.declared.conditions.push((name, inclusive));
        Ok(())
    }

    fn option(&mut self, option: &str) {
        let is_full = self.reading == Actions::Full;
        let spelt = if is_full { option.to_ascii_lowercase() } else { option.to_owned() };
        let name = spelt.trim_start_matches("no");
        let on = (option.len() - name.len()).is_multiple_of(4);
        match name {
            "case-insensitive" | "caseless" => self.declared.ignore_case = on,
            "case-sensitive" | "caseful" => self.declared.ignore_case = !on,
            "lex-compat" | "posix-compat" | "posix" if on => self
                .remarks
                .push(Remark::warning(span_in(self.text, option), &format!("`{name}` is ignored")).note(
                    "patterns are read as flex reads them by default: `ab{2}` is `abb`, and `{name}` is a group",
                )),
            _ if is_full && !name.is_empty() && !OPTIONS.split(' ').any(|known| known == name) => {
                let warning = Remark::warning(span_in(self.text, option), &format!("unknown option `{option}`"));
                let meant = spelling::closest(name, OPTIONS.split(' '));
                let help = meant.map(|meant| format!("did you mean `{}{meant}`?", if on { "" } else { "no" }));
                self.remarks.push(Remark { help, ..warning.note("it is ignored") });
            }
            _ => {}
        }
    }
}
