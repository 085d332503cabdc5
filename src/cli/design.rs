//! `bracecalc design`.

use std::path::{Path, PathBuf};

use super::draft::{as_read, with_draft};
use super::{failure, files, print, tell, wants_color};
use crate::design::{Draft, SizedJob, Sizing};
use crate::report::study;
use crate::source::Diagnostic;
use crate::{Error, Output, Status, render};

pub const EXIT_STATUS: &str = "Exit status: 0 when the sized job passes, 1 when no sizes pass or a joint with no `auto` \
    is NG, 2 for any error. Nothing is written unless every `auto` has a size that passes.";

#[derive(clap::Args)]
pub struct Arguments {
    /// A source. Without `--out` or `--write`, it is printed with its sizes filled in.
    #[arg(value_name = "FILE")]
    path: PathBuf,
    /// Write the sized source to this file.
    #[arg(long, value_name = "NEW", conflicts_with = "write")]
    out: Option<PathBuf>,
    /// Write the sizes into the source, and into the files that it includes.
    #[arg(long)]
    write: bool,
}

pub fn run(arguments: &Arguments) -> Result<Status, Vec<Error>> {
    with_draft(&arguments.path, |draft| size(arguments, &draft))
}

fn size(arguments: &Arguments, draft: &Draft) -> Result<Status, Vec<Error>> {
    let Sizing { sized, families, .. } = draft.design().map_err(|error| vec![error])?;
    let color = wants_color(&std::io::stderr());
    let SizedJob { sources, evaluation } = match sized {
        Ok(sized) => sized,
        Err(blocked) => {
            tell(&blocked.text(color));
            return Ok(Status::Ng);
        }
    };
    let written = deliver(arguments, draft, sources.into_iter().map(|(name, bytes)| Output { name, bytes }).collect())?;
    let model = &evaluation.job().model;
    let studies: Vec<_> = families.iter().map(|design| study::of_design(design, model)).collect();
    tell(if families.is_empty() { "No size is `auto`.\n\n" } else { "" });
    tell(&render::studies_text(&studies, model.basis.units));
    tell(&render::results_text(&evaluation.with_cures().iter().collect::<Vec<_>>(), color));
    written.iter().for_each(|path| tell(&format!("wrote {}\n", path.display())));
    Ok(evaluation.status())
}

/// Prints or writes the changed files, and gives the paths that it wrote.
fn deliver(arguments: &Arguments, draft: &Draft, changed: Vec<Output>) -> Result<Vec<PathBuf>, Vec<Error>> {
    let folder_of = |path: &Path| path.parent().unwrap_or(Path::new("")).to_owned();
    let write = |folder: PathBuf, outputs: Vec<Output>| {
        files::write_all(&folder, &outputs, Some(as_read(draft))).map_err(failure)?;
        Ok(outputs.iter().map(|output| folder.join(&output.name)).collect())
    };
    if arguments.write {
        return write(folder_of(&arguments.path), changed);
    }
    if let Some(other) = changed.iter().find(|file| file.name != draft.main) {
        let message =
            format!("{} has an `auto` too, so one new file cannot hold the design", draft.files.shown(&other.name));
        return Err(failure(Diagnostic::general(message).hint("use `--write`")));
    }
    let bytes = changed.first().map(|main| &main.bytes).or(draft.files.inputs.first().map(|main| &main.bytes));
    let bytes = bytes.cloned().unwrap_or_default();
    match &arguments.out {
        Some(path) => {
            let name = path.file_name().unwrap_or_default().to_string_lossy().into_owned();
            write(folder_of(path), vec![Output { name, bytes }])
        }
        None => print(bytes).map(|()| Vec::new()),
    }
}

#[cfg(test)]
mod tests {
    use std::fs;

    use super::*;

    const MAIN: &str = "criteria { code = AISC-360-22; design = LRFD }
        include \"type.brace\"
        corner \"K\" like \"J\" { beam_to_column welded { weld = auto } }\n";

    /// Designs two files with an `auto` in each, and makes an `edit` once they are read. Gives any error, and the files.
    fn designed(out: Option<&str>, edit: impl FnOnce(&Path)) -> (String, Vec<String>) {
        let folder = tempfile::tempdir().unwrap();
        let (path, folder) = (folder.path().join("main.brace"), folder.path());
        fs::write(&path, MAIN).unwrap();
        fs::write(folder.join("type.brace"), included(out.is_none())).unwrap();
        let arguments = Arguments { path, out: out.map(|name| folder.join(name)), write: out.is_none() };
        let result = with_draft(&arguments.path, |draft| {
            edit(folder);
            size(&arguments, &draft)
        });
        let mut paths: Vec<PathBuf> = folder.read_dir().unwrap().map(|entry| entry.unwrap().path()).collect();
        paths.sort();
        let texts = paths.iter().map(|path| fs::read_to_string(path).unwrap()).collect();
        (result.err().map_or(String::new(), |errors| errors[0].to_string()), texts)
    }

    fn included(has_auto: bool) -> String {
        let joint = include_str!("../../tests/support/joint.brace").split_once('\n').unwrap().1;
        joint.replacen("weld = 1/4 in", if has_auto { "weld = auto" } else { "weld = 1/4 in" }, 1)
    }

    #[test]
    fn an_edit_saved_during_the_search_is_kept_and_no_file_is_written() {
        let edited = included(true).replace("100 kip", "120 kip");
        let (error, texts) = designed(None, |folder| fs::write(folder.join("type.brace"), &edited).unwrap());
        assert!(error.contains("type.brace changed after it was read"), "{error}");
        assert_eq!(texts, [MAIN, &edited]);
    }

    #[test]
    fn out_cannot_replace_an_edited_source_by_another_name() {
        let edited = format!("{MAIN}# later\n");
        let (error, texts) =
            designed(Some("./main.brace"), |folder| fs::write(folder.join("main.brace"), &edited).unwrap());
        assert!(error.contains("main.brace changed after it was read"), "{error}");
        assert_eq!(texts, [edited, included(false)]);
    }

    #[test]
    fn a_save_that_changes_nothing_does_not_stop_it() {
        let (error, texts) = designed(None, |folder| fs::write(folder.join("main.brace"), MAIN).unwrap());
        assert_eq!((error.as_str(), texts.len()), ("", 2));
        assert!(texts.iter().all(|text| !text.contains("auto")), "{texts:?}");
    }
}
