//! Lets exactly one thread run a module's constructor.

use crate::{program, sync, thread};
use core::sync::atomic::{AtomicU32, Ordering};
use scalade_abi::module::{FAILED, READY, UNINITIALISED};

/// Returns `UNINITIALISED` if the caller is to run the constructor, and else `READY` or `FAILED`.
#[unsafe(no_mangle)]
extern "C" fn scalade_begin_module(state: &AtomicU32) -> u32 {
    let id = thread::current().id;
    // With no other thread to hold back, the uses within the constructor can take the quick path.
    let claim = if program().threaded == 0 { READY } else { id };
    loop {
        match state.compare_exchange(UNINITIALISED, claim, Ordering::Acquire, Ordering::Acquire) {
            Ok(_) => return UNINITIALISED,
            Err(done @ (READY | FAILED)) => return done,
            Err(owner) if owner == id => return READY,
            Err(owner) => thread::blocking(|| sync::sleep(state, owner, None)),
        }
    }
}

#[unsafe(no_mangle)]
extern "C" fn scalade_end_module(state: &AtomicU32, outcome: u32) {
    state.store(outcome, Ordering::Release);
    if program().threaded != 0 {
        sync::wake(state, i32::MAX);
    }
}
