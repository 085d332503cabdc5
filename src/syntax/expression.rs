//! The second pass: a value's text as an expression.

use std::sync::LazyLock;

use pest::Parser;
use pest::error::InputLocation;
use pest::iterators::Pairs;
use pest::pratt_parser::{Assoc, Op, PrattParser};

use super::LONGEST_STATEMENT;
use super::literal::{amount_of, text_of};
use super::{Comparison, Expr, ExprKind, Grammar, Pair, Rule, Word, span_of};
use crate::source::{Diagnostic, Span};
use crate::units::Operator;

/// These bound the depth of every recursion over an expression.
const MOST_OPERATORS: usize = 200;
const DEEPEST_BRACKETS: i32 = 24;
const MOST_ARGUMENTS: usize = 200;

static PRECEDENCE: LazyLock<PrattParser<Rule>> = LazyLock::new(|| {
    PrattParser::new()
        .op(Op::infix(Rule::add, Assoc::Left) | Op::infix(Rule::subtract, Assoc::Left))
        .op(Op::infix(Rule::multiply, Assoc::Left) | Op::infix(Rule::divide, Assoc::Left))
        .op(Op::prefix(Rule::negate))
        .op(Op::infix(Rule::power, Assoc::Right))
});

/// An entry's value, and whether it starts with `±`.
pub fn parse_value(raw: &Word) -> Result<(Expr, bool), Diagnostic> {
    super::known::recall_or(raw, parse_new_value)
}

fn parse_new_value(raw: &Word) -> Result<(Expr, bool), Diagnostic> {
    let parts = read(Rule::entry_value, raw)?;
    let reverses = parts.clone().any(|part| part.as_rule() == Rule::plus_minus);
    let mut outermost = parts.clone().flat_map(|part| part.into_inner());
    if reverses && outermost.any(|part| matches!(part.as_rule(), Rule::add | Rule::subtract)) {
        let hint = "write `±(a + b)` to reverse the whole sum; if only one term reverses, write two loads";
        return Err(Diagnostic::error(raw.span, "this `±` could reverse one term or all of them").hint(hint));
    }
    Ok((nth_expression(parts, 0, raw)?, reverses))
}

/// What follows the `=` of a `let`: the expression and its description.
pub fn parse_definition(raw: &Word) -> Result<(Expr, Option<String>), Diagnostic> {
    let parts = read(Rule::definition_value, raw)?;
    let description = parts.clone().find(|part| !matches!(part.as_rule(), Rule::expression | Rule::EOI));
    Ok((nth_expression(parts, 0, raw)?, description.map(|part| text_of(&part).text)))
}

/// What follows the label of a `check`.
pub fn parse_comparison(label: Word, raw: &Word) -> Result<Comparison, Diagnostic> {
    if !["<=", ">=", "≤", "≥"].iter().any(|relation| raw.text.contains(relation)) {
        let hint = "write `check \"label\" demand <= strength`";
        return Err(Diagnostic::error(label.span.to(raw.span), "a check needs `<=` or `>=`").hint(hint));
    }
    let parts = read(Rule::comparison_value, raw)?;
    let (left, right) = (nth_expression(parts.clone(), 0, raw)?, nth_expression(parts.clone(), 1, raw)?);
    let at_most = parts.into_iter().any(|part| part.as_rule() == Rule::at_most);
    let (lesser, greater) = if at_most { (left, right) } else { (right, left) };
    Ok(Comparison { label, lesser, greater })
}

fn read(rule: Rule, raw: &Word) -> Result<Pairs<'_, Rule>, Diagnostic> {
    let too_long = || Diagnostic::error(raw.span, "this expression is too long").hint("split it up with `let`");
    if raw.text.len() > LONGEST_STATEMENT {
        return Err(too_long());
    }
    let mut depth = 0;
    for character in raw.text.chars() {
        depth += i32::from(character == '(') - i32::from(character == ')');
        if depth > DEEPEST_BRACKETS {
            return Err(too_long());
        }
    }
    let parts = Grammar::parse(rule, &raw.text).map_err(|error| {
        let (InputLocation::Pos(at) | InputLocation::Span((at, _))) = error.location;
        explain(raw, at, depth)
    })?;
    let is_operator = |part: &Pair| {
        matches!(
            part.as_rule(),
            Rule::add | Rule::subtract | Rule::multiply | Rule::divide | Rule::power | Rule::negate
        )
    };
    if parts.clone().flatten().filter(is_operator).count() > MOST_OPERATORS { Err(too_long()) } else { Ok(parts) }
}

fn explain(raw: &Word, at: usize, unclosed: i32) -> Diagnostic {
    let bytes = raw.text.as_bytes();
    let decimal_comma = bytes.windows(3).any(|w| w[0].is_ascii_digit() && w[1] == b',' && w[2].is_ascii_digit());
    let rest = raw.text.get(at..).unwrap_or_default().trim_start();
    let (message, hint) = if decimal_comma && !raw.text.contains('(') {
        let hint = "use a point for decimals (1.25); a comma only groups thousands (1,250)";
        (format!("the number in `{}` is ambiguous", raw.text), hint)
    } else if rest.starts_with('±') {
        ("`±` can only start the value of a load".to_owned(), "move it there, or write one load for each sign")
    } else if unclosed != 0 {
        ("the brackets do not pair up".to_owned(), "give each `(` its `)`")
    } else if rest.is_empty() {
        ("this expression stops short".to_owned(), "finish it on the same line")
    } else {
        let span = Span { start: raw.span.end - rest.len(), end: raw.span.end };
        let hint = "write a quantity such as `1 1/8 in`, or join terms with + - * / ^";
        return Diagnostic::error(span, format!("cannot read `{rest}` here")).hint(hint);
    };
    Diagnostic::error(raw.span, message).hint(hint)
}

fn nth_expression(parts: Pairs<Rule>, index: usize, raw: &Word) -> Result<Expr, Diagnostic> {
    let found = parts.filter(|part| part.as_rule() == Rule::expression).nth(index);
    build(found.ok_or_else(|| Diagnostic::error(raw.span, "expected an expression"))?, raw.span.start)
}

fn build(pair: Pair, offset: usize) -> Result<Expr, Diagnostic> {
    let span = span_of(&pair, offset);
    let kind = match pair.as_rule() {
        Rule::expression | Rule::bracketed => return Ok(Expr { span, ..operate(pair, offset)? }),
        Rule::reference => ExprKind::Name(pair.as_str().to_owned()),
        Rule::call => call(pair, offset)?,
        _ => ExprKind::Literal(amount_of(pair, offset)?),
    };
    Ok(Expr { kind, span })
}

fn operate(pair: Pair, offset: usize) -> Result<Expr, Diagnostic> {
    PRECEDENCE
        .map_primary(|operand| build(operand, offset))
        .map_prefix(|sign, operand| {
            let operand = operand?;
            Ok(Expr { span: span_of(&sign, offset).to(operand.span), kind: ExprKind::Negate(Box::new(operand)) })
        })
        .map_infix(|left, sign, right| {
            let (left, right) = (left?, right?);
            let operator = match sign.as_rule() {
                Rule::add => Operator::Add,
                Rule::subtract => Operator::Subtract,
                Rule::multiply => Operator::Multiply,
                Rule::divide => Operator::Divide,
                _ => Operator::Power,
            };
            let span = left.span.to(right.span);
            Ok(Expr { span, kind: ExprKind::Binary(operator, Box::new(left), Box::new(right)) })
        })
        .parse(pair.into_inner())
}

fn call(pair: Pair, offset: usize) -> Result<ExprKind, Diagnostic> {
    let mut name = Word::default();
    let mut arguments = Vec::new();
    for part in pair.into_inner() {
        if part.as_rule() == Rule::name {
            name = Word { text: part.as_str().to_ascii_lowercase(), span: span_of(&part, offset) };
            continue;
        }
        let mut numbers = part.clone().into_inner().flatten().filter(|inner| inner.as_rule() == Rule::decimal);
        if let Some(number) = numbers.find(|number| number.as_str().contains(','))
            && matches!(name.text.as_str(), "min" | "max")
        {
            let message = format!("`{}` could be one number or two", number.as_str());
            let hint = "leave the comma out of one number, or put a space after it between two";
            return Err(Diagnostic::error(span_of(&number, offset), message).hint(hint));
        }
        if arguments.len() == MOST_ARGUMENTS {
            let message = format!("a function takes at most {MOST_ARGUMENTS} values");
            return Err(Diagnostic::error(name.span, message).hint("split it up with `let`"));
        }
        arguments.push(build(part, offset)?);
    }
    Ok(ExprKind::Call(name, arguments))
}
