//! Connections on one web or wall that bend it the same way, and so share one pattern of yield lines.

use crate::catalog::Ply;
use crate::connections::corner::layout::Layout;
use crate::connections::edge::Edge;
use crate::forces::BeamConnection;
use crate::limits::supports::Footprint;
use crate::model::corner::Corner;
use crate::record::{Place, Q, Sheet, clause, inches, sum, symbol};

/// Half of a connection's length on the column.
#[derive(Clone, Copy)]
struct Half {
    place: Place,
    /// In the axes of the beam's connection.
    range: [f64; 2],
    pull: Q,
    width: Q,
    /// The plate that meets the column, if stiffeners could hold it.
    plate: Option<Ply>,
}

/// Checks the worst run of halves that all pull or all push, if any such run joins two connections.
pub fn check(sheet: &mut Sheet, corner: &Corner, layout: &Layout) {
    let Some(support) = layout.beam_to_column.support else { return };
    let gussets = corner.sides.iter().zip(&layout.sides).filter_map(|(side, laid)| {
        let place = Place { side: side.name, interface: "gusset_to_column" };
        halves(sheet, layout, (place, &laid.to_column, side.sign), side.gusset?.blank.ply)
    });
    let beam = corner.beam.member.map(|beam| beam.web());
    let beam = beam.and_then(|web| halves(sheet, layout, (BeamConnection::PLACE, &layout.beam_to_column, 1.0), web));
    let mut all: Vec<Half> = gussets.chain(beam).flatten().collect();
    all.sort_by(|a, b| a.range[0].total_cmp(&b.range[0]));

    let verdict = |sheet: &mut Sheet, run: &[Half]| {
        let (from, to) = (run[0].range[0], run[run.len() - 1].range[1]);
        let length = inches(to - from).named(symbol!("l", "length of column that the neighbours load together"));
        let narrowest = |least: Q, half: &Half| if half.width.value < least.value { half.width } else { least };
        let footprint =
            Footprint { length, width: run.iter().fold(run[0].width, narrowest), holes: None, is_through: false };
        let strength = support.face_strength(sheet, &footprint, (from + to) / 2.0);
        sheet.remark("Neighbouring connections act the same way here, and are taken as one long plate.");
        let total = sum(run.iter().map(|half| half.pull)).size();
        strength.against(sheet.define("N_t", "Their force together", &clause::OWN_MODEL, total))
    };
    let ratio = |run: &[Half]| {
        let (verdict, _) = sheet.trial(|scrap| verdict(scrap, run));
        verdict.demand.value / verdict.strength.available.value
    };
    let runs = (2..=all.len()).flat_map(|length| all.windows(length)).filter(|run| {
        run[0].place != run[run.len() - 1].place && run.iter().all(|half| half.pull.value * run[0].pull.value > 0.0)
    });
    let Some((_, worst)) = runs.map(|run| (ratio(run), run)).max_by(|a, b| a.0.total_cmp(&b.0)) else { return };

    let pair = |half: &Half| {
        let inset = inches((half.range[1] - half.range[0]) / 2.0);
        half.plate.map(|plate| (plate, (half.pull.size(), inset)))
    };
    let plates: Option<Vec<_>> = all.iter().map(pair).collect();
    let verdict = verdict(sheet, worst);
    support.check_neighbours(sheet, verdict, &plates.unwrap_or_default());
}

/// What a connection published of its force on the face; `None` if it bends none.
fn halves(sheet: &Sheet, layout: &Layout, (place, edge, sign): (Place, &Edge, f64), ply: Ply) -> Option<[Half; 2]> {
    let value =
        |name: &str| Some(sheet.values().iter().find(|value| value.place == place && value.name == name)?.value);
    let along = |u: Q| layout.beam_to_column.frame.local(edge.frame.flipped(sign).at(u.value, 0.0)).x;
    let (ends, width) = ([along(value("u_1")?), along(value("u_2")?)], value("b_load")?);
    let (middle, plate) = ((ends[0] + ends[1]) / 2.0, edge.detail?.detail().fitting().unwrap_or(ply));
    // A bolted connection loads a width greater than its plate's thickness.
    let plate = (width.value == plate.t.value && !edge.is_too_close()).then_some(plate);
    let half = |end: f64, pull| Half { place, range: [end.min(middle), end.max(middle)], pull, width, plate };
    Some([half(ends[0], value("N_1")?), half(ends[1], value("N_2")?)])
}
