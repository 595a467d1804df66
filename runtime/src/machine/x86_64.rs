//! x86-64.

use super::{CallFrame, Registers};
use crate::object::Object;
use crate::thread::Thread;
use core::arch::{asm, naked_asm};

/// The DWARF numbers of the registers that calls preserve, in the order of `Registers::preserved`.
pub const PRESERVED: [u16; 6] = [3, 6, 12, 13, 14, 15];
pub const FRAME_POINTER: usize = 1;
pub const DWARF_STACK_POINTER: u16 = 7;
pub const DWARF_RETURN_ADDRESS: u16 = 16;
pub const INTEGER_ARGUMENTS: usize = 6;

#[unsafe(naked)]
pub(super) extern "C" fn store(registers: &mut Registers) {
    naked_asm!(
        "mov [rdi], rbx",
        "mov [rdi + 8], rbp",
        "mov [rdi + 16], r12",
        "mov [rdi + 24], r13",
        "mov [rdi + 32], r14",
        "mov [rdi + 40], r15",
        "lea rax, [rsp + 8]",
        "mov [rdi + 48], rax",
        "mov rax, [rsp]",
        "mov [rdi + 56], rax",
        "ret",
    )
}

impl Registers {
    /// Continues at a landing pad, which these registers must describe.
    pub unsafe fn land(&self, exception: Object) -> ! {
        unsafe {
            asm!(
                "mov rbx, [rdi]",
                "mov rbp, [rdi + 8]",
                "mov r12, [rdi + 16]",
                "mov r13, [rdi + 24]",
                "mov r14, [rdi + 32]",
                "mov r15, [rdi + 40]",
                "mov rcx, [rdi + 56]",
                "mov rsp, [rdi + 48]",
                "jmp rcx",
                in("rdi") self,
                in("rax") exception.address(),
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
            "mov {0}, fs:0",
            "add {0}, [rip + scalade_thread@gottpoff]",
            out(reg) address,
            options(pure, nomem, nostack),
        );
    }
    address
}

pub const PAGE: usize = 4096;

/// `mov r10, [one page on]; jmp [one page and a word on]`
pub const THUNK: [u8; 16] = [0x4c, 0x8b, 0x15, 0xf9, 0x0f, 0, 0, 0xff, 0x25, 0xfb, 0x0f, 0, 0, 0xcc, 0xcc, 0xcc];

/// Takes any C call, with a task in `r10`. It has no unwinding table, so stack traces end here.
#[unsafe(naked)]
pub extern "C" fn entry() {
    naked_asm!(
        "sub rsp, {size}",
        "mov [rsp], rdi",
        "mov [rsp + 8], rsi",
        "mov [rsp + 16], rdx",
        "mov [rsp + 24], rcx",
        "mov [rsp + 32], r8",
        "mov [rsp + 40], r9",
        "movq [rsp + 48], xmm0",
        "movq [rsp + 56], xmm1",
        "movq [rsp + 64], xmm2",
        "movq [rsp + 72], xmm3",
        "movq [rsp + 80], xmm4",
        "movq [rsp + 88], xmm5",
        "movq [rsp + 96], xmm6",
        "movq [rsp + 104], xmm7",
        "lea rax, [rsp + {size} + 8]",
        "mov [rsp + 112], rax",
        "mov rdi, rsp",
        "mov rsi, r10",
        "call {enter}",
        "mov rax, [rsp + 120]",
        "movq xmm0, rax",
        "add rsp, {size}",
        "ret",
        size = const size_of::<CallFrame>(),
        enter = sym crate::foreign::enter,
    )
}

#[inline(always)]
pub fn prefetch(address: usize) {
    // SAFETY: a prefetch of any address is harmless.
    unsafe { core::arch::x86_64::_mm_prefetch(address as *const i8, core::arch::x86_64::_MM_HINT_T0) }
}

/// The quotient of `high:low` by `divisor`, which must exceed `high`.
pub unsafe fn divide_wide(high: u64, mut low: u64, divisor: u64) -> u64 {
    unsafe { asm!("div {}", in(reg) divisor, inout("rdx") high => _, inout("rax") low, options(pure, nomem, nostack)) };
    low
}

#[inline(always)]
pub fn add_carrying(a: u64, b: u64, carry: u8) -> (u64, u8) {
    let mut sum = 0;
    let carry = core::arch::x86_64::_addcarry_u64(carry, a, b, &mut sum);
    (sum, carry)
}

#[inline(always)]
pub fn subtract_borrowing(a: u64, b: u64, borrow: u8) -> (u64, u8) {
    let mut difference = 0;
    let borrow = core::arch::x86_64::_subborrow_u64(borrow, a, b, &mut difference);
    (difference, borrow)
}
