//! Writing through symbolic links.
//!
//! A rename replaces a link rather than its target, so a save has to know where a path really
//! leads. `fs::canonicalize` says so only if the target is already there.

use std::fs;
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

/// Follows the links in `path` to a file that need not exist, and makes the folders on the way.
pub(super) fn make_way_to_file(path: &Path) -> io::Result<PathBuf> {
    let file = make_way(path)?;
    // After `name/` or `name/.`, the system would not find a file of that name again.
    let text = file.as_os_str().as_encoded_bytes();
    match file.file_name() {
        Some(name) if text.ends_with(name.as_encoded_bytes()) => Ok(file),
        _ => Err(ErrorKind::IsADirectory.into()),
    }
}

fn make_way(path: &Path) -> io::Result<PathBuf> {
    let folder = path.parent().unwrap_or(Path::new(""));
    make_folder(folder)?;
    match fs::canonicalize(path) {
        // A loop of links is another error, so this ends.
        Err(error) if error.kind() == ErrorKind::NotFound => match fs::read_link(path) {
            Ok(target) => make_way(&folder.join(target)),
            Err(_) => Ok(path.to_owned()),
        },
        found => found,
    }
}

fn make_folder(folder: &Path) -> io::Result<()> {
    if folder.as_os_str().is_empty() || folder.try_exists()? {
        return Ok(());
    }
    // A trailing slash would hide a link from `read_link`.
    let folder = folder.components().as_path();
    let parent = folder.parent().unwrap_or(Path::new(""));
    make_folder(parent)?;
    match fs::read_link(folder) {
        Ok(target) => make_folder(&parent.join(target)),
        Err(_) => fs::create_dir_all(folder),
    }
}
