//! Names for sources, by which the layers above can keep notes about them.

use super::edges::SourceId;
use super::thread::with_graph;
use super::{ItemReaders, Source};

/// Names a source for as long as that lives.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct SourceKey(SourceId);

impl Source {
    pub(crate) fn key(&self) -> SourceKey {
        SourceKey(with_graph(|graph| self.id_or_new(graph)))
    }
}

/// The sources that `f` itself reads. The running reader does not come to depend on them.
pub(crate) fn sources_read_by(f: impl FnOnce()) -> Vec<SourceKey> {
    let reader = ItemReaders::new().add(0);
    reader.run(f);
    with_graph(|graph| {
        let inputs = graph.inputs(graph.computations[reader.0].inputs);
        inputs.filter_map(|edge| graph.edges[edge].source).map(SourceKey).collect()
    })
}
