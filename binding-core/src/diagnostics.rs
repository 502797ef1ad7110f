//! Problems that a layout or a task meets at run time, and survives.
//!
//! They are printed to standard error, unless a handler is set.

use std::cell::RefCell;
use std::fmt;
use std::io::Write;
use std::rc::{Rc, Weak};

use crate::max_rounds::MAX_ROUNDS;
use crate::subscription::Subscription;
use crate::tracking::untracked;

/// Something went wrong in a layout or a task, and the app goes on.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Diagnostic {
    /// Attributes kept dirtying each other, and the frame stopped evaluating them.
    #[non_exhaustive]
    Cycle {
        /// The attributes that were still running in the last round.
        attributes: Vec<Location>,
    },
    /// A computed value was read by its own computation, which got its last value.
    #[non_exhaustive]
    ComputedCycle {
        /// Where the value was made.
        value: Location,
    },
    /// Two items of a `for` have the same key. Both are shown.
    #[non_exhaustive]
    DuplicateKey {
        /// Where the key is written.
        key: Location,
        /// The index of the second item.
        index: usize,
    },
    /// A task waits for the tokio runtime that the frames run inside, and the `tokio` feature is
    /// off. It is reported once for each thread.
    #[non_exhaustive]
    TokioStall {
        /// Where the task was started.
        task: Location,
    },
    /// The frames have taken the thread of a tokio scheduler, which has work that no other can do.
    /// It is reported once for each thread, and only with the `tokio` feature.
    #[non_exhaustive]
    TokioBlocked {},
    /// A listener has returned an `Err`, for which its view has no use.
    #[non_exhaustive]
    ListenerFailed {
        /// Where the listener is written.
        listener: Location,
        /// The error, as it shows itself.
        error: String,
    },
    /// A binding that is chosen at run time has a view that the container cannot hold. That view
    /// is left out.
    #[non_exhaustive]
    ForeignView {
        /// Where the binding is shown.
        include: Location,
    },
    /// A binding that is chosen at run time is the layout itself, or one around it. It is left out.
    #[non_exhaustive]
    IncludesItself {
        /// Where the binding was to be shown.
        include: Location,
    },
    /// A two-way attribute is `late`, but its view never says when an edit is finished. Each edit
    /// is written at once.
    #[non_exhaustive]
    NeverCommits {
        /// Where the attribute is written.
        attribute: Location,
    },
}

/// Where an attribute is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Location {
    /// The attribute's name, or a keyword such as `if`.
    pub attribute: &'static str,
    /// The source file.
    pub file: &'static str,
    /// The line in that file, from 1.
    pub line: u32,
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Cycle { attributes } => {
                write!(
                    f,
                    "a cycle of bindings did not settle in {MAX_ROUNDS} rounds, and was cut:"
                )?;
                attributes.iter().try_for_each(|location| write!(f, "\n  {location}"))
            }
            Self::ComputedCycle { value: Location { file, line, .. } } => {
                write!(f, "the value that is computed at {file}:{line} depends on itself")
            }
            Self::ListenerFailed { listener, error } => write!(f, "{listener} failed: {error}"),
            Self::ForeignView { include } => write!(
                f,
                "{include} cannot show a view of the binding; it must be of the same toolkit, whose \
                 prelude is imported where its layout is written"
            ),
            Self::IncludesItself { include } => {
                write!(f, "{include} cannot show a binding inside itself")
            }
            Self::NeverCommits { attribute } => write!(
                f,
                "{attribute} is `late`, but its view never says when an edit is finished, so each \
                 edit is written at once; leave out `late`"
            ),
            Self::DuplicateKey { key, index } => {
                write!(
                    f,
                    "item {index} has the same {key} as an earlier one, so their rows may be mixed up"
                )
            }
            Self::TokioStall { task: Location { file, line, .. } } => write!(
                f,
                "the task that was started at {file}:{line} has stalled: it waits for tokio, which \
                 gets no turn while frames have its thread; turn on the `tokio` feature, with \
                 `features = [\"tokio\"]` for `binding` in Cargo.toml"
            ),
            Self::TokioBlocked {} => f.write_str(
                "frames have the thread of a tokio scheduler, so its work stands still: tasks that \
                 were spawned on it, or futures in a `join_all` or `FuturesUnordered` that ran out \
                 of budget; run the frames in `main` under `multi_thread`, or else enter \
                 `binding::tasks::tokio_handle()` before you spawn, and wrap such a set of futures \
                 in `tokio::task::unconstrained`",
            ),
        }
    }
}

impl fmt::Display for Location {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "`{}` at {}:{}", self.attribute, self.file, self.line)
    }
}

type Handler = dyn Fn(&Diagnostic);

thread_local! {
    static HANDLERS: RefCell<Vec<Rc<Handler>>> = const { RefCell::new(Vec::new()) };
}

/// Sends this thread's diagnostics to `handler`, in place of any earlier one, until the
/// subscription ends.
pub fn set_handler(handler: impl Fn(&Diagnostic) + 'static) -> Subscription {
    let handler: Rc<Handler> = Rc::new(handler);
    let weak = Rc::downgrade(&handler);
    _ = HANDLERS.try_with(|handlers| handlers.borrow_mut().push(handler));
    Subscription::new(move || {
        // The last reference goes after the borrow has ended.
        let Some(handler) = Weak::upgrade(&weak) else { return };
        _ = HANDLERS.try_with(|handlers| {
            handlers.borrow_mut().retain(|other| !Rc::ptr_eq(other, &handler))
        });
    })
}

/// Whether this thread has a handler. A toolkit asks, so that it displaces none of the app's.
pub fn has_handler() -> bool {
    HANDLERS.try_with(|handlers| !handlers.borrow().is_empty()).unwrap_or(false)
}

pub(crate) fn report(diagnostic: &Diagnostic) {
    match HANDLERS.try_with(|handlers| handlers.borrow().last().cloned()) {
        Ok(Some(handler)) => untracked(|| handler(diagnostic)),
        // A closed standard error is no reason to stop the app.
        _ => _ = writeln!(std::io::stderr(), "binding: {diagnostic}"),
    }
}
