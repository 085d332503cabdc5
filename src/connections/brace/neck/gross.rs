//! Yielding of a cut, under its normal force, shear and moment.

use super::{Forces, SLIGHT, forces, length};
use crate::catalog::Ply;
use crate::geometry::neck::Neck;
use crate::geometry::point;
use crate::limits::sections::Ratios;
use crate::record::{Q, Sheet, Verdict, clause, inches, symbol};

pub fn worst(sheet: &Sheet, gusset: &Ply, necks: &[Neck], p: Q) -> Option<Neck> {
    // The shares of strength are in proportion to the force, so one unit cut gives those of all the others.
    let unit = Neck { length: 1.0, normal: point(1.0, 1.0).unit(), share: 1.0, line: 0.0, ends: [point(0.0, 1.0); 2] };
    necks.first()?;
    let Ratios { normal, shear, moment } = sheet.trial(|scrap| ratios(scrap, gusset, &unit, p)).0;
    let [n, v, m] = [normal?, shear?, moment?].map(|verdict| verdict.demand.value / verdict.strength.available.value);
    let usage = |neck @ Neck { length, normal, share, .. }: &Neck| {
        let [n, v] = [n * normal.x, v * normal.y].map(|part| part * share * std::f64::consts::SQRT_2 / length);
        sheet.code().yield_usage(m * share * neck.offset() / length.powi(2), n, v)
    };
    necks.iter().map(|neck| (usage(neck), neck)).max_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, neck)| *neck)
}

pub fn yielding(sheet: &mut Sheet, gusset: &Ply, neck: &Neck, p: Q) -> Verdict {
    if p.value < 0.0 {
        sheet.remark("The cut is checked for yielding only. Buckling is checked on the whole plate, by analysis.");
    }
    let ratios = ratios(sheet, gusset, neck, p);
    sheet.code().yield_interaction(sheet, ratios)
}

fn ratios(sheet: &mut Sheet, gusset: &Ply, neck: &Neck, p: Q) -> Ratios {
    let (steel, l, Forces { whole, normal, shear }) = (&gusset.steel, length(neck), forces(sheet, neck, p));
    let area = sheet.define("A_g", "Area of the worst straight cut", &clause::OWN_MODEL, l * gusset.t);
    Ratios {
        normal: Some(sheet.code().axial_yield(sheet, steel, area, p.value >= 0.0).against(normal)),
        shear: shear.map(|v| sheet.code().shear_yield(sheet, steel, area).against(v)),
        moment: (neck.offset() > SLIGHT).then(|| {
            let e = inches(neck.offset()).named(symbol!("e_cut", "distance from the force's line to the cut's middle"));
            let m = sheet.define("M_cut", "Moment on the cut", &clause::OWN_MODEL, whole * e);
            let z = sheet.define("Z", "Plastic modulus", &clause::GEOMETRY, gusset.t * l.pow(2.0) / 4.0);
            sheet.code().flexural_yield(sheet, steel, z).against(m)
        }),
    }
}
