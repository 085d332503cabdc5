//! The bolt keys, which are the same in every block, and the detailing defaults that follow from a bolt.

use super::choice::{choice, one_of};
use super::fields::Fields;
use super::key::{Interface, Key, Kind, LENGTH, Role, SizeKind, key};
use super::materials::Material;
use super::value::Value;
use crate::catalog::{Bolt, Hole, SlipClass};
use crate::geometry::{Point, point};
use crate::record::{Edition, Q, inches};
use crate::source::{Diagnostic, list};

pub const BOLT: Key = key("bolt", Kind::Bolt, "bolt grade and thread condition, such as A325-N").standard("bolt");
pub const DIAMETER: Key =
    key("diameter", Kind::Diameter, "bolt diameter, as a length or M20").standard("diameter").sized(SizeKind::Diameter);
pub const HOLE: Key = key("hole", Kind::Word(&Hole::NAMES), "hole type").default("STD").standard("hole");
pub const SLIP_CLASS: Key = key("slip_class", one_of::<Option<SlipClass>>(), "faying surface of a slip-critical joint")
    .optional()
    .standard("slip_class");
choice!(SLIP_CLASS: Option<SlipClass> { "A" => Some(SlipClass::A), "B" => Some(SlipClass::B), "none" => None });
const FILLER: Key =
    key("filler", LENGTH, "total thickness of the loose fillers or shims on one shear plane").optional();
const FILLERS: Key = key("fillers", Kind::Count(6), "number of plies in that thickness").default("1");
pub const ROWS: Key = key("rows", Kind::Count(60), "number of bolts in each line").sized(SizeKind::Rows);
pub const PITCH: Key =
    key("pitch", LENGTH, "distance between rows").symbol("s", "pitch").derived(SPACING_RULE).standard("pitch");
pub const LINES: Key = key("lines", Kind::Count(8), "number of lines of bolts").default("1").sized(SizeKind::Lines);
pub const GAGE: Key =
    key("gage", LENGTH, "distance between lines, if there are two or more").symbol("g", "gage").derived(SPACING_RULE);

pub const SPACING_RULE: &str = "3 in., or three diameters if that is more";
pub const EDGE_RULE: &str = "1 1/2 in., or 1/4 in. over the least allowed if that is more";

pub const BOLT_KEYS: &[&Key] = &[&BOLT, &DIAMETER, &HOLE, &SLIP_CLASS, &FILLER, &FILLERS];
pub const GRID_KEYS: &[&Key] = &[&ROWS, &PITCH, &LINES, &GAGE];

/// Rows along u and lines across it.
#[derive(Clone, Copy, Debug)]
pub struct BoltGrid {
    pub bolt: Bolt,
    pub rows: usize,
    /// Zero if there is one row.
    pub pitch: Q,
    pub lines: usize,
    /// Zero if there is one line.
    pub gage: Q,
}

impl BoltGrid {
    pub fn count(&self) -> usize {
        self.rows * self.lines
    }

    /// From the first row to the last.
    pub fn length(&self) -> Q {
        self.pitch.times((self.rows - 1) as f64)
    }

    /// From the first line to the last.
    pub fn width(&self) -> Q {
        self.gage.times((self.lines - 1) as f64)
    }

    /// Each bolt's center, with the first at the origin.
    pub fn centers(&self) -> Vec<Point> {
        let at = |index: usize| {
            point((index % self.rows) as f64 * self.pitch.value, (index / self.rows) as f64 * self.gage.value)
        };
        (0..self.count()).map(at).collect()
    }
}

impl Fields {
    pub fn bolt(&mut self) -> Result<Bolt, Diagnostic> {
        let Some(&Value::Bolt(grade)) = self.value(&BOLT) else { return Err(self.missing(&[&BOLT])) };
        let Some(&Value::Diameter(size)) = self.value(&DIAMETER) else { return Err(self.missing(&[&DIAMETER])) };
        let hole = Hole::named(self.word(&HOLE)).unwrap_or(Hole::Standard);
        let slip = self.choice::<Option<SlipClass>>().flatten();
        let filler = self.optional(&FILLER).map_or(0.0, |filler| filler.value);
        let fillers = if filler > 0.0 { self.count(&FILLERS)? } else { 0 };
        let bolt = Bolt { grade, size, hole, slip, filler, fillers, plows: false };
        if grade.is_new_in_2022() && self.basis.edition == Edition::Aisc2016 {
            return Err(self.error(
                &BOLT,
                "AISC 360-16 has no Group 144 bolts",
                "use another bolt, or `code = AISC-360-22`",
            ));
        }
        if grade.is_high_strength() && bolt.pretension().is_none() {
            return Err(self.error(
                &DIAMETER,
                format!("{} bolts are not made in this size", grade.name()),
                "use 1, 1 1/8 or 1 1/4 in",
            ));
        }
        if slip.is_some() && !grade.is_high_strength() {
            return Err(self.error(&SLIP_CLASS, "A307 bolts cannot be pretensioned", "use a high-strength bolt"));
        }
        self.materials.push(Material::Bolt(bolt));
        Ok(bolt)
    }

    /// The bolts of a joint, which must not slide under its forces.
    pub fn joint_bolt(&mut self) -> Result<Bolt, Diagnostic> {
        let bolt = self.bolt()?;
        if !bolt.grade.is_high_strength() {
            return Err(self.error(&BOLT, "A307 bolts are not covered in a bracing joint", "use a high-strength bolt"));
        }
        let allowed: &[Hole] = match self.role {
            _ if !self.lateral.system.is_seismic() => &[bolt.hole],
            Role::Interface(Interface::BraceEnd) => &[Hole::Standard, Hole::ShortTransverse, Hole::Oversized],
            Role::Interface(Interface::GussetEdge) => &[Hole::Standard, Hole::Oversized],
            _ => &[Hole::Standard],
        };
        if !allowed.contains(&bolt.hole) {
            let message = format!("{} holes are not allowed here in a seismic system", bolt.hole.name());
            return Err(self.error(&HOLE, message, format!("use {}", list(allowed.iter().map(|hole| hole.name())))));
        }
        if bolt.hole.slides() && bolt.slip.is_none() {
            let message = format!("{} holes are allowed only in a slip-critical joint", bolt.hole.name());
            return Err(self.error(&HOLE, message, "add `slip_class = A`, or use STD holes"));
        }
        Ok(bolt)
    }

    pub fn grid(&mut self, bolt: Bolt) -> Result<BoltGrid, Diagnostic> {
        let (rows, lines) = (self.count(&ROWS)?, self.count(&LINES)?);
        Ok(BoltGrid {
            bolt,
            rows,
            pitch: self.spacing(&PITCH, &bolt, rows),
            lines,
            gage: self.spacing(&GAGE, &bolt, lines),
        })
    }

    /// The distance between `count` bolts.
    pub fn spacing(&mut self, key: &'static Key, bolt: &Bolt, count: usize) -> Q {
        if count == 1 {
            let is_pitch = key.name == PITCH.name;
            self.ignore(key, if is_pitch { "there is one row of bolts" } else { "there is one line of bolts" });
            return inches(0.0);
        }
        self.or(key, rounded_up(bolt, 3.0 * bolt.d().value, bolt.size.either(3.0, 70.0)))
    }

    pub fn edge(&mut self, key: &'static Key, bolt: &Bolt) -> Q {
        let increment = [point(1.0, 0.0), point(0.0, 1.0)].map(|towards| bolt.edge_increment(towards).value);
        let least = (bolt.size.min_edge() + bolt.size.either(0.25, 6.0)).value + increment[0].max(increment[1]);
        self.or(key, rounded_up(bolt, least, bolt.size.either(1.5, 40.0)))
    }
}

/// At least `usual`, and a whole number of quarter inches or of 5 mm.
pub fn rounded_up(bolt: &Bolt, length: f64, usual: Q) -> Q {
    let step = bolt.size.either(0.25, 5.0).value;
    inches(((length / step - 1e-9).ceil() * step).max(usual.value))
}

pub fn rounded_down(bolt: &Bolt, length: f64) -> Q {
    -rounded_up(bolt, -length, inches(f64::NEG_INFINITY))
}
