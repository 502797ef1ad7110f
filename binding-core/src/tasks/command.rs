use std::cell::{Cell, RefCell};
use std::error::Error;
use std::fmt;
use std::rc::{Rc, Weak};

use super::{Task, TaskScope};
use crate::observable::{LiveData, Property};
use crate::tracking::untracked;

/// An action that takes time, such as saving, with the state that a layout shows for it.
///
/// It holds no closure over its model, so a model can hold it without a cycle. Reading its state
/// subscribes the current expression. Clones are the same command, and are equal by identity.
#[derive(Clone)]
pub struct Command(Rc<Shared>);

struct Shared {
    scope: TaskScope,
    condition: Option<LiveData<bool>>,
    is_running: Property<bool>,
    error: Property<Option<Rc<dyn Error>>>,
    task: RefCell<Option<Task>>,
    cancellations: Cell<u64>,
}

impl Command {
    /// Makes a command whose runs end with `scope`.
    pub fn new(scope: &TaskScope) -> Self {
        Self::build(scope, None)
    }

    /// Makes one that can run only while `condition` holds.
    pub fn when(scope: &TaskScope, condition: LiveData<bool>) -> Self {
        Self::build(scope, Some(condition))
    }

    fn build(scope: &TaskScope, condition: Option<LiveData<bool>>) -> Self {
        Self(Rc::new(Shared {
            scope: scope.clone(),
            condition,
            is_running: Property::new(false),
            error: Property::always(None),
            task: RefCell::new(None),
            cancellations: Cell::new(0),
        }))
    }

    /// Whether it is not running, and its condition holds.
    pub fn can_run(&self) -> bool {
        !self.is_running() && self.0.condition.as_ref().is_none_or(LiveData::get)
    }

    /// Whether a run has started and not ended.
    pub fn is_running(&self) -> bool {
        self.0.is_running.get()
    }

    /// Why the last run failed, until the next one starts.
    pub fn error(&self) -> Option<Rc<dyn Error>> {
        self.0.error.get()
    }

    /// Starts `work` if the command can run and its scope has not ended, and says whether it did.
    #[track_caller]
    pub fn run(&self, work: impl Future<Output = Result<(), Box<dyn Error>>> + 'static) -> bool {
        if !untracked(|| self.can_run()) {
            return false;
        }
        let shared = &self.0;
        shared.is_running.set(true);
        if shared.error.peek().is_some() {
            shared.error.set(None);
        }
        let run = Run(Rc::downgrade(shared), shared.cancellations.get());
        let task = shared.scope.spawn(async move {
            if let (Err(error), Some(shared)) = (work.await, run.current()) {
                shared.error.set(Some(error.into()));
            }
        });
        let has_started = !task.is_over();
        shared.task.replace(Some(task));
        has_started
    }

    /// Cancels any run and starts `work` in its place, as a search does.
    #[track_caller]
    pub fn restart(
        &self,
        work: impl Future<Output = Result<(), Box<dyn Error>>> + 'static,
    ) -> bool {
        self.cancel();
        self.run(work)
    }

    /// Cancels the run, if there is one.
    pub fn cancel(&self) {
        self.0.task.take().iter().for_each(Task::cancel);
        self.0.cancellations.update(|count| count + 1);
        self.0.is_running.set(false);
    }
}

/// Lowers the flag however its run ends, unless that has been cancelled.
struct Run(Weak<Shared>, u64);

impl Run {
    fn current(&self) -> Option<Rc<Shared>> {
        self.0.upgrade().filter(|shared| shared.cancellations.get() == self.1)
    }
}

impl Drop for Run {
    fn drop(&mut self) {
        self.current().iter().for_each(|shared| shared.is_running.set(false));
    }
}

/// A command with a scope of its own, whose run ends when the command is dropped.
impl Default for Command {
    fn default() -> Self {
        Self::new(&TaskScope::new())
    }
}

impl PartialEq for Command {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Eq for Command {}

impl fmt::Debug for Command {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Command")
            .field("is_running", &self.0.is_running)
            .field("error", &self.0.error)
            .finish()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_command_whose_scope_has_ended_says_that_it_did_not_start() {
        let scope = TaskScope::new();
        let command = Command::new(&scope);
        scope.end();
        assert!(!command.run(async { Ok(()) }) && !command.is_running());
    }
}
