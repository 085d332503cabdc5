//! Plates across a splice, and their bolts in one column.
//!
//! A group's axes start on the plane of the splice, where its forces act: u into the column, and v across the plate.

use crate::assembly::{Assembly, ElementKind, Join};
use crate::catalog::{Bolt, Ply};
use crate::connections::brace::bolting::{self, Lap};
use crate::connections::brace::flat_plates::{FlatPlates, across_joint};
use crate::connections::edge::EdgeLoad;
use crate::geometry::{EPSILON, Point};
use crate::layout::splice::{self, clear_depth, least_of};
use crate::limits::blocks::{Fasteners, Pattern};
use crate::limits::bolts::{Bearing, Fastening, GroupLoad};
use crate::limits::code::Topic;
use crate::limits::sections::{Ratios, Section};
use crate::model::splice::{Plates, Splice};
use crate::record::{Part, Q, Sheet, Verdict, clause, inches};

pub struct Bolted {
    pub plates: Plates,
    flat: FlatPlates,
    /// From the plane of the splice to the first row.
    a: Q,
    /// The thinnest ply, in either column.
    thinnest: Q,
}

/// The bolts in one column.
pub struct Group<'a> {
    bolted: &'a Bolted,
    /// With this column's fillers.
    bolt: Bolt,
    held: Ply,
    /// Where they stand.
    join: Option<&'a Join>,
}

impl Bolted {
    /// `None`, with a fault, if the bolts are off the plate.
    pub fn at_flanges(sheet: &mut Sheet, splice: &Splice, plates: Plates) -> Option<Bolted> {
        let side = (plates.width.value - plates.grid.gage.value) / 2.0;
        let hint = "increase `width`, or reduce `gage`";
        bolting::holes_fit(sheet, &plates.grid.bolt, &[(side, "off the side of the plate")], hint).then_some(())?;
        let flat = FlatPlates::new(sheet, lap(&plates), &plates.grid, plates.width)?;
        Some(Bolted::new(sheet, splice, plates, flat, least_of(splice, |column| column.shape.tf)))
    }

    /// `None`, with a fault, if the plates do not go between the flanges.
    pub fn at_web(sheet: &mut Sheet, splice: &Splice, plates: Plates) -> Option<Bolted> {
        let excess = plates.width.value - least_of(splice, clear_depth);
        if excess > EPSILON {
            let message = format!("the web plates are wider than the web, by {}", sheet.text(inches(excess)));
            sheet.fault(message, "reduce `lines`, `gage` or `edge_distance`");
            return None;
        }
        let (effective_width, side) = (plates.width, plates.edge_distance);
        let flat = FlatPlates { lap: lap(&plates), grid: plates.grid, effective_width, side };
        Some(Bolted::new(sheet, splice, plates, flat, least_of(splice, |column| column.shape.tw)))
    }

    fn new(sheet: &mut Sheet, splice: &Splice, plates: Plates, flat: FlatPlates, held: f64) -> Bolted {
        let first_row = splice::first_row(splice, &plates);
        let a = sheet.shorthand("a", "From the splice to the first row", &clause::GEOMETRY, first_row);
        Bolted { plates, flat, a, thinnest: inches(held.min(plates.ply.t.value)) }
    }

    /// The load at `distance` from the splice, with the shear's moment taken to add to the couple.
    fn load_at(&self, sheet: &mut Sheet, load: &EdgeLoad, name: &str, place: &str, distance: Q) -> EdgeLoad {
        if load.shear.is_zero() {
            return *load;
        }
        let moment = (load.shear * distance).plus(load.couple);
        EdgeLoad {
            couple: sheet.define(name, format_args!("Moment at the {place}"), &clause::STATICS, moment),
            ..*load
        }
    }

    fn at_centroid(&self, sheet: &mut Sheet, load: &EdgeLoad) -> EdgeLoad {
        self.load_at(sheet, load, "M_g", "bolts' centroid", self.a.plus(self.plates.grid.length() / 2.0))
    }

    /// The column has taken the whole force only there.
    pub fn at_last_row(&self, sheet: &mut Sheet, load: &EdgeLoad) -> EdgeLoad {
        self.load_at(sheet, load, "M_l", "last row", self.a.plus(self.plates.grid.length()))
    }

    /// The pull on a block that loads both lines as the moment loads the worse one.
    pub fn block_pull(&self, sheet: &mut Sheet, load: &EdgeLoad) -> Q {
        let moment = self.at_centroid(sheet, load).couple;
        let pull = load.normal.plus(2.0 * moment / self.plates.grid.width());
        sheet.shorthand("N_b", "Pull on a block, with the moment's share", &clause::OWN_MODEL, pull)
    }

    /// The block that the shear tears out sideways, and its interaction with the block that is `pulled`.
    pub fn check_sideways(&self, sheet: &mut Sheet, lap: Lap, side: Q, shear: Q, pulled: Option<Verdict>) {
        if shear.is_zero() {
            return;
        }
        let (rows, lines) = self.plates.grid.series(sheet);
        let pattern = Pattern {
            ply: lap.ply,
            blocks: lap.plies,
            fasteners: Fasteners::Bolts { along: lines, across: rows, end: side },
            sides: [Some(lap.end), None],
            is_uniform: rows.count == 1,
        };
        let sheared = sheet.code().weakest_block(sheet, &pattern).map(|strength| strength.against(shear));
        sheared.into_iter().for_each(|verdict| sheet.check((lap.ply.part, "shear"), verdict));
        let ratios = Ratios { normal: pulled, shear: sheared, moment: None };
        if ratios.interact() {
            let verdict = sheet.code().block_interaction(sheet, ratios);
            sheet.check(lap.ply.part, verdict);
        }
    }

    pub fn check_plates(&self, sheet: &mut Sheet, pulled: &EdgeLoad, pushed: Option<&EdgeLoad>) {
        let (Plates { ply, plies, grid, .. }, FlatPlates { lap, side, .. }) = (self.plates, self.flat);
        let holes = Some(grid.series(sheet).1);
        let section = Section { ply, pieces: plies, length: self.flat.effective_width, holes };
        let load = self.load_at(sheet, pulled, "M_a", "first row", self.a);
        section.check_yielding(sheet, "", &load);
        section.check_rupture(sheet, "", &load);
        if !load.couple.is_zero() {
            let verdict = self.flexure(sheet, load.couple);
            sheet.check(Part::Plate, verdict);
        }
        let pattern = bolting::pattern(sheet, &grid, lap, [Some(side); 2]);
        // A pair of web plates is never pulled: the bolts' own tearout covers their turning.
        let block = (plies == 1).then(|| sheet.code().weakest_block(sheet, &pattern)).flatten();
        let block = block.map(|strength| strength.against(self.block_pull(sheet, pulled)));
        block.into_iter().for_each(|verdict| sheet.check(Part::Plate, verdict));
        self.check_sideways(sheet, lap, side, pulled.shear, block);
        if let Some(pushed) = pushed {
            self.check_buckling(sheet, &section, pushed);
        }
        self.flat.check_edges(sheet);
        grid.check_spacing(sheet, self.thinnest);
    }

    /// One plate's share of the `moment`, between the two groups.
    fn flexure(&self, sheet: &mut Sheet, moment: Q) -> Verdict {
        let (l_b, plies) = (across_joint(sheet, 2.0 * self.a).1, self.plates.plies);
        let c_b = sheet.code().uniform_moment_gradient();
        let strength = sheet.code().plate_flexure(sheet, &self.plates.ply, self.flat.effective_width, l_b, c_b);
        strength.against(if plies == 1 { moment } else { moment / plies as f64 })
    }

    fn check_buckling(&self, sheet: &mut Sheet, section: &Section, load: &EdgeLoad) {
        let load = self.load_at(sheet, load, "M_a", "first row", self.a);
        let (a_g, (k, length)) = (section.gross_area(sheet), across_joint(sheet, 2.0 * self.a));
        let normal = sheet.code().plate_compression(sheet, &section.ply, a_g, k, length).against(load.normal.size());
        sheet.check(Part::Plate, normal);
        let ratios = Ratios {
            normal: Some(normal),
            shear: Some(sheet.code().shear_yield(sheet, &section.ply.steel, a_g).against(load.shear)),
            moment: (!load.couple.is_zero()).then(|| self.flexure(sheet, load.couple)),
        };
        if ratios.interact() {
            let verdict = sheet.code().spanning_plate_yield(sheet, ratios, None);
            sheet.check((Part::Plate, "compression"), verdict);
        }
    }

    /// The bolts through `held`, which is `filler` short of the plates on each face.
    pub fn group<'a>(&'a self, sheet: &mut Sheet, assembly: &'a Assembly, held: Ply, filler: f64) -> Group<'a> {
        let mut bolt = self.plates.grid.bolt;
        if filler > EPSILON {
            let size = sheet.text(inches(filler));
            sheet.prose(format_args!(
                "This column stands {size} clear of each plate. One filler makes that up, and is not developed \
                 ({cited}).",
                cited = sheet.code().cite(Topic::Fillers)
            ));
            bolt = Bolt { filler: bolt.filler + filler, fillers: bolt.fillers + 1, ..bolt };
        }
        let join = assembly.joins_named(sheet.place().name(Part::Bolts, "")).next();
        Group { bolted: self, bolt, held, join }
    }
}

impl Group<'_> {
    pub fn check(&self, sheet: &mut Sheet, variant: &'static str, load: &EdgeLoad) {
        let Some((join, bolting)) = self.join.and_then(|join| Some((join, join.bolting()?))) else { return };
        let (Plates { ply, plies, grid, .. }, bolt, bolts) = (self.bolted.plates, self.bolt, &bolting.patterns[0].at);
        let fastening = Fastening { bolt, planes: plies, end_loaded_length: (plies == 1).then(|| grid.length()) };
        let to_edge = |kind: fn(ElementKind) -> bool, at: Point, towards: Point| {
            join.sides.iter().find(|side| kind(side.kind))?.outline.as_ref()?.to_free_edge(at, towards)
        };
        // Bolts that push straight at the other column's have nothing to tear towards.
        let is_straight = load.shear.is_zero() && load.couple.is_zero();
        let on_plate = |at, towards: Point| {
            to_edge(|kind| kind == ElementKind::Plate, at, towards).filter(|_| !is_straight || towards.x > 0.0)
        };
        let on_column = |at, towards| to_edge(|kind| kind != ElementKind::Plate, at, towards);
        // The shear acts behind the centroid, so its moment is clockwise in these axes.
        let moment = -self.bolted.at_centroid(sheet, load).couple;
        let load = GroupLoad { along: load.normal, across: load.shear, moment };
        sheet.code().check_bolt_group(sheet, variant, &fastening, bolts, &load, &|push| {
            vec![
                bearing(ply, plies, &bolt, bolts, push, &on_plate),
                bearing(self.held, 1, &bolt, bolts, -push, &on_column),
            ]
        });
    }
}

/// Each bolt keeps its own distance to an edge, which prints.
fn bearing(
    ply: Ply,
    plies: usize,
    bolt: &Bolt,
    bolts: &[Point],
    push: Point,
    to_edge: &impl Fn(Point, Point) -> Option<f64>,
) -> Bearing {
    Bearing { keeps_edge_distances: true, ..Bearing::new(ply, plies, bolt, bolts, push, to_edge) }
}

fn lap(plates: &Plates) -> Lap {
    Lap { ply: plates.ply, plies: plates.plies, end: plates.edge_distance }
}
