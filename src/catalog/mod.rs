//! What can be bought: shapes, steels, bolts and electrodes.

mod bolt;
mod hole;
mod member;
mod profile;
mod shape;
pub mod sources;
mod steel;
mod weld;

pub use bolt::{Bolt, BoltGrade, BoltSize, SlipClass};
pub use hole::Hole;
pub use member::{Member, Ply};
pub use profile::{Piece, Profile};
pub use shape::{Family, Shape};
pub use steel::{Duty, E, Expected, Form, Grade, Steel};
pub use weld::{Electrode, Fillet};

/// A name without what engineers vary freely: letter case, spaces, dashes and the word "Grade".
fn plain(name: &str) -> String {
    let upper = name.to_uppercase().replace("ASTM", "").replace("GRADE", "").replace("GR.", "");
    let letters: String = upper.chars().filter(char::is_ascii_alphanumeric).collect();
    if letters.starts_with("GROUP") { letters } else { letters.replace("GR", "") }
}
