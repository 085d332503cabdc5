//! Bolts: Tables J3.1, J3.2 and J3.4.

use super::{Hole, plain, sources};
use crate::record::{Q, inches, kips, ksi, mm, number, symbol};
use crate::units::{Dim, MM_PER_INCH, UnitSystem, trade_inches};

/// A bolt's material, and whether its threads are in the shear plane.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BoltGrade {
    group: &'static Group,
    pub threads_excluded: bool,
}

#[derive(Debug, PartialEq)]
struct Group {
    /// The usual name first.
    names: &'static [&'static str],
    f_nt: f64,
    /// With threads included, and excluded.
    f_nv: [f64; 2],
    /// Which pretension of a size applies; `None` for bolts that cannot be pretensioned.
    pretension: Option<usize>,
}

const GROUPS: &[Group] = &[
    Group { names: &["A307"], f_nt: 45.0, f_nv: [27.0, 27.0], pretension: None },
    Group { names: &["A325", "F1852", "Group-A", "Group-120"], f_nt: 90.0, f_nv: [54.0, 68.0], pretension: Some(0) },
    Group { names: &["F3148", "Group-144"], f_nt: 108.0, f_nv: [65.0, 81.0], pretension: Some(1) },
    Group { names: &["A490", "F2280", "Group-B", "Group-150"], f_nt: 113.0, f_nv: [68.0, 84.0], pretension: Some(1) },
    Group { names: &["F3043", "F3111", "Group-C", "Group-200"], f_nt: 150.0, f_nv: [90.0, 113.0], pretension: Some(2) },
];

impl BoltGrade {
    pub fn named(typed: &str) -> Option<BoltGrade> {
        let typed = plain(typed);
        BoltGrade::all().find(|(name, _)| plain(name) == typed).map(|(_, grade)| grade)
    }

    /// Every name that may be typed.
    pub fn all() -> impl Iterator<Item = (String, BoltGrade)> {
        GROUPS.iter().flat_map(|group| {
            let threads: &[&str] = if group.pretension.is_some() { &["-N", "-X"] } else { &[""] };
            let grade = move |suffix: &str| BoltGrade { group, threads_excluded: suffix == "-X" };
            group
                .names
                .iter()
                .flat_map(move |name| threads.iter().map(move |suffix| (format!("{name}{suffix}"), grade(suffix))))
        })
    }

    pub fn name(self) -> String {
        BoltGrade::all().find(|(_, grade)| *grade == self).map(|(name, _)| name).unwrap_or_default()
    }

    pub fn is_high_strength(self) -> bool {
        self.group.pretension.is_some()
    }

    /// Group 144 entered the Specification in 2022.
    pub fn is_new_in_2022(self) -> bool {
        self.group.names[0] == "F3148"
    }

    /// Group 200 comes in two grades of assembly, and only Grade 2 may be pretensioned.
    pub fn has_snug_only_grade(self) -> bool {
        self.group.names[0] == "F3043"
    }

    pub fn f_nt(self) -> Q {
        ksi(self.group.f_nt).named(symbol!("F_nt", "nominal tensile stress of bolt", sources::BOLT_STRESSES))
    }

    pub fn f_nv(self) -> Q {
        let f_nv = self.group.f_nv[usize::from(self.threads_excluded)];
        ksi(f_nv).named(symbol!("F_nv", "nominal shear stress of bolt", sources::BOLT_STRESSES))
    }
}

/// One diameter with its holes, in inches or millimeters, and its pretensions, in kips or kN.
#[derive(Debug, PartialEq)]
pub struct BoltSize {
    pub metric: bool,
    diameter: f64,
    /// The standard hole, the oversized hole, and the lengths of the short and long slots.
    pub(super) holes: [f64; 4],
    min_edge: f64,
    /// By group; zero where the group is not made in this size.
    pretension: [f64; 3],
}

const fn inch(diameter: f64, holes: [f64; 4], min_edge: f64, pretension: [f64; 3]) -> BoltSize {
    BoltSize { metric: false, diameter, holes, min_edge, pretension }
}

const fn metric(diameter: f64, holes: [f64; 4], min_edge: f64, pretension: [f64; 2]) -> BoltSize {
    BoltSize { metric: true, diameter, holes, min_edge, pretension: [pretension[0], pretension[1], 0.0] }
}

impl BoltSize {
    pub const ALL: &'static [BoltSize] = &[
        inch(0.5, [0.5625, 0.625, 0.6875, 1.25], 0.75, [12.0, 15.0, 0.0]),
        inch(0.625, [0.6875, 0.8125, 0.875, 1.5625], 0.875, [19.0, 24.0, 0.0]),
        inch(0.75, [0.8125, 0.9375, 1.0, 1.875], 1.0, [28.0, 35.0, 0.0]),
        inch(0.875, [0.9375, 1.0625, 1.125, 2.1875], 1.125, [39.0, 49.0, 0.0]),
        inch(1.0, [1.125, 1.25, 1.3125, 2.5], 1.25, [51.0, 64.0, 90.0]),
        inch(1.125, [1.25, 1.4375, 1.5, 2.8125], 1.5, [64.0, 80.0, 113.0]),
        inch(1.25, [1.375, 1.5625, 1.625, 3.125], 1.625, [81.0, 102.0, 143.0]),
        inch(1.375, [1.5, 1.6875, 1.75, 3.4375], 1.71875, [97.0, 121.0, 0.0]),
        inch(1.5, [1.625, 1.8125, 1.875, 3.75], 1.875, [118.0, 148.0, 0.0]),
        metric(16.0, [18.0, 20.0, 22.0, 40.0], 22.0, [91.0, 114.0]),
        metric(20.0, [22.0, 24.0, 26.0, 50.0], 26.0, [142.0, 179.0]),
        metric(22.0, [24.0, 28.0, 30.0, 55.0], 28.0, [176.0, 221.0]),
        metric(24.0, [27.0, 30.0, 32.0, 60.0], 30.0, [205.0, 257.0]),
        metric(27.0, [30.0, 35.0, 37.0, 67.0], 34.0, [267.0, 334.0]),
        metric(30.0, [33.0, 38.0, 40.0, 75.0], 38.0, [326.0, 408.0]),
        metric(36.0, [39.0, 44.0, 46.0, 90.0], 46.0, [475.0, 595.0]),
    ];

    pub fn of_diameter(inches: f64) -> Option<&'static BoltSize> {
        BoltSize::ALL.iter().find(|size| (size.inches() - inches).abs() < 1e-4)
    }

    pub fn inches(&self) -> f64 {
        if self.metric { self.diameter / MM_PER_INCH } else { self.diameter }
    }

    /// `7/8 in.` or `M22`.
    pub fn name(&self) -> String {
        let inches = trade_inches(self.diameter).unwrap_or_default();
        if self.metric { format!("M{}", self.diameter) } else { format!("{inches} in.") }
    }

    /// A length from this size's own table.
    pub(super) fn tabled(&self, length: f64) -> Q {
        if self.metric { mm(length) } else { inches(length) }
    }

    /// The inch or the millimeter value of a rule, whichever goes with this bolt.
    pub fn either(&self, in_inches: f64, in_mm: f64) -> Q {
        self.tabled(if self.metric { in_mm } else { in_inches })
    }

    /// The least edge distance for a standard hole.
    pub fn min_edge(&self) -> Q {
        self.tabled(self.min_edge)
    }
}

/// The preparation of faying surfaces.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SlipClass {
    A,
    B,
}

impl SlipClass {
    pub fn mu(self) -> Q {
        number(if self == SlipClass::A { 0.30 } else { 0.50 }).named(symbol!(
            "mu",
            "slip coefficient",
            sources::SLIP_CONSTANTS
        ))
    }
}

/// A bolt in its hole.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bolt {
    pub grade: BoltGrade,
    pub size: &'static BoltSize,
    pub hole: Hole,
    /// Present in a slip-critical joint.
    pub slip: Option<SlipClass>,
    /// The total thickness, in inches, of the loose fillers on one shear plane, and how many they are.
    pub filler: f64,
    pub fillers: usize,
    /// Whether its holes may stretch under service load.
    pub plows: bool,
}

impl Bolt {
    pub fn d(&self) -> Q {
        inches(self.size.inches()).named(symbol!("d", "bolt diameter"))
    }

    /// The minimum pretension, if this bolt has one.
    pub fn pretension(&self) -> Option<Q> {
        let tabled = self.size.pretension[self.grade.group.pretension?];
        let per_kip = if self.size.metric { UnitSystem::Si.unit(Dim::FORCE).per_base } else { 1.0 };
        (tabled > 0.0)
            .then(|| kips(tabled / per_kip).named(symbol!("T_b", "bolt pretension", sources::BOLT_PRETENSION)))
    }

    /// `7/8 in. A325-X, STD`.
    pub fn description(&self) -> String {
        let slip = self.slip.map(|class| format!(", slip-critical Class {class:?}")).unwrap_or_default();
        format!("{} {}, {}{slip}", self.size.name(), self.grade.name(), self.hole.name())
    }
}
