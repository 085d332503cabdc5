//! What the commands that search share: a source on disk that may still have `auto`s, and a choice of its joints.

use std::path::Path;

use super::failure;
use super::files::AsRead;
use crate::Error;
use crate::design::Draft;
use crate::source::Diagnostic;
use crate::source::store::Disk;

pub fn with_draft<T>(path: &Path, work: impl FnOnce(Draft) -> Result<T, Vec<Error>>) -> Result<T, Vec<Error>> {
    let (folder, main) =
        (path.parent().unwrap_or(Path::new("")), path.file_name().unwrap_or_default().to_string_lossy());
    work(Draft::read(&Disk(folder.to_owned()), folder, &main).map_err(|error| vec![error])?)
}

pub fn as_read<'a>(draft: &'a Draft) -> AsRead<'a> {
    AsRead { folder: draft.folder, inputs: &draft.files.inputs }
}

/// Whether a joint is among those asked for. An error if a mark is not among those `known`.
pub fn chooser<'a, 'k>(
    marks: &'a [String],
    known: impl Iterator<Item = &'k str> + Clone,
) -> Result<impl Fn(&str) -> bool + 'a, Vec<Error>> {
    match marks.iter().find(|mark| known.clone().all(|known| known != *mark)) {
        Some(mark) => Err(failure(
            Diagnostic::general(format!("no joint is marked `{}`", mark.escape_debug()))
                .hint("give a mark as `check` prints it"),
        )),
        None => Ok(move |mark: &str| marks.is_empty() || marks.iter().any(|wanted| wanted == mark)),
    }
}
