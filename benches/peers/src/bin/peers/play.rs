//! The runs that are measured. Each has a process to itself, and ends by checking its views.

use std::hint::black_box;
use std::mem;
use std::time::{Duration, Instant};

use binding::prelude::*;
use peers::Entrant;
use peers::lists::Changes;
use peers::ours::ReaderBinding;
use peers::view::Workload;

use crate::Result;
use crate::case::Case;

pub const FRAMES: i64 = 1_000;
pub const ORDERS: [&str; 3] = ["forward", "reverse", "shuffled"];
/// The name of [`counted`], for callgrind.
pub const COUNTED: &str = "peers::play::counted";

/// Plays `rounds` rounds to warm up, and as many again within [`counted`].
pub fn rounds(entrant: Entrant, case: Case, rounds: i64) -> Result<()> {
    let lacking = entrant.lacks(&case.to_string());
    match case {
        Case::Frames(name) => steady(entrant.frames().ok_or(lacking)?(name), rounds),
        Case::Graph(kind, size) => steady(entrant.graphs().ok_or(lacking)?(kind, size), rounds),
        Case::List(change, size) => changes(entrant.lists().ok_or(lacking)?(change, size), rounds),
    }
    Ok(())
}

fn steady(mut workload: Box<dyn Workload>, rounds: i64) {
    for round in 1..=rounds {
        workload.round(round);
    }
    counted(&mut || (rounds + 1..2 * rounds + 1).for_each(|round| workload.round(round)));
    workload.check(2 * rounds);
    // A teardown would only make the run longer.
    mem::forget(workload);
}

fn changes(mut changes: Changes, rounds: i64) {
    (1..=rounds).for_each(|round| changes.round(round, |change| change()));
    (rounds + 1..=2 * rounds).for_each(|round| changes.round(round, counted));
    mem::forget(changes);
}

/// Prints the nanoseconds of the fastest of several batches: the one that was least disturbed.
pub fn timed(entrant: Entrant, case: Case, rounds: i64) -> Result<()> {
    let Case::Frames(name) = case else { return Err("only frame workloads are timed".into()) };
    let mut workload = entrant.frames().ok_or(entrant.lacks(name))?(name);
    let mut fastest = Duration::MAX;
    for done in (0..8).map(|batch| batch * rounds) {
        let start = Instant::now();
        (done + 1..=done + rounds).for_each(|round| workload.round(round));
        fastest = fastest.min(start.elapsed());
        workload.check(done + rounds);
    }
    println!("{}", fastest.as_nanos());
    Ok(())
}

/// Changes one of `count` sources, each with a binding, in each of [`FRAMES`] frames.
pub fn frames(count: i64) {
    let sources: Vec<_> = (0..count).map(|_| ObservableField::new(0)).collect();
    let bindings: Vec<_> = sources.iter().cloned().map(ReaderBinding::inflate).collect();
    let middle = sources.len() / 2;
    binding::frame::run();
    counted(&mut || {
        for round in 1..=FRAMES {
            sources[middle].set(round);
            binding::frame::run();
        }
    });
    for (at, binding) in bindings.iter().enumerate() {
        assert_eq!(binding.root().all(), [if at == middle { FRAMES } else { 0 }]);
    }
    mem::forget((sources, bindings));
}

/// Drops `count` bindings that read one source.
pub fn drops(order: &str, count: i64) -> Result<()> {
    let source = ObservableField::new(1);
    let mut bindings: Vec<_> = (0..count).map(|_| ReaderBinding::inflate(source.clone())).collect();
    let views: Vec<_> = bindings.iter().map(|binding| binding.root().clone()).collect();
    match order {
        "forward" => {}
        "reverse" => bindings.reverse(),
        "shuffled" => fastrand::Rng::with_seed(1).shuffle(&mut bindings),
        _ => return Err(format!("`{order}` is not one of {}", ORDERS.join(", ")).into()),
    }
    binding::frame::run();
    counted(&mut || {
        bindings.clear();
        // So that work which a drop puts off is counted too.
        source.set(2);
        binding::frame::run();
    });
    assert!(views.iter().all(|view| view.all() == [1]));
    Ok(())
}

/// Callgrind can be told to count only within this function.
#[inline(never)]
fn counted(work: &mut dyn FnMut()) {
    black_box(&mut *work)();
    // Keeps that from being a tail call.
    black_box(work);
}
