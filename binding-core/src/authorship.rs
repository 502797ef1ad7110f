//! Whether the write that is under way is the user's edit, or the program's own.

use std::cell::Cell;

thread_local! {
    static AUTHOR: Cell<Author> = const { Cell::new(Author::Program) };
}

/// Who makes a write.
#[derive(Clone, Copy, PartialEq)]
pub enum Author {
    /// The user, whose edits a range may refuse.
    User,
    /// A listener, or any other code.
    Program,
}

impl Author {
    /// Who makes the writes just now.
    pub(crate) fn current() -> Self {
        AUTHOR.get()
    }

    /// Counts the writes that `f` makes as this author's.
    pub(crate) fn writes<R>(self, f: impl FnOnce() -> R) -> R {
        struct Outer(Author);
        impl Drop for Outer {
            fn drop(&mut self) {
                AUTHOR.set(self.0);
            }
        }

        let _outer = Outer(AUTHOR.replace(self));
        f()
    }
}
