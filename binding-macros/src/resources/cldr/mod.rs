//! What Unicode's CLDR says about languages. It is asked here, so that no app carries all of it.

pub mod plurals;
pub mod tags;
#[cfg(test)]
mod tests;
