//! Shows what other threads and tasks send it.

use std::thread;
use std::time::Duration;

use binding::prelude::*;
use binding::tasks::{blocking, sleep};
use binding_views::prelude::*;

#[derive(Bindable, Default)]
struct Inbox {
    news: String,
    count: u64,
}

impl InboxModel {
    fn post_once(&self) {
        let remote = Remote::new(self.clone());
        thread::spawn(move || {
            // By now the loop has most likely gone to sleep.
            thread::sleep(Duration::from_millis(200));
            remote.post(|inbox| inbox.news.set("posted".into()))
        });
    }

    fn post_for_ever(&self) {
        let remote = Remote::new(self.clone());
        thread::spawn(move || {
            // Each post takes longer to run than to make, so the queue is never empty.
            let slow = |inbox: &InboxModel| {
                thread::sleep(Duration::from_millis(1));
                inbox.count.update(|count| *count += 1);
            };
            while remote.post(slow).is_ok() {
                thread::sleep(Duration::from_micros(50));
            }
        });
    }

    async fn work(self) {
        sleep(Duration::from_millis(100)).await;
        self.news.set(blocking(|| "worked".to_owned()).await);
    }
}

bind! {
    struct InboxBinding(inbox: InboxModel, tasks: TaskScope = TaskScope::new());

    <Column>
        <Button text="Post" on_click={inbox.post_once} />
        <Button text="Work" on_click={|| _ = tasks.spawn(inbox.clone().work())} />
        <Button text="Flood" on_click={inbox.post_for_ever} />
        <EditText />
        <TextView text={inbox.news} />
        <TextView text={inbox.count} />
    </Column>
}

fn main() -> std::io::Result<()> {
    binding_terminal::run(InboxBinding::inflate(Inbox::default().into_model()))
}
