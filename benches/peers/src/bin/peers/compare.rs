//! Measures the chosen workloads side by side: instructions, time and heap.

use peers::Entrant;

use crate::case::Case;
use crate::figures::Figures;
use crate::play::COUNTED;
use crate::{Result, child, tables};

/// Measures `entrants`. The other columns hold what an earlier run saved.
pub fn print(entrants: &[Entrant], cases: &[Case]) -> Result<()> {
    child::require_callgrind()?;
    if !cfg!(feature = "peers") && entrants != [Entrant::Binding] {
        return Err(
            "this build has no peers: use `ours`, or build with the default features".into()
        );
    }
    let mut figures = Figures::load()?;
    for &case in cases {
        eprintln!("Counting {case}");
        for &entrant in entrants.iter().filter(|&&entrant| case.runs_on(entrant)) {
            figures.set(case, entrant, instructions(entrant, case)?);
        }
        figures.save()?;
    }
    let is_everyone = entrants == Entrant::ALL;
    if !is_everyone {
        let names: Vec<_> = entrants.iter().map(|entrant| entrant.name()).collect();
        println!("Measured: {}. The rest is from earlier runs.", names.join(", "));
    }

    let frames: Vec<_> = cases.iter().copied().filter(|it| matches!(it, Case::Frames(_))).collect();
    if !frames.is_empty() {
        tables::frames(&frames, &figures);
        // Times from different runs cannot be compared.
        if is_everyone {
            tables::times(&frames, &times(&frames)?);
        }
    }
    if cases.contains(&Case::Frames("rows")) {
        for &entrant in entrants {
            for (row, figure) in tables::HEAP.iter().zip(child::heap(entrant.name())?) {
                figures.set(row, entrant, figure);
            }
        }
        figures.save()?;
        tables::heap(&figures);
    }
    tables::graphs(cases, &figures);
    tables::lists(cases, &figures);
    Ok(())
}

fn instructions(entrant: Entrant, case: Case) -> Result<f64> {
    let arguments = ["play", entrant.name(), &case.to_string(), &case.rounds().to_string()];
    Ok(child::instructions(&arguments, COUNTED)? / case.rounds() as f64)
}

/// The runtimes take turns, so that a busy spell falls on them all.
fn times(cases: &[Case]) -> Result<Figures> {
    let mut times = Figures::default();
    for &case in cases {
        for entrant in (0..3).flat_map(|_| Entrant::ALL) {
            let time = child::nanoseconds(entrant.name(), &case.to_string(), case.rounds())?;
            let before = times.get(case, entrant).unwrap_or(time);
            times.set(case, entrant, time.min(before));
        }
    }
    Ok(times)
}
