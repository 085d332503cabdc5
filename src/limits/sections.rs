//! Sections of plates and members, as a detail hands them to a code.

use crate::catalog::{Member, Steel};
use crate::limits::states;
use crate::record::{Q, Sheet, Strength, Verdict, clause, symbol};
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
    pub a_e: Q,
    /// The force at which it breaks.
    pub nominal: Q,
}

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
