//! The process as one of a shell's jobs.

use nix::sys::signal::{Signal, killpg};
use nix::unistd::{getpgrp, getsid};

/// Whether there is a shell to continue a stopped job. Such a shell gives each job a process group
/// of its own, whereas a program that a terminal or `ssh` starts is in the group of its session.
pub(crate) fn has_shell() -> bool {
    getsid(None) != Ok(getpgrp())
}

/// Whether Ctrl-Z is to have any effect: not if the program ignores `SIGTSTP`, or if there is no
/// shell to come back from.
pub fn can_suspend() -> bool {
    #[cfg(target_os = "linux")]
    if crate::linux::is_ignored(Signal::SIGTSTP) {
        return false;
    }
    has_shell()
}

/// Sends `SIGTSTP` as a terminal does for Ctrl-Z: to the whole job, so that a script that started
/// the program stops too.
pub fn suspend() {
    _ = killpg(getpgrp(), Signal::SIGTSTP);
}

/// Stops the job as a terminal does when a job in the background wants to draw.
pub fn stop_for_terminal() {
    _ = killpg(getpgrp(), Signal::SIGTTOU);
}
