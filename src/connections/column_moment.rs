//! The moment in a hollow column, which weakens its wall.

use crate::limits::code::{Notice, Provision};
use crate::model::members::{Column, Face};
use crate::record::{Q, Sheet};

/// The moment `of_joint` with the engineer's. `None` at any face but a wall, whose strength alone depends on it.
pub fn at_wall(sheet: &mut Sheet, column: &Column, of_joint: impl FnOnce(&mut Sheet) -> Q) -> Option<Q> {
    if column.face != Face::Wall {
        return None;
    }
    Some(sheet.on_demand(|sheet| {
        let own = of_joint(sheet);
        let total = column.moment.map_or(own, |given| own + given.size());
        if column.moment.is_none() {
            sheet.remark(
                "The column has no `moment`, so it is taken to have none but what the bracing puts into it here.",
            );
        }
        sheet.remark(sheet.code().says(Notice::ReactionMoment));
        sheet.define("M_ro", "Column's moment", sheet.code().clause(Provision::ColumnStress), total)
    }))
}
