//! The methods of `scalade.runtime.Host` that are not single instructions.

mod children;
mod files;
mod numbers;
mod text;
