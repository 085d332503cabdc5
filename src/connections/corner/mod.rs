//! A corner joint: its forces, their statics, and every interface.

mod beam;
mod cautions;
mod compatibility;
mod describe;
mod drift;
mod interfaces;
pub mod layout;
mod levers;
pub mod outlines;

use layout::Layout;

use super::remarks::Remarks;
use super::{column_moment, joint};
use crate::forces::{self, BeamConnection, Gusset, Joint, statics};
use crate::model::corner::{Corner, Side};
use crate::model::load::{LoadCase, TRANSFER};
use crate::model::seismic::Seat;
use crate::record::{Place, Q, Sheet, Table};
use crate::source::Diagnostic;
use crate::units::UnitSystem;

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

    fn calculate(
        &self,
        sheet: &mut Sheet,
        load: &LoadCase,
        remarks: &mut Remarks,
        kept: &mut joint::Kept,
    ) -> Result<(), Diagnostic> {
        calculate(sheet, self, load, remarks, &mut kept.corner)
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

    fn not_checked(&self, units: UnitSystem) -> Vec<String> {
        describe::not_checked(self, units)
    }
}

fn calculate(
    sheet: &mut Sheet,
    corner: &Corner,
    load: &LoadCase,
    remarks: &mut Remarks,
    kept: &mut Option<Layout>,
) -> Result<(), Diagnostic> {
    compatibility::require(corner)?;
    drift::require(sheet, corner, load)?;
    if let (Some(member), Some(axial)) = (&corner.column.section.member, corner.column.axial) {
        sheet.blame(corner.column.section.span);
        sheet.code().require_column_strength(sheet, member, axial);
    }
    let layout = match kept {
        Some(layout) => layout,
        None => {
            let layout = kept.insert(sheet.on_demand(|sheet| Layout::new(sheet, corner))?);
            layout.bar_doubler_at_top(corner);
            layout
        }
    };
    let ((frame_moment, r), transfer) = (drift::frame_moment(sheet, corner, layout, load)?, load.force(&TRANSFER));
    let joint = Joint {
        beam: &corner.beam,
        column: &corner.column,
        gussets: corner.sides.len(),
        r,
        transfer,
        lean: layout.lean,
    };
    let (gussets, connection) = distribute(sheet, corner, layout, &joint, (load, frame_moment))?;
    let checked: Vec<Gusset> = gussets.iter().map(|gusset| forces::with_distortion(sheet, gusset)).collect();
    sheet.forces_by_load();
    if sheet.has_fault() {
        return Ok(());
    }
    statics::prove(sheet, &joint, &gussets, &connection, &outlines::of(corner, layout, &gussets));
    cautions::warn(sheet, corner, load, &gussets);
    if corner.forces_only {
        return Ok(());
    }
    interfaces::check(sheet, corner, layout, (&joint, &checked, &connection), load, remarks);
    Ok(())
}

fn distribute(
    sheet: &mut Sheet,
    corner: &Corner,
    layout: &mut Layout,
    joint: &Joint,
    (load, frame_moment): (&LoadCase, Option<Q>),
) -> Result<(Vec<Gusset>, BeamConnection), Diagnostic> {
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
        let mut gusset = Gusset {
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
    let bend = |sheet: &mut Sheet, gussets: &[Gusset]| {
        column_moment::at_wall(sheet, &corner.column, |sheet| forces::column_moment::at_corner(sheet, joint, gussets))
    };
    // The search for the least relief checks the wall too.
    layout.bend_column(sheet.trial(|scrap| bend(scrap, &gussets)).0);
    forces::relieve(sheet, joint, &mut gussets, &|forces| beam::failures(basis, corner, layout, forces));
    sheet.section("Forces between beam and column");
    let connection = forces::beam_connection(sheet, joint, &gussets);
    gussets.iter().for_each(|gusset| gusset.publish(sheet));
    connection.publish(sheet);
    layout.bend_column(bend(sheet, &gussets));
    Ok((gussets, connection))
}
