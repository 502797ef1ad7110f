//! The app as its user meets it: on a screen in memory, and as a program.

mod editing;
mod formats;
#[cfg(unix)]
mod links;
mod listing;
mod looks;
mod program;
mod remembering;
mod saving;
#[cfg(all(target_os = "linux", not(feature = "window")))]
mod signals;
mod support;
