//! Asking a lexer to explain an error.

use lexgen_engine::Memory;
use lexgen_engine::diagnosis::Failure;

use crate::{Diagnosis, Lexable, Lexer, Lookahead, Source};

impl<'s, T: Lexable<'s>> Lexer<'s, T> {
    /// Explains the current item, if it is an error, whatever the lexer's error type.
    ///
    /// All of the work is done here, and asking for every error takes linear time in all.
    ///
    /// ```
    /// use lexgen::Lexer;
    ///
    /// #[derive(Lexer)]
    /// enum Token {
    ///     #[token(":=")]
    ///     Assign,
    /// }
    ///
    /// let mut lexer = Token::lexer(":?");
    /// assert!(lexer.next().unwrap().is_err());
    /// let diagnosis = lexer.diagnose().unwrap();
    /// assert_eq!(diagnosis.message(), "unexpected `?` in `Assign`");
    /// assert_eq!(diagnosis.repairs()[0].to_string(), "replace `?` by `=` at 1:2");
    /// ```
    #[inline]
    pub fn diagnose(&mut self) -> Option<Diagnosis> {
        let (kind, start) = (self.cursor.fault()?, self.location());
        let (input, span) = (self.source().raw_bytes(), self.cursor.span());
        // In a stream, the source may start with bytes that are not the input's.
        let hidden = self.source.raw_bytes().len() - input.len();
        // The call sees only copies, which leaves the compiler free to keep the lexer in registers.
        let failure = Failure {
            tables: T::__TABLES,
            describe: &|rule| (T::__RULE_NAMES[rule.index()], T::__RULE_NAMES[rule.index()].is_empty()),
            input,
            base: self.offset().wrapping_add(hidden),
            kind,
            span: span.start - hidden..span.end - hidden,
            start,
            modes: &self.state.modes.clone(),
            walked: self.state.memory.memo().map(|memo| memo.record.walked.1),
        };
        Some(failure.diagnose())
    }
}

impl<'s, T: Lexable<'s>> Lookahead<'s, T> {
    /// Explains the item that was scanned last, by `peek` or by `next`, if it is an error.
    #[inline]
    pub fn diagnose(&mut self) -> Option<Diagnosis> {
        self.lexer_mut().diagnose()
    }
}
