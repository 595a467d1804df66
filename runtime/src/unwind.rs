//! Walks the stack by the executable's unwinding tables, and throws.
//!
//! Every handler catches everything, so one pass finds it. What the tables say about a return address is cached,
//! which makes a frame cost nanoseconds where the system's unwinder takes microseconds.

use crate::machine::{self, Registers};
use crate::object::Object;
use crate::{process, thread};
use alloc::vec::Vec;
use gimli::{
    BaseAddresses, CfaRule, EhFrame, EhFrameHdr, EndianSlice, NativeEndian, Reader, Register, RegisterRule,
    UnwindContext, UnwindContextStorage, UnwindSection, UnwindTableRow,
};
use scalade_abi::WORD;

/// How to get from the registers at a return address to those of the function's caller.
#[derive(Clone, Copy, Default)]
struct Step {
    /// From the start of the executable or shared library, like the next.
    address: u32,
    /// The landing pad, or 0.
    handler: u32,
    /// From the stack pointer or the frame pointer to the caller's stack pointer.
    frame_size: u32,
    uses_frame_pointer: bool,
    /// The words that were pushed as arguments of the call.
    arguments: u16,
    /// How many words below the caller's stack pointer each preserved register was saved, or 0.
    saved: [u8; machine::PRESERVED.len()],
    /// The same for the return address.
    return_address: u8,
}

#[derive(Default)]
pub struct StepCache(Vec<Step>);

const CACHED_STEPS: usize = 2048;

unsafe extern "C" {
    /// The linker defines it.
    static __ehdr_start: libc::Elf64_Ehdr;
}

fn image_start() -> usize {
    &raw const __ehdr_start as usize
}

impl StepCache {
    /// None outside the executable's own code.
    #[inline]
    fn get(&mut self, address: usize) -> Option<&Step> {
        if self.0.is_empty() {
            self.0.resize(CACHED_STEPS, Step::default());
        }
        let address = address.wrapping_sub(image_start());
        let step = &mut self.0[(address ^ address >> 11) % CACHED_STEPS];
        if step.address as usize != address {
            *step = read_step(address)?;
        }
        Some(step)
    }
}

impl Step {
    fn leave(&self, registers: &mut Registers) {
        let base = if self.uses_frame_pointer { registers.preserved[machine::FRAME_POINTER] } else { registers.stack };
        let stack = base + self.frame_size as usize;
        let below = |words: u8| unsafe { *(stack as *const usize).sub(words.into()) };
        for (register, &words) in registers.preserved.iter_mut().zip(&self.saved) {
            if words != 0 {
                *register = below(words);
            }
        }
        (registers.stack, registers.address) = (stack, below(self.return_address));
    }
}

struct OnStack;

impl UnwindContextStorage<usize> for OnStack {
    type Rules = [(Register, RegisterRule<usize>); 64];
    type Stack = [UnwindTableRow<usize, Self>; 4];
}

type Bytes = EndianSlice<'static, NativeEndian>;

/// The tables mark their own ends, and no image is larger than 2 GB.
fn bytes_from(address: u64) -> Bytes {
    Bytes::new(unsafe { core::slice::from_raw_parts(address as *const u8, i32::MAX as usize) }, NativeEndian)
}

#[cold]
fn read_step(address: usize) -> Option<Step> {
    let image = image_start() as u64;
    let call = image + u64::from(u32::try_from(address).ok()?.checked_sub(1)?);
    let segments = unsafe {
        let first = (image + __ehdr_start.e_phoff) as *const libc::Elf64_Phdr;
        core::slice::from_raw_parts(first, __ehdr_start.e_phnum.into())
    };
    let place = |kind: u32| segments.iter().find(|segment| segment.p_type == kind).map(|segment| segment.p_vaddr);
    let index_address = image + place(libc::PT_GNU_EH_FRAME)? - place(libc::PT_LOAD)?;
    let bases = BaseAddresses::default().set_eh_frame_hdr(index_address);
    let index = EhFrameHdr::from(bytes_from(index_address)).parse(&bases, WORD as u8).ok()?;
    let frames_address = index.eh_frame_ptr().pointer();
    let (frames, bases) = (EhFrame::from(bytes_from(frames_address)), bases.set_eh_frame(frames_address));
    let entry = index.table()?.fde_for_address(&frames, &bases, call, EhFrame::cie_from_offset).ok()?;
    let mut context = UnwindContext::<usize, OnStack>::new_in();
    let row = entry.unwind_info_for_address(&frames, &bases, &mut context, call).ok()?;

    let CfaRule::RegisterAndOffset { register, offset } = *row.cfa() else { return None };
    let start = entry.initial_address();
    let handler = entry.lsda().and_then(|table| landing_pad(bytes_from(table.pointer()), call - start));
    let words_below = |number| match row.register(Register(number)) {
        RegisterRule::Offset(offset) => (offset / -(WORD as i64)) as u8,
        _ => 0,
    };
    Some(Step {
        address: address as u32,
        handler: handler.map_or(0, |offset| (start + offset - image) as u32),
        frame_size: offset as u32,
        uses_frame_pointer: register.0 != machine::DWARF_STACK_POINTER,
        arguments: (row.saved_args_size() as usize / WORD) as u16,
        saved: machine::PRESERVED.map(words_below),
        // The outermost frame has none.
        return_address: Some(words_below(machine::DWARF_RETURN_ADDRESS)).filter(|&words| words != 0)?,
    })
}

/// Looks up a call in a function's table of call sites, which LLVM writes in LEB128. Offsets count from its start.
fn landing_pad(mut table: Bytes, call: u64) -> Option<u64> {
    table.skip(1).ok()?;
    if table.read_u8().ok()? != gimli::DW_EH_PE_omit.0 {
        table.read_uleb128().ok()?;
    }
    table.skip(1).ok()?;
    let size = table.read_uleb128().ok()?;
    table.truncate(size as usize).ok()?;
    loop {
        let mut next = || table.read_uleb128().ok();
        let (start, length, pad, _action) = (next()?, next()?, next()?, next()?);
        if (start..start + length).contains(&call) {
            return (pad != 0).then_some(pad);
        }
    }
}

/// Shows `visit` the return address of each frame, innermost first, until it returns false.
#[inline(never)]
pub fn walk(mut visit: impl FnMut(usize) -> bool) {
    let mut registers = Registers::capture();
    while let Some(step) = thread::current().steps.get(registers.address) {
        step.leave(&mut registers);
        if !visit(registers.address) {
            return;
        }
    }
}

#[unsafe(no_mangle)]
extern "C" fn scalade_throw(exception: Object) -> ! {
    let mut registers = Registers::capture();
    let thread = thread::current();
    thread.end_emergency();
    while let Some(step) = thread.steps.get(registers.address) {
        if step.handler != 0 {
            registers.address = image_start() + step.handler as usize;
            registers.stack += usize::from(step.arguments) * WORD;
            unsafe { registers.land(exception) }
        }
        step.leave(&mut registers);
    }
    process::fail("an exception escaped from the handler of uncaught exceptions")
}

/// LLVM writes the tables of call sites only for functions that name a personality routine. It is never called.
#[unsafe(no_mangle)]
extern "C" fn scalade_personality() -> ! {
    process::fail("a foreign exception reached Scala code")
}
