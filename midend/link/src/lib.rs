//! Closed-world linking of IR.
