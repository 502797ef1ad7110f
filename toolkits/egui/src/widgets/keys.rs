use egui::{Event, EventFilter, Key, Modifiers, Response};

/// The arrow keys that a view uses, and that egui must not move the focus with.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Arrows {
    Horizontal,
    Vertical,
    All,
}

/// The keys that went down in this pass, if the view has the focus.
pub(super) fn pressed(response: &Response, arrows: Arrows) -> Vec<(Key, Modifiers)> {
    if !response.has_focus() {
        return Vec::new();
    }
    let filter = EventFilter {
        horizontal_arrows: arrows != Arrows::Vertical,
        vertical_arrows: arrows != Arrows::Horizontal,
        ..EventFilter::default()
    };
    response.ctx.memory_mut(|memory| memory.set_focus_lock_filter(response.id, filter));
    let down = |event: &Event| match event {
        Event::Key { key, pressed: true, modifiers, .. } => Some((*key, *modifiers)),
        _ => None,
    };
    response.ctx.input(|input| input.events.iter().filter_map(down).collect())
}
