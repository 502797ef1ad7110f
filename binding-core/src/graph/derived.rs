//! The handle of a derived value: lazy, cached and glitch-free.

use std::rc::Weak;

use super::computation::{ComputationId, Compute, Role, State};
use super::edges::{Reader, SourceId};
use super::thread::with_graph;
use super::update::update_within_reader;
use super::{Source, clean_up};

/// A derived value's part in the graph. Its owner has the closure and the result.
pub(crate) struct Derived {
    source: Source,
    source_id: SourceId,
    computation: ComputationId,
}

/// A derived value was read during its own update.
pub(crate) struct NeedsItself;

impl Derived {
    /// Naming the input that is read first keeps even the first update of a long chain off the call stack.
    pub fn new(owner: Weak<dyn Compute>, first_input: Option<&Source>) -> Self {
        let source = Source::new();
        with_graph(|graph| {
            let source_id = source.id_for_reader(graph);
            let role = Role::Value { owner, source: source_id };
            let computation = graph.add_computation(role, State::Dirty);
            graph.sources[source_id].derived = Some(computation);
            if let Some(input) = first_input.map(|input| input.id_for_reader(graph)) {
                let edge = graph.add_edge(input, Reader::Computation(computation), None);
                graph.computations[computation].inputs = Some(edge);
            }
            Self { source, source_id, computation }
        })
    }

    pub fn source(&self) -> &Source {
        &self.source
    }

    /// Subscribes the running reader, and brings the value up to date.
    #[inline]
    #[track_caller]
    pub fn read(&self) -> Result<(), NeedsItself> {
        // This is `Source::track`, in the same borrow as the look at the state. That saves 13% on a sum.
        let (is_recorded, is_ready) = with_graph(|graph| {
            let is_recorded =
                !self.source.is_first_read() || graph.read_as_expected(self.source_id);
            (is_recorded, graph.computations[self.computation].is_ready())
        });
        if !is_recorded {
            self.source.record_new_read();
        }
        if is_ready { Ok(()) } else { self.update() }
    }

    #[inline(never)]
    #[track_caller]
    fn update(&self) -> Result<(), NeedsItself> {
        with_graph(|graph| match &graph.computations[self.computation] {
            value if value.is_updating => Err(NeedsItself),
            value => {
                if value.has_failed {
                    graph.retry(self.computation);
                }
                Ok(())
            }
        })?;
        update_within_reader(self.computation);
        Ok(())
    }

    /// Lets go of its inputs. The owner's drop must call this, before the closure that owns them is dropped.
    pub fn end(&mut self) {
        with_graph(|graph| {
            graph.sources[self.source_id].derived = None;
            graph.remove_computation(self.computation);
        });
        clean_up();
    }
}
