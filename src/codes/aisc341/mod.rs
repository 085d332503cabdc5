//! AISC 341, the Seismic Provisions. None is cited more finely than a secondary source or a course's excerpt confirms.

pub mod a3_materials;
pub mod d1_ductile_sections;
pub mod d2_2_bolted_joints;
pub mod d2_5_column_splices;
pub mod f2_5_braces;
pub mod f2_6_connections;
pub mod f_brace_forces;
pub mod f_systems;
