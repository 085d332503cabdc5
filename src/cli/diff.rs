//! `bracecalc diff`.

use std::path::{Path, PathBuf};

use super::{all, print};
use crate::audit::diff::{Diff, Version};
use crate::audit::git::Revision;
use crate::audit::{Bundle, Pdf};
use crate::source::Diagnostic;
use crate::source::store::{Disk, Store};
use crate::{Error, Job, Status};

pub const EXIT_STATUS: &str = "Exit status: 0 when nothing in NEW fails, 1 when a check in NEW is NG, 2 for any error.";

#[derive(clap::Args)]
pub struct Arguments {
    /// A source, a PDF, or either at a git revision as REV:PATH.
    old: PathBuf,
    /// The same, for the later side.
    #[arg(required_unless_present = "revision", conflicts_with = "revision")]
    new: Option<PathBuf>,
    /// Compare the one path at this git revision with the working tree.
    #[arg(long, value_name = "REV")]
    revision: Option<String>,
    /// How to print the changes.
    #[arg(long, value_enum, default_value = "text", ignore_case = true)]
    format: Style,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Style {
    Text,
    Md,
}

pub fn run(arguments: &Arguments) -> Result<Status, Vec<Error>> {
    let places = match &arguments.new {
        Some(new) => [place(&arguments.old), place(new)],
        None => [(arguments.revision.as_deref(), &*arguments.old), (None, &*arguments.old)],
    };
    let sides = all(places.into_iter().map(|(revision, path)| side(revision, path)))?;
    let diff = Diff::new(&sides[0], &sides[1]);
    print(&match arguments.format {
        Style::Text => diff.text(),
        Style::Md => diff.markdown(),
    })?;
    Ok(sides[1].evaluation.status())
}

/// The revision, if there is one, and the path. A file that exists, or that has a drive letter, is only a path.
fn place(typed: &Path) -> (Option<&str>, &Path) {
    match typed.to_str().and_then(|typed| typed.split_once(':')) {
        Some((revision, path)) if !typed.exists() && !typed.is_absolute() => (Some(revision), Path::new(path)),
        _ => (None, typed),
    }
}

fn side(revision: Option<&str>, path: &Path) -> Result<Version, Error> {
    let (folder, file) =
        (path.parent().unwrap_or(Path::new("")), path.file_name().unwrap_or_default().to_string_lossy());
    let shown = |path: &Path| format!("{}{}", revision.map_or(String::new(), |at| format!("{at}:")), path.display());
    let name = shown(path);
    if revision.is_none() && path.is_dir() {
        let hint = "name a source, or the PDF that `build --package` makes of the folder";
        return Err(Error::general(Diagnostic::general(format!("{name} is a folder")).hint(hint)));
    }
    let store: Box<dyn Store> = match revision {
        None => Box::new(Disk(folder.to_owned())),
        Some(revision) => Box::new(Revision::open(revision, folder).map_err(|cause| {
            let hint = "name a file, or one in a git repository as in `HEAD~1:job.brace`";
            Error::general(Diagnostic::general(format!("cannot read {name}: {cause}")).hint(hint))
        })?),
    };
    let (job, made_by) = if path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("pdf")) {
        let bundle = Pdf::from_store(&*store, &file, &name).and_then(|pdf| Bundle::of(&pdf, &name));
        let bundle = bundle.map_err(Error::general)?;
        (bundle.job(&name)?, Some(bundle.version))
    } else if revision.is_some() {
        (Job::read(&*store, Path::new(&shown(folder)), &file, None)?, None)
    } else {
        (Job::load(path)?, None)
    };
    Ok(Version { name, evaluation: job.evaluate()?, made_by })
}
