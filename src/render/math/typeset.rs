//! From a formula's tree to typeset mathematics. Every bracket comes from the tree.

use super::{Fence, Math, Precision, Sign, Worked, symbol};
use crate::record::Term;
use crate::units::{Amount, Dim, Function, Operator, Rounded, UnitSystem};

/// What a piece of mathematics is to its neighbors, which decides whether it needs brackets.
#[derive(Clone, Copy, PartialEq)]
enum Form {
    /// It starts with a minus sign.
    Signed,
    Sum,
    /// A fraction, or a symbol with a slash in it.
    Quotient,
    Product,
    /// A number with a unit or a power of ten.
    Measure,
    Number,
    /// A power whose base is a bare number, which cannot follow another factor.
    NumberPower,
    Power,
    /// A symbol, or anything with its own fence.
    Closed,
}

#[derive(Clone, Copy)]
pub struct Typesetter<'a> {
    pub precision: Precision,
    /// Gives the link for a symbol's anchor. Without it, symbols print as their values.
    pub links: Option<&'a dyn Fn(usize) -> Option<String>>,
    /// Whether a division is written with a slash, to keep to one line.
    pub linear: bool,
}

impl Worked<'_> {
    /// What stands between the equals signs: symbols, numbers, candidates and result, each only if it adds something.
    pub fn stages(&self, name: &str, links: &dyn Fn(usize) -> Option<String>, linear: bool) -> Vec<Math> {
        let by_value = Typesetter { precision: self.operands, links: None, linear };
        let mut stages = Vec::new();
        if self.formula.contains(&|term| matches!(term, Term::Symbol { .. } | Term::Pi)) {
            stages.push(Typesetter { links: Some(links), ..by_value }.formula(self.formula));
        }
        if !self.formula.is_leaf() {
            stages.extend(std::iter::once(self.formula).chain(&self.narrowed).map(|term| by_value.formula(term)));
        }
        stages.push(quantity(&self.shown.value_of(name, self.result), self.result.dim, self.shown.units));
        stages.dedup();
        stages
    }
}

/// A number with its unit.
pub fn quantity(rounded: &Rounded, dim: Dim, units: UnitSystem) -> Math {
    let digits = Rounded { mantissa: rounded.mantissa.trim_start_matches('-').to_owned(), exponent: None };
    let mut items = vec![Math::Number(digits.grouped())];
    if let Some(exponent) = rounded.exponent {
        items.extend([Math::Sign(Sign::Cross), Math::Number("10".to_owned()).raised(integer(&exponent.to_string()))]);
    }
    let unit = units.unit(dim);
    match dim {
        Dim::NUMBER => {}
        Dim::ANGLE => items.push(Math::Sign(Sign::Degree)),
        _ => {
            items.push(Math::Sign(Sign::Space));
            let spelt = if unit.typed.contains('^') { unit.typed.replace("in", "in.") } else { unit.printed() };
            items.extend(with_powers(&spelt));
        }
    }
    let size = Math::atom(Math::Row(items));
    if rounded.mantissa.starts_with('-') { Math::Row(vec![Math::Sign(Sign::Negative), size]) } else { size }
}

fn with_powers(mut unit: &str) -> Vec<Math> {
    let mut items = Vec::new();
    while let Some((word, rest)) = unit.split_once('^') {
        let end = rest.find(|digit: char| digit.is_ascii_digit()).map_or(rest.len(), |at| at + 1);
        items.push(Math::Word(word.to_owned()).raised(integer(&rest[..end])));
        unit = &rest[end..];
    }
    items.extend((!unit.is_empty()).then(|| Math::Word(unit.to_owned())));
    items
}

fn integer(text: &str) -> Math {
    match text.strip_prefix('-') {
        Some(digits) => Math::Row(vec![Math::Sign(Sign::Negative), Math::Number(digits.to_owned())]),
        None => Math::Number(text.to_owned()),
    }
}

impl Typesetter<'_> {
    pub fn formula(self, term: &Term) -> Math {
        self.set(term).0
    }

    fn set(self, term: &Term) -> (Math, Form) {
        match (term, self.links) {
            (Term::Number(amount), _) => self.number(self.precision.coefficient(*amount), *amount),
            (Term::Pi, _) => (symbol("pi", None), Form::Closed),
            (Term::Symbol { name, amount, .. }, None) => self.number(self.precision.value_of(name, *amount), *amount),
            (Term::Symbol { name, anchor, .. }, Some(links)) => {
                (symbol(name, links(*anchor)), if name.contains('/') { Form::Quotient } else { Form::Closed })
            }
            (Term::Negate(operand), _) => {
                let operand = self.operand(operand, &[Form::Signed, Form::Sum]);
                (Math::Row(vec![Math::Sign(Sign::Negative), operand]), Form::Signed)
            }
            (Term::Binary(Operator::Add, left, right), _) => self.sum(left, Sign::Plus, right),
            (Term::Binary(Operator::Subtract, left, right), _) => self.sum(left, Sign::Minus, right),
            (Term::Binary(Operator::Multiply, ..), _) => (self.product(term), Form::Product),
            (Term::Binary(Operator::Divide, above, below), _) => (self.quotient(above, below), Form::Quotient),
            (Term::Binary(Operator::Power, base, exponent), _) => self.power(base, exponent),
            (Term::Call(function, arguments), _) => (self.call(*function, arguments), Form::Closed),
        }
    }

    fn number(self, rounded: Rounded, amount: Amount) -> (Math, Form) {
        let form = match () {
            () if amount.value < 0.0 => Form::Signed,
            () if amount.dim != Dim::NUMBER || rounded.exponent.is_some() => Form::Measure,
            () => Form::Number,
        };
        (quantity(&rounded, amount.dim, self.precision.units), form)
    }

    fn operand(self, term: &Term, loose: &[Form]) -> Math {
        let (math, form) = self.set(term);
        if loose.contains(&form) { bracketed(math) } else { math }
    }

    /// One row for the whole sum, so that a line breaks between terms before it breaks inside one.
    fn sum(self, left: &Term, sign: Sign, right: &Term) -> (Math, Form) {
        let mut items = match self.set(left) {
            (Math::Row(items), Form::Sum) => items,
            (first, _) => vec![first],
        };
        items.extend([Math::Sign(sign), self.operand(right, &[Form::Signed, Form::Sum])]);
        (Math::Row(items), Form::Sum)
    }

    fn product(self, term: &Term) -> Math {
        let mut items: Vec<Math> = Vec::new();
        for factor in factors(term) {
            let (math, form) = self.set(factor);
            let stands_bare = match form {
                Form::Number | Form::NumberPower => items.is_empty(),
                Form::Power | Form::Closed => true,
                Form::Signed | Form::Sum | Form::Quotient | Form::Product | Form::Measure => false,
            };
            let math = if stands_bare { math } else { bracketed(math) };
            items.extend(items.last().map(|before| Math::Sign(product_sign(before, &math))));
            items.push(math);
        }
        Math::Row(items)
    }

    fn quotient(self, above: &Term, below: &Term) -> Math {
        if !self.linear {
            return Math::Fraction(Box::new(self.formula(above)), Box::new(self.formula(below)));
        }
        let above = self.operand(above, &[Form::Signed, Form::Sum, Form::Quotient, Form::Measure]);
        let below = self.operand(below, &[Form::Signed, Form::Sum, Form::Quotient, Form::Measure, Form::Product]);
        Math::Row(vec![above, Math::Sign(Sign::Slash), below])
    }

    fn power(self, base: &Term, exponent: &Term) -> (Math, Form) {
        let raised = Typesetter { linear: true, ..self }.formula(exponent);
        if let (Term::Call(function @ (Function::Sin | Function::Cos | Function::Tan), angle), Term::Number(power)) =
            (base, exponent)
            && power.value > 0.0
        {
            let name = Math::Function(function.name()).raised(raised);
            return (Math::Row(vec![name, self.arguments(*function, angle).fenced(Fence::Round)]), Form::Power);
        }
        match self.set(base) {
            (number, Form::Number) => (number.raised(raised), Form::NumberPower),
            // The exponent goes above the subscript, and inside the link.
            (Math::Atom { body, link }, Form::Closed) if takes_exponent(&body) => {
                let body = match *body {
                    Math::Scripts { base, below, .. } => Math::Scripts { base, below, above: Some(Box::new(raised)) },
                    letter => letter.raised(raised),
                };
                (Math::Atom { body: Box::new(body), link }, Form::Power)
            }
            (bars @ Math::Fenced(..), _) => (bars.raised(raised), Form::Power),
            (other, _) => (bracketed(other).raised(raised), Form::Power),
        }
    }

    fn call(self, function: Function, arguments: &[Term]) -> Math {
        let inside = self.arguments(function, arguments);
        let name = match function {
            Function::Sqrt => return Math::Root(Box::new(inside)),
            Function::Abs => return inside.fenced(Fence::Bars),
            Function::Asin => "arcsin",
            Function::Acos => "arccos",
            Function::Atan => "arctan",
            _ => function.name(),
        };
        Math::Row(vec![Math::Function(name), inside.fenced(Fence::Round)])
    }

    /// Where every candidate of a `min` or `max` is a value, the first that governs is marked.
    fn arguments(self, function: Function, arguments: &[Term]) -> Math {
        let shows_values = function.chooses() && self.links.is_none() && arguments.iter().all(Term::is_leaf);
        let chosen = function.apply(arguments.iter().map(Term::evaluate)).filter(|_| shows_values);
        let governing = arguments.iter().position(|argument| Some(argument.evaluate()) == chosen);
        let items = arguments.iter().enumerate().map(|(index, argument)| match self.formula(argument) {
            math if Some(index) == governing => Math::Governing(Box::new(math)),
            math => math,
        });
        Math::joined(items, Sign::Comma)
    }
}

fn factors(term: &Term) -> Vec<&Term> {
    match term {
        Term::Binary(Operator::Multiply, left, right) => [factors(left), factors(right)].concat(),
        _ => vec![term],
    }
}

/// Square brackets around round ones are easier to pair by eye.
fn bracketed(math: Math) -> Math {
    let holds = |fence| math.contains(&|inner| matches!(inner, Math::Fenced(found, _) if *found == fence));
    let fence = if holds(Fence::Round) && !holds(Fence::Square) { Fence::Square } else { Fence::Round };
    math.fenced(fence)
}

fn takes_exponent(symbol: &Math) -> bool {
    matches!(symbol, Math::Letter(_) | Math::Word(_) | Math::Overbar(_) | Math::Scripts { above: None, .. })
}

/// A dot where a space alone would run two names, or two pairs of bars, together.
fn product_sign(before: &Math, after: &Math) -> Sign {
    fn stem(math: &Math) -> &Math {
        match math {
            Math::Atom { body: inner, .. } | Math::Scripts { base: inner, .. } => stem(inner),
            Math::Row(items) => items.first().map_or(math, stem),
            _ => math,
        }
    }
    match (stem(before), stem(after)) {
        (Math::Word(_), _) | (_, Math::Word(_)) | (Math::Fenced(Fence::Bars, _), _) => Sign::Dot,
        (Math::Number(_) | Math::Fenced(..), Math::Fenced(Fence::Round | Fence::Square, _)) => Sign::Touching,
        _ => Sign::Times,
    }
}
