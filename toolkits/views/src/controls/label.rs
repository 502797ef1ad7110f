//! What the views that show a text and take clicks have in common.

/// Declares the attribute of a view whose state has a `text`.
macro_rules! text_attribute {
    () => {
        /// The text that it shows.
        pub fn text(&self) -> String {
            self.0.state.text.get()
        }

        /// Sets the text that it shows.
        pub fn set_text(&self, text: &str) {
            self.0.state.text.set(text);
        }
    };
}

/// Declares the methods of a view whose state has `clicks`, and which a click does not change.
macro_rules! click_methods {
    () => {
        /// Calls `listener` each time the user presses it.
        pub fn on_click(&self, listener: impl Fn() + 'static) -> binding::Subscription {
            self.0.state.clicks.add(std::rc::Rc::new(listener))
        }

        /// Presses it as a user. A disabled or hidden view ignores that.
        pub fn perform_click(&self) {
            if self.0.common.accepts_input() {
                self.0.state.clicks.for_each(|listener| listener());
            }
        }
    };
}

pub(super) use {click_methods, text_attribute};
