//! The files around the open buffers: which job each belongs to, and whether any has changed on disk.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Mutex;
use std::time::SystemTime;

use super::document::Document;
use crate::source::store::{self, Disk, Overlay, Store};
use crate::source::{InputFile, LARGEST_FILE, MOST_FILES, Source};
use crate::syntax::tokens::{Piece, tokens};
use crate::{Error, Evaluation, Job};

/// A job that includes a file is sought in its folder and in this many above.
const FOLDERS_ABOVE: usize = 2;

type Stamp = Option<(SystemTime, u64)>;

/// What was read from disk, and how it stood then. Editors do not report every change, least of all to a spreadsheet.
#[derive(Default)]
pub struct Stamps(Mutex<BTreeMap<PathBuf, Stamp>>);

impl Stamps {
    pub fn are_stale(&self) -> bool {
        self.0.lock().is_ok_and(|stamps| stamps.iter().any(|(path, known)| stamp(path) != *known))
    }

    fn take(&self, path: PathBuf) {
        if let Ok(mut stamps) = self.0.lock() {
            stamps.entry(path).or_insert_with_key(|path| stamp(path));
        }
    }
}

fn stamp(path: &Path) -> Stamp {
    path.metadata().and_then(|metadata| Ok((metadata.modified()?, metadata.len()))).ok()
}

/// A folder that stamps whatever is read from it.
struct Watched<'a>(Disk, &'a Stamps);

impl Store for Watched<'_> {
    fn read(&self, name: &str, limit: u64) -> io::Result<Vec<u8>> {
        self.1.take(self.0.0.join(name));
        self.0.read(name, limit)
    }

    fn list(&self, folder: &str) -> Option<Vec<String>> {
        self.1.take(self.0.0.join(folder));
        self.0.list(folder)
    }
}

/// A job's first source, and all that it includes.
#[derive(Clone)]
pub struct Root {
    pub folder: PathBuf,
    pub main: String,
    /// Each source's name in the job, by its real path.
    pub names: HashMap<PathBuf, String>,
}

pub struct Workspace<'a> {
    /// By real path, since a job may spell a file's name otherwise than the editor does.
    open: HashMap<PathBuf, &'a Document>,
    roots: BTreeMap<PathBuf, Root>,
    pub stamps: Stamps,
}

impl<'a> Workspace<'a> {
    pub fn new(documents: impl Iterator<Item = &'a Document>) -> Workspace<'a> {
        let saved: Vec<(&PathBuf, &Document)> =
            documents.filter_map(|document| Some((document.path.as_ref()?, document))).collect();
        let open = saved.iter().map(|(path, document)| (real(path), *document)).collect();
        let mut workspace = Workspace { open, roots: BTreeMap::new(), stamps: Stamps::default() };
        let folders: BTreeSet<&Path> =
            saved.iter().flat_map(|(path, _)| path.ancestors().skip(1).take(1 + FOLDERS_ABOVE)).collect();
        let neighbors = folders.into_iter().flat_map(|folder| {
            let names = Disk(folder.to_owned()).list("").unwrap_or_default();
            names.into_iter().filter(|name| is_source(name)).map(|name| folder.join(name))
        });
        for path in saved.iter().map(|(path, _)| (*path).clone()).chain(neighbors) {
            if !workspace.roots.contains_key(&real(&path)) {
                workspace.roots.insert(real(&path), workspace.gather(&path));
            }
        }
        workspace
    }

    /// The largest job that reads a file. Among equals, the file's own, and then one that is open.
    pub fn root_of(&self, path: &Path) -> Option<&Root> {
        let path = real(path);
        let readers = self.roots.iter().filter(|(_, root)| root.names.contains_key(&path));
        let rank =
            |(first, root): &(&PathBuf, &Root)| (root.names.len(), **first == path, self.open.contains_key(*first));
        readers.max_by_key(rank).map(|(_, root)| root)
    }

    pub fn is_open(&self, real_path: &Path) -> bool {
        self.open.contains_key(real_path)
    }

    /// Runs a job, with the open buffers in place of their files.
    pub fn evaluate(&self, root: &Root) -> Result<Evaluation, Error> {
        let buffer = |(path, name): (&PathBuf, &String)| {
            Some(InputFile { name: name.clone(), bytes: self.open.get(path)?.bytes() })
        };
        let changed: Vec<InputFile> = root.names.iter().filter_map(buffer).collect();
        let under = Watched(Disk(root.folder.clone()), &self.stamps);
        Job::read(&Overlay { changed: &changed, under: &under }, &root.folder, &root.main, None)?.evaluate()
    }

    /// Follows the includes by their tokens, so that a mistake in one file does not cut the others adrift.
    fn gather(&self, first: &Path) -> Root {
        let folder = first.parent().unwrap_or(Path::new("")).to_owned();
        let main = first.file_name().unwrap_or_default().to_string_lossy().into_owned();
        let disk = Watched(Disk(folder.clone()), &self.stamps);
        let (mut names, mut waiting) = (HashMap::new(), vec![main.clone()]);
        while let Some(name) = waiting.pop().filter(|_| names.len() < MOST_FILES) {
            let path = real(&folder.join(&name));
            if names.contains_key(&path) {
                continue;
            }
            let text = match self.open.get(&path) {
                Some(document) => Some(document.text.clone()),
                None => disk
                    .read(&name, LARGEST_FILE)
                    .ok()
                    .and_then(|bytes| Some(Source::from_bytes("", &bytes).ok()?.text)),
            };
            for typed in includes(&text.unwrap_or_default()) {
                let target = store::join(store::split(&name).0, &typed);
                match disk.list(&target) {
                    Some(files) => waiting
                        .extend(files.iter().filter(|file| is_source(file)).map(|file| store::join(&target, file))),
                    None => waiting.push(target),
                }
            }
            names.insert(path, name);
        }
        Root { folder, main, names }
    }
}

fn includes(text: &str) -> Vec<String> {
    // Most neighbors have none, and need not be parsed.
    if !text.to_ascii_lowercase().contains("include") {
        return Vec::new();
    }
    let is_include =
        |piece: &Piece| matches!(piece, Piece::Statement(parts) if parts[0].eq_ignore_ascii_case("include"));
    tokens(text).into_iter().filter(|token| is_include(&token.piece)).filter_map(|token| token.string).collect()
}

fn is_source(name: &str) -> bool {
    name.to_lowercase().ends_with(".brace")
}

/// One name for a file, whatever its links and, on Windows, its letter case.
pub fn real(path: &Path) -> PathBuf {
    path.canonicalize().unwrap_or_else(|_| path.to_owned())
}
