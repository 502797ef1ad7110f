//! The app as its user meets it: on a screen in memory, and as a program.

mod editing;
mod formats;
mod listing;
mod looks;
mod program;
mod remembering;
mod saving;
mod support;
