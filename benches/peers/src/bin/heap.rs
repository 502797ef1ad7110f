//! Prints the bytes and the allocations that one runtime holds for `rows`, after a round.
//!
//! It is a program of its own because the counting allocator would add to every instruction count.

#![forbid(unsafe_code)]

use peers::Entrant;

fn main() -> Result<(), String> {
    let entrant = Entrant::named(&std::env::args().nth(1).unwrap_or_default())?;
    let start = entrant.frames().ok_or(entrant.lacks("rows"))?;
    let mut rows = None;
    let heap = allocation_counter::measure(|| {
        let rows = rows.insert(start("rows"));
        rows.round(1);
        rows.check(1);
    });
    println!("{} {}", heap.bytes_current, heap.count_current);
    Ok(())
}
