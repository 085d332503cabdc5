//! A groove weld across a flange or along a web.

use super::demands::equivalent_normal;
use crate::catalog::Ply;
use crate::connections::edge::EdgeLoad;
use crate::limits::sections::Section;
use crate::limits::welds::LineLoad;
use crate::model::splice::Groove;
use crate::record::{Part, Q, Sheet, clause};

/// The weld and the rupture of its `base` metal, which stands for the two plies `joined`, under whichever of the two loads it has.
pub fn check(
    sheet: &mut Sheet,
    weld: &Groove,
    base: &Section,
    joined: [Ply; 2],
    [pulled, pushed]: [Option<&EdgeLoad>; 2],
    doubles_pjp: bool,
) {
    if let Some(load) = pulled.or(pushed) {
        base.check_rupture(sheet, "", load);
    }
    let Some(throat) = weld.throat else {
        sheet.prose("With matching filler a complete-joint-penetration weld develops the base metal, which is checked in its place.");
        return sheet.code().check_matching_filler(sheet, "", weld.electrode, joined.each_ref());
    };
    let electrode = sheet.code().counted_electrode(sheet, weld.electrode, joined.each_ref().map(|ply| &ply.steel));
    let weld = &Groove { electrode, ..*weld };
    for (load, is_tension) in [(pulled, true), (pushed, false)] {
        let Some(load) = load else { continue };
        let (mut normal, mut shear) = (equivalent_normal(sheet, load, base.length), load.shear);
        if doubles_pjp {
            (normal, shear) = (
                sheet.code().force_on_partial_groove(sheet, "N_pjp", "Normal force", normal),
                sheet.code().force_on_partial_groove(sheet, "V_pjp", "Shear", shear),
            );
        }
        check_throat(sheet, weld, throat, base.length, [normal, shear], is_tension);
        if !normal.is_zero() {
            let a_we = sheet.define("A_we", "Area of the throat", &clause::GEOMETRY, base.length * throat);
            let strength = if is_tension {
                sheet.code().tension_rupture(sheet, &base.ply.steel, a_we)
            } else {
                sheet.code().compression_yield(sheet, &base.ply.steel, a_we)
            };
            sheet.check((Part::Column, "at_throat"), strength.against(normal));
        }
    }
    sheet.code().check_least_throat(sheet, throat, base.ply.t);
}

fn check_throat(sheet: &mut Sheet, weld: &Groove, throat: Q, length: Q, [normal, shear]: [Q; 2], is_tension: bool) {
    let normal = sheet.define("f_n", "Normal force on a unit length", &clause::STATICS, normal / length);
    let shear = sheet.define("f_v", "Shear on a unit length", &clause::STATICS, shear / length);
    let verdict = sheet.code().partial_groove(sheet, weld.electrode, throat, &LineLoad { normal, is_tension, shear });
    sheet.check((Part::Weld, if is_tension { "" } else { "compression" }), verdict);
}
