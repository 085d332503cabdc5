//! `bracecalc compare`.

use std::path::PathBuf;

use super::draft::{as_read, chooser, with_draft};
use super::{failure, files, print, tell};
use crate::record::Report;
use crate::report::{self, study};
use crate::sizing::compare;
use crate::source::Diagnostic;
use crate::syntax::Block;
use crate::{Error, Format, Status, render};

pub const EXIT_STATUS: &str =
    "Exit status: 0 when each joint has a method that does not fail, 1 if not, 2 for any error.";

#[derive(clap::Args)]
pub struct Arguments {
    /// A source, which may have `auto` sizes.
    #[arg(value_name = "FILE")]
    path: PathBuf,
    /// Only the joint with this mark. It may be given again.
    #[arg(long, value_name = "MARK")]
    joint: Vec<String>,
    /// Also write the comparison as a report sheet, in PDF and Markdown, into this folder.
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
}

pub fn run(arguments: &Arguments) -> Result<Status, Vec<Error>> {
    with_draft(&arguments.path, |mut draft| {
        let is_wanted =
            chooser(&arguments.joint, draft.tree.blocks().map(Block::mark).collect::<Vec<_>>().into_iter())?;
        let setting =
            compare::setting(&draft.tree, &mut draft.files).map_err(|mistakes| vec![draft.error(mistakes)])?;
        let comparisons = compare::job(&draft.tree, is_wanted).map_err(|mistakes| vec![draft.error(mistakes)])?;
        if comparisons.is_empty() {
            let message = "there is no corner or base to compare";
            return Err(failure(Diagnostic::general(message).hint("other joints have only one distribution")));
        }
        let units = setting.basis.units;
        let studies: Vec<_> = comparisons.iter().map(|comparison| study::of_comparison(comparison, units)).collect();
        print(render::studies_text(&studies, units))?;
        if let Some(folder) = &arguments.out {
            let report = Report { studies, ..report::assemble(&draft.files.inputs, &setting, &[]) };
            let stem = format!("{}-methods", arguments.path.file_stem().unwrap_or_default().to_string_lossy());
            let outputs = render::render(&report, &[Format::Pdf, Format::Markdown], &stem).map_err(failure)?;
            files::write_all(folder, &outputs, Some(as_read(&draft))).map_err(failure)?;
            outputs.iter().for_each(|output| tell(&format!("wrote {}\n", folder.join(&output.name).display())));
        }
        Ok(Status::of(comparisons.iter().all(compare::Comparison::has_answer)))
    })
}
