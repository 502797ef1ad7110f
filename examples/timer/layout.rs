use std::time::Duration;

use binding::prelude::*;
use binding_views::prelude::*;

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
    /// Counts the time that has passed since the last tick, but not beyond the duration.
    #[allow(dead_code, reason = "only the tests have a clock")]
    pub fn tick(&self, elapsed: Duration) {
        let (before, duration) = (self.elapsed.get(), self.duration.get());
        if before < duration {
            self.elapsed.set(duration.min(before + elapsed.as_secs_f64()));
        }
    }

    fn reset(&self) {
        self.elapsed.set(0.0);
    }
}

bind! {
    pub struct TimerBinding(timer: TimerModel);

    <Frame title="Timer" width=44 spacing=1 padding(2, 1) vertical_align={Align::Start}>
        <Row spacing=1>
            <TextView text="Elapsed" width=8 />
            <ProgressBar id=gauge foreground={Color::Green} max={timer.duration} value={timer.elapsed} />
            <TextView text={format!("{:.1}s", timer.elapsed)} width=5 align={Align::End} />
        </Row>
        <Row spacing=1>
            <TextView text="Duration" width=8 />
            <Slider id=duration max=30.0 step=0.5 value<=>{timer.duration} />
            <TextView text={format!("{:.1}s", timer.duration)} width=5 align={Align::End} />
        </Row>
        <Button id=reset text="Reset" align={Align::Fill} on_click={timer.reset} />
    </Frame>
}
