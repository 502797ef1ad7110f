//! Whole programs, run as a user runs them: in a pseudo-terminal, or through a pipe.

#![cfg(unix)]

mod piped;
mod program;
mod pty;
mod restoring;
mod sign_in;
mod threads;
mod views;
