//! The layouts of the examples, used with no screen.

mod counter;
mod crud;
mod flight_booker;
mod temperature;
mod timer;
