//! Rewrites within one body. Each pass takes a body that `clean_up` has seen, and returns whether it changed anything.

pub mod joins;
pub mod regions;
pub mod scalars;
pub mod simplify;
pub mod threading;
pub mod throws;

use scalade_ir::{Body, clean_up, promote_slots};

/// Makes a body that one of these has changed fit for the next.
pub fn settle(body: &mut Body) {
    clean_up(body);
    if promote_slots(body) {
        clean_up(body);
    }
}
