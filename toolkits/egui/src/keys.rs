//! egui's key events, in the views' terms.

use binding_views::{Key, KeyPress, Kind, View};
use egui::Event;

use crate::memory::Field;

/// Whether `event` comes from the keyboard, and so is meant for whatever has the focus at its turn.
pub(crate) fn is_from_keyboard(event: &Event) -> bool {
    use Event::{Copy, Cut, Ime, Paste, Text};
    matches!(event, Event::Key { .. } | Text(_) | Paste(_) | Copy | Cut | Ime(_))
}

/// The key that `event` presses. A character is known by its text, which follows the keyboard's layout.
pub(crate) fn translate(event: &Event) -> Option<KeyPress> {
    let (key, modifiers) = match event {
        Event::Key { key, pressed: true, modifiers, .. } => (*key, *modifiers),
        Event::Text(text) => return Some(Key::Char(text.parse().ok()?).into()),
        _ => return None,
    };
    let (ctrl, alt) = (modifiers.ctrl || modifiers.command, modifiers.alt);
    let key = match key {
        egui::Key::Space => Key::Char(' '),
        egui::Key::Enter => Key::Enter,
        egui::Key::Escape => Key::Escape,
        egui::Key::Tab => Key::Tab,
        egui::Key::Backspace => Key::Backspace,
        egui::Key::Delete => Key::Delete,
        egui::Key::Insert => Key::Insert,
        egui::Key::ArrowLeft => Key::Left,
        egui::Key::ArrowRight => Key::Right,
        egui::Key::ArrowUp => Key::Up,
        egui::Key::ArrowDown => Key::Down,
        egui::Key::Home => Key::Home,
        egui::Key::End => Key::End,
        egui::Key::PageUp => Key::PageUp,
        egui::Key::PageDown => Key::PageDown,
        // egui's own symbol for it is the typographic sign.
        egui::Key::Minus if ctrl || alt => Key::Char('-'),
        other => match other.name().strip_prefix('F').and_then(|number| number.parse().ok()) {
            Some(number) => Key::F(number),
            None => Key::Char(other.symbol_or_name().parse().ok().filter(|_| ctrl || alt)?),
        },
    };
    Some(KeyPress::new(key, ctrl, alt, modifiers.shift))
}

/// Whether `next` only repeats the key of `event` as text, as it does for Space and for a character with Alt.
pub(crate) fn is_echo(event: &Event, next: &Event) -> bool {
    let (Event::Key { .. }, Event::Text(text), Some(key)) = (event, next, translate(event)) else {
        return false;
    };
    matches!(key.key(), Key::Char(c) if key.has_alt() || (c == ' ' && text == " "))
}

/// Whether the widget that draws `view` acts on `key` itself, later in the pass.
pub(crate) fn is_for_widget(view: &View, key: KeyPress) -> bool {
    match (view.kind(), key.key()) {
        // Select all, undo, redo, and the keys that delete.
        (Kind::EditText(_) | Kind::TextArea(_), Key::Char(c))
            if key.has_ctrl() && !key.has_alt() =>
        {
            "azyhkuw".contains(c)
        }
        (Kind::EditText(_) | Kind::TextArea(_), Key::Char(_)) => key.typed().is_some(),
        (Kind::EditText(_), Key::Backspace | Key::Delete | Key::Home | Key::End) => true,
        (Kind::EditText(_) | Kind::Canvas(_), Key::Left | Key::Right) => true,
        (Kind::Canvas(_), Key::Up | Key::Down | Key::Enter | Key::Char(' ')) => true,
        _ => false,
    }
}

/// Whether `view` is a text area that moves its cursor, deletes or breaks the line for `key`.
///
/// What such a key does depends on where the cursor is, so it has a pass to itself. `known` is from the pass before.
pub(crate) fn is_for_text_area(view: &View, key: KeyPress, known: Option<&Field>) -> bool {
    let goes = |has_row: fn(&Field) -> bool| {
        key.has_shift() || key.is_command() || known.is_none_or(has_row)
    };
    matches!(view.kind(), Kind::TextArea(_))
        && match key.key() {
            Key::Backspace | Key::Delete | Key::Home | Key::End | Key::Left | Key::Right => true,
            Key::Enter => !key.is_command(),
            Key::PageUp | Key::PageDown if key.is_command() => false,
            Key::Up | Key::PageUp => goes(|field| field.has_row_above),
            Key::Down | Key::PageDown => goes(|field| field.has_row_below),
            _ => false,
        }
}
