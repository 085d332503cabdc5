//! Every path along which a block can tear out of a part, and the weakest of them by §J4.3.

use crate::codes::aisc360::b4_3_net_area::NET_AREA;
use crate::codes::aisc360::j4_3_block_shear;
use crate::codes::aisc360::j4_3_block_shear::BLOCK_SHEAR;
use crate::drawing::Figure;
use crate::limits::block_figure;
use crate::limits::blocks::{BlockAreas, Fasteners, Inner, Path, Pattern};
use crate::record::{Cell, Column, Design, Q, Sheet, Strength, Table, clause, count, number, symbol};
use crate::units::Dim;

/// Works the weakest path, after drawing and listing them all. `None` if no block can tear out.
pub fn weakest(sheet: &mut Sheet, pattern: &Pattern) -> Option<Strength> {
    weakest_around(sheet, pattern, None)
}

/// Checks the weakest path, if there is one, as a check of the pattern's own part.
pub fn check(sheet: &mut Sheet, variant: &'static str, pattern: &Pattern, demand: Q) {
    if let Some(strength) = weakest(sheet, pattern) {
        sheet.check((pattern.ply.part, variant), strength.against(demand));
    }
}

/// As [`weakest`], for blocks that also take an `inner` group with them. The tension plane loses its holes too.
pub fn weakest_around(sheet: &mut Sheet, pattern: &Pattern, inner: Option<Inner>) -> Option<Strength> {
    let try_path = |path: Path| {
        let ((areas, strength), record) = sheet.trial(|scrap| {
            let areas = areas(scrap, pattern, path, inner, None);
            (areas, j4_3_block_shear::strength(scrap, &pattern.ply.steel, &areas))
        });
        // A path with no answer must be the one worked, so that its fault is reported.
        (path, areas, if record.fault.is_some() { f64::NEG_INFINITY } else { strength.available.value })
    };
    let tried: Vec<(Path, BlockAreas, f64)> = pattern.paths(inner).into_iter().map(try_path).collect();
    let governing = tried.iter().min_by(|a, b| a.2.total_cmp(&b.2))?.0;
    let areas = areas(sheet, pattern, governing, inner, None);
    let strength = j4_3_block_shear::strength(sheet, &pattern.ply.steel, &areas);
    // After the last step, the figure belongs to the check, which prints even if its steps were worked earlier.
    sheet.figure(|| block_figure::draw(pattern, inner, &pattern.paths(inner), governing));
    if tried.len() > 1 {
        let design = sheet.basis.design;
        sheet.table(|| table(&tried, design));
    }
    Some(strength)
}

/// The middle of each of the `flanges`, between its two lines, torn out with the whole `web` or stem, a net area.
pub fn core(sheet: &mut Sheet, flanges: &Pattern, web: Q) -> Strength {
    let areas = areas(sheet, flanges, Path::Between, None, Some(web));
    let strength = j4_3_block_shear::strength(sheet, &flanges.ply.steel, &areas);
    sheet.figure(|| Figure {
        caption: "The core, seen on a flange: dashed planes shear, and the solid one tears through the web or stem too"
            .to_owned(),
        ..block_figure::draw(flanges, None, &[Path::Between], Path::Between)
    });
    strength
}

fn table(tried: &[(Path, BlockAreas, f64)], design: Design) -> Table {
    let strength = if design != Design::Asd { "$phi*R_n$" } else { "$R_n/Omega$" };
    let mut columns = vec![Column::words("Path")];
    columns.extend(["$A_gv$", "$A_nv$", "$A_nt$"].map(|heading| Column::numbers(heading, Dim::AREA)));
    columns.push(Column::numbers(strength, Dim::FORCE));
    let row = |(path, areas, available): &(Path, BlockAreas, f64)| {
        let numbers = [areas.a_gv.value, areas.a_nv.value, areas.a_nt.value, *available].map(Cell::Number);
        std::iter::once(Cell::Text(path.name().to_owned())).chain(numbers).collect()
    };
    Table {
        caption: "Every path, by the same equations: U between the outer lines, L out to a side".to_owned(),
        columns,
        rows: tried.iter().map(row).collect(),
        totals: false,
    }
}

/// `web` is the net area of another element that the tension plane crosses.
fn areas(sheet: &mut Sheet, pattern: &Pattern, path: Path, inner: Option<Inner>, web: Option<Q>) -> BlockAreas {
    let side = |index: usize| pattern.sides[index].unwrap_or(number(f64::NAN));
    let lines = if let Fasteners::Bolts { across, .. } = pattern.fasteners { across.count as f64 } else { 0.0 };
    let lines = lines + inner.map_or(0.0, |inner| inner.lines as f64);
    let (planes, l_t, holes) = match (path, pattern.width()) {
        (Path::Between, width) => (2, width.unwrap_or(number(f64::NAN)), lines - 1.0),
        (Path::ToSide(index), width) => (1, width.map_or(side(index), |width| width + side(index)), lines - 0.5),
        (Path::Outward, _) => (2, side(0) + side(1), 1.0),
    };
    let (t, planes, blocks) = (pattern.ply.t, (planes * pattern.blocks) as f64, pattern.blocks as f64);
    let l_v = sheet.define("l_v", "Length of a shear plane", &clause::GEOMETRY, pattern.length());
    let a_gv = sheet.define("A_gv", "Gross area in shear", &clause::GEOMETRY, l_v.times(planes) * t);
    let (a_nv, a_nt) = match pattern.fasteners {
        Fasteners::Bolts { along, across, .. } => (
            a_gv - (count(along.count) - 0.5).times(planes) * along.deduction * t,
            (l_t - across.deduction.times(holes)).times(blocks) * t,
        ),
        Fasteners::Welds { .. } => (a_gv, l_t.times(blocks) * t),
    };
    let u_bs = match pattern.is_uniform {
        true => number(1.0).named(symbol!("U_bs", "factor for uniform tension", BLOCK_SHEAR)),
        false => number(0.5).named(symbol!("U_bs", "factor for uneven tension", BLOCK_SHEAR)),
    };
    let a_nv = sheet.positive("A_nv", "Net area in shear", &NET_AREA, a_nv);
    let a_nt = web.map_or(a_nt, |web| a_nt + web);
    let a_nt = sheet.positive("A_nt", "Net area in tension", &NET_AREA, a_nt);
    BlockAreas { a_gv, a_nv, a_nt, u_bs }
}
