//! How binding's costs grow with the number of bindings.

use crate::markdown::{self, count, ratio};
use crate::play::{COUNTED, FRAMES, ORDERS};
use crate::{Result, child};

pub fn print_frame(bindings: i64) -> Result<()> {
    let sizes = [bindings, bindings * 1_000];
    start("Instructions for a frame with one change", "live bindings", sizes)?;
    row("frame", &["play-frame"], sizes, FRAMES)
}

pub fn print_drop(bindings: i64) -> Result<()> {
    let sizes = [bindings, bindings * 10];
    start("Instructions to drop all the bindings that read one source", "order", sizes)?;
    ORDERS.iter().try_for_each(|order| row(order, &["play-drop", order], sizes, 1))
}

fn start(title: &str, first: &str, sizes: [i64; 2]) -> Result<()> {
    child::require_callgrind()?;
    let [few, many] = sizes.map(|size| count(size as f64));
    markdown::header(title, first, &[&few, &many, "ratio"]);
    Ok(())
}

fn row(name: &str, command: &[&str], sizes: [i64; 2], repeats: i64) -> Result<()> {
    let measure = |size: i64| -> Result<f64> {
        let size = size.to_string();
        Ok(child::instructions(&[command, &[&size]].concat(), COUNTED)? / repeats as f64)
    };
    let (few, many) = (measure(sizes[0])?, measure(sizes[1])?);
    markdown::row(name, &[count(few), count(many), ratio(many / few)]);
    Ok(())
}
