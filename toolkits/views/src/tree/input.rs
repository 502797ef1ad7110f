//! The focus, keys and clicks, as each view has them.

/// Declares the methods for the focus and for keys, in the `impl` of a type that has a `common()` method.
macro_rules! input_methods {
    () => {
        /// This view's own value of [`set_autofocus`](Self::set_autofocus).
        pub fn autofocus(&self) -> bool {
            self.common().autofocus.get()
        }

        /// Asks for the focus each time that this turns `true`, and withdraws the request when it
        /// turns `false`.
        pub fn set_autofocus(&self, autofocus: bool) {
            if self.common().autofocus.replace(autofocus) != autofocus {
                self.common().wants_focus.set(autofocus);
            }
        }

        /// Asks for the focus, for this view or else the first within it that takes input. The
        /// request waits while the view is hidden, disabled, under a dialog or not yet shown.
        pub fn request_focus(&self) {
            self.common().wants_focus.set(true);
        }

        /// Withdraws a request for the focus, and gives the focus up if it is here. No view then has
        /// it, until the user or a request moves it.
        pub fn clear_focus(&self) {
            self.common().wants_focus.set(false);
            self.common().gives_up_focus.set(binding::untracked(|| self.has_focus()));
        }

        /// Whether this view, or one within it, has the focus. A layout follows the answer.
        ///
        /// The back end moves the focus, so a request shows here once that has caught up.
        pub fn has_focus(&self) -> bool {
            self.common().has_focus.get()
        }

        /// Calls `listener` each time that [`has_focus`](Self::has_focus) changes, whoever has moved the
        /// focus. A field that is left has committed its edit by then.
        pub fn on_focus_change(&self, listener: impl Fn(bool) + 'static) -> binding::Subscription {
            self.common().focus_changes.add(std::rc::Rc::new(listener))
        }

        /// Offers `listener` each key that is pressed while the focus is in this view. It says `true` to take
        /// the key, and any other rises to the container.
        ///
        /// The focused view's listener is asked before the view acts on the key. A container's is asked
        /// only about keys that the views within have no use for.
        pub fn on_key(
            &self,
            listener: impl Fn($crate::KeyPress) -> bool + 'static,
        ) -> binding::Subscription {
            self.common().keys.add(std::rc::Rc::new(listener))
        }
    };
}

/// Declares the methods of a view that a click does not change.
macro_rules! click_methods {
    () => {
        /// Calls `listener` each time the user presses it.
        pub fn on_click(&self, listener: impl Fn() + 'static) -> binding::Subscription {
            self.0.common.clicks.add(std::rc::Rc::new(listener))
        }

        /// Presses it as a user. A disabled or hidden view ignores that.
        pub fn perform_click(&self) {
            $crate::AsView::as_view(self).perform_click();
        }
    };
}

pub(crate) use {click_methods, input_methods};
