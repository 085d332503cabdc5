//! Limit states and rules of seismic systems.

use crate::record::LimitState;

limit_states! {
    FULL_AREA "effective_area" "effective net area at least the gross area";
    DEVELOPS_GUSSET "develops_gusset" "as strong in shear as the gusset";
    MAX_SLENDERNESS "max_slenderness" "greatest slenderness";
    WIDTH_TO_THICKNESS "width_to_thickness" "greatest width-to-thickness ratio";
    MIN_YIELD "min_yield_stress" "yield stress at least the brace's";
    MAX_YIELD "max_yield_stress" "greatest specified yield stress";
    MIN_STITCHES "min_stitches" "least number of stitches";
    STITCH_FREE_MIDDLE "stitch_free_middle" "nearest stitch, from the middle";
    HINGE_CLEARANCE "hinge_clearance" "room for the gusset to fold";
    BUCKLING_PLANE "buckling_plane" "slenderness in the plane, at most that out of it";
    SHARED_FORCE "shared_force" "kinds of fastener that share the vertical force";
}
