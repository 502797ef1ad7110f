//! What the views that show a text have in common.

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

pub(super) use text_attribute;
