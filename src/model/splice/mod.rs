//! A column splice: two I-shapes on one centerline, joined by their flanges and perhaps their webs.

mod details;
mod seismic;

pub use details::{Detail, DetailKind, Groove, Plates};
pub use seismic::Seismic;

use super::corner::SCOPE;
use super::fields::Fields;
use super::key::{FLAG, GAP, Interface, Key, Kind, Need, Spec, child, key, labeled};
use super::load::{self, LOAD_HELP, LoadCase, force};
use super::materials::{SHAPE, STEEL_KEYS};
use super::reader::Reader;
use super::seismic::SYSTEM;
use crate::catalog::{Family, Member};
use crate::record::{Part, Q, inches};
use crate::source::{Diagnostic, Span};
use crate::units::Dim;

const fn moment(name: &'static str, help: &'static str) -> Key {
    key(name, Kind::Load(Dim::MOMENT), help).optional()
}

pub const AXIAL: Key = force("axial", "column's axial force, tension positive").symbol("P", "axial force");
pub const MOMENT_MAJOR: Key =
    moment("moment_major", "moment at the splice about the strong axis").symbol("M_x", "major moment");
pub const MOMENT_MINOR: Key =
    moment("moment_minor", "moment at the splice about the weak axis").symbol("M_y", "minor moment");
pub const SHEAR_MAJOR: Key = force("shear_major", "shear along the web").symbol("V_y", "shear along the web");
pub const SHEAR_MINOR: Key = force("shear_minor", "shear along the flanges").symbol("V_x", "shear along the flanges");
pub const TORSION: Key = moment("torsion", "moment about the column's length").symbol("T", "torsion");

const BEARING: Key =
    key("bearing", FLAG, "choice of whether the ends are finished to bear; required unless the flanges are `cjp`")
        .optional();
const END_GAP: Key = key("gap", GAP, "distance between ends that do not bear, with bolted flanges")
    .symbol("g_e", "gap between the ends")
    .derived("1/2 in.");

const COLUMN: Spec = Spec::new("", "One of the two columns, an I-shape.", &[&[&SHAPE], STEEL_KEYS]);
const LOAD: Spec =
    Spec::new("", LOAD_HELP, &[&[&AXIAL, &MOMENT_MAJOR, &MOMENT_MINOR, &SHEAR_MAJOR, &SHEAR_MINOR, &TORSION]]);

pub const SPLICE: Spec = Spec {
    children: &[
        child("upper", &[&COLUMN], Need::Required),
        child("lower", &[&COLUMN], Need::Required),
        child("flange_to_flange", details::AT_FLANGES, Need::ForChecks).interface(Interface::ColumnEnd),
        child("web_to_web", details::AT_WEB, Need::Optional).interface(Interface::ColumnEnd),
        labeled("load", &[&LOAD], Need::Required),
    ],
    ..Spec::new(
        "",
        "A splice of two columns on one centerline. `web_to_web` is required if a load has `shear_major`, and in a seismic system.",
        &[
            &[&SCOPE, &SYSTEM, &BEARING, &END_GAP],
            &[&seismic::STORY_HEIGHT, &seismic::CLEAR_HEIGHT, &seismic::DISTANCE_TO_BEAM],
        ],
    )
};

#[derive(Clone, Copy, Debug)]
pub struct Shaft {
    /// `upper` or `lower`.
    pub name: &'static str,
    pub member: Member,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct Splice {
    pub forces_only: bool,
    /// The upper, then the lower.
    pub shafts: [Shaft; 2],
    /// Whether compression passes from end to end by contact.
    pub bears: bool,
    pub gap: Q,
    /// Absent only with `scope = forces`.
    pub flanges: Option<Detail>,
    pub web: Option<Detail>,
    /// The engineer's, then any that a seismic system adds.
    pub loads: Vec<LoadCase>,
    pub seismic: Option<Seismic>,
}

impl Splice {
    pub fn has_cjp_flanges(&self) -> bool {
        self.flanges.and_then(Detail::groove).is_some_and(|groove| groove.throat.is_none())
    }
}

pub fn splice(reader: &mut Reader, fields: &mut Fields) -> Option<Splice> {
    let variant = fields.children.iter().find(|child| child.name == "flange_to_flange").map(|child| child.spec.variant);
    let is_whole = fields.is_whole;
    let own = reader.read("", fields, |fields| {
        fields.word(&SCOPE);
        Ok((ends(fields, variant, is_whole)?, seismic::heights(fields)?))
    });
    let [upper, lower] = ["upper", "lower"].map(|name| {
        let read = |fields: &mut Fields| {
            Ok(Shaft { name, member: fields.member(Part::Column, &[Family::I])?, span: fields.span })
        };
        reader.child("", fields, name, read).flatten()
    });
    let flanges = reader.child("", fields, "flange_to_flange", details::at_flanges);
    let web = reader.child("", fields, "web_to_web", details::at_web);
    let loads = load::read(reader, fields)?;
    let ((bears, gap), heights) = own.filter(|_| is_whole)?;
    let splice = Splice {
        forces_only: fields.forces_only,
        shafts: [upper?, lower?],
        bears,
        gap,
        flanges: flanges?,
        web: web?,
        loads,
        seismic: None,
    };
    match heights {
        Some(heights) => reader.report(seismic::applied(splice, fields, heights)),
        None => Some(splice),
    }
}

/// Whether the ends bear, and the gap between them. `flanges` is the kind of their detail.
fn ends(fields: &mut Fields, flanges: Option<&str>, is_whole: bool) -> Result<(bool, Q), Diagnostic> {
    if flanges == Some("cjp") {
        // The root opening keeps the ends apart, and the weld carries what they would have.
        return Ok((false, inches(0.0)));
    }
    if !fields.has(&BEARING) && is_whole {
        let hint = "add `bearing = true` if the ends are finished to bear on each other, or else `bearing = false`";
        return Err(fields.missing(&[&BEARING]).hint(hint));
    }
    let bears = fields.flag(&BEARING);
    let has_gap = !bears && (flanges == Some("bolted") || !is_whole);
    Ok((bears, if has_gap { fields.or(&END_GAP, inches(0.5)) } else { inches(0.0) }))
}
