//! How a seismic corner takes the frame's drift, and what may share its vertical force.

use crate::forces::{self, GussetForces};
use crate::layout::corner::CornerLayout;
use crate::limits::code::Notice;
use crate::model::brace::Slope;
use crate::model::corner::{Corner, Rotation, Side};
use crate::model::distribution::Method;
use crate::model::edge::{EdgeDetail, EdgeKind};
use crate::model::load::{BEAM_SHEAR, LoadCase, TRANSFER};
use crate::model::members::Face;
use crate::record::{Place, Q, Sheet, clause};
use crate::source::Diagnostic;

fn at_column(corner: &Corner) -> impl Iterator<Item = EdgeDetail> {
    corner.sides.iter().map(|side| side.to_column).chain([corner.beam_to_column]).flatten()
}

fn is_welded(detail: &EdgeDetail) -> bool {
    matches!(detail.kind, EdgeKind::Welded(_))
}

/// Refuses a way of taking the drift that is not covered, and warns of what the others rely on.
pub fn require(sheet: &mut Sheet, corner: &Corner, load: &LoadCase) -> Result<(), Diagnostic> {
    if load.mechanism.is_some() && !load.force(&TRANSFER).is_zero() {
        sheet.warn("The transfer force beside the braces' required strengths is taken as given. It must be that of the frame's mechanism, or include overstrength.");
    }
    let Some(rotation) = corner.rotation else { return Ok(()) };
    let takes_moment =
        |method: Method| matches!(method, Method::Uniform { .. } | Method::Compact | Method::Bypass { .. });
    let mend = sheet.code().says(Notice::MendRotation);
    match (rotation, at_column(corner).find(is_welded)) {
        (Rotation::Resisted, _) if corner.beam.member.is_none() || corner.column.section.member.is_none() => {
            Err(Diagnostic::error(
                corner.beam.span,
                "the frame's moment at this seismic joint needs the shapes of the beam and the column",
            )
            .hint(format!("give them, or {mend}")))
        }
        (Rotation::Resisted, _)
            if corner.column.face == Face::Web
                || corner.column.lean.is_some()
                || !corner.sides.iter().all(|side| takes_moment(side.distribution.method)) =>
        {
            let message = "the frame's moment at a seismic joint is covered only by `ufm`, `ufm_compact` and `ufm_bypass`, at a plumb flange or wall";
            Err(Diagnostic::error(corner.sides[0].distribution.span, message).hint(mend))
        }
        (Rotation::Resisted, _) => Ok(()),
        (Rotation::Simple, Some(welded)) => {
            Err(Diagnostic::error(welded.span, "a joint that is welded to the column is not simple")
                .hint("use `beam_connection = moment` or `spliced`, or bolt it"))
        }
        (Rotation::Simple, None) => {
            sheet.warn(sheet.code().says(Notice::SimpleJoint));
            Ok(())
        }
        (Rotation::Spliced, _) => {
            sheet.warn(sheet.code().says(Notice::SplicedBeam));
            Ok(())
        }
    }
}

/// The moment at which the beam or the column yields, and the beam's shear `r` with what that adds under this load.
pub fn frame_moment(
    sheet: &mut Sheet,
    corner: &Corner,
    layout: &CornerLayout,
    load: &LoadCase,
) -> Result<(Option<Q>, Q), Diagnostic> {
    let r = load.force(&BEAM_SHEAR);
    let (Some(beam), Some(column)) = (corner.beam.member, corner.column.section.member) else { return Ok((None, r)) };
    if corner.rotation != Some(Rotation::Resisted) {
        return Ok((None, r));
    }
    sheet.at(Place::default());
    sheet.section("The frame's moment");
    let is_at_top = corner.column.top.is_some();
    let moment = sheet.code().frame_moment(sheet, corner.sides[0].brace.fuse, &beam, &column, is_at_top);
    sheet.publish("M_f", moment);
    let run = longest(corner.sides.iter().filter_map(run));
    let span = corner.span.or(run).ok_or_else(|| {
        Diagnostic::error(corner.beam.span, "the shear that goes with the frame's moment needs the beam's span")
            .hint("add `seismic { span = … }`")
    })?;
    if run.is_some_and(|run| span.value > 3.0 * run.value) {
        sheet.warn("The beam's `span` is more than three times the brace's `run`. A span that is too great understates the beam's shear.");
    }
    let width = longest(corner.sides.iter().filter_map(width)).ok_or_else(|| {
        Diagnostic::error(corner.beam.span, "the shear that goes with the frame's moment needs the gusset's width")
            .hint("describe the `gusset`, or give the distribution's `alpha_bar`")
    })?;
    let meaning = "Length between the beam's hinges, with a like gusset at its far end";
    let span = sheet.positive("L_h", meaning, &clause::GEOMETRY, span - 2.0 * (layout.face + width));
    let shear = sheet.positive("V_f", "Shear, with that moment at both ends", &clause::STATICS, 2.0 * moment / span);
    sheet.publish("V_f", shear);
    sheet.prose(
 "In the loads marked “frame moment”, $V_f$ adds to the beam's shear when the brace above pushes or the brace below pulls, and is \
 otherwise taken from it. $H_D$ is then $H_f$ with the brace's sign. It adds to $H_b$ and to $N$, is taken from $H_c$, and takes $H_D$ $beta_bar$ from $M_b$.",
 );
    sheet.warn("The frame's moment $M_f$ is applied at the column. It is not increased by $V_f$ times the gusset's width, as a hinge at the gusset's end would make it.");
    if !has_frame_moment(load) {
        return Ok((Some(moment), r));
    }
    let is_downward = load.force(corner.sides[0].force).value * corner.sides[0].sign < 0.0;
    let r = sheet.define(
        "R_f",
        "Beam's shear under this load",
        &clause::STATICS,
        if is_downward { r + shear } else { r - shear },
    );
    Ok((Some(moment), r))
}

fn has_frame_moment(load: &LoadCase) -> bool {
    load.mechanism.as_ref().is_some_and(|mechanism| mechanism.has_frame_moment)
}

fn run(side: &Side) -> Option<Q> {
    if let Slope::RunAndRise(run, _) = side.brace.slope { side.brace.slope.length().map(|_| run) } else { None }
}

fn width(side: &Side) -> Option<Q> {
    side.gusset.map(|gusset| gusset.width).or(side.distribution.alpha_bar.map(|alpha_bar| 2.0 * alpha_bar))
}

fn longest(lengths: impl Iterator<Item = Q>) -> Option<Q> {
    lengths.max_by(|a, b| a.value.total_cmp(&b.value))
}

/// The gussets share the frame's `moment`, and it turns the way that each one's brace does.
pub fn apply_moment(sheet: &mut Sheet, corner: &Corner, moment: Q, load: &LoadCase, gusset: &mut GussetForces) {
    let source = &clause::OWN_MODEL;
    let share = if corner.sides.len() > 1 { moment / 2.0 } else { moment };
    sheet.define(
        "H_f",
        "Force of its couple, for each gusset",
        source,
        share / (gusset.levers.beta_bar + gusset.levers.e_b),
    );
    if has_frame_moment(load) {
        let m_d = sheet.define(
            "M_D",
            "This gusset's share, with the brace's sign",
            source,
            if gusset.brace.p.value < 0.0 { -share } else { share },
        );
        forces::resist(sheet, m_d, gusset);
    }
}

/// A welded edge is far stiffer than a bolted one, so the two cannot be counted on to share the force along the column.
pub fn check_shared_force(sheet: &mut Sheet, corner: &Corner) {
    if corner.sides.iter().any(|side| side.brace.fuse.is_some()) {
        let kinds =
            [true, false].into_iter().filter(|welded| at_column(corner).any(|detail| is_welded(&detail) == *welded));
        sheet.code().check_shared_force(sheet, kinds.count());
    }
}
