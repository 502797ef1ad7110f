//! What keys and pasted text do to a field.

use binding_views::{EditText, Key, KeyPress};
use tui_input::{Input, InputRequest};

// Whether Ctrl and Alt are held.
const PLAIN: (bool, bool) = (false, false);
const CTRL: (bool, bool) = (true, false);
const ALT: (bool, bool) = (false, true);
/// How Windows reports a character that was typed with AltGr.
const ALT_GR: (bool, bool) = (true, true);

/// Applies `key`, and says whether it is an editing key.
pub(super) fn press(field: &EditText, key: KeyPress) -> bool {
    let Some(request) = request_for(key) else { return false };
    let request = if field.secret() { without_words(request) } else { request };

    // The view owns the text and the cursor, since a model may change them between two keys.
    let text = field.text();
    let chars_before = text[..field.cursor()].chars().count();
    let mut editor = Input::new(text).with_cursor(chars_before);
    editor.handle(request);

    let cursor = editor.value().chars().take(editor.cursor()).map(char::len_utf8).sum();
    field.perform_edit_with_cursor(editor.value(), cursor);
    true
}

/// Inserts `pasted` as one edit, on one line.
pub(super) fn paste(field: &EditText, pasted: &str) {
    let pasted = binding_views::pasted_line(pasted);
    let mut text = field.text();
    text.insert_str(field.cursor(), &pasted);
    field.perform_edit_with_cursor(&text, field.cursor() + pasted.len());
}

fn request_for(key: KeyPress) -> Option<InputRequest> {
    use InputRequest::*;
    use Key::{Backspace, Char, Delete, End, Home, Left, Right};

    Some(match (key.key(), (key.has_ctrl(), key.has_alt())) {
        (Char(_), PLAIN | ALT_GR) => InsertChar(key.typed().filter(|c| !c.is_control())?),
        (Left, PLAIN) | (Char('b'), CTRL) => GoToPrevChar,
        (Right, PLAIN) | (Char('f'), CTRL) => GoToNextChar,
        (Left, CTRL | ALT) | (Char('b'), ALT) => GoToPrevWord,
        (Right, CTRL | ALT) | (Char('f'), ALT) => GoToNextWord,
        (Home, _) | (Char('a'), CTRL) => GoToStart,
        (End, _) | (Char('e'), CTRL) => GoToEnd,
        (Backspace, PLAIN) | (Char('h'), CTRL) => DeletePrevChar,
        (Delete, PLAIN) | (Char('d'), CTRL) => DeleteNextChar,
        (Backspace, CTRL | ALT) | (Char('w'), CTRL) => DeletePrevWord,
        (Delete, CTRL | ALT) | (Char('d'), ALT) => DeleteNextWord,
        (Char('u'), CTRL) => DeleteFromStart,
        (Char('k'), CTRL) => DeleteTillEnd,
        _ => return None,
    })
}

/// A secret is one word, or the cursor would give away where its spaces are.
fn without_words(request: InputRequest) -> InputRequest {
    match request {
        InputRequest::GoToPrevWord => InputRequest::GoToStart,
        InputRequest::GoToNextWord => InputRequest::GoToEnd,
        InputRequest::DeletePrevWord => InputRequest::DeleteFromStart,
        InputRequest::DeleteNextWord => InputRequest::DeleteTillEnd,
        other => other,
    }
}
