//! HTML that is also well-formed XML. The classes that it names are in `templates/style.css`.

use super::{Dialect, Element, escaped, mathml};
use crate::record::Status;
use crate::render::Output;
use crate::render::math::{Equation, Math, Sign};
use crate::render::results::status_word;
use base64::prelude::{BASE64_STANDARD, Engine};
use pulldown_cmark::Alignment;

pub struct Html;

impl Html {
    /// An address that holds a whole file.
    pub fn data_uri(media_type: &str, bytes: &[u8]) -> String {
        format!("data:{media_type};base64,{}", BASE64_STANDARD.encode(bytes))
    }
}

impl Dialect for Html {
    /// The width of `.equation` in the style.
    fn column_width(&self) -> f64 {
        33.5
    }

    fn text(&self, text: &str) -> String {
        escaped(text).replace("  ", "\u{a0} ")
    }

    fn inline(&self, math: &Math) -> String {
        mathml::formula(&[math])
    }

    /// A browser breaks no line inside `math`, so each stage has its own and a narrow screen can wrap between them.
    fn display(&self, equation: &Equation) -> String {
        let is_relation = |item: &Math| {
            matches!(item, Math::Sign(Sign::Equals | Sign::AtMost | Sign::AtLeast | Sign::Less | Sign::Greater))
        };
        let line = |line: &Math| {
            let items = line.children();
            tagged("span", &items.chunk_by(|_, next| !is_relation(next)).map(mathml::formula).collect::<String>())
        };
        tagged("span", &self.inline(&equation.lead)) + &equation.lines.iter().map(line).collect::<String>()
    }

    fn status(&self, status: Status) -> String {
        format!("<span class=\"status {}\">{}</span>", status.id(), status_word(status))
    }

    fn link(&self, anchor: &str, markup: &str) -> String {
        format!("<a href=\"#{anchor}\">{markup}</a>")
    }

    fn sheet(&self, _anchor: &str) -> Option<String> {
        None
    }

    fn whereabouts(&self, anchor: &str) -> String {
        self.link(anchor, super::EARLIER)
    }

    /// The program's own drawings have no ids, so any number of them can share a page.
    fn image(&self, file: &Output) -> String {
        String::from_utf8_lossy(&file.bytes).into_owned()
    }

    /// An SVG logo stays out of the page's own markup: as an image, it can run and load nothing.
    fn logo(&self, file: &Output, extension: &str) -> String {
        let media_type = match extension {
            "svg" => "image/svg+xml",
            "jpg" => "image/jpeg",
            _ => "image/png",
        };
        Html::data_uri(media_type, &file.bytes)
    }

    fn element(&self, element: Element) -> String {
        match element {
            Element::Emphasis(markup) => tagged("em", markup),
            Element::Strong(markup) => tagged("strong", markup),
            Element::Struck(markup) => tagged("s", markup),
            Element::Code(code) => tagged("code", &self.text(code)),
            Element::LineBreak => "<br/>".to_owned(),
            Element::Paragraph(markup) => tagged("p", markup),
            Element::Quote(markup) => tagged("blockquote", markup),
            Element::CodeBlock(code) => {
                let lines: Vec<String> = code.lines().map(|line| escaped(&line.replace('\t', "    "))).collect();
                tagged("pre", &lines.join("\n"))
            }
            Element::Rule => "<hr/>".to_owned(),
            Element::List { first_number, items } => {
                let items: String = items.iter().map(|item| tagged("li", item)).collect();
                first_number.map_or_else(|| tagged("ul", &items), |first| format!("<ol start=\"{first}\">{items}</ol>"))
            }
            Element::Table { alignments, cells } => table(alignments, cells),
        }
    }
}

fn tagged(name: &str, markup: &str) -> String {
    format!("<{name}>{markup}</{name}>")
}

fn table(alignments: &[Alignment], cells: &[String]) -> String {
    let row = |name: &str, cells: &[String]| {
        let cells = cells.iter().zip(alignments).map(|(cell, alignment)| {
            let side = match alignment {
                Alignment::Right => "right",
                Alignment::Center => "center",
                Alignment::Left | Alignment::None => "left",
            };
            format!("<{name} class=\"{side}\">{cell}</{name}>")
        });
        tagged("tr", &cells.collect::<String>())
    };
    let mut rows = cells.chunks(alignments.len().max(1));
    let head = row("th", rows.next().unwrap_or_default());
    let body: String = rows.map(|cells| row("td", cells)).collect();
    format!("<div class=\"table\"><table><thead>{head}</thead><tbody>{body}</tbody></table></div>")
}
