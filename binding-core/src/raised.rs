use std::cell::Cell;

/// Keeps a flag up until it is dropped, so that a panic lowers it too.
pub(crate) struct Raised<'a>(&'a Cell<bool>);

impl<'a> Raised<'a> {
    /// Raises `flag`, unless a call further out has.
    pub fn new(flag: &'a Cell<bool>) -> Option<Self> {
        (!flag.replace(true)).then(|| Self(flag))
    }
}

impl Drop for Raised<'_> {
    fn drop(&mut self) {
        self.0.set(false);
    }
}
