//! `number` and `NumberFormat`.

mod intl;
mod languages;
mod layouts;
mod random;
mod reading;
