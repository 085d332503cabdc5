//! A corner joint: its forces, their statics, and every interface.

mod beam;
mod cautions;
mod compatibility;
mod describe;
mod drift;
mod interfaces;
mod levers;
mod neighbors;
pub mod outlines;

use super::remarks::Remarks;
use super::{column_moment, joint};
use crate::assembly::Assembly;
use crate::connections::joint::LaidOut;
use crate::forces::{self, BeamConnection, Framing, GussetForces, statics};
use crate::layout::corner::CornerLayout;
use crate::layout::parts;
use crate::model::corner::{Corner, Side};
use crate::model::load::{LoadCase, TRANSFER};
use crate::model::seismic::Seat;
use crate::record::{Basis, Exemption, Place, Q, Sheet, Table};
use crate::source::Diagnostic;
use interfaces::{Forces, Sites};

impl joint::Joint for Corner {
    fn loads(&self) -> &[LoadCase] {
        &self.loads
    }

    fn seats(&self) -> Vec<Seat<'_>> {
        self.sides.iter().map(Side::seat).collect()
    }

    fn is_forces_only(&self) -> bool {
        self.forces_only
    }

    fn lay_out(&self, sheet: &mut Sheet) -> Result<Box<dyn LaidOut + '_>, Diagnostic> {
        compatibility::require(self)?;
        Ok(Box::new(Laid { joint: self, layout: CornerLayout::new(sheet, self)? }))
    }

    fn description(&self) -> String {
        describe::description(self)
    }

    fn load_table(&self) -> Table {
        describe::loads(self)
    }

    fn sign_conventions(&self) -> &'static [&'static str] {
        describe::SIGN_CONVENTIONS
    }

    fn left_to_others(&self, basis: Basis) -> Vec<Exemption> {
        describe::left_to_others(self, basis).0
    }
}

struct Laid<'a> {
    joint: &'a Corner,
    layout: CornerLayout,
}

impl LaidOut for Laid<'_> {
    fn assemble(&self) -> Assembly {
        parts::joints::corner(self.joint, &self.layout)
    }

    fn calculate(
        &self,
        sheet: &mut Sheet,
        assembly: &Assembly,
        load: &LoadCase,
        remarks: &mut Remarks,
    ) -> Result<(), Diagnostic> {
        let (corner, layout) = (self.joint, &self.layout);

        drift::require(sheet, corner, load)?;
        if let (Some(member), Some(axial)) = (&corner.column.section.member, corner.column.axial) {
            sheet.blame(corner.column.section.span);
            sheet.code().require_column_strength(sheet, member, axial);
        }
        let ((frame_moment, r), transfer) = (drift::frame_moment(sheet, corner, layout, load)?, load.force(&TRANSFER));
        let joint = Framing {
            beam: &corner.beam,
            column: &corner.column,
            gussets: corner.sides.len(),
            r,
            transfer,
            lean: layout.lean,
        };
        let Distributed { gussets, connection, column_moment } =
            self.distribute(sheet, assembly, &joint, load, frame_moment)?;
        let checked: Vec<GussetForces> = gussets.iter().map(|gusset| forces::with_distortion(sheet, gusset)).collect();
        sheet.forces_by_load();
        if sheet.has_fault() {
            return Ok(());
        }
        statics::prove(sheet, &joint, &gussets, &connection, &outlines::of(corner, layout, &gussets));
        cautions::warn(sheet, corner, load, &gussets);
        if let Some(sites) = Sites::of(corner, layout, assembly, column_moment).filter(|_| !corner.forces_only) {
            sites.check(sheet, &Forces { joint: &joint, gussets: &checked, connection: &connection, load }, remarks);
        }
        Ok(())
    }
}

/// How one load is shared.
struct Distributed {
    gussets: Vec<GussetForces>,
    connection: BeamConnection,
    /// In a hollow column, whose wall it weakens.
    column_moment: Option<Q>,
}

impl Laid<'_> {
    fn distribute(
        &self,
        sheet: &mut Sheet,
        assembly: &Assembly,
        joint: &Framing,
        load: &LoadCase,
        frame_moment: Option<Q>,
    ) -> Result<Distributed, Diagnostic> {
        let (corner, layout) = (self.joint, &self.layout);
        let mut gussets = Vec::new();
        for (side, laid) in corner.sides.iter().zip(&layout.sides) {
            let (title, assumption) = side.distribution.method.description();
            sheet.at(Place { side: side.name, interface: "" });
            sheet.blame(side.distribution.span);
            sheet.section(format_args!("Forces {}: {title}", side.name));
            sheet.prose(assumption);
            let levers = levers::of(sheet, corner, side, layout, laid)?;
            laid.plate.iter().for_each(|plate| plate.publish(sheet));
            let (brace, solution) =
                forces::distribute(sheet, joint, &side.distribution.method, &levers, side.sign, load.force(side.force));
            let mut gusset = GussetForces {
                side: side.name,
                sign: side.sign,
                distribution: side.distribution,
                levers,
                brace,
                solution,
                distortion: None,
            };
            if let Some(moment) = frame_moment {
                drift::apply_moment(sheet, corner, moment, load, &mut gusset);
            }
            if let Some(frame) = corner.frame.as_ref().filter(|_| gusset.distortion.is_none()) {
                forces::distort(sheet, joint, frame, side.brace.member, &mut gusset);
            }
            gussets.push(gusset);
        }
        let basis = sheet.basis;
        let bend = |sheet: &mut Sheet, gussets: &[GussetForces]| {
            column_moment::at_wall(sheet, &corner.column, |sheet| {
                forces::column_moment::at_corner(sheet, joint, gussets)
            })
        };
        // The search for the least relief checks the wall too.
        let site = interfaces::at_beam_end(corner, layout, assembly, sheet.trial(|scrap| bend(scrap, &gussets)).0);
        forces::relieve(sheet, joint, &mut gussets, &|forces| {
            beam::failures(basis, corner, site.as_ref(), layout.lean, forces)
        });
        sheet.section("Forces between beam and column");
        let connection = forces::beam_connection(sheet, joint, &gussets);
        gussets.iter().for_each(|gusset| gusset.publish(sheet));
        connection.publish(sheet);
        let column_moment = bend(sheet, &gussets);
        Ok(Distributed { gussets, connection, column_moment })
    }
}
