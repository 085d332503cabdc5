//! The stresses in the plate's plane, before it buckles.

use super::element::{Stress, Triangle};
use super::sparse::{Freedom, Summands, Unknowns};
use super::{Failure, Mesh, Problem};
use crate::geometry::{Point, point};

pub struct Stresses {
    /// At the corners of each triangle.
    pub at_corners: Vec<[Stress; 3]>,
    /// The force that a support or a body puts on each node.
    pub on_nodes: Vec<Point>,
}

pub fn solve(problem: &Problem, mesh: &Mesh) -> Result<Stresses, Failure> {
    let mut unknowns = Unknowns::default();
    // Along x and y, and turning about its origin.
    let movements: Vec<Option<[usize; 3]>> =
        problem.bodies.iter().map(|body| body.push.map(|_| [(); 3].map(|()| unknowns.add()))).collect();
    let freedoms: Vec<[Freedom; 2]> =
        (0..mesh.nodes.len()).map(|node| freedoms(problem, mesh, node, &movements, &mut unknowns)).collect();
    let mut forces = vec![0.0; unknowns.0];
    for (body, movement) in problem.bodies.iter().zip(&movements) {
        if let (Some(push), Some([x, y, _])) = (body.push, *movement) {
            (forces[x], forces[y]) = (-push * body.axis.u.x, -push * body.axis.u.y);
        }
    }
    under_forces(mesh, &freedoms, forces)
}

/// The stresses under `forces` on the unknowns.
pub(super) fn under_forces(mesh: &Mesh, freedoms: &[[Freedom; 2]], forces: Vec<f64>) -> Result<Stresses, Failure> {
    let elements = || mesh.triangles.iter().map(|nodes| (nodes, Triangle::new(mesh.corners_of(nodes))));
    let mut assembly = Summands::new(forces.len());
    for (nodes, triangle) in elements() {
        let own: [Freedom; 12] = std::array::from_fn(|freedom| freedoms[nodes[freedom / 2]][freedom % 2]);
        assembly.add(&own, &[triangle.membrane_stiffness()]);
    }
    let (pattern, [stiffness]) = assembly.finish();
    let plan = pattern.plan().ok_or(Failure::TooLarge)?;
    let solved = plan.factor(&stiffness).ok_or(Failure::Unheld)?.solve(forces.clone());
    // Round-off can let a plate that is free to move be factored. Its solution does not balance the forces.
    let resisted = pattern.times(&stiffness, &solved);
    let largest = forces.iter().fold(0.0, |largest: f64, force| largest.max(force.abs()));
    if !resisted.iter().zip(&forces).all(|(resisted, force)| (resisted - force).abs() <= 1e-6 * largest) {
        return Err(Failure::Unheld);
    }

    let mut stresses = Stresses { at_corners: Vec::new(), on_nodes: vec![Point::default(); mesh.nodes.len()] };
    for (nodes, triangle) in elements() {
        let moved = nodes.map(|node| point(freedoms[node][0].value(&solved), freedoms[node][1].value(&solved)));
        let at_corners = triangle.stresses(&moved);
        for (node, force) in nodes.iter().zip(triangle.nodal_forces(&at_corners)) {
            stresses.on_nodes[*node] = stresses.on_nodes[*node] + force;
        }
        stresses.at_corners.push(at_corners);
    }
    Ok(stresses)
}

/// A node's movement along x and y. A support overrides a tie.
fn freedoms(
    problem: &Problem,
    mesh: &Mesh,
    node: usize,
    movements: &[Option<[usize; 3]>],
    unknowns: &mut Unknowns,
) -> [Freedom; 2] {
    let mut supports = problem.supports.iter().filter(|support| mesh.lies_on(node, support.line));
    match (supports.next(), supports.next()) {
        (Some(support), None) if support.slides_across => {
            let slide = unknowns.add();
            return [support.inward.x, support.inward.y].map(|part| Freedom::of([(slide, part)]));
        }
        (Some(_), _) => return [Freedom::default(); 2],
        (None, _) => {}
    }
    let mut bodies = problem.bodies.iter().zip(movements);
    match bodies.find(|(body, _)| body.ties.iter().any(|tie| tie.carries && mesh.lies_on(node, tie.line))) {
        Some((body, &Some([x, y, turn]))) => {
            let lever = (mesh.nodes[node] - body.axis.origin).left();
            [Freedom::of([(x, 1.0), (turn, lever.x)]), Freedom::of([(y, 1.0), (turn, lever.y)])]
        }
        Some((_, None)) => [Freedom::default(); 2],
        None => [(); 2].map(|()| Freedom::of([(unknowns.add(), 1.0)])),
    }
}
