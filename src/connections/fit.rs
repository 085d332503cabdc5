//! The verdicts on whether a joint can be put together, from the general tests of its assembly.

use crate::assembly::Assembly;
use crate::limits::fit;
use crate::record::{Name, Part, Place, Sheet, inches};

const FIT: Place = Place { side: "", interface: "fit" };

/// The room around each group of bolts at a place. Groups that are alike share a check, which takes the tighter.
pub fn check_wrenches(sheet: &mut Sheet, assembly: &Assembly, place: Place) {
    let rooms = assembly.joins.iter().zip(&assembly.fit().wrench_rooms).filter(|(join, _)| join.name.place == place);
    let rooms = rooms.filter_map(|(join, room)| Some((join.name.number, join.bolting()?, (*room)?)));
    for (_, bolting, room) in rooms.clone().filter(|(number, ..)| *number <= 1) {
        let alike = rooms.clone().filter(|(_, other, _)| other.wrench == bolting.wrench);
        let least = alike.map(|(.., room)| room).fold(room, f64::min);
        sheet.code().check_wrench_clearance(sheet, bolting.wrench, &bolting.bolt, inches(least));
    }
}

/// Whether any two parts clash, and whether each member can be swung in between the flanges of another.
pub fn check(sheet: &mut Sheet, assembly: &Assembly) {
    let found = assembly.fit();
    sheet.at(FIT);
    fit::check_overlap(sheet, inches(found.overlaps.first().map_or(0.0, |deepest| deepest.size)));
    for clash in found.overlaps.iter().filter(|overlap| fit::is_clash(overlap.size)) {
        let [first, second] = clash.parts.map(|id| described(assembly.part(id).name));
        sheet
            .warn(format_args!("The {first} and the {second} run {} into each other.", sheet.text(inches(clash.size))));
    }
    for passage in &found.passages {
        let name = assembly.part(passage.parts[0]).name;
        sheet.at(Place { side: name.place.side, ..FIT });
        fit::check_passage(sheet, name.part, inches(passage.size));
    }
}

/// `angles (gusset to column, above)`.
fn described(name: Name) -> String {
    let noun = if name.part == Part::Angles { name.part.id().to_owned() } else { name.part.to_string() };
    if name.place == Place::default() { noun } else { format!("{noun} ({})", name.place.title().to_lowercase()) }
}
