//! The files that a build would read, or look for in vain, and whether they have changed since.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::io;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use super::{files, jobs};
use crate::Job;
use crate::source::store::{Disk, Store};

/// What a job takes from a folder: sources, and a firm's templates.
const ENDINGS: [&str; 3] = [".brace", ".tera", "style.typ"];

#[derive(Default)]
pub struct Inputs {
    files: BTreeMap<PathBuf, Seen>,
    /// The names with those endings in each path that may be a folder. Reports are not among them.
    folders: BTreeMap<PathBuf, Option<BTreeSet<String>>>,
}

struct Seen {
    stamp: Option<(SystemTime, u64)>,
    /// Of no more bytes than `limit`; `None` if it could not be read.
    hash: Option<u64>,
    limit: u64,
}

impl Inputs {
    /// Reads each job only to see what it asks for. Its mistakes are the build's to report.
    pub fn of(paths: &[PathBuf], package: Option<&str>) -> Inputs {
        let inputs = RefCell::new(Inputs::default());
        let read = |path: &Path, bytes: Option<&[u8]>| {
            let folder = path.parent().unwrap_or(Path::new(""));
            let store = Noting { disk: Disk(folder.to_owned()), inputs: &inputs };
            let _ = Job::read(&store, folder, &path.file_name().unwrap_or_default().to_string_lossy(), bytes);
        };
        inputs.borrow_mut().folders.extend(paths.iter().map(|path| (path.clone(), sources_in(path))));
        let sources = files::sources(paths).unwrap_or_default();
        match package.and_then(|name| jobs::first_source(name, &sources).ok()) {
            Some((path, text)) => read(&path, Some(text.as_bytes())),
            None => sources.iter().for_each(|source| read(source, None)),
        }
        inputs.into_inner()
    }

    pub fn files(&self) -> impl Iterator<Item = &Path> {
        self.files.keys().map(PathBuf::as_path)
    }

    /// The folders in which a change would show: for a missing file, the nearest that exists.
    pub fn folders(&self) -> BTreeSet<PathBuf> {
        let nearest = |path: &PathBuf| {
            let real = path.canonicalize().or_else(|_| std::path::absolute(path)).ok()?;
            real.ancestors().find(|folder| folder.is_dir())?.canonicalize().ok()
        };
        self.files.keys().chain(self.folders.keys()).filter_map(nearest).collect()
    }

    /// Whether a file was saved, made or removed, going by its time and size.
    pub fn were_saved(&self) -> bool {
        self.files.iter().any(|(path, seen)| stamp(path) != seen.stamp)
            || self.folders.iter().any(|(path, sources)| sources_in(path) != *sources)
    }

    /// Whether a file's bytes differ. Some disks keep a time only to the nearest two seconds.
    pub fn read_differently(&self) -> bool {
        let disk = Disk(PathBuf::new());
        self.files
            .iter()
            .any(|(path, seen)| path.to_str().is_some_and(|name| hash(&disk.read(name, seen.limit)) != seen.hash))
    }

    /// Whether a file that could not be read is there, as one is while Excel holds it.
    pub fn has_locked_file(&self) -> bool {
        self.files.values().any(|seen| seen.stamp.is_some() && seen.hash.is_none())
    }
}

/// The disk, with a note of all that is asked of it.
struct Noting<'a> {
    disk: Disk,
    inputs: &'a RefCell<Inputs>,
}

impl Store for Noting<'_> {
    fn read(&self, name: &str, limit: u64) -> io::Result<Vec<u8>> {
        let path = self.disk.0.join(name);
        // Stamped first, so that a save during the reading shows as a change.
        let stamp = stamp(&path);
        let bytes = self.disk.read(name, limit);
        self.inputs.borrow_mut().files.entry(path).or_insert_with(|| Seen { stamp, hash: hash(&bytes), limit });
        bytes
    }

    fn list(&self, folder: &str) -> Option<Vec<String>> {
        let path = self.disk.0.join(if folder.is_empty() { "." } else { folder });
        self.inputs.borrow_mut().folders.entry(path).or_insert_with_key(|path| sources_in(path));
        self.disk.list(folder)
    }
}

/// A folder has none, since writing a report into it moves its time.
fn stamp(path: &Path) -> Option<(SystemTime, u64)> {
    let metadata = path.metadata().ok().filter(|metadata| metadata.is_file())?;
    Some((metadata.modified().unwrap_or(SystemTime::UNIX_EPOCH), metadata.len()))
}

fn hash(bytes: &io::Result<Vec<u8>>) -> Option<u64> {
    let mut hasher = DefaultHasher::new();
    bytes.as_ref().ok()?.hash(&mut hasher);
    Some(hasher.finish())
}

fn sources_in(folder: &Path) -> Option<BTreeSet<String>> {
    let names = Disk(folder.to_owned()).list("")?;
    Some(names.into_iter().filter(|name| ENDINGS.iter().any(|ending| name.to_lowercase().ends_with(ending))).collect())
}
