//! Files and directories. A failure is the negated `errno`.

use crate::object::Array;
use crate::thread;
use alloc::vec::Vec;
use core::ffi::{CStr, c_char, c_int};

type Path = Array<c_char>;

fn errno() -> c_int {
    unsafe { *libc::__errno_location() }
}

/// Makes a call that reports a failure as -1, again if a signal interrupts it.
pub(super) fn system_call<T: From<c_int> + PartialEq>(call: impl Fn() -> T) -> T {
    thread::blocking(|| {
        loop {
            let result = call();
            if result != T::from(-1) {
                return result;
            } else if errno() != libc::EINTR {
                return T::from(-errno());
            }
        }
    })
}

#[unsafe(no_mangle)]
extern "C" fn scalade_open(path: Path, mode: i32) -> i32 {
    use libc::{O_APPEND, O_CLOEXEC, O_CREAT, O_EXCL, O_RDONLY, O_RDWR, O_TRUNC, O_WRONLY};
    let flags = match mode {
        0 => O_RDONLY,
        1 => O_WRONLY | O_CREAT | O_TRUNC,
        2 => O_WRONLY | O_CREAT | O_APPEND,
        3 => O_RDWR | O_CREAT,
        _ => O_RDWR | O_CREAT | O_EXCL,
    };
    system_call(|| unsafe { libc::open(path.pointer(0), flags | O_CLOEXEC, 0o666) })
}

#[unsafe(no_mangle)]
extern "C" fn scalade_open_with(path: Path, options: i32, mode: u32) -> i32 {
    use libc::{O_APPEND, O_CLOEXEC, O_CREAT, O_EXCL, O_NOFOLLOW, O_SYNC, O_TRUNC, O_WRONLY};
    let known = [O_WRONLY, O_APPEND, O_TRUNC, O_CREAT, O_CREAT | O_EXCL, O_NOFOLLOW, O_SYNC];
    let flags = (0..known.len()).filter(|bit| options >> bit & 1 == 1).fold(O_CLOEXEC, |flags, bit| flags | known[bit]);
    let flags = if options & 129 == 129 { flags & !O_WRONLY | libc::O_RDWR } else { flags };
    system_call(|| unsafe { libc::open(path.pointer(0), flags, mode) })
}

/// Linux has closed the descriptor even if a signal interrupts the call.
#[unsafe(no_mangle)]
extern "C" fn scalade_close(descriptor: i32) -> i32 {
    if unsafe { libc::close(descriptor) } == 0 || errno() == libc::EINTR { 0 } else { -errno() }
}

#[unsafe(no_mangle)]
extern "C" fn scalade_read(descriptor: i32, bytes: Array<u8>, at: i32, length: i32) -> i32 {
    system_call(|| unsafe { libc::read(descriptor, bytes.pointer(at).cast(), length as usize) as i32 })
}

#[unsafe(no_mangle)]
extern "C" fn scalade_write(descriptor: i32, bytes: Array<u8>, at: i32, length: i32) -> i32 {
    let result = system_call(|| unsafe { libc::write(descriptor, bytes.pointer(at).cast(), length as usize) as i32 });
    // Nobody reads the output any more, so the program ends as other commands do. Any other pipe gives an exception.
    if result == -libc::EPIPE && descriptor == libc::STDOUT_FILENO {
        unsafe {
            libc::signal(libc::SIGPIPE, libc::SIG_DFL);
            libc::raise(libc::SIGPIPE);
        }
    }
    result
}

#[unsafe(no_mangle)]
extern "C" fn scalade_seek(descriptor: i32, offset: i64, whence: i32) -> i64 {
    system_call(|| unsafe { libc::lseek(descriptor, offset, whence) })
}

#[unsafe(no_mangle)]
extern "C" fn scalade_truncate(descriptor: i32, length: i64) -> i32 {
    system_call(|| unsafe { libc::ftruncate(descriptor, length) })
}

#[unsafe(no_mangle)]
extern "C" fn scalade_sync(descriptor: i32) -> i32 {
    system_call(|| unsafe { libc::fsync(descriptor) })
}

#[unsafe(no_mangle)]
extern "C" fn scalade_available(descriptor: i32) -> i32 {
    system_call(|| {
        let mut count: c_int = 0;
        if unsafe { libc::ioctl(descriptor, libc::FIONREAD, &mut count) } == 0 { count.max(0) } else { -1 }
    })
}

#[unsafe(no_mangle)]
extern "C" fn scalade_is_terminal(descriptor: i32) -> bool {
    unsafe { libc::isatty(descriptor) == 1 }
}

#[unsafe(no_mangle)]
extern "C" fn scalade_stat(path: Path, mut facts: Array<i64>) -> i32 {
    let mut status: libc::stat = unsafe { core::mem::zeroed() };
    let room = &raw mut status;
    let outcome = system_call(|| unsafe { libc::stat(path.pointer(0), room) });
    facts.fill_from(&[
        status.st_mode.into(),
        status.st_size,
        status.st_mtime * 1000 + status.st_mtime_nsec / 1_000_000,
    ]);
    outcome
}

#[unsafe(no_mangle)]
extern "C" fn scalade_describe(path: Path, follow_links: bool, mut facts: Array<i64>) -> i32 {
    let mut status: libc::stat = unsafe { core::mem::zeroed() };
    let (room, call) = (&raw mut status, if follow_links { libc::stat } else { libc::lstat });
    let outcome = system_call(|| unsafe { call(path.pointer(0), room) });
    facts.fill_from(&[
        status.st_mode.into(),
        status.st_size,
        status.st_mtime,
        status.st_mtime_nsec,
        status.st_atime,
        status.st_atime_nsec,
        status.st_dev as i64,
        status.st_ino as i64,
    ]);
    outcome
}

#[unsafe(no_mangle)]
extern "C" fn scalade_link(target: Path, path: Path, symbolic: bool) -> i32 {
    let call = if symbolic { libc::symlink } else { libc::link };
    system_call(|| unsafe { call(target.pointer(0), path.pointer(0)) })
}

#[unsafe(no_mangle)]
extern "C" fn scalade_read_link(path: Path, mut target: Path) -> i32 {
    let room = target.elements().len();
    system_call(|| unsafe { libc::readlink(path.pointer(0), target.pointer(0), room) as i32 })
}

#[unsafe(no_mangle)]
extern "C" fn scalade_access(path: Path, mode: i32) -> i32 {
    system_call(|| unsafe { libc::access(path.pointer(0), mode) })
}

#[unsafe(no_mangle)]
extern "C" fn scalade_change_mode(path: Path, mode: u32) -> i32 {
    system_call(|| unsafe { libc::chmod(path.pointer(0), mode) })
}

#[unsafe(no_mangle)]
extern "C" fn scalade_set_modified(path: Path, milliseconds: i64) -> i32 {
    let accessed = libc::timespec { tv_sec: 0, tv_nsec: libc::UTIME_OMIT };
    let modified = libc::timespec { tv_sec: milliseconds / 1000, tv_nsec: milliseconds % 1000 * 1_000_000 };
    system_call(|| unsafe { libc::utimensat(libc::AT_FDCWD, path.pointer(0), [accessed, modified].as_ptr(), 0) })
}

#[unsafe(no_mangle)]
extern "C" fn scalade_remove(path: Path) -> i32 {
    system_call(|| unsafe { libc::remove(path.pointer(0)) })
}

#[unsafe(no_mangle)]
extern "C" fn scalade_rename(from: Path, to: Path) -> i32 {
    system_call(|| unsafe { libc::rename(from.pointer(0), to.pointer(0)) })
}

#[unsafe(no_mangle)]
extern "C" fn scalade_make_directory(path: Path) -> i32 {
    system_call(|| unsafe { libc::mkdir(path.pointer(0), 0o777) })
}

#[unsafe(no_mangle)]
extern "C" fn scalade_make_directory_with(path: Path, mode: u32) -> i32 {
    system_call(|| unsafe { libc::mkdir(path.pointer(0), mode) })
}

#[unsafe(no_mangle)]
extern "C" fn scalade_list_directory(path: Path, mut names: Array<u8>) -> i32 {
    let directory = unsafe { libc::opendir(path.pointer(0)) };
    if directory.is_null() {
        return -errno();
    }
    let mut all = Vec::new();
    while let Some(entry) = core::ptr::NonNull::new(unsafe { libc::readdir(directory) }) {
        let name = unsafe { CStr::from_ptr((&raw const (*entry.as_ptr()).d_name).cast()) };
        if name != c"." && name != c".." {
            all.extend(name.to_bytes_with_nul());
        }
    }
    unsafe { libc::closedir(directory) };
    names.fill_from(&all)
}

#[unsafe(no_mangle)]
extern "C" fn scalade_real_path(path: Path, resolved: Path) -> i32 {
    system_call(|| unsafe {
        let text = libc::realpath(path.pointer(0), resolved.pointer(0));
        if text.is_null() { -1 } else { libc::strlen(text) as i32 }
    })
}

#[unsafe(no_mangle)]
extern "C" fn scalade_error_text(errno: i32, mut text: Array<c_char>) -> i32 {
    let room = text.elements();
    unsafe {
        libc::strerror_r(errno, room.as_mut_ptr(), room.len());
        libc::strlen(room.as_ptr()) as i32
    }
}
