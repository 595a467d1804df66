//! Objects and arrays as generated code lays them out.

use crate::class::ClassRef;
use crate::gc;
use core::marker::PhantomData;
use core::num::NonZeroUsize;
use core::sync::atomic::AtomicU8;
use scalade_abi::{ARRAY_ELEMENTS, ARRAY_LENGTH, CLASS_SHIFT, HEADER_SIZE, Kind, WORD};

/// A live object. The collectors find it in registers and stacks, and do not move it while it is there.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(transparent)]
pub struct Object(NonZeroUsize);

impl Object {
    pub unsafe fn at(address: usize) -> Object {
        Object(unsafe { NonZeroUsize::new_unchecked(address) })
    }

    /// Makes an object of zeroed memory. `length` is 0 unless it is an array.
    pub unsafe fn initialise(address: usize, class: ClassRef, length: u32) -> Object {
        unsafe {
            *(address as *mut [u32; 2]) = [class.place() << CLASS_SHIFT, length];
            Object::at(address)
        }
    }

    pub fn address(self) -> usize {
        self.0.get()
    }

    pub fn class(self) -> ClassRef {
        unsafe { ClassRef::at(*(self.address() as *const u32) >> CLASS_SHIFT) }
    }

    pub fn flags(&self) -> &AtomicU8 {
        unsafe { &*(self.address() as *const AtomicU8) }
    }

    /// Meaningful only for an array.
    pub fn length(self) -> usize {
        unsafe { *((self.address() + ARRAY_LENGTH) as *const u32) as usize }
    }

    pub fn size(self) -> usize {
        self.class().size_with_length(self.length())
    }

    /// The address of an array's element.
    pub fn element(self, index: usize) -> usize {
        self.address() + ARRAY_ELEMENTS + index * self.class().size as usize
    }
}

/// An array whose elements have the type `T`.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Array<T>(Object, PhantomData<T>);

impl<T> Array<T> {
    pub fn object(&self) -> Object {
        self.0
    }

    pub fn pointer(&self, index: i32) -> *mut T {
        ((self.0.address() + ARRAY_ELEMENTS) as *mut T).wrapping_add(index as usize)
    }

    pub fn elements(&mut self) -> &mut [T] {
        unsafe { core::slice::from_raw_parts_mut(self.pointer(0), self.0.length()) }
    }

    /// Copies as much as fits, and returns the length of the whole.
    pub fn fill_from(&mut self, source: &[T]) -> i32
    where
        T: Copy,
    {
        let count = source.len().min(self.0.length());
        self.elements()[..count].copy_from_slice(&source[..count]);
        source.len() as i32
    }
}

#[unsafe(no_mangle)]
extern "C" fn scalade_clone_object(original: Object) -> Object {
    let class = original.class();
    let (length, size) = (if class.is_array() { original.length() as u32 } else { 0 }, original.size());
    let copy = gc::allocate_quickly(class, length, size);
    let body = |object: Object| (object.address() + HEADER_SIZE) as *mut u8;
    unsafe {
        body(copy).copy_from_nonoverlapping(body(original), WORD - HEADER_SIZE);
        // Whole words, because a read of parts of two recent stores would have to wait for them.
        (copy.address() as *mut u64)
            .add(1)
            .copy_from_nonoverlapping((original.address() as *const u64).add(1), size / WORD - 1);
    }
    copy
}

/// As `memmove`. Most copies are of a few characters, and take less time than the call would.
#[inline(always)]
unsafe fn move_bytes(source: usize, target: usize, count: usize) {
    /// Copies between one and two `T`s.
    #[inline(always)]
    unsafe fn move_ends<T>(source: usize, target: usize, count: usize) {
        let last = count - size_of::<T>();
        unsafe {
            let ends = ((source as *const T).read_unaligned(), ((source + last) as *const T).read_unaligned());
            (target as *mut T).write_unaligned(ends.0);
            ((target + last) as *mut T).write_unaligned(ends.1);
        }
    }
    unsafe {
        match count {
            33.. => (target as *mut u8).copy_from(source as *const u8, count),
            16.. => move_ends::<u128>(source, target, count),
            8.. => move_ends::<u64>(source, target, count),
            4.. => move_ends::<u32>(source, target, count),
            2.. => move_ends::<u16>(source, target, count),
            1 => move_ends::<u8>(source, target, count),
            0 => {}
        }
    }
}

#[unsafe(no_mangle)]
extern "C" fn scalade_copy_array(
    source: Option<Object>,
    from: i32,
    target: Option<Object>,
    to: i32,
    count: i32,
) -> bool {
    let (Some(source), Some(target)) = (source, target) else { return false };
    let class = target.class();
    let fits = |array: Object, start: i32| start as usize + count as usize <= array.length();
    if !class.is_array() || !source.class().is_subtype(class) || from | to | count < 0 {
        return false;
    }
    if !fits(source, from) || !fits(target, to) {
        return false;
    }
    let (start, bytes) = (target.element(to as usize), count as usize * class.size as usize);
    unsafe { move_bytes(source.element(from as usize), start, bytes) };
    if class.kind == Kind::ReferenceArray && count > 0 {
        gc::remember_elements(target, start..start + bytes);
    }
    true
}

#[unsafe(no_mangle)]
pub extern "C" fn scalade_identity_hash(object: Object) -> i32 {
    gc::pin(object);
    ((object.address() / WORD).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 33) as i32
}
