//! Passes: the stretches of time in which slots run. A frame is one, and so is the building of a layout.

use std::cell::Cell;

use super::batch::interrupt;
use super::clock::Time;
use super::reading::{Running, Suspended, current_reader, current_run, forget_reader};
use super::run::run;
use super::thread::with_graph;
use super::waker::{reset_waker, wake_if_due};
use super::{Graph, clean_up, cycle};

/// Tells one outermost pass from the next.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct PassId(u32);

thread_local! {
    /// How many passes are under way. They nest only to bind what is built during one.
    static DEPTH: Cell<u32> = const { Cell::new(0) };
    static CURRENT: Cell<PassId> = const { Cell::new(PassId(0)) };
}

#[inline]
pub(super) fn is_in_pass() -> bool {
    DEPTH.get() > 0
}

pub(super) fn current_pass() -> PassId {
    CURRENT.get()
}

/// Whether no pass is under way, and no computation is running.
#[inline]
pub(crate) fn is_idle() -> bool {
    !is_in_pass() && current_reader() == Running::Nobody
}

/// Whether the frame's queue has a node.
#[inline]
pub(crate) fn is_pending() -> bool {
    with_graph(|graph| !graph.nodes.frame_queue.is_empty())
}

/// Runs the frame's queue until it is empty, unless a pass is under way or a computation is running.
///
/// The end of the pass may queue more, since it calls activity hooks. This says whether it has.
#[inline]
pub(crate) fn run_queue() -> bool {
    reset_waker();
    // If this is refused, the waker is called again when the pass or the computation ends. To call it now
    // could recurse.
    let Some(pass) = Pass::outermost() else { return false };
    while let Some((job, start)) = with_graph(|graph| graph.nodes.start_first(None)) {
        run(&*job, start);
    }
    drop(pass);
    is_pending()
}

/// One run of one slot, or a pass's time before its first.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Evaluation(PassId, Time);

/// The slot that is running or has just run, during a pass.
pub(crate) fn current_evaluation() -> Option<Evaluation> {
    is_in_pass().then(|| Evaluation(current_pass(), current_run()))
}

/// While one lives, writes do not call the waker, and no outer reader sees the reads. The last to end
/// calls the waker, if work is left.
pub(crate) struct Pass {
    /// `None` if the graph was idle.
    outer: Option<Suspended>,
}

impl Pass {
    /// Starts a pass, if the graph [is idle](is_idle).
    #[inline]
    pub fn outermost() -> Option<Self> {
        is_idle().then(|| Self::begin(None))
    }

    /// Starts a pass, or joins the one under way.
    #[inline]
    pub fn nested() -> Self {
        Self::begin((!is_idle()).then(Suspended::new))
    }

    #[inline]
    fn begin(outer: Option<Suspended>) -> Self {
        if DEPTH.replace(DEPTH.get() + 1) == 0 {
            CURRENT.set(PassId(current_pass().0.wrapping_add(1)));
        }
        Self { outer }
    }
}

impl Drop for Pass {
    #[inline]
    fn drop(&mut self) {
        DEPTH.set(DEPTH.get() - 1);
        if self.outer.is_some() {
            self.outer = None;
            // A batch inside this pass has reset the flag that the batch around it is watching.
            interrupt();
        } else {
            forget_reader();
        }
        if !is_in_pass() && with_graph(|graph| graph.leave_pass()) {
            finish_pass();
        }
    }
}

impl Graph {
    /// Says whether [`finish_pass`] has anything to do.
    #[inline]
    fn leave_pass(&self) -> bool {
        self.reset_waker_if_idle();
        !self.cycles.is_empty() || self.needs_clean_up() || !self.nodes.frame_queue.is_empty()
    }
}

#[cold]
fn finish_pass() {
    cycle::end_pass();
    if !std::thread::panicking() {
        clean_up();
    }
    wake_if_due();
}
