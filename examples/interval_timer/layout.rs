use binding::prelude::*;
use binding_views::prelude::*;

use super::workout::WorkoutModel;

bind! {
    /// Puts a label before its children, and what is wrong with them after.
    struct Setting(label: &'static str, error: Option<String> = None);

    <Row spacing=1>
        <TextView text={label} width=5 />
        <children />
        <TextView text={error?} foreground={Color::Error} weight=1 />
    </Row>
}

bind! {
    pub struct WorkoutBinding(workout: WorkoutModel);

    <Column width=52 padding(2, 1)>
        <Frame title="Interval timer" spacing=1 padding(2, 1)>
            <Row spacing=1>
                if let Some(phase) = workout.phase() {
                    let color = if phase.is_rest { Color::Warning } else { Color::Success };
                    <TextView text={if phase.is_rest { "Rest" } else { "Work" }} bold foreground={color} width=5 />
                    <ProgressBar foreground={color} max={phase.length.0} value={phase.left.0} />
                    <TextView text={format!("{}  set {} of {}", phase.left, phase.set, workout.sets)} />
                } else {
                    <TextView text="Done" bold />
                }
            </Row>
            <include Setting label="Work" error={work.text_error} root.enabled={!workout.is_running()}>
                <EditText id=work accessible_name="Work" width=8 text<=>{workout.work_time()} />
            </include>
            <include Setting label="Rest" error={rest.text_error} root.enabled={!workout.is_running()}>
                <EditText id=rest accessible_name="Rest" width=8 text<=>{workout.rest_time()} />
            </include>
            <include Setting label="Sets">
                <Button id=fewer text="-" enabled={workout.sets > 1} on_click={|| workout.sets -= 1} />
                <TextView text={workout.sets} width=2 align={Align::End} />
                <Button id=more text="+" enabled={workout.sets < 99} on_click={|| workout.sets += 1} />
            </include>
            <Row spacing=2>
                <CheckBox id=running text="Running" checked<=>{workout.is_running()} />
                <Button id=reset text="Reset" on_click={workout.reset} />
                if workout.phase().is_none() {
                    <TextView text={running.checked_error?} foreground={Color::Error} />
                }
            </Row>
        </Frame>
    </Column>
}
