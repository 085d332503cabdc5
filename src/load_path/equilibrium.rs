//! The sum of the forces on every part, with each transfer acting where the assembly has its join.

use crate::assembly::{Assembly, Join};
use crate::geometry::Wrench;
use crate::record::{Applied, Transfer, TransferKind};

/// A residual below this share of the largest term is round-off.
const ROUND_OFF: f64 = 1e-7;

/// What a join puts on the part that takes its force.
pub fn wrench(join: &Join, transfer: &Transfer) -> Wrench {
    let axes = &join.axes;
    let force = axes.u * transfer.shear + axes.v * transfer.normal;
    let at = axes.at(transfer.neglected.x, transfer.neglected.y, 0.0);
    Wrench::at(at, force, axes.u.cross(axes.v) * transfer.couple)
}

pub fn prove(assembly: &Assembly, transfers: &[Transfer], applied: &[Applied]) -> Result<(), String> {
    let mut sums = vec![Wrench::default(); assembly.parts.len()];
    let (mut largest_force, mut largest_moment) = (1.0f64, 1.0f64);
    let mut add = |part: usize, wrench: Wrench| {
        sums[part] = sums[part] + wrench;
        largest_force = largest_force.max(wrench.force.length());
        largest_moment = largest_moment.max(wrench.moment.length());
    };
    if let Some(lost) = transfers.iter().find(|transfer| assembly.joins_named(transfer.join).next().is_none()) {
        return Err(format!("a force passes through `{}`, which the joint does not have", lost.join));
    }
    for join in &assembly.joins {
        let mut own = transfers.iter().filter(|transfer| transfer.join.includes(&join.name)).peekable();
        own.peek().ok_or_else(|| format!("no force is followed through `{}`", join.name))?;
        for wrench in own.filter(|transfer| transfer.kind != TransferKind::Nominal).map(|it| wrench(join, it)) {
            add(join.sides[0].part.index(), -wrench);
            add(join.sides[1].part.index(), wrench);
        }
    }
    for Applied { part, wrench, .. } in applied {
        let index = assembly.parts.iter().position(|placed| placed.name == *part);
        add(index.ok_or_else(|| format!("a force acts on `{part}`, which the joint does not have"))?, *wrench);
    }
    // A force through the origin has no moment to measure round-off by, so it is given an arm of a few feet.
    let [in_force, in_moment] = [largest_force, largest_moment + 36.0 * largest_force].map(|size| ROUND_OFF * size);
    for (part, Wrench { force, moment }) in assembly.parts.iter().zip(sums) {
        let is_balanced = force.length() <= in_force && moment.length() <= in_moment;
        if !is_balanced {
            return Err(format!(
                "`{}` is not in equilibrium under the forces that it was checked for: {:.3} kips and {:.3} kip-in. are left",
                part.name,
                force.length(),
                moment.length()
            ));
        }
    }
    Ok(())
}
