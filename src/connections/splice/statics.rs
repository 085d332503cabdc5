//! The proof of the distribution: the end of the upper column, held by its flanges and its web.

use super::forces::Forces;
use crate::drawing::{Align, Drawing, Figure, Fill, Pen};
use crate::geometry::{Point, point};
use crate::layout::splice::SpliceLayout;
use crate::model::load::LoadCase;
use crate::model::splice::{AXIAL, MOMENT_MAJOR, MOMENT_MINOR, SHEAR_MAJOR, SHEAR_MINOR, Splice, TORSION};
use crate::record::{Cell, Column, Place, Sheet, Table};
use crate::units::Dim;

/// A residual below this share of the largest term is round-off.
const ROUND_OFF: f64 = 1e-9;

/// What one part gives to P, V_x, V_y, M_x, M_y and T.
struct Row {
    from: &'static str,
    y: f64,
    terms: [f64; 6],
}

/// Stops the calculation if the parts do not add up to the load, and exhibits the sums.
pub fn prove(sheet: &mut Sheet, splice: &Splice, layout: &SpliceLayout, load: &LoadCase, forces: &Forces) {
    sheet.at(Place::default());
    sheet.section("Statics");
    sheet.prose(
        "Each part's forces are placed where they act and summed against the column's own, about its centerline. The \
         same sums are made for every load, and any residual stops the calculation.",
    );
    let flange = |from, index: usize, y: f64| {
        let (n, v) = (forces.flange_normals[index].value, forces.flange_shears[index].value);
        Row { from, y, terms: [n, v, 0.0, n * y, forces.flange_moment.value, v * y] }
    };
    let applied = [&AXIAL, &SHEAR_MINOR, &SHEAR_MAJOR, &MOMENT_MAJOR, &MOMENT_MINOR, &TORSION];
    let rows = [
        flange("Flange 1", 0, layout.arm.value / 2.0),
        flange("Flange 2", 1, -layout.arm.value / 2.0),
        Row { from: "Web", y: 0.0, terms: [forces.web_normal.value, 0.0, forces.web_shear.value, 0.0, 0.0, 0.0] },
        Row { from: "Less the load", y: 0.0, terms: applied.map(|key| 0.0 - load.force(key).value) },
    ];
    let largest = rows.iter().flat_map(|row| row.terms).fold(1.0, |largest, term| term.abs().max(largest));
    let residuals: [f64; 6] = std::array::from_fn(|index| {
        let total: f64 = rows.iter().map(|row| row.terms[index]).sum();
        if total.abs() <= ROUND_OFF * largest { 0.0 } else { total }
    });
    if residuals != [0.0; 6] {
        sheet.fault(
            "the splice is not in equilibrium",
            "this is a fault in bracecalc, not in the source: please report it",
        );
    }
    // Side by side, the table would be too narrow for its eight columns.
    sheet.exhibit(|| (Some(figure(splice, layout)), None));
    sheet.exhibit(|| (None, Some(table(&rows, residuals))));
}

fn table(rows: &[Row], residuals: [f64; 6]) -> Table {
    let mut columns = vec![Column::words("Part"), Column::numbers("$y$", Dim::LENGTH)];
    columns.extend(["$N$", "$V_x$", "$V_y$"].map(|heading| Column::numbers(heading, Dim::FORCE)));
    columns.extend(["$M_x$", "$M_y$", "$T$"].map(|heading| Column::numbers(heading, Dim::MOMENT)));
    let line = |from: &str, y: Cell, terms: [f64; 6]| {
        let numbers = terms.map(|term| Cell::Number(if term.abs() < 1e-7 { 0.0 } else { term }));
        [Cell::Text(from.to_owned()), y].into_iter().chain(numbers).collect()
    };
    let mut rows: Vec<Vec<Cell>> = rows.iter().map(|row| line(row.from, Cell::Number(row.y), row.terms)).collect();
    rows.push(line("Sum", Cell::Empty, residuals));
    let caption = "Across the splice. For a flange, $M_x$ = $N$ $y$ and $T$ = $V_x$ $y$".to_owned();
    Table { caption, columns, rows, totals: true }
}

/// The upper column's end, seen on its web and on a flange, with each force in its positive sense.
fn figure(splice: &Splice, layout: &SpliceLayout) -> Figure {
    let shape = splice.shafts[0].member.shape;
    let (up, right, height) = (point(0.0, 1.0), point(1.0, 0.0), 0.35 * shape.d);
    let stub = |width: f64| {
        let mut drawing = Drawing::fitting([Point::default(), point(shape.d.max(shape.b), height)], 130.0, 60.0);
        let half = width / 2.0;
        let corners = [point(-half, 0.0), point(half, 0.0), point(half, height), point(-half, height)];
        drawing.shape(&corners, Pen::Object, Fill::Light);
        drawing
    };
    let (mut web, mut flange) = (stub(shape.d), stub(shape.b));
    for (sign, name) in [(1.0, "$N_1$"), (-1.0, "$N_2$")] {
        let inner = sign * (shape.d / 2.0 - shape.tf);
        web.line(&[point(inner, 0.0), point(inner, height)], Pen::Thin);
        web.force(point(sign * layout.arm.value / 2.0, 0.0), -up, -up, name);
    }
    web.force(Point::default(), -up, -up, "$N_w$");
    web.force(point(-0.1 * shape.d, 0.0), -right, -up, "$V_w$");
    web.force(point(0.0, height), up, up, "$P$");
    web.force(point(0.15 * shape.d, height), right, up, "$V_y$");
    web.couple(point(-0.3 * shape.d, height), true, up, "$M_x$");
    web.label(point(0.0, height / 2.0), Point::default(), "$y$ to the right", Align::Middle);
    web.title("On the web");
    flange.force(Point::default(), -up, -up, "$N_1$");
    flange.force(point(-0.15 * shape.b, 0.0), -right, -up, "$V_1$");
    flange.couple(point(0.3 * shape.b, 0.0), false, -up, "$M_f$");
    flange.label(point(0.0, height / 2.0), Point::default(), "$x$ to the right", Align::Middle);
    flange.title("On flange 1");
    web.append(flange, 40.0);
    Figure { caption: "The end of the upper column, with each force in its positive sense".to_owned(), drawing: web }
}
