//! The design criteria: standards, materials, signs and assumptions.

use indexmap::IndexSet;

use crate::codes::aisc341::f_systems;
use crate::connections::joint;
use crate::limits::seismic::System;
use crate::model::{Material, Model};
use crate::record::{Cell, Column, Design, Project, Table};
use crate::units::{Dim, UnitSystem};

pub const ASSUMPTIONS: &[&str] = &[
    "Loads are applied statically, and those given are already combined and factored for the design method.",
    "Deformation at bolt holes under service load is a design consideration, except where a detail says otherwise.",
];

pub const JOINT_ASSUMPTIONS: &[&str] = &[
    "Each check is made for every load to which it applies, and is worked here for the one that governs it.",
    "A brace's fasteners are centered on its work line. The eccentricity of an angle's centroid from them is neglected (§J1.7).",
    "A couple on a welded edge is resisted by a plastic stress block, and on bolts in tension by an elastic one.",
    "The lever of an end plate's own thickness, and of half a column's web, is neglected.",
    "Bolts may be snug-tight, unless they are in a seismic system, are slip-critical, join a built-up brace, or are stronger than A325 and in tension. \
     Welds keep their full size to their ends.",
    "The ratio of an interaction is the sum of its terms, which is not in proportion to the load.",
    "Steel is painted or not exposed to corrosion, for the limits on bolt spacing.",
];

pub fn standards(model: &Model) -> Vec<(&'static str, String)> {
    let joints = model.connections.iter().filter(|connection| joint::of(&connection.kind).is_some());
    let (basis, mut systems) = (model.basis, joints.map(|joint| joint.system).collect::<IndexSet<System>>());
    systems.extend(systems.is_empty().then_some(System::R3));
    let titles: Vec<&str> = systems.iter().map(|system| f_systems::title(*system)).collect();
    let method = match basis.design {
        Design::Lrfd | Design::Nominal => "Load and resistance factor design (LRFD)",
        Design::Asd => "Allowable strength design (ASD)",
    };
    let mut standards = vec![
        (
            "Specification",
            format!(
                "ANSI/AISC {}, Specification for Structural Steel Buildings",
                basis.edition.pick("360-16", "360-22")
            ),
        ),
        ("Manual", format!("AISC Steel Construction Manual, {} edition", basis.edition.pick("15th", "16th"))),
        ("Method", method.to_owned()),
        ("System", titles.join(". ")),
        ("Shapes", "AISC Shapes Database v16.0".to_owned()),
    ];
    if systems.iter().any(|system| system.is_seismic()) {
        standards.insert(
            1,
            (
                "Seismic",
                format!(
                    "ANSI/AISC {}, Seismic Provisions for Structural Steel Buildings",
                    basis.edition.pick("341-16", "341-22")
                ),
            ),
        );
    }
    if basis.units == UnitSystem::Si {
        let conversions = "1 MPa × 1 mm² = 0.001 kN, and 1 kN-m = 1000 kN-mm. Tabled stresses are converted from ksi";
        standards.push(("Units", conversions.to_owned()));
    }
    standards
}

/// What a reviewer must know about the report itself: what it leaves out, and whether the firm changed its templates.
pub fn presentation(project: &Project, worked_instead: &[Option<usize>]) -> Vec<(&'static str, String)> {
    let mut entries = Vec::new();
    if worked_instead.iter().any(Option::is_some) {
        let abridged = "Every connection is checked for every load. The joint with the highest ratio of each type is \
            worked in full, as is every one that fails. The others are tabulated, without their working. One of them \
            may have a higher ratio than the worked joint in a check that does not govern.";
        entries.push(("Abridged", abridged.to_owned()));
    }
    if !project.templates.is_empty() {
        let names: Vec<&str> = project.templates.iter().map(|(template, _)| template.file_name()).collect();
        entries.push(("Templates", format!("Overridden by the firm’s own: {}", names.join(", "))));
    }
    entries
}

/// The steels, bolts and electrodes in use, each listed once.
pub fn materials(model: &Model) -> Vec<Table> {
    let mut columns = vec![Column::words("Material"), Column::words("For")];
    columns
        .extend(["$F_y$", "$F_u$", "$F_nt$", "$F_nv$", "$F_EXX$"].map(|heading| Column::numbers(heading, Dim::STRESS)));
    let mut rows: Vec<(usize, Vec<Cell>)> = Vec::new();
    for material in model.connections.iter().flat_map(|connection| &connection.materials) {
        let (name, purpose, first_column, stresses) = match material {
            Material::Steel(steel, form) => (steel.name().to_owned(), form.noun(), 2, vec![steel.f_y, steel.f_u]),
            Material::Plate(_) => continue,
            Material::Bolt(bolt) => (bolt.description(), "bolts", 4, vec![bolt.grade.f_nt(), bolt.grade.f_nv()]),
            Material::Electrode(electrode) => (electrode.name.to_owned(), "welds", 6, vec![electrode.f_exx()]),
        };
        let mut row = vec![Cell::Text(name), Cell::Text(purpose.to_owned())];
        row.resize(first_column, Cell::Empty);
        row.extend(stresses.iter().map(|stress| Cell::Number(stress.value)));
        row.resize(columns.len(), Cell::Empty);
        if rows.iter().all(|(_, known)| *known != row) {
            rows.push((first_column, row));
        }
    }
    rows.sort_by_key(|(first_column, _)| *first_column);
    let rows: Vec<Vec<Cell>> = rows.into_iter().map(|(_, row)| row).collect();
    if rows.is_empty() { Vec::new() } else { vec![Table { caption: String::new(), columns, rows, totals: false }] }
}
