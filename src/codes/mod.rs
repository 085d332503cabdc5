//! The design codes. Each formula is in a file named for its clause, beside that clause's citation and factors.
//!
//! `docs/architecture.md` says how to read one without knowing Rust.

pub mod aci318;
mod aisc;
pub mod aisc341;
pub mod aisc360;
pub mod aisc_manual;
pub mod methods;
mod notation;
pub mod own_models;

pub use aisc::Aisc;

use crate::limits::code::Code;
use crate::record::{Edition, Sheet};

impl Edition {
    /// The code that this is an edition of.
    pub fn code(self) -> &'static dyn Code {
        match self {
            Edition::Aisc2016 | Edition::Aisc2022 => &Aisc,
        }
    }
}

impl Sheet {
    /// The code that this calculation runs under.
    pub fn code(&self) -> &'static dyn Code {
        self.basis.edition.code()
    }
}
