//! Class files and compiled libraries to symbols.
