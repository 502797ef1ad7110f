//! The observable end of the graph.

use std::cell::Cell;
use std::marker::PhantomData;
use std::rc::Rc;

use super::links::{Head, Links};
use super::{Anchor, Job, NONE, Node, Slots, Standing, pass, registers, trace, untracked, with};

/// Something that slots can depend on. It takes room in the graph only once it has been read.
pub struct Source {
    pub(super) id: Cell<u32>,
    /// The generation in which it has marked all its readers, and has no hook to call. Once the
    /// generations no longer fit, this spares no work.
    told: Cell<u32>,
    pub(crate) label: trace::Labelled,
    /// The id means nothing in another thread's graph.
    same_thread: PhantomData<Rc<()>>,
}

impl Source {
    pub(crate) const fn new() -> Self {
        Self {
            id: Cell::new(NONE),
            told: Cell::new(0),
            label: trace::Labelled::new(),
            same_thread: PhantomData,
        }
    }

    /// Its id, for a reader that has not been told of the last write.
    #[inline(always)]
    pub(super) fn id_for_reader(&self, links: &mut Links) -> u32 {
        if self.id.get() == NONE {
            self.id.set(links.heads.insert(Head::UNREAD));
        }
        self.told.set(0);
        self.id.get()
    }

    pub(crate) fn has_readers(&self) -> bool {
        let id = self.id.get();
        id != NONE && with(|graph| graph.links.has_readers(id)).unwrap_or(false)
    }

    /// Marks the slots that read this, and calls its hooks.
    #[inline(always)]
    pub(crate) fn notify(&self) {
        if self.has_news() && self.spread() {
            Self::call_hooks(self.id.get());
        }
    }

    /// Marks the slots that read this, and leaves its hooks alone.
    #[inline]
    pub(crate) fn mark_readers(&self) {
        if self.has_news() {
            self.spread();
        }
    }

    #[inline(always)]
    fn has_news(&self) -> bool {
        u64::from(self.told.get()) != registers(|registers| registers.generation.get())
            && self.id.get() != NONE
    }

    /// Says whether the source has hooks. The usual reader is marked with no call, and so no stack.
    #[inline(never)]
    fn spread(&self) -> bool {
        let id = self.id.get();
        trace::note_write(id, self.label.get());
        let marked = with(|graph| {
            let readers = graph.links.heads.get(id).copied().ok_or(None)?;
            let reader = readers.only_reader().ok_or(Some(readers))?;
            graph.nodes.mark_at_top(reader.id, reader.slots).ok_or(Some(readers))?;
            self.note_spread(false);
            Ok(graph.take_announcement())
        });
        match marked {
            None | Some(Ok(false)) => false,
            Some(Ok(true)) => wake_for(false),
            Some(Err(Some(readers))) => self.spread_to(readers),
            Some(Err(None)) => self.spread_derived(),
        }
    }

    #[cold]
    fn spread_derived(&self) -> bool {
        with(|graph| graph.links.head_of(self.id.get())).is_some_and(|head| self.spread_to(head))
    }

    #[inline(never)]
    fn spread_to(&self, readers: Head) -> bool {
        let marked = with(|graph| {
            let is_hooked = graph.mark_readers(readers);
            self.note_spread(is_hooked);
            (is_hooked, graph.take_announcement())
        });
        let (is_hooked, wakes) = marked.unwrap_or_default();
        if wakes { wake_for(is_hooked) } else { is_hooked }
    }

    #[inline(always)]
    fn note_spread(&self, is_hooked: bool) {
        registers(|registers| {
            if registers.depth.get() != 0 {
                registers.is_disturbed.set(true);
            } else if !is_hooked {
                self.told.set(registers.generation.get() as u32);
            }
        });
    }

    #[cold]
    fn call_hooks(id: u32) {
        let mut calls = Vec::new();
        with(|graph| {
            let mut readers = graph.links.head_of(id);
            while let Some(reader) = readers.next(&graph.links.edges) {
                let hook = graph.nodes.get(reader.id).filter(|it| it.standing == Standing::Hook);
                calls.extend(hook.and_then(|hook| Some((hook.job.clone()?, reader.slots))));
            }
        });
        untracked(|| {
            for (hook, tag) in calls {
                if let Some(hook) = hook.upgrade() {
                    hook.evaluate(tag);
                }
            }
        });
    }
}

/// Hands its argument back, so that a call of it can end its caller.
#[inline(never)]
fn wake_for(is_hooked: bool) -> bool {
    pass::wake();
    std::hint::black_box(is_hooked)
}

impl Drop for Source {
    #[inline]
    fn drop(&mut self) {
        let id = self.id.get();
        if id != NONE {
            with(|graph| graph.links.free_source(id));
        }
    }
}

/// A callback that sources call during the write, until this is dropped.
pub(crate) struct Hook {
    node: Node,
    _callback: Rc<dyn Job>,
}

/// A hook's node has tags in place of slots.
struct Callback<F>(F);

impl<F: Fn(u32)> Job for Callback<F> {
    fn evaluate(&self, tag: Slots) {
        (self.0)(tag);
    }

    fn check(&self, _: Slots) {}

    fn settle(&self, _: bool) {}
}

impl Hook {
    pub fn new(callback: impl Fn(u32) + 'static) -> Self {
        let callback: Rc<dyn Job> = Rc::new(Callback(callback));
        let node = Node::new(Anchor::TOP);
        with(|graph| {
            let entry = &mut graph.nodes[node.0];
            (entry.job, entry.standing) = (Some(Rc::downgrade(&callback)), Standing::Hook);
        });
        Self { node, _callback: callback }
    }

    /// Has `source` call the hook with `tag`.
    pub fn attach(&self, source: &Source, tag: u32) {
        with(|graph| graph.depend_by_edge(self.node.0, source, tag));
    }
}
