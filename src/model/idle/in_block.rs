//! Why a key has no effect, where its own block decides that.

use crate::catalog::SlipClass;
use crate::limits::seismic::System;
use crate::model::fields::Fields;
use crate::model::value::Value;
use crate::record::Design;

pub const NOT_AN_OCBF: &str = "only the braces of an OCBF use an overstrength factor";

pub fn why_idle(block: &Fields, key: &str) -> Option<&'static str> {
    let has_equal_legs = || matches!(block.peek("shape"), Some(Value::Shape(shape)) if shape.d == shape.b);
    let kind = if block.name == "check" { block.spec.variant } else { block.name };
    match (kind, key) {
        (_, "Omega_0") if block.lateral.system != System::Ocbf => Some(NOT_AN_OCBF),
        (_, "long_leg") | ("bolted_shear_lag" | "welded_shear_lag", "connected_leg") if has_equal_legs() => {
            Some(EQUAL_LEGS)
        }
        ("bolted_shear_lag", "filler" | "fillers" | "slip_class" | "gage") => {
            Some("the net section and its shear lag depend only on the holes and the connection's length")
        }
        ("bolted_shear_lag", "pitch") if block.peek("shape").is_none() => Some("a flat bar has no shear lag"),
        ("bolt_shear", "gage") => Some("the force runs along the lines, so their spacing changes no bolt's strength"),
        ("bolt_tension", "hole" | "fillers") => Some("a bolt's tension does not depend on it"),
        ("bolt_tension", "filler") if is_zero(block, "shear") => Some("a filler weakens a bolt only in shear"),
        ("bolt_group", "pitch" | "gage" | "angle_from_vertical") if is_zero(block, "eccentricity") => {
            Some("the load passes through the group's centroid")
        }
        ("bolt_group", "hole") if !is_slip_critical(block) => {
            Some("only slip depends on the hole here, since bearing and tearout are not included")
        }
        (_, "fillers") if !is_slip_critical(block) => {
            Some("the number of fillers counts only in a slip-critical joint")
        }
        ("fillet_weld", "end_loaded") if block.peek_number("load_angle") == Some(90.0) => {
            Some("a weld across the force is not end-loaded")
        }
        ("bare_deck", "Omega") if block.basis.design != Design::Asd => Some("LRFD uses `phi`"),
        ("bare_deck", "phi") if block.basis.design == Design::Asd => Some("ASD uses `Omega`"),
        _ => None,
    }
}

pub const EQUAL_LEGS: &str = "the angle's legs are equal";

fn is_zero(block: &Fields, key: &str) -> bool {
    block.peek_number(key) == Some(0.0)
}

fn is_slip_critical(block: &Fields) -> bool {
    block.peek_choice::<Option<SlipClass>>().flatten().is_some()
}
