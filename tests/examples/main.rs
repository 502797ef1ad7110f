//! The layouts of the examples, used with no screen.

mod cells;
mod circle_drawer;
mod counter;
mod crud;
mod flight_booker;
mod interval_timer;
mod sign_up;
mod temperature;
mod timer;
