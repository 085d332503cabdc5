//! The column's forces, shared between its two flanges and its web.

use crate::layout::splice::{FLANGES, SpliceLayout, WEB};
use crate::model::load::LoadCase;
use crate::model::splice::{AXIAL, MOMENT_MAJOR, MOMENT_MINOR, SHEAR_MAJOR, SHEAR_MINOR, Splice, TORSION};
use crate::record::{Q, Sheet, clause, kips, symbol};
use crate::units::Dim;

/// What crosses the splice, by contact or through its fasteners. Flange 1 is first in each pair.
pub struct Forces {
    pub flange_normals: [Q; 2],
    pub flange_shears: [Q; 2],
    /// In the plane of each flange.
    pub flange_moment: Q,
    /// A flange's half of the axial force, if the web takes none across the splice.
    pub unshared: Option<Q>,
    pub web_normal: Q,
    pub web_shear: Q,
}

pub fn distribute(sheet: &mut Sheet, splice: &Splice, layout: &SpliceLayout, load: &LoadCase) -> Forces {
    let (source, h_o) = (&clause::STATICS, layout.arm);
    let [p, m_x, m_y, v_y, v_x, t] =
        [&AXIAL, &MOMENT_MAJOR, &MOMENT_MINOR, &SHEAR_MAJOR, &SHEAR_MINOR, &TORSION].map(|key| load.force(key));
    sheet.at(FLANGES);
    sheet.section("Forces in the flanges and the web");
    sheet.prose(
        "The flanges take both moments, the shear along them and the torsion. The web takes the shear along it, and a \
         share of the axial force only where it bears or is welded. Where the columns differ, the lesser of each size is used.",
    );
    if splice.bears {
        extreme_stress(sheet, layout, [p, m_x, m_y]);
    }
    let share = if splice.seismic.as_ref().is_some_and(|seismic| seismic.pulls_flanges_alone(load)) {
        sheet.remark("This load is a least strength of the flanges, so the web takes none of it.");
        None
    } else {
        flange_share(sheet, splice, layout, p)
    };
    let n_f = sheet.define("N_f", "Axial force in each flange", source, share.unwrap_or_else(|| p / 2.0));
    let flange_normals = [
        sheet.define("N_1", "Normal force in flange 1", source, n_f + m_x / h_o),
        sheet.define("N_2", "Normal force in flange 2", source, n_f - m_x / h_o),
    ];
    let flange_shears = [
        sheet.define("V_1", "Shear in flange 1", source, (v_x / 2.0).plus(t / h_o)),
        sheet.define("V_2", "Shear in flange 2", source, (v_x / 2.0).less(t / h_o)),
    ];
    let flange_moment = sheet.define("M_f", "Moment in the plane of each flange", source, m_y / 2.0);
    let in_flanges = flange_normals.into_iter().chain(flange_shears).chain([flange_moment]);
    ["N_1", "N_2", "V_1", "V_2", "M_f"]
        .into_iter()
        .zip(in_flanges)
        .for_each(|(name, force)| sheet.tabulate(name, force));
    sheet.publish("h_o", h_o);

    sheet.at(WEB);
    let web_normal = sheet.define("N_w", "Normal force in the web", source, share.map_or(kips(0.0), |_| p - 2.0 * n_f));
    let web_shear = sheet.define("V_w", "Shear in the web", source, v_y);
    sheet.tabulate("N_w", web_normal);
    sheet.tabulate("V_w", web_shear);
    sheet.forces_by_load();
    Forces {
        flange_normals,
        flange_shears,
        flange_moment,
        unshared: share.is_none().then_some(n_f),
        web_normal,
        web_shear,
    }
}

/// A flange's part of `p`, by area; `None` if the web takes none.
fn flange_share(sheet: &mut Sheet, splice: &Splice, layout: &SpliceLayout, p: Q) -> Option<Q> {
    let bears = splice.bears && p.value < 0.0;
    let web = layout.welded_web.filter(|_| !bears);
    if !bears && web.is_none() {
        sheet.remark("Under this load the web neither bears nor is welded, so the flanges take the whole axial force.");
        return None;
    }
    let a_f = sheet.define("A_f", "Area of a flange", &clause::GEOMETRY, layout.flange.length * layout.flange.ply.t);
    let area = match web {
        Some(web) => sheet.define("A_j", "Area that is joined", &clause::GEOMETRY, 2.0 * a_f + web.length * web.ply.t),
        None => {
            let contact = 2.0 * a_f + layout.web.length * layout.web.ply.t;
            sheet.define("A_c", "Area in contact, without the fillets", &clause::GEOMETRY, contact)
        }
    };
    Some(p * a_f / area)
}

/// Tells whether finished ends stay in contact all over.
fn extreme_stress(sheet: &mut Sheet, layout: &SpliceLayout, [p, m_x, m_y]: [Q; 3]) {
    let column = layout.lighter;
    let i_x = Q::new(column.shape.i_x, Dim::INERTIA).named(symbol!("I_x", "major moment of inertia")).of(column.part);
    let i_y = Q::new(column.shape.i_y, Dim::INERTIA).named(symbol!("I_y", "minor moment of inertia")).of(column.part);
    let stress =
        (p / column.area()).plus(m_x.size() * column.d() / (2.0 * i_x)).plus(m_y.size() * column.b_f() / (2.0 * i_y));
    let f_max = sheet.define(
        "f_max",
        "Greatest elastic stress in the lighter column; the ends part if it is positive",
        &clause::STATICS,
        stress,
    );
    sheet.tabulate("f_max", f_max);
}
