//! Keeps each screen's lifecycle in step with its place.

use std::cell::{Cell, RefCell};

use binding::LifecycleState::{self, Created, Destroyed, Initialized};
use binding::{ObservableField, untracked};

use super::Screen;

pub(super) struct Stack<D> {
    /// Bottom first, and never empty.
    pub screens: ObservableField<Vec<Screen<D>>>,
    /// Those that are off the stack and not yet destroyed.
    leaving: RefCell<Vec<Screen<D>>>,
    /// The state of the navigator's owner, which no screen exceeds.
    ceiling: Cell<LifecycleState>,
    is_settling: Cell<bool>,
}

impl<D> Stack<D> {
    pub fn new(start: Screen<D>) -> Self {
        Self {
            screens: ObservableField::new(vec![start]),
            leaving: RefCell::default(),
            ceiling: Cell::new(Initialized),
            is_settling: Cell::new(false),
        }
    }

    /// The screens, with no subscription.
    pub fn peek(&self) -> Vec<Screen<D>> {
        untracked(|| self.screens.get())
    }

    pub fn set_ceiling(&self, state: LifecycleState) {
        self.ceiling.set(state);
        self.settle();
    }

    /// Keeps the lowest `kept` screens and puts `top` on them. Says whether that changed anything.
    pub fn change(&self, kept: usize, top: Option<Screen<D>>) -> bool {
        let mut screens = self.peek();
        let is_a_change = top.is_some() || (1..screens.len()).contains(&kept);
        if !is_a_change || self.ceiling.get() == Destroyed {
            return false;
        }
        self.leaving.borrow_mut().extend(screens.drain(kept..));
        screens.extend(top);
        self.screens.set(screens);
        self.settle();
        true
    }

    /// A listener may navigate, so each step is chosen from the stack as it is by then.
    fn settle(&self) {
        struct Settling<'a>(&'a Cell<bool>);
        impl Drop for Settling<'_> {
            fn drop(&mut self) {
                self.0.set(false);
            }
        }

        if self.is_settling.replace(true) {
            return;
        }
        let _settling = Settling(&self.is_settling);
        // A screen whose own listener is running takes its step only once that has returned.
        let mut sent = Vec::new();
        while let Some((screen, state)) = untracked(|| self.next_step(&sent)) {
            // It fails only for a screen that the app has destroyed itself, which stays that way.
            _ = screen.lifecycle().set_state(state);
            sent.retain(|(other, _)| *other != screen);
            sent.push((screen, state));
        }
    }

    /// The screen on top comes last, so that no two are started at once.
    fn next_step(&self, sent: &[Step<D>]) -> Option<Step<D>> {
        if let Some(screen) = self.leaving.borrow_mut().pop() {
            return Some((screen, Destroyed));
        }
        let (screens, ceiling) = (self.peek(), self.ceiling.get());
        let (top, covered) = screens.split_last()?;
        let mut steps: Vec<_> =
            covered.iter().map(|it| (it.clone(), ceiling.min(Created))).collect();
        steps.push((top.clone(), ceiling));
        if ceiling == Destroyed {
            steps.reverse();
        }
        steps.into_iter().find(|step| !sent.contains(step))
    }
}

type Step<D> = (Screen<D>, LifecycleState);
