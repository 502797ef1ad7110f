use std::cell::Cell;
use std::fmt::DebugStruct;
use std::rc::Rc;

use binding::Subscription;
use binding::toolkit::{Listeners, TwoWay};

use super::edit_listeners::EditListeners;
use super::label::text_attribute;
use crate::text::Text;
use crate::tree::view_handle;
use crate::{AsView, Kind, View};

view_handle! {
    /// One of several labelled choices. Those that are bound to one place are a group, wherever they stand.
    ///
    /// A press also clears the radio buttons that stand next to it in its container, with no other view
    /// between, so a group needs no model. One that is bound two-way always ends up as its model says.
    ///
    /// ```
    /// use binding::choice;
    /// use binding::prelude::*;
    /// use binding_views::{RadioButton, Row};
    ///
    /// bind! {
    ///     struct Order(copies: u8 = 1);
    ///
    ///     <Row spacing=2>
    ///         <RadioButton text="One" chosen<=>{copies with choice(1)} />
    ///         <RadioButton id=two text="Two" chosen<=>{copies with choice(2)} />
    ///     </Row>
    /// }
    ///
    /// let order = Order::inflate();
    /// order.two.perform_click();
    /// assert_eq!(order.copies(), 2);
    /// ```
    RadioButton(State)
}

#[derive(Default)]
struct State {
    text: Text,
    chosen: Cell<bool>,
    edits: EditListeners<bool>,
    clicks: Listeners<dyn Fn()>,
}

impl RadioButton {
    text_attribute!();

    /// Whether it is the chosen one.
    pub fn chosen(&self) -> bool {
        self.0.state.chosen.get()
    }

    /// Marks or clears this button alone. No listener hears of it.
    pub fn set_chosen(&self, chosen: bool) {
        self.0.state.chosen.set(chosen);
    }

    /// The way back for `chosen<=>{..}`.
    pub fn two_way_chosen(&self) -> TwoWay<bool> {
        let (read, watched) = (self.clone(), self.clone());
        TwoWay::new(move || read.chosen(), move |changed| watched.0.state.edits.watch(changed))
    }

    /// Calls `listener` with `true` each time the user chooses it, after any two-way binding has
    /// written its model. The button that loses the choice calls no listener.
    pub fn on_edit(&self, listener: impl Fn(bool) + 'static) -> Subscription {
        self.0.state.edits.listen(move |chosen| listener(*chosen))
    }

    /// Calls `listener` each time the user presses it, even if it was chosen, after any edit listeners.
    pub fn on_click(&self, listener: impl Fn() + 'static) -> Subscription {
        self.0.state.clicks.add(Rc::new(listener))
    }

    /// Presses it as a user, which chooses it and never clears it. A disabled or hidden one ignores that.
    pub fn perform_click(&self) {
        if !self.0.common.accepts_input() {
            return;
        }
        if !self.chosen() {
            let losers: Vec<_> = self.neighbours().into_iter().filter(Self::chosen).collect();
            self.set_chosen(true);
            for loser in losers {
                loser.set_chosen(false);
                loser.0.state.edits.notify_bindings();
            }
            self.0.state.edits.notify(&true);
        }
        self.0.state.clicks.for_each(|listener| listener());
    }

    /// The unbroken run of radio buttons that this one is in.
    fn neighbours(&self) -> Vec<Self> {
        let as_radio = |view: &View| match view.kind() {
            Kind::RadioButton(radio) => Some(radio),
            _ => None,
        };
        let own = self.as_view();
        let siblings = own.parent().map(|parent| parent.children()).unwrap_or_default();
        let mut runs = siblings.split(|view| as_radio(view).is_none() && view.takes_room());
        let run = runs.find(|run| run.contains(&own)).unwrap_or_default();
        run.iter().filter_map(as_radio).collect()
    }

    fn debug_fields(&self, fields: &mut DebugStruct<'_, '_>) {
        fields.field("text", &self.text()).field("chosen", &self.chosen());
    }
}
