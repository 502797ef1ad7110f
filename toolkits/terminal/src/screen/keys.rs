//! The terminal's keys, in the views' terms.

use binding_views::{Key, KeyPress};
use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

/// Gives nothing for a key that the views have no name for, such as a media key.
pub(super) fn translate(event: KeyEvent) -> Option<KeyPress> {
    let key = match event.code {
        // A line feed, which is how Enter arrives if it was typed before raw mode began.
        KeyCode::Char('j') if event.modifiers == KeyModifiers::CONTROL => {
            return Some(Key::Enter.into());
        }
        KeyCode::Char(c) => Key::Char(c),
        KeyCode::Enter => Key::Enter,
        KeyCode::Esc => Key::Escape,
        KeyCode::Tab | KeyCode::BackTab => Key::Tab,
        KeyCode::Backspace => Key::Backspace,
        KeyCode::Delete => Key::Delete,
        KeyCode::Insert => Key::Insert,
        KeyCode::Left => Key::Left,
        KeyCode::Right => Key::Right,
        KeyCode::Up => Key::Up,
        KeyCode::Down => Key::Down,
        KeyCode::Home => Key::Home,
        KeyCode::End => Key::End,
        KeyCode::PageUp => Key::PageUp,
        KeyCode::PageDown => Key::PageDown,
        KeyCode::F(number) => Key::F(number),
        _ => return None,
    };
    let [ctrl, alt, shift] = [KeyModifiers::CONTROL, KeyModifiers::ALT, KeyModifiers::SHIFT]
        .map(|modifier| event.modifiers.contains(modifier));
    let shift = match event.code {
        // The character says it already, and a terminal may not say it again.
        KeyCode::Char(c) => c.is_uppercase() || (shift && (ctrl || alt)),
        code => shift || code == KeyCode::BackTab,
    };
    Some(KeyPress::new(key, ctrl, alt, shift))
}
