//! Loads LLVM when it is first needed. Linking it would add 19 ms to every command, even to a cached `run`.
//!
//! The functions that `inkwell` calls are stubs from `build/stubs.rs`, which jump through `TABLE`.

use crate::Error;
use std::ffi::{CStr, CString, c_void};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicPtr, Ordering};

pub const LLVM_VERSION: &str = env!("LLVM_VERSION");
const LIBRARY: &str = env!("LLVM_LIBRARY");
const NAMES: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/names"));
const COUNT: usize = match usize::from_str_radix(env!("LLVM_FUNCTIONS"), 10) {
    Ok(count) => count,
    Err(_) => panic!("the build script counts the functions"),
};

static TABLE: [AtomicPtr<c_void>; COUNT] = [const { AtomicPtr::new(std::ptr::null_mut()) }; COUNT];

std::arch::global_asm!(".hidden {table}", include_str!(concat!(env!("OUT_DIR"), "/stubs.s")), table = sym TABLE);

/// Nothing of LLVM may be called before this has succeeded. Gives the version of the library that it found.
pub fn load_llvm() -> Result<&'static str, Error> {
    static LOADED: OnceLock<Option<String>> = OnceLock::new();
    let missing = || Error::MissingTool("native code needs LLVM 19, which cannot be loaded: install libllvm19".into());
    LOADED.get_or_init(load).as_deref().ok_or_else(missing)
}

fn load() -> Option<String> {
    let open = |path: &str| {
        // SAFETY: the path is a C string, and LLVM's initialisers may run on any thread.
        Some(unsafe { libc::dlopen(CString::new(path).ok()?.as_ptr(), libc::RTLD_LAZY) }).filter(|it| !it.is_null())
    };
    let library = LIBRARY.rsplit('/').next().and_then(open).or_else(|| open(LIBRARY))?;
    for (slot, name) in TABLE.iter().zip(NAMES.split_inclusive(|&byte| byte == 0)) {
        // SAFETY: the library stays open for good.
        slot.store(unsafe { libc::dlsym(library, CStr::from_bytes_with_nul(name).ok()?.as_ptr()) }, Ordering::Release);
    }
    let (mut major, mut minor, mut patch) = (0, 0, 0);
    // SAFETY: the table is filled.
    unsafe { inkwell::llvm_sys::core::LLVMGetVersion(&mut major, &mut minor, &mut patch) };
    Some(format!("{major}.{minor}.{patch}"))
}
