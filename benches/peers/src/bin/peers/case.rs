//! The workloads that can be measured, and the words that choose them.

use std::fmt;

use peers::Entrant;
use peers::graphs::Kind;
use peers::lists::{Change, SIZES};
use peers::view::NAMES;

use crate::Result;

/// A workload at one size. It is written as `one`, `chain:40` or `push:2000`.
#[derive(Clone, Copy, PartialEq)]
pub enum Case {
    Frames(&'static str),
    Graph(Kind, usize),
    List(Change, usize),
}

impl Case {
    pub fn all() -> impl Iterator<Item = Self> {
        // The variant is shown beside the seven, and is left out of their mean.
        let frames = NAMES.into_iter().chain(["diamond-uncached"]).map(Self::Frames);
        let graphs = Kind::ALL.map(|kind| kind.sizes().map(|size| Self::Graph(kind, size)));
        let lists = Change::ALL.map(|change| SIZES.map(|size| Self::List(change, size)));
        frames.chain(graphs.into_iter().chain(lists).flatten())
    }

    pub fn named(name: &str) -> Result<Self> {
        Self::all().find(|case| case.to_string() == name).ok_or_else(|| unknown(name))
    }

    /// The cases that any of the words stands for. No words stand for all.
    pub fn chosen(words: &[&str]) -> Result<Vec<Self>> {
        if let Some(word) = words.iter().find(|word| !Self::all().any(|case| case.answers(word))) {
            return Err(unknown(word));
        }
        let is_chosen = |case: &Self| words.is_empty() || words.iter().any(|it| case.answers(it));
        Ok(Self::all().filter(is_chosen).collect())
    }

    fn answers(self, word: &str) -> bool {
        match (word, self) {
            ("frames" | "quick", Self::Frames(_))
            | ("graphs", Self::Graph(..))
            | ("lists", Self::List(..)) => true,
            ("quick", Self::Graph(kind, size)) => size == kind.sizes()[1],
            _ => word == self.name() || word == self.to_string(),
        }
    }

    fn name(self) -> &'static str {
        match self {
            Self::Frames(name) => name,
            Self::Graph(kind, _) => kind.name(),
            Self::List(change, _) => change.name(),
        }
    }

    pub fn runs_on(self, entrant: Entrant) -> bool {
        match self {
            Self::Frames(_) => entrant.frames().is_some(),
            // Sycamore orders an update by the edges that it had before, and fails the check here.
            Self::Graph(Kind::Random, _) if entrant == Entrant::Sycamore => false,
            Self::Graph(..) => entrant.graphs().is_some(),
            Self::List(..) => entrant.lists().is_some(),
        }
    }

    /// Enough to even out the allocator's own rhythm, and few enough for callgrind.
    pub fn rounds(self) -> i64 {
        match self {
            Self::List(Change::Reverse | Change::Shuffle, _) => 1,
            Self::Frames("create") | Self::List(..) => 2,
            Self::Frames("rows" | "fan-out") | Self::Graph(..) => 20,
            Self::Frames(_) => 1_000,
        }
    }
}

impl fmt::Display for Case {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Frames(name) => f.write_str(name),
            Self::Graph(_, size) | Self::List(_, size) => write!(f, "{}:{size}", self.name()),
        }
    }
}

fn unknown(word: &str) -> Box<dyn std::error::Error> {
    let names: Vec<_> = Case::all().map(|case| case.to_string()).collect();
    format!("`{word}` is not one of {}", names.join(", ")).into()
}
