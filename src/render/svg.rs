//! A drawing as SVG, measured in points.

use super::math::{Math, Sign, symbol};
use super::prose::{self, Piece};
use crate::drawing::{Align, Drawing, Fill, Mark, Pen, TEXT_SIZE};
use crate::geometry::Point;

/// Room around the marks for the width of their lines.
const BORDER: f64 = 3.0;

const FONTS: &str = "'Libertinus Serif', 'Times New Roman', Times, serif";
const SUBSCRIPT_SIZE: f64 = 0.76 * TEXT_SIZE;
const SUBSCRIPT_DROP: f64 = 0.2 * TEXT_SIZE;

/// A drawing's width on paper, in points.
pub fn width(drawing: &Drawing) -> f64 {
    let (low, high) = drawing.extent();
    high.x - low.x + 2.0 * BORDER
}

pub fn svg(drawing: &Drawing) -> String {
    let (low, high) = drawing.extent();
    let place = |at: &Point| (number(at.x - low.x + BORDER), number(high.y - at.y + BORDER));
    let (width, height) = (number(width(drawing)), number(high.y - low.y + 2.0 * BORDER));
    let mut svg = format!(
        "<svg xmlns='http://www.w3.org/2000/svg' width='{width}pt' height='{height}pt' viewBox='0 0 {width} {height}' \
         font-family=\"{FONTS}\" font-size='{TEXT_SIZE}' stroke-linejoin='round' xml:space='preserve'>\n\
         <rect width='{width}' height='{height}' fill='#fff'/>\n"
    );
    for mark in &drawing.marks {
        svg += &match mark {
            Mark::Path { points, closed, pen, fill } => {
                let points: Vec<String> = points.iter().map(place).map(|(x, y)| format!("{x},{y}")).collect();
                let shape = if *closed { "polygon" } else { "polyline" };
                format!("<{shape} points='{}' {}/>\n", points.join(" "), paint(*pen, *fill))
            }
            Mark::Circle { center, radius, pen, fill } => {
                let (x, y) = place(center);
                format!("<circle cx='{x}' cy='{y}' r='{}' {}/>\n", number(*radius), paint(*pen, *fill))
            }
            Mark::Text { at, text, align, degrees } => {
                let (x, y) = place(at);
                lettering(&x, &y, text, *align, *degrees)
            }
        };
    }
    svg + "</svg>\n"
}

fn number(value: f64) -> String {
    ((value * 100.0).round() / 100.0 + 0.0).to_string()
}

fn paint(pen: Pen, fill: Fill) -> String {
    let fill = match fill {
        Fill::None => "none",
        Fill::White => "#fff",
        Fill::Light => "#eee",
        Fill::Mid => "#c8c8c8",
        Fill::Black => "#000",
        Fill::Gray(level) => &format!("#{level:02x}{level:02x}{level:02x}"),
    };
    let (weight, dashes) = match pen {
        Pen::None => return format!("fill='{fill}'"),
        Pen::Object => (0.7, ""),
        Pen::Thin => (0.35, ""),
        Pen::Hair => (0.15, ""),
        Pen::Hidden => (0.45, " stroke-dasharray='3 1.8'"),
        Pen::Center => (0.35, " stroke-dasharray='9 2 1.5 2'"),
        Pen::Heavy => (1.5, ""),
        Pen::HeavyDashed => (1.2, " stroke-dasharray='4 2'"),
    };
    format!("fill='{fill}' stroke='#000' stroke-width='{weight}'{dashes}")
}

fn lettering(x: &str, y: &str, text: &str, align: Align, degrees: f64) -> String {
    let anchor = match align {
        Align::Start => "start",
        Align::Middle => "middle",
        Align::End => "end",
    };
    let mut spans = Spans::default();
    for piece in prose::pieces(text) {
        match piece {
            Piece::Text(text) => spans.push(text, false, false),
            Piece::Symbol(name) => spans.symbol(&symbol(name, None), false),
        }
    }
    let turn = if degrees == 0.0 { String::new() } else { format!(" rotate({})", number(-degrees)) };
    let baseline = number(0.32 * TEXT_SIZE);
    format!("<text transform='translate({x} {y}){turn}' y='{baseline}' text-anchor='{anchor}'>{}</text>\n", spans.svg)
}

/// Runs of text. Subscripts move by `dy`, since not every browser knows `baseline-shift`.
#[derive(Default)]
struct Spans {
    svg: String,
    is_low: bool,
}

impl Spans {
    fn symbol(&mut self, math: &Math, low: bool) {
        match math {
            Math::Letter(letter) => self.push(&letter.to_string(), !('Α'..='Ω').contains(letter), low),
            Math::Number(text) | Math::Word(text) => self.push(text, false, low),
            Math::Sign(Sign::Prime) => self.push("′", false, low),
            Math::Sign(Sign::Slash) => self.push("/", false, low),
            Math::Sign(Sign::Comma) => self.push(",", false, low),
            Math::Overbar(body) => match **body {
                Math::Letter(letter) => self.push(&format!("{letter}\u{304}"), true, low),
                _ => self.symbol(body, low),
            },
            Math::Scripts { base, below, above } => {
                std::iter::once(base).chain(above).for_each(|part| self.symbol(part, low));
                below.iter().for_each(|part| self.symbol(part, true));
            }
            _ => math.children().into_iter().for_each(|part| self.symbol(part, low)),
        }
    }

    fn push(&mut self, text: &str, italic: bool, low: bool) {
        let text = prose::printable(text).replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
        let mut style = String::from(if italic { " font-style='italic'" } else { "" });
        if low {
            style += &format!(" font-size='{}'", number(SUBSCRIPT_SIZE));
        }
        if std::mem::replace(&mut self.is_low, low) != low {
            style += &format!(" dy='{}'", number(if low { SUBSCRIPT_DROP } else { -SUBSCRIPT_DROP }));
        }
        self.svg += &if style.is_empty() { text } else { format!("<tspan{style}>{text}</tspan>") };
    }
}
