//! Passes, in which slots run, and the waker that asks for them.

use std::cell::RefCell;
use std::rc::Rc;

use super::reading::Suspended;
use super::step::disturb;
use super::{Graph, NONE, cycle, registers, untracked, with};

type Waker = Option<Rc<dyn Fn()>>;

thread_local! {
    // Apart from the graph, because dropping a waker may use the graph.
    static WAKER: RefCell<Waker> = const { RefCell::new(None) };
}

#[inline(always)]
pub(super) fn is_in_pass() -> bool {
    registers(|registers| registers.depth.get() > 0)
}

impl Graph {
    /// Whether the end of a pass has anything to do.
    #[inline(always)]
    fn has_more(&self) -> bool {
        !self.suspects.is_empty()
            || !self.nodes.counted.is_empty()
            || self.has_chores()
            || self.nodes.first != NONE
    }

    /// Whether the waker has to be called now. If so, the caller must do it.
    #[inline(always)]
    pub(super) fn take_announcement(&mut self) -> bool {
        if !self.has_waker || self.nodes.announced {
            return false;
        }
        // Once in a frame, however many writes there are.
        std::hint::cold_path();
        let is_due = self.nodes.first != NONE && !is_in_pass();
        self.nodes.announced = is_due;
        is_due
    }
}

#[inline(never)]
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

/// For a frame that the waker asked for, and that did not get to the queue.
#[cold]
pub(crate) fn announce_again() {
    with(|graph| graph.nodes.announced = false);
    announce();
}

pub(crate) fn replace_waker(waker: Waker) {
    with(|graph| (graph.has_waker, graph.nodes.announced) = (waker.is_some(), false));
    drop(WAKER.try_with(|slot| slot.replace(waker)));
    announce();
}

pub(crate) fn is_pending() -> bool {
    with(|graph| graph.nodes.first != NONE).unwrap_or(false)
}

/// Runs the frame's queue, unless a pass is under way. Says whether its end may have left more to do.
#[inline(always)]
pub(crate) fn run_queue() -> bool {
    let Some(pass) = Pass::outermost() else {
        // Only in a pass does the call wait, so that a waker that runs the frame cannot recurse.
        if is_in_pass() {
            announce_again();
        }
        return false;
    };
    let next = |graph: &mut Graph| {
        graph.nodes.announced = false;
        let first = graph.nodes.first;
        graph.nodes.take_first(first, NONE).ok_or_else(|| graph.has_more())
    };
    let has_more = loop {
        match with(next).unwrap_or(Err(false)) {
            Ok((job, taken)) => job.run(taken),
            Err(has_more) => break has_more,
        }
    };
    if has_more {
        drop(pass);
    } else {
        std::mem::forget(pass);
        leave_outermost();
    }
    has_more
}

/// One run of one slot, as far as a pass can tell them apart.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Evaluation(u32, [u32; 2]);

/// The slot that is running or has just run, during a pass.
pub(crate) fn current_evaluation() -> Option<Evaluation> {
    let current = registers(|it| Evaluation(it.epoch.get(), it.reading.reader.get()));
    is_in_pass().then_some(current)
}

/// While one lives, writes do not call the waker, and no outer slot sees the reads. The last to end
/// calls the waker, if work is left.
pub(crate) struct Pass {
    /// `None` for the outermost, unless that is inside a derived value.
    outer: Option<Suspended>,
}

impl Pass {
    /// Starts a pass, unless one is under way, or a derived value is being computed.
    #[inline(always)]
    pub fn outermost() -> Option<Self> {
        is_idle().then(|| {
            enter();
            Self { outer: None }
        })
    }

    /// Starts a pass, or joins the one under way.
    #[inline(always)]
    pub fn nested() -> Self {
        let outer = (!is_idle()).then(Suspended::new);
        enter();
        Self { outer }
    }
}

/// Whether no pass is under way, and no derived value is being computed.
#[inline(always)]
pub(crate) fn is_idle() -> bool {
    registers(|registers| registers.depth.get() == 0 && registers.reading.reader().id == NONE)
}

#[inline(always)]
fn enter() {
    registers(|registers| {
        if registers.depth.replace(registers.depth.get() + 1) == 0 {
            registers.epoch.update(|epoch| epoch.wrapping_add(1));
            registers.next_generation();
        }
    });
}

#[inline(always)]
fn leave_outermost() {
    registers(|registers| {
        registers.depth.set(0);
        registers.reading.reader.set([NONE, 0]);
    });
}

#[cold]
fn finish() {
    with(|graph| graph.nodes.forget_rounds());
    if !std::thread::panicking() {
        cycle::report();
        super::update_activity();
    }
    announce();
}

impl Drop for Pass {
    #[inline]
    fn drop(&mut self) {
        if self.outer.take().is_some() {
            // A node that took its slots inside this pass has cleared the flag of the one outside.
            disturb();
            registers(|registers| registers.depth.update(|depth| depth - 1));
        } else {
            leave_outermost();
        }
        if !is_in_pass()
            && with(
                #[inline(always)]
                |graph| graph.has_more(),
            ) == Some(true)
        {
            finish();
        }
    }
}
