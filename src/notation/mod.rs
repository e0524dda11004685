//! Reading and writing mathematics as people type it. No browser code.
//!
//! The [`number`] fields and [`find`] each cut their text into [`token`]s, and share the one
//! [`expression`] parser, which works out exact [`value`]s.

mod expression;
pub mod find;
pub mod names;
pub mod number;
mod numeral;
mod problem;
mod token;
mod value;
