use std::cell::Cell;
use std::time::Duration;

use binding::Observer;
use binding::prelude::*;
use binding::tasks::{now, sleep};
use binding_views::prelude::*;

const TICK: Duration = Duration::from_millis(100);

/// Both are in seconds.
#[derive(Bindable)]
pub struct Timer {
    pub elapsed: f64,
    pub duration: f64,
}

impl Default for Timer {
    fn default() -> Self {
        Self { elapsed: 0.0, duration: 15.0 }
    }
}

impl TimerModel {
    /// Counts the time while the gauge is not full, until `owner` is destroyed. A full timer has no
    /// task, and so lets the program sleep.
    pub fn run_while(&self, owner: &Lifecycle) -> Observer {
        let (timer, watched, ticking) = (self.clone(), self.clone(), Cell::new(None));
        let has_room = LiveData::computed(move || watched.elapsed.get() < watched.duration.get());
        has_room.observe(owner, move |has_room| {
            // A scope cancels its task when it is dropped.
            let scope = TaskScope::new();
            if *has_room {
                scope.spawn(timer.clone().tick());
            }
            ticking.set(Some(scope));
        })
    }

    async fn tick(self) {
        loop {
            // A sleep may take longer than was asked.
            let start = now();
            sleep(TICK).await;
            let (elapsed, duration) = (self.elapsed.get(), self.duration.get());
            self.elapsed.set(duration.min(elapsed + (now() - start).as_secs_f64()).max(elapsed));
        }
    }
}

bind! {
    pub struct TimerBinding(timer: TimerModel);

    <Column width=48 padding(2, 1)>
        <Frame title="Timer" spacing=1 padding(2, 1)>
            <Row spacing=1>
                <TextView text="Elapsed" width=8 />
                <ProgressBar id=gauge foreground={Color::Success} max={timer.duration} value={timer.elapsed} />
                <TextView text={format!("{:.1}s", timer.elapsed)} width=5 align={Align::End} />
            </Row>
            <Row spacing=1>
                <TextView text="Duration" width=8 />
                <Slider id=duration max=30.0 step=0.5 value<=>{timer.duration} />
                <TextView text={format!("{:.1}s", timer.duration)} width=5 align={Align::End} />
            </Row>
            <Button id=reset text="Reset" align={Align::Fill} on_click={|| timer.elapsed = 0.0} />
        </Frame>
    </Column>
}
