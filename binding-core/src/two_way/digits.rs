//! Digits and signs as keyboards around the world type them, turned into those that Rust parses.

/// The zero of each run of ten decimal digits in Unicode 17, apart from ASCII's.
const ZEROS: &[u32] = &[
    0x660, 0x6F0, 0x7C0, 0x966, 0x9E6, 0xA66, 0xAE6, 0xB66, 0xBE6, 0xC66, 0xCE6, 0xD66, 0xDE6,
    0xE50, 0xED0, 0xF20, 0x1040, 0x1090, 0x17E0, 0x1810, 0x1946, 0x19D0, 0x1A80, 0x1A90, 0x1B50,
    0x1BB0, 0x1C40, 0x1C50, 0xA620, 0xA8D0, 0xA900, 0xA9D0, 0xA9F0, 0xAA50, 0xABF0, 0xFF10,
    0x104A0, 0x10D30, 0x10D40, 0x11066, 0x110F0, 0x11136, 0x111D0, 0x112F0, 0x11450, 0x114D0,
    0x11650, 0x116C0, 0x116D0, 0x116DA, 0x11730, 0x118E0, 0x11950, 0x11BF0, 0x11C50, 0x11D50,
    0x11DA0, 0x11DE0, 0x11F50, 0x16130, 0x16A60, 0x16AC0, 0x16B50, 0x16D70, 0x1CCF0, 0x1D7CE,
    0x1D7D8, 0x1D7E2, 0x1D7EC, 0x1D7F6, 0x1E140, 0x1E2F0, 0x1E4F0, 0x1E5F1, 0x1E950, 0x1FBF0,
];

/// How far the full-width form of an ASCII character is from it.
const FULL_WIDTH: u32 = '！' as u32 - '!' as u32;

/// `text` with ASCII digits, signs and points, and without invisible marks or spaces around it.
pub(super) fn in_ascii(text: &str) -> String {
    let ascii: String = text.chars().filter(|c| !is_invisible(*c)).map(ascii_form).collect();
    ascii.trim().to_owned()
}

/// The ASCII digit, sign or mark that `c` stands for, or else `c` itself.
pub(crate) fn ascii_form(c: char) -> char {
    match c {
        // The minus sign and the dashes. A Japanese input method gives the last for the minus key.
        '−' | '\u{2010}'..='\u{2013}' | '﹣' | 'ー' => '-',
        '﹢' => '+',
        // The Arabic decimal separator, and what Chinese and Japanese input methods give for a point.
        '\u{66B}' | '。' => '.',
        '！'..='～' => char::from_u32(c as u32 - FULL_WIDTH).unwrap_or(c),
        _ => digit(c).unwrap_or(c),
    }
}

fn digit(c: char) -> Option<char> {
    let zero = ZEROS.iter().rfind(|zero| **zero <= c as u32)?;
    char::from_digit(c as u32 - zero, 10)
}

/// Text that is copied from a right-to-left page brings marks of direction with it.
pub(crate) fn is_invisible(c: char) -> bool {
    matches!(c, '\u{61C}' | '\u{200B}' | '\u{200E}' | '\u{200F}' | '\u{FEFF}')
        || matches!(c, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}
