//! Writing through symbolic links.
//!
//! A rename replaces a link rather than its target, so a save has to know where a path really
//! leads. `fs::canonicalize` says so only if the target is already there.

use std::fs;
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

/// Follows the links in `path` to a file that need not exist, and makes the folders on the way.
pub fn make_way(path: &Path) -> io::Result<PathBuf> {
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

/// Makes a folder, or the missing target of a link to one.
pub fn make_folder(folder: &Path) -> io::Result<()> {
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
