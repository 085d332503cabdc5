//! A column's base: its forces, their statics, and the gusset's three interfaces.

mod describe;
mod interfaces;

use super::corner::outlines::{MARGIN, gusset_outline};
use super::remarks::Remarks;
use super::{column_moment, joint};
use crate::assembly::Assembly;
use crate::connections::joint::LaidOut;
use crate::forces::base::{self, Anchorage, Outlines};
use crate::forces::{self, BraceForce, GussetForces, Levers};
use crate::layout::base::BaseLayout;
use crate::layout::edge::Support;
use crate::layout::{COLUMN_TO_BASE_PLATE, parts};
use crate::limits::code::Notice;
use crate::limits::sections::elastic_modulus;
use crate::model::base::{Base, COLUMN_FORCE};
use crate::model::distribution::Method;
use crate::model::load::LoadCase;
use crate::model::members::Face;
use crate::model::seismic::Seat;
use crate::record::{Basis, Exemption, Part, Place, Q, Sheet, Table, Transfer, clause, inches, max};
use crate::source::Diagnostic;
use interfaces::Sites;

impl joint::Joint for Base {
    fn loads(&self) -> &[LoadCase] {
        &self.loads
    }

    fn seats(&self) -> Vec<Seat<'_>> {
        vec![self.side.seat()]
    }

    fn is_forces_only(&self) -> bool {
        self.forces_only
    }

    fn lay_out(&self, sheet: &mut Sheet) -> Result<Box<dyn LaidOut + '_>, Diagnostic> {
        Ok(Box::new(Laid { joint: self, layout: BaseLayout::new(sheet, self)? }))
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
    joint: &'a Base,
    layout: BaseLayout,
}

impl LaidOut for Laid<'_> {
    fn assemble(&self) -> Assembly {
        parts::joints::base(self.joint, &self.layout)
    }

    fn calculate(
        &self,
        sheet: &mut Sheet,
        assembly: &Assembly,
        load: &LoadCase,
        remarks: &mut Remarks,
    ) -> Result<(), Diagnostic> {
        let (base, layout) = (self.joint, &self.layout);
        let (side, column_force) = (&base.side, load.force(&COLUMN_FORCE));

        let (title, assumption) = side.distribution.method.description();
        sheet.at(Place { side: side.name, interface: "" });
        sheet.blame(side.distribution.span);
        sheet.section(format_args!("Forces: {title}"));
        sheet.prose(assumption);
        let levers = levers(sheet, base, layout)?;
        layout.side.plate.iter().for_each(|plate| plate.publish(sheet));
        let brace = BraceForce::resolve(sheet, load.force(side.force), levers.theta);
        let solution =
            base::solve(sheet, &levers, &brace, matches!(side.distribution.method, Method::Base { is_kiss: true }));
        let gusset = GussetForces {
            side: side.name,
            sign: 1.0,
            distribution: side.distribution,
            levers,
            brace,
            solution,
            distortion: None,
        };
        gusset.publish(sheet);
        sheet.section("Forces on the anchorage");
        if base.side.brace.fuse.is_some() {
            sheet.prose(describe::seismic_shear(sheet.code()));
        }
        let anchorage = base::anchorage(sheet, &gusset, column_force);
        sheet.forces_by_load();
        if sheet.has_fault() {
            return Ok(());
        }
        let (outline, brace_reach) = gusset_outline(&layout.side, &gusset);
        let [column, plate] = layout.members(&outline, MARGIN);
        base::prove(
            sheet,
            &gusset,
            column_force,
            &anchorage,
            &Outlines { gusset: outline, brace_reach, column, plate },
        );
        warn(sheet, base, load, &gusset, anchorage.moment);
        let Some(mut sites) = Sites::of(side, &layout.side, assembly).filter(|_| !base.forces_only) else {
            return Ok(());
        };
        sheet.blame(load.span);
        let support = &mut sites.to_column.support;
        support.axial = sheet.on_demand(|sheet| column_axial(sheet, base, load, anchorage.uplift));
        let of_joint = |sheet: &mut Sheet| forces::column_moment::at_base(sheet, &gusset, anchorage.moment);
        support.moment = column_moment::at_wall(sheet, &base.column, of_joint);
        if let Some(axial) = support.axial {
            sheet.code().require_column_strength(sheet, &support.member, axial);
        }
        sites.check(sheet, &side.brace, &gusset, load.duty(side.force), remarks);
        if base.column.face == Face::Web {
            sheet.blame(base.column.section.reinforcement.span);
            layout.side.to_column.require_room_on_web(sheet, Some(sites.end.plate));
        }

        let (shear, Anchorage { uplift, moment, .. }) = (gusset.solution.edges.h_c, anchorage);
        sheet.carry(Transfer::new(COLUMN_TO_BASE_PLATE.name(Part::Weld, ""), shear.value, uplift.value, moment.value));
        if !moment.is_zero() {
            sheet.interface(COLUMN_TO_BASE_PLATE, |sheet| check_foot(sheet, &sites.to_column.support, &anchorage));
        }
        Ok(())
    }
}

/// The column's own section at the plate, under the moment of a moved work point.
fn check_foot(sheet: &mut Sheet, support: &Support, anchorage: &Anchorage) {
    let (member, shape) = (&support.member, support.member.shape);
    let strength = if support.face == Face::Flange {
        sheet.code().beam_flexure(sheet, member)
    } else {
        sheet.remark("About this axis the column is taken to reach only first yield.");
        let (inertia, depth) =
            if support.face == Face::Web { (shape.i_y, member.b_f()) } else { (shape.i_x, member.d()) };
        let s = elastic_modulus(sheet, member, inertia, depth);
        sheet.code().flexural_yield(sheet, &member.steel, s)
    };
    if support.axial.is_none() {
        sheet.warn("The column's own force is not given, so its section at the base plate is checked with the brace's force alone.");
    }
    let axial = sheet
        .code()
        .compression_yield(sheet, &member.steel, member.area())
        .against(support.axial.unwrap_or(anchorage.uplift.size()));
    let verdict = sheet.code().axial_and_flexure(sheet, axial, strength.against(anchorage.moment.size()));
    sheet.check(Part::Column, verdict);
}

fn levers(sheet: &mut Sheet, base: &Base, layout: &BaseLayout) -> Result<Levers, Diagnostic> {
    let (source, side) = (&clause::GEOMETRY, &base.side);
    let given = &side.distribution;
    let theta = sheet.define("theta", "Brace angle from the vertical", source, side.brace.slope.theta());
    let e_c = given.e_c.unwrap_or(if base.column.face == Face::Web { inches(0.0) } else { layout.face });
    let e_c = sheet.define("e_c", "Eccentricity at the column", source, e_c);
    let beta_bar = given.beta_bar.or(layout.side.to_column.centroid()).ok_or_else(|| {
        Diagnostic::error(given.span, format!("`{}` has no `beta_bar`", given.name))
            .hint("give it, or describe the `gusset`")
    })?;
    let beta_bar = sheet.positive("beta_bar", "Centroid at the column", source, beta_bar);
    for (name, value) in [("theta", theta), ("e_c", e_c), ("beta_bar", beta_bar)] {
        sheet.publish(name, value);
    }
    // The base plate's edge has only shear, so its centroid serves only to draw it.
    let alpha_bar = layout.side.to_beam.centroid().map_or(beta_bar, |centroid| centroid + layout.face - e_c);
    let work_point = side.brace.work_point;
    Ok(Levers { theta, e_b: inches(0.0), e_c, alpha_bar, beta_bar, lean: None, work_point, node_distance: None })
}

/// The greatest of the column's `axial`, and its forces above and below the gusset if the load gives them.
fn column_axial(sheet: &mut Sheet, base: &Base, load: &LoadCase, below: Q) -> Option<Q> {
    let own = load.gives(&COLUMN_FORCE).then(|| max(load.force(&COLUMN_FORCE).size(), below.size()));
    let greatest = [base.column.axial.map(Q::size), own].into_iter().flatten().reduce(max)?;
    let greatest = if own.is_some() { greatest } else { max(greatest, below.size()) };
    Some(sheet.define("P_r", "Greatest axial force in the column", &clause::STATICS, greatest))
}

fn warn(sheet: &mut Sheet, base: &Base, load: &LoadCase, gusset: &GussetForces, moment: Q) {
    let edges = gusset.solution.edges;
    if !moment.is_zero() {
        sheet.warn("The work point leaves a moment $M_a$ at the top of the base plate. The column, its weld and the anchorage must carry it.");
    }
    if base.column.face == Face::Web
        && base.column.section.reinforcement.stiffeners.is_none()
        && !(edges.h_c.is_zero() && edges.m_c.is_zero())
    {
        sheet.warn("This distribution pushes and pulls on the column's web. A web is weak across its plane.");
    }
    if !load.gives(base.side.force) {
        sheet.warn("Some loads give no force in the brace, and are checked with none.");
    }
    if load.mechanism.is_some() {
        sheet.warn(sheet.code().says(Notice::SeismicColumnForce));
        sheet.warn(describe::seismic_shear(sheet.code()));
    }
    if !load.gives(&COLUMN_FORCE) {
        sheet.warn(
            "Where a load gives no column force, the uplift $N_a$ is the brace's alone. Overturning may add to it.",
        );
    }
}
