//! `bracecalc new`.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use super::{failure, tell};
use crate::source::Diagnostic;
use crate::{Error, Status};

#[derive(clap::Args)]
pub struct Arguments {
    /// What to start from.
    #[arg(value_enum, ignore_case = true)]
    kind: Starter,
    /// The file to write, by default KIND.brace. One that exists is never replaced.
    #[arg(value_name = "FILE")]
    path: Option<PathBuf>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Starter {
    /// A brace at a beam and a column.
    Corner,
    /// Two braces that meet on a beam.
    Chevron,
    /// A brace at a column's base.
    Base,
    /// The middle of an X.
    Crossing,
    /// A column splice.
    Splice,
    /// Single limit states, and your own formulas.
    Calc,
}

impl Starter {
    /// Its file's usual name, and its text.
    fn template(self) -> (&'static str, &'static str) {
        match self {
            Starter::Corner => ("corner.brace", include_str!("../../templates/new/corner.brace")),
            Starter::Chevron => ("chevron.brace", include_str!("../../templates/new/chevron.brace")),
            Starter::Base => ("base.brace", include_str!("../../templates/new/base.brace")),
            Starter::Crossing => ("crossing.brace", include_str!("../../templates/new/crossing.brace")),
            Starter::Splice => ("splice.brace", include_str!("../../templates/new/splice.brace")),
            Starter::Calc => ("calc.brace", include_str!("../../templates/new/calc.brace")),
        }
    }
}

pub fn run(arguments: &Arguments) -> Result<Status, Vec<Error>> {
    let (name, text) = arguments.kind.template();
    let path = arguments.path.as_deref().map_or(PathBuf::from(name), |typed| destination(typed, name));
    let shown = path.display().to_string();
    create(&path, text).map_err(|error| {
        failure(if path.symlink_metadata().is_ok() {
            Diagnostic::general(format!("{shown} already exists")).hint("give another name: `bracecalc new KIND FILE`")
        } else {
            Diagnostic::general(format!("cannot write {shown}: {}", error.kind()))
                .hint("choose another name or folder, or free some space")
        })
    })?;
    let quoted = if shown.contains(' ') { format!("\"{shown}\"") } else { shown.clone() };
    tell(&format!("wrote {shown}\nnext: edit it, and run `bracecalc check {quoted}`\n"));
    Ok(Status::Ok)
}

/// A folder gets the usual name, and a file gets the ending without which a folder's `check` would pass it over.
fn destination(typed: &Path, name: &str) -> PathBuf {
    if typed.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("brace")) {
        typed.to_owned()
    } else if typed.is_dir() || typed.to_string_lossy().ends_with(std::path::is_separator) {
        typed.join(name)
    } else {
        typed.with_added_extension("brace")
    }
}

/// Writes beside the place, and moves in only if nothing is there.
fn create(path: &Path, text: &str) -> io::Result<()> {
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    std::fs::create_dir_all(folder)?;
    // Opened by hand so that it gets the usual permissions, not a temporary file's private ones.
    let mut file =
        tempfile::Builder::new().prefix(".bracecalc-").make_in(folder, |path| std::fs::File::create_new(path))?;
    file.write_all(text.as_bytes())?;
    file.as_file().sync_all()?;
    file.into_temp_path().persist_noclobber(path).map_err(|failed| failed.error)
}
