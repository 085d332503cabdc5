//! §J2.1, with Tables J2.3 and J2.5: the throat of a partial-joint-penetration groove weld.

use crate::catalog::Electrode;
use crate::catalog::sources::aisc_360;
use crate::codes::own_models::rupture_interaction::RUPTURE_INTERACTION;
use crate::geometry::EPSILON;
use crate::limits::states;
use crate::limits::welds::LineLoad;
use crate::record::{Clause, Part, Q, Sheet, Strength, Verdict, inches, mm, resultant};
use crate::units::is_metric;

pub const GROOVE_WELD: Clause = aisc_360("Table J2.5");
pub const MIN_THROAT: Clause = aisc_360("Table J2.3");
pub const PJP_NORMAL: Clause = aisc_360("Table J2.5").factors(0.80, 1.88);
pub const PJP_SHEAR: Clause = aisc_360("Table J2.5").factors(0.75, 2.00);

/// The throat that a PJP weld needs against the one that it has. In compression its joint is not finished to bear.
pub fn partial(sheet: &mut Sheet, electrode: &Electrode, throat: Q, load: &LineLoad) -> Verdict {
    let (source, f_exx) = (&GROOVE_WELD, electrode.f_exx());
    let (name, sense, share) =
        if load.is_tension { ("F_nw_t", "tension", 0.60) } else { ("F_nw_c", "compression", 0.90) };
    let stress = sheet.available(name, format_args!("Weld metal in {sense}"), &PJP_NORMAL, share * f_exx);
    let mut needed = sheet.define("t_n", format_args!("Throat for the {sense}"), source, load.normal / stress);
    if !load.shear.is_zero() {
        let stress = sheet.available("F_nw_v", "Weld metal in shear", &PJP_SHEAR, 0.60 * f_exx);
        let for_shear = sheet.define("t_v", "Throat for the shear", source, load.shear / stress);
        let both = resultant(needed, for_shear);
        needed = sheet.shorthand("t_req", "Throat for both", &RUPTURE_INTERACTION, both);
    }
    Strength { available: throat, limit: &states::GROOVE_THROAT, clause: source }.against(needed)
}

/// The least throat of a PJP weld, where `t` is the thinner part joined.
pub fn check_least_throat(sheet: &mut Sheet, throat: Q, t: Q) {
    let step = |limits: [Q; 6]| limits.iter().filter(|limit| t.value > limit.value + EPSILON).count();
    let least = match is_metric(throat.value) {
        true => mm([3.0, 5.0, 6.0, 8.0, 10.0, 13.0, 16.0][step([6.0, 13.0, 19.0, 38.0, 57.0, 150.0].map(mm))]),
        false => inches(
            [0.125, 0.1875, 0.25, 0.3125, 0.375, 0.5, 0.625][step([0.25, 0.5, 0.75, 1.5, 2.25, 6.0].map(inches))],
        ),
    };
    let least = Strength { available: least, limit: &states::MIN_THROAT, clause: &MIN_THROAT };
    sheet.require_at_least(Part::Weld, throat, least);
}
