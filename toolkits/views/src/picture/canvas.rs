use std::cell::{Cell, RefCell};
use std::fmt::DebugStruct;
use std::rc::Rc;

use binding::Subscription;
use binding::toolkit::Listeners;

use super::{Point, Shape};
use crate::tree::view_handle;

view_handle! {
    /// Draws shapes, and reports where the user points and clicks. The arrow keys point too.
    Canvas(State)
}

#[derive(Default)]
struct State {
    shapes: RefCell<Rc<[Shape]>>,
    pointer: Cell<Option<Point>>,
    hovers: Listeners<dyn Fn(Option<Point>)>,
    clicks: Listeners<dyn Fn(Point)>,
    secondary_clicks: Listeners<dyn Fn(Point)>,
    drags: Listeners<dyn Fn(Point)>,
}

impl Canvas {
    /// What is drawn.
    pub fn shapes(&self) -> Rc<[Shape]> {
        self.0.state.shapes.borrow().clone()
    }

    /// Sets what is drawn, from back to front.
    pub fn set_shapes(&self, shapes: &[Shape]) {
        self.0.state.shapes.replace(shapes.into());
    }

    /// Where the user points.
    pub fn pointer(&self) -> Option<Point> {
        self.0.state.pointer.get()
    }

    /// Whether anything listens to it. Only then does it take the focus.
    pub fn is_interactive(&self) -> bool {
        let State { hovers, clicks, secondary_clicks, drags, .. } = &self.0.state;
        let hears_buttons = [clicks, secondary_clicks, drags].iter().any(|it| !it.is_empty());
        hears_buttons || !hovers.is_empty() || !self.0.common.keys.is_empty()
    }

    /// Calls `listener` each time the pointer moves over the canvas, and with `None` when it leaves.
    pub fn on_hover(&self, listener: impl Fn(Option<Point>) + 'static) -> Subscription {
        self.0.state.hovers.add(Rc::new(listener))
    }

    /// Calls `listener` each time the main button goes down, or the user presses Space.
    pub fn on_click(&self, listener: impl Fn(Point) + 'static) -> Subscription {
        self.0.state.clicks.add(Rc::new(listener))
    }

    /// Calls `listener` each time the other button goes down, or the user presses Enter.
    pub fn on_secondary_click(&self, listener: impl Fn(Point) + 'static) -> Subscription {
        self.0.state.secondary_clicks.add(Rc::new(listener))
    }

    /// Calls `listener` each time the pointer moves after a click, while the button is held.
    pub fn on_drag(&self, listener: impl Fn(Point) + 'static) -> Subscription {
        self.0.state.drags.add(Rc::new(listener))
    }

    /// Moves the pointer as a user. Like the other `perform_*` methods, it is ignored by a disabled
    /// or hidden canvas.
    pub fn perform_hover(&self, point: Option<Point>) {
        if self.0.common.accepts_input() && self.0.state.pointer.replace(point) != point {
            self.0.state.hovers.for_each(|listener| listener(point));
        }
    }

    /// Points and clicks as a user.
    pub fn perform_click(&self, point: Point) {
        self.report(point, &self.0.state.clicks);
    }

    /// Points and clicks the other button as a user.
    pub fn perform_secondary_click(&self, point: Point) {
        self.report(point, &self.0.state.secondary_clicks);
    }

    /// Moves the pointer as a user who holds the main button.
    pub fn perform_drag(&self, point: Point) {
        self.report(point, &self.0.state.drags);
    }

    fn report(&self, point: Point, listeners: &Listeners<dyn Fn(Point)>) {
        self.perform_hover(Some(point));
        if self.0.common.accepts_input() {
            listeners.for_each(|listener| listener(point));
        }
    }

    fn debug_fields(&self, fields: &mut DebugStruct<'_, '_>) {
        fields.field("shapes", &self.shapes());
    }
}
