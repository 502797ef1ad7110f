//! Passes, in which slots run, and the waker that asks for them.

use std::cell::RefCell;
use std::rc::Rc;

use super::{Graph, Job, NONE, Reading, cycle, untracked, with};

type Waker = Option<Rc<dyn Fn()>>;

thread_local! {
    // Apart from the graph, because dropping a waker may use the graph.
    static WAKER: RefCell<Waker> = const { RefCell::new(None) };
}

pub(super) struct Passes {
    /// Passes nest only to bind what is built during one.
    pub depth: u32,
    /// Tells one outermost pass from the next.
    pub epoch: u32,
}

impl Passes {
    pub const fn new() -> Self {
        Self { depth: 0, epoch: 0 }
    }
}

impl Graph {
    /// Whether the waker has to be called now. If so, the caller must do it.
    #[inline]
    pub(super) fn take_announcement(&mut self) -> bool {
        let due = !self.nodes.announced && self.passes.depth == 0 && self.nodes.queue != NONE;
        self.nodes.announced |= due;
        due
    }
}

pub(crate) fn wake() {
    if let Ok(Some(waker)) = WAKER.try_with(|waker| waker.borrow().clone()) {
        untracked(|| waker());
    }
}

pub(super) fn announce() {
    if with(Graph::take_announcement) == Some(true) {
        wake();
    }
}

pub(crate) fn replace_waker(waker: Waker) {
    drop(WAKER.try_with(|slot| slot.replace(waker)));
    with(|graph| graph.nodes.announced = false);
    announce();
}

pub(crate) fn is_pending() -> bool {
    with(|graph| graph.nodes.queue != NONE).unwrap_or(false)
}

/// The first job in the frame's queue, which takes itself out when it has settled.
#[inline]
pub(crate) fn next_job() -> Option<Rc<dyn Job>> {
    with(|graph| {
        graph.nodes.announced = false;
        graph.nodes.job(graph.nodes.queue)
    })?
}

/// During a pass, a stamp that changes with each slot.
pub(crate) fn current_evaluation() -> Option<u64> {
    with(|graph| (graph.passes.depth > 0).then_some(graph.evaluations))?
}

/// While one lives, writes do not call the waker. The last to end does, if work is left.
pub(crate) struct Pass {
    _outside_any_slot: Option<Reading<'static>>,
}

impl Pass {
    /// Starts a pass, unless one is under way.
    #[inline]
    pub fn outermost() -> Option<Self> {
        with(|graph| graph.passes.depth == 0)?.then(Self::nested)
    }

    /// Starts a pass, or joins the one under way.
    #[inline]
    pub fn nested() -> Self {
        let in_slot = with(|graph| {
            let passes = &mut graph.passes;
            if passes.depth == 0 {
                passes.epoch = passes.epoch.wrapping_add(1);
            }
            passes.depth += 1;
            graph.reader.is_somebody()
        });
        Self { _outside_any_slot: (in_slot == Some(true)).then(Reading::by_nobody) }
    }
}

impl Drop for Pass {
    #[inline]
    fn drop(&mut self) {
        let ended = with(|graph| {
            graph.passes.depth -= 1;
            let has_more = !graph.suspects.is_empty() || graph.activity.is_due();
            (graph.passes.depth == 0 && has_more, graph.take_announcement())
        });
        let Some((has_more, due)) = ended else { return };
        if has_more && !std::thread::panicking() {
            cycle::report();
            super::update_activity();
        }
        if due {
            wake();
        }
    }
}
