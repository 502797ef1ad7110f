//! The seven workloads side by side: instructions, time and heap.

use peers::view::{NAMES, ROWS};
use peers::{Entrant, OURS, PEERS};

use crate::figures::Figures;
use crate::{Result, child, markdown};

const HEAP: [&str; 2] = ["bytes", "allocations"];

/// Measures `entrants`. The other columns hold what an earlier run saved.
pub fn print(entrants: &[Entrant], workloads: &[&str]) -> Result<()> {
    child::require_callgrind()?;
    let mut figures = Figures::load()?;
    for &workload in workloads {
        eprintln!("Counting {workload}");
        for entrant in entrants {
            figures.set(workload, entrant.name, instructions(entrant.name, workload)?);
        }
        figures.save()?;
    }
    let is_alone = entrants.len() == 1;
    if is_alone {
        println!("Only {} was measured. The rest is from the last `compare`.", entrants[0].name);
    }
    let whole = |figure, _| markdown::count(figure);
    table("Instructions a round", "workload", workloads, &figures, whole);
    mean(workloads, &figures);

    // Times from different runs cannot be compared.
    if !is_alone {
        let (title, times) = ("Time, as a ratio of the best peer's", times(entrants, workloads)?);
        table(title, "workload", workloads, &times, |it, best| markdown::ratio(it / best));
        mean(workloads, &times);
    }

    if workloads.contains(&"rows") {
        for entrant in entrants {
            for (row, figure) in HEAP.iter().zip(child::heap(entrant.name)?) {
                figures.set(row, entrant.name, figure);
            }
        }
        figures.save()?;
        let rows = markdown::count(ROWS as f64);
        let title = format!("Heap for {rows} models with their bindings and views");
        table(&title, "held", &HEAP, &figures, whole);
    }
    Ok(())
}

/// Enough to even out the allocator's own rhythm, and few enough for callgrind.
fn rounds(workload: &str) -> i64 {
    match workload {
        "create" => 2,
        "rows" | "fan-out" => 20,
        _ => 1_000,
    }
}

/// The count for 2n rounds less that for n leaves out the start, the warming up and the check.
fn instructions(entrant: &str, workload: &str) -> Result<f64> {
    let count =
        |rounds: i64| child::instructions(&["play", entrant, workload, &rounds.to_string()], None);
    let rounds = rounds(workload);
    Ok((count(2 * rounds)? - count(rounds)?) / rounds as f64)
}

/// The runtimes take turns, so that a busy spell falls on them all.
fn times(entrants: &[Entrant], workloads: &[&str]) -> Result<Figures> {
    let mut times = Figures::default();
    for &workload in workloads {
        for entrant in (0..3).flat_map(|_| entrants) {
            let time = child::nanoseconds(entrant.name, workload, rounds(workload))?;
            let before = times.get(workload, entrant.name).unwrap_or(time);
            times.set(workload, entrant.name, time.min(before));
        }
    }
    Ok(times)
}

/// `show` takes a figure and the best peer's in its row.
fn table(
    title: &str,
    first: &str,
    rows: &[&str],
    figures: &Figures,
    show: impl Fn(f64, f64) -> String,
) {
    let names: Vec<_> = Entrant::all().iter().map(|entrant| entrant.name).collect();
    markdown::header(title, first, &[&names[..], &["binding ÷ best peer"]].concat());
    for row in rows {
        let (best_name, best) = best_peer(figures, row).unwrap_or(("", f64::NAN));
        let cell = |name: &&str| {
            let text = show(figures.get(row, name)?, best);
            Some(if *name == best_name { format!("**{text}**") } else { text })
        };
        let cells = names.iter().map(cell).chain([ratio(figures, row).map(markdown::ratio)]);
        markdown::row(row, &cells.map(Option::unwrap_or_default).collect::<Vec<_>>());
    }
}

fn best_peer(figures: &Figures, row: &str) -> Option<(&'static str, f64)> {
    let peers = PEERS.iter().filter_map(|peer| Some((peer.name, figures.get(row, peer.name)?)));
    peers.min_by(|a, b| a.1.total_cmp(&b.1))
}

fn ratio(figures: &Figures, row: &str) -> Option<f64> {
    Some(figures.get(row, OURS.name)? / best_peer(figures, row)?.1)
}

/// Adds the geometric mean, if all seven have just been measured.
fn mean(measured: &[&str], figures: &Figures) {
    let log = |name| ratio(figures, name).filter(|_| measured.contains(&name)).map(f64::ln);
    if let Some(logs) = NAMES.into_iter().map(log).sum::<Option<f64>>() {
        let mut cells = vec![String::new(); Entrant::all().len()];
        cells.push(markdown::ratio((logs / NAMES.len() as f64).exp()));
        markdown::row("geometric mean of the seven", &cells);
    }
}
