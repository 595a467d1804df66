//! All that depends on the processor.

#[cfg_attr(target_arch = "aarch64", path = "aarch64.rs")]
#[cfg_attr(target_arch = "x86_64", path = "x86_64.rs")]
mod processor;

use crate::thread::Thread;
use core::arch::global_asm;
pub use processor::*;

/// The state of a function at a call.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct Registers {
    pub preserved: [usize; PRESERVED.len()],
    pub stack: usize,
    pub address: usize,
}

impl Registers {
    /// Those of the caller.
    #[inline(always)]
    pub fn capture() -> Registers {
        let mut registers = Registers::default();
        processor::store(&mut registers);
        registers
    }
}

// Stable Rust has no thread-local variable that generated code could address.
global_asm!(
    ".pushsection .tbss, \"awT\", @nobits",
    ".globl scalade_thread",
    ".type scalade_thread, @tls_object",
    ".balign 16",
    "scalade_thread: .zero {size}",
    ".popsection",
    size = const size_of::<Thread>(),
);

/// A call from C, as `scalade.runtime.Entry` reads it.
#[repr(C)]
pub struct CallFrame {
    integers: [usize; INTEGER_ARGUMENTS],
    floats: [u64; 8],
    /// The address of the further arguments.
    stack: usize,
    /// The bits of an integer or of a floating number.
    result: usize,
    pub is_first_on_thread: usize,
}

pub const THUNK_SIZE: usize = size_of_val(&THUNK);

#[unsafe(no_mangle)]
extern "C" fn scalade_is_aarch64() -> bool {
    cfg!(target_arch = "aarch64")
}
