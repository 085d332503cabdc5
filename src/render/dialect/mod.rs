//! How each markup language spells text, mathematics and links. The view is built once for each.

mod html;
mod latex;
mod markdown;
mod mathml;
mod note;
mod typst;
mod typst_math;

pub use html::Html;
pub use markdown::Markdown;
pub use note::{Element, note};
pub use typst::Typst;

use super::Output;
use super::math::{Equation, Math, symbol};
use super::prose::{self, Piece};
use crate::record::Status;
use crate::render::prose::printable;

/// Where a symbol was worked, in a report without sheets.
const EARLIER: &str = "earlier";

/// Each method returns markup. An argument called `markup` is markup already; any other text is escaped.
pub trait Dialect: Sync {
    /// The width of a step's mathematics, in ems.
    fn column_width(&self) -> f64;

    /// Text that prints exactly as it is.
    fn text(&self, text: &str) -> String;

    /// Text that stays on one line, where the format can say so.
    fn unbroken(&self, text: &str) -> String {
        self.text(text)
    }

    fn inline(&self, math: &Math) -> String;

    /// An equation, without the delimiters that the template gives it.
    fn display(&self, equation: &Equation) -> String;

    fn status(&self, status: Status) -> String;

    fn link(&self, anchor: &str, markup: &str) -> String;

    /// A link to another part of the report, which may be typeset in another piece.
    fn far_link(&self, anchor: &str, markup: &str) -> String {
        self.link(anchor, markup)
    }

    /// The number of the sheet on which an anchor falls, if there are sheets.
    fn sheet(&self, anchor: &str) -> Option<String>;

    /// Where to find a symbol that was worked before.
    fn whereabouts(&self, anchor: &str) -> String {
        self.sheet(anchor).map_or(EARLIER.to_owned(), |sheet| format!("sheet~{sheet}"))
    }

    /// What the template needs to show an image: its contents or its address.
    fn image(&self, file: &Output) -> String;

    fn logo(&self, file: &Output, _extension: &str) -> String {
        self.image(file)
    }

    fn element(&self, element: Element) -> String;

    /// Text in which `$A_gv$` is a symbol.
    fn prose(&self, prose: &str) -> String {
        let piece = |piece| match piece {
            Piece::Text(text) => self.text(text),
            Piece::Symbol(name) => self.inline(&symbol(name, None)),
        };
        prose::pieces(prose).into_iter().map(piece).collect()
    }
}

/// Text that is safe between tags and in a quoted attribute.
fn escaped(text: &str) -> String {
    let entities = [('&', "&amp;"), ('<', "&lt;"), ('>', "&gt;"), ('"', "&quot;"), ('\'', "&#39;")];
    entities.into_iter().fold(printable(text), |text, (character, entity)| text.replace(character, entity))
}
