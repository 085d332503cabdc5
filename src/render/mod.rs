//! From the record to Markdown, Typst, PDF, HTML and JSON. Nothing here calculates.

#[cfg(feature = "pdf")]
pub mod attach;
pub mod dialect;
mod math;
mod package;
#[cfg(feature = "pdf")]
mod pdf;
#[cfg(feature = "pdf")]
mod progress;
pub mod prose;
pub mod results;
mod svg;
mod template;
#[cfg(test)]
mod tests;
mod view;

#[cfg(feature = "cli")]
pub use progress::{Watcher, with_progress};
pub use results::{capacity_json, results_csv, results_json, results_text, studies_text};
pub use svg::svg;

use crate::record::Report;
use crate::source::Diagnostic;

/// A kind of file that a report can be written as.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// The calculation to seal: PDF/A with its fonts embedded. It is an error without the cargo feature `pdf`.
    Pdf,
    /// The same content for GitHub and for diffs, with its figures as SVG files beside it.
    Markdown,
    /// The source of the PDF, which the Typst command line compiles with no other file.
    Typst,
    /// The results and every printed step, for other programs.
    Json,
    /// The results for a spreadsheet: a row for each connection, load and check.
    Csv,
    /// The same content as the PDF for a browser, in one file that needs no other and no network.
    Html,
}

/// One file of a report.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Output {
    /// The file's name, without a folder.
    pub name: String,
    /// Its contents.
    pub bytes: Vec<u8>,
}

/// The files of a report in each format, named after `stem`, and then Markdown's images.
pub fn render(report: &Report, formats: &[Format], stem: &str) -> Result<Vec<Output>, Diagnostic> {
    let (mut files, mut figures) = (Vec::new(), Vec::new());
    for (index, format) in formats.iter().enumerate() {
        let (extension, bytes) = match format {
            _ if formats[..index].contains(format) => continue,
            Format::Pdf => ("pdf", pages(report)?),
            Format::Typst => {
                #[cfg(feature = "pdf")]
                report.project.logo.as_ref().map(pdf::check_logo).transpose()?;
                ("typ", template::typst(report, true)?.into_bytes())
            }
            Format::Markdown => {
                let (markdown, images) = template::markdown(report, stem)?;
                figures = images;
                ("md", markdown.into_bytes())
            }
            Format::Html => {
                #[cfg(feature = "pdf")]
                report.project.logo.as_ref().map(pdf::check_logo).transpose()?;
                ("html", template::html(report)?.into_bytes())
            }
            Format::Json => ("json", results::in_memory(|bytes| results::report_json(report, bytes))),
            Format::Csv => {
                let checked: Vec<_> = report.chapters.iter().map(|chapter| chapter.checked).collect();
                ("csv", results::in_memory(|bytes| results_csv(&checked, bytes)))
            }
        };
        files.push(Output { name: format!("{stem}.{extension}"), bytes });
    }
    files.extend(figures);
    Ok(files)
}

/// The PDF, with no attachments.
#[cfg(feature = "pdf")]
fn pages(report: &Report) -> Result<Vec<u8>, Diagnostic> {
    use crate::record::Template;

    let pages = if package::is_package(report) {
        package::pdf(report)
    } else {
        template::typst(report, false).and_then(|source| pdf::pdf(source, report))
    };
    pages.map_err(|error| {
        let is_overridden =
            [Template::Style, Template::Typst].iter().any(|own| report.project.template(*own).is_some());
        if is_overridden && error.message.starts_with(pdf::FAILURE) {
            return error.hint("look for the mistake in the firm's `templates`: `--format typ` writes what they gave");
        }
        error
    })
}

#[cfg(not(feature = "pdf"))]
fn pages(_: &Report) -> Result<Vec<u8>, Diagnostic> {
    Err(Diagnostic::general("this build of bracecalc cannot typeset a PDF")
        .hint("build it with the cargo feature `pdf`, or ask for another format"))
}
