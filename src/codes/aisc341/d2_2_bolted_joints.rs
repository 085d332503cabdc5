//! §D2.2: bolts in a seismic system.

use crate::catalog::sources::aisc_341;
use crate::limits::states;
use crate::record::{Clause, Part, Sheet, Strength, count};

pub const SEISMIC_BOLTS: Clause = aisc_341("§D2.2");

/// Bolts and welds may not share one force. A joint has this many `kinds` of fastener along its column.
pub fn check_shared_force(sheet: &mut Sheet, kinds: usize) {
    let one = Strength { available: count(1), limit: &states::SHARED_FORCE, clause: &SEISMIC_BOLTS };
    sheet.require_at_most(Part::Column, count(kinds), one);
}

/// What the drawings must ask of every bolt.
pub fn state_bolts(sheet: &mut Sheet) {
    sheet.prose(
        "Bolts (§D2.2): every bolt is pretensioned, on faying surfaces of Class A or better, even where it is \
         checked in bearing. An oversized hole may be in one ply only. No force is shared between bolts and \
         welds.",
    );
}
