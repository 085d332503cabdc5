//! The part of a code that covers bolts.

use crate::catalog::Bolt;
use crate::geometry::Point;
use crate::limits::bolts::{Bearing, Fastening, Faying, GroupLoad, Pull, ShearPlate, TeeStub};
use crate::record::{Q, Sheet, Strength};

/// The strengths of bolts, and of the parts that they bear on and bend.
pub trait Bolts {
    /// Shear, bearing and tearout of a group that is loaded through its centroid.
    fn concentric_bolts(&self, sheet: &mut Sheet, fastening: &Fastening, plies: &[Bearing]) -> Strength;

    /// Checks shear, bearing, tearout and slip under any load in the plane, where `plies` gives what bolts bear on as
    /// they push one way.
    fn check_bolt_group(
        &self,
        sheet: &mut Sheet,
        variant: &'static str,
        fastening: &Fastening,
        bolts: &[Point],
        load: &GroupLoad,
        plies: &dyn Fn(Point) -> Vec<Bearing>,
    );

    /// Checks the same for the bolts of a conventional single plate.
    fn check_conventional_bolts(
        &self,
        sheet: &mut Sheet,
        variant: &'static str,
        fastening: &Fastening,
        bolts: &[Point],
        load: &GroupLoad,
        plies: &dyn Fn(Point) -> Vec<Bearing>,
    );

    /// The reduced eccentricity of a single plate's bolts, or a remark on why it has none, such as the reason it is
    /// `barred`.
    fn conventional_eccentricity(
        &self,
        sheet: &mut Sheet,
        joint: &ShearPlate,
        load: &GroupLoad,
        barred: Option<&'static str>,
    ) -> Option<Q>;

    /// Says whether the shear's eccentricity is neglected on the lapped bolts of double angles, `a` from the support.
    fn neglects_eccentricity(&self, sheet: &mut Sheet, bolt: &Bolt, a: Q) -> bool;

    /// One bolt in tension, beside the `shear` on one of its planes.
    fn bolt_tension(&self, sheet: &mut Sheet, bolt: &Bolt, shear: Q) -> Strength;

    /// Slip of a group, while `tension` on it eases the clamping.
    fn bolt_slip(&self, sheet: &mut Sheet, faying: &Faying, tension: Q) -> Strength;

    /// The tension that an end bolt can pass through a part that it bends, with prying.
    fn tee_stub(&self, sheet: &mut Sheet, stub: &TeeStub, pull: &Pull) -> Strength;
}
