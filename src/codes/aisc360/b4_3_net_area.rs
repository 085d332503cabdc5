//! §B4.3b: what holes take from a section.

use crate::catalog::Bolt;
use crate::catalog::sources::aisc_360;
use crate::geometry::Point;
use crate::limits::bolts::Series;
use crate::record::{Clause, Q, Sheet, count, symbol};

pub const NET_AREA: Clause = aisc_360("§B4.3b");

/// What one hole takes from a net section that runs in a direction of the bolt group's axes.
pub fn hole_deduction(sheet: &mut Sheet, bolt: &Bolt, direction: Point) -> Q {
    let d_n = bolt.hole_towards(direction) + bolt.hole_allowance();
    sheet.define("d_n", "Hole width for net area", &NET_AREA, d_n)
}

/// The plastic modulus of a plate, less equally spaced holes that are centered on it.
pub fn net_modulus(sheet: &mut Sheet, t: Q, depth: Q, holes: &Series) -> Q {
    let n = count(holes.count).named(symbol!("n_r", "number of rows"));
    let s = holes.spacing;
    let d_n = holes.deduction;
    // An odd number puts one hole on the neutral axis.
    let is_even = holes.count.is_multiple_of(2);
    let lost = if is_even { n.pow(2.0) * s } else { (n.pow(2.0) - 1.0) * s + d_n };
    let z_net = t * (depth.pow(2.0) - d_n * lost) / 4.0;
    sheet.positive("Z_net", "Net plastic modulus", &NET_AREA, z_net)
}
