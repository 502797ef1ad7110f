//! The seven workloads, on each runtime.

#![forbid(unsafe_code)]

mod by_hand;
#[path = "../../workloads/mod.rs"]
pub mod ours;
mod runtime;
mod runtimes;
mod script;
mod workloads;

pub use ours::view;
use runtimes::{Alien, FuturesSignals, ReactiveGraph, Slint, Sycamore};
use view::Workload;

/// The seven, and then a variant that is shown beside them and is left out of their mean.
pub fn workload_names() -> Vec<&'static str> {
    [&view::NAMES[..], &["diamond-uncached"]].concat()
}

/// A column of the tables.
#[derive(Clone, Copy)]
pub struct Entrant {
    pub name: &'static str,
    /// Builds one of [`workload_names`]. Some runtimes keep global state, so do it once a process.
    pub start: fn(&str) -> Box<dyn Workload>,
}

pub const OURS: Entrant = Entrant { name: "binding", start: ours::start };
pub const BY_HAND: Entrant = Entrant { name: "by-hand", start: by_hand::start };
pub const PEERS: [Entrant; 5] = [
    Entrant { name: "i-slint-core", start: workloads::start::<Slint> },
    Entrant { name: "futures-signals", start: workloads::start::<FuturesSignals> },
    Entrant { name: "alien-signals", start: workloads::start::<Alien> },
    Entrant { name: "sycamore-reactive", start: workloads::start::<Sycamore> },
    Entrant { name: "reactive_graph", start: workloads::start::<ReactiveGraph> },
];

impl Entrant {
    pub fn all() -> Vec<Self> {
        [OURS].into_iter().chain(PEERS).chain([BY_HAND]).collect()
    }

    pub fn named(name: &str) -> Result<Self, String> {
        Self::all().into_iter().find(|entrant| entrant.name == name).ok_or_else(|| {
            let names: Vec<_> = Self::all().iter().map(|entrant| entrant.name).collect();
            format!("`{name}` is not one of {}", names.join(", "))
        })
    }
}
