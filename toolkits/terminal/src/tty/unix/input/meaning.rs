//! The event that one whole sequence or character stands for.

use crossterm::event::{Event, KeyModifiers};

use super::grammar::ESC;

pub(super) fn of_character(bytes: &[u8]) -> Option<Event> {
    decode(bytes)
}

pub(super) fn of_body(body: &[u8]) -> Option<Event> {
    // `terminput` knows no other kind of sequence, and would take it for a key with Alt.
    let is_known_kind = matches!(body, [b'[', ..] | [b'O', _]);
    if is_known_kind && !is_mouse_at_zero(body) { decode(&[&[ESC], body].concat()) } else { None }
}

pub(super) fn with_alt(mut event: Event) -> Event {
    if let Event::Key(key) = &mut event {
        key.modifiers |= KeyModifiers::ALT;
    }
    event
}

fn decode(bytes: &[u8]) -> Option<Event> {
    terminput_crossterm::to_crossterm(terminput::Event::parse_from(bytes).ok()??).ok()
}

/// Cells count from 1, and `terminput` overflows on a 0. Some terminals send one for a pointer
/// that is dragged out of the window.
fn is_mouse_at_zero(body: &[u8]) -> bool {
    let [b'[', b'<' | b'0'..=b'9', numbers @ .., b'M' | b'm'] = body else { return false };
    String::from_utf8_lossy(numbers).split(';').skip(1).any(|number| number.parse() == Ok(0_u16))
}
