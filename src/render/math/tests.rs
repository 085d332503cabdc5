use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::RngSeed;

use super::typeset::Typesetter;
use super::*;
use crate::record::Term;
use crate::render::dialect::{Dialect, Markdown};
use crate::syntax::{Expr, ExprKind, Word, parse_value};
use crate::units::{Amount, Dim, Function, Operator, UnitSystem};

fn value(value: f64, dim: Dim) -> Term {
    Term::Symbol { name: "x".to_owned(), amount: Amount { value, dim }, anchor: 0 }
}

fn binary(left: Term, operator: Operator, right: Term) -> Term {
    Term::Binary(operator, Box::new(left), Box::new(right))
}

/// What a calculator makes of an expression of the language.
fn calculate(text: &str) -> Amount {
    fn term(expression: &Expr) -> Term {
        match &expression.kind {
            ExprKind::Literal(amount) => Term::Number(*amount),
            ExprKind::Name(_) => Term::Pi,
            ExprKind::Negate(operand) => Term::Negate(Box::new(term(operand))),
            ExprKind::Binary(operator, left, right) => binary(term(left), *operator, term(right)),
            ExprKind::Call(name, arguments) => {
                let function = Function::ALL.into_iter().find(|function| function.name() == name.text).unwrap();
                Term::Call(function, arguments.iter().map(term).collect())
            }
        }
    }
    let span = crate::source::Span { start: 0, end: text.len() };
    let parsed = parse_value(&Word { text: text.trim().to_owned(), span });
    term(&parsed.unwrap_or_else(|error| panic!("{text}: {}", error.message)).0).evaluate()
}

/// Typeset mathematics keyed in just as it stands, with no bracket that is not on the page.
fn keyed(math: &Math) -> String {
    match math {
        Math::Number(text) => text.replace(',', ""),
        Math::Word(unit) => unit.replace('.', ""),
        Math::Letter(_) => "pi".to_owned(),
        Math::Function(name) => name.replace("arc", "a"),
        Math::Sign(sign) => match sign {
            Sign::Plus => " + ",
            Sign::Minus | Sign::Negative => " - ",
            Sign::Times | Sign::Touching | Sign::Dot | Sign::Cross => " * ",
            Sign::Slash => " / ",
            Sign::Comma => ", ",
            Sign::Degree => " deg",
            Sign::Open => "(",
            Sign::Close => ")",
            Sign::Radical => "sqrt",
            Sign::Caret => "^",
            _ => " ",
        }
        .to_owned(),
        Math::Row(items) => items.iter().map(keyed).collect(),
        Math::Scripts { base, above: Some(above), .. } => format!("{}^({})", keyed(base), keyed(above)),
        Math::Fraction(above, below) => format!("(({}) / ({}))", keyed(above), keyed(below)),
        Math::Root(body) => format!("sqrt({})", keyed(body)),
        Math::Fenced(Fence::Bars, body) => format!("abs({})", keyed(body)),
        Math::Fenced(_, body) => format!("({})", keyed(body)),
        _ => math.children().into_iter().map(keyed).collect(),
    }
}

/// Formulas whose numbers print exactly, and whose dimensions always fit.
fn formulas() -> impl Strategy<Value = Term> {
    let size = || (-40..40).prop_map(|eighths| f64::from(eighths) / 8.0);
    let leaf = prop_oneof![
        size().prop_map(|size| value(size, Dim::NUMBER)),
        size().prop_map(|value| Term::Number(Amount { value, dim: Dim::NUMBER })),
        (size(), size()).prop_map(|(a, b)| binary(value(a, Dim::LENGTH), Operator::Divide, value(b, Dim::LENGTH))),
        Just(Term::Pi),
    ];
    leaf.prop_recursive(4, 24, 2, |inner| {
        use Operator::*;
        let operator = prop::sample::select(vec![Add, Subtract, Multiply, Multiply, Divide, Power]);
        let call = |function| move |arguments| Term::Call(function, arguments);
        prop_oneof![
            8 => (inner.clone(), operator, inner.clone()).prop_map(|(left, operator, right)| binary(left, operator, right)),
            2 => inner.clone().prop_map(|term| Term::Negate(Box::new(term))),
            1 => prop::collection::vec(inner.clone(), 1).prop_map(call(Function::Sqrt)),
            1 => prop::collection::vec(inner.clone(), 1).prop_map(call(Function::Abs)),
            1 => prop::collection::vec(inner, 2..4).prop_map(call(Function::Min)),
        ]
    })
}

fn agree(text: &str, expected: Amount) -> bool {
    let found = calculate(text);
    expected.value.is_nan()
        || (found.dim == expected.dim && (found.value - expected.value).abs() <= 1e-9 * expected.value.abs())
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 400, rng_seed: RngSeed::Fixed(360), failure_persistence: None, ..ProptestConfig::default()
    })]

    #[test]
    fn a_formula_in_the_language_keeps_its_value(term in formulas()) {
        let text = Precision::usual(UnitSystem::Us).typed_formula(&term);
        prop_assert!(agree(&text, term.evaluate()), "{text}");
    }

    #[test]
    fn a_typeset_formula_keeps_its_value_and_its_column(term in formulas(), linear: bool, width in 12.0..40.0) {
        let math = Typesetter { precision: Precision::usual(UnitSystem::Us), links: None, linear }.formula(&term);
        let lines = Equation::equalities(vec![math], width).lines;
        let text: String = lines.iter().map(keyed).collect();
        prop_assert!(agree(&text, term.evaluate()), "{text}");
        prop_assert!(lines.iter().all(|line| line.width() <= width + 0.1), "{text}");
    }

    #[test]
    fn printed_operands_give_the_printed_result(a in 1.0..1e4, gap in -9.0..0.0, metric: bool) {
        let units = if metric { UnitSystem::Si } else { UnitSystem::Us };
        let difference = binary(value(a * (1.0 + libm::exp10(gap)), Dim::LENGTH), Operator::Subtract, value(a, Dim::LENGTH));
        let term = binary(difference, Operator::Multiply, value(a, Dim::FORCE));
        let worked = Worked::new(&term, term.evaluate(), Precision::usual(units));
        let result = calculate(&worked.shown.typed(&worked.shown.round(worked.result), Dim::MOMENT));
        let text = worked.operands.typed_formula(&term);
        prop_assert!((calculate(&text).value / result.value - 1.0).abs() < 0.00201, "{text}");
    }
}

#[test]
fn digits_are_added_only_where_a_line_needs_them() {
    let printed = |a: f64, b: f64, c: f64| {
        let [a, b, c] = [a, b, c].map(|size| value(size, Dim::NUMBER));
        let term = binary(binary(a, Operator::Add, b), Operator::Subtract, c);
        Worked::new(&term, term.evaluate(), Precision::usual(UnitSystem::Us)).operands.typed_formula(&term)
    };
    assert_eq!(printed(104.237_1, 45.812_3, 20.123_45), "104.2 + 45.81 - 20.12");
    assert_eq!(printed(104.237_1, 45.812_3, 150.049_4), "104.2371 + 45.8123 - 150.0494");
}

#[test]
fn rounding_never_hides_which_side_is_greater() {
    let [demand, available] = [100.001_23, 100.000_12].map(|value| Amount { value, dim: Dim::FORCE });
    let precision = Precision::comparing(demand, available, false, UnitSystem::Us);
    assert_eq!([demand, available].map(|side| precision.text(side)), ["100.001 kips", "100.000 kips"]);
}

#[test]
fn a_minimum_shows_each_candidate_and_the_one_that_governs() {
    let product =
        binary(Term::Number(Amount { value: 0.6, dim: Dim::NUMBER }), Operator::Multiply, value(-5.0, Dim::NUMBER));
    let term = Term::Call(Function::Min, vec![value(2.0, Dim::NUMBER), product]);
    let stages = Worked::new(&term, term.evaluate(), Precision::usual(UnitSystem::Us)).stages("", &|_| None, false);
    let latex = Markdown.display(&Equation::equalities(stages, 100.0));
    assert_eq!(latex, r"\min(x,0.60\,x) = \min(2,0.60(-5)) = \min(2,\underline{-3}) = -3");
}

#[test]
fn names_are_spelt_as_symbols() {
    let cases = [
        ("A_gv", "A_{gv}"),
        ("alpha_bar", r"\bar{\alpha}"),
        ("Delta_V_b", r"\Delta V_{b}"),
        ("Delta_max", r"\Delta_{\text{max}}"),
        ("F_y_g", "F_{y,g}"),
        ("F'_nt", r"F_{nt}^{\prime}"),
        ("phi*R_n", r"\phi R_{n}"),
        ("R_n/Omega", r"R_{n}/\Omega"),
        ("above.H_b", r"H_{b,\text{above}}"),
        ("span_2", r"\text{span}_{2}"),
        ("_a__b", r"\_\text{a}\_\_\text{b}"),
        ("größe_ß", r"\text{größe}_{\text{ß}}"),
    ];
    for (name, latex) in cases {
        assert_eq!(Markdown.inline(&symbol(name, None)), format!("$`{latex}`$"));
    }
}

#[test]
#[cfg(feature = "pdf")]
fn typst_sets_every_line_within_its_estimated_width() {
    const EM: f64 = 9.0;
    let mut runner = proptest::test_runner::TestRunner::deterministic();
    let names = ["W_MM", "alpha_bar", "F'_nt", "phi*R_n", "R_n/Omega", "above.H_b", "größe", "_ж", "i_1", "x"];
    let name =
        |name: &str| Term::Symbol { name: name.to_owned(), amount: Amount { value: 2e10, dim: Dim::AREA }, anchor: 0 };
    let mut lines = Vec::new();
    for (index, symbol) in names.iter().cycle().take(40).enumerate() {
        let formula = formulas().new_tree(&mut runner).unwrap().current();
        let term = binary(binary(name(symbol), Operator::Power, formula.clone()), Operator::Multiply, formula);
        let links: Option<&dyn Fn(usize) -> Option<String>> = if index % 3 == 0 { None } else { Some(&|_| None) };
        let math = Typesetter { precision: Precision::usual(UnitSystem::Si), links, linear: false }.formula(&term);
        lines.extend(Equation::equalities(vec![math], 12.0 + index as f64).lines);
    }
    let typst = crate::render::dialect::Typst { embeds_logo: false };
    let pages: Vec<String> = lines.iter().map(|line| format!("$ {} $", typst.inline(line).trim_matches('$'))).collect();
    let style = include_str!("../../../templates/style.typ");
    let source = format!("{style}\n#show: style\n#set page(width: auto, margin: 0pt)\n{}", pages.join("#pagebreak()"));
    let document = crate::render::pdf::lay_out(source, None).unwrap();
    assert_eq!(document.pages().len(), lines.len());
    for ((page, line), text) in document.pages().iter().zip(&lines).zip(pages) {
        let width = page.frame.width().to_pt() / EM;
        assert!(width < line.width() + 0.6, "{width} against {}: {text}", line.width());
    }
}
