//! Child processes. A failure is the negated `errno`.

use super::files::system_call;
use crate::object::Array;
use crate::thread;
use alloc::vec::Vec;
use core::ffi::c_char;
use core::mem::zeroed;
use core::ptr::null_mut;

#[unsafe(no_mangle)]
extern "C" fn scalade_pipe(ends: Array<i32>) -> i32 {
    system_call(|| unsafe { libc::pipe2(ends.pointer(0), libc::O_CLOEXEC) })
}

/// The starts of strings that each end in a zero, and then a null pointer.
fn pointers(strings: &mut Array<c_char>) -> Vec<*mut c_char> {
    strings.elements().split_inclusive_mut(|&byte| byte == 0).map(<[_]>::as_mut_ptr).chain([null_mut()]).collect()
}

#[unsafe(no_mangle)]
extern "C" fn scalade_spawn(
    mut command: Array<c_char>,
    mut environment: Array<c_char>,
    directory: Array<c_char>,
    mut streams: Array<i32>,
) -> i32 {
    let (command, environment) = (pointers(&mut command), pointers(&mut environment));
    unsafe {
        let (mut actions, mut attributes, mut signals, mut child) = (zeroed(), zeroed(), zeroed(), 0);
        libc::posix_spawn_file_actions_init(&mut actions);
        for (number, &descriptor) in (0..).zip(streams.elements().iter()) {
            libc::posix_spawn_file_actions_adddup2(&mut actions, descriptor, number);
        }
        libc::posix_spawn_file_actions_addchdir_np(&mut actions, directory.pointer(0));
        // The runtime ignores this signal, which a child would inherit.
        libc::posix_spawnattr_init(&mut attributes);
        libc::sigaddset(&mut signals, libc::SIGPIPE);
        libc::posix_spawnattr_setsigdefault(&mut attributes, &signals);
        libc::posix_spawnattr_setflags(&mut attributes, libc::POSIX_SPAWN_SETSIGDEF as _);
        let id = &raw mut child;
        let failure = thread::blocking(|| {
            libc::posix_spawnp(id, command[0], &actions, &attributes, command.as_ptr(), environment.as_ptr())
        });
        libc::posix_spawn_file_actions_destroy(&mut actions);
        libc::posix_spawnattr_destroy(&mut attributes);
        if failure == 0 { child } else { -failure }
    }
}

#[unsafe(no_mangle)]
extern "C" fn scalade_await_child(child: i32, release: bool) -> i32 {
    let mut ending: libc::siginfo_t = unsafe { zeroed() };
    let (room, options) = (&raw mut ending, libc::WEXITED | if release { 0 } else { libc::WNOWAIT });
    match system_call(|| unsafe { libc::waitid(libc::P_PID, child as _, room, options) }) {
        0 => (unsafe { ending.si_status() }) + if ending.si_code == libc::CLD_EXITED { 0 } else { 128 },
        failure => failure,
    }
}

#[unsafe(no_mangle)]
extern "C" fn scalade_stop_child(child: i32, forcibly: bool) -> i32 {
    system_call(|| unsafe { libc::kill(child, if forcibly { libc::SIGKILL } else { libc::SIGTERM }) })
}
