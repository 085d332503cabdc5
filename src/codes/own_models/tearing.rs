//! Patches and blocks that tear out in ways that §J4.3 does not describe.

use crate::catalog::{Member, Steel};
use crate::codes::aisc360::{j4_1_tension, j4_2_shear};
use crate::record::{Q, Sheet, Strength, clause, min};

/// The area of a web, of net `depth`, that resists with the middle of one flange: half of it tears, or else it shears
/// along the block.
pub fn web_with_core(sheet: &mut Sheet, column: &Member, depth: Q, l_v: Q) -> Q {
    let sheared = 0.60 * column.steel.f_y * l_v / column.steel.f_u;
    let area = min(depth / 2.0, sheared) * column.t_w();
    sheet.positive("A_web", "Web that tears or shears with the block", &clause::OWN_MODEL, area)
}

/// A patch of web between two lines of bolts slides on both its `sides`, against what holds its `ends`.
pub fn patch_sliding(sheet: &mut Sheet, sides: Strength, ends: Q) -> Strength {
    let meaning = "Both sides, with what holds the ends";
    Strength { available: sheet.define_available("R_np", meaning, &clause::OWN_MODEL, sides.available + ends), ..sides }
}

/// What holds the ends of that patch. Only one counts if the column stops nearby.
pub fn patch_ends(sheet: &mut Sheet, steel: &Steel, a_g: Q, a_n: Q, is_at_end: bool) -> Q {
    let end = in_tension(sheet, steel, a_g, a_n);
    if is_at_end {
        return sheet.define_available("R_ne", "One end of the patch between the bolts", &clause::OWN_MODEL, end);
    }
    sheet.define_available("R_ne", "Both ends of the patch between the bolts", &clause::OWN_MODEL, 2.0 * end)
}

/// A block around two pairs of stiffeners, which shears on the area `outer` and tears on the area `between`.
pub fn around_stiffeners(sheet: &mut Sheet, steel: &Steel, outer: Q, between: Q) -> Strength {
    let sides = j4_2_shear::base_metal(sheet, steel, outer, outer);
    let end = in_tension(sheet, steel, between, between);
    let available =
        sheet.define_available("R_nb", "Block around both pairs", &clause::OWN_MODEL, sides.available + end);
    Strength { available, ..sides }
}

/// The lesser available strength of §J4.1.
fn in_tension(sheet: &mut Sheet, steel: &Steel, a_g: Q, a_n: Q) -> Q {
    let gross = j4_1_tension::yielding(sheet, steel, a_g);
    let net = j4_1_tension::rupture(sheet, steel, a_n);
    min(gross.available, net.available)
}
