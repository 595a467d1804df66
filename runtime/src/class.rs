//! The class table: subtype tests, array classes made at run time, and what `java.lang.Class` asks.

use crate::object::{Array, Object};
use crate::program;
use crate::sync::{Guard, Mutex};
use core::ops::Deref;
use core::sync::atomic::{AtomicU32, Ordering};
use scalade_abi::{ARRAY_ELEMENTS, Class, Kind, WORD, flag};

unsafe extern "C" {
    static mut scalade_classes: u64;
}

#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(transparent)]
pub struct ClassRef(core::ptr::NonNull<Class>);

impl Deref for ClassRef {
    type Target = Class;

    fn deref(&self) -> &Class {
        unsafe { self.0.as_ref() }
    }
}

/// The numbers of one of the program's lists.
pub fn list(start: u32) -> impl Iterator<Item = u32> {
    (start as usize..).map(|index| unsafe { *program().lists.add(index) }).take_while(|&number| number != 0)
}

impl ClassRef {
    pub unsafe fn at(place: u32) -> ClassRef {
        let address = &raw mut scalade_classes as usize + place as usize * WORD;
        ClassRef(unsafe { core::ptr::NonNull::new_unchecked(address as *mut Class) })
    }

    fn find(place: u32) -> Option<ClassRef> {
        (place != 0).then(|| unsafe { ClassRef::at(place) })
    }

    pub fn place(self) -> u32 {
        ((self.0.as_ptr() as usize - &raw mut scalade_classes as usize) / WORD) as u32
    }

    pub fn is_array(self) -> bool {
        matches!(self.kind, Kind::PrimitiveArray | Kind::ReferenceArray)
    }

    /// The size of an instance. Only an array's depends on `length`.
    pub fn size_with_length(self, length: usize) -> usize {
        let size = self.size as usize;
        if self.is_array() { (ARRAY_ELEMENTS + length * size).next_multiple_of(WORD) } else { size }
    }

    #[inline]
    pub fn is_subtype(self, other: ClassRef) -> bool {
        let (mut this, mut other) = (self, other);
        while this != other {
            match other.kind {
                Kind::Class => {
                    return this.place().wrapping_sub(other.place()) < other.extent
                        || other.place() == program().object_class && this.kind != Kind::Primitive;
                }
                Kind::Interface => {
                    let bits = unsafe { *this.0.as_ptr().add(1).cast::<u8>().add(other.extent as usize / 8) };
                    return bits >> (other.extent % 8) & 1 != 0;
                }
                Kind::ReferenceArray if this.kind == Kind::ReferenceArray => {
                    (this, other) = unsafe { (ClassRef::at(this.parent), ClassRef::at(other.parent)) };
                }
                _ => return false,
            }
        }
        true
    }
}

#[unsafe(no_mangle)]
extern "C" fn scalade_is_subclass(class: ClassRef, ancestor: ClassRef) -> bool {
    class.is_subtype(ancestor)
}

#[unsafe(no_mangle)]
extern "C" fn scalade_can_store(array: Object, element: Object) -> bool {
    element.class().is_subtype(unsafe { ClassRef::at(array.class().parent) })
}

const SPARE_WORDS: usize = 1 << 18;

/// Room for the array classes that reflection makes, and for those of the JVM's objects.
/// Zeroed statics lie above the class table, so places reach them.
static mut SPARE: [u64; SPARE_WORDS] = [0; SPARE_WORDS];
static SPARE_USED: Mutex<usize> = Mutex::new(0);

#[unsafe(no_mangle)]
extern "C" fn scalade_array_class(element: ClassRef) -> ClassRef {
    let known = unsafe { AtomicU32::from_ptr(&raw mut (*element.0.as_ptr()).array) };
    if let Some(class) = ClassRef::find(known.load(Ordering::Acquire)) {
        return class;
    }
    let used = SPARE_USED.lock();
    if let Some(class) = ClassRef::find(known.load(Ordering::Acquire)) {
        return class;
    }
    let (class, _guard) = spare_entry(used, 0);
    class.parent = element.place();
    let class = ClassRef(class.into());
    known.store(class.place(), Ordering::Release);
    class
}

/// A copy of the entry of `Object[]`, followed by so many more words.
fn spare_entry(mut used: Guard<'_, usize>, more: usize) -> (&'static mut Class, Guard<'_, usize>) {
    let words = program().array_class_words as usize;
    if *used + words + more > SPARE_WORDS {
        drop(used);
        crate::scalade_hook_out_of_memory();
    }
    let class = unsafe {
        let room = (&raw mut SPARE).cast::<u64>().add(*used);
        room.copy_from_nonoverlapping(ClassRef::at(program().object_array_class).0.as_ptr().cast(), words);
        &mut *room.cast::<Class>()
    };
    class.header &= !u32::from(flag::LOCKED | flag::CONTENDED);
    class.array = 0;
    *used += words + more;
    (class, used)
}

#[unsafe(no_mangle)]
extern "C" fn scalade_make_class(mut names: Array<u8>, parent: Option<ClassRef>, modifiers: i32) -> ClassRef {
    const INTERFACE: i32 = 0x200;
    let names = names.elements();
    let (class, _guard) = spare_entry(SPARE_USED.lock(), names.len().div_ceil(WORD));
    let text = (&raw mut *class).cast::<u8>().wrapping_add(program().array_class_words as usize * WORD);
    unsafe { text.copy_from_nonoverlapping(names.as_ptr(), names.len()) };
    class.kind = if modifiers & INTERFACE == 0 { Kind::Class } else { Kind::Interface };
    (class.modifiers, class.extent, class.interfaces) = (modifiers as u16, 0, 0);
    (class.parent, class.name) = (parent.map_or(0, ClassRef::place), (text as usize - program().texts as usize) as u32);
    ClassRef(class.into())
}

#[unsafe(no_mangle)]
extern "C" fn scalade_class_kind(class: ClassRef) -> i32 {
    class.kind as i32
}

#[unsafe(no_mangle)]
extern "C" fn scalade_class_modifiers(class: ClassRef) -> i32 {
    class.modifiers.into()
}

#[unsafe(no_mangle)]
extern "C" fn scalade_class_name(class: ClassRef) -> *const u8 {
    program().texts.wrapping_add(class.name as usize)
}

#[unsafe(no_mangle)]
extern "C" fn scalade_nested_name(class: ClassRef) -> *const u8 {
    let name = scalade_class_name(class);
    unsafe { name.add(libc::strlen(name.cast()) + 1) }
}

#[unsafe(no_mangle)]
extern "C" fn scalade_class_parent(class: ClassRef) -> Option<ClassRef> {
    ClassRef::find(class.parent)
}

#[unsafe(no_mangle)]
extern "C" fn scalade_class_interface(class: ClassRef, index: i32) -> Option<ClassRef> {
    list(class.interfaces).nth(index as usize).and_then(ClassRef::find)
}
