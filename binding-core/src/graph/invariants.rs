//! What is true of the whole graph whenever it is idle. The random tests check it after each step.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use super::computation::{ComputationId, Role, State};
use super::edges::{EdgeId, Reader, SourceId};
use super::queue::{NodeId, Standing};
use super::thread::with_graph;
use super::{Graph, Job, Slots, is_idle};

/// Panics if this thread's graph is not sound. It takes time in proportion to the graph's size.
pub fn check_invariants() {
    assert!(is_idle(), "the invariants hold only between passes and computations");
    let jobs: BTreeMap<_, _> = with_graph(|graph| {
        let nodes = &graph.nodes.entries;
        let job = |id| nodes[id].job().unwrap_or_else(|| panic!("{id:?} has no job"));
        nodes.ids().into_iter().map(|id| (id, job(id))).collect()
    });
    with_graph(|graph| {
        graph.each_edge_is_one_input_of_its_reader(&jobs);
        graph.each_edge_is_among_the_readers_of_its_source();
        graph.derived_values_and_their_sources_agree();
        graph.what_is_not_clean_has_marked_its_readers();
        graph.each_node_with_work_is_queued();
    });
}

impl Graph {
    fn each_edge_is_one_input_of_its_reader(&self, jobs: &BTreeMap<NodeId, Rc<dyn Job>>) {
        let mut unclaimed = self.edges.ids();
        let mut claim = |first: Option<EdgeId>, is_its_reader: &dyn Fn(Reader) -> bool| {
            for edge in self.inputs(first) {
                assert!(unclaimed.remove(&edge), "{edge:?} is free, or is an input twice");
                assert!(is_its_reader(self.edges[edge].reader), "{edge:?} leads to another reader");
            }
        };
        for (&node, job) in jobs {
            let fixed = self.nodes.entries[node].fixed_inputs;
            claim(fixed, &|reader| matches!(reader, Reader::Slots(its, _) if its == node));
            for (slot, inputs) in (0..).zip(job.inputs()) {
                claim(inputs.0.get(), &|reader| reader == Reader::Slots(node, Slots::only(slot)));
            }
        }
        for id in self.computations.ids() {
            claim(self.computations[id].inputs, &|reader| reader == Reader::Computation(id));
        }
        assert!(unclaimed.is_empty(), "no reader has {unclaimed:?}");
    }

    fn each_edge_is_among_the_readers_of_its_source(&self) {
        let mut unclaimed = self.edges.ids();
        for source in self.sources.ids() {
            for edge in self.sources[source].readers.checked(&self.edges) {
                assert!(unclaimed.remove(&edge), "{source:?} lists {edge:?}, which is free");
                assert_eq!(self.edges[edge].source, Some(source), "the source of {edge:?}");
            }
        }
        for edge in unclaimed {
            assert_eq!(self.edges[edge].source, None, "the source of {edge:?} does not list it");
        }
    }

    fn derived_values_and_their_sources_agree(&self) {
        let mut values: BTreeSet<(SourceId, ComputationId)> = BTreeSet::new();
        for id in self.computations.ids() {
            let computation = &self.computations[id];
            assert!(!computation.is_updating, "{id:?} was left on an update's stack");
            assert!(!matches!(computation.role, Role::Ended), "{id:?} has ended, and is not free");
            if let Role::Value { source, .. } = computation.role {
                values.insert((source, id));
            }
        }
        let sources = self.sources.ids().into_iter();
        assert_eq!(
            values,
            sources.filter_map(|id| Some((id, self.sources[id].derived?))).collect()
        );
    }

    /// The next write would stop at such a value, so a clean reader beyond it would miss that write.
    fn what_is_not_clean_has_marked_its_readers(&self) {
        for id in self.computations.ids() {
            let value = &self.computations[id];
            if let Role::Value { source, .. } = value.role
                && value.state != State::Clean
                && value.marked_readers_in == self.marking.era
            {
                let is_sound = |reader| self.is_marked_or_retired(reader);
                assert!(self.readers(source).all(is_sound), "{id:?} has a clean reader");
            }
        }
    }

    fn is_marked_or_retired(&self, reader: Reader) -> bool {
        match reader {
            Reader::Slots(node, slots) => {
                let node = &self.nodes.entries[node];
                node.standing == Standing::Retired || (slots - node.marked()).is_empty()
            }
            Reader::Computation(id) => self.computations[id].state != State::Clean,
        }
    }

    fn each_node_with_work_is_queued(&self) {
        let (nodes, ids) = (&self.nodes.entries, self.nodes.entries.ids());
        let mut queued = BTreeSet::new();
        let queues = ids.iter().map(|id| (Some(*id), nodes[*id].queue));
        for (owner, queue) in queues.chain([(None, self.nodes.frame_queue)]) {
            for id in queue.checked(nodes) {
                assert!(ids.contains(&id), "{id:?} is queued, and free");
                assert_eq!(nodes[id].parent, owner, "{id:?} is in another's queue");
                assert_eq!(nodes[id].standing, Standing::Live, "{id:?} is queued");
                queued.insert(id);
            }
        }
        for &id in &ids {
            let node = &nodes[id];
            assert_eq!(node.rounds, 0, "the rounds of {id:?} have outlasted their pass");
            assert_eq!(node.neighbours.is_listed(), queued.contains(&id), "the links of {id:?}");
            assert!(node.parent.is_none_or(|it| ids.contains(&it)), "the parent of {id:?} is free");
            // Only a supervised node can be postponed.
            if node.standing == Standing::Live && node.is_pending() && !node.is_supervised {
                assert!(queued.contains(&id), "{id:?} has work, and is in no queue");
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::graph::{Source, effect};

    /// Breaks a graph of one dirty effect and its source. Both are forgotten, as their drops trust the graph.
    fn check_after(damage: impl FnOnce(&mut Graph, NodeId, EdgeId)) {
        let source = Rc::new(Source::new());
        let read = Rc::clone(&source);
        let job = effect(move || read.track());
        job.run_now();
        source.notify();
        check_invariants();
        with_graph(|graph| damage(graph, job.node().0, job.inputs()[0].0.get().unwrap()));
        std::mem::forget(job);
        check_invariants();
    }

    #[test]
    #[should_panic = "has work, and is in no queue"]
    fn a_dirty_node_that_no_frame_would_reach_is_found() {
        check_after(|graph, node, _| graph.nodes.dequeue(node));
    }

    #[test]
    #[should_panic = "is free, or is an input twice"]
    fn an_input_that_has_been_freed_is_found() {
        check_after(|graph, _, edge| graph.remove_inputs(Some(edge)));
    }

    #[test]
    #[should_panic = "no reader has"]
    fn a_leaked_edge_is_found() {
        check_after(|graph, _, edge| {
            graph.add_edge(graph.edges[edge].source.unwrap(), graph.edges[edge].reader, None);
        });
    }
}
