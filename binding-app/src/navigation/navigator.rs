use std::fmt;
use std::rc::Rc;

use binding::LifecycleState::{Created, Destroyed, Resumed, Started};
use binding::{Lifecycle, LifecycleEvent, LiveData, Subscription};

use super::stack::Stack;
use super::{Reply, Screen};
use crate::BackDispatcher;
use crate::owned::keep_until_destroyed;

/// A back stack of screens, whose destinations are the variants of an enum `D`.
///
/// The stack is never empty. Reading it subscribes the current expression, so a layout shows it with
/// `match`. Clones are the same navigator, and are equal by identity.
pub struct Navigator<D>(Rc<Stack<D>>);

impl<D: Clone + 'static> Navigator<D> {
    /// Starts at `start`. A press of `back` pops a screen, unless a newer callback takes it.
    ///
    /// When `owner` is destroyed so is each screen, and the stack no longer changes. That is what
    /// frees view models that hold the navigator.
    pub fn new(owner: &Lifecycle, back: &BackDispatcher, start: D) -> Self {
        let this = Self(Rc::new(Stack::new(Screen::new(start, Lifecycle::new()))));

        // Before any screen starts, so that the callbacks of screens are newer.
        let (popped, watched) = (this.clone(), this.clone());
        back.add(owner, move |_| _ = popped.pop())
            .when(LiveData::computed(move || watched.can_pop()));

        let stack = Rc::clone(&this.0);
        let follow = move |event| {
            stack.set_ceiling(match event {
                LifecycleEvent::Create | LifecycleEvent::Stop => Created,
                LifecycleEvent::Start | LifecycleEvent::Pause => Started,
                LifecycleEvent::Resume => Resumed,
                LifecycleEvent::Destroy => Destroyed,
            });
        };
        owner.on_event(follow).detach();
        // An owner that was never created ends with no event.
        let stack = Rc::clone(&this.0);
        keep_until_destroyed(owner, Subscription::new(move || stack.set_ceiling(Destroyed)));
        this
    }

    /// The screen on top.
    pub fn current(&self) -> Screen<D> {
        self.0.screens.with(|screens| screens.last().cloned()).expect("the stack is never empty")
    }

    /// All screens, from the bottom up.
    pub fn screens(&self) -> Vec<Screen<D>> {
        self.0.screens.get()
    }

    /// Whether there is a screen under the current one.
    pub fn can_pop(&self) -> bool {
        self.0.screens.with(Vec::len) > 1
    }

    /// Puts a screen on top. The one under it stops, and keeps its view models.
    pub fn push(&self, destination: D) {
        self.open(self.depth(), destination);
    }

    /// Pushes a destination that carries a [`Reply`], and calls `on_result` with what that is sent.
    ///
    /// By then the new screen has gone. If it goes with no result, as on Back, there is no call.
    pub fn push_for_result<R: 'static>(
        &self,
        destination: impl FnOnce(Reply<R>) -> D,
        on_result: impl FnOnce(R) + 'static,
    ) {
        // While the reply works its screen is on the stack, and so is all that is under it now.
        let (stack, depth, lifecycle) = (Rc::downgrade(&self.0), self.depth(), Lifecycle::new());
        let reply = Reply::new(&lifecycle, move |result| {
            if let Some(stack) = stack.upgrade() {
                stack.change(depth, None);
            }
            on_result(result);
        });
        self.0.change(depth, Some(Screen::new(destination(reply), lifecycle)));
    }

    /// Destroys the current screen, and puts another in its place.
    pub fn replace(&self, destination: D) {
        self.open(self.depth() - 1, destination);
    }

    /// Destroys all screens and starts afresh, as after signing in.
    pub fn reset(&self, destination: D) {
        self.open(0, destination);
    }

    /// Destroys the current screen, unless it is the only one. Says whether it did.
    ///
    /// This asks no back callback.
    pub fn pop(&self) -> bool {
        self.0.change(self.depth() - 1, None)
    }

    /// Destroys the screens above the highest one that `is_target`. Says whether there is such a one.
    pub fn pop_to(&self, mut is_target: impl FnMut(&D) -> bool) -> bool {
        let target = self.0.peek().iter().rposition(|screen| is_target(&screen.destination()));
        target.inspect(|index| _ = self.0.change(index + 1, None)).is_some()
    }

    fn open(&self, kept: usize, destination: D) {
        self.0.change(kept, Some(Screen::new(destination, Lifecycle::new())));
    }

    fn depth(&self) -> usize {
        self.0.peek().len()
    }
}

impl<D> Clone for Navigator<D> {
    fn clone(&self) -> Self {
        Self(Rc::clone(&self.0))
    }
}

impl<D> PartialEq for Navigator<D> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl<D> Eq for Navigator<D> {}

impl<D: fmt::Debug> fmt::Debug for Navigator<D> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Navigator").field(&self.0.peek()).finish()
    }
}
