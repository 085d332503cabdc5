//! §D2: yielding and rupture of a member in tension.

use crate::catalog::sources::aisc_360;
use crate::catalog::{Member, Steel};
use crate::codes::aisc360::d3_shear_lag;
use crate::limits::sections::NetSection;
use crate::limits::states;
use crate::record::{Clause, Q, Sheet, Strength};

pub const MEMBER_YIELD: Clause = aisc_360("Eq. D2-1").factors(0.90, 1.67);
pub const MEMBER_RUPTURE: Clause = aisc_360("Eq. D2-2").factors(0.75, 2.00);

pub fn member_yield(sheet: &mut Sheet, steel: &Steel, a_g: Q) -> Strength {
    sheet.strength("P_n", &states::TENSION_YIELD, &MEMBER_YIELD, steel.f_y * a_g)
}

pub fn member_rupture(sheet: &mut Sheet, section: NetSection) -> Strength {
    sheet.strength("P_n", &states::TENSION_RUPTURE, &MEMBER_RUPTURE, section.nominal)
}

/// A beam that is pulled through its web alone, by a connection of this `length`.
pub fn web_connected_rupture(sheet: &mut Sheet, beam: &Member, a_n: Q, length: Option<Q>) -> Strength {
    let section = d3_shear_lag::by_web(sheet, beam, a_n, length);
    member_rupture(sheet, section)
}
