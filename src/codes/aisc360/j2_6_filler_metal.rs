//! §J2.6 and Table J2.5: filler metal against the steels that it joins.

use crate::catalog::sources::aisc_360;
use crate::catalog::{Electrode, Fillet, Ply, Steel};
use crate::codes::aisc360::j2_1_groove_welds::GROOVE_WELD;
use crate::geometry::EPSILON;
use crate::limits::states;
use crate::record::{Clause, Part, Sheet, Strength, ksi, symbol};

pub const MATCHING_FILLER: Clause = aisc_360("§J2.6");

/// Electrodes come in levels this many ksi apart.
const LEVEL: f64 = 10.0;

/// The strongest filler that matches the common steels, in ksi.
const COMMON: f64 = 70.0;

/// A36 over this thickness, in inches, is no longer matched by E60.
const THIN_A36: f64 = 0.75;

/// The strongest filler that matches a steel, in ksi.
fn matching(steel: &Steel) -> f64 {
    ((steel.specified_f_u().value / LEVEL - EPSILON).ceil() * LEVEL).max(COMMON)
}

/// The electrode whose strength counts. Filler may match the stronger steel, or be one level above the weaker's match.
pub fn counted(sheet: &mut Sheet, electrode: &'static Electrode, steels: [&Steel; 2]) -> &'static Electrode {
    let [first, second] = steels.map(matching);
    let most = (first.min(second) + LEVEL).max(first.max(second));
    let allowed = Electrode::ALL.iter().rfind(|allowed| allowed.f_exx().value <= most);
    let Some(allowed) = allowed.filter(|_| electrode.f_exx().value > most) else { return electrode };
    sheet.warn(format_args!(
        "{} filler is more than one level above what matches the steels that it joins, which Table J2.5 does not permit. \
         It is counted as {}. Specify that, or matching filler.",
        electrode.name, allowed.name
    ));
    sheet.remark(format_args!(
        "The {} filler overmatches these steels, so it counts as {} (Table J2.5).",
        electrode.name, allowed.name
    ));
    allowed
}

/// A fillet between these steels, as it counts.
pub fn fillet(sheet: &mut Sheet, weld: &Fillet, steels: [&Steel; 2]) -> Fillet {
    Fillet { electrode: counted(sheet, weld.electrode, steels), ..*weld }
}

/// A CJP weld is as strong as the base metal only with filler that matches the weaker of its two `plies`.
pub fn check_matching(sheet: &mut Sheet, variant: &'static str, electrode: &'static Electrode, plies: [&Ply; 2]) {
    counted(sheet, electrode, plies.map(|ply| &ply.steel));
    let [first, second] = plies.map(|ply| {
        let f_u = ply.steel.specified_f_u();
        // A steel with no grade is taken to be like A36.
        let is_a36 = ply.steel.grade.is_none_or(|grade| grade.name == "A36") && f_u.value <= COMMON - LEVEL;
        if is_a36 && ply.t.value > THIN_A36 + EPSILON {
            return ksi(COMMON).named(symbol!("F_m", "filler that matches A36 over 3/4 in. thick", MATCHING_FILLER));
        }
        f_u
    });
    let available = if first.value <= second.value { first } else { second };
    let matching = Strength { available, limit: &states::MATCHING_FILLER, clause: &GROOVE_WELD };
    sheet.require_at_least((Part::Weld, variant), electrode.f_exx(), matching);
}
