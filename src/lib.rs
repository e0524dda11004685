//! Exact mathematics of the well-rounded sublattices of the hexagonal lattice, after
//! L. Fukshansky, D. Moore, R. A. Ohana and W. Zeldow, *On well-rounded sublattices of the
//! hexagonal lattice* (arXiv:1007.2667). Theorem numbers in these docs are that paper's.
//!
//! With `default-features = false` the crate has no web dependency.
//!
//! ```
//! use hexwell::math::Index;
//!
//! let classes = Index::new(1925)?.classes();
//! assert_eq!(classes.len(), 2);
//! assert_eq!(classes[0].class().pair(), (18, 11));
//! assert_eq!(classes[0].minimum(), 1729);
//! # Ok::<(), hexwell::math::Error>(())
//! ```

pub mod math;
