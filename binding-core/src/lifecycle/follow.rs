//! Running a job only while a lifecycle is started.

use std::rc::Rc;

use super::{Lifecycle, LifecycleEvent};
use crate::graph::{Job, clean_up};
use crate::subscription::Subscription;

/// Pauses `job` while `owner` is not started, and has it catch up as `owner` starts, until the result is
/// dropped. That does not keep the job alive. The caller should [`clean_up`] once it has stored the result.
pub(crate) fn follow(job: &Rc<dyn Job>, owner: &Lifecycle) -> Subscription {
    job.node().set_paused(!owner.is_started());
    let job = Rc::downgrade(job);
    owner.on_event(move |event| {
        let Some(job) = job.upgrade() else { return };
        match event {
            LifecycleEvent::Start => {
                job.node().set_paused(false);
                job.run_tree();
            }
            LifecycleEvent::Stop => job.node().set_paused(true),
            _ => {}
        }
        clean_up();
    })
}
