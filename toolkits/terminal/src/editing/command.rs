//! What each key asks of a field.

use binding_views::{Key, KeyPress};

// Whether Ctrl and Alt are held.
const PLAIN: (bool, bool) = (false, false);
const CTRL: (bool, bool) = (true, false);
const ALT: (bool, bool) = (false, true);
/// How Windows reports a character that was typed with AltGr.
const ALT_GR: (bool, bool) = (true, true);

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Way {
    Back,
    Forward,
}

/// How far the cursor goes, or a deletion reaches.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Reach {
    Grapheme,
    Word,
    RowEnd,
    LineEnd,
    TextEnd,
    /// To the same column of the next row.
    Row,
    Page,
}

#[derive(Clone, Copy)]
pub(crate) enum Command {
    Type(char),
    Move(Way, Reach),
    Select(Way, Reach),
    Delete(Way, Reach),
    SelectAll,
    Cut,
    Copy,
    Paste,
    Undo,
    Redo,
}

impl Command {
    /// Gives nothing for a key that does not edit.
    pub fn of(key: KeyPress, is_multiline: bool) -> Option<Self> {
        use Key::{
            Backspace, Char, Delete, Down, End, Enter, Home, Left, PageDown, PageUp, Right, Up,
        };
        use Way::{Back, Forward};

        // With a letter, Shift cannot be told from Caps Lock.
        let selects = key.has_shift() && !matches!(key.key(), Char(_));
        let go = if selects { Self::Select } else { Self::Move };
        Some(match (key.key(), (key.has_ctrl(), key.has_alt())) {
            (Char(_), PLAIN | ALT_GR) => Self::Type(key.typed().filter(|c| !c.is_control())?),
            (Enter, PLAIN) if is_multiline => Self::Type('\n'),
            (Up, PLAIN) if is_multiline => go(Back, Reach::Row),
            (Down, PLAIN) if is_multiline => go(Forward, Reach::Row),
            (PageUp, PLAIN) if is_multiline => go(Back, Reach::Page),
            (PageDown, PLAIN) if is_multiline => go(Forward, Reach::Page),
            (Left, PLAIN) | (Char('b'), CTRL) => go(Back, Reach::Grapheme),
            (Right, PLAIN) | (Char('f'), CTRL) => go(Forward, Reach::Grapheme),
            (Left, CTRL | ALT) | (Char('b'), ALT) => go(Back, Reach::Word),
            (Right, CTRL | ALT) | (Char('f'), ALT) => go(Forward, Reach::Word),
            (Home, PLAIN) => go(Back, Reach::RowEnd),
            (End, PLAIN) => go(Forward, Reach::RowEnd),
            (Home, _) => go(Back, Reach::TextEnd),
            (End, _) => go(Forward, Reach::TextEnd),
            (Char('a'), CTRL) => go(Back, Reach::LineEnd),
            (Char('e'), CTRL) => go(Forward, Reach::LineEnd),
            (Backspace, PLAIN) | (Char('h'), CTRL) => Self::Delete(Back, Reach::Grapheme),
            (Delete, PLAIN) | (Char('d'), CTRL) => Self::Delete(Forward, Reach::Grapheme),
            (Backspace, CTRL | ALT) | (Char('w'), CTRL) => Self::Delete(Back, Reach::Word),
            (Delete, CTRL | ALT) | (Char('d'), ALT) => Self::Delete(Forward, Reach::Word),
            (Char('u'), CTRL) => Self::Delete(Back, Reach::LineEnd),
            (Char('k'), CTRL) => Self::Delete(Forward, Reach::LineEnd),
            (Char('a'), ALT) => Self::SelectAll,
            (Char('x'), CTRL | ALT) => Self::Cut,
            (Char('c'), ALT) => Self::Copy,
            (Char('v'), CTRL | ALT) => Self::Paste,
            // Terminals send one byte for Ctrl with `_`, `/` or `7`, which is read as the last.
            (Char('_' | '/' | '7'), CTRL) | (Char('z'), ALT) => Self::Undo,
            (Char('y'), CTRL | ALT) => Self::Redo,
            _ => return None,
        })
    }
}
