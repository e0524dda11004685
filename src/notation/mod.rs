//! Reading and writing mathematics as people type it. No browser code.

pub mod find;
pub mod names;
pub mod number;
