//! What the fields of one line and of several have in common: a text that the user edits, and a cursor in it.

use std::cell::Cell;

use super::cursor;
use super::edit_listeners::EditListeners;
use crate::text::Text;

#[derive(Default)]
pub(super) struct Editable {
    pub text: Text,
    pub hint: Text,
    pub edits: EditListeners<str>,
    cursor: Cell<usize>,
    /// Where the cursor was before the user's last edit, which tells Backspace from Delete.
    cursor_before_edit: Cell<Option<usize>>,
    /// How often the earlier texts have been put out of the reach of undo.
    fresh_starts: Cell<u64>,
}

impl Editable {
    pub fn set_text(&self, text: &str) {
        let before_edit = self.cursor_before_edit.take();
        if self.text.with(|old| old != text) {
            let carry = |old: &str| cursor::carry_over(old, self.cursor(), text, before_edit);
            self.cursor.set(self.text.with(carry));
            self.text.set(text);
        }
    }

    pub fn cursor(&self) -> usize {
        self.cursor.get()
    }

    pub fn set_cursor(&self, offset: usize) {
        let offset = self.text.with(|text| cursor::snap(text, offset));
        if self.cursor.replace(offset) != offset {
            self.cursor_before_edit.set(None);
        }
    }

    /// Takes the user's edit, and tells the bindings and the listeners.
    pub fn edit(&self, text: &str, offset: usize) {
        if self.text.with(|old| old == text) {
            return self.set_cursor(offset);
        }
        self.cursor_before_edit.set(Some(self.cursor.replace(cursor::snap(text, offset))));
        self.text.set(text);
        self.edits.notify(text);
    }

    pub fn fresh_starts(&self) -> u64 {
        self.fresh_starts.get()
    }

    /// Has the back end forget what it could undo.
    pub fn start_afresh(&self) {
        self.fresh_starts.set(self.fresh_starts.get() + 1);
    }
}

/// Declares the methods of a field, in the `impl` of a view whose state has an `editable`.
macro_rules! editable_methods {
    () => {
        pub(super) fn editable(&self) -> &$crate::controls::editable::Editable {
            &self.0.state.editable
        }

        /// The text.
        pub fn text(&self) -> String {
            self.editable().text.get()
        }

        /// Sets the text. No listener hears of it.
        ///
        /// The cursor stays between the same letters and digits, so a model can format what the user
        /// types. In an unrelated text it stays as many graphemes from the start as it was.
        pub fn set_text(&self, text: &str) {
            self.editable().set_text(text);
        }

        /// The cursor, as a byte offset into the text. It is always between graphemes.
        pub fn cursor(&self) -> usize {
            self.editable().cursor()
        }

        /// Moves the cursor to the first place between graphemes at or after the byte `offset`.
        pub fn set_cursor(&self, offset: usize) {
            self.editable().set_cursor(offset);
        }

        /// What is shown while the field is empty.
        pub fn hint(&self) -> String {
            self.editable().hint.get()
        }

        /// Sets what is shown while the field is empty.
        pub fn set_hint(&self, hint: &str) {
            self.editable().hint.set(hint);
        }

        /// The way back for `text<=>{..}`. An edit commits when the focus leaves, and in a field of one line on Enter.
        pub fn two_way_text(&self) -> binding::toolkit::TwoWay<String> {
            let (read, watched, turned) = (self.clone(), self.clone(), self.clone());
            let watch = move |changed: binding::toolkit::Changed| {
                changed.will_commit();
                watched.editable().edits.watch(changed)
            };
            binding::toolkit::TwoWay::new(move || read.text(), watch)
                .on_other_model(move || turned.editable().start_afresh())
        }

        /// Calls `listener` with the text as the user left it, after each edit and after any two-way
        /// binding has written its model.
        pub fn on_edit(&self, listener: impl Fn(&str) + 'static) -> binding::Subscription {
            self.editable().edits.listen(listener)
        }

        /// Replaces the text as a user, and leaves the cursor at its end. A disabled or hidden field
        /// ignores it, and the same text is no edit.
        pub fn perform_edit(&self, text: &str) {
            self.perform_edit_with_cursor(text, text.len());
        }

        /// Like [`perform_edit`](Self::perform_edit), but leaves the cursor at the byte `offset`.
        ///
        /// The cursor is in place before a listener runs, so a listener's `set_text` carries it over.
        pub fn perform_edit_with_cursor(&self, text: &str, offset: usize) {
            if self.0.common.accepts_input() {
                self.editable().edit(text, offset);
            }
        }

        /// Leaves the field as a user, which commits the edit. It moves no focus: a back end calls it
        /// when the focus has gone.
        pub fn perform_leave(&self) {
            self.editable().edits.commit();
        }
    };
}

pub(super) use editable_methods;
