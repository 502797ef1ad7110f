//! A length of time, as a clock shows it.

use std::fmt;
use std::str::FromStr;

/// Whole seconds, which are shown as `1:30`, and may also be typed as `90`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Time(pub u32);

impl fmt::Display for Time {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{:02}", self.0 / 60, self.0 % 60)
    }
}

impl FromStr for Time {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let (minutes, seconds) = text.split_once(':').unwrap_or(("0", text));
        match (minutes.parse::<u16>(), seconds.parse::<u16>()) {
            (Ok(minutes), Ok(seconds)) => Ok(Self(u32::from(minutes) * 60 + u32::from(seconds))),
            _ => Err("must be a time such as 1:30"),
        }
    }
}
