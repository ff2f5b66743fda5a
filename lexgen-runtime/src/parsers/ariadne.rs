//! Errors as ariadne's reports.

use core::fmt::Debug;
use core::hash::Hash;

use ariadne::{Color, Config, IndexType, Label, Report, ReportKind};

use super::ParseError;
use crate::Span;

impl ParseError {
    /// An ariadne report of this error in the file `id`.
    ///
    /// Whatever `config` says, the report counts bytes, as spans do; ariadne's default is characters.
    pub fn to_ariadne<Id: Clone + Debug + Hash + Eq>(&self, id: Id, config: Config) -> Report<'static, (Id, Span)> {
        let label = |(span, remark)| Label::new((id.clone(), span)).with_message(remark).with_color(Color::Red);
        let mut report = Report::build(ReportKind::Error, (id.clone(), self.span()))
            .with_config(config.with_index_type(IndexType::Byte))
            .with_message(self)
            .with_labels(self.labels().into_iter().map(label));
        report.with_helps(self.help());
        report.finish()
    }
}
