//! What each page of a PDF shows.

use std::collections::HashMap;

use lopdf::content::Operation;
use lopdf::{Dictionary, Document, Object};

use super::canon::{self, Canon, Form, LARGEST_DRAWING};
use crate::audit::pdf::{Leaf, Pdf};

const LARGEST_CHARACTER_MAP: usize = 1 << 20;

pub struct Sheets<'a> {
    pdf: &'a Pdf,
    pages: Vec<Leaf<'a>>,
    canon: Canon<'a>,
}

pub struct Sheet {
    /// Its boxes, rotation and all else that applies to the whole page.
    pub frame: Form,
    pub operations: Vec<Operation>,
    /// One for each operation.
    pub drawing: Vec<Form>,
}

impl<'a> Sheets<'a> {
    pub fn of(pdf: &'a Pdf) -> Result<Sheets<'a>, String> {
        let root = pdf.document.catalog().and_then(|catalog| catalog.get(b"Pages")).map_err(|_| "it has no pages")?;
        let pages = pdf.leaves(root)?;
        // A viewer believes the count, and would leave out the pages beyond it.
        let count = pdf.resolve(root).and_then(|root| pdf.get(root.as_dict().ok()?, "Count")?.as_i64().ok());
        if count != Some(pages.len() as i64) {
            return Err("it miscounts its pages".to_owned());
        }
        Ok(Sheets { pdf, canon: Canon::new(pdf, pages.iter().map(|page| page.id)), pages })
    }

    pub fn count(&self) -> usize {
        self.pages.len()
    }

    pub fn sheet(&mut self, index: usize) -> Result<Sheet, String> {
        let (pdf, mut data) = (self.pdf, Vec::new());
        let streams = match pdf.get(self.pages[index].node, "Contents") {
            Some(Object::Array(streams)) => streams.as_slice(),
            only => only.map_or(&[][..], std::slice::from_ref),
        };
        for stream in streams {
            let stream = pdf.resolve(stream).and_then(|stream| stream.as_stream().ok());
            let stream = stream.filter(|stream| !stream.dict.has(b"F")).ok_or("its drawing is not in the file")?;
            data.extend(pdf.inflate(stream, LARGEST_DRAWING.saturating_sub(data.len()))?);
            data.push(b'\n');
        }
        let operations = canon::parse(&data)?;
        let drawing = self.canon.operations(&operations, self.resources(index), 0)?;
        Ok(Sheet { frame: self.frame(index)?, operations, drawing })
    }

    fn resources(&self, index: usize) -> Option<&'a Dictionary> {
        self.pages[index].inherited(self.pdf, "Resources")?.as_dict().ok()
    }

    fn frame(&mut self, index: usize) -> Result<Form, String> {
        let (pdf, page) = (self.pdf, &self.pages[index]);
        let number = |object: &Object| pdf.resolve(object)?.as_float().ok();
        // To a hundredth of a point, since editors round them.
        let corners = |key: &str| {
            let corners = page.inherited(pdf, key)?.as_array().ok()?.iter();
            Some(corners.map(|corner| number(corner).map(|at| (at * 100.0).round() as i64)).collect::<Vec<_>>())
        };
        let media = corners("MediaBox");
        let crop = corners("CropBox").or(media.clone());
        let others = ["BleedBox", "TrimBox", "ArtBox"].map(|key| corners(key).or(crop.clone()));
        let turn = page.inherited(pdf, "Rotate").and_then(number).unwrap_or(0.0).rem_euclid(360.0);
        let unit = pdf.get(page.node, "UserUnit").and_then(number).unwrap_or(1.0);
        let size = format!("{media:?} {crop:?} {others:?} {turn} {unit}").into_bytes();
        let group = self.canon.object(page.node.get(b"Group").unwrap_or(&Object::Null), 0)?;
        Ok([size, group, self.canon.default_colors(self.resources(index), 0)?].concat())
    }

    /// A form for each link, and `None` for any other annotation.
    pub fn annotations(&mut self, index: usize) -> Vec<Option<Form>> {
        let pdf = self.pdf;
        let link = |annotation: &Object| {
            let annotation = annotation.as_dict().ok()?;
            pdf.get(annotation, "Subtype")?.as_name().ok().filter(|kind| *kind == b"Link")?;
            self.canon.dictionary(annotation, &[b"P", b"StructParent", b"NM", b"M"], 0).ok()
        };
        pdf.array(self.pages[index].node, "Annots").iter().filter_map(|item| pdf.resolve(item)).map(link).collect()
    }

    /// The runs of text that a sheet draws, as its fonts spell them. It only explains a difference, and proves nothing.
    pub fn text(&self, index: usize, sheet: &Sheet) -> Vec<String> {
        let pdf = self.pdf;
        let fonts = self.resources(index).and_then(|resources| pdf.dictionary(resources, "Font"));
        let encoding_of = |name: &[u8]| {
            let font = pdf.resolve(fonts?.get(name).ok()?)?.as_dict().ok()?;
            font.get_font_encoding_with_limit(&pdf.document, LARGEST_CHARACTER_MAP).ok()
        };
        let (mut encodings, mut font, mut runs) = (HashMap::new(), &[][..], Vec::new());
        for Operation { operator, operands } in &sheet.operations {
            let pieces = match (operator.as_str(), operands.first()) {
                ("Tf", Some(Object::Name(name))) => {
                    font = name;
                    continue;
                }
                ("TJ", Some(Object::Array(pieces))) => pieces,
                ("Tj", _) => operands,
                _ => continue,
            };
            if let Some(encoding) = encodings.entry(font).or_insert_with(|| encoding_of(font)) {
                let spelt = |piece: &Object| Document::decode_text(encoding, piece.as_str().ok()?).ok();
                runs.push(pieces.iter().filter_map(spelt).collect());
            }
        }
        runs
    }
}
