//! Angles, tees, channels and flat bars, bolted or welded to the face of the gusset.

use super::{END_DISTANCE, GUSSET_END_DISTANCE, HEEL_GAGE, WELD_LENGTH, lone_gage};
use crate::catalog::{Family, Fillet, Member, Piece, Profile};
use crate::limits::braces::Holes;
use crate::model::bolts::{BOLT_KEYS, BoltGrid, GAGE, LINES, PITCH, ROWS};
use crate::model::choice::{choice, one_of};
use crate::model::fields::Fields;
use crate::model::key::{FLAG, Key, Spec, key};
use crate::model::materials::{WELD, WELD_KEYS};
use crate::record::{Part, Q};
use crate::source::Diagnostic;

pub const CONNECTED_LEG: Key =
    key("connected_leg", one_of::<ConnectedLeg>(), "leg of a single angle that lies on the gusset").default("long");
choice!(CONNECTED_LEG: enum ConnectedLeg { "long" => Long, "short" => Short });
pub const END_WELD: Key = key("end_weld", FLAG, "whether a weld also runs across the brace's end").default("false");

const OPEN_GAGE: Key =
    Key { help: "distance between lines; with one line in an angle, its distance from the heel", ..GAGE };
pub const OPEN_GRID_KEYS: &[&Key] = &[&ROWS, &PITCH, &LINES, &OPEN_GAGE];

pub const BOLTED: Spec = Spec::new(
    "bolted",
    "One or two angles or channels, a tee or a flat bar, bolted to the gusset. The bolt group is centered on the work line.",
    &[BOLT_KEYS, OPEN_GRID_KEYS, &[&CONNECTED_LEG, &HEEL_GAGE, &END_DISTANCE, &GUSSET_END_DISTANCE]],
);
pub const WELDED: Spec = Spec::new(
    "welded",
    "One or two angles or channels, a tee or a flat bar, with a fillet weld along each edge that lies on the gusset.",
    &[WELD_KEYS, &[&WELD_LENGTH, &END_WELD, &CONNECTED_LEG]],
);

/// Lines of bolts along an open section.
#[derive(Clone, Copy, Debug)]
pub struct BoltLines {
    pub profile: Profile,
    pub grid: BoltGrid,
    /// Only an angle has one: the bolts are centered on any other section.
    pub heel_gage: Option<Q>,
}

#[derive(Clone, Copy, Debug)]
pub struct BoltedEnd {
    pub profile: Profile,
    pub grid: BoltGrid,
    pub heel_gage: Option<Q>,
    pub end_distance: Q,
    pub gusset_end_distance: Q,
}

#[derive(Clone, Copy, Debug)]
pub struct WeldedEnd {
    pub profile: Profile,
    pub weld: Fillet,
    pub length: Q,
    pub has_end_weld: bool,
}

impl BoltedEnd {
    pub fn lines(&self) -> BoltLines {
        BoltLines { profile: self.profile, grid: self.grid, heel_gage: self.heel_gage }
    }
}

impl BoltGrid {
    /// What shear lag needs to know of these bolts.
    pub fn holes(&self) -> Holes {
        Holes { bolt: self.bolt, rows: self.rows, pitch: self.pitch, lines: self.lines }
    }
}

pub fn profile(fields: &mut Fields, brace: Member) -> Result<Profile, Diagnostic> {
    super::require(fields, &brace, Profile::FAMILIES)?;
    let by_short_leg = brace.shape.family == Family::Angle && fields.choice() == Some(ConnectedLeg::Short);
    Profile::of(brace, by_short_leg).ok_or_else(|| super::not_covered(fields, &brace, Profile::FAMILIES))
}

/// The bolts in each piece of a profile.
pub fn grid(fields: &mut Fields, profile: &Profile) -> Result<BoltGrid, Diagnostic> {
    let grid = super::grid(fields)?;
    if profile.piece == Piece::Tee && grid.lines != 2 {
        let message = "a tee is covered with one line of bolts on each side of its stem";
        return Err(fields.error(&LINES, message, "set `lines = 2`"));
    }
    Ok(grid)
}

pub fn bolt_lines(fields: &mut Fields, brace: Member) -> Result<BoltLines, Diagnostic> {
    let profile = profile(fields, brace)?;
    let grid = grid(fields, &profile)?;
    let heel_gage = (profile.piece == Piece::Angle).then(|| {
        lone_gage::read(fields, &profile, &grid)
            .unwrap_or_else(|| super::heel_gage(fields, &profile, &grid, grid.width().value))
    });
    Ok(BoltLines { profile, grid, heel_gage })
}

pub fn bolted(fields: &mut Fields, brace: Member) -> Result<BoltedEnd, Diagnostic> {
    let BoltLines { profile, grid, heel_gage } = bolt_lines(fields, brace)?;
    let [end_distance, gusset_end_distance] = super::end_distances(fields, &grid);
    Ok(BoltedEnd { profile, grid, heel_gage, end_distance: end_distance.of(Part::Brace), gusset_end_distance })
}

pub fn welded(fields: &mut Fields, brace: Member) -> Result<WeldedEnd, Diagnostic> {
    Ok(WeldedEnd {
        profile: profile(fields, brace)?,
        weld: fields.fillet(&WELD)?,
        length: fields.quantity(&WELD_LENGTH)?,
        has_end_weld: fields.flag(&END_WELD),
    })
}
