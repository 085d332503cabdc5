//! The inputs that a PDF carries. Every later release must read format 1, which `docs/audit.md` defines.

use std::collections::{BTreeMap, HashMap};
use std::path::Path;

use lopdf::{Dictionary, Object};
use serde::Deserialize;

use super::Pdf;
use crate::render::attach::{Entry, FORMAT, MANIFEST, Manifest};
use crate::source::{Diagnostic, LARGEST_FILE, LARGEST_JOB, MOST_FILES};
use crate::{Error, Job};

const LARGEST_MANIFEST: usize = 4 << 20;

pub struct Bundle {
    /// Of the program that made the PDF. It has only letters, digits and `.+-`.
    pub version: String,
    /// The first source's name among the files.
    pub source: String,
    pub is_abridged: bool,
    pub files: BTreeMap<String, Vec<u8>>,
}

impl Bundle {
    /// `shown` names the PDF in a message.
    pub fn of(pdf: &Pdf, shown: &str) -> Result<Bundle, Diagnostic> {
        read(pdf).map_err(|cause| {
            Diagnostic::general(format!("cannot read the inputs of {shown}: {cause}")).hint(
                "ask for the PDF as `bracecalc build` wrote it; printing it or combining it with others drops them",
            )
        })
    }

    /// The job, from these files and no others.
    pub fn job(&self, shown: &str) -> Result<Job, Error> {
        let mut job = Job::read(&self.files, Path::new(shown), &self.source, None)?;
        if self.is_abridged {
            job.abridge();
        }
        Ok(job)
    }

    /// The files that can replace the report's own wording.
    pub fn templates(&self) -> Vec<&str> {
        let is_template = |name: &&str| {
            let last = name.rsplit('/').next().unwrap_or_default().to_lowercase();
            last == "style.typ" || last.ends_with(".tera")
        };
        self.files.keys().map(String::as_str).filter(is_template).collect()
    }
}

fn read(pdf: &Pdf) -> Result<Bundle, String> {
    let attachments = attachments(pdf)?;
    if !attachments.contains_key(MANIFEST) {
        return Err("it has none embedded".to_owned());
    }
    let contents = |name: &str, limit: usize| {
        let file = match attachments.get(name).map(Vec::as_slice) {
            Some([file]) => file,
            Some(_) => return Err(format!("two attachments are named {name:?}")),
            None => return Err(format!("the attachment {name:?} is missing")),
        };
        let stream = pdf.dictionary(file, "EF").and_then(|streams| pdf.get(streams, "UF").or(pdf.get(streams, "F")));
        let stream = stream.and_then(|stream| stream.as_stream().ok()).ok_or(format!("{name:?} is not embedded"))?;
        pdf.inflate(stream, limit).map_err(|cause| format!("{name:?}: {cause}"))
    };
    let manifest = manifest(&contents(MANIFEST, LARGEST_MANIFEST)?)?;
    let (mut files, mut room) = (BTreeMap::new(), LARGEST_JOB);
    for Entry { name, attachment } in manifest.files {
        let bytes = contents(&attachment, room.min(LARGEST_FILE as usize))?;
        room = room.saturating_sub(bytes.len());
        if name.contains(char::is_control) || files.insert(name.clone(), bytes).is_some() {
            return Err(format!("the name {name:?} is listed twice, or has control characters"));
        }
    }
    if !files.contains_key(&manifest.source) {
        return Err(format!("its first source, {:?}, is not embedded", manifest.source));
    }
    Ok(Bundle { version: manifest.version, source: manifest.source, is_abridged: manifest.abridged, files })
}

fn manifest(json: &[u8]) -> Result<Manifest, String> {
    #[derive(Deserialize)]
    struct Header {
        format: u64,
    }
    let damaged = |error: serde_json::Error| format!("{MANIFEST} is damaged at line {}", error.line());
    let Header { format } = serde_json::from_slice(json).map_err(damaged)?;
    if format != FORMAT {
        return Err(format!("they are in format {format}, which needs a later version of bracecalc"));
    }
    let manifest: Manifest = serde_json::from_slice(json).map_err(damaged)?;
    // It is typeset in the foot of the rebuilt sheets, so it must not be able to say anything else.
    let version = &manifest.version;
    let is_plain = version.chars().all(|next| next.is_ascii_alphanumeric() || ".+-".contains(next));
    if !is_plain || version.len() > 32 || !version.starts_with(|first: char| first.is_ascii_digit()) {
        return Err(format!("{MANIFEST} has no proper version"));
    }
    if manifest.files.len() > MOST_FILES {
        return Err(format!("{MANIFEST} lists more than {MOST_FILES} files"));
    }
    Ok(manifest)
}

/// By the file name that a viewer shows, since an editor may give the tree's keys anew.
fn attachments(pdf: &Pdf) -> Result<HashMap<String, Vec<&Dictionary>>, String> {
    let mut attachments: HashMap<_, Vec<_>> = HashMap::new();
    let names = pdf.document.catalog().ok().and_then(|catalog| pdf.dictionary(catalog, "Names"));
    let Some(tree) = names.and_then(|names| pdf.get(names, "EmbeddedFiles")) else { return Ok(attachments) };
    for leaf in pdf.leaves(tree)? {
        let files = pdf.array(leaf.node, "Names").iter().skip(1).step_by(2);
        for file in files.filter_map(|file| pdf.resolve(file)?.as_dict().ok()) {
            let name: Option<&Object> = pdf.get(file, "UF").or(pdf.get(file, "F"));
            if let Some(name) = name.and_then(|name| lopdf::decode_text_string(name).ok()) {
                attachments.entry(name).or_default().push(file);
            }
        }
    }
    Ok(attachments)
}
