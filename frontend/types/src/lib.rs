//! Symbols and types.
