//! Ten kinds of graph of derived values, after those of js-reactivity-benchmark, on any runtime.
//!
//! A round writes one source and runs a frame. A graph with several sources takes them in turn.

mod ours;
mod plain;
mod shapes;

pub use self::ours::Ours;
use self::plain::Plain;
pub use self::shapes::Kind;
use super::view::{Numbers, Workload};

/// What a shape is made of. Every call is static, so a runtime pays nothing for being behind it.
pub trait Values: 'static {
    type Source: Clone;
    type Derived: Clone;

    fn read(source: &Self::Source) -> i64;

    /// A cached value that follows whatever `compute` reads.
    fn derive(compute: impl Fn() -> i64 + 'static) -> Self::Derived;

    fn get(derived: &Self::Derived) -> i64;
}

/// A runtime that keeps views up to date with a graph.
pub trait Graphs: Values + Default {
    /// What keeps a view bound.
    type Binding;

    /// A source that holds 0.
    fn source() -> Self::Source;

    /// Gives a view that shows `end`.
    fn show(end: Self::Derived) -> (Numbers<1>, Self::Binding);

    /// Writes the source, and brings the views up to date.
    fn write(source: &Self::Source, value: i64);

    /// Runs the code that makes a graph, in whatever scope the runtime needs for that.
    fn scope<T>(&self, make: impl FnOnce() -> T) -> T {
        make()
    }
}

/// Builds a graph on the runtime `R`.
pub fn start<R: Graphs>(kind: Kind, size: usize) -> Box<dyn Workload> {
    let runtime = R::default();
    let (sources, ends) = runtime.scope(|| {
        let sources: Vec<_> = (0..kind.sources(size)).map(|_| R::source()).collect();
        let ends = kind.build::<R>(&sources, size).into_iter().map(R::show).collect();
        (sources, ends)
    });
    Box::new(Graph { kind, size, sources, ends, _runtime: runtime })
}

struct Graph<R: Graphs> {
    kind: Kind,
    size: usize,
    sources: Vec<R::Source>,
    ends: Vec<(Numbers<1>, R::Binding)>,
    _runtime: R,
}

impl<R: Graphs> Workload for Graph<R> {
    fn round(&mut self, round: i64) {
        R::write(&self.sources[round as usize % self.sources.len()], round);
    }

    fn check(&self, round: i64) {
        let mut sources = vec![0; self.sources.len()];
        // No source keeps a write for longer than there are sources.
        for written in (round - sources.len() as i64).max(0)..=round {
            sources[written as usize % self.sources.len()] = written;
        }
        let shown: Vec<_> = self.ends.iter().flat_map(|(view, _)| view.all()).collect();
        assert_eq!(shown, self.kind.build::<Plain>(&sources, self.size));
    }
}
