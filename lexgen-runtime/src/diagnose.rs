//! Asking a lexer to explain an error.

use lexgen_engine::Memory;
use lexgen_engine::diagnosis::Failure;
use lexgen_engine::location::default_unit;

use crate::lookahead::Fault;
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
        // The call sees only copies, which leaves the compiler free to keep the lexer in registers.
        let fault = self.current_fault()?;
        Some(self.explain(fault))
    }

    #[inline]
    pub(crate) fn explain(&mut self, mut fault: Fault<'s, T>) -> Diagnosis {
        let unit = default_unit(T::__TABLES.alphabet.utf8);
        let failure = Failure {
            tables: T::__TABLES,
            describe: &|rule| (T::__RULE_NAMES[rule.index()], T::__RULE_NAMES[rule.index()].is_empty()),
            input: self.source.raw_bytes(),
            ending: self.ending,
            base: self.offset(),
            kind: fault.kind,
            start: self.location_at(fault.span.start.wrapping_add(self.offset()), unit),
            span: fault.span,
            modes: fault.modes,
            walked: fault.memory.memo().map(|memo| memo.record.walked.1),
            reason: fault.memory.reason(),
        };
        failure.diagnose()
    }
}

impl<'s, T: Lexable<'s>> Lookahead<'s, T> {
    /// Explains the item that `next` last gave, if it is an error; or else one that was peeked, if that is.
    #[inline]
    pub fn diagnose(&mut self) -> Option<Diagnosis> {
        match self.fault_before_peek() {
            Some(fault) => Some(self.lexer_mut().explain(fault)),
            None => self.lexer_mut().diagnose(),
        }
    }
}
