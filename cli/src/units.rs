//! Times and sizes: taking them from the system, and writing them for people.

use std::time::Duration;

/// Three significant digits, at least.
pub fn number(value: f64) -> String {
    let decimals = [99.95, 9.995].iter().take_while(|&&bound| value < bound).count();
    format!("{value:.decimals$}")
}

pub fn time(seconds: f64) -> String {
    if seconds < 0.9995 { format!("{} ms", number(seconds * 1e3)) } else { format!("{} s", number(seconds)) }
}

pub fn size(bytes: u64) -> String {
    match bytes {
        ..1_000 => format!("{bytes} B"),
        1_000..999_500 => format!("{} kB", number(bytes as f64 / 1e3)),
        999_500..999_500_000 => format!("{} MB", number(bytes as f64 / 1e6)),
        _ => format!("{} GB", number(bytes as f64 / 1e9)),
    }
}

/// The processor time and the peak memory in bytes.
pub fn of_usage(usage: &libc::rusage) -> (Duration, u64) {
    let duration = |time: libc::timeval| Duration::new(time.tv_sec as u64, time.tv_usec as u32 * 1000);
    (duration(usage.ru_utime) + duration(usage.ru_stime), usage.ru_maxrss as u64 * 1024)
}

/// The processor time of this process and the tools that it ran, and its own peak memory.
pub fn own_usage() -> (Duration, u64) {
    let [own, tools] = [libc::RUSAGE_SELF, libc::RUSAGE_CHILDREN].map(|who| {
        // SAFETY: the structure is plain numbers, which the call fills in.
        unsafe {
            let mut usage = std::mem::zeroed();
            libc::getrusage(who, &mut usage);
            of_usage(&usage)
        }
    });
    (own.0 + tools.0, own.1)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn figures_have_three_digits_in_the_nearest_unit() {
        assert_eq!([0.00069, 0.0125, 0.9999, 83.26].map(time), ["0.69 ms", "12.5 ms", "1.00 s", "83.3 s"]);
        assert_eq!([999, 162_000, 999_999, 2_500_000_000].map(size), ["999 B", "162 kB", "1.00 MB", "2.50 GB"]);
    }
}
