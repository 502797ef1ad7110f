//! A `TaskScope` beside tokio, without the `tokio` feature. Futures that need tokio's timers or
//! sockets run on its threads, and a task on the model's thread waits for them.
//!
//! The frames must run outside the runtime, so `main` is no `#[tokio::main]`. With the feature it
//! can be, and a task can await timers and sockets itself: see "Threads and tasks" in the manual.

use std::error::Error;
use std::time::Duration;

use binding::prelude::*;
use binding_app::ViewModelScope;
use binding_views::prelude::*;
use tokio::runtime::{Builder, Handle, Runtime};

#[derive(Bindable)]
struct Download {
    percent: f64,
    received: Option<usize>,
    #[bindable(skip)]
    fetch: Command,
    #[bindable(skip)]
    tokio: Handle,
}

impl DownloadModel {
    fn create(scope: &ViewModelScope, tokio: Handle) -> Self {
        let fetch = Command::new(scope.tasks());
        Download { percent: 0.0, received: None, fetch, tokio }.into_model()
    }

    fn start(&self) {
        self.fetch.run(self.clone().download());
    }

    async fn download(self) -> Result<(), Box<dyn Error>> {
        self.received.set(None);
        let job = self.tokio.spawn(transfer(Remote::new(self.clone())));
        // Dropping a `JoinHandle` leaves its task running, so a cancellation has to be passed on.
        let abort = job.abort_handle();
        let _abort_on_drop = Subscription::new(move || abort.abort());
        self.received.set(Some(job.await?.len()));
        Ok(())
    }
}

/// Stands in for a network request. It is `Send`, so it can reach the model only by posting.
async fn transfer(download: Remote<DownloadModel>) -> Vec<u8> {
    let mut body = Vec::new();
    for percent in 1..=100 {
        tokio::time::sleep(Duration::from_millis(10)).await;
        body.extend([0; 1024]);
        _ = download.post(move |download| download.percent.set(percent.into()));
    }
    body
}

bind! {
    struct DownloadBinding(download: DownloadModel);

    <Column spacing=1 padding(2, 1)>
        <ProgressBar value={download.percent} />
        <Row spacing=1>
            <Button text="Download" enabled={download.fetch.can_run()} on_click={download.start} />
            <Button text="Cancel" enabled={download.fetch.is_running()} on_click={download.fetch.cancel} />
        </Row>
        if let Some(bytes) = download.received {
            <TextView text={format!("Received {bytes} bytes")} />
        }
    </Column>
}

fn runtime() -> std::io::Result<Runtime> {
    Builder::new_multi_thread().worker_threads(1).enable_time().build()
}

fn main() -> std::io::Result<()> {
    let (tokio, scope) = (runtime()?, ViewModelScope::new());
    let download = DownloadModel::create(&scope, tokio.handle().clone());
    binding_terminal::run(DownloadBinding::inflate(download))
}

#[test]
fn tokio_delivers_progress_and_the_result_to_the_model() {
    let (tokio, scope) = (runtime().unwrap(), ViewModelScope::new());
    let download = DownloadModel::create(&scope, tokio.handle().clone());
    binding::tasks::block_on(download.clone().download()).unwrap();
    binding::frame::run();
    assert_eq!((download.percent.get(), download.received.get()), (100.0, Some(102_400)));
}
