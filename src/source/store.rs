//! Where a job's files come from. Each is named from the folder of the job's first source, with `/` between parts.

use std::collections::BTreeMap;
use std::io::{self, Read};
use std::path::PathBuf;

use super::InputFile;

/// The files that a job can read: its sources, tables, logo and templates.
///
/// A name has `/` between its parts on every system. It starts with `..` or a root only if a source names such a path.
/// A `BTreeMap<String, Vec<u8>>` of names and contents is a store, and a host may write its own.
pub trait Store {
    /// The bytes of a file. One that is longer than `limit` is refused, so `limit` bytes and one more are enough.
    fn read(&self, name: &str, limit: u64) -> io::Result<Vec<u8>>;

    /// The names, without their folder, of the files directly in a folder; `None` if it is not a folder. The top is `""`.
    fn list(&self, folder: &str) -> Option<Vec<String>>;
}

/// A folder on disk.
pub struct Disk(pub PathBuf);

impl Store for Disk {
    fn read(&self, name: &str, limit: u64) -> io::Result<Vec<u8>> {
        let path = self.0.join(if name.is_empty() { "." } else { name });
        // Opening a pipe or a device could wait for ever.
        if !path.metadata()?.is_file() {
            return Err(io::Error::other("it is not a file"));
        }
        let mut bytes = Vec::new();
        std::fs::File::open(path)?.take(limit + 1).read_to_end(&mut bytes)?;
        Ok(bytes)
    }

    fn list(&self, folder: &str) -> Option<Vec<String>> {
        let entries = self.0.join(if folder.is_empty() { "." } else { folder }).read_dir().ok()?.flatten();
        Some(
            entries
                .filter(|entry| entry.path().is_file())
                .map(|entry| entry.file_name().to_string_lossy().into_owned())
                .collect(),
        )
    }
}

/// Files in memory, such as those embedded in a PDF. Nothing else can be reached through it.
impl Store for BTreeMap<String, Vec<u8>> {
    fn read(&self, name: &str, _: u64) -> io::Result<Vec<u8>> {
        self.get(name).cloned().ok_or_else(|| io::ErrorKind::NotFound.into())
    }

    fn list(&self, folder: &str) -> Option<Vec<String>> {
        let names = self.keys().map(|name| split(name)).filter(|(parent, _)| *parent == folder);
        Some(names.map(|(_, name)| name.to_owned()).collect::<Vec<_>>()).filter(|names| !names.is_empty())
    }
}

/// Another store, with new contents for some of its files.
pub struct Overlay<'a> {
    pub changed: &'a [InputFile],
    pub under: &'a dyn Store,
}

impl Store for Overlay<'_> {
    fn read(&self, name: &str, limit: u64) -> io::Result<Vec<u8>> {
        let changed = self.changed.iter().find(|file| file.name == name);
        changed.map_or_else(|| self.under.read(name, limit), |file| Ok(file.bytes.clone()))
    }

    fn list(&self, folder: &str) -> Option<Vec<String>> {
        self.under.list(folder)
    }
}

/// A name's folder, and its last part.
pub fn split(name: &str) -> (&str, &str) {
    name.rsplit_once('/').unwrap_or(("", name))
}

/// The name of a path that is typed in a file of `folder`. Only its start may have `..`.
pub fn join(folder: &str, typed: &str) -> String {
    let typed = typed.trim().replace('\\', "/");
    let is_absolute = typed.starts_with('/') || typed.get(1..2) == Some(":");
    let whole = if is_absolute || folder.is_empty() { typed } else { format!("{folder}/{typed}") };
    let mut parts: Vec<&str> = Vec::new();
    for part in whole.split('/').filter(|part| !matches!(*part, "" | ".")) {
        match parts.last() {
            Some(last) if part == ".." && *last != ".." => drop(parts.pop()),
            _ => parts.push(part),
        }
    }
    // A network share starts with two slashes.
    format!("{}{}", &whole[..(whole.len() - whole.trim_start_matches('/').len()).min(2)], parts.join("/"))
}

#[cfg(test)]
mod tests {
    use super::join;

    #[test]
    fn a_file_has_one_name_however_it_is_reached() {
        assert_eq!(join("types", "..\\a/./b.brace"), "a/b.brace");
        assert_eq!(join("../office", "../../x.png"), "../../x.png");
        assert_eq!(join("types", "/srv//logo.png"), "/srv/logo.png");
        assert_eq!(join("types", "C:\\logo.png"), "C:/logo.png");
    }
}
