use std::cell::Cell;
use std::future::poll_fn;
use std::rc::Rc;
use std::task::{Poll, Waker};

use crate::graph::effect;

/// Waits until `condition` holds. It is asked again in each frame in which what it read has changed.
pub async fn until(condition: impl Fn() -> bool + 'static) {
    let shared = Rc::new((Cell::new(false), Cell::new(None::<Waker>)));
    let watcher = effect({
        let shared = Rc::clone(&shared);
        move || {
            if !shared.0.get() && condition() {
                shared.0.set(true);
                shared.1.take().into_iter().for_each(Waker::wake);
            }
        }
    });
    watcher.run_now();
    poll_fn(|context| {
        shared.1.set(Some(context.waker().clone()));
        if shared.0.get() { Poll::Ready(()) } else { Poll::Pending }
    })
    .await;
}
