//! Typst, in this process, with nothing to read but the report's source, its logo and the embedded fonts.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use typst::diag::{FileError, FileResult, SourceDiagnostic};
use typst::foundations::{Bytes, Datetime, Duration, Smart};
use typst::syntax::{FileId, RootedPath, Source, VirtualPath, VirtualRoot};
use typst::text::{Font, FontBook};
use typst::utils::LazyHash;
use typst::{Library, LibraryExt, World, WorldExt};
use typst_layout::PagedDocument;
use typst_pdf::{PdfOptions, PdfStandard, PdfStandards, Timestamp};

use crate::record::{Date, Logo, Report};
use crate::source::Diagnostic;

const PROGRAM: &str = concat!("bracecalc ", env!("CARGO_PKG_VERSION"));

const FAMILIES: [&str; 3] = ["Libertinus Serif", "New Computer Modern Math", "DejaVu Sans Mono"];

/// PDF/A needs a date, and the clock would make two builds differ.
const UNDATED: Date = Date { year: 2000, month: 1, day: 1 };

static LIBRARY: LazyLock<LazyHash<Library>> = LazyLock::new(|| LazyHash::new(Library::default()));
static BOOK: LazyLock<LazyHash<FontBook>> = LazyLock::new(|| LazyHash::new(FontBook::from_fonts(FONTS.iter())));
static FONTS: LazyLock<Vec<Font>> = LazyLock::new(|| {
    let fonts = typst_assets::fonts().flat_map(|data| Font::iter(Bytes::new(data)));
    fonts.filter(|font| FAMILIES.contains(&font.info().family.as_str())).collect()
});

pub fn pdf(source: String, report: &Report) -> Result<Vec<u8>, Diagnostic> {
    let logo = report.project.logo.as_ref();
    logo.map(check_logo).transpose()?;
    let bytes = lay_out(source, logo).and_then(|document| export(&document, report.project.date));
    // Typst remembers its layouts, which would pile up over a run of many files.
    typst::comemo::evict(1);
    bytes
}

pub fn lay_out(source: String, logo: Option<&Logo>) -> Result<PagedDocument, Diagnostic> {
    check_characters(&source)?;
    let path = VirtualPath::new("report.typ").map_err(|error| failure(&error.to_string()))?;
    let source = Source::new(RootedPath::new(VirtualRoot::Project, path).intern(), source);
    let desk = Desk { source, logo: logo.map(|logo| Bytes::new(logo.bytes.clone())) };
    typst::compile::<PagedDocument>(&desk)
        .output
        .map_err(|errors| desk.fault_in_own_style(&errors).unwrap_or_else(|| first_failure(&errors)))
}

/// Sets the logo on a page of its own, so that a fault in it is known for what it is.
pub fn check_logo(logo: &Logo) -> Result<(), Diagnostic> {
    let page = lay_out(format!("#image(\"logo.{}\", width: 1in)", logo.extension), Some(logo));
    page.and_then(|page| export(&page, None)).map(drop).map_err(|error| {
        let cause = error.message.strip_prefix(FAILURE).unwrap_or(&error.message);
        Diagnostic::general(format!("the logo cannot be read as a .{} image: {cause}", logo.extension))
            .hint("save it again as PNG, JPEG or SVG, with the file ending to match and no link to another file")
    })
}

pub fn export(document: &PagedDocument, date: Option<Date>) -> Result<Vec<u8>, Diagnostic> {
    let Date { year, month, day } = date.unwrap_or(UNDATED);
    let options = PdfOptions {
        creator: Smart::Custom(Some(PROGRAM.to_owned())),
        timestamp: Datetime::from_ymd_hms(year.into(), month, day, 12, 0, 0).map(Timestamp::new_utc),
        standards: PdfStandards::new(&[PdfStandard::A_3b]).map_err(|error| failure(error.message()))?,
        tagged: false,
        ..PdfOptions::default()
    };
    typst_pdf::pdf(document, &options).map_err(|errors| first_failure(&errors))
}

fn check_characters(source: &str) -> Result<(), Diagnostic> {
    let unusual: BTreeSet<char> = source.chars().filter(|character| !character.is_ascii()).collect();
    let is_covered = |character: &char| FONTS.iter().any(|font| font.info().coverage.contains(u32::from(*character)));
    let Some(missing) = unusual.into_iter().find(|character| !is_covered(character)) else { return Ok(()) };
    let within = source.split(['"', '[', ']', '\n']).find(|text| text.contains(missing)).unwrap_or_default();
    let within: String = within.chars().take(60).collect();
    let message = format!("the PDF's fonts have no `{missing}` (U+{:04X}), which is in `{within}`", u32::from(missing));
    Err(Diagnostic::general(message).hint("write it in Latin, Greek or Cyrillic letters, or build with `--format md`"))
}

pub const FAILURE: &str = "the PDF could not be typeset: ";

fn first_failure(errors: &[SourceDiagnostic]) -> Diagnostic {
    failure(errors.first().map_or("no reason was given", |error| &error.message))
}

pub fn failure(cause: &str) -> Diagnostic {
    Diagnostic::general(format!("{FAILURE}{cause}"))
        .hint("`--format md` does not need the typesetter, and `--format typ` writes what it was given")
}

/// All that Typst may see.
struct Desk {
    source: Source,
    logo: Option<Bytes>,
}

impl Desk {
    fn fault_in_own_style(&self, errors: &[SourceDiagnostic]) -> Option<Diagnostic> {
        errors.iter().find_map(|error| {
            let calls = error.trace.iter().map(|call| self.range(call.span));
            let mut ranges = std::iter::once(self.range(error.span)).chain(calls).flatten();
            let line = ranges.find_map(|range| super::template::line_in_own_style(self.source.text(), range.start))?;
            let message = format!("the template style.typ failed at line {line}: {}", error.message);
            Some(Diagnostic::general(message).hint("it is Typst, and can read no other file or package"))
        })
    }
}

impl World for Desk {
    fn library(&self) -> &LazyHash<Library> {
        &LIBRARY
    }

    fn book(&self) -> &LazyHash<FontBook> {
        &BOOK
    }

    fn main(&self) -> FileId {
        self.source.id()
    }

    fn source(&self, id: FileId) -> FileResult<Source> {
        if id == self.source.id() { Ok(self.source.clone()) } else { Err(FileError::AccessDenied) }
    }

    fn file(&self, id: FileId) -> FileResult<Bytes> {
        let is_logo = id.vpath().get_without_slash().starts_with("logo.");
        self.logo.clone().filter(|_| is_logo).ok_or(FileError::AccessDenied)
    }

    fn font(&self, index: usize) -> Option<Font> {
        FONTS.get(index).cloned()
    }

    fn today(&self, _offset: Option<Duration>) -> Option<Datetime> {
        None
    }
}
