//! Makes one PDF of the pieces: their sheets in order, one tree of bookmarks, and links from one piece to another.

use std::collections::HashMap;

use lopdf::content::Content;
use lopdf::{Dictionary, Document, Object, ObjectId, Stream, dictionary};

use super::blanks::{Spot, missing};
use super::file::{File, Import};

pub type Fault = Box<dyn std::error::Error>;

/// Starts the address that `templates/piece.typ` gives a link to another piece. An anchor follows.
const FAR: &[u8] = b"anchor:";

/// Keeps the names of the sheet numbers' resources apart from the sheet's own.
const PREFIX: &[u8] = b"Number";

/// Holds back only what depends on later pieces.
pub struct Joiner {
    file: File,
    page_tree: ObjectId,
    outline: ObjectId,
    pages: Vec<(ObjectId, Dictionary)>,
    /// The top level only.
    bookmarks: Vec<(ObjectId, Dictionary)>,
    links: Vec<(ObjectId, Dictionary, String)>,
    /// The first piece, whose catalogue and metadata serve for the whole.
    front: Option<Import>,
}

impl Joiner {
    pub fn new() -> Joiner {
        let mut file = File::new();
        let (page_tree, outline) = (file.reserve(), file.reserve());
        Joiner { file, page_tree, outline, pages: Vec::new(), bookmarks: Vec::new(), links: Vec::new(), front: None }
    }

    pub fn add(&mut self, piece: Document) -> Result<(), Fault> {
        let (file, mut piece) = (&mut self.file, Import::new(piece));
        let catalogue = piece.document.catalog()?.clone();
        piece.redirect(catalogue.get(b"Pages")?.as_reference()?, self.page_tree);
        let (first_page, first_bookmark) = (self.pages.len(), self.bookmarks.len());
        for old in piece.document.get_pages().into_values() {
            let (id, mut page) = piece.hold(file, old)?;
            page.set("Resources", resources(&piece.document, &page)?);
            let annotations = page.get_deref(b"Annots", &piece.document).and_then(Object::as_array).cloned();
            for old in annotations.iter().flatten().flat_map(Object::as_reference) {
                if let Some(anchor) = far_anchor(&piece.document, old) {
                    let (id, mut link) = piece.hold(file, old)?;
                    link.remove(b"A");
                    self.links.push((id, link, anchor));
                }
            }
            self.pages.push((id, page));
        }
        if let Ok(outline) = catalogue.get(b"Outlines").and_then(Object::as_reference) {
            piece.redirect(outline, self.outline);
            let mut next = piece.document.get_dictionary(outline)?.get(b"First").ok().cloned();
            while let Some(old) = next {
                let (id, mut bookmark) = piece.hold(file, old.as_reference()?)?;
                next = bookmark.remove(b"Next");
                self.bookmarks.push((id, bookmark));
            }
        }
        for (_, held) in self.pages[first_page..].iter_mut().chain(&mut self.bookmarks[first_bookmark..]) {
            piece.adopt(file, held)?;
        }
        self.front.get_or_insert(piece);
        Ok(())
    }

    /// `numbers` has a sheet to lay over each of the package's.
    pub fn finish(mut self, numbers: Document, anchors: &HashMap<String, Spot>) -> Result<Vec<u8>, Fault> {
        let sheets: Vec<ObjectId> = self.pages.iter().map(|(id, _)| *id).collect();
        self.write_pages(numbers)?;
        self.write_bookmarks()?;
        for (id, mut link, anchor) in self.links {
            let spot = anchors.get(&anchor).ok_or_else(|| missing(&anchor))?;
            link.set("Dest", vec![sheets[spot.sheet].into(), "XYZ".into(), spot.x.into(), spot.y.into(), 0.into()]);
            self.file.write(id, link)?;
        }
        let kids: Vec<Object> = sheets.iter().map(|id| (*id).into()).collect();
        self.file
            .write(self.page_tree, dictionary! { "Type" => "Pages", "Count" => kids.len() as i64, "Kids" => kids })?;
        let mut front = self.front.ok_or("there are none")?;
        count_sheets(&mut front.document, sheets.len())?;
        front.document.catalog_mut()?.remove(b"PageLabels");
        let mut trailer = front.document.trailer.clone();
        front.adopt(&mut self.file, &mut trailer)?;
        Ok(self.file.finish(trailer)?)
    }

    fn write_pages(&mut self, numbers: Document) -> Result<(), Fault> {
        let (overlays, mut numbers) = (numbers.get_pages(), Import::new(numbers));
        if overlays.len() != self.pages.len() {
            return Err("their sheets were miscounted".into());
        }
        let save_state = self.file.add(Stream::new(Dictionary::new(), b"q\n".to_vec()))?;
        for ((id, mut page), overlay) in self.pages.drain(..).zip(overlays.into_values()) {
            let mut added = resources(&numbers.document, numbers.document.get_dictionary(overlay)?)?;
            numbers.adopt(&mut self.file, &mut added)?;
            let own = page.get_mut(b"Resources")?.as_dict_mut()?;
            for (kind, named) in added.iter().filter_map(|(kind, named)| Some((kind, named.as_dict().ok()?))) {
                let mut all = own.get(kind).and_then(Object::as_dict).cloned().unwrap_or_default();
                named.iter().for_each(|(name, resource)| all.set([PREFIX, name].concat(), resource.clone()));
                own.set(kind.clone(), all);
            }
            let drawing = [b"\nQ\n", &*renamed(&numbers.document.get_page_content(overlay))?].concat();
            let drawing = self.file.add(Stream::new(Dictionary::new(), drawing))?;
            page.set("Contents", vec![save_state.into(), page.get(b"Contents")?.clone(), drawing.into()]);
            self.file.write(id, page)?;
        }
        Ok(())
    }

    fn write_bookmarks(&mut self) -> lopdf::Result<()> {
        let ids: Vec<ObjectId> = self.bookmarks.iter().map(|(id, _)| *id).collect();
        let mut shown = 0;
        for (index, (id, mut bookmark)) in self.bookmarks.drain(..).enumerate() {
            ids[..index].last().inspect(|previous| bookmark.set("Prev", **previous));
            ids.get(index + 1).inspect(|next| bookmark.set("Next", **next));
            // A closed bookmark has a negative count.
            shown += 1 + bookmark.get(b"Count").and_then(Object::as_i64).unwrap_or(0).max(0);
            self.file.write(id, bookmark)?;
        }
        let mut outline = dictionary! { "Type" => "Outlines" };
        if let (Some(first), Some(last)) = (ids.first(), ids.last()) {
            outline.extend(&dictionary! { "First" => *first, "Last" => *last, "Count" => shown });
        }
        self.file.write(self.outline, outline)
    }
}

/// A copy of a page's resources that can be added to.
fn resources(document: &Document, page: &Dictionary) -> lopdf::Result<Dictionary> {
    let mut resources = page.get_deref(b"Resources", document)?.as_dict()?.clone();
    for (_, named) in resources.iter_mut() {
        *named = document.dereference(named)?.1.clone();
    }
    Ok(resources)
}

fn far_anchor(document: &Document, annotation: ObjectId) -> Option<String> {
    let action = document.get_dictionary(annotation).ok()?.get_deref(b"A", document).ok()?.as_dict().ok()?;
    let anchor = action.get(b"URI").ok()?.as_str().ok()?.strip_prefix(FAR)?;
    Some(String::from_utf8_lossy(anchor).into_owned())
}

fn renamed(drawing: &[u8]) -> lopdf::Result<Vec<u8>> {
    let mut content = Content::decode(drawing)?;
    let names_a_resource = |operator: &str| matches!(operator, "Tf" | "cs" | "CS" | "scn" | "SCN" | "gs" | "Do");
    for operation in content.operations.iter_mut().filter(|operation| names_a_resource(&operation.operator)) {
        for operand in &mut operation.operands {
            if let Object::Name(name) = operand {
                *name = [PREFIX, name].concat();
            }
        }
    }
    content.encode()
}

/// The metadata has counted only the first piece's sheets.
fn count_sheets(front: &mut Document, sheets: usize) -> lopdf::Result<()> {
    let element = |count: usize| format!("<xmpTPg:NPages>{count}<");
    let (old, id) = (element(front.get_pages().len()), front.catalog()?.get(b"Metadata")?.as_reference()?);
    let metadata = front.get_object_mut(id)?.as_stream_mut()?;
    let text = String::from_utf8_lossy(&metadata.get_plain_content()?).replace(&old, &element(sheets));
    metadata.set_plain_content(text.into_bytes());
    Ok(())
}
