//! IR to object code.
