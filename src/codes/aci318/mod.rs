//! ACI 318, for the concrete of a floor.

pub mod s12_5_diaphragm_shear;
