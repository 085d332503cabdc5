//! Embeds a job's inputs in its PDF, as PDF/A-3 associated files.

use lopdf::{Dictionary, Document, IncrementalDocument, LoadOptions, Object, ObjectId, Stream, dictionary};
use serde::{Deserialize, Serialize};

use super::Output;
use crate::record::{Date, Project, Report};
use crate::source::{Diagnostic, InputFile, store};

pub const FORMAT: u64 = 1;
pub const MANIFEST: &str = "bracecalc.json";

/// The list of inputs, which `docs/audit.md` defines.
#[derive(Serialize, Deserialize)]
pub struct Manifest {
    pub format: u64,
    pub version: String,
    pub source: String,
    pub abridged: bool,
    pub files: Vec<Entry>,
}

#[derive(Serialize, Deserialize)]
pub struct Entry {
    pub name: String,
    pub attachment: String,
}

/// The files of a report, with its inputs embedded in any that is a PDF.
pub fn to_each_pdf(mut outputs: Vec<Output>, report: &Report) -> Result<Vec<Output>, Diagnostic> {
    for pdf in outputs.iter_mut().filter(|output| output.name.ends_with(".pdf")) {
        pdf.bytes = attach(std::mem::take(&mut pdf.bytes), report.inputs, report.project, report.version)?;
    }
    Ok(outputs)
}

/// `inputs` has the first source first. The same arguments give the same bytes.
pub fn attach(pdf: Vec<u8>, inputs: &[InputFile], project: &Project, version: &str) -> Result<Vec<u8>, Diagnostic> {
    let entry = |(index, input): (usize, &InputFile)| Entry {
        name: input.name.clone(),
        attachment: attachment_name(index, &input.name),
    };
    let manifest = Manifest {
        format: FORMAT,
        version: version.to_owned(),
        source: inputs.first().map_or(String::new(), |first| first.name.clone()),
        abridged: project.is_abridged,
        files: inputs.iter().enumerate().map(entry).collect(),
    };
    write(pdf, inputs, &manifest, project.date)
        .map_err(|cause| Diagnostic::general(format!("the inputs could not be embedded in the PDF: {cause}")))
}

fn write(
    pdf: Vec<u8>,
    inputs: &[InputFile],
    manifest: &Manifest,
    date: Option<Date>,
) -> Result<Vec<u8>, Box<dyn std::error::Error>> {
    let earlier = Document::load_mem_with_options(&pdf, LoadOptions::with_filter(unless_bulky))?;
    let (root, mut catalog) = (earlier.trailer.get(b"Root")?.as_reference()?, earlier.catalog()?.clone());
    let mut trees: Dictionary =
        catalog.get_deref(b"Names", &earlier).and_then(Object::as_dict).cloned().unwrap_or_default();
    let mut update = IncrementalDocument::create_from(pdf, earlier);
    let document = &mut update.new_document;
    // PDF/A needs a date, and a file's own would make two builds differ.
    let Date { year, month, day } = date.unwrap_or(Date { year: 2000, month: 1, day: 1 });
    let date = format!("D:{year:04}{month:02}{day:02}120000Z");
    let json = serde_json::to_vec_pretty(manifest)?;
    let files = manifest
        .files
        .iter()
        .zip(inputs)
        .map(|(entry, input)| (&*entry.attachment, &input.bytes, "Source", &*input.name));
    let (mut names, mut associated) = (Vec::new(), Vec::new());
    // A name tree must be sorted: the inputs' numbers are, and digits come before the manifest's first letter.
    for (name, bytes, relationship, description) in files.chain([(MANIFEST, &json, "Data", "The list of inputs")]) {
        let parameters = dictionary! { "Size" => bytes.len() as i64, "ModDate" => Object::string_literal(&*date) };
        let about = dictionary! { "Type" => "EmbeddedFile", "Subtype" => media_type(name), "Params" => parameters };
        let mut stream = Stream::new(about, bytes.clone());
        stream.compress()?;
        let stream = document.add_object(stream);
        let file = document.add_object(dictionary! {
            "Type" => "Filespec",
            "F" => Object::string_literal(name),
            "UF" => Object::string_literal(name),
            "Desc" => lopdf::text_string(description),
            "AFRelationship" => relationship,
            "EF" => dictionary! { "F" => stream, "UF" => stream },
        });
        names.extend([Object::string_literal(name), file.into()]);
        associated.push(Object::from(file));
    }
    trees.set("EmbeddedFiles", dictionary! { "Names" => names });

    catalog.set("Names", trees);
    catalog.set("AF", associated);
    document.set_object(root, catalog);
    let mut bytes = Vec::new();
    update.save_to(&mut bytes)?;
    Ok(bytes)
}

/// The attachments are appended, so the pages and their links need not be held: a package's would take gigabytes.
fn unless_bulky(id: ObjectId, object: &mut Object) -> Option<(ObjectId, Object)> {
    let is_small = |dictionary: &Dictionary| !dictionary.has(b"Rect") && !dictionary.has(b"Contents");
    object.as_dict().is_ok_and(is_small).then(|| (id, object.clone()))
}

/// Unique, and safe for any viewer to save.
fn attachment_name(index: usize, name: &str) -> String {
    let plain =
        |character: char| if character.is_ascii_alphanumeric() || ".-".contains(character) { character } else { '_' };
    format!("{:04}-{}", index + 1, store::split(name).1.chars().map(plain).collect::<String>())
}

fn media_type(name: &str) -> &'static str {
    match name.to_lowercase().rsplit('.').next().unwrap_or_default() {
        "brace" | "txt" | "typ" | "tera" => "text/plain",
        "csv" => "text/csv",
        "tsv" => "text/tab-separated-values",
        "json" => "application/json",
        "png" => "image/png",
        "jpg" | "jpeg" => "image/jpeg",
        "svg" => "image/svg+xml",
        "xls" => "application/vnd.ms-excel",
        "xlsx" => "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
        _ => "application/octet-stream",
    }
}
