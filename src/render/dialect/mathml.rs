//! Mathematics as MathML Core.

use super::escaped;
use crate::render::math::{Fence, Math, Sign};

/// A `math` element, set in display style so that its fractions keep their size.
pub fn formula(items: &[&Math]) -> String {
    format!("<math displaystyle=\"true\">{}</math>", items.iter().map(|item| write(item)).collect::<String>())
}

/// Always one element, since a fraction or a script counts its children.
fn write(math: &Math) -> String {
    match math {
        Math::Number(digits) => format!("<mn>{digits}</mn>"),
        Math::Letter(letter @ 'Α'..='Ω') => upright(&letter.to_string()),
        Math::Letter(letter) => format!("<mi>{letter}</mi>"),
        // Not `mtext`, which counts as a space and so takes the room from an operator beside it.
        Math::Word(word) => upright(word),
        Math::Function(name) => format!("<mi>{name}</mi>"),
        Math::Sign(sign) => sign_of(*sign).to_owned(),
        Math::Row(items) if items.len() == 1 => write(&items[0]),
        Math::Row(items) => format!("<mrow>{}</mrow>", items.iter().map(write).collect::<String>()),
        // Chromium ignores `href` on MathML, but every browser follows an HTML link inside a token.
        Math::Atom { body, link: Some(anchor) } => {
            format!("<mi><a href=\"#{anchor}\"><math>{}</math></a></mi>", write(body))
        }
        Math::Atom { body, link: None } => write(body),
        Math::Scripts { base, below, above } => {
            let name = match (below, above) {
                (Some(_), Some(_)) => "msubsup",
                (Some(_), None) => "msub",
                (None, Some(_)) => "msup",
                (None, None) => return write(base),
            };
            format!("<{name}>{}</{name}>", math.children().into_iter().map(write).collect::<String>())
        }
        Math::Overbar(body) => format!("<mover accent=\"true\">{}<mo stretchy=\"false\">¯</mo></mover>", write(body)),
        Math::Fraction(above, below) => format!("<mfrac>{}{}</mfrac>", write(above), write(below)),
        Math::Root(body) => format!("<msqrt>{}</msqrt>", write(body)),
        Math::Fenced(fence, body) => {
            let ends = match fence {
                Fence::Round => ['(', ')'],
                Fence::Square => ['[', ']'],
                Fence::Bars => ['|', '|'],
            };
            let size = if body.is_tall() { "" } else { " stretchy=\"false\"" };
            let [open, close] = ends.map(|end| format!("<mo{size}>{end}</mo>"));
            format!("<mrow>{open}{}{close}</mrow>", write(body))
        }
        Math::Governing(body) => format!("<mrow class=\"governs\">{}</mrow>", write(body)),
    }
}

/// A browser sets a lone character in italic unless it is told otherwise.
fn upright(text: &str) -> String {
    let variant = if text.chars().count() == 1 { " mathvariant=\"normal\"" } else { "" };
    format!("<mi{variant}>{}</mi>", escaped(text).replace(' ', "\u{a0}"))
}

/// A sum's signs state their form, since one that starts a line would be spaced as a prefix.
fn sign_of(sign: Sign) -> &'static str {
    match sign {
        Sign::Plus => "<mo form=\"infix\">+</mo>",
        Sign::Minus => "<mo form=\"infix\">−</mo>",
        Sign::Negative => "<mo form=\"prefix\">−</mo>",
        Sign::Times => "<mspace width=\".17em\"/>",
        Sign::Touching => "<mrow/>",
        Sign::Dot => "<mo>⋅</mo>",
        Sign::Cross => "<mo>×</mo>",
        Sign::Slash => "<mtext>/</mtext>",
        Sign::Comma => "<mo>,</mo>",
        Sign::Prime => "<mtext>′</mtext>",
        Sign::Degree => "<mtext>°</mtext>",
        Sign::Equals => "<mo>=</mo>",
        Sign::AtMost => "<mo>≤</mo>",
        Sign::AtLeast => "<mo>≥</mo>",
        Sign::Less => "<mo>&lt;</mo>",
        Sign::Greater => "<mo>&gt;</mo>",
        Sign::Open => "<mo stretchy=\"false\">(</mo>",
        Sign::Close => "<mo stretchy=\"false\">)</mo>",
        // The font's own radical hangs below the line, ready to be stretched.
        Sign::Radical => "<msqrt><mspace height=\".7em\"/></msqrt>",
        Sign::Caret => "<mtext>^</mtext>",
        Sign::Space => "<mspace width=\".23em\"/>",
        Sign::Indent => "<mspace width=\"1em\"/>",
    }
}
