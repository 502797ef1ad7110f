//! The places in which a program may run its frames.

use std::panic::resume_unwind;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use binding::diagnostics::set_handler;
use tokio::runtime::{Builder, Runtime};
use tokio::task::LocalSet;

/// Only a test that is failing waits this long.
const PATIENCE: Duration = Duration::from_secs(120);

pub fn multi_thread() -> Runtime {
    Builder::new_multi_thread().worker_threads(1).enable_all().build().unwrap()
}

pub fn current_thread() -> Runtime {
    Builder::new_current_thread().enable_all().build().unwrap()
}

/// Runs `test` in each setting, where it must cause no diagnostic.
pub fn everywhere(test: fn()) {
    let test = move || {
        let _handler = set_handler(|problem| panic!("{problem}"));
        test();
    };
    let in_main = move |runtime: Runtime| runtime.block_on(async { test() });
    let in_set = move |runtime: Runtime| LocalSet::new().block_on(&runtime, async { test() });
    let in_task = move |runtime: Runtime| {
        runtime.block_on(runtime.spawn(async move { test() })).unwrap();
    };
    bounded("no runtime", test);
    for (flavour, make) in
        [("multi_thread", multi_thread as fn() -> _), ("current_thread", current_thread)]
    {
        bounded(&format!("{flavour}, in main"), move || in_main(make()));
        bounded(&format!("{flavour}, in a LocalSet"), move || in_set(make()));
        bounded(&format!("{flavour}, in a spawned task"), move || in_task(make()));
    }
}

/// Runs `test` on a thread of that name, and fails if it hangs.
pub fn bounded(name: &str, test: impl FnOnce() + Send + 'static) {
    let (alive, ended) = mpsc::channel::<()>();
    let run = move || {
        let _alive = alive;
        test();
    };
    let thread = thread::Builder::new().name(name.to_owned()).spawn(run).unwrap();
    assert_eq!(ended.recv_timeout(PATIENCE), Err(RecvTimeoutError::Disconnected), "{name}: hangs");
    thread.join().unwrap_or_else(|panic| resume_unwind(panic));
}
