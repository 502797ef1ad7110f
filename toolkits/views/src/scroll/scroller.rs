//! The scroll position as a program sees it, which is the same for all views that scroll.

use std::cell::Cell;
use std::rc::Rc;

use binding::toolkit::{Changed, Listeners};
use binding::{Property, Subscription, untracked};

/// How many layouts in a row may each change whether the same content is at its end.
const MOST_FLIPS: u8 = 8;

/// Where a program wants a view to be.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Target {
    /// The index of the child at the top, plus the part of it that is out of sight.
    Position(f64),
    End,
}

pub(crate) struct Scroller {
    pub position: Property<f64>,
    pub is_at_end: Property<bool>,
    pub follows_end: Cell<bool>,
    /// It waits here until there is enough content, or the view is scrolled elsewhere.
    wanted: Cell<Option<Target>>,
    /// Whether no layout with any content has seen `wanted` yet.
    is_fresh: Cell<bool>,
    /// Whether the program has moved the view since the user last did.
    is_held: Cell<bool>,
    /// Whether the last layout reached the end, and nothing has scrolled since.
    rests_at_end: Cell<bool>,
    /// How often in a row `is_at_end` has changed, and the length of the content meanwhile.
    flips: Cell<(u8, usize)>,
    /// The position that the watchers heard of after the last layout.
    told: Cell<f64>,
    watchers: Listeners<Changed>,
}

impl Default for Scroller {
    fn default() -> Self {
        Self {
            position: Property::new(0.0),
            is_at_end: Property::new(true),
            follows_end: Cell::new(false),
            wanted: Cell::new(None),
            is_fresh: Cell::new(false),
            is_held: Cell::new(false),
            rests_at_end: Cell::new(true),
            flips: Cell::default(),
            told: Cell::new(0.0),
            watchers: Listeners::new(),
        }
    }
}

impl Scroller {
    pub fn set_position(&self, position: f64) {
        // This also turns a NaN into 0.
        let position = position.max(0.0);
        // A two-way binding gives back what it was told, which must not stop a log from following.
        if position != untracked(|| self.position.get()) || self.wanted.get() == Some(Target::End) {
            self.want(Target::Position(position));
            self.position.set(position);
            self.watchers.for_each(Changed::notify);
        }
    }

    pub fn set_follows_end(&self, follows: bool) {
        if !self.follows_end.replace(follows) && follows {
            self.rest_at_end();
        }
    }

    /// Notes that the view is at its end, so that it follows what is added even before the next layout.
    pub fn rest_at_end(&self) {
        self.rests_at_end.set(true);
    }

    pub fn want(&self, target: Target) {
        self.wanted.set(Some(target));
        self.is_fresh.set(true);
        self.is_held.set(true);
        self.flips.take();
    }

    pub fn watch(&self, changed: Changed) -> Subscription {
        self.watchers.add(Rc::new(changed))
    }

    /// Where the next layout is to put the view, unless it stays where it is.
    pub fn target(&self) -> Option<Target> {
        let follows = self.follows_end.get() && self.rests_at_end.get();
        self.wanted.get().or(follows.then_some(Target::End))
    }

    /// Whether the program has just asked for a place, which then wins over the focus and the selection.
    pub fn is_fresh(&self) -> bool {
        self.is_fresh.get()
    }

    /// Whether the view is where the program wants it, so that only an act of the user's may move it.
    pub fn is_held(&self) -> bool {
        self.is_held.get() || self.target().is_some()
    }

    /// Gives up what the program wanted, because the view is being scrolled elsewhere.
    pub fn release(&self) {
        self.wanted.set(None);
        self.is_fresh.set(false);
        self.is_held.set(false);
        self.rests_at_end.set(false);
        self.flips.take();
    }

    /// Starts afresh. No binding hears of it, since those are still the last item's.
    pub fn reset(&self) {
        self.release();
        self.rests_at_end.set(true);
        self.told.set(0.0);
        self.position.set(0.0);
    }

    /// Takes on where a layout has left content of that `length`, and says whether a program can tell.
    pub fn report(&self, position: f64, is_at_end: bool, length: usize) -> bool {
        self.rests_at_end.set(is_at_end);
        let is_waiting = match self.wanted.get() {
            Some(Target::Position(wanted)) => is_at_end && wanted > position,
            Some(Target::End) => length == 0,
            None => false,
        };
        self.wanted.update(|wanted| wanted.filter(|_| is_waiting));
        self.is_fresh.update(|is_fresh| is_fresh && is_waiting && length == 0);
        let position = match self.wanted.get() {
            Some(Target::Position(wanted)) => wanted,
            _ => position,
        };

        let has_moved = untracked(|| self.position.get()) != position;
        self.position.set(position);
        if self.told.replace(position) != position || has_moved {
            self.watchers.for_each(Changed::notify);
        }
        self.report_end(is_at_end, length) || has_moved
    }

    /// A view that appears only at the end takes room, and may so push the end out of sight again.
    /// The answer then stops changing, or the frames would never end.
    fn report_end(&self, is_at_end: bool, length: usize) -> bool {
        let (flips, last_length) = self.flips.take();
        if untracked(|| self.is_at_end.get()) == is_at_end {
            return false;
        }
        let flips = if length == last_length { flips.saturating_add(1) } else { 1 };
        self.flips.set((flips, length));
        (flips <= MOST_FLIPS).then(|| self.is_at_end.set(is_at_end)).is_some()
    }
}

/// Declares the attributes in the `impl` of a view that has a `scroller()` method.
macro_rules! scroll_attributes {
    () => {
        /// How far it is scrolled: the index of the item or visible child at the top, plus the part of that
        /// which is out of sight. It is as last set or drawn, and a layout follows it.
        pub fn scroll_position(&self) -> f64 {
            self.scroller().position.get()
        }

        /// Scrolls to a [position](Self::scroll_position). One beyond the end shows the end, and is kept
        /// until there is enough content or the user scrolls. A negative one, or a NaN, is 0.
        pub fn set_scroll_position(&self, position: f64) {
            self.scroller().set_position(position);
        }

        /// The way back for `scroll_position<=>{..}`.
        pub fn two_way_scroll_position(&self) -> binding::toolkit::TwoWay<f64> {
            let (read, watched) = (self.clone(), self.clone());
            binding::toolkit::TwoWay::new(
                move || binding::untracked(|| read.scroll_position()),
                move |changed| watched.scroller().watch(changed),
            )
        }

        /// Whether the end of the content was in sight when it was last drawn, or it has not been drawn.
        /// A layout follows the answer.
        pub fn is_at_end(&self) -> bool {
            self.scroller().is_at_end.get()
        }

        /// Scrolls to the end of what it holds when it is next drawn with any content.
        pub fn scroll_to_end(&self) {
            self.scroller().want($crate::scroll::Target::End);
        }

        /// Whether it is set to [follow its end](Self::set_follows_end).
        pub fn follows_end(&self) -> bool {
            self.scroller().follows_end.get()
        }

        /// Goes to the end, and stays there as content is added. That pauses while it is scrolled away from
        /// the end, and resumes when it is back.
        pub fn set_follows_end(&self, follows: bool) {
            self.scroller().set_follows_end(follows);
        }
    };
}

pub(crate) use scroll_attributes;
