//! Published methods that are no part of a standard.

pub mod deck_tables;
pub mod dowswell;
pub mod guide24_sway;
pub mod guide29_free_edge;
pub mod whitmore_section;
