//! The plate out of its plane: its stiffness, and what the stresses in its plane take from that.

use super::element::Triangle;
use super::membrane::Stresses;
use super::sparse::{Freedom, Summands, Unknowns};
use super::{Body, Estimate, Failure, Hold, Mesh, NU, Problem, Support, Turning, eigen};
use crate::geometry::Point;

/// A cantilever of length a loses this much over a of its sideways stiffness, for each unit of push along it.
const CANTILEVER_SOFTENING: f64 = 1.2;

/// The share of a solid plate's section that counts in transverse shear.
const SHEAR_COEFFICIENT: f64 = 5.0 / 6.0;

/// A body's unknowns: its sway, and its turn about its origin. `None` where it is held.
#[derive(Clone, Copy)]
struct Movement {
    sway: Option<usize>,
    turn: Option<usize>,
}

/// How the plate buckles under a multiple of the `stresses`, and its deflection at each corner of the mesh.
pub fn buckle(problem: &Problem, mesh: &Mesh, stresses: &Stresses) -> Result<(Estimate, Vec<f64>), Failure> {
    let shear_stiffness = 6.0 * SHEAR_COEFFICIENT * (1.0 - NU) / problem.reference_thickness().powi(2);
    let mut unknowns = Unknowns::default();
    let movement = |body: &Body| Movement {
        sway: body.push.map(|_| unknowns.add()),
        turn: (body.turning != Turning::Held).then(|| unknowns.add()),
    };
    let movements: Vec<Movement> = problem.bodies.iter().map(movement).collect();
    let freedoms: Vec<[Freedom; 3]> =
        (0..mesh.corners).map(|node| freedoms(problem, mesh, node, &movements, &mut unknowns)).collect();

    let elements = || {
        mesh.triangles.iter().zip(&stresses.at_corners).map(|(nodes, at_corners)| {
            let own: [Freedom; 9] = std::array::from_fn(|freedom| freedoms[nodes[freedom / 3]][freedom % 3]);
            (Triangle::new(mesh.corners_of(nodes)), own, at_corners)
        })
    };
    let mut assembly = Summands::new(unknowns.0);
    for (triangle, own, at_corners) in elements() {
        assembly.add(&own, &triangle.bending_stiffness(shear_stiffness, at_corners));
    }
    for support in &problem.supports {
        for (node, spring) in cantilever(mesh, stresses, support) {
            assembly.add(&[freedoms[node][0]], &spring.map(|value| [[value]]));
        }
    }
    for (body, movement) in problem.bodies.iter().zip(&movements) {
        if let (Turning::Spring(stiffness), Some(turn)) = (body.turning, movement.turn) {
            assembly.add(&[Freedom::of([(turn, 1.0)])], &[[[stiffness]], [[toppling(mesh, stresses, body)]]]);
        }
    }
    let (pattern, [stiffness, softening]) = assembly.finish();
    let (factor, mode) = eigen::least(&pattern.plan().ok_or(Failure::TooLarge)?, &stiffness, &softening)?;
    let work: f64 = pattern.times(&stiffness, &mode).iter().zip(&mode).map(|(force, by)| force * by).sum();
    let in_shear = elements()
        .map(|(triangle, own, _)| triangle.shear_work(shear_stiffness, own.map(|freedom| freedom.value(&mode))));
    let estimate = Estimate { factor, shear_share: in_shear.sum::<f64>() / work, elements: mesh.triangles.len() };
    let deflections: Vec<f64> = freedoms.iter().map(|[deflection, ..]| deflection.value(&mode)).collect();
    let peak = deflections.iter().copied().max_by(|a, b| a.abs().total_cmp(&b.abs())).unwrap_or(1.0);
    Ok((estimate, deflections.into_iter().map(|deflection| deflection / peak).collect()))
}

/// A cantilever's stiffness and softening, shared among the corners along it.
fn cantilever(mesh: &Mesh, stresses: &Stresses, support: &Support) -> Vec<(usize, [f64; 2])> {
    let Hold::Cantilever { length, rigidity } = support.hold else { return Vec::new() };
    let softening = |node: usize| CANTILEVER_SOFTENING * stresses.on_nodes[node].dot(support.inward) / length;
    let corners = (0..mesh.corners).filter(|node| mesh.lies_on(*node, support.line));
    let mut springs: Vec<(usize, [f64; 2])> = corners.map(|node| (node, [0.0, softening(node)])).collect();
    let mut is_counted = vec![false; mesh.nodes.len()];
    for (nodes, side) in mesh.triangles.iter().flat_map(|nodes| [0, 1, 2].map(|side| (nodes, side))) {
        let (ends, middle) = ([nodes[side], nodes[(side + 1) % 3]], nodes[3 + side]);
        if ends.iter().all(|end| mesh.lies_on(*end, support.line)) && !std::mem::replace(&mut is_counted[middle], true)
        {
            let stiffness = 3.0 * rigidity / length.powi(3) * (mesh.nodes[ends[1]] - mesh.nodes[ends[0]]).length();
            springs.extend(ends.map(|end| (end, [stiffness / 2.0, softening(middle) / 2.0])));
        }
    }
    springs
}

/// What a body loses against turning, from the force that it carries between its origin and the plate.
fn toppling(mesh: &Mesh, stresses: &Stresses, body: &Body) -> f64 {
    let is_tied = |node: &usize| body.ties.iter().any(|tie| tie.carries && mesh.lies_on(*node, tie.line));
    let work = |node: usize| stresses.on_nodes[node].dot(body.axis.u) * body.axis.local(mesh.nodes[node]).x;
    (0..mesh.nodes.len()).filter(is_tied).map(work).sum()
}

/// A corner's deflection, and its rotations along x and y. A support overrides a tie.
fn freedoms(
    problem: &Problem,
    mesh: &Mesh,
    node: usize,
    movements: &[Movement],
    unknowns: &mut Unknowns,
) -> [Freedom; 3] {
    let mut free = || Freedom::of([(unknowns.add(), 1.0)]);
    let is_held = |hold: Hold| problem.supports.iter().any(|by| by.hold == hold && mesh.lies_on(node, by.line));
    if is_held(Hold::Clamped) {
        return [Freedom::default(); 3];
    } else if is_held(Hold::Hinged) {
        return [Freedom::default(), free(), free()];
    }
    for (body, movement) in problem.bodies.iter().zip(movements) {
        let ties = body.ties.iter().filter(|tie| mesh.lies_on(node, tie.line));
        let Some(is_clamped) = ties.map(|tie| tie.clamps).max() else { continue };
        let turned = |by: f64| movement.turn.map(|turn| (turn, by));
        let lever = body.axis.local(mesh.nodes[node]).x;
        let deflection = Freedom::of(movement.sway.map(|sway| (sway, 1.0)).into_iter().chain(turned(lever)));
        let Point { x, y } = body.axis.u;
        return if is_clamped {
            [deflection, Freedom::of(turned(x)), Freedom::of(turned(y))]
        } else {
            [deflection, free(), free()]
        };
    }
    [free(), free(), free()]
}
