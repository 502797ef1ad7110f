//! Whole programs, run as a user runs them: in a pseudo-terminal, or through a pipe.

#![cfg(unix)]

mod escapes;
#[cfg(target_os = "linux")]
mod job_control;
mod notes;
mod piped;
mod program;
mod pty;
mod ratatui_app;
mod restoring;
mod sign_in;
#[cfg(target_os = "linux")]
mod signals;
mod threads;
mod tokio;
mod views;
