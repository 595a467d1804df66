//! What every native executable holds besides its Scala code: start-up, the collectors, exceptions, threads and calls
//! of the operating system.
//!
//! A function named `scalade_some_name` is either called by generated code, or is the `@native def someName` of a
//! module in `scalade.runtime`, whose comments are its contract. Those callers vouch for every pointer.

#![no_std]

extern crate alloc;

#[cfg(not(all(target_os = "linux", any(target_arch = "x86_64", target_arch = "aarch64"))))]
compile_error!("the native runtime exists only for Linux on x86-64 and aarch64");

mod class;
mod foreign;
mod gc;
mod host;
mod machine;
mod module;
mod monitor;
mod object;
mod process;
mod sync;
mod thread;
mod trace;
mod unwind;

use object::Object;

unsafe extern "C" {
    #[link_name = "scalade_program"]
    static PROGRAM: scalade_abi::Program;

    safe fn scalade_hook_main();
    safe fn scalade_hook_run_thread(thread: Object);
    safe fn scalade_hook_stack_overflow() -> !;
    safe fn scalade_hook_out_of_memory() -> !;
}

fn program() -> &'static scalade_abi::Program {
    // SAFETY: the back end defines it as a constant.
    unsafe { &PROGRAM }
}
