//! The column at a splice's last bolts, where its flanges and its web together carry what crossed the splice in one or the other.

use super::bolted::Bolted;
use crate::catalog::Member;
use crate::connections::edge::EdgeLoad;
use crate::layout::splice::{self, SpliceLayout, least_of};
use crate::limits::bolts::ACROSS;
use crate::limits::code::Provision;
use crate::model::load::LoadCase;
use crate::model::splice::{AXIAL, Detail, MOMENT_MAJOR, MOMENT_MINOR, SHEAR_MAJOR, SHEAR_MINOR, Splice};
use crate::record::{Part, Q, Sheet, Strength, clause, max, symbol};
use crate::units::Dim;

/// What is left in a flange at its last row, of its `load` at the splice. Of an axial force that crossed `unshared`,
/// the web has by then taken what shear lag allows.
pub fn in_flange(
    sheet: &mut Sheet,
    splice: &Splice,
    column: &Member,
    bolted: &Bolted,
    load: &EdgeLoad,
    unshared: Option<Q>,
) -> EdgeLoad {
    let load = bolted.at_last_row(sheet, load);
    let Some(n_f) = unshared.filter(|n_f| n_f.value * load.normal.value > 0.0) else { return load };
    let z_x = Q::new(column.shape.z_x, Dim::MODULUS).named(symbol!("Z_x", "plastic modulus")).of(column.part);
    let x_bar = column.d() / 2.0 - z_x / column.area();
    let x_bar = sheet.define("x_bar", "Centroid of half the column, from its face", &clause::GEOMETRY, x_bar);
    let u = sheet.code().flange_lag_factor(sheet, x_bar, bolted.plates.grid.length());
    let mut area = column.area();
    if let Some(web) = splice.web.and_then(Detail::plates) {
        area = area
            - sheet.code().hole_deduction(sheet, &web.grid.bolt, ACROSS).times(web.grid.lines as f64) * column.t_w();
    }
    let a_f = column.b_f() * column.t_f();
    let kept = a_f / max(u * area / 2.0, a_f);
    let kept = sheet.define(
        "s_f",
        "Share of that axial force which the flange keeps",
        sheet.code().clause(Provision::ShearLag),
        kept,
    );
    let normal = load.normal - (1.0 - kept) * n_f;
    EdgeLoad {
        normal: sheet.define("N_l", "Normal force in the flange at the last row", &clause::STATICS, normal),
        ..load
    }
}

/// The moment of the shear on a bolted web, which the whole section carries.
pub fn check_web_moment(sheet: &mut Sheet, splice: &Splice, layout: &SpliceLayout, load: &LoadCase) {
    let Some([m_x, _]) = moments(sheet, splice, load) else { return };
    let strength = major_yielding(sheet, splice, layout);
    sheet.check(Part::Column, strength.against(m_x));
}

/// Every force together, on a section with the lesser properties and the weaker steel of the two columns.
pub fn check(sheet: &mut Sheet, splice: &Splice, layout: &SpliceLayout, load: &LoadCase) {
    let Some([m_x, m_y]) = moments(sheet, splice, load) else { return };
    if let Some(flanges) = splice.flanges.and_then(Detail::plates).filter(|_| !m_x.is_zero()) {
        let at_holes = |sheet: &mut Sheet, column: &Member| {
            let holes = 2.0 * sheet.code().hole_deduction(sheet, &flanges.grid.bolt, ACROSS);
            let gross = sheet.code().beam_flexure(sheet, column);
            sheet.code().flexure_with_holes(sheet, column, holes, gross)
        };
        let strength = |column: &Member| sheet.trial(|scrap| at_holes(scrap, column).available.value).0;
        let [upper, lower] = splice.shafts.map(|shaft| shaft.member);
        let weaker = if strength(&lower) < strength(&upper) { lower } else { upper };
        let strength = at_holes(sheet, &weaker);
        sheet.check(Part::Column, strength.against(m_x));
    }
    let (p, steel) = (load.force(&AXIAL), &layout.web.ply.steel);
    let a_g =
        Q::new(least_of(splice, |column| column.shape.area), Dim::AREA).named(symbol!("A_g", "lesser gross area"));
    let axial = if p.value > 0.0 {
        sheet.code().member_yield(sheet, steel, a_g)
    } else {
        sheet.code().compression_yield(sheet, steel, a_g)
    }
    .against(p.size());
    let major = major_yielding(sheet, splice, layout).against(m_x);
    let z_y = Q::new(least_of(splice, |column| column.shape.z_y), Dim::MODULUS);
    let z_y = z_y.named(symbol!("Z_y", "lesser minor plastic modulus"));
    let minor = (!m_y.is_zero()).then(|| sheet.code().flexural_yield(sheet, steel, z_y).against(m_y));
    let verdict = sheet.code().axial_and_biaxial(sheet, axial, major, minor);
    sheet.check(Part::Column, verdict);
}

/// About the major axis and the minor, at the farthest row of bolts. `None` if there are no bolts.
fn moments(sheet: &mut Sheet, splice: &Splice, load: &LoadCase) -> Option<[Q; 2]> {
    let plates = [splice.flanges, splice.web].into_iter().flatten().filter_map(Detail::plates);
    let reach = plates.map(|plates| splice::first_row(splice, &plates).plus(plates.grid.length())).reduce(max)?;
    sheet.remark(
        "The whole column stands at the last row of bolts. Each shear's moment is taken to add to the load's own.",
    );
    let reach = sheet.define("l_row", "From the splice to the farthest row", &clause::GEOMETRY, reach);
    let axes = [("M_lx", "Major", &SHEAR_MAJOR, &MOMENT_MAJOR), ("M_ly", "Minor", &SHEAR_MINOR, &MOMENT_MINOR)];
    Some(axes.map(|(name, axis, shear, moment)| {
        let moment = (load.force(shear).size() * reach).plus(load.force(moment).size());
        sheet.define(name, format_args!("{axis} moment at that row"), &clause::STATICS, moment)
    }))
}

fn major_yielding(sheet: &mut Sheet, splice: &Splice, layout: &SpliceLayout) -> Strength {
    let z_x = Q::new(least_of(splice, |column| column.shape.z_x), Dim::MODULUS);
    sheet.code().flexural_yield(sheet, &layout.web.ply.steel, z_x.named(symbol!("Z_x", "lesser major plastic modulus")))
}
