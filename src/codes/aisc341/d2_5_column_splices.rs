//! §D2.5 and §F2.6d: what a column splice must carry, whatever the analysis gives.

use crate::catalog::Member;
use crate::catalog::sources::aisc_341;
use crate::codes::aisc341::a3_materials;
use crate::codes::aisc341::f_brace_forces::{BRBF_CONNECTIONS, EBF_CONNECTIONS};
use crate::limits::seismic::{Required, Story, System};
use crate::limits::states;
use crate::record::{Clause, Part, Q, Sheet, Strength, Symbol, inches, max, min, mm, symbol};
use crate::units::{Dim, is_metric};

pub const SEISMIC_SPLICES: Clause = aisc_341("§D2.5");
pub const SPLICE_STRENGTH: Clause = aisc_341("§D2.5b");
pub const SPLICE_SHEAR: Clause = aisc_341("§D2.5c");
pub const SCBF_SPLICES: Clause = aisc_341("§F2.6d");

/// What a system asks of a splice beyond §D2.5.
pub fn rule_of(system: System) -> Option<&'static Clause> {
    match system {
        System::R3 | System::Ocbf => None,
        System::Scbf => Some(&SCBF_SPLICES),
        System::Brbf => Some(&BRBF_CONNECTIONS),
        System::Ebf => Some(&EBF_CONNECTIONS),
    }
}

impl Story {
    fn required(&self, sheet: &mut Sheet) -> Required {
        let moduli = [symbol!("Z_xu", "major plastic modulus, upper"), symbol!("Z_xl", "major plastic modulus, lower")];
        let major = self.about(sheet, ["x", "y", "major"], |column| column.shape.z_x, moduli);
        let moduli = [symbol!("Z_yu", "minor plastic modulus, upper"), symbol!("Z_yl", "minor plastic modulus, lower")];
        let minor = self.about(sheet, ["y", "x", "minor"], |column| column.shape.z_y, moduli);
        Required { shears: [major.0, minor.0], moments: major.1.zip(minor.1).map(Into::into) }
    }

    /// The shear and the moment for bending about `axis`, whose shear acts `along` the other.
    fn about(
        &self,
        sheet: &mut Sheet,
        [axis, along, word]: [&str; 3],
        z: fn(&Member) -> f64,
        moduli: [&'static Symbol; 2],
    ) -> (Q, Option<Q>) {
        let source = &SPLICE_SHEAR;
        let [upper, lower] = [(0, "u", "upper"), (1, "l", "lower")].map(|(index, letter, side)| {
            let m_p = self.f_y(index) * Q::new(z(&self.columns[index]), Dim::MODULUS).named(moduli[index]);
            let meaning = format_args!("Plastic moment, {word} axis, {side}");
            sheet.define(format_args!("M_p{axis}_{letter}"), meaning, source, m_p)
        });
        let m_pc = sheet.define(format_args!("M_pc_{axis}"), "The lesser of the two", source, min(upper, lower));
        let shear = a3_materials::at_design_level(sheet, m_pc / self.height);
        let (name, meaning) = (format_args!("V_r{along}"), format_args!("Required shear, {word}"));
        let Some((rule, h_c)) = rule_of(self.system).zip(self.clear_height) else {
            return (sheet.define(name, meaning, source, shear), None);
        };
        let least = sheet.define(format_args!("V_D{along}"), "Shear for any column", source, shear);
        let hinged = a3_materials::at_design_level(sheet, (upper + lower) / h_c);
        let hinged = sheet.define(format_args!("V_F{along}"), "Shear with a hinge at each end", rule, hinged);
        let shear = sheet.define(name, meaning, rule, max(least, hinged));
        let moment = a3_materials::at_design_level(sheet, 0.5 * m_pc);
        (shear, Some(sheet.define(format_args!("M_r{axis}"), format_args!("Required moment, {word}"), rule, moment)))
    }

    fn f_y(&self, index: usize) -> Q {
        let names = [symbol!("F_yu", "yield stress, upper"), symbol!("F_yl", "yield stress, lower")];
        Q::from(self.columns[index].steel.f_y.amount()).named(names[index])
    }

    /// The least strength of each flange's splice under net tension, from the lighter column.
    fn flange_tension(&self, sheet: &mut Sheet) -> Q {
        let expected =
            [0, 1].map(|index| a3_materials::r_y(sheet, &self.columns[index].steel, Part::Column) * self.f_y(index));
        let rank = |index: usize| (self.columns[index].shape.area, -expected[index].value);
        let index = usize::from(rank(1) < rank(0));
        let shape = self.columns[index].shape;
        let b_f = inches(shape.b).named(symbol!("b_fs", "flange width, lighter column"));
        let t_f = inches(shape.tf).named(symbol!("t_fs", "flange thickness, lighter column"));
        let force = a3_materials::at_design_level(sheet, 0.5 * expected[index] * b_f * t_f);
        sheet.define("T_rf", "Required tension in each flange", &SPLICE_STRENGTH, force)
    }
}

/// The greatest stress in a column under P, M_x and M_y: elastic, or with M_x in the flanges alone if that is more.
pub fn greatest_stress(column: &Member, [p, m_x, m_y]: [f64; 3]) -> Q {
    let shape = column.shape;
    let given = |value: f64, dim: Dim, name: &'static Symbol| Q::new(value, dim).named(name);
    let s_x = (2.0 * shape.i_x / shape.d).min(shape.b * shape.tf * (shape.d - shape.tf));
    let axial = given(p, Dim::FORCE, symbol!("P_t", "axial force of that load"))
        / given(shape.area, Dim::AREA, symbol!("A_t", "area of that column"));
    let major = given(m_x.abs(), Dim::MOMENT, symbol!("M_tx", "major moment of that load"))
        / given(
            s_x,
            Dim::MODULUS,
            symbol!("S_tx", "lesser major modulus of that column: elastic, or of its flanges as a couple"),
        );
    let minor = given(m_y.abs(), Dim::MOMENT, symbol!("M_ty", "minor moment of that load"))
        / given(2.0 * shape.i_y / shape.b, Dim::MODULUS, symbol!("S_ty", "minor elastic modulus of that column"));
    axial.plus(major).plus(minor)
}

/// A force on a PJP weld in a splice that has net tension.
pub fn doubled(sheet: &mut Sheet, name: &str, what: &str, force: Q) -> Q {
    if force.is_zero() {
        return force;
    }
    sheet.define(name, format_args!("{what} at 200%, for a PJP weld"), &SPLICE_STRENGTH, 2.0 * force)
}

/// `distance` is to the nearest flange of a beam. The splice `is_all_cjp` if its web and both flanges are.
pub fn check_location(sheet: &mut Sheet, story: &Story, distance: Q, is_all_cjp: bool) {
    let mut available = if is_metric(distance.value) { mm(1200.0) } else { inches(48.0) };
    if let Some(clear) = story.clear_height.filter(|clear| clear.value < 2.0 * available.value) {
        sheet.prose("The story is too short for the usual distance, so the splice belongs at half its clear height.");
        available = clear / 2.0;
    }
    if is_all_cjp {
        sheet.prose("With CJP welds in the web and both flanges, it may come as near as the deeper column's depth.");
        available = min(available, inches(story.columns[0].shape.d.max(story.columns[1].shape.d)));
    }
    let least = Strength { available, limit: &states::SPLICE_LOCATION, clause: &SEISMIC_SPLICES };
    sheet.require_at_least(Part::Column, distance, least);
}

pub fn required(sheet: &mut Sheet, story: &Story) -> Required {
    story.required(sheet)
}

pub fn flange_tension(sheet: &mut Sheet, story: &Story) -> Q {
    story.flange_tension(sheet)
}

pub fn has_own_rule(system: System) -> bool {
    rule_of(system).is_some()
}
