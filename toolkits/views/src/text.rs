use std::cell::RefCell;

/// A text attribute. It keeps its buffer, so that a steady update allocates nothing.
#[derive(Default)]
pub(crate) struct Text(RefCell<String>);

impl Text {
    pub fn get(&self) -> String {
        self.0.borrow().clone()
    }

    /// `read` must not call out to user code.
    pub fn with<R>(&self, read: impl FnOnce(&str) -> R) -> R {
        read(&self.0.borrow())
    }

    pub fn set(&self, text: &str) {
        text.clone_into(&mut self.0.borrow_mut());
    }
}
