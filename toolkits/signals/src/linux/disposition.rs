//! What the program has asked to be done with a signal.

use std::fs;

use nix::sys::signal::Signal;

/// Whether nothing handles or ignores `signal`. With no `/proc` that is unknown, and so is `false`.
pub(super) fn is_default(signal: Signal) -> bool {
    ["SigCgt:", "SigIgn:"].into_iter().all(|set| is_in(set, signal) == Some(false))
}

pub(crate) fn is_ignored(signal: Signal) -> bool {
    is_in("SigIgn:", signal) == Some(true)
}

/// The kernel lists each set as a hexadecimal number, whose lowest bit is signal 1.
fn is_in(set: &str, signal: Signal) -> Option<bool> {
    // The file has the program's name too, which need not be UTF-8.
    let status = fs::read("/proc/self/status").ok()?;
    let status = String::from_utf8_lossy(&status);
    let digits = status.lines().find_map(|line| line.strip_prefix(set))?;
    let bits = u128::from_str_radix(digits.trim(), 16).ok()?;
    Some(bits >> (signal as i32 - 1) & 1 == 1)
}
