//! Sheet numbers that a piece cannot know. `templates/piece.typ` sets a sample of each in a labeled box; the sample is
//! taken out, and the number is later set in its font and place.

use std::collections::HashMap;

use typst::foundations::{Content, Smart};
use typst::introspection::Tag;
use typst::layout::{Abs, Em, Frame, FrameItem, GroupItem, Point, Sides, Size, Transform};
use typst::model::DocumentInfo;
use typst::text::{Glyph, TextItem};
use typst_layout::{Page, PagedDocument};

use crate::render::pdf;
use crate::source::Diagnostic;

/// Starts a blank's label. An anchor follows, or nothing for the sheet's own number.
const BLANK: &str = "blank:";

/// A link lands this far above its anchor, in points, as Typst's own do.
const HEADROOM: f64 = 10.0;

/// Where an anchor is, in points from the bottom left of its sheet.
#[derive(Clone, Copy)]
pub struct Spot {
    /// From 0.
    pub sheet: usize,
    pub x: f32,
    pub y: f32,
}

#[derive(Default)]
pub struct Blanks {
    sheets: Vec<(Size, Vec<NumberBox>)>,
    pub anchors: HashMap<String, Spot>,
}

struct NumberBox {
    anchor: String,
    sample: TextItem,
    /// To the right end of the box, on the sample's baseline.
    transform: Transform,
}

impl Blanks {
    /// A piece without its samples, and where they were.
    pub fn take(mut document: PagedDocument) -> (PagedDocument, Blanks) {
        let (mut blanks, mut pages) = (Blanks::default(), document.pages().to_vec());
        for page in &mut pages {
            let mut found = Vec::new();
            blanks.find(&page.frame, Transform::identity(), page.frame.height(), &mut found);
            blanks.sheets.push((page.frame.size(), found));
            erase(&mut page.frame);
        }
        (PagedDocument::new(pages.into(), document.info_mut().clone()), blanks)
    }

    fn find(&mut self, frame: &Frame, outer: Transform, height: Abs, found: &mut Vec<NumberBox>) {
        for (at, item) in frame.items() {
            let here = outer.pre_concat(Transform::translate(at.x, at.y));
            match item {
                FrameItem::Group(group) => match (anchor_of(group), first_text(&group.frame)) {
                    (Some(anchor), Some((baseline, sample))) => {
                        let end = Transform::translate(group.frame.width(), baseline);
                        let transform = here.pre_concat(group.transform).pre_concat(end);
                        found.push(NumberBox { anchor, sample: sample.clone(), transform });
                    }
                    _ => self.find(&group.frame, here.pre_concat(group.transform), height, found),
                },
                FrameItem::Tag(Tag::Start(element, ..)) => {
                    let Some(label) = element.label() else { continue };
                    let (x, y) = (here.tx.to_pt() as f32, ((height - here.ty).to_pt() + HEADROOM) as f32);
                    let spot = Spot { sheet: self.sheets.len(), x, y };
                    self.anchors.entry(label.resolve().as_str().to_owned()).or_insert(spot);
                }
                _ => {}
            }
        }
    }

    /// Adds the piece that comes next.
    pub fn append(&mut self, next: Blanks) {
        let before = self.sheets.len();
        let moved = |(anchor, spot): (String, Spot)| (anchor, Spot { sheet: before + spot.sheet, ..spot });
        self.anchors.extend(next.anchors.into_iter().map(moved));
        self.sheets.extend(next.sheets);
    }

    /// A sheet for each of the package's, with nothing on it but its numbers.
    pub fn filled(&self) -> Result<PagedDocument, Diagnostic> {
        let mut pages = Vec::new();
        for ((size, blanks), number) in self.sheets.iter().zip(1..) {
            let mut frame = Frame::hard(*size);
            for blank in blanks {
                let text = match self.anchors.get(&blank.anchor) {
                    _ if blank.anchor.is_empty() => format!("Sheet {number} of {}", self.sheets.len()),
                    Some(spot) => (spot.sheet + 1).to_string(),
                    None => return Err(pdf::failure(&missing(&blank.anchor))),
                };
                let item = blank.set(&text).ok_or_else(|| pdf::failure(&format!("its font cannot set `{text}`")))?;
                frame.push(Point::zero(), item);
            }
            let (bleed, supplement) = (Sides::splat(Abs::zero()), Content::empty());
            pages.push(Page { frame, bleed, fill: Smart::Auto, numbering: None, supplement, number });
        }
        Ok(PagedDocument::new(pages.into(), DocumentInfo::default()))
    }
}

impl NumberBox {
    /// `text` is ASCII, so each byte is a glyph.
    fn set(&self, text: &str) -> Option<FrameItem> {
        let (font, model) = (&self.sample.font, self.sample.glyphs.first()?);
        let glyph = |(character, at): (char, u16)| {
            let id = font.ttf().glyph_index(character)?.0;
            Some(Glyph { id, x_advance: font.x_advance(id)?, x_offset: Em::zero(), range: at..at + 1, ..model.clone() })
        };
        let glyphs = text.chars().zip(0..).map(glyph).collect::<Option<_>>()?;
        let item = TextItem { text: text.into(), glyphs, ..self.sample.clone() };
        let mut frame = Frame::soft(Size::zero());
        frame.push(Point::with_x(-item.width()), FrameItem::Text(item));
        Some(FrameItem::Group(GroupItem { transform: self.transform, ..GroupItem::new(frame) }))
    }
}

fn anchor_of(group: &GroupItem) -> Option<String> {
    group.label?.resolve().as_str().strip_prefix(BLANK).map(str::to_owned)
}

/// With the height of its baseline from the frame's top.
fn first_text(frame: &Frame) -> Option<(Abs, &TextItem)> {
    frame.items().find_map(|(at, item)| match item {
        FrameItem::Text(text) => Some((at.y, text)),
        FrameItem::Group(group) => first_text(&group.frame).map(|(baseline, text)| (at.y + baseline, text)),
        _ => None,
    })
}

fn erase(frame: &mut Frame) {
    frame.retain(|item| {
        match item {
            FrameItem::Group(group) if anchor_of(group).is_some() => erase_text(&mut group.frame),
            FrameItem::Group(group) => erase(&mut group.frame),
            _ => {}
        }
        true
    });
}

/// Links and tags stay.
fn erase_text(frame: &mut Frame) {
    frame.retain(|item| {
        if let FrameItem::Group(group) = item {
            erase_text(&mut group.frame);
        }
        !matches!(item, FrameItem::Text(_))
    });
}

pub fn missing(anchor: &str) -> String {
    format!("a sheet refers to `{anchor}`, which no sheet has")
}
