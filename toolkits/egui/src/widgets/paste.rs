//! egui's own field would keep a paste's tabs and control characters, and on one line turn a line break
//! at its end into a space.

use std::mem;

use binding_views::input::TextField;
use egui::{Event, Ui};

/// Calls `show` while each paste of this pass is what a field takes of it. Afterwards the app's own
/// widgets see the pastes whole.
pub(super) fn as_taken_by<R>(field: &TextField, ui: &mut Ui, show: impl FnOnce(&mut Ui) -> R) -> R {
    let whole: Vec<String> = ui.input_mut(|input| {
        pastes(&mut input.events).map(|text| mem::replace(text, field.pasted(text))).collect()
    });
    let shown = show(ui);
    ui.input_mut(|input| {
        pastes(&mut input.events).zip(whole).for_each(|(text, whole)| *text = whole);
    });
    shown
}

fn pastes(events: &mut [Event]) -> impl Iterator<Item = &mut String> {
    events.iter_mut().filter_map(|event| match event {
        Event::Paste(text) => Some(text),
        _ => None,
    })
}
