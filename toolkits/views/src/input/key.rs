//! Keys, whatever back end they come from.

use std::fmt;
use std::hash::{Hash, Hasher};

/// A key on the keyboard. A [`KeyPress`] adds the modifiers.
///
/// ```
/// use binding_views::Key;
///
/// assert_eq!(Key::Char('s').ctrl().to_string(), "Ctrl+S");
/// assert_eq!(Key::F(2).to_string(), "F2");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Key {
    /// The character that the key types, such as `'a'`, `'A'`, `'?'` or `' '`.
    Char(char),
    /// Enter, or Return.
    Enter,
    /// Esc.
    Escape,
    /// Tab.
    Tab,
    /// Backspace.
    Backspace,
    /// Delete.
    Delete,
    /// Insert.
    Insert,
    /// The left arrow.
    Left,
    /// The right arrow.
    Right,
    /// The up arrow.
    Up,
    /// The down arrow.
    Down,
    /// Home.
    Home,
    /// End.
    End,
    /// Page Up.
    PageUp,
    /// Page Down.
    PageDown,
    /// A function key, by its number.
    F(u8),
}

/// A [`Key`] with the modifiers that are held. It equals a bare `Key` if none is.
///
/// Shift is part of a character: Shift with `a` is `Char('A')`. With Ctrl or Alt, a letter is the same in either
/// case, and Shift counts apart from it.
///
/// ```
/// use binding_views::{Key, KeyPress};
///
/// let press: KeyPress = Key::Char('a').shift();
/// assert!(press == Key::Char('A'));
/// assert!(press.ctrl() == Key::Char('A').ctrl().shift() && press.ctrl() != Key::Char('a').ctrl());
/// ```
#[derive(Clone, Copy)]
pub struct KeyPress {
    key: Key,
    ctrl: bool,
    alt: bool,
    shift: bool,
}

impl Key {
    /// This key with Ctrl. In a window on macOS that is Command.
    pub fn ctrl(self) -> KeyPress {
        KeyPress::from(self).ctrl()
    }

    /// This key with Alt.
    pub fn alt(self) -> KeyPress {
        KeyPress::from(self).alt()
    }

    /// This key with Shift.
    pub fn shift(self) -> KeyPress {
        KeyPress::from(self).shift()
    }
}

impl KeyPress {
    /// For back ends: `key`, with the modifiers whose flags are set.
    pub fn new(key: Key, ctrl: bool, alt: bool, shift: bool) -> Self {
        Self { key, ctrl, alt, shift }
    }

    /// Adds Ctrl.
    #[must_use]
    pub fn ctrl(self) -> Self {
        Self { ctrl: true, ..self }
    }

    /// Adds Alt.
    #[must_use]
    pub fn alt(self) -> Self {
        Self { alt: true, ..self }
    }

    /// Adds Shift.
    #[must_use]
    pub fn shift(self) -> Self {
        Self { shift: true, ..self }
    }

    /// The key, apart from its modifiers. With Ctrl or Alt, a letter is in lower case.
    pub fn key(self) -> Key {
        match self.key {
            Key::Char(c) if self.is_command() => Key::Char(only(c.to_lowercase()).unwrap_or(c)),
            Key::Char(c) if self.shift => Key::Char(only(c.to_uppercase()).unwrap_or(c)),
            key => key,
        }
    }

    /// The character that it types in a field. Ctrl and Alt together count as AltGr, as Windows reports that.
    pub fn typed(self) -> Option<char> {
        match Self::new(self.key, false, false, self.shift).key() {
            Key::Char(c) if self.ctrl == self.alt => Some(c),
            _ => None,
        }
    }

    /// Whether Ctrl is held.
    pub fn has_ctrl(self) -> bool {
        self.ctrl
    }

    /// Whether Alt is held.
    pub fn has_alt(self) -> bool {
        self.alt
    }

    /// Whether Shift is held, and is not just part of the character.
    pub fn has_shift(self) -> bool {
        match self.key {
            Key::Char(c) => self.shift && self.is_command() && c.is_alphabetic(),
            _ => self.shift,
        }
    }

    /// Whether Ctrl or Alt is held, so that it types no text.
    pub fn is_command(self) -> bool {
        self.ctrl || self.alt
    }

    /// Whether it presses a button: Enter or Space.
    pub(crate) fn is_press(self) -> bool {
        !self.is_command() && matches!(self.key, Key::Enter | Key::Char(' '))
    }

    fn parts(self) -> (Key, bool, bool, bool) {
        (self.key(), self.ctrl, self.alt, self.has_shift())
    }
}

/// Some letters have no other case of one character, as `ß`.
fn only(mut characters: impl ExactSizeIterator<Item = char>) -> Option<char> {
    characters.next().filter(|_| characters.len() == 0)
}

impl From<Key> for KeyPress {
    fn from(key: Key) -> Self {
        Self::new(key, false, false, false)
    }
}

impl PartialEq for KeyPress {
    fn eq(&self, other: &Self) -> bool {
        self.parts() == other.parts()
    }
}

impl Eq for KeyPress {}

impl PartialEq<Key> for KeyPress {
    fn eq(&self, key: &Key) -> bool {
        *self == Self::from(*key)
    }
}

impl Hash for KeyPress {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.parts().hash(state);
    }
}

impl fmt::Display for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Char(' ') => f.write_str("Space"),
            Self::Char(c) => write!(f, "{c}"),
            Self::Escape => f.write_str("Esc"),
            Self::Delete => f.write_str("Del"),
            Self::Insert => f.write_str("Ins"),
            Self::PageUp => f.write_str("PgUp"),
            Self::PageDown => f.write_str("PgDn"),
            Self::F(number) => write!(f, "F{number}"),
            named => write!(f, "{named:?}"),
        }
    }
}

/// As a menu shows it, such as `Ctrl+Shift+S`.
impl fmt::Display for KeyPress {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let modifiers = [(self.ctrl, "Ctrl+"), (self.alt, "Alt+"), (self.has_shift(), "Shift+")];
        modifiers
            .iter()
            .filter(|(is_held, _)| *is_held)
            .try_for_each(|(_, name)| f.write_str(name))?;
        match self.key() {
            Key::Char(c) if self.is_command() => {
                Key::Char(only(c.to_uppercase()).unwrap_or(c)).fmt(f)
            }
            key => key.fmt(f),
        }
    }
}

impl fmt::Debug for KeyPress {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "KeyPress({self})")
    }
}
