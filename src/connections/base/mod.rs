//! A column's base: its forces, their statics, and the gusset's three interfaces.

mod describe;
pub mod layout;

use super::corner::outlines::{MARGIN, gusset_outline};
use super::edge::{EdgeLoad, Support};
use super::joint::{self, incomplete};
use super::remarks::Remarks;
use super::{column_moment, seismic};
use crate::catalog::Duty;
use crate::forces::base::{self, Anchorage, Outlines};
use crate::forces::{self, BraceForce, Gusset, Levers};
use crate::limits::code::Notice;
use crate::limits::sections::elastic_modulus;
use crate::model::base::{Base, COLUMN_FORCE};
use crate::model::distribution::Method;
use crate::model::load::LoadCase;
use crate::model::members::Face;
use crate::model::seismic::Seat;
use crate::record::{Part, Place, Q, Sheet, Table, clause, inches, max};
use crate::source::Diagnostic;
use crate::units::UnitSystem;
use layout::Layout;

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

    fn calculate(
        &self,
        sheet: &mut Sheet,
        load: &LoadCase,
        remarks: &mut Remarks,
        _: &mut joint::Kept,
    ) -> Result<(), Diagnostic> {
        calculate(sheet, self, load, remarks)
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

fn calculate(sheet: &mut Sheet, base: &Base, load: &LoadCase, remarks: &mut Remarks) -> Result<(), Diagnostic> {
    let (side, column_force) = (&base.side, load.force(&COLUMN_FORCE));
    let mut layout = sheet.on_demand(|sheet| Layout::new(sheet, base))?;
    let (title, assumption) = side.distribution.method.description();
    sheet.at(Place { side: side.name, interface: "" });
    sheet.blame(side.distribution.span);
    sheet.section(format_args!("Forces: {title}"));
    sheet.prose(assumption);
    let levers = levers(sheet, base, &layout)?;
    layout.side.plate.iter().for_each(|plate| plate.publish(sheet));
    let brace = BraceForce::resolve(sheet, load.force(side.force), levers.theta);
    let solution =
        base::solve(sheet, &levers, &brace, matches!(side.distribution.method, Method::Base { is_kiss: true }));
    let gusset = Gusset {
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
        sheet.prose(describe::SEISMIC_SHEAR);
    }
    let anchorage = base::anchorage(sheet, &gusset, column_force);
    sheet.forces_by_load();
    if sheet.has_fault() {
        return Ok(());
    }
    let (outline, brace_reach) = gusset_outline(&layout.side, &gusset);
    let [column, plate] = layout.members(&outline, MARGIN);
    base::prove(sheet, &gusset, column_force, &anchorage, &Outlines { gusset: outline, brace_reach, column, plate });
    warn(sheet, base, load, &gusset, anchorage.moment);
    if base.forces_only {
        return Ok(());
    }
    if let Some(support) = &mut layout.side.to_column.support {
        sheet.blame(load.span);
        support.axial = sheet.on_demand(|sheet| column_axial(sheet, base, load, anchorage.uplift));
        let of_joint = |sheet: &mut Sheet| forces::column_moment::at_base(sheet, &gusset, anchorage.moment);
        support.moment = column_moment::at_wall(sheet, &base.column, of_joint);
        support.axial.into_iter().for_each(|axial| sheet.code().require_column_strength(sheet, &support.member, axial));
    }
    check(sheet, base, &layout, (&gusset, load.duty(side.force)), remarks);
    if let Some(support) = layout.side.to_column.support.filter(|_| !anchorage.moment.is_zero()) {
        sheet.interface(Place { side: "", interface: "column_to_base_plate" }, |sheet| {
            check_foot(sheet, &support, &anchorage)
        });
    }
    Ok(())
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

fn levers(sheet: &mut Sheet, base: &Base, layout: &Layout) -> Result<Levers, Diagnostic> {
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

fn warn(sheet: &mut Sheet, base: &Base, load: &LoadCase, gusset: &Gusset, moment: Q) {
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
        sheet.warn(describe::SEISMIC_SHEAR);
    }
    if !load.gives(&COLUMN_FORCE) {
        sheet.warn(
            "Where a load gives no column force, the uplift $N_a$ is the brace's alone. Overturning may add to it.",
        );
    }
}

fn check(sheet: &mut Sheet, base: &Base, layout: &Layout, (gusset, duty): (&Gusset, Duty), remarks: &mut Remarks) {
    let (side, laid, edges) = (&base.side, &layout.side, gusset.solution.edges);
    let (Some(plate), Some(end)) = (&laid.plate, &side.brace_end) else { return incomplete(sheet) };
    let place = |interface| Place { side: side.name, interface };
    remarks.interface(sheet, place("brace_to_gusset"), |sheet| {
        plate.check(sheet, &side.brace, end, (gusset.brace.p, duty), None)
    });
    seismic::gusset::check_fixed_end(sheet, side.name, (&side.brace, end), plate, &laid.to_column);
    for (interface, edge, load) in [
        ("gusset_to_base_plate", &laid.to_beam, EdgeLoad { shear: edges.h_b, normal: edges.v_b, couple: edges.m_b }),
        ("gusset_to_column", &laid.to_column, EdgeLoad { shear: edges.v_c, normal: edges.h_c, couple: edges.m_c }),
    ] {
        remarks.interface(sheet, place(interface), |sheet| {
            if interface == "gusset_to_column" {
                sheet.prose(match base.column.face {
                    Face::Flange => {
                        "By bracecalc's own model, the column is checked as if it ended freely at the base plate."
                    }
                    _ => "By bracecalc's own model, the base plate holds the end of the column's web or wall.",
                });
            }
            edge.check(sheet, plate.landing.gusset, &load);
            seismic::gusset::check_edge_weld(sheet, edge, &plate.landing.gusset, [&side.brace].into_iter());
        });
    }
    if base.column.face == Face::Web {
        sheet.blame(base.column.section.reinforcement.span);
        laid.to_column.require_room_on_web(sheet, Part::Gusset, Some(plate));
    }
}
