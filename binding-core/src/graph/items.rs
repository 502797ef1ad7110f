//! A small reader for each item of a list, so that an item's edit touches that item alone.
//!
//! If one reader read all the items, a change to any would have it run for all. With a derived value for
//! each, it would still have to check them all. An item reader says which item it is.

use super::Graph;
use super::computation::{ComputationId, Group, GroupId, Role, State};
use super::reading::{self, Running, Suspended};
use super::thread::with_graph;
use super::update::{InputCheck, Need, update_within_reader};
use crate::tracking::is_tracking;

/// The group of the item readers of one list.
pub(crate) struct ItemReaders(GroupId);

/// Follows what a closure reads for one item, until it is dropped.
pub(crate) struct ItemReader(pub(super) ComputationId);

impl ItemReaders {
    pub fn new() -> Self {
        Self(with_graph(|graph| {
            let source = graph.add_source();
            let marked_readers_in = graph.marking.era;
            graph.groups.insert(Group {
                source,
                stale_keys: Vec::new(),
                marked_readers_in,
                handles: 1,
            })
        }))
    }

    /// Has the running reader become dirty when any of the item readers stops being clean.
    ///
    /// That reader must then call [`take_stale`](Self::take_stale), or it hears of no other.
    pub fn track(&self) {
        with_graph(|graph| {
            let source = graph.groups[self.0].source;
            if is_tracking() && !graph.read_as_expected(source) {
                graph.insert_input(source);
            }
        });
    }

    /// Adds a reader, which is clean and has read nothing. `key` is the caller's name for the item.
    pub fn add(&self, key: u32) -> ItemReader {
        ItemReader(with_graph(|graph| {
            graph.groups[self.0].handles += 1;
            graph.add_computation(Role::Item { group: self.0, key }, State::Clean)
        }))
    }

    /// The keys of the readers that have stopped being clean since the last call. Some may have run or
    /// ended since. A reader is not reported again until it has been clean, so the caller must keep the keys
    /// that it has not dealt with, also across a panic.
    pub fn take_stale(&self) -> Vec<u32> {
        with_graph(|graph| std::mem::take(&mut graph.groups[self.0].stale_keys))
    }
}

impl ItemReader {
    /// Makes what `f` reads the inputs of this reader, which is then clean, even if `f` panics.
    pub fn run<R>(&self, f: impl FnOnce() -> R) -> R {
        struct Run<'a>(&'a ItemReader);

        impl Drop for Run<'_> {
            #[inline]
            fn drop(&mut self) {
                let inputs = reading::end();
                with_graph(|graph| graph.computations[self.0.0].inputs = inputs);
            }
        }

        let _outer = Suspended::new();
        let inputs = with_graph(|graph| {
            let reader = &mut graph.computations[self.0];
            reader.state.set(State::Clean);
            reader.inputs
        });
        reading::begin(Running::Computation(self.0), inputs);
        let _run = Run(self);
        f()
    }

    /// Whether an input has changed. If not, the reader is clean afterwards.
    pub fn has_to_run(&self) -> bool {
        let (state, inputs) = with_graph(|graph| {
            let reader = &graph.computations[self.0];
            (reader.state.get(), reader.inputs)
        });
        if state != State::Unsure {
            return state == State::Dirty;
        }
        let mut check = InputCheck::new(inputs);
        loop {
            let need = with_graph(|graph| {
                check.next_need(graph, graph.computations[self.0].state.get()).by_id()
            });
            match need {
                Need::Input(input) => update_within_reader(input),
                Need::Run => return true,
                Need::Nothing => break,
            }
        }
        with_graph(|graph| graph.computations[self.0].state.set(State::Clean));
        false
    }
}

impl Drop for ItemReaders {
    fn drop(&mut self) {
        with_graph(|graph| graph.release_group(self.0));
    }
}

impl Drop for ItemReader {
    fn drop(&mut self) {
        with_graph(|graph| {
            if let Role::Item { group, .. } = graph.computations[self.0].role {
                graph.release_group(group);
            }
            graph.remove_computation(self.0);
        });
    }
}

impl Graph {
    /// Marks the group's readers for one of its items. `key` is `None` if that was not clean before.
    #[inline]
    pub(super) fn report_item(&mut self, id: GroupId, key: Option<u32>) {
        let group = &mut self.groups[id];
        let are_readers_marked = key.is_none() || !group.stale_keys.is_empty();
        group.stale_keys.extend(key);
        if !are_readers_marked || group.marked_readers_in != self.marking.era {
            self.mark_group_readers(id);
        }
    }

    #[inline(never)]
    fn mark_group_readers(&mut self, id: GroupId) {
        self.groups[id].marked_readers_in = self.marking.era;
        self.mark_readers(self.groups[id].source);
    }

    fn release_group(&mut self, id: GroupId) {
        let group = &mut self.groups[id];
        group.handles -= 1;
        if group.handles == 0 {
            group.stale_keys = Vec::new();
            let source = group.source;
            self.groups.release(id);
            self.remove_source(source);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::graph::{Source, check_invariants, effect, run_queue};
    use std::cell::RefCell;
    use std::rc::Rc;

    #[test]
    fn the_list_hears_which_items_were_written_and_each_only_once() {
        let (group, sources) = (Rc::new(ItemReaders::new()), [(); 3].map(|()| Source::new()));
        let readers = [0, 1, 2].map(|key| group.add(key));
        readers.iter().zip(&sources).for_each(|(reader, source)| reader.run(|| source.track()));
        let heard = Rc::new(RefCell::new(Vec::new()));
        let log = Rc::clone(&heard);
        let list = effect(move || {
            group.track();
            log.borrow_mut().push(group.take_stale());
        });
        list.run_now();

        [2, 0, 2].into_iter().for_each(|item| sources[item].notify());
        run_queue();
        assert_eq!(heard.take(), [vec![], vec![2, 0]]);
        assert_eq!(readers.each_ref().map(ItemReader::has_to_run), [true, false, true]);

        readers[0].run(|| sources[1].track());
        sources[0].notify();
        sources[1].notify();
        run_queue();
        assert_eq!(heard.take(), [[1, 0]]);
        check_invariants();
    }
}
