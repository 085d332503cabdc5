//! Appendix 6, §6.2: the required strength of a point brace.

use crate::catalog::sources::aisc_360;
use crate::record::{Clause, Q, Sheet};

pub const POINT_BRACING: Clause = aisc_360("Appendix 6, §6.2");

/// The force that holds a member under the axial force `p` in line.
pub fn point_brace(sheet: &mut Sheet, p: Q) -> Q {
    sheet.define("N_br", "Bracing force across the plane", &POINT_BRACING, 0.01 * p)
}
