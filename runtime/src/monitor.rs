//! Monitors: a flag in the header says that one is held, and each thread lists those that it holds.

use crate::object::{Object, scalade_identity_hash};
use crate::{sync, thread};
use core::sync::atomic::{AtomicU32, Ordering};
use scalade_abi::flag::{CONTENDED, LOCKED};

const SPINS: usize = 60;

/// Counts the releases of the contended monitors that share it.
fn turnstile(object: Object) -> &'static AtomicU32 {
    static TURNSTILES: [AtomicU32; 256] = [const { AtomicU32::new(0) }; 256];
    &TURNSTILES[scalade_identity_hash(object) as usize % TURNSTILES.len()]
}

fn try_acquire(object: Object) -> bool {
    object.flags().fetch_or(LOCKED, Ordering::SeqCst) & LOCKED == 0
}

#[cold]
fn acquire_contended(object: Object) {
    for _ in 0..SPINS {
        if object.flags().load(Ordering::Relaxed) & LOCKED == 0 && try_acquire(object) {
            return;
        }
        core::hint::spin_loop();
    }
    let turnstile = turnstile(object);
    loop {
        let releases = turnstile.load(Ordering::SeqCst);
        if object.flags().fetch_or(LOCKED | CONTENDED, Ordering::SeqCst) & LOCKED == 0 {
            return;
        }
        thread::current().awaits_monitor.store(true, Ordering::SeqCst);
        thread::blocking(|| sync::sleep(turnstile, releases, None));
        thread::current().awaits_monitor.store(false, Ordering::SeqCst);
    }
}

fn release(object: Object) {
    if object.flags().fetch_and(!(LOCKED | CONTENDED), Ordering::SeqCst) & CONTENDED != 0 {
        turnstile(object).fetch_add(1, Ordering::SeqCst);
        sync::wake(turnstile(object), i32::MAX);
    }
}

#[unsafe(no_mangle)]
extern "C" fn scalade_monitor_enter(object: Object) {
    if !try_acquire(object) && !scalade_holds_monitor(object) {
        acquire_contended(object);
    }
    thread::current().monitors.push(object);
}

#[unsafe(no_mangle)]
extern "C" fn scalade_monitor_exit(object: Object) {
    // `synchronized` blocks nest, so this is the latest entry.
    thread::current().monitors.pop();
    if !scalade_holds_monitor(object) {
        release(object);
    }
}

#[unsafe(no_mangle)]
extern "C" fn scalade_holds_monitor(object: Object) -> bool {
    thread::current().monitors.iter().rev().any(|&held| held == object)
}

#[unsafe(no_mangle)]
extern "C" fn scalade_suspend_monitor(object: Object) {
    release(object);
}

#[unsafe(no_mangle)]
extern "C" fn scalade_resume_monitor(object: Object) {
    acquire_contended(object);
}
