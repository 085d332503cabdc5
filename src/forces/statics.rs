//! The proof of a distribution: the equilibrium of gusset, beam and column under the final forces.
//!
//! This shares no formula with any method. It places each force where it acts, takes the members' own forces from
//! the loads and the stated moments alone, and adds up. Axes are the joint's: y up, moments counterclockwise.

use super::body::{Action, Body};
use super::{BeamConnection, Framing, GussetForces};
use crate::geometry::{Point, point};
use crate::record::{Name, Part, Place, Sheet};

/// The bodies' shapes, in the joint's axes.
#[derive(Clone, Debug)]
pub struct Outlines {
    pub gussets: Vec<Vec<Point>>,
    /// For each gusset, how far along the brace its force is drawn.
    pub brace_reach: Vec<f64>,
    pub beam: Vec<Point>,
    /// Where the beam is cut.
    pub beam_cut: f64,
    pub column: Vec<Point>,
    /// Where the column is cut, along its centerline: below and above.
    pub column_cuts: [f64; 2],
    pub column_half_width: f64,
}

/// Checks every body, stopping the calculation if one is out of balance, and exhibits them.
pub fn prove(
    sheet: &mut Sheet,
    joint: &Framing,
    gussets: &[GussetForces],
    connection: &BeamConnection,
    outlines: &Outlines,
) {
    sheet.at(Place::default());
    sheet.section("Statics");
    sheet.prose(
        "Each body is summed from the final forces, apart from the method that gave them. Here $y$ is upward, and \
         moments are counterclockwise about the point where the centerlines cross. Each member is cut clear of the gussets, \
         where its own forces follow from the loads and the stated moments. The same sums are made for every load, and any residual stops the calculation.",
    );
    if !joint.r.is_zero() {
        sheet.prose("The beam's shear $R$ bends the beam from its connection to the cut. The column takes $R$ $e_c$, unless $M_beam$ does.");
    }
    if gussets.iter().any(|gusset| gusset.distortion.is_some()) {
        sheet.prose("The edge forces here include frame distortion: they are $H_bD$, $M_bD$ and $H_cD$.");
    }
    let extent = [point(0.0, outlines.column_cuts[0]), point(outlines.beam_cut, outlines.column_cuts[1])];
    bodies(joint, gussets, connection, outlines).iter().for_each(|body| body.prove(sheet, extent));
}

fn bodies(joint: &Framing, gussets: &[GussetForces], connection: &BeamConnection, outlines: &Outlines) -> Vec<Body> {
    let up = Point::from_vertical(joint.lean.map_or(0.0, |lean| lean.value));
    let (across, east) = (-up.left(), point(1.0, 0.0));
    let (r, transfer) = (joint.r.value, joint.transfer.value);
    let face = point(gussets.first().map_or(0.0, |gusset| gusset.levers.e_c.value) / up.y, 0.0);
    let action = Action::new;
    let mut bodies = Vec::new();
    let (mut on_beam, mut on_column) = (Vec::new(), Vec::new());
    let (mut braces, mut beam_moment, mut column_moment) = (Point::default(), 0.0, 0.0);
    for (index, gusset) in gussets.iter().enumerate() {
        let (s, levers, edges, leftover) =
            (gusset.sign, gusset.levers, gusset.solution.edges, gusset.solution.leftover);
        let own = |x: f64, y: f64| point(x, s * y);
        let line = Point::from_vertical(levers.theta.value);
        let (line, [x_0, y_0]) =
            (own(line.x, line.y), levers.work_point.map_or([0.0; 2], |offsets| offsets.map(|offset| offset.value)));
        let pull = line * gusset.brace.p.value;
        let brace = Action::brace("Brace", own(x_0, y_0), line, outlines.brace_reach[index], gusset.brace.p.value)
            .entering(Name::on_side(gusset.side, Part::Brace));
        let corner = face + up * (s * levers.e_b.value / up.y);
        let (h_d, beta_bar) = (gusset.distortion.map_or(0.0, |h_d| h_d.value), levers.beta_bar.value);
        let from = if s > 0.0 { "Gusset above" } else { "Gusset below" };
        let (force, couple) = (own(edges.h_b.value + h_d, edges.v_b.value), s * (edges.m_b.value - h_d * beta_bar));
        let to_beam = action(from, corner + east * levers.alpha_bar.value, force, couple, own(0.0, 1.0));
        let to_column = action(
            from,
            corner + up * (s * beta_bar),
            own(edges.h_c.value - h_d, edges.v_c.value),
            -s * edges.m_c.value,
            across,
        );
        let mut actions = vec![brace, to_beam.reaction("Beam")];
        on_beam.push(to_beam);
        if beta_bar > 0.0 || to_column.force.length() + to_column.couple.abs() != 0.0 {
            actions.push(to_column.reaction("Column"));
            on_column.push(to_column);
        }
        let control_points = gusset.solution.control_points.iter().map(|at| own(at.x, at.y)).collect();
        bodies.push(Body {
            control_points,
            ..Body::new(format!("gusset {}", gusset.side), &outlines.gussets[index], actions)
        });
        let m_d = h_d * (beta_bar + levers.e_b.value);
        braces = braces + pull;
        beam_moment += s * (leftover.beam.map_or(0.0, |moment| moment.value) + m_d);
        column_moment += s * (leftover.column.map_or(0.0, |moment| moment.value) - m_d);
    }
    if !gussets.iter().any(|gusset| gusset.solution.leftover.beam_spans_to_centerline) {
        column_moment += r * face.x;
    }
    let from_beam = action("Beam", face, point(connection.n.value, -connection.v.value), connection.m.value, east);
    let column_axial = up * ((r - braces.y) / up.y);
    let beam_axial = transfer - braces.x - column_axial.x;
    let cut = point(outlines.beam_cut, 0.0);
    let [beam, column] = [Part::Beam, Part::Column].map(|part| Name::on_side("", part));
    on_beam.push(from_beam.reaction("Column"));
    on_beam.push(
        action("Rest of beam", cut, point(beam_axial, -r), beam_moment + r * (cut.x - face.x), east).entering(beam),
    );
    on_column.push(from_beam);
    on_column.extend((transfer != 0.0).then(|| Action {
        is_across: true,
        ..action("Next bay", east * -outlines.column_half_width, east * -transfer, 0.0, -east).entering(column)
    }));
    on_column.push(Action {
        is_axial: true,
        ..action("Rest of column", up * outlines.column_cuts[0], column_axial, column_moment, -up).entering(column)
    });
    bodies.extend([Body::new("beam", &outlines.beam, on_beam), Body::new("column", &outlines.column, on_column)]);
    bodies
}
