//! The static library inside every executable.
