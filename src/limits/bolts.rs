//! Bolts and the plies that they bear on, as a detail hands them to a code.

use crate::catalog::{Bolt, Hole, Ply, SlipClass};
use crate::geometry::{EPSILON, Point, point};
use crate::record::{Part, Q, Sheet, clause, inches, number, resultant, symbol};

/// The way that rows follow one another, in a bolt group's axes.
pub const ALONG: Point = point(1.0, 0.0);

/// The way that lines follow one another.
pub const ACROSS: Point = point(0.0, 1.0);

/// Bolts in a row or a line, seen along one direction.
#[derive(Clone, Copy)]
pub struct Series {
    pub count: usize,
    pub spacing: Q,
    /// What each hole takes from a plane that runs in this direction.
    pub deduction: Q,
}

impl Series {
    /// From the first bolt to the last; `None` if they are the same.
    pub fn extent(&self) -> Option<Q> {
        (self.count > 1).then(|| self.spacing.times((self.count - 1) as f64))
    }
}

/// Bolts, and what about the joint changes their shear strength.
#[derive(Clone, Copy)]
pub struct Fastening {
    pub bolt: Bolt,
    pub planes: usize,
    /// The length of the pattern, if the joint is loaded from its end.
    pub end_loaded_length: Option<Q>,
}

impl Fastening {
    /// The surfaces that this many `bolts` clamp against a shear in this `direction`, if they are slip-critical.
    pub fn faying(&self, bolts: usize, direction: Point) -> Option<Faying> {
        self.bolt.slip.map(|class| Faying { bolt: self.bolt, class, planes: self.planes, bolts, direction })
    }
}

/// What a bolt would tear toward in one ply, and how far off its center or edge is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Run {
    ToBolt(f64),
    ToEdge(f64),
    /// Nothing: the ply runs on.
    Clear,
}

/// One ply, or equal plies that share the force, as the bolts bear on it.
#[derive(Clone)]
pub struct Bearing {
    pub ply: Ply,
    pub plies: usize,
    /// The way that the bolts push this ply, in the group's axes.
    pub direction: Point,
    /// One for each bolt.
    pub runs: Vec<Run>,
    /// Whether each bolt prints its own distance to the edge, even where that is too great to govern.
    pub keeps_edge_distances: bool,
}

impl Bearing {
    /// `to_edge` gives the distance from a point to the ply's edge in a direction, if there is an edge that way.
    pub fn new(
        ply: Ply,
        plies: usize,
        bolt: &Bolt,
        bolts: &[Point],
        direction: Point,
        to_edge: impl Fn(Point, Point) -> Option<f64>,
    ) -> Bearing {
        let direction = direction.unit();
        let hole = bolt.hole_towards(direction.left()).value;
        let run = |at: &Point| {
            let in_line =
                bolts.iter().map(|other| *other - *at).filter(|offset| offset.cross(direction).abs() < hole / 2.0);
            let next =
                in_line.map(|offset| offset.dot(direction)).filter(|ahead| *ahead > EPSILON).min_by(f64::total_cmp);
            next.map(Run::ToBolt).or_else(|| to_edge(*at, direction).map(Run::ToEdge)).unwrap_or(Run::Clear)
        };
        Bearing { ply, plies, direction, runs: bolts.iter().map(run).collect(), keeps_edge_distances: false }
    }

    /// Of all its plies together.
    pub fn thickness(&self) -> Q {
        self.ply.t.times(self.plies as f64)
    }

    /// Whether any of the push is across a long slot.
    pub fn crosses_long_slot(&self, bolt: &Bolt) -> bool {
        bolt.hole.is_long() && runs_along_slot(bolt.hole, self.direction.left())
    }

    /// What lies ahead of the bolt at this `index`, if anything does. A hole that breaks into that is a fault.
    pub fn clearance(&self, sheet: &mut Sheet, bolt: &Bolt, index: usize) -> Option<Clearance> {
        let (part, hole) = (self.ply.part, bolt.hole_towards(self.direction));
        let ahead = match self.runs[index] {
            Run::ToBolt(s) => {
                let s = inches(s).named(symbol!("s", "spacing along the force"));
                Clearance { distance: s - hole, to: "the next hole", letter: "s" }
            }
            Run::ToEdge(l_e) => {
                let l_e = inches(l_e).named(symbol!("l_e", "edge distance along the force")).of(part);
                Clearance { distance: l_e - hole / 2.0, to: "the edge", letter: "e" }
            }
            Run::Clear => return None,
        };
        if ahead.distance.value <= 0.0 {
            let message =
                format!("a hole in the {} breaks into {}, by {}", part.id(), ahead.to, sheet.text(-ahead.distance));
            sheet.fault(message, "increase the spacing or the edge distance");
        }
        Some(ahead)
    }

    fn merged(mut self, bolt: &Bolt, ample: f64) -> Bearing {
        let ample = ample + bolt.hole_towards(self.direction).value;
        let ample_to_edge = if self.keeps_edge_distances { f64::INFINITY } else { ample };
        let gives_way = |own: f64, other: f64, ample: f64| other < own && (own - other < EPSILON || other >= ample);
        for index in 0..self.runs.len() {
            self.runs[index] = self.runs.iter().fold(self.runs[index], |run, other| match (run, *other) {
                (Run::ToBolt(a), Run::ToBolt(b)) if gives_way(a, b, ample) => *other,
                (Run::ToEdge(a), Run::ToEdge(b)) if gives_way(a, b, ample_to_edge) => *other,
                _ => run,
            });
        }
        self
    }
}

/// The steel between a hole and what its bolt pushes toward.
pub struct Clearance {
    pub distance: Q,
    /// What that is, in words.
    pub to: &'static str,
    /// The same, in the name of a step.
    pub letter: &'static str,
}

/// Makes one of the runs that differ by round-off, and of all those with an `ample` clear distance, so that fewer print.
pub fn merge_runs(plies: Vec<Bearing>, bolt: &Bolt, ample: Q) -> Vec<Bearing> {
    plies.into_iter().map(|on| on.merged(bolt, ample.value)).collect()
}

/// The thinnest of the plies that may lie next to the nut, which are those that there are most of.
pub fn thinnest_outer_ply(plies: &[Bearing]) -> Option<Ply> {
    let most = plies.iter().map(|on| on.plies).max()?;
    plies.iter().filter(|on| on.plies == most).map(|on| on.ply).min_by(|a, b| a.t.value.total_cmp(&b.t.value))
}

/// Whether any part of a `direction`, in the group's axes, is along the length of a slot.
pub fn runs_along_slot(hole: Hole, direction: Point) -> bool {
    let along = if hole.is_transverse() { direction.y } else { direction.x };
    along.abs() > EPSILON
}

/// Bolts that bear alike in every ply.
pub struct BoltClass {
    /// Its own, counted from 1.
    pub number: usize,
    /// The index of its first bolt.
    pub first: usize,
    /// How many bolts it has.
    pub bolts: usize,
    pub position: Position,
}

/// Where a bolt is in its group. It prints as the meaning of that bolt's strength.
#[derive(Clone, Copy)]
pub enum Position {
    AtEdge(Part),
    EndRow,
    Inner,
}

impl std::fmt::Display for Position {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        match self {
            Position::AtEdge(part) => write!(formatter, "A bolt at the {part} edge"),
            Position::EndRow => formatter.write_str("A bolt in an end row"),
            Position::Inner => formatter.write_str("An inner bolt"),
        }
    }
}

/// Sorts a group's bolts into classes, in the order of each one's first bolt.
pub fn bolt_classes(plies: &[Bearing]) -> Vec<BoltClass> {
    let mut classes: Vec<BoltClass> = Vec::new();
    for index in 0..plies.first().map_or(0, |on| on.runs.len()) {
        let is_like = |class: &&mut BoltClass| plies.iter().all(|on| on.runs[class.first] == on.runs[index]);
        if let Some(class) = classes.iter_mut().find(is_like) {
            class.bolts += 1;
            continue;
        }
        let position = match plies.iter().find(|on| matches!(on.runs[index], Run::ToEdge(_))) {
            Some(on) => Position::AtEdge(on.ply.part),
            None if plies.iter().any(|on| on.runs[index] == Run::Clear) => Position::EndRow,
            None => Position::Inner,
        };
        classes.push(BoltClass { number: classes.len() + 1, first: index, bolts: 1, position });
    }
    classes
}

/// The number of bolts, as a given.
pub fn bolt_count(bolts: usize) -> Q {
    number(bolts as f64).named(symbol!("n", "number of bolts"))
}

/// The faying surfaces that a group clamps.
#[derive(Clone, Copy)]
pub struct Faying {
    pub bolt: Bolt,
    pub class: SlipClass,
    pub planes: usize,
    pub bolts: usize,
    /// The direction of the shear, in the group's axes.
    pub direction: Point,
}

/// What a group is given, in its own axes, with the moment about its centroid.
#[derive(Clone, Copy)]
pub struct GroupLoad {
    pub along: Q,
    pub across: Q,
    pub moment: Q,
}

impl GroupLoad {
    pub fn force(&self) -> Point {
        point(self.along.value, self.across.value)
    }

    pub fn resultant(&self, sheet: &mut Sheet) -> Q {
        sheet.shorthand("R_r", "Resultant on the bolts", &clause::STATICS, resultant(self.along, self.across))
    }
}

/// Which length of a fitting one bolt is taken to bend.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tributary {
    Average,
    EndBolt,
}

/// A single plate's bolts hold a gusset as stiffly as its support would, up to this many inches from that support.
pub const STIFF_REACH: f64 = 3.5;

/// A plate that is welded to its support, and bolted to a web or a gusset.
pub struct ShearPlate {
    pub plate: Ply,
    /// What it is bolted to.
    pub web: Ply,
    pub bolt: Bolt,
    pub rows: usize,
    pub lines: usize,
    /// From the support to the first line of bolts.
    pub a: Q,
    /// The lesser distance across the shear from a bolt to an edge, of the plate or of the web.
    pub edge_distance: f64,
}

/// A plate, flange or angle leg that one line of bolts bends about its stem.
#[derive(Clone, Copy)]
pub struct TeeStub {
    pub ply: Ply,
    pub bolt: Bolt,
    /// From the bolt line to the edge of contact.
    pub a: Q,
    /// From the bolt line to where the part hinges at its stem.
    pub lever: Q,
    pub pitch: Q,
    /// The number of rows.
    pub rows: Q,
    /// From an end row to the end of the part; `None` if it runs on.
    pub to_end: Option<Q>,
    pub tributary: Tributary,
}

/// What pulls on the bolts of a tee stub.
#[derive(Clone, Copy)]
pub struct Pull {
    /// The direct force on the whole group, tension positive.
    pub direct: Q,
    /// The number of bolts that share it.
    pub bolts: Q,
    /// Whether a couple adds to the end bolt's share.
    pub has_couple: bool,
    /// The tension in an end bolt.
    pub tension: Q,
    /// One bolt's available tension.
    pub bolt_strength: Q,
}
