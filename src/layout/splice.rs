//! Where two columns meet: what they have in common, and whether the details fit them.

use crate::catalog::{Member, Ply};
use crate::geometry::EPSILON;
use crate::limits::sections::{Section, weaker_steel};
use crate::model::splice::{Detail, Plates, Splice};
use crate::record::{Part, Place, Q, Sheet, clause, inches, min, symbol};
use crate::source::Diagnostic;

pub const FLANGES: Place = Place { side: "", interface: "flange_to_flange" };
pub const WEB: Place = Place { side: "", interface: "web_to_web" };

/// Depths are tabled to a tenth of an inch, so faces that the mill rolls flush may seem this far apart.
const FLUSH: f64 = 1.0 / 16.0;

/// In inches. Beyond it the offset between flange and plate is too great to neglect.
const THICKEST_FILLER: f64 = 2.0;

pub struct SpliceLayout {
    /// Between the flanges' centers, in the column where that is less.
    pub arm: Q,
    /// The lesser width and thickness of the two flanges, in the weaker steel.
    pub flange: Section,
    /// The thinner web, over the lesser depth between the flanges.
    pub web: Section,
    /// The thinner web along its weld, if it has one.
    pub welded_web: Option<Section>,
    /// The column of less area.
    pub lighter: Member,
}

impl SpliceLayout {
    pub fn new(sheet: &mut Sheet, splice: &Splice) -> Result<SpliceLayout, Diagnostic> {
        require_compatible(sheet, splice)?;
        let [upper, lower] = splice.shafts.map(|shaft| shaft.member);
        let lesser = |of: fn(&Member) -> Q| if of(&lower).value < of(&upper).value { of(&lower) } else { of(&upper) };
        let steel = weaker_steel(&upper.steel, &lower.steel);
        let section =
            |t: Q, length: Q| Section { ply: Ply { part: Part::Column, t, steel }, pieces: 1, length, holes: None };
        let arms = [
            upper.length(upper.shape.d, symbol!("d_u", "depth, upper"))
                - upper.length(upper.shape.tf, symbol!("t_fu", "flange thickness, upper")),
            lower.length(lower.shape.d, symbol!("d_l", "depth, lower"))
                - lower.length(lower.shape.tf, symbol!("t_fl", "flange thickness, lower")),
        ];
        let arm = sheet.define("h_o", "Arm between the flanges", &clause::GEOMETRY, min(arms[0], arms[1]));
        let flange = section(lesser(Member::t_f), lesser(Member::b_f));
        let h_c = inches(least_of(splice, clear_depth)).named(symbol!("h_c", "clear depth between the flanges"));
        let web = section(lesser(Member::t_w), h_c);
        let welded_web = match splice.web.filter(|web| web.groove().is_some()) {
            Some(weld) => Some(Section { length: web_weld_length(sheet, splice, weld, h_c)?, ..web }),
            None => None,
        };
        for (detail, section) in [(splice.flanges, Some(flange)), (splice.web, welded_web)] {
            detail.zip(section).map_or(Ok(()), |(detail, section)| require_partial(sheet, detail, section.ply.t))?;
        }
        let lighter = if lower.shape.area < upper.shape.area { lower } else { upper };
        Ok(SpliceLayout { arm, flange, web, welded_web, lighter })
    }
}

/// From the plane of the splice to the first row.
pub fn first_row(splice: &Splice, plates: &Plates) -> Q {
    plates.end_distance.plus(splice.gap / 2.0)
}

/// From the plane of the splice to the plates' ends.
pub fn half_length(splice: &Splice, plates: &Plates) -> f64 {
    first_row(splice, plates).value + plates.grid.length().value + plates.edge_distance.value
}

/// The filler on each face of the upper and the lower column that brings a `size` of theirs up to the greater.
pub fn fillers(splice: &Splice, size: fn(&Member) -> Q) -> [f64; 2] {
    let sizes = splice.shafts.map(|shaft| size(&shaft.member).value);
    sizes.map(|own| (sizes[0].max(sizes[1]) - own) / 2.0)
}

/// The least of something over the two columns.
pub fn least_of(splice: &Splice, size: impl Fn(&Member) -> f64) -> f64 {
    size(&splice.shafts[0].member).min(size(&splice.shafts[1].member))
}

pub fn greatest_of(splice: &Splice, size: impl Fn(&Member) -> f64) -> f64 {
    -least_of(splice, |column| -size(column))
}

/// The depth between the flanges.
pub fn clear_depth(column: &Member) -> f64 {
    column.shape.d - 2.0 * column.shape.tf
}

fn require_compatible(sheet: &Sheet, splice: &Splice) -> Result<(), Diagnostic> {
    if let Some(shaft) = splice.shafts.iter().find(|shaft| shaft.member.shape.has_sloped_flanges()) {
        let message = format!("a splice is not covered for the sloped flanges of {}", shaft.member.shape.name);
        return Err(Diagnostic::error(shaft.span, message).hint("use a shape with parallel flanges"));
    }
    let has_plates = splice.flanges.and_then(Detail::plates).is_some();
    if let Some(web) = splice.web.filter(|web| has_plates && web.groove().is_some()) {
        let error = Diagnostic::error(web.span, "a welded web would take the flanges' force before their bolts bear");
        return Err(error.hint("use `web_to_web bolted`, or weld the flanges too"));
    }
    let filler = fillers(splice, Member::d).into_iter().fold(0.0, f64::max);
    if let Some(flanges) = splice.flanges.filter(|_| has_plates && filler > THICKEST_FILLER + EPSILON) {
        let [needed, most] = [filler, THICKEST_FILLER].map(|t| sheet.text(inches(t)));
        let message = format!("these plates need fillers {needed} thick, and at most {most} is covered");
        return Err(Diagnostic::error(flanges.span, message).hint("use columns that are nearer in depth"));
    }
    let [upper, lower] = splice.shafts.map(|shaft| shaft.member);
    let (thin, thick) = if upper.shape.tf <= lower.shape.tf { (upper, lower) } else { (lower, upper) };
    let overhang = (thin.shape.d - thick.shape.d).max(clear_depth(&thick) - clear_depth(&thin)) / 2.0;
    if overhang > FLUSH && (splice.bears || splice.flanges.and_then(Detail::groove).is_some()) {
        let message = format!(
            "the flanges of the {} miss those of the {}, by {}",
            thin.shape.name,
            thick.shape.name,
            sheet.text(inches(overhang))
        );
        let hint =
            "a butt plate is not covered: use shapes of one nominal depth, or bolted flanges with `bearing = false`";
        return Err(Diagnostic::error(splice.shafts[0].span, message).hint(hint));
    }
    Ok(())
}

fn require_partial(sheet: &Sheet, detail: Detail, t: Q) -> Result<(), Diagnostic> {
    match detail.groove().and_then(|groove| groove.throat) {
        Some(throat) if throat.value >= t.value => {
            let message = format!("this throat is not less than the thinner part, which is {} thick", sheet.text(t));
            Err(Diagnostic::error(detail.span, message).hint("reduce `throat`, or use `cjp`"))
        }
        _ => Ok(()),
    }
}

fn web_weld_length(sheet: &mut Sheet, splice: &Splice, web: Detail, h_c: Q) -> Result<Q, Diagnostic> {
    let mut room = h_c;
    if splice.has_cjp_flanges() {
        let t_w = inches(greatest_of(splice, |column| column.shape.tw)).named(symbol!("t_wa", "thicker web"));
        room = room - 2.0 * sheet.code().access_hole_height(sheet, t_w);
    }
    match web.groove().and_then(|groove| groove.length) {
        Some(length) if length.value > room.value + EPSILON => {
            let message = format!("this weld is longer than the web has room for, by {}", sheet.text(length - room));
            Err(Diagnostic::error(web.span, message).hint("reduce `length`, or leave it out"))
        }
        Some(length) => Ok(length),
        None => {
            let flat = inches(least_of(splice, |column| column.shape.flat)).named(symbol!("T_w", "flat of the web"));
            Ok(sheet.positive("l_w", "Length of the web's weld", &clause::GEOMETRY, min(flat, room)))
        }
    }
}
