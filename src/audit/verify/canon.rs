//! PDF objects and drawing operations in a form that does not depend on how a file was saved.

use std::collections::HashMap;

use lopdf::content::{Content, Operation};
use lopdf::{Dictionary, Object, ObjectId, Stream};
use sha2::{Digest, Sha256};

use crate::audit::pdf::{DEEPEST, Pdf};

/// Of the operations of one page or form.
pub const LARGEST_DRAWING: usize = 8 << 20;
/// Of a font or an image.
const LARGEST_RESOURCE: usize = 256 << 20;

/// Keys that say how a stream is stored.
const STORAGE: [&[u8]; 4] = [b"Length", b"DL", b"Filter", b"DecodeParms"];

/// Two are equal only if they mean the same.
pub type Form = Vec<u8>;

pub struct Canon<'a> {
    pdf: &'a Pdf,
    /// The digest of each object met so far, by its place in memory. It starts with the pages, which links point to.
    known: HashMap<*const Object, Form>,
}

impl<'a> Canon<'a> {
    pub fn new(pdf: &'a Pdf, pages: impl Iterator<Item = Option<ObjectId>>) -> Canon<'a> {
        let page = |(index, id): (usize, Option<ObjectId>)| {
            Some((std::ptr::from_ref(pdf.document.get_object(id?).ok()?), tagged(b'P', &index.to_le_bytes())))
        };
        Canon { pdf, known: pages.enumerate().filter_map(page).collect() }
    }

    /// Each operation, with the name of a resource replaced by what it names.
    pub fn operations(
        &mut self,
        operations: &[Operation],
        resources: Option<&Dictionary>,
        depth: usize,
    ) -> Result<Vec<Form>, String> {
        let mut forms = Vec::new();
        for Operation { operator, operands } in operations {
            let mut form = tagged(b'O', operator.as_bytes());
            for (index, operand) in operands.iter().enumerate() {
                let named = resource_kind(operator, index).and_then(|kind| {
                    self.pdf.resolve(self.pdf.dictionary(resources?, kind)?.get(operand.as_name().ok()?).ok()?)
                });
                form.extend(match named {
                    Some(resource) => self.shared(resource, depth)?,
                    None => self.direct(operand, depth)?,
                });
            }
            forms.push(form);
        }
        Ok(forms)
    }

    pub fn object(&mut self, object: &Object, depth: usize) -> Result<Form, String> {
        match object {
            Object::Reference(id) => match self.pdf.document.get_object(*id) {
                Ok(object) => self.shared(object, depth),
                Err(_) => self.object(&Object::Null, depth),
            },
            _ => self.direct(object, depth).map(|form| digest(&form)),
        }
    }

    /// An object that the document owns, and so keeps its address. It is worked once however many things use it.
    fn shared(&mut self, object: &Object, depth: usize) -> Result<Form, String> {
        if let Some(form) = self.known.get(&std::ptr::from_ref(object)) {
            return Ok(form.clone());
        }
        let form = digest(&self.direct(object, depth)?);
        self.known.insert(object, form.clone());
        Ok(form)
    }

    fn direct(&mut self, object: &Object, depth: usize) -> Result<Form, String> {
        if depth > DEEPEST {
            return Err("its parts go round in a circle, or nest too deep".to_owned());
        }
        Ok(match object {
            Object::Null => tagged(b'0', &[]),
            Object::Boolean(value) => tagged(b'B', &[u8::from(*value)]),
            // One program writes `1` where another writes `1.0`, and adding zero takes the sign off `-0`.
            Object::Integer(_) | Object::Real(_) => {
                tagged(b'N', &(object.as_float().unwrap_or(f32::NAN) + 0.0).to_le_bytes())
            }
            Object::Name(name) => tagged(b'/', name),
            Object::String(bytes, _) => tagged(b'S', bytes),
            Object::Array(items) => {
                let mut form = Vec::new();
                for item in items {
                    // Scalars are most of a page, and need no digest.
                    form.extend(match self.pdf.resolve(item) {
                        Some(Object::Array(_) | Object::Dictionary(_) | Object::Stream(_)) => {
                            self.object(item, depth + 1)?
                        }
                        scalar => self.direct(scalar.unwrap_or(&Object::Null), depth + 1)?,
                    });
                }
                tagged(b'A', &form)
            }
            Object::Dictionary(dictionary) => self.dictionary(dictionary, &[], depth)?,
            Object::Stream(stream) => self.stream(stream, depth)?,
            Object::Reference(_) => self.object(object, depth + 1)?,
        })
    }

    pub fn dictionary(&mut self, dictionary: &Dictionary, ignored: &[&[u8]], depth: usize) -> Result<Form, String> {
        let mut entries: Vec<_> = dictionary.iter().filter(|(key, _)| !ignored.contains(&key.as_slice())).collect();
        entries.retain(|(_, value)| self.pdf.resolve(value).is_some());
        entries.sort_by_key(|(key, _)| *key);
        let mut form = Vec::new();
        for (key, value) in entries {
            form.extend(tagged(b'/', key));
            form.extend(self.object(value, depth + 1)?);
        }
        Ok(tagged(b'D', &form))
    }

    fn stream(&mut self, stream: &Stream, depth: usize) -> Result<Form, String> {
        // A JPEG is copied from file to file as it is.
        let is_jpeg = stream.filters().is_ok_and(|filters| filters == [b"DCTDecode"]);
        let (ignored, data) = if is_jpeg {
            (&STORAGE[..2], stream.content.clone())
        } else {
            (&STORAGE[..], self.pdf.inflate(stream, LARGEST_RESOURCE)?)
        };
        let is_form = stream.dict.get(b"Subtype").and_then(Object::as_name).is_ok_and(|kind| kind == b"Form");
        if !is_form {
            return Ok([self.dictionary(&stream.dict, ignored, depth)?, digest(&data)].concat());
        }
        let resources = self.pdf.dictionary(&stream.dict, "Resources");
        let about = self.dictionary(&stream.dict, &[ignored, &[b"Resources"]].concat(), depth)?;
        let drawing = self.operations(&parse(&data)?, resources, depth + 1)?.concat();
        Ok([about, self.default_colors(resources, depth)?, digest(&drawing)].concat())
    }

    /// The color spaces that change plain colors though no operation names them.
    pub fn default_colors(&mut self, resources: Option<&Dictionary>, depth: usize) -> Result<Form, String> {
        let spaces = resources.and_then(|resources| self.pdf.dictionary(resources, "ColorSpace"));
        let forms = ["DefaultGray", "DefaultRGB", "DefaultCMYK"].map(|name| {
            self.object(spaces.and_then(|spaces| spaces.get(name.as_bytes()).ok()).unwrap_or(&Object::Null), depth + 1)
        });
        Ok(forms.into_iter().collect::<Result<Vec<_>, _>>()?.concat())
    }
}

/// All of a drawing's operations. What cannot be parsed is an error, since a viewer might still draw it.
pub fn parse(data: &[u8]) -> Result<Vec<Operation>, String> {
    let content = (data.len() <= LARGEST_DRAWING).then(|| Content::decode_strict(data).ok()).flatten();
    content.map(|content| content.operations).ok_or_else(|| "its drawing is damaged or too large".to_owned())
}

/// Where an operand, if it is a name, is looked up.
fn resource_kind(operator: &str, operand: usize) -> Option<&'static str> {
    match (operator, operand) {
        ("Tf", 0) => Some("Font"),
        ("Do", 0) => Some("XObject"),
        ("gs", 0) => Some("ExtGState"),
        ("cs" | "CS", 0) => Some("ColorSpace"),
        ("sh", 0) => Some("Shading"),
        ("scn" | "SCN", _) => Some("Pattern"),
        ("BDC" | "DP", 1) => Some("Properties"),
        _ => None,
    }
}

/// With its length, so that forms set end to end cannot be mistaken for others.
pub fn tagged(tag: u8, bytes: &[u8]) -> Form {
    [&[tag], &(bytes.len() as u32).to_le_bytes()[..], bytes].concat()
}

fn digest(bytes: &[u8]) -> Form {
    tagged(b'#', &Sha256::digest(bytes))
}
