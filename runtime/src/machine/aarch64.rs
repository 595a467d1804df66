//! 64-bit ARM.

use super::{CallFrame, Registers};
use crate::object::Object;
use crate::thread::Thread;
use core::arch::{asm, naked_asm};

/// The DWARF numbers of the registers that calls preserve, in the order of `Registers::preserved`: x19 to x29, and d8
/// to d15.
pub const PRESERVED: [u16; 19] = [19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 72, 73, 74, 75, 76, 77, 78, 79];
pub const FRAME_POINTER: usize = 10;
pub const DWARF_STACK_POINTER: u16 = 31;
pub const DWARF_RETURN_ADDRESS: u16 = 30;
pub const INTEGER_ARGUMENTS: usize = 8;

#[unsafe(naked)]
pub(super) extern "C" fn store(registers: &mut Registers) {
    naked_asm!(
        "stp x19, x20, [x0]",
        "stp x21, x22, [x0, 16]",
        "stp x23, x24, [x0, 32]",
        "stp x25, x26, [x0, 48]",
        "stp x27, x28, [x0, 64]",
        "str x29, [x0, 80]",
        "stp d8, d9, [x0, 88]",
        "stp d10, d11, [x0, 104]",
        "stp d12, d13, [x0, 120]",
        "stp d14, d15, [x0, 136]",
        "mov x9, sp",
        "stp x9, x30, [x0, 152]",
        "ret",
    )
}

impl Registers {
    /// Continues at a landing pad, which these registers must describe.
    pub unsafe fn land(&self, exception: Object) -> ! {
        unsafe {
            asm!(
                "ldp x19, x20, [x1]",
                "ldp x21, x22, [x1, 16]",
                "ldp x23, x24, [x1, 32]",
                "ldp x25, x26, [x1, 48]",
                "ldp x27, x28, [x1, 64]",
                "ldr x29, [x1, 80]",
                "ldp d8, d9, [x1, 88]",
                "ldp d10, d11, [x1, 104]",
                "ldp d12, d13, [x1, 120]",
                "ldp d14, d15, [x1, 136]",
                "ldp x9, x16, [x1, 152]",
                "mov sp, x9",
                "br x16",
                in("x1") self,
                in("x0") exception.address(),
                options(noreturn),
            )
        }
    }
}

#[inline(always)]
pub fn thread_storage() -> *mut Thread {
    let address;
    // SAFETY: reads only the thread pointer.
    unsafe {
        asm!(
            "adrp {offset}, :gottprel:scalade_thread",
            "ldr {offset}, [{offset}, :gottprel_lo12:scalade_thread]",
            "mrs {address}, tpidr_el0",
            "add {address}, {address}, {offset}",
            address = out(reg) address,
            offset = out(reg) _,
            options(pure, nomem, nostack, preserves_flags),
        );
    }
    address
}

/// The largest that a kernel may use.
pub const PAGE: usize = 1 << 16;

/// `ldr x17, [one page on]; ldr x16, [one page and a word on]; br x16; brk 0`
pub const THUNK: [u32; 4] = [0x5808_0011, 0x5808_0030, 0xd61f_0200, 0xd420_0000];

/// Takes any C call, with a task in `x17`. It has no unwinding table, so stack traces end here.
#[unsafe(naked)]
pub extern "C" fn entry() {
    naked_asm!(
        "sub sp, sp, {size}",
        "str x30, [sp, {size} - 8]",
        "stp x0, x1, [sp]",
        "stp x2, x3, [sp, 16]",
        "stp x4, x5, [sp, 32]",
        "stp x6, x7, [sp, 48]",
        "stp d0, d1, [sp, 64]",
        "stp d2, d3, [sp, 80]",
        "stp d4, d5, [sp, 96]",
        "stp d6, d7, [sp, 112]",
        "add x9, sp, {size}",
        "str x9, [sp, 128]",
        "mov x0, sp",
        "mov x1, x17",
        "bl {enter}",
        "ldr x0, [sp, 136]",
        "fmov d0, x0",
        "ldr x30, [sp, {size} - 8]",
        "add sp, sp, {size}",
        "ret",
        size = const size_of::<CallFrame>() + 8,
        enter = sym crate::foreign::enter,
    )
}

#[inline(always)]
pub fn prefetch(address: usize) {
    // SAFETY: a prefetch of any address is harmless.
    unsafe { asm!("prfm pldl1keep, [{}]", in(reg) address, options(readonly, nostack, preserves_flags)) }
}

/// The quotient of `high:low` by `divisor`, which must exceed `high`.
pub unsafe fn divide_wide(high: u64, low: u64, divisor: u64) -> u64 {
    ((u128::from(high) << 64 | u128::from(low)) / u128::from(divisor)) as u64
}

#[inline(always)]
pub fn add_carrying(a: u64, b: u64, carry: u8) -> (u64, u8) {
    let (sum, carry) = a.carrying_add(b, carry != 0);
    (sum, carry.into())
}

#[inline(always)]
pub fn subtract_borrowing(a: u64, b: u64, borrow: u8) -> (u64, u8) {
    let (difference, borrow) = a.borrowing_sub(b, borrow != 0);
    (difference, borrow.into())
}
