//! §J3.10 (§J3.11 in 2022): the nominal strengths of a ply in bearing and in tearout, at one hole.

use crate::catalog::Bolt;
use crate::catalog::sources::aisc_360;
use crate::limits::bolts::{Bearing, Clearance};
use crate::record::{Clause, Q, Sheet};

pub const BEARING: Clause = aisc_360("Eq. J3-6a").factors(0.75, 2.00);
pub const BEARING_PLOWING: Clause = aisc_360("Eq. J3-6b").factors(0.75, 2.00);
pub const TEAROUT: Clause = aisc_360("Eq. J3-6c").factors(0.75, 2.00);
pub const TEAROUT_PLOWING: Clause = aisc_360("Eq. J3-6d").factors(0.75, 2.00);
pub const BEARING_LONG_SLOT: Clause = aisc_360("Eq. J3-6e").factors(0.75, 2.00);
pub const TEAROUT_LONG_SLOT: Clause = aisc_360("Eq. J3-6f").factors(0.75, 2.00);

/// A bolt `plows` if its hole may stretch under service load.
pub fn bearing(sheet: &mut Sheet, bolt: &Bolt, on: &Bearing) -> Q {
    let d = bolt.d();
    let t = on.thickness();
    let f_u = on.ply.steel.f_u;
    let (source, r_n) = if on.crosses_long_slot(bolt) {
        (&BEARING_LONG_SLOT, 2.0 * d * t * f_u)
    } else if bolt.plows {
        (&BEARING_PLOWING, 3.0 * d * t * f_u)
    } else {
        (&BEARING, 2.4 * d * t * f_u)
    };
    let part = on.ply.part;
    sheet.define(format_args!("r_b_{}", part.tag()), format_args!("Bearing on the {}", part.id()), source, r_n)
}

/// Toward the next hole or the edge, whichever is `ahead`.
pub fn tearout(sheet: &mut Sheet, bolt: &Bolt, on: &Bearing, ahead: &Clearance) -> Q {
    let l_c = ahead.distance;
    let t = on.thickness();
    let f_u = on.ply.steel.f_u;
    let (source, r_n) = if on.crosses_long_slot(bolt) {
        (&TEAROUT_LONG_SLOT, 1.0 * l_c * t * f_u)
    } else if bolt.plows {
        (&TEAROUT_PLOWING, 1.5 * l_c * t * f_u)
    } else {
        (&TEAROUT, 1.2 * l_c * t * f_u)
    };
    let part = on.ply.part;
    let name = format_args!("r_{}_{}", ahead.letter, part.tag());
    sheet.define(name, format_args!("Tearout of the {} to {}", part.id(), ahead.to), source, r_n)
}

/// The clear distance beyond which tearout cannot govern: 1.2 l_c t F_u is then more than 2.4 d t F_u.
///
/// The other two pairs of equations have the same ratio.
pub fn ample_clear_distance(bolt: &Bolt) -> Q {
    2.4 / 1.2 * bolt.d()
}
