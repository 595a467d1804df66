//! The methods of `scalade.runtime.Host` that are not single instructions.

mod files;
mod numbers;
mod text;
