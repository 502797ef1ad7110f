use binding::{Lifecycle, LifecycleState, TaskScope};

use crate::owned::keep_until_destroyed;

/// The life of one view model, and all that must end with it.
///
/// Clones are the same scope. It is cleared by its [store](crate::ViewModelStore), or when its last
/// clone is dropped.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ViewModelScope {
    lifecycle: Lifecycle,
    tasks: TaskScope,
}

impl ViewModelScope {
    /// Makes a scope with no store, as a test of a view model does.
    pub fn new() -> Self {
        let lifecycle = Lifecycle::new();
        lifecycle.set_state(LifecycleState::Resumed).expect("a new lifecycle can be resumed");
        Self { tasks: TaskScope::until_destroyed(&lifecycle), lifecycle }
    }

    /// Runs futures until the model is cleared.
    pub fn tasks(&self) -> &TaskScope {
        &self.tasks
    }

    /// An owner for the model's own observers. It is resumed until the model is cleared, whether or
    /// not anything shows the model.
    pub fn lifecycle(&self) -> &Lifecycle {
        &self.lifecycle
    }

    /// Drops `resource` when the model is cleared, or at once if it has been.
    pub fn attach(&self, resource: impl Sized + 'static) {
        keep_until_destroyed(&self.lifecycle, resource);
    }
}

impl Default for ViewModelScope {
    fn default() -> Self {
        Self::new()
    }
}
