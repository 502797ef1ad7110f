//! From bytes to text, and back to the same kind of bytes.

use encoding_rs::{EncoderResult, WINDOWS_1252};

use super::error::Flaw;

const MARK: char = '\u{feff}';

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Encoding {
    Utf8,
    Utf16 { is_big_endian: bool },
    Windows1252,
}

impl Encoding {
    /// A byte-order mark stays at the start of the text, and so is written back.
    pub fn decode(bytes: &[u8]) -> Result<(Self, String), Flaw> {
        // JSON starts with ASCII, so a zero byte gives away a wide encoding that has no mark.
        match bytes {
            [0xff, 0xfe, 0, 0, ..] | [0, 0, ..] | [_, 0, 0, 0, ..] => {
                Err(Flaw::after("", "this is UTF-32 or not text; save the file as UTF-8"))
            }
            [0xff, 0xfe, ..] | [_, 0, ..] => decode_utf16(bytes, false),
            [0xfe, 0xff, ..] | [0, _, ..] => decode_utf16(bytes, true),
            _ => match str::from_utf8(bytes) {
                Ok(text) => Ok((Self::Utf8, text.to_owned())),
                Err(error) if is_damaged_utf8(bytes) => {
                    let (before, rest) = bytes.split_at(error.valid_up_to());
                    let cause = format!("the byte {:#04X} is not UTF-8, as the rest is", rest[0]);
                    Err(Flaw::after(&String::from_utf8_lossy(before), cause))
                }
                Err(_) => {
                    let (text, _) = WINDOWS_1252.decode_without_bom_handling(bytes);
                    Ok((Self::Windows1252, text.into_owned()))
                }
            },
        }
    }

    pub fn encode(self, json: String) -> Vec<u8> {
        match self {
            Self::Utf8 => json.into_bytes(),
            Self::Utf16 { is_big_endian } => {
                let bytes = if is_big_endian { u16::to_be_bytes } else { u16::to_le_bytes };
                json.encode_utf16().flat_map(bytes).collect()
            }
            Self::Windows1252 => {
                // A few words, such as „Gruß“, would have the file pass for UTF-8 next time.
                let bytes = encode_windows_1252(&json);
                if bytes.is_ascii() || matches!(Self::decode(&bytes), Ok((Self::Windows1252, _))) {
                    bytes
                } else {
                    json.into_bytes()
                }
            }
        }
    }
}

/// The text without its byte-order mark.
pub fn unmarked(text: &str) -> &str {
    text.strip_prefix(MARK).unwrap_or(text)
}

/// Text in a code page is valid UTF-8 only here and there, and by accident.
fn is_damaged_utf8(bytes: &[u8]) -> bool {
    let (mut valid, mut invalid) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        valid += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        invalid += chunk.invalid().len();
    }
    valid > invalid || bytes.starts_with(MARK.to_string().as_bytes())
}

fn decode_utf16(bytes: &[u8], is_big_endian: bool) -> Result<(Encoding, String), Flaw> {
    let unit = if is_big_endian { u16::from_be_bytes } else { u16::from_le_bytes };
    let (pairs, rest) = bytes.as_chunks();
    let mut text = String::with_capacity(pairs.len());
    for decoded in char::decode_utf16(pairs.iter().copied().map(unit)) {
        text.push(decoded.map_err(|_| Flaw::after(&text, "this is not valid UTF-16"))?);
    }
    if !rest.is_empty() {
        return Err(Flaw::after(&text, "the file ends in the middle of a UTF-16 character"));
    }
    Ok((Encoding::Utf16 { is_big_endian }, text))
}

/// What the code page lacks can only be within a string, where JSON has an escape for it.
fn encode_windows_1252(mut json: &str) -> Vec<u8> {
    let (mut encoder, mut bytes) = (WINDOWS_1252.new_encoder(), Vec::new());
    while !json.is_empty() {
        bytes.reserve(json.len() + 1);
        let (result, read) =
            encoder.encode_from_utf8_to_vec_without_replacement(json, &mut bytes, false);
        json = &json[read..];
        if let EncoderResult::Unmappable(c) = result {
            for unit in c.encode_utf16(&mut [0; 2]) {
                bytes.extend(format!("\\u{unit:04x}").bytes());
            }
        }
    }
    bytes
}
