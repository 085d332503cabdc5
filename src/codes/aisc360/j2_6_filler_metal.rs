//! §J2.6 and Table J2.5: the strongest filler metal that counts, and the weakest that matches the steels joined.

use crate::catalog::sources::aisc_360;
use crate::catalog::{Electrode, Fillet, Ply, Steel};
use crate::codes::aisc360::j2_1_groove_welds::GROOVE_WELD;
use crate::codes::notation::{governs, is_over};
use crate::geometry::EPSILON;
use crate::limits::states;
use crate::record::{Clause, Part, Q, Sheet, Strength, inches, ksi, symbol};

const MATCHING_FILLER: Clause = aisc_360("§J2.6");

/// Electrodes come in levels this many ksi apart.
const LEVEL: f64 = 10.0;
/// The strongest filler that matches the common steels, in ksi.
const E70: f64 = 70.0;
/// The filler that matches thin A36, in ksi.
const E60: f64 = 60.0;
/// A36 over this thickness is no longer matched by E60.
const THIN_A36: Q = inches(0.75);

/// A fillet between these steels, as it counts.
pub fn fillet(sheet: &mut Sheet, weld: &Fillet, steels: [&Steel; 2]) -> Fillet {
    Fillet { electrode: counted(sheet, weld.electrode, steels), ..*weld }
}

/// The electrode whose strength counts. Filler may match the stronger steel, or be one level above the weaker's match.
pub fn counted(sheet: &mut Sheet, electrode: &'static Electrode, steels: [&Steel; 2]) -> &'static Electrode {
    let first = strongest_match(steels[0]);
    let second = strongest_match(steels[1]);
    let for_weaker = first.min(second);
    let for_stronger = first.max(second);
    let most = for_stronger.max(for_weaker + LEVEL);
    if electrode.f_exx().value > most { count_as_weaker(sheet, electrode, most) } else { electrode }
}

/// A CJP weld is as strong as the base metal only with filler that matches the weaker of its two `plies`.
pub fn check_matching(sheet: &mut Sheet, variant: &'static str, electrode: &'static Electrode, plies: [&Ply; 2]) {
    // This warns of a filler that is too strong.
    counted(sheet, electrode, [&plies[0].steel, &plies[1].steel]);
    let first = weakest_match(plies[0]);
    let second = weakest_match(plies[1]);
    let least = if governs(first, second) { first } else { second };
    let least = Strength { available: least, limit: &states::MATCHING_FILLER, clause: &GROOVE_WELD };
    sheet.require_at_least((Part::Weld, variant), electrode.f_exx(), least);
}

/// In ksi: the steel's tensile strength, rounded up to a level, and at least E70.
fn strongest_match(steel: &Steel) -> f64 {
    let levels = (steel.specified_f_u().value / LEVEL - EPSILON).ceil();
    (levels * LEVEL).max(E70)
}

fn weakest_match(ply: &Ply) -> Q {
    let f_u = ply.steel.specified_f_u();
    // A steel with no grade is taken to be like A36.
    let may_be_a36 = ply.steel.grade.is_none() || ply.steel.name() == "A36";
    if may_be_a36 && f_u.value <= E60 && is_over(ply.t, THIN_A36) {
        ksi(E70).named(symbol!("F_m", "filler that matches A36 over 3/4 in. thick", MATCHING_FILLER))
    } else {
        f_u
    }
}

/// Says that an electrode counts as the strongest of at `most` this many ksi, and gives that one.
fn count_as_weaker(sheet: &mut Sheet, electrode: &'static Electrode, most: f64) -> &'static Electrode {
    let Some(allowed) = Electrode::ALL.iter().rfind(|allowed| allowed.f_exx().value <= most) else { return electrode };
    sheet.warn(format_args!(
        "{} filler is more than one level above what matches the steels that it joins, which Table J2.5 does not \
         permit. It is counted as {}. Specify that, or matching filler.",
        electrode.name, allowed.name
    ));
    sheet.remark(format_args!(
        "The {} filler overmatches these steels, so it counts as {} (Table J2.5).",
        electrode.name, allowed.name
    ));
    allowed
}
