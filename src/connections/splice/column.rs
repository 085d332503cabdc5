//! One column's own flange and web, where a splice's details hold them.

use super::bolted::Bolted;
use crate::catalog::Member;
use crate::connections::brace::bolting::{self, Lap};
use crate::connections::edge::EdgeLoad;
use crate::limits::blocks::{Fasteners, Pattern};
use crate::limits::bolts::{ACROSS, ALONG, Series};
use crate::limits::code::Provision;
use crate::limits::sections::Section;
use crate::model::splice::{Detail, Plates, Splice};
use crate::record::{Part, Q, Sheet, clause, inches};

/// Whether the holes are in the flange, clear of the web. A fault if not.
pub fn flange_fits(sheet: &mut Sheet, column: &Member, bolted: &Bolted) -> bool {
    let (grid, shape) = (bolted.plates.grid, column.shape);
    let rooms = [
        ((shape.b - grid.gage.value) / 2.0, "off the column's flange"),
        ((grid.gage.value - shape.tw) / 2.0, "into the column's web"),
    ];
    bolting::holes_fit(sheet, &grid.bolt, &rooms, "change `gage`")
}

pub fn check_flange(
    sheet: &mut Sheet,
    splice: &Splice,
    column: &Member,
    bolted: &Bolted,
    [load, at_last_row]: [&EdgeLoad; 2],
) {
    let (Plates { grid, end_distance: end, .. }, ply) = (bolted.plates, column.flange());
    let (along, across) = grid.series(sheet);
    Section { ply, pieces: 1, length: column.b_f(), holes: Some(across) }.check_rupture(sheet, "", at_last_row);

    let side =
        sheet.define("l_side", "From a line to the flange's tip", &clause::GEOMETRY, (column.b_f() - grid.gage) / 2.0);
    let pull = bolted.block_pull(sheet, load);
    let tips = Pattern {
        ply,
        blocks: 2,
        fasteners: Fasteners::Bolts { along, across: Series { count: 1, ..across }, end },
        sides: [Some(side), None],
        is_uniform: true,
    };
    let at_tips = sheet.code().weakest_block(sheet, &tips).map(|strength| strength.against(pull));
    at_tips.into_iter().for_each(|verdict| sheet.check(Part::Column, verdict));
    let lap = Lap { ply, plies: 1, end };
    let middle = bolting::pattern(sheet, &grid, lap, [None; 2]);
    let web = web_with_core(sheet, splice, column, middle.length());
    let strength = sheet.code().core_block(sheet, &middle, web);
    sheet.check((Part::Column, "core"), strength.against(pull));
    bolted.check_sideways(sheet, lap, side, load.shear, at_tips);

    sheet.code().check_edge(sheet, "end", &grid.bolt, &ply, end, ALONG);
    sheet.code().check_edge(sheet, "side", &grid.bolt, &ply, side, ACROSS);
    sheet.code().check_fillet_clearance(
        sheet,
        (Part::Column, ""),
        &grid.bolt,
        inches(grid.gage.value / 2.0 - column.shape.k1),
    );
}

/// The area of web that resists with the middle of one flange: half of it tears, or else it shears along the block.
fn web_with_core(sheet: &mut Sheet, splice: &Splice, column: &Member, l_v: Q) -> Q {
    let mut depth = column.d() - 2.0 * column.t_f();
    if let Some(web) = splice.web.and_then(Detail::plates) {
        depth = depth - sheet.code().hole_deduction(sheet, &web.grid.bolt, ACROSS).times(web.grid.lines as f64);
    }
    sheet.code().web_with_core(sheet, column, depth, l_v)
}

/// The whole web in shear, and its bolts' holes if it has any.
pub fn check_web(sheet: &mut Sheet, column: &Member, bolted: Option<&Bolted>, v: Q) {
    let strength = sheet.code().web_shear(sheet, column);
    sheet.check(Part::Column, strength.against(v));
    let Some(Plates { grid, width, end_distance, .. }) = bolted.map(|bolted| bolted.plates) else { return };
    let holes = sheet.code().hole_deduction(sheet, &grid.bolt, ACROSS).times(grid.lines as f64);
    let a_nv = sheet.positive(
        "A_nv",
        "Net area of the web",
        sheet.code().clause(Provision::NetArea),
        (column.d() - holes) * column.t_w(),
    );
    let strength = sheet.code().shear_rupture(sheet, &column.steel, a_nv);
    sheet.check(Part::Column, strength.against(v));

    sheet.code().check_edge(sheet, "end", &grid.bolt, &column.web(), end_distance, ALONG);
    sheet.code().check_splice_on_flat(sheet, column, &grid.bolt, width);
}
