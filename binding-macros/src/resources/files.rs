//! Finds the `.ftl` files, and reads them however an editor saved them.

use std::fs;
use std::path::{Path, PathBuf};

use unic_langid::LanguageIdentifier;

pub struct Folder {
    pub tag: LanguageIdentifier,
    pub files: Vec<File>,
}

pub struct File {
    pub path: PathBuf,
    /// The path as the user knows it, from the crate's root.
    pub name: String,
    pub text: String,
}

/// The folders, with the fallback first, or none if that is missing.
pub fn read(root: &Path, folder: &str, fallback: &str, problems: &mut Vec<String>) -> Vec<Folder> {
    let names = match names_in(&root.join(folder)) {
        Ok(names) => names,
        Err(error) => {
            problems.push(format!("cannot read the folder `{folder}` beside Cargo.toml: {error}"));
            return Vec::new();
        }
    };
    let mut folders: Vec<Folder> = Vec::new();
    for name in names.iter().filter(|name| root.join(folder).join(name).is_dir()) {
        let (place, known) = (format!("{folder}/{name}"), problems.len());
        let files = files(root, &place, problems);
        match name.parse::<LanguageIdentifier>() {
            _ if files.is_empty() && problems.len() == known => {}
            Ok(tag) if folders.iter().any(|other| other.tag == tag) => {
                problems.push(format!("`{place}` is a second folder for the language `{tag}`"))
            }
            Ok(tag) => folders.push(Folder { tag, files }),
            Err(_) => problems.push(format!(
                "`{place}` is not named for a language; expected a tag such as `en` or `de-AT`"
            )),
        }
    }
    let Some(first) = folders
        .iter()
        .position(|folder| fallback.parse().is_ok_and(|tag: LanguageIdentifier| tag == folder.tag))
    else {
        problems.push(format!(
            "the fallback language has no messages; expected `.ftl` files in `{folder}/{fallback}`"
        ));
        return Vec::new();
    };
    folders[..=first].rotate_right(1);
    folders
}

/// Sorted, and without hidden ones such as an editor's lock files.
fn names_in(folder: &Path) -> std::io::Result<Vec<String>> {
    let names =
        fs::read_dir(folder)?.map(|entry| Ok(entry?.file_name().to_string_lossy().into_owned()));
    let mut names = names.collect::<std::io::Result<Vec<_>>>()?;
    names.retain(|name| !name.starts_with('.'));
    names.sort();
    Ok(names)
}

fn files(root: &Path, folder: &str, problems: &mut Vec<String>) -> Vec<File> {
    let names = names_in(&root.join(folder))
        .map_err(|error| problems.push(format!("cannot read `{folder}`: {error}")));
    let names = names.into_iter().flatten().filter(|name| name.to_lowercase().ends_with(".ftl"));
    let files = names.filter_map(|name| {
        let name = format!("{folder}/{name}");
        let path = root.join(&name);
        let bytes = fs::read(&path)
            .map_err(|error| problems.push(format!("cannot read `{name}`: {error}")))
            .ok()?;
        let text = decode(&bytes).unwrap_or_else(|lossy| {
            let line =
                lossy.lines().position(|line| line.contains(['\u{fffd}', '\0'])).unwrap_or(0) + 1;
            problems.push(format!(
                "{name}:{line}: this is neither UTF-8 nor UTF-16; save the file as UTF-8"
            ));
            lossy
        });
        Some(File { path, name, text })
    });
    files.collect()
}

/// The text with `\n` for each line break, or as much of it as can be made out.
fn decode(bytes: &[u8]) -> Result<String, String> {
    let utf16 = |unit: fn([u8; 2]) -> u16| {
        let (pairs, odd) = bytes.as_chunks();
        let units: Vec<_> = pairs.iter().map(|pair| unit(*pair)).collect();
        (String::from_utf16_lossy(&units), odd.is_empty() && String::from_utf16(&units).is_ok())
    };
    // A Fluent file starts with an ASCII character, which tells UTF-16 even with no byte-order mark.
    let (text, is_valid) = match bytes {
        [0xff, 0xfe, ..] | [_, 0, ..] => utf16(u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, _, ..] => utf16(u16::from_be_bytes),
        _ => (String::from_utf8_lossy(bytes).into_owned(), str::from_utf8(bytes).is_ok()),
    };
    let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n");
    if is_valid && !text.contains('\0') { Ok(text) } else { Err(text) }
}

#[cfg(test)]
mod tests {
    use super::decode;

    #[test]
    fn a_file_reads_the_same_however_it_was_saved() {
        for text in ["a = ü😀\nb = c\n", "\u{feff}a = ü😀\r\nb = c\r\n", "a = ü😀\rb = c\r"]
        {
            let units = || text.encode_utf16();
            for bytes in [
                text.into(),
                units().flat_map(u16::to_le_bytes).collect(),
                units().flat_map(u16::to_be_bytes).collect::<Vec<_>>(),
            ] {
                assert_eq!(decode(&bytes).as_deref(), Ok("a = ü😀\nb = c\n"));
            }
        }
    }

    #[test]
    fn other_encodings_and_cut_files_are_refused() {
        for bytes in [&b"a = \xfc"[..], b"\xff\xfea\0=", b"\xff\xfe\0\0a\0\0\0"] {
            assert!(decode(bytes).is_err());
        }
    }
}
