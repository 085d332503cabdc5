//! §D2.5, with §F2.6d, §F3.6 and §F4.6: where a column splice may be, and what it must carry whatever the analysis
//! gives.

use crate::catalog::sources::aisc_341;
use crate::codes::aisc341::a3_2_expected_strength;
use crate::codes::aisc341::a3_2_expected_strength::at_design_level;
use crate::codes::aisc341::f3_3_ebf_forces::EBF_CONNECTIONS;
use crate::codes::aisc341::f4_2_brbf_forces::BRBF_CONNECTIONS;
use crate::limits::seismic::{Required, Story, System};
use crate::limits::states;
use crate::record::{Clause, Part, Q, Sheet, Strength, inches, max, min, mm, symbol};
use crate::units::{Dim, is_metric};

pub const SEISMIC_SPLICES: Clause = aisc_341("§D2.5");
pub const SPLICE_STRENGTH: Clause = aisc_341("§D2.5b");
const SPLICE_SHEAR: Clause = aisc_341("§D2.5c");
const SCBF_SPLICES: Clause = aisc_341("§F2.6d");

/// What a system asks of a splice beyond §D2.5.
fn rule_of(system: System) -> Option<&'static Clause> {
    match system {
        System::R3 | System::Ocbf => None,
        System::Scbf => Some(&SCBF_SPLICES),
        System::Brbf => Some(&BRBF_CONNECTIONS),
        System::Ebf => Some(&EBF_CONNECTIONS),
    }
}

pub fn has_own_rule(system: System) -> bool {
    rule_of(system).is_some()
}

/// Bending about one axis.
struct Bending {
    /// The letter of that axis.
    about: &'static str,
    /// The letter of the axis along which its shear acts.
    along: &'static str,
    word: &'static str,
    z_upper: Q,
    z_lower: Q,
}

/// The required shears and moments, about both axes.
pub fn required(sheet: &mut Sheet, story: &Story) -> Required {
    let [upper, lower] = story.columns;
    let major = Bending {
        about: "x",
        along: "y",
        word: "major",
        z_upper: Q::new(upper.shape.z_x, Dim::MODULUS).named(symbol!("Z_xu", "major plastic modulus, upper")),
        z_lower: Q::new(lower.shape.z_x, Dim::MODULUS).named(symbol!("Z_xl", "major plastic modulus, lower")),
    };
    let minor = Bending {
        about: "y",
        along: "x",
        word: "minor",
        z_upper: Q::new(upper.shape.z_y, Dim::MODULUS).named(symbol!("Z_yu", "minor plastic modulus, upper")),
        z_lower: Q::new(lower.shape.z_y, Dim::MODULUS).named(symbol!("Z_yl", "minor plastic modulus, lower")),
    };
    let (v_ry, m_rx) = shear_and_moment(sheet, story, major);
    let (v_rx, m_ry) = shear_and_moment(sheet, story, minor);
    let moments = if let (Some(m_rx), Some(m_ry)) = (m_rx, m_ry) { Some([m_rx, m_ry]) } else { None };
    Required { shears: [v_ry, v_rx], moments }
}

/// Only a system with a rule of its own has a required moment.
fn shear_and_moment(sheet: &mut Sheet, story: &Story, bending: Bending) -> (Q, Option<Q>) {
    let Bending { about, along, word, z_upper, z_lower } = bending;
    let [f_yu, f_yl] = yield_stresses(story);
    let meaning = format_args!("Plastic moment, {word} axis, upper");
    let m_pu = sheet.define(format_args!("M_p{about}_u"), meaning, &SPLICE_SHEAR, f_yu * z_upper);
    let meaning = format_args!("Plastic moment, {word} axis, lower");
    let m_pl = sheet.define(format_args!("M_p{about}_l"), meaning, &SPLICE_SHEAR, f_yl * z_lower);
    let m_pc = sheet.define(format_args!("M_pc_{about}"), "The lesser of the two", &SPLICE_SHEAR, min(m_pu, m_pl));
    let v_d = at_design_level(sheet, m_pc / story.height);

    let name = format_args!("V_r{along}");
    let meaning = format_args!("Required shear, {word}");
    let (Some(rule), Some(h_c)) = (rule_of(story.system), story.clear_height) else {
        return (sheet.define(name, meaning, &SPLICE_SHEAR, v_d), None);
    };
    let v_d = sheet.define(format_args!("V_D{along}"), "Shear for any column", &SPLICE_SHEAR, v_d);
    let v_f = at_design_level(sheet, (m_pu + m_pl) / h_c);
    let v_f = sheet.define(format_args!("V_F{along}"), "Shear with a hinge at each end", rule, v_f);
    let v_r = sheet.define(name, meaning, rule, max(v_d, v_f));
    let m_r = at_design_level(sheet, 0.5 * m_pc);
    let m_r = sheet.define(format_args!("M_r{about}"), format_args!("Required moment, {word}"), rule, m_r);
    (v_r, Some(m_r))
}

/// The least strength of each flange's splice under net tension, from the lighter column.
pub fn flange_tension(sheet: &mut Sheet, story: &Story) -> Q {
    let [upper, lower] = story.columns;
    let [f_yu, f_yl] = yield_stresses(story);
    let in_upper = a3_2_expected_strength::r_y(sheet, &upper.steel, Part::Column) * f_yu;
    let in_lower = a3_2_expected_strength::r_y(sheet, &lower.steel, Part::Column) * f_yl;
    // Of two that are equally heavy, the stronger counts.
    let lower_counts = if lower.shape.area == upper.shape.area {
        in_lower.value > in_upper.value
    } else {
        lower.shape.area < upper.shape.area
    };
    let (shape, f_ye) = if lower_counts { (lower.shape, in_lower) } else { (upper.shape, in_upper) };
    let b_f = inches(shape.b).named(symbol!("b_fs", "flange width, lighter column"));
    let t_f = inches(shape.tf).named(symbol!("t_fs", "flange thickness, lighter column"));
    let t_rf = at_design_level(sheet, 0.5 * f_ye * b_f * t_f);
    sheet.define("T_rf", "Required tension in each flange", &SPLICE_STRENGTH, t_rf)
}

/// A force on a PJP weld in a splice that has net tension, as a step of this `name`.
pub fn doubled(sheet: &mut Sheet, name: &str, what: &str, force: Q) -> Q {
    if force.is_zero() {
        return force;
    }
    sheet.define(name, format_args!("{what} at 200%, for a PJP weld"), &SPLICE_STRENGTH, 2.0 * force)
}

/// `distance` is to the nearest flange of a beam. The splice `is_all_cjp` if its web and both flanges are.
pub fn check_location(sheet: &mut Sheet, story: &Story, distance: Q, is_all_cjp: bool) {
    let mut least = if is_metric(distance.value) { mm(1200.0) } else { inches(48.0) };
    if let Some(h_c) = story.clear_height
        && h_c.value < 2.0 * least.value
    {
        sheet.prose("The story is too short for the usual distance, so the splice belongs at half its clear height.");
        least = h_c / 2.0;
    }
    if is_all_cjp {
        sheet.prose("With CJP welds in the web and both flanges, it may come as near as the deeper column's depth.");
        let [upper, lower] = story.columns;
        least = min(least, inches(upper.shape.d.max(lower.shape.d)));
    }
    let least = Strength { available: least, limit: &states::SPLICE_LOCATION, clause: &SEISMIC_SPLICES };
    sheet.require_at_least(Part::Column, distance, least);
}

/// Of the upper column and the lower, under names that tell them apart.
fn yield_stresses(story: &Story) -> [Q; 2] {
    let [upper, lower] = story.columns;
    [
        Q::from(upper.steel.f_y.amount()).named(symbol!("F_yu", "yield stress, upper")),
        Q::from(lower.steel.f_y.amount()).named(symbol!("F_yl", "yield stress, lower")),
    ]
}
