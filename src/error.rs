//! The public error type.

use crate::source::{Diagnostic, Location, MOST_MISTAKES, Sources, display};

/// Why there is no result. It prints every mistake found, each with its file, line, cause and mend.
#[derive(Debug, thiserror::Error)]
#[error("{}", self.text(false))]
pub struct Error {
    diagnostics: Vec<Diagnostic>,
    sources: Sources,
    is_cut_short: bool,
}

/// One mistake of an [`Error`], for a host that shows it in place.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Mistake {
    /// What is wrong. Its wording may change in a later release.
    pub message: String,
    /// How to mend it.
    pub hint: Option<String>,
    /// Where it is; `None` if it belongs to no line, as when the first source cannot be read.
    pub location: Option<Location>,
    /// Remarks on that place or on others, such as the first use of a name that is repeated.
    pub remarks: Vec<(Location, String)>,
}

impl Error {
    /// Each mistake, in the order of the sources.
    ///
    /// ```
    /// let source = "criteria { code = AISC-360-22; design = LFRD }\ncalc \"C\" { let a = 1 }";
    /// let error = bracecalc::Job::parse("job.brace", source.as_bytes()).unwrap_err();
    /// let mistake = &error.mistakes()[0];
    /// let range = mistake.location.as_ref().and_then(|location| location.range.clone()).unwrap();
    /// assert_eq!((range.start.line, range.start.column, range.end.column), (1, 41, 45));
    /// assert_eq!(mistake.hint.as_deref(), Some("use LRFD or ASD"));
    /// ```
    pub fn mistakes(&self) -> Vec<Mistake> {
        let mistake = |diagnostic: &Diagnostic| Mistake {
            message: diagnostic.message.clone(),
            hint: diagnostic.hint.clone(),
            location: diagnostic.span().and_then(|span| self.sources.locate(span)),
            remarks: diagnostic
                .marks
                .iter()
                .filter_map(|(span, remark)| {
                    remark.clone().and_then(|remark| Some((self.sources.locate(*span)?, remark)))
                })
                .collect(),
        };
        self.diagnostics.iter().map(mistake).collect()
    }

    /// Whether the search stopped at its limit, so that there may be more mistakes than these.
    pub fn is_cut_short(&self) -> bool {
        self.is_cut_short
    }

    pub(crate) fn new(mut diagnostics: Vec<Diagnostic>, sources: &Sources) -> Error {
        let is_cut_short = diagnostics.len() >= MOST_MISTAKES;
        diagnostics.sort_by_key(Diagnostic::span);
        // A mistake in a joint is found again in each that is like it.
        diagnostics.dedup_by(|later, first| later.span() == first.span() && later.message == first.message);
        Error { diagnostics, sources: sources.clone(), is_cut_short }
    }

    pub(crate) fn general(diagnostic: Diagnostic) -> Error {
        Error { diagnostics: vec![diagnostic], sources: Sources::default(), is_cut_short: false }
    }

    pub(crate) fn parts(&self) -> (&[Diagnostic], &Sources) {
        (&self.diagnostics, &self.sources)
    }

    pub(crate) fn text(&self, color: bool) -> String {
        let rest = if self.is_cut_short { "  There may be others: mend these, and run it again.\n" } else { "" };
        display(&self.diagnostics, &self.sources, color) + rest
    }
}
