//! When a screen is there, and what is delivered only then.

mod events;
mod follow;
mod observe;
mod observer;
mod owner;

pub use events::Events;
pub(crate) use follow::follow;
pub use observer::Observer;
pub use owner::{Lifecycle, LifecycleError, LifecycleEvent, LifecycleState};
