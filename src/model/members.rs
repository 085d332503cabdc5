//! The column and the beam.

use super::choice::{Choice, choice, one_of};
pub use super::face::Face;
use super::fields::Fields;
use super::key::{FLAG, GAP, Key, Kind, LENGTH, Spec, key};
use super::materials::{SHAPE, STEEL_KEYS};
use super::reader::Reader;
use super::reinforcement::{self, Reinforcement};
use crate::catalog::{Family, Member};
use crate::record::{Part, Q};
use crate::source::{Diagnostic, Span};
use crate::units::Dim;

const DEPTH: Key =
    key("depth", LENGTH, "member's depth, in place of a shape with `scope = forces`").symbol("d", "depth").optional();
const SPAN: Key =
    key("length", LENGTH, "member's length between joints, for `eta = stiffness`").symbol("L", "length").optional();
pub const RESTRAINED: Key = key(
    "restrained",
    FLAG,
    "whether a slab or deck holds the beam against twisting, so that a single plate's lap puts no moment across its plane",
)
.optional();
const FACE: Key = key("face", one_of::<Face>(), "face that the beam meets").derived("flange, or the wall of an HSS");
choice!(FACE: Face { "flange" => Face::Flange, "web" => Face::Web, "wall" => Face::Wall });
pub const WALL: Key = key("wall", one_of::<HssWall>(), "wall of an oblong HSS that takes the connection")
    .derived("narrow, so that the first dimension lies in the frame's plane");
choice!(WALL: enum HssWall { "narrow" => Narrow, "wide" => Wide });
const LEAN: Key = key(
    "lean",
    Kind::Signed(Dim::ANGLE),
    "column's angle from the vertical, positive towards the gusset (the upper, of two)",
)
.symbol("gamma", "lean")
.optional();
const AXIAL: Key = key(
    "axial",
    Kind::Signed(Dim::FORCE),
    "column's greatest axial force, above or below the joint, which weakens its web or wall",
)
.symbol("P_r", "axial force, the greater of above and below")
.optional();
const MOMENT: Key = key(
    "moment",
    Kind::Signed(Dim::MOMENT),
    "HSS column's greatest moment at the joint in the frame's plane, apart from what the bracing puts in at this joint, which weakens its wall",
)
.symbol("M_g", "moment, as given")
.optional();
const TOP: Key = key("top", GAP, "height of the column's top end above the beam's top flange")
    .symbol("h_top", "top above the beam")
    .derived("the column runs on");

pub const COLUMN: Spec = Spec {
    children: reinforcement::ON_COLUMN,
    ..Spec::new(
        "",
        "The column.",
        &[&[&SHAPE.for_checks(), &DEPTH], STEEL_KEYS, &[&FACE, &WALL, &LEAN, &AXIAL, &MOMENT, &TOP, &SPAN]],
    )
};
pub const BEAM: Spec = Spec {
    children: reinforcement::ON_BEAM,
    ..Spec::new("", "The beam.", &[&[&SHAPE.for_checks(), &DEPTH], STEEL_KEYS, &[&SPAN, &RESTRAINED]])
};

pub const BASE_COLUMN: Spec = Spec {
    children: reinforcement::ON_COLUMN,
    ..Spec::new(
        "",
        "The column.",
        &[
            &[&SHAPE.for_checks(), &DEPTH],
            STEEL_KEYS,
            &[&Key { help: "face that the gusset meets", ..FACE }, &WALL, &AXIAL, &MOMENT],
        ],
    )
};

pub const SPAN_LEFT: Key = key("span_left", LENGTH, "distance from the work point to the beam's left support")
    .symbol("a_left", "span to the left of the work point")
    .derived("the left brace's `run`, if both spans are then known");
pub const SPAN_RIGHT: Key = key("span_right", LENGTH, "likewise to the right")
    .symbol("a_right", "span to the right of the work point")
    .derived("the right brace's `run`, likewise");
pub const CHEVRON_BEAM: Spec = Spec {
    children: reinforcement::ON_BEAM,
    ..Spec::new("", "The beam.", &[&[&SHAPE.for_checks(), &DEPTH], STEEL_KEYS, &[&SPAN_LEFT, &SPAN_RIGHT]])
};

/// Beyond this a column is nearer to being a beam.
const GREATEST_LEAN: f64 = 45.0;

/// A beam or column. With `scope = forces` it may have no shape, and then perhaps no depth.
#[derive(Clone, Copy, Debug)]
pub struct FrameMember {
    pub member: Option<Member>,
    pub depth: Option<Q>,
    pub length: Option<Q>,
    pub is_restrained: bool,
    pub reinforcement: Reinforcement,
    pub span: Span,
}

impl Face {
    pub fn noun(self) -> &'static str {
        ["flange", "web", "wall", "plate"][self as usize]
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Column {
    pub section: FrameMember,
    pub face: Face,
    pub lean: Option<Q>,
    pub axial: Option<Q>,
    /// The engineer's, which leaves out what the joint itself puts in.
    pub moment: Option<Q>,
    pub top: Option<Q>,
}

/// Turns an oblong HSS so that its width is that of the loaded wall.
pub fn facing(fields: &mut Fields, member: Member) -> Member {
    if member.shape.family != Family::RectangularHss || member.shape.d == member.shape.b {
        return member;
    }
    if !fields.has(&WALL) {
        fields.assume(&WALL, HssWall::Narrow.word().to_owned());
    }
    let turned = if fields.choice() == Some(HssWall::Wide) { member.shape.turned() } else { None };
    Member { shape: turned.unwrap_or(member.shape), ..member }
}

fn section(fields: &mut Fields, part: Part, families: &[Family]) -> Result<FrameMember, Diagnostic> {
    if fields.has(&DEPTH) && (fields.has(&SHAPE) || !fields.forces_only) {
        return Err(fields.error(
            &DEPTH,
            "`depth` can only replace `shape`, with `scope = forces`",
            "keep the shape alone",
        ));
    }
    let member =
        fields.has(&SHAPE).then(|| fields.member(part, families)).transpose()?.map(|member| facing(fields, member));
    let depth = member.map(|member| member.d()).or(fields.optional(&DEPTH).map(|depth| depth.of(part)));
    Ok(FrameMember {
        member,
        depth,
        length: fields.optional(&SPAN).map(|length| length.of(part)),
        is_restrained: fields.flag(&RESTRAINED),
        reinforcement: Reinforcement::default(),
        span: fields.span,
    })
}

fn beam(fields: &mut Fields) -> Result<FrameMember, Diagnostic> {
    let beam = section(fields, Part::Beam, &[Family::I])?;
    if beam.depth.is_some() { Ok(beam) } else { Err(fields.missing(&[&SHAPE, &DEPTH]).hint("add one of them")) }
}

/// The `column` block, with its reinforcement.
pub fn reinforced_column(reader: &mut Reader, joint: &mut Fields) -> Option<Column> {
    let mut fields = joint.take_child("column")?;
    let mut column = reader.read("", &mut fields, column)?;
    column.section.reinforcement = reinforcement::read(reader, &mut fields, column.section.member, column.face, false)?;
    Some(column)
}

/// The `beam` block, with its reinforcement, and what `more` reads from it.
pub fn reinforced_beam<T>(
    reader: &mut Reader,
    joint: &mut Fields,
    is_crowded: bool,
    more: impl FnOnce(&mut Fields) -> Result<T, Diagnostic>,
) -> Option<(FrameMember, T)> {
    let mut fields = joint.take_child("beam")?;
    let (beam, more) = reader.read("", &mut fields, |fields| Ok((beam(fields)?, more(fields)?)))?;
    let reinforcement = reinforcement::read(reader, &mut fields, beam.member, Face::Flange, is_crowded)?;
    Some((FrameMember { reinforcement, ..beam }, more))
}

fn column(fields: &mut Fields) -> Result<Column, Diagnostic> {
    let section = section(fields, Part::Column, &[Family::I, Family::RectangularHss, Family::RoundHss, Family::Pipe])?;
    let is_hollow = section.member.map(|member| member.shape.is_hollow());
    let face = fields.choice().unwrap_or_else(|| {
        let usual = if is_hollow == Some(true) { Face::Wall } else { Face::Flange };
        fields.assume(&FACE, usual.word().to_owned());
        usual
    });
    if is_hollow.is_some_and(|is_hollow| is_hollow != (face == Face::Wall)) {
        return Err(fields.error(
            &FACE,
            format!("this column has no {}", face.word()),
            "an I-shape has a flange and a web; an HSS has a wall",
        ));
    }
    let lean = fields.optional(&LEAN).filter(|lean| !lean.is_zero()).map(|lean| lean.of(Part::Column));
    if lean.is_some_and(|lean| lean.value.abs() > GREATEST_LEAN) {
        return Err(fields.error(
            &LEAN,
            format!("a column may lean at most {GREATEST_LEAN}°"),
            "`lean` is measured from the vertical",
        ));
    }
    let axial = fields.optional(&AXIAL).map(|axial| axial.of(Part::Column));
    let moment = fields.optional(&MOMENT).map(|moment| moment.of(Part::Column));
    Ok(Column { section, face, lean, axial, moment, top: fields.or_later(&TOP).map(|top| top.of(Part::Column)) })
}
