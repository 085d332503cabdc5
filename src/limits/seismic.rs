//! A seismic system, and the part of its frame that is meant to yield.

use crate::catalog::{Family, Member, Profile};
use crate::record::{Q, symbol};

/// A kind of braced frame.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum System {
    /// Not detailed for seismic resistance.
    #[default]
    R3,
    Ocbf,
    Scbf,
    Brbf,
    Ebf,
}

impl System {
    pub const NAMES: [&'static str; 5] = ["R3", "OCBF", "SCBF", "BRBF", "EBF"];

    pub fn named(name: &str) -> Option<System> {
        [System::R3, System::Ocbf, System::Scbf, System::Brbf, System::Ebf]
            .into_iter()
            .find(|system| system.name() == name)
    }

    pub fn name(self) -> &'static str {
        System::NAMES[self as usize]
    }

    pub fn is_seismic(self) -> bool {
        self != System::R3
    }
}

/// A brace that buckles between its ends.
#[derive(Clone, Copy, Debug)]
pub struct Strut {
    pub member: Member,
    pub length: Q,
    /// The engineer's, about the weakest axis.
    pub k: Option<Q>,
    /// Whether its ends are fixed out of the frame's plane too.
    pub is_fixed: bool,
}

/// The part of a frame that is meant to yield, and so limits a brace's force.
#[derive(Clone, Copy, Debug)]
pub enum Fuse {
    /// In an SCBF, the brace itself.
    Brace(Strut),
    /// In an OCBF, nothing in particular. `seismic` is the brace's force from the earthquake alone.
    Overstrength { strut: Strut, omega_0: Q, seismic: Q, gravity: Option<Q> },
    /// In a BRBF, the brace's core.
    Core { area: Q, f_y: Q, r_y: Option<Q>, omega: Q, beta: Q },
    /// In an EBF, the link. The beam runs on from it for `beam_length`.
    Link { link: Member, length: Q, beam_length: Q, theta: Q, gravity: Option<Q> },
}

/// Sizes of forces.
#[derive(Clone, Copy, Debug)]
pub struct Forces {
    pub tension: Q,
    pub compression: Q,
    /// After buckling.
    pub buckled: Option<Q>,
}

/// The forces that a brace can deliver, and those that its connection must carry.
#[derive(Clone, Copy, Debug)]
pub struct Strengths {
    pub expected: Forces,
    /// For the design method.
    pub required: Forces,
}

/// The two columns, the upper first, and the story in which they meet.
#[derive(Clone, Copy, Debug)]
pub struct Story {
    pub system: System,
    pub columns: [Member; 2],
    pub height: Q,
    /// Between the beams. Only a system with a rule of its own has it.
    pub clear_height: Option<Q>,
}

/// For the design method. Bending about the major axis is first in each pair.
#[derive(Clone, Copy, Debug)]
pub struct Required {
    pub shears: [Q; 2],
    pub moments: Option<[Q; 2]>,
}

impl Strut {
    /// Its radii of gyration: for buckling in the plane of the frame, and out of it.
    pub fn radii(&self) -> [Q; 2] {
        // A pair is taken 1 in. apart, which can only raise its expected strength.
        const HALF_GAP: f64 = 0.5;
        let shape = self.member.shape;
        let [in_plane, out] = match Profile::of(self.member, false) {
            _ if shape.family == Family::Angle => [shape.rz; 2],
            Some(pair) if pair.pieces > 1 => {
                [pair.radii()[0], libm::hypot(pair.radii()[1], pair.x_bar.value + HALF_GAP)]
            }
            Some(profile) => profile.radii(),
            None => [shape.rx, shape.ry],
        };
        [
            self.member.length(in_plane, symbol!("r_in", "radius of gyration, in the frame's plane")),
            self.member.length(out, symbol!("r_out", "radius of gyration, out of that plane")),
        ]
    }

    /// Its slenderness in the plane, where the gusset nearly fixes it, and out of it.
    pub fn slendernesses(&self) -> [Q; 2] {
        let [in_plane, out] = self.radii().map(|r| self.length / r);
        if self.is_fixed { [0.5 * in_plane, 0.5 * out] } else { [0.65 * in_plane, out] }
    }
}

impl Fuse {
    /// The brace, if it buckles between its ends.
    pub fn strut(&self) -> Option<&Strut> {
        if let Fuse::Brace(strut) | Fuse::Overstrength { strut, .. } = self { Some(strut) } else { None }
    }
}

/// A brace of a seismic system, for the limits on its proportions.
pub struct SeismicBrace<'a> {
    pub member: Member,
    /// The brace as a column, unless a link protects it.
    pub strut: Option<Strut>,
    /// Whether it is meant to yield and buckle.
    pub is_ductile: bool,
    /// Whether its gussets fold as it buckles.
    pub is_hinged: bool,
    /// Whether it meets a beam within the span.
    pub is_v: bool,
    /// Whether no load relies on a brace in compression. It takes a pass over every load, so it is asked only if it
    /// matters.
    pub is_tension_only: &'a dyn Fn() -> bool,
}
