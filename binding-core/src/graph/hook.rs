//! Callbacks that run during a write, and not in the next frame.

use std::cell::RefCell;
use std::rc::Rc;

use super::Source;
use super::computation::{ComputationId, Role, State};
use super::edges::{Reader, SourceId};
use super::thread::with_graph;
use crate::tracking::untracked;

/// A callback that sources call as they are written, until this is dropped.
pub(crate) struct Hook {
    callback: Rc<dyn Fn(u32)>,
    /// One for each source.
    readers: RefCell<Vec<ComputationId>>,
}

impl Hook {
    pub fn new(callback: impl Fn(u32) + 'static) -> Self {
        Self { callback: Rc::new(callback), readers: RefCell::default() }
    }

    /// Has `source` call the hook with `tag`.
    pub fn attach(&self, source: &Source, tag: u32) {
        let role = Role::Hook { callback: Rc::downgrade(&self.callback), tag };
        with_graph(|graph| {
            let source = source.id_for_reader(graph);
            let reader = graph.add_computation(role, State::Clean);
            let edge = graph.add_edge(source, Reader::Computation(reader), None);
            graph.computations[reader].inputs = Some(edge);
            self.readers.borrow_mut().push(reader);
        });
    }
}

impl Drop for Hook {
    fn drop(&mut self) {
        with_graph(|graph| {
            self.readers.take().into_iter().for_each(|it| graph.remove_computation(it))
        });
    }
}

/// Calls the hooks that the source has now, oldest first, unless they have ended by their turn.
#[cold]
pub(super) fn call_hooks(source: SourceId) {
    let mut calls = Vec::new();
    with_graph(|graph| {
        for reader in graph.readers(source) {
            if let Reader::Computation(reader) = reader
                && let Role::Hook { callback, tag } = &graph.computations[reader].role
            {
                calls.push((callback.clone(), *tag));
            }
        }
    });
    for (callback, tag) in calls {
        untracked(|| callback.upgrade().inspect(|callback| callback(tag)));
    }
}
