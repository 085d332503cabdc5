//! §J3.1 and §J3.2 (§J3.2 and §J3.3 in 2022): what the drawings must ask of bolts and their holes.

use crate::catalog::{Bolt, Hole};
use crate::limits::seismic::System;
use crate::record::Sheet;

/// The sentences that apply to these `bolts`.
pub fn requirements(sheet: &mut Sheet, bolts: &[Bolt], system: System) -> Vec<String> {
    let [of_bolts, of_holes] = sheet.basis.edition.pick(["§J3.1", "§J3.2"], ["§J3.2", "§J3.3"]);
    let has = |wanted: fn(&Bolt) -> bool| bolts.iter().any(wanted);
    let mut items = Vec::new();
    if has(|bolt| bolt.hole != Hole::Standard && !bolt.hole.is_long()) {
        items.push(format!(
            "A hardened washer must cover each oversized hole or short slot in an outer ply (AISC 360 \
             {of_holes})."
        ));
    }
    if has(|bolt| bolt.hole.is_long()) {
        items.push(format!(
            "Long slots may be in only one of the two plies at each faying surface. In an outer ply, a plate \
             washer or a continuous bar must cover each one completely (AISC 360 {of_holes})."
        ));
    }
    if has(|bolt| bolt.grade.has_snug_only_grade()) {
        items.push(format!(
            "F3043 and F3111 bolts that are pretensioned must be Grade 2 assemblies (AISC 360 {of_bolts})."
        ));
        if system.is_seismic() || has(|bolt| bolt.grade.has_snug_only_grade() && bolt.slip.is_some()) {
            sheet.warn("This joint's F3043 or F3111 bolts are pretensioned, so they must be specified as Grade 2.");
        }
    }
    items
}
