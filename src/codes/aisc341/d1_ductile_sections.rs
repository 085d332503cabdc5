//! §D1: the width-to-thickness limits of a brace that must be highly or moderately ductile.

use crate::catalog::sources::aisc_341;
use crate::catalog::{E, Family, Member};
use crate::codes::aisc341::a3_materials;
use crate::limits::sections::clear_depth;
use crate::limits::states;
use crate::record::{Clause, Part, Q, Sheet, Strength, sqrt, symbol};

pub const DUCTILE_SECTIONS: Clause = aisc_341("§D1");

pub fn check(sheet: &mut Sheet, brace: &Member, is_highly_ductile: bool) {
    let (source, edition) = (&DUCTILE_SECTIONS, sheet.basis.edition);
    let single = Member { shape: brace.shape.half().unwrap_or(brace.shape), ..*brace };
    let by_class = |highly: f64, moderately: f64| if is_highly_ductile { highly } else { moderately };
    let stiffness = E / (a3_materials::r_y(sheet, &brace.steel, Part::Brace) * brace.steel.f_y);
    let outstand = edition.pick(by_class(0.32, 0.40), by_class(0.30, 0.38)) * sqrt(stiffness);
    let mut between_flanges = || clear_depth(sheet, &single) / single.t_w();
    let (of_web, t) = (edition.pick(1.57, 1.49) * sqrt(stiffness), single.wall().t);
    let widest = single.length(single.shape.d.max(single.shape.b), symbol!("b", "greatest outside size"));
    let elements: Vec<(&'static str, Q, Q)> = match single.shape.family {
        Family::RectangularHss => vec![("wall", (widest - 3.0 * t) / t, by_class(0.65, 0.76) * sqrt(stiffness))],
        Family::RoundHss | Family::Pipe => vec![("wall", widest / t, by_class(0.053, 0.062) * stiffness)],
        Family::I => {
            vec![("flange", single.b_f() / (2.0 * single.t_f()), outstand), ("web", between_flanges(), of_web)]
        }
        Family::Channel => vec![("flange", single.b_f() / single.t_f(), outstand), ("web", between_flanges(), of_web)],
        Family::Tee => vec![
            ("flange", single.b_f() / (2.0 * single.t_f()), outstand),
            ("stem", single.d() / single.t_w(), outstand),
        ],
        Family::Bar => Vec::new(),
        _ => vec![("leg", widest / single.length(single.shape.tw, symbol!("t", "thickness")), outstand)],
    };
    let class = if is_highly_ductile { "highly" } else { "moderately" };
    for (element, ratio, limit) in elements {
        let ratio = sheet.define(
            format_args!("lambda_{element}"),
            format_args!("Width over thickness of the {element}"),
            source,
            ratio,
        );
        let limit =
            sheet.define(format_args!("lambda_max_{element}"), format_args!("Limit, {class} ductile"), source, limit);
        sheet.require_at_most(
            (Part::Brace, element),
            ratio,
            Strength { available: limit, limit: &states::WIDTH_TO_THICKNESS, clause: source },
        );
    }
}
