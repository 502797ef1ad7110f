//! Tables and the numbers in them.

/// Starts a table whose columns after the first hold numbers.
pub fn header(title: &str, first: &str, columns: &[&str]) {
    println!("\n{title}\n\n| {first} | {} |", columns.join(" | "));
    println!("| --- |{}", " ---: |".repeat(columns.len()));
}

pub fn row(first: &str, cells: &[String]) {
    println!("| {first} | {} |", cells.join(" | "));
}

/// A whole number, with commas.
pub fn count(number: f64) -> String {
    let mut text = format!("{number:.0}");
    for at in (1..text.len()).rev().skip(2).step_by(3) {
        text.insert(at, ',');
    }
    text
}

pub fn ratio(ratio: f64) -> String {
    format!("{ratio:.2}")
}
