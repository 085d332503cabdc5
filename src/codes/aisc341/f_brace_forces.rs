//! §F1.6a, §F2.3, §F3.3 and §F4.2a: the force that a brace can deliver, from the part of its frame that is meant to yield.

use crate::catalog::sources::aisc_341;
use crate::catalog::{E, Member};
use crate::codes::aisc341::a3_materials;
use crate::codes::aisc360::e3_flexural_buckling;
use crate::codes::aisc360::e3_flexural_buckling::EULER_STRESS;
use crate::limits::seismic::{Forces, Fuse, Strengths, Strut};
use crate::record::{Clause, PI, Part, Q, Sheet, clause, cos, max, min, number, symbol};
use crate::units::Dim;

pub const OCBF_V_BRACES: Clause = aisc_341("§F1.4a");
pub const OCBF_CONNECTIONS: Clause = aisc_341("§F1.6a");
pub const SCBF_ANALYSIS: Clause = aisc_341("§F2.3");
pub const SCBF_CONNECTIONS: Clause = aisc_341("§F2.6c");
pub const EBF_ANALYSIS: Clause = aisc_341("§F3.3");
pub const EBF_LINKS: Clause = aisc_341("§F3.5");
pub const EBF_CONNECTIONS: Clause = aisc_341("§F3.6");
pub const BRBF_STRENGTH: Clause = aisc_341("§F4.2a");
pub const BRBF_CONNECTIONS: Clause = aisc_341("§F4.6");

impl Strut {
    /// The least that it is likely to have, which gives the greatest force.
    fn slenderness(&self, sheet: &mut Sheet) -> Q {
        let ([in_plane, out], [r_in, r_out]) = (self.slendernesses(), self.radii());
        let slenderness = self.k.map_or(max(in_plane, out), |k| k * self.length / min(r_in, r_out));
        sheet.define("lambda_e", "Slenderness, with the ends' restraint", &clause::OWN_MODEL, slenderness)
    }

    /// T_e, and the stress at which it buckles with its expected yield stress.
    fn expected(&self, sheet: &mut Sheet, source: &'static Clause) -> (Q, Q, Q) {
        let f_ye = a3_materials::r_y(sheet, &self.member.steel, Part::Brace) * self.member.steel.f_y;
        let f_ye = sheet.define("F_ye", "Expected yield stress", source, f_ye);
        let t_e = sheet.define("T_e", "Expected strength in tension", source, f_ye * self.member.area());
        let slenderness = self.slenderness(sheet);
        let f_e = sheet.define("F_e", "Elastic buckling stress", &EULER_STRESS, PI.pow(2.0) * E / slenderness.pow(2.0));
        let name = sheet.basis.edition.pick("F_cre", "F_ne");
        (t_e, e3_flexural_buckling::stress_from_elastic(sheet, (name, "Expected buckling stress"), f_ye, f_e), f_e)
    }
}

impl Fuse {
    fn strengths(&self, sheet: &mut Sheet) -> Strengths {
        match *self {
            Fuse::Brace(strut) => {
                let source = &SCBF_ANALYSIS;
                let (t_e, f_cre, _) = strut.expected(sheet, source);
                let c_e = sheet.define(
                    "C_e",
                    "Expected strength in compression",
                    source,
                    min(t_e, f_cre * strut.member.area() / 0.877),
                );
                let c_pb = sheet.define("C_pb", "Strength after buckling", source, 0.3 * c_e);
                required(
                    sheet,
                    &SCBF_CONNECTIONS,
                    Forces { tension: t_e, compression: c_e, buckled: Some(c_pb) },
                    |_, force| force,
                )
            }
            Fuse::Overstrength { strut, omega_0, seismic, gravity } => {
                let (source, area) = (&OCBF_CONNECTIONS, strut.member.area());
                let (t_e, f_cre, f_e) = strut.expected(sheet, source);
                let c_e = sheet.define(
                    "C_e",
                    "Most that it can deliver in compression",
                    source,
                    min(t_e, 1.1 * f_cre * area),
                );
                let name = sheet.basis.edition.pick("F_cr", "F_n");
                let f_cr = e3_flexural_buckling::stress_from_elastic(
                    sheet,
                    (name, "Nominal buckling stress"),
                    strut.member.steel.f_y,
                    f_e,
                );
                let c_pb = sheet.define("C_pb", "Strength after buckling", &OCBF_V_BRACES, 0.3 * f_cr * area);
                let amplified = sheet.define("E_mh", "Seismic force with overstrength", source, omega_0 * seismic);
                let capped = |sense: f64, cap: Q| min(with_gravity(amplified, gravity, sense), cap);
                required(sheet, source, Forces { tension: t_e, compression: c_e, buckled: Some(c_pb) }, capped)
            }
            Fuse::Core { area, f_y, r_y, omega, beta } => {
                let source = &BRBF_STRENGTH;
                let p_ysc = sheet.define("P_ysc", "Yield strength of the core", source, f_y * area);
                let t_e = sheet.define(
                    "T_e",
                    "Adjusted strength in tension",
                    source,
                    r_y.map_or(omega, |r_y| omega * r_y) * p_ysc,
                );
                let c_e = sheet.define("C_e", "Adjusted strength in compression", source, beta * t_e);
                required(
                    sheet,
                    &BRBF_CONNECTIONS,
                    Forces { tension: t_e, compression: c_e, buckled: None },
                    |_, force| force,
                )
            }
            Fuse::Link { link, length, beam_length, theta, gravity } => {
                let v_e = link_shear(sheet, &link, length);
                sheet.remark("Each end of the link has half its moment, and the beam takes all of that. The brace is taken as pinned.");
                let p_e = v_e * (1.0 + length / (2.0 * beam_length)) / cos(theta);
                let t_e = sheet.define("T_e", "Tension that the link can put in the brace", &clause::OWN_MODEL, p_e);
                let c_e = sheet.define("C_e", "Compression, likewise", &clause::STATICS, t_e);
                let forces = Forces { tension: t_e, compression: c_e, buckled: None };
                required(sheet, &EBF_ANALYSIS, forces, |sense, force| with_gravity(force, gravity, sense))
            }
        }
    }
}

/// The link's axial force could only lower this, so it is neglected.
fn link_shear(sheet: &mut Sheet, link: &Member, e: Q) -> Q {
    let (source, f_y) = (&EBF_LINKS, link.steel.f_y);
    let v_p = sheet.define(
        "V_p",
        "Plastic shear of the link",
        source,
        0.6 * f_y * (link.d() - 2.0 * link.t_f()) * link.t_w(),
    );
    let z_x = Q::new(link.shape.z_x, Dim::MODULUS).named(symbol!("Z_x", "plastic modulus")).of(link.part);
    let v_n = sheet.define("V_n", "Nominal shear of the link", source, min(v_p, 2.0 * f_y * z_x / e));
    let expected = number(1.25) * a3_materials::r_y(sheet, &link.steel, link.part) * v_n;
    let v_e = sheet.define("V_e", "Its expected shear, with hardening", &EBF_ANALYSIS, expected);
    sheet.publish("V_e", v_e);
    v_e
}

/// Gravity counts only where it adds.
fn with_gravity(force: Q, gravity: Option<Q>, sense: f64) -> Q {
    gravity.filter(|gravity| gravity.value * sense > 0.0).map_or(force, |gravity| force + gravity.size())
}

/// `adjust` is given the sense, 1 or -1, and the expected strength at the design method's level.
fn required(sheet: &mut Sheet, source: &'static Clause, expected: Forces, adjust: impl Fn(f64, Q) -> Q) -> Strengths {
    let tension = sheet.define(
        "T_r",
        "Required strength in tension",
        source,
        adjust(1.0, a3_materials::at_design_level(sheet, expected.tension)),
    );
    let compression = adjust(-1.0, a3_materials::at_design_level(sheet, expected.compression));
    let compression = sheet.define("C_r", "Required strength in compression", source, compression);
    let buckled = expected.buckled.map(|c_pb| {
        sheet.define("C_rb", "Compression after buckling", source, a3_materials::at_design_level(sheet, c_pb))
    });
    Strengths { expected, required: Forces { tension, compression, buckled } }
}

pub fn strengths(sheet: &mut Sheet, fuse: &Fuse) -> Strengths {
    fuse.strengths(sheet)
}

pub fn warn_of_overstrength(sheet: &mut Sheet, fuse: &Fuse) {
    if matches!(fuse, Fuse::Overstrength { omega_0, .. } if omega_0.value < 2.0) {
        sheet.warn("The overstrength factor is less than 2, the usual value for an OCBF.");
    }
}
