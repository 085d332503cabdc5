//! Sections of plates and members, as a detail hands them to a code.

use crate::catalog::{Member, Ply, Steel};
use crate::limits::bolts::Series;
use crate::limits::states;
use crate::record::{Q, Sheet, Strength, Symbol, Verdict, clause, symbol};
use crate::units::Dim;

/// The separate checks of one section; `None` for a force that is absent.
#[derive(Clone, Copy)]
pub struct Ratios {
    pub normal: Option<Verdict>,
    pub shear: Option<Verdict>,
    pub moment: Option<Verdict>,
}

impl Ratios {
    /// Whether more than one force acts, so that there is something to combine.
    pub fn interact(&self) -> bool {
        [self.normal, self.shear, self.moment].iter().flatten().filter(|verdict| !verdict.demand.is_zero()).count() > 1
    }
}

/// A member's net section.
#[derive(Clone, Copy)]
pub struct NetSection {
    /// Its effective area.
    pub a_e: Q,
    /// The force at which it breaks.
    pub nominal: Q,
}

/// The depth of a web between its fillets.
pub fn clear_depth(sheet: &mut Sheet, member: &Member) -> Q {
    sheet.define(
        "h",
        format_args!("Clear depth of the {} web", member.part),
        &clause::GEOMETRY,
        member.d() - 2.0 * member.k(),
    )
}

/// About the axis that has this moment of inertia, where the section is `depth` deep.
pub fn elastic_modulus(sheet: &mut Sheet, member: &Member, inertia: f64, depth: Q) -> Q {
    let inertia = Q::new(inertia, Dim::INERTIA).named(symbol!("I", "moment of inertia")).of(member.part);
    sheet.define("S", "Elastic modulus", &clause::GEOMETRY, 2.0 * inertia / depth)
}

/// A steel of no grade, with the lesser of each of these two's strengths.
pub fn weaker_steel(first: &Steel, second: &Steel) -> Steel {
    let lesser = |first: Q, second: Q| if second.value < first.value { second } else { first };
    Steel {
        grade: None,
        f_y: lesser(first.f_y, second.f_y),
        f_u: lesser(first.f_u, second.f_u),
        expected: None,
        duty: Default::default(),
    }
}

/// Whether a steel's strengths were given. A joint that asks only for its forces needs none.
pub fn has_strengths(steel: &Steel) -> bool {
    steel.f_y.value.is_finite()
}

/// A limit that the engineer wrote.
pub fn engineers_limit(available: Q) -> Strength {
    Strength { available, limit: &states::USER, clause: &clause::ENGINEER }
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

/// About the major axis.
pub fn plastic_modulus(member: &Member) -> Q {
    Q::new(member.shape.z_x, Dim::MODULUS).named(symbol!("Z_x", "plastic modulus")).of(member.part)
}

/// A straight section through equal plies, with any holes in it.
#[derive(Clone, Copy)]
pub struct Section {
    pub ply: Ply,
    pub pieces: usize,
    pub length: Q,
    pub holes: Option<Series>,
}
