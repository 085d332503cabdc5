//! Searches over a joint: its cheapest sizes, the change that cures it, its methods and its capacity.
//!
//! Each trial is a changed syntax tree or load, run through the same reading and checks as a report.

mod advice;
mod alternatives;
pub mod capacity;
pub mod compare;
pub mod cure;
pub mod design;
mod ladder;
mod moves;
pub mod rewrite;
mod search;
mod size;
mod trial;
