//! The beam's end: its connection, its shear within the joint, and the force that passes through the column.

use super::layout::Layout;
use crate::connections::corner_gusset::SideLayout;
use crate::connections::edge::EdgeLoad;
use crate::connections::joint::incomplete;
use crate::forces::{BeamConnection, Gusset, Joint};
use crate::limits::sections::has_strengths;
use crate::limits::supports::whole_squeeze;
use crate::model::corner::Corner;
use crate::model::members::Face;
use crate::record::{Basis, Part, Q, Sheet, abs, clause, cos, inches, max, min, sin, symbol};

/// How many checks of the beam's end fail, with its connection if that is described; `None` if none can be made.
pub fn failures(basis: Basis, corner: &Corner, layout: &Layout, forces: &BeamConnection) -> Option<usize> {
    let beam = corner.beam.member.filter(|beam| has_strengths(&beam.steel))?;
    let is_described = layout.beam_to_column.detail.is_some()
        && layout.beam_to_column.support.is_some_and(|support| has_strengths(&support.member.steel));
    let ((), record) = Sheet::run(basis, false, |scrap| {
        if is_described {
            return check_end(scrap, corner, layout, forces);
        }
        let strength = scrap.code().web_shear(scrap, &beam);
        scrap.check(Part::Beam, strength.against(forces.v.size()));
    });
    Some(record.checks.iter().filter(|(_, outcome)| !outcome.passes()).count())
}

pub fn check_end(sheet: &mut Sheet, corner: &Corner, layout: &Layout, forces: &BeamConnection) {
    let edge = &layout.beam_to_column;
    let (Some(beam), Some(detail), Some(extent)) = (corner.beam.member, edge.detail, edge.extent) else {
        return incomplete(sheet);
    };
    sheet.blame(detail.span);
    if let Some(column) =
        corner.column.section.member.filter(|_| corner.column.face == Face::Web).map(|column| column.shape)
    {
        let too_wide = beam.shape.b - (column.d - 2.0 * column.tf);
        if too_wide > 0.0 && edge.standoff().value < column.flange_outstand() {
            let message = format!("the beam's flanges hit the column's, by {}", sheet.text(inches(too_wide / 2.0)));
            return sheet.fault(
                message,
                "coped flanges are not covered: stop the beam outside the column's flanges, or use a narrower beam",
            );
        }
    }
    let source = &clause::STATICS;
    let (shear, normal) = layout.lean.map_or((forces.v, forces.n), |gamma| {
        let along =
            sheet.define("V_s", "Force along the column", source, forces.v * cos(gamma) - forces.n * sin(gamma));
        (along, sheet.define("N_s", "Force across the column", source, forces.n * cos(gamma) + forces.v * sin(gamma)))
    });
    // The beam's axial force acts at its mid-depth, which need not be the centroid of its connection.
    let mid_depth = layout.lean.map_or(beam.d() / 2.0, |gamma| beam.d() / (2.0 * cos(gamma)));
    let offset = mid_depth - detail.detail().centroid(&extent);
    let mut couple = forces.m;
    if !offset.is_zero() && !normal.is_zero() {
        let offset = sheet.define("e_N", "Mid-depth below the connection's centroid", &clause::GEOMETRY, offset);
        couple = sheet.define("M_e", "Moment about the connection's centroid", source, (normal * offset).plus(couple));
    }
    edge.check(sheet, beam.web(), &EdgeLoad { shear, normal, couple });
    let strength = sheet.code().web_shear(sheet, &beam);
    sheet.check(Part::Beam, strength.against(forces.v.size()));
}

/// The greatest shear in the beam between its end and the far end of its gussets.
///
/// Each edge is a plastic stress block, so the shear is linear between the ends and middles of the edges.
pub fn check_under_gussets(sheet: &mut Sheet, layout: &Layout, joint: &Joint, gussets: &[Gusset]) {
    let Some(support) = layout.sides[0].to_beam.support else { return incomplete(sheet) };
    let mut blocks = Vec::new();
    for (laid, gusset) in layout.sides.iter().zip(gussets) {
        let (Some(detail), Some(extent)) = (laid.to_beam.detail, laid.to_beam.extent) else { return incomplete(sheet) };
        let middle = detail.detail().centroid(&extent).value;
        let half = detail.detail().half_length(&extent);
        blocks.push((gusset, laid.to_beam.frame.origin.x + middle, half));
    }
    let shear_at = |x: f64| {
        blocks.iter().fold(joint.r, |shear, (gusset, middle, half)| {
            match pull_beyond(gusset, (x - middle) / half, *half) {
                Some(pull) if gusset.sign > 0.0 => shear - pull,
                Some(pull) => shear + pull,
                None => shear,
            }
        })
    };
    let sections = || blocks.iter().flat_map(|(_, middle, half)| [middle - half, *middle, middle + half]);
    let worst = sections()
        .reduce(|worst, x| if shear_at(x).value.abs() > shear_at(worst).value.abs() + 1e-9 { x } else { worst })
        .unwrap_or_default();
    sheet.remark(format_args!(
        "Within the gussets' length the beam's shear is greatest {} from the column's centerline.",
        sheet.text(inches(worst))
    ));
    let shear = sheet.define("V_g", "Shear in the beam there", &clause::STATICS, shear_at(worst));
    // A doubler stops short of the beam's connection, and soon after the gussets.
    let start = layout.sides[0].to_beam.frame.origin.x + layout.beam_doubler()[0];
    let before = sections().filter(|x| *x < start).chain([start]).map(|x| shear_at(x).size());
    let bare = max(before.max_by(|a, b| a.value.total_cmp(&b.value)).unwrap_or(joint.r.zero()), joint.r.size());
    let bare = sheet.define("V_0", "Shear in the beam beyond its doubler", &clause::STATICS, bare);
    support.check_beam_shear(sheet, shear.size(), bare);
}

/// What a gusset pulls on the beam beyond a section, which is `at` -1 where the edge starts and 1 where it ends.
fn pull_beyond(gusset: &Gusset, at: f64, half: f64) -> Option<Q> {
    let (v_b, m_b) = (gusset.solution.edges.v_b, gusset.solution.edges.m_b);
    if at.abs() > 1.0 - 1e-9 {
        return (at < 0.0).then_some(v_b);
    }
    let l = edge_length(gusset, half);
    if at.abs() < 1e-9 {
        return Some((v_b / 2.0).plus(2.0 * m_b / l));
    }
    let beyond = inches((1.0 - at) * half).named(symbol!("l_far", "length of that edge beyond the section"));
    let outer = if at > 0.0 { beyond } else { l - beyond };
    Some((v_b * beyond / l).plus(4.0 * m_b * outer / l.pow(2.0)))
}

/// A transfer force crosses the column. In compression it squeezes the web between this beam and the next.
pub fn check_transfer(sheet: &mut Sheet, layout: &Layout, joint: &Joint, forces: &BeamConnection) {
    let edge = &layout.beam_to_column;
    let (Some(mut support), Some([from, to])) = (edge.support, edge.loaded()) else { return };
    if support.member.shape.is_round() && !joint.transfer.is_zero() {
        sheet.code().require_cross_limit(sheet, &support.member);
    }
    if support.face == Face::Flange && joint.transfer.value < 0.0 && forces.n.value < 0.0 {
        let demand = sheet.define(
            "N_w",
            "Compression on both flanges",
            &clause::OWN_MODEL,
            min(abs(joint.transfer), abs(forces.n)),
        );
        support.reinforcement = support.reinforcement.serving(Part::Beam, None);
        let l = inches(to - from).named(symbol!("l", "length of the connection"));
        support.check_squeeze(sheet, demand, l, layout.half_beam);
    }
}

/// The column within the beam's depth, sheared by the connection's moment and by the gussets' pull.
pub fn check_panel(sheet: &mut Sheet, layout: &Layout, gussets: &[Gusset], forces: &BeamConnection) {
    let edge = &layout.beam_to_column;
    let (Some(detail), Some(extent), Some(support)) = (edge.detail, edge.extent, edge.support) else { return };
    if forces.m.is_zero() {
        return;
    }
    let l = inches(2.0 * detail.detail().half_length(&extent)).named(symbol!("l", "length of the connection"));
    let pull = gussets.iter().map(|gusset| gusset.solution.edges.h_c.size()).max_by(|a, b| a.value.total_cmp(&b.value));
    let shear = (2.0 * forces.m.size() / l).plus(pull.unwrap_or(forces.n.zero()));
    let meaning = if support.face == Face::Flange { "Shear in the column's web" } else { "Shear in the column" };
    let shear = sheet.define("V_p", meaning, &clause::OWN_MODEL, shear);
    support.check_panel(sheet, shear);
}

/// Gussets above and below that both push on the beam, over all of their edges or, with couples, over half.
pub fn check_squeeze(sheet: &mut Sheet, layout: &Layout, gussets: &[Gusset]) {
    let edge = |(laid, gusset): (&SideLayout, &Gusset)| {
        let (detail, extent) = (laid.to_beam.detail?, laid.to_beam.extent?);
        let (half, edges) = (detail.detail().half_length(&extent), gusset.solution.edges);
        let bending = 2.0 * edges.m_b / edge_length(gusset, half);
        let pushes = [(-edges.v_b / 2.0).plus(bending), (-edges.v_b / 2.0).less(bending)];
        Some((detail.detail().centroid(&extent).value, pushes))
    };
    let edges: Vec<(f64, [Q; 2])> = layout.sides.iter().zip(gussets).filter_map(edge).collect();
    // A doubler counts only if it reaches the start of both gussets.
    let supports = layout.sides.iter().filter_map(|laid| layout.on_beam(laid).support);
    let support = supports.max_by_key(|support| support.reinforcement.bars_doubler);
    let ([above, below], Some(support)) = (&edges[..], support) else { return };
    let halves = [("N_near", "Squeeze on the half near the column"), ("N_far", "Squeeze on the far half")];
    let squeezed = halves.into_iter().enumerate().map(|(half, names)| (names, min(above.1[half], below.1[half])));
    let spans = layout.sides.iter().filter_map(|laid| laid.to_beam.loaded());
    let half = spans.map(|[from, to]| (to - from) / 2.0).fold(f64::INFINITY, f64::min);
    let half = inches(half).named(symbol!("l_h", "half the shorter edge"));
    let pushes: Vec<(Q, Q)> = squeezed
        .filter(|(_, push)| push.value > 0.0)
        .map(|((name, meaning), push)| (sheet.define(name, meaning, &clause::OWN_MODEL, push), half))
        .collect();
    if let Some((demand, l)) = whole_squeeze(sheet, &pushes) {
        support.check_squeeze(sheet, demand, l, above.0.min(below.0));
        if above.1[1].value.min(below.1[1].value) <= 0.0 {
            let spans = layout.sides.iter().filter_map(|laid| laid.to_beam.loaded());
            let near = spans.map(|[from, to]| from + (to - from) / 4.0).fold(f64::INFINITY, f64::min);
            support.check_end_squeeze(sheet, demand, l, near);
        }
    }
}

fn edge_length(gusset: &Gusset, half: f64) -> Q {
    let names = [symbol!("l_above", "length of the edge above"), symbol!("l_below", "length of the edge below")];
    inches(2.0 * half).named(names[usize::from(gusset.sign < 0.0)])
}
