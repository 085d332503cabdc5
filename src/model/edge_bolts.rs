//! The bolt keys that the edge details share.

use super::bolts::{BoltGrid, EDGE_RULE, GAGE, PITCH, ROWS};
use super::fields::Fields;
use super::key::{Key, LENGTH, key};
use crate::source::Diagnostic;

pub const FIRST_BOLT: Key =
    key("first_bolt", LENGTH, "distance to the first row from the beam's flange; along a beam, from the column's face or a chevron gusset's left end")
        .symbol("l_1", "distance to the first row")
        .derived("the rows centered on the edge");
pub const EDGE_DISTANCE: Key = key("edge_distance", LENGTH, "distance from a bolt to the edge of the plate or angle")
    .symbol("l_e", "edge distance")
    .derived(EDGE_RULE)
    .standard("edge_distance");
pub const STRADDLE_GAGE: Key = Key { help: "distance between the two lines of bolts", ..GAGE.derived("5 1/2 in.") };

/// Two lines of bolts through the support, one on each side of the edge.
pub fn straddling_grid(fields: &mut Fields, detail: &str) -> Result<BoltGrid, Diagnostic> {
    let (bolt, rows) = (fields.joint_bolt()?, fields.count(&ROWS)?);
    if rows < 2 {
        return Err(fields.error(
            &ROWS,
            format!("{detail} needs at least two rows"),
            "a single row cannot take a couple",
        ));
    }
    let (pitch, gage) = (fields.spacing(&PITCH, &bolt, rows), fields.or(&STRADDLE_GAGE, bolt.size.either(5.5, 140.0)));
    Ok(BoltGrid { bolt, rows, pitch, lines: 2, gage })
}
