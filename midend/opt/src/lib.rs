//! Whole-program optimisation of IR.
