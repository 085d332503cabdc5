//! `bracecalc verify`.

use std::path::{Path, PathBuf};

use super::{failure, print, tell, wants_color};
use crate::audit::{Bundle, Pdf, extract, verify};
use crate::source::Diagnostic;
use crate::{Error, Job, render};

pub const EXIT_STATUS: &str =
    "Exit status: 0 when the pages agree with the inputs, whether OK or NG; 1 when they do not; 2 for any error.";

#[derive(clap::Args)]
pub struct Arguments {
    /// A PDF that `build` wrote.
    #[arg(value_name = "PDF")]
    path: PathBuf,
    /// Also write the embedded sources into this folder.
    #[arg(long, value_name = "DIR")]
    extract: Option<PathBuf>,
}

/// Whether the pages agree.
pub fn run(arguments: &Arguments) -> Result<bool, Vec<Error>> {
    let shown = arguments.path.display().to_string();
    let pdf = Pdf::load(&arguments.path).map_err(failure)?;
    let bundle = Bundle::of(&pdf, &shown).map_err(failure)?;
    // First, so that sources which this version refuses can still be had.
    if let Some(folder) = &arguments.extract {
        write_sources(&bundle, folder).map_err(failure)?;
    }
    let evaluation = bundle.job(&shown).and_then(Job::evaluate).map_err(|error| {
        let message =
            format!("{shown} is not verified: the inputs that bracecalc {} embedded give no result", bundle.version);
        vec![error, Error::general(Diagnostic::general(message).hint("`--extract DIR` writes them out"))]
    })?;
    let checked: Vec<_> = evaluation.checked().iter().collect();
    let verdicts = render::results_text(&checked, wants_color(&std::io::stdout()));
    print(format!("Recomputed from the embedded inputs:\n\n{verdicts}\n"))?;
    let rebuilt = evaluation.pages_as(&bundle.version).map_err(|error| vec![error])?;
    let findings = Pdf::parse(&rebuilt)
        .and_then(|rebuilt| verify::compare(&pdf, &rebuilt))
        .map_err(|cause| failure(Diagnostic::general(format!("cannot compare the pages of {shown}: {cause}"))))?;
    print(verify::findings_text(&findings, &bundle))?;
    Ok(findings.agrees())
}

fn write_sources(bundle: &Bundle, folder: &Path) -> Result<(), Diagnostic> {
    let extracted = extract::extract(bundle, folder)?;
    let count = render::prose::counted(bundle.files.len(), "file");
    tell(&format!("extracted {count}; the first source is {}\n", extracted.source.display()));
    for (name, path) in extracted.moved {
        tell(&format!("warning: the job names {name}; before building, change that path to {}\n", path.display()));
    }
    if bundle.is_abridged {
        tell("note: the PDF is abridged, as by `build --detail governing`\n");
    }
    Ok(())
}
