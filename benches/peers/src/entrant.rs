//! The runtimes that are compared, and what each of them can run.

use crate::graphs::{self, Kind};
use crate::lists::{self, Change, Changes};
use crate::ours;
use crate::view::Workload;
#[cfg(feature = "peers")]
use crate::{
    by_hand,
    runtimes::{Alien, FuturesSignals, ReactiveGraph, Slint, Sycamore},
    workloads,
};

/// Functions that build a workload. Some runtimes keep global state, so call one once a process.
type StartFrames = fn(&str) -> Box<dyn Workload>;
type StartGraph = fn(Kind, usize) -> Box<dyn Workload>;
type StartList = fn(Change, usize) -> Changes;

/// A column of the tables. A build without the peers still names them, to show their saved counts.
#[derive(Clone, Copy, PartialEq)]
pub enum Entrant {
    Binding,
    Slint,
    FuturesSignals,
    Alien,
    Sycamore,
    ReactiveGraph,
    ByHand,
}

impl Entrant {
    pub const ALL: [Self; 7] = [
        Self::Binding,
        Self::Slint,
        Self::FuturesSignals,
        Self::Alien,
        Self::Sycamore,
        Self::ReactiveGraph,
        Self::ByHand,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::Binding => "binding",
            Self::Slint => "i-slint-core",
            Self::FuturesSignals => "futures-signals",
            Self::Alien => "alien-signals",
            Self::Sycamore => "sycamore-reactive",
            Self::ReactiveGraph => "reactive_graph",
            Self::ByHand => "by-hand",
        }
    }

    pub fn named(name: &str) -> Result<Self, String> {
        let found = Self::ALL.into_iter().find(|entrant| entrant.name() == name);
        found.ok_or_else(|| {
            format!("`{name}` is not one of {}", Self::ALL.map(Self::name).join(", "))
        })
    }

    pub fn is_peer(self) -> bool {
        !matches!(self, Self::Binding | Self::ByHand)
    }

    pub fn frames(self) -> Option<StartFrames> {
        match self {
            Self::Binding => Some(ours::start),
            #[cfg(feature = "peers")]
            Self::Slint => Some(workloads::start::<Slint>),
            #[cfg(feature = "peers")]
            Self::FuturesSignals => Some(workloads::start::<FuturesSignals>),
            #[cfg(feature = "peers")]
            Self::Alien => Some(workloads::start::<Alien>),
            #[cfg(feature = "peers")]
            Self::Sycamore => Some(workloads::start::<Sycamore>),
            #[cfg(feature = "peers")]
            Self::ReactiveGraph => Some(workloads::start::<ReactiveGraph>),
            #[cfg(feature = "peers")]
            Self::ByHand => Some(by_hand::start),
            #[cfg(not(feature = "peers"))]
            _ => None,
        }
    }

    pub fn graphs(self) -> Option<StartGraph> {
        match self {
            Self::Binding => Some(graphs::start::<graphs::Ours>),
            #[cfg(feature = "peers")]
            Self::Slint => Some(graphs::start::<Slint>),
            #[cfg(feature = "peers")]
            Self::Alien => Some(graphs::start::<Alien>),
            #[cfg(feature = "peers")]
            Self::Sycamore => Some(graphs::start::<Sycamore>),
            _ => None,
        }
    }

    pub fn lists(self) -> Option<StartList> {
        match self {
            Self::Binding => Some(Changes::start::<lists::Ours>),
            #[cfg(feature = "peers")]
            Self::FuturesSignals => Some(Changes::start::<lists::FuturesSignals>),
            _ => None,
        }
    }

    /// Words the error for a workload that it cannot run.
    pub fn lacks(self, workload: &str) -> String {
        let hint = if cfg!(feature = "peers") { "" } else { " in a build without the peers" };
        format!("{} cannot run `{workload}`{hint}", self.name())
    }
}
