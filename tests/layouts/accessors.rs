//! Two-way binding to a getter and its setter.

use binding::prelude::*;
use binding_views::prelude::*;

use crate::recording::{NO_CALLS, Widget, frame};

#[derive(Clone, Default, PartialEq)]
struct Length(f64);

impl Length {
    fn centimetres(&self) -> f64 {
        self.0 * 100.0
    }

    fn set_centimetres(&mut self, centimetres: f64) {
        self.0 = centimetres / 100.0;
    }

    fn unit(&self) -> &str {
        if self.0 < 1.0 { "small" } else { "large" }
    }

    fn set_unit(&mut self, unit: &str) {
        self.0 = unit.len() as f64;
    }
}

#[derive(Bindable, Default)]
struct Timer {
    seconds: u32,
    is_on: bool,
    length: Length,
    next: Option<TimerModel>,
    #[bindable(skip)]
    note: ObservableField<String>,
}

impl TimerModel {
    fn minutes(&self) -> u32 {
        self.seconds.get() / 60
    }

    fn set_minutes(&self, minutes: u32) -> Result<(), &'static str> {
        if minutes > 99 {
            return Err("too long");
        }
        self.seconds.set(minutes.max(1) * 60);
        Ok(())
    }

    fn is_running(&self) -> bool {
        self.is_on.get()
    }

    fn set_is_running(&self, is_running: bool) -> Result<(), String> {
        if self.seconds.get() == 0 {
            return Err("set a time".into());
        }
        self.is_on.set(is_running);
        Ok(())
    }

    fn itself(&self) -> &Self {
        self
    }

    fn shared_note(&self) -> ObservableField<String> {
        self.note.clone()
    }
}

macro_rules! field {
    (|$timer:ident| $($place:tt)*) => {{
        bind! {
            struct Field($timer: TimerModel);
            <Widget> <Widget id=field text<=>{$($place)*} /> <Widget id=error text={field.text_error ?? "none"} /> </Widget>
        }
        let timer = TimerModel::default();
        (timer.clone(), Field::inflate(timer))
    }};
}

fn edit(view: &Widget, text: &str) -> Vec<String> {
    view.type_text(text);
    frame()
}

#[test]
fn an_edit_goes_through_the_setter_and_the_view_follows_what_the_getter_reads() {
    let (timer, binding) = field!(|timer| timer.minutes());
    assert_eq!(edit(&binding.field, "02"), NO_CALLS);
    assert_eq!(timer.seconds.get(), 120);
    assert_eq!(edit(&binding.field, "0"), ["text 1"]);
    timer.seconds.set(300);
    assert_eq!(frame(), ["text 5"]);
}

#[test]
fn a_setters_error_refuses_the_edit_until_the_owner_is_another() {
    let (timer, binding) = field!(|timer| timer.minutes());
    assert_eq!(edit(&binding.field, "100"), ["text too long"]);
    timer.seconds.set(1);
    assert_eq!((frame().len(), binding.has_refused_edits()), (0, true));
    binding.set_timer(TimerModel::default());
    assert_eq!(frame(), ["text 0", "text none"]);
}

#[test]
fn a_tick_that_the_setter_refuses_goes_back_and_keeps_its_reason() {
    bind! {
        struct Toggle(timer: TimerModel);
        <Row> <CheckBox id=toggle checked<=>{timer.is_running()} /> <TextView id=why text={toggle.checked_error ?? ""} /> </Row>
    }
    let binding = Toggle::inflate(TimerModel::default());
    let click = || {
        (binding.toggle.perform_click(), frame(), (binding.toggle.checked(), binding.why.text())).2
    };
    assert_eq!((click(), binding.has_refused_edits()), ((false, "set a time".into()), false));
    binding.timer().seconds.set(5);
    assert_eq!(click(), (true, String::new()));
}

#[test]
fn a_plain_structs_setter_takes_mut_self_and_its_holder_notifies() {
    let (timer, binding) = field!(|timer| timer.length.centimetres());
    edit(&binding.field, "50");
    assert_eq!(timer.length.get().0, 0.5);

    let (timer, binding) = field!(|timer| timer.length.unit());
    assert_eq!(edit(&binding.field, "abc"), ["text large"]);
    assert_eq!(timer.length.get().0, 3.0);
}

#[test]
fn the_owner_may_be_missing_or_come_from_a_call() {
    let (timer, binding) = field!(|timer| timer.next?.minutes());
    assert_eq!(edit(&binding.field, "2"), ["text "]);
    let next = TimerModel::default();
    timer.next.set(Some(next.clone()));
    edit(&binding.field, "2");
    assert_eq!(next.seconds.get(), 120);

    let (timer, binding) = field!(|timer| timer.itself().minutes());
    edit(&binding.field, "3");
    assert_eq!(timer.seconds.get(), 180);
    assert_eq!(edit(&binding.field, "300"), ["text too long"]);
}

#[test]
fn a_method_that_gives_an_observable_needs_no_setter() {
    let (timer, binding) = field!(|timer| timer.shared_note());
    edit(&binding.field, "a");
    assert_eq!(timer.note.get(), "a");

    let (timer, binding) = field!(|timer| timer.itself().shared_note());
    edit(&binding.field, "b");
    assert_eq!(timer.note.get(), "b");
}
