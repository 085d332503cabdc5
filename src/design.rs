//! The public interface to sizing: a job with `auto`s goes in, and its sources come back with sizes.

use std::path::Path;

use crate::sizing::{design, rewrite};
use crate::source::store::{Overlay, Store};
use crate::source::{Diagnostic, Files, InputFile, Location};
use crate::syntax::Block;
use crate::{Error, Evaluation, Job, expand};

/// The cheapest sizes for every `auto` in a job, as `bracecalc design` finds them.
#[derive(Debug)]
#[non_exhaustive]
pub struct Sizing {
    /// One for each `auto`. For a joint that is blocked, they are the sizes that came nearest to passing.
    pub choices: Vec<ChosenSize>,
    /// The sized job. It is blocked if no sizes pass for some joint, and the error then says what would help each.
    pub sized: Result<SizedJob, Error>,
    /// One for each set of joints that share their sizes.
    pub(crate) families: Vec<design::Selection>,
}

/// The size that takes the place of one `auto`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ChosenSize {
    /// The joints that were sized together, because they share an `auto`.
    pub marks: Vec<String>,
    /// The key, after the blocks that it stands in: `above.gusset.thickness`.
    pub key: String,
    /// As it is typed: `1/2 in`.
    pub value: String,
    /// Of the `auto`, in the source as it was given.
    pub location: Option<Location>,
}

/// A job with its sizes written in.
#[derive(Debug)]
#[non_exhaustive]
pub struct SizedJob {
    /// Each source that had an `auto`, by its name in the store, with its new contents. No other byte has changed.
    pub sources: Vec<(String, Vec<u8>)>,
    /// Of those sources, read back and checked whole. It is NG if a joint that has no `auto` fails.
    pub evaluation: Evaluation,
}

impl Sizing {
    /// Sizes the job whose first source is `main`. The store is only read. A joint may take some seconds.
    ///
    /// ```
    /// use std::collections::BTreeMap;
    ///
    /// use bracecalc::{Sizing, Job, Status};
    ///
    /// let source = std::fs::read_to_string("examples/corner-slotted-hss.brace")?;
    /// let draft = source.replacen("weld = 1/4 in", "weld = auto", 1);
    /// let mut store = BTreeMap::from([("job.brace".to_owned(), draft.into_bytes())]);
    ///
    /// let design = Sizing::from_store(&store, "job.brace")?;
    /// assert!(design.choices[0].key.ends_with(".weld"));
    /// store.extend(design.sized?.sources);
    /// assert_eq!(Job::from_store(&store, "job.brace")?.evaluate()?.status(), Status::Ok);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn from_store(store: &dyn Store, main: &str) -> Result<Sizing, Error> {
        Draft::read(store, Path::new(""), main)?.design()
    }
}

/// A source that may still have `auto`s, and so cannot yet be read as a job.
pub(crate) struct Draft<'a> {
    store: &'a dyn Store,
    /// What stands before each name in a message.
    pub folder: &'a Path,
    /// The name of its first source.
    pub main: &'a str,
    pub files: Files<'a>,
    pub tree: Block,
}

impl<'a> Draft<'a> {
    pub fn read(store: &'a dyn Store, folder: &'a Path, main: &'a str) -> Result<Draft<'a>, Error> {
        let (mut files, mut diagnostics) = (Files::new(store, folder), Vec::new());
        match expand::job(&mut files, main, &mut diagnostics).filter(|_| diagnostics.is_empty()) {
            Some(tree) => Ok(Draft { store, folder, main, files, tree }),
            None => Err(Error::new(diagnostics, &files.sources)),
        }
    }

    pub fn error(&self, diagnostics: Vec<Diagnostic>) -> Error {
        Error::new(diagnostics, &self.files.sources)
    }

    pub fn design(&self) -> Result<Sizing, Error> {
        let families = design::job(&self.tree).map_err(|mistakes| self.error(mistakes))?;
        let blocked: Vec<Diagnostic> = families.iter().filter_map(|family| family.blocked.clone()).collect();
        let sized = if blocked.is_empty() { Ok(self.sized(&families)?) } else { Err(self.error(blocked)) };
        let choices = families.iter().flat_map(|family| {
            family.chosen.iter().map(|(size, value)| ChosenSize {
                marks: family.marks.clone(),
                key: size.path.clone(),
                value: value.clone(),
                location: self.files.sources.locate(size.span),
            })
        });
        Ok(Sizing { choices: choices.collect(), sized, families })
    }

    fn sized(&self, families: &[design::Selection]) -> Result<SizedJob, Error> {
        let values: Vec<_> = families.iter().flat_map(design::Selection::values).collect();
        let changed = rewrite::files(&self.files, &values).map_err(|mistake| self.error(vec![mistake]))?;
        // What will be written is read back and checked whole first, just as `check` would.
        let store = Overlay { changed: &changed, under: self.store };
        let evaluation = Job::read(&store, self.folder, self.main, None)?.evaluate()?;
        let sources = changed.into_iter().map(|InputFile { name, bytes }| (name, bytes)).collect();
        Ok(SizedJob { sources, evaluation })
    }
}
