//! AISC's documents, and the tables of theirs from which the catalog takes its values.

use crate::record::Clause;

/// A place in the Specification.
pub const fn aisc_360(place: &'static str) -> Clause {
    Clause::new(["AISC 360-16", "AISC 360-22"], place)
}

/// A place in the Seismic Provisions.
pub const fn aisc_341(place: &'static str) -> Clause {
    Clause::new(["AISC 341-16", "AISC 341-22"], place)
}

/// A place in the Manual.
pub const fn aisc_manual(place: &'static str) -> Clause {
    Clause::new(["AISC Manual 15th", "AISC Manual 16th"], place)
}

pub const BOLT_PRETENSION: Clause = aisc_360("Table J3.1");
pub const BOLT_STRESSES: Clause = aisc_360("Table J3.2");
pub const HOLE_SIZES: Clause = aisc_360("Table J3.3");
pub const SLIP_CONSTANTS: Clause = aisc_360("§J3.8").in_2022("§J3.9");
pub const EXPECTED_STRESS: Clause = aisc_341("Table A3.1").in_2022("Table A3.2");
