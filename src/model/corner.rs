//! A corner: a beam, a column, and a gusset above the beam, below it, or both.

use super::brace::{self, BRACE, Brace};
use super::brace_end::{BRACE_TO_GUSSET, BraceEnd, brace_end};
use super::choice::{choice, one_of};
use super::distribution::{Distribution, METHODS, Method, distribution};
use super::edge::{EDGE_DETAILS, EdgeDetail, edge_detail, is_welded_to_edge};
use super::fields::Fields;
use super::gusset::{Attachment, CORNER_GUSSET, Gusset, corner_gusset};
use super::key::{Child, Interface, Key, LENGTH, Need, Role, Spec, child, key, labeled};
use super::load::{self, BEAM_SHEAR, BRACE_ABOVE, BRACE_BELOW, CORNER_LOAD, LoadCase, TRANSFER};
use super::members::{self, BEAM, COLUMN, Column, FrameMember};
use super::reader::Reader;
use super::seismic::{self, OMEGA_0, SYSTEM};

use crate::record::Q;
use crate::source::{Diagnostic, Span};

pub const SCOPE: Key =
    key("scope", one_of::<JointScope>(), "extent of the calculation; `forces` stops after the statics").optional();
choice!(SCOPE: enum JointScope { "checks" => Checks, "forces" => Forces });
const HALF_BAY: Key =
    key("half_bay", LENGTH, "distance from the column to the beam's point of inflection").symbol("b", "half the bay");
const HALF_STORY: Key = key("half_story", LENGTH, "distance from the beam to the column's point of inflection")
    .symbol("c", "half the story");

pub const BEAM_TO_COLUMN: Child = child("beam_to_column", EDGE_DETAILS, Need::ForChecks).interface(Interface::BeamEnd);
pub const GUSSET_TO_COLUMN: Child =
    child("gusset_to_column", EDGE_DETAILS, Need::Optional).interface(Interface::GussetEdge);

const SIDE: Spec = Spec {
    children: &[
        child("brace", &[&BRACE], Need::Required),
        child("gusset", &[&CORNER_GUSSET], Need::ForChecks).role(Role::Gusset),
        child("distribution", METHODS, Need::Default("ufm")),
        BRACE_TO_GUSSET,
        child("gusset_to_beam", EDGE_DETAILS, Need::ForChecks).interface(Interface::GussetEdge),
        GUSSET_TO_COLUMN,
    ],
    ..Spec::new("", "A brace with its gusset. `gusset_to_column` is required by every method but `ufm_beam_only`.", &[])
};

const BEAM_CONNECTION: Key = key("beam_connection", one_of::<Rotation>(), "how the joint survives the frame's drift: by its strength, by turning, or by a hinge in the beam beyond the gusset").derived("moment");
choice!(BEAM_CONNECTION: Rotation {
    "moment" => Rotation::Resisted,
    "simple" => Rotation::Simple,
    "spliced" => Rotation::Spliced,
});
const SPAN: Key = key(
    "span",
    LENGTH,
    "length of the beam between columns' centerlines, for the shear that goes with the frame's moment",
)
.symbol("L_s", "span of the beam between columns' centerlines")
.derived("the brace's `run`");
const SEISMIC: Spec = Spec::new("", seismic::HELP, &[&[&BEAM_SHEAR, &TRANSFER, &BEAM_CONNECTION, &SPAN]]);

const FRAME: Spec = Spec::new("", "Counts frame distortion in the beam's connection.", &[&[&HALF_BAY, &HALF_STORY]]);

pub const CORNER: Spec = Spec {
    children: &[
        child("column", &[&COLUMN], Need::Required),
        child("beam", &[&BEAM], Need::Required),
        child("above", &[&SIDE], Need::Optional),
        child("below", &[&SIDE], Need::Optional),
        BEAM_TO_COLUMN,
        child("frame", &[&FRAME], Need::Optional),
        child("seismic", &[&SEISMIC], Need::Optional),
        labeled("load", &[&CORNER_LOAD], Need::Required),
    ],
    ..Spec::new(
        "",
        "A beam and a column, with a gusset above the beam, below it, or both.",
        &[&[&SCOPE, &SYSTEM, &OMEGA_0]],
    )
};

/// One brace with its gusset. Only with `scope = forces` may the plate or a detail be absent.
#[derive(Clone, Debug)]
pub struct Side {
    /// `above` or `below`.
    pub name: &'static str,
    /// 1 above the beam and -1 below it: its own y, in the joint's axes.
    pub sign: f64,
    pub force: &'static Key,
    pub brace: Brace,
    pub gusset: Option<Gusset>,
    pub distribution: Distribution,
    pub brace_end: Option<BraceEnd>,
    /// Or to the base plate.
    pub to_beam: Option<EdgeDetail>,
    pub to_column: Option<EdgeDetail>,
}

impl Side {
    pub fn seat(&self) -> seismic::Seat<'_> {
        seismic::Seat { place: self.name, force: self.force, brace: &self.brace, rises_right: self.sign > 0.0 }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rotation {
    /// The joint is strong enough for the beam or the column to yield.
    Resisted,
    Simple,
    /// The beam has a simple splice beyond the gussets.
    Spliced,
}

#[derive(Clone, Copy, Debug)]
pub struct Distortion {
    pub half_bay: Q,
    pub half_story: Q,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct Corner {
    pub forces_only: bool,
    pub column: Column,
    pub beam: FrameMember,
    pub sides: Vec<Side>,
    pub beam_to_column: Option<EdgeDetail>,
    pub frame: Option<Distortion>,
    /// Present where AISC 341 asks how the joint takes the frame's drift.
    pub rotation: Option<Rotation>,
    /// Between the beam's two hinges, if it was given.
    pub span: Option<Q>,
    pub loads: Vec<LoadCase>,
}

pub fn corner(reader: &mut Reader, fields: &mut Fields) -> Option<Corner> {
    let own = reader.read("", fields, |fields| {
        fields.word(&SCOPE);
        Ok(())
    });
    let column = members::reinforced_column(reader, fields);
    let gussets = fields.children.iter().filter(|child| matches!(child.name, "above" | "below")).count();
    let beam = members::reinforced_beam(reader, fields, gussets > 1, |_| Ok(()));
    let mut sides = Vec::new();
    for (name, sign, force) in [("above", 1.0, &BRACE_ABOVE), ("below", -1.0, &BRACE_BELOW)] {
        let stance = Stance { sign, force, level: "gusset_to_beam" };
        sides.extend(fields.take_child(name).map(|mut inner| side(reader, &mut inner, stance)));
    }
    if sides.is_empty() && fields.is_whole {
        let hint = "add `above { … }`, `below { … }` or both";
        reader.diagnostics.push(Diagnostic::error(fields.span, "this corner has no brace").hint(hint));
    }
    let beam_to_column = reader.child("", fields, "beam_to_column", edge_detail);
    let frame = reader.child("", fields, "frame", |frame| {
        Ok(Distortion {
            half_bay: frame.quantity(&HALF_BAY)?,
            half_story: frame.quantity(&HALF_STORY)?,
            span: frame.span,
        })
    });
    let mut loads = load::read(reader, fields)?;
    let sides: Vec<Side> = sides.into_iter().collect::<Option<_>>()?;
    own.filter(|()| fields.is_whole && !sides.is_empty())?;
    for key in [&BRACE_ABOVE, &BRACE_BELOW] {
        let brace = sides.iter().find(|side| side.force.name == key.name).map(|side| side.brace.span);
        reader.diagnostics.extend(load::unmatched("corner", key, brace, &loads));
    }
    let is_restrained = reader.lateral.has_frame_moment()
        && sides.iter().any(|side| !matches!(side.distribution.method, Method::BeamOnly));
    let read = |block: &mut Fields| {
        let rotation = if is_restrained { block.choice::<Rotation>() } else { None };
        let is_resisted = is_restrained && rotation.is_none_or(|rotation| rotation == Rotation::Resisted);
        (rotation, is_resisted.then(|| block.optional(&SPAN)).flatten())
    };
    let (companions, given) = seismic::companions(reader, fields, &loads, &[&BEAM_SHEAR, &TRANSFER], read)?;
    let (chosen, span) = given.unwrap_or_default();
    let rotation = is_restrained.then_some(chosen.unwrap_or(Rotation::Resisted));
    let braces: Vec<_> = sides.iter().map(Side::seat).collect();
    seismic::add_cases(reader, fields, &mut loads, &braces, &companions, rotation == Some(Rotation::Resisted))?;
    Some(Corner {
        forces_only: fields.forces_only,
        rotation,
        span,
        column: column?,
        beam: beam?.0,
        sides,
        beam_to_column: beam_to_column?,
        frame: frame?,
        loads,
    })
}

/// How a side stands in its joint.
pub struct Stance {
    /// As [`Side`] has them.
    pub sign: f64,
    pub force: &'static Key,
    /// The block that joins the gusset to the beam or the base plate.
    pub level: &'static str,
}

pub fn side(reader: &mut Reader, fields: &mut Fields, stance: Stance) -> Option<Side> {
    let (name, Stance { sign, force, level }) = (fields.name, stance);
    let variant_of =
        |block: &str| fields.children.iter().find(|child| child.name == block).map(|child| child.spec.variant);
    let welds_meet = [level, "gusset_to_column"].iter().all(|edge| variant_of(edge).is_some_and(is_welded_to_edge));
    let attachment = Attachment { welds_meet, reaches_column: variant_of("distribution") != Some("ufm_beam_only") };
    let has_column_edge = variant_of("gusset_to_column").is_some();
    if attachment.reaches_column && !has_column_edge && !fields.forces_only && fields.is_whole {
        reader.diagnostics.push(fields.missing_block(&Child { need: Need::ForChecks, ..GUSSET_TO_COLUMN }));
    }
    let own = reader.read("", fields, |_| Ok(()));
    let brace = reader.child(name, fields, "brace", brace::brace).flatten();
    let gusset = reader.child(name, fields, "gusset", |gusset| corner_gusset(gusset, attachment));
    let has_moved = brace.map(|brace| brace.work_point.is_some());
    let method = has_moved
        .and_then(|has_moved| reader.child(name, fields, "distribution", |method| distribution(method, has_moved)));
    let brace_end = brace.and_then(|brace| reader.child(name, fields, "brace_to_gusset", |end| brace_end(end, &brace)));
    let to_beam = reader.child(name, fields, level, edge_detail);
    let to_column = reader.child(name, fields, "gusset_to_column", edge_detail)?;
    let distribution = method??;
    if let (Method::BeamOnly, Some(detail)) = (distribution.method, to_column) {
        let error = Diagnostic::error(detail.span, "`ufm_beam_only` has no connection between gusset and column");
        return reader.report(Err(error.hint("remove this block, or use `ufm`")));
    }
    own?;
    Some(Side {
        name,
        sign,
        force,
        brace: brace?,
        gusset: gusset?,
        distribution,
        brace_end: brace_end?,
        to_beam: to_beam?,
        to_column,
    })
}
