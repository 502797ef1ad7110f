use std::cell::Cell;
use std::fmt::DebugStruct;
use std::rc::Rc;

use binding::Subscription;
use binding::toolkit::{Changed, Listeners, TwoWay};

use super::cursor;
use super::edit_listeners::EditListeners;
use crate::text::Text;
use crate::tree::view_handle;

view_handle! {
    /// A field for one line of text.
    EditText(State)
}

#[derive(Default)]
struct State {
    text: Text,
    cursor: Cell<usize>,
    /// Where the cursor was before the user's last edit, which tells Backspace from Delete.
    cursor_before_edit: Cell<Option<usize>>,
    hint: Text,
    secret: Cell<bool>,
    edits: EditListeners<str>,
    submits: Listeners<dyn Fn()>,
}

impl EditText {
    /// The text.
    pub fn text(&self) -> String {
        self.0.state.text.get()
    }

    /// Sets the text. No listener hears of it.
    ///
    /// The cursor stays between the same letters and digits, so a model can format what the user
    /// types. In an unrelated text it stays as many graphemes from the start as it was.
    pub fn set_text(&self, text: &str) {
        let state = &self.0.state;
        let before_edit = state.cursor_before_edit.take();
        state
            .cursor
            .set(state.text.with(|old| cursor::carry_over(old, self.cursor(), text, before_edit)));
        state.text.set(text);
    }

    /// The cursor, as a byte offset into the text. It is always between graphemes.
    pub fn cursor(&self) -> usize {
        self.0.state.cursor.get()
    }

    /// Moves the cursor to the first place between graphemes at or after the byte `offset`.
    pub fn set_cursor(&self, offset: usize) {
        let state = &self.0.state;
        let offset = state.text.with(|text| cursor::snap(text, offset));
        if state.cursor.replace(offset) != offset {
            state.cursor_before_edit.set(None);
        }
    }

    /// What is shown while the field is empty.
    pub fn hint(&self) -> String {
        self.0.state.hint.get()
    }

    /// Sets what is shown while the field is empty.
    pub fn set_hint(&self, hint: &str) {
        self.0.state.hint.set(hint);
    }

    /// Whether the text is masked.
    pub fn secret(&self) -> bool {
        self.0.state.secret.get()
    }

    /// Masks the text on screen and leaves it out of `Debug` output, as for a password.
    pub fn set_secret(&self, secret: bool) {
        self.0.state.secret.set(secret);
    }

    /// The way back for `text<=>{..}`. An edit commits on Enter, and when the focus leaves.
    pub fn two_way_text(&self) -> TwoWay<String> {
        let (read, watched) = (self.clone(), self.clone());
        let watch = move |changed: Changed| {
            changed.will_commit();
            watched.0.state.edits.watch(changed)
        };
        TwoWay::new(move || read.text(), watch)
    }

    /// Calls `listener` with the text as the user left it, after each edit and after any two-way
    /// binding has written its model.
    pub fn on_edit(&self, listener: impl Fn(&str) + 'static) -> Subscription {
        self.0.state.edits.listen(listener)
    }

    /// Calls `listener` each time the user presses Enter in the field, after the edit has committed.
    pub fn on_submit(&self, listener: impl Fn() + 'static) -> Subscription {
        self.0.state.submits.add(Rc::new(listener))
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
        if !self.0.common.accepts_input() {
            return;
        }
        let state = &self.0.state;
        if state.text.with(|old| old == text) {
            return self.set_cursor(offset);
        }
        state.cursor_before_edit.set(Some(state.cursor.replace(cursor::snap(text, offset))));
        state.text.set(text);
        state.edits.notify(text);
    }

    /// Presses Enter as a user. A disabled or hidden field ignores it.
    pub fn perform_submit(&self) {
        if self.0.common.accepts_input() {
            self.submit();
        }
    }

    /// Acts on Enter, and says whether anything listens. If not, the key is still there for a shortcut.
    pub(crate) fn submit(&self) -> bool {
        let is_heard = !self.0.state.submits.is_empty();
        self.0.state.edits.commit();
        self.0.state.submits.for_each(|listener| listener());
        is_heard
    }

    /// Leaves the field as a user, which commits the edit. It moves no focus: a back end calls it
    /// when the focus has gone.
    pub fn perform_leave(&self) {
        self.0.state.edits.commit();
    }

    fn debug_fields(&self, fields: &mut DebugStruct<'_, '_>) {
        if !self.secret() {
            fields.field("text", &self.text());
        }
        fields.field("hint", &self.hint()).field("secret", &self.secret());
    }
}
