//! Where an escape sequence ends, whether or not it means anything to us.
//!
//! A sequence's *body* is what follows its ESC. The body's first byte says which kind it is.

pub(super) const ESC: u8 = 0x1b;
const BELL: u8 = 0x07;

/// What the latest byte has made of a body or a character.
pub(super) enum Progress {
    Unfinished,
    Whole,
    /// It was cut short. This many bytes at its end are the start of something else.
    Broken(usize),
}

/// Whether a sequence can go on from ESC with this byte. Alt with that key sends the same.
pub(super) fn starts_body(byte: u8) -> bool {
    matches!(byte, b'[' | b'O') || starts_string(byte)
}

/// Whether this starts free text with an end mark: OSC, DCS, APC, PM or SOS.
pub(super) fn starts_string(byte: u8) -> bool {
    matches!(byte, b']' | b'P' | b'_' | b'^' | b'X')
}

/// Whether a body starts as only a terminal's answers and reports do, and no key.
pub(super) fn is_report(body: &[u8]) -> bool {
    match *body {
        [b'[', b'<'..=b'?', ..] | [b'_', b'G', ..] => true,
        [b']' | b'P', b'0'..=b'9' | b'!' | b'$' | b'+' | b'=' | b'>', ..] => true,
        // A cursor position, a status, a window's size or a mode.
        [b'[', b'0'..=b'9', .., b'R' | b'n' | b't' | b'y'] => true,
        _ => false,
    }
}

/// Judges a body that was unfinished without its last byte.
pub(super) fn of_body(body: &[u8]) -> Progress {
    match *body {
        [] | [_] => Progress::Unfinished,
        [first, ref text @ ..] if starts_string(first) => of_string(text),
        // The oldest kind of mouse report, which has three bytes of any value but a control.
        [b'[', b'M', .., 1..b' '] => Progress::Broken(1),
        [b'[', b'M', _, _, _] => Progress::Whole,
        [b'[', b'M', ..] => Progress::Unfinished,
        // F1 to F5 on the Linux console have one more letter.
        [b'[', b'['] => Progress::Unfinished,
        // rxvt ends a key with Shift this way.
        [b'[', b'0'..=b'9', b'$'] | [b'[', b'0'..=b'9', b'0'..=b'9', b'$'] => Progress::Whole,
        [b'[', .., b' '..=b'?'] | [b'O', .., b'0'..=b';'] => Progress::Unfinished,
        [.., b'@'..=b'~'] => Progress::Whole,
        _ => Progress::Broken(1),
    }
}

fn of_string(text: &[u8]) -> Progress {
    match *text {
        [.., ESC, b'\\'] => Progress::Whole,
        [.., ESC, _] => Progress::Broken(2),
        [.., BELL] => Progress::Whole,
        [.., ESC | b'\t' | b'\n' | b' '..] => Progress::Unfinished,
        _ => Progress::Broken(1),
    }
}

/// Judges a character in UTF-8 that was unfinished without its last byte.
pub(super) fn of_character(bytes: &[u8]) -> Progress {
    match str::from_utf8(bytes).map_err(|error| error.error_len()) {
        Ok(_) => Progress::Whole,
        Err(None) => Progress::Unfinished,
        Err(Some(invalid)) => Progress::Broken(bytes.len() - invalid),
    }
}
