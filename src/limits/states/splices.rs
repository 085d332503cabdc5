//! Limit states and rules of column splices.

use crate::record::LimitState;

limit_states! {
    END_BEARING "end_bearing" "bearing of the finished ends";
    GROOVE_THROAT "groove_throat" "throat of the PJP groove";
    MIN_THROAT "min_throat" "least effective throat";
    SPLICE_LOCATION "splice_location" "least distance from a beam's flange";
}
