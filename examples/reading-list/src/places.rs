//! Where the app's files are.

use std::env;
use std::path::PathBuf;

use crate::file::Source;

/// The list to open, and the folder for the app's own files.
#[derive(Clone, Debug)]
pub struct Places {
    pub(crate) list: Source,
    pub(crate) folder: Option<PathBuf>,
}

impl Places {
    /// With no `file`, the list is the one in `folder`. With no `folder`, nothing is remembered.
    ///
    /// # Errors
    ///
    /// If there is neither.
    pub fn new(file: Option<PathBuf>, folder: Option<PathBuf>) -> Result<Self, &'static str> {
        let own = || folder.as_ref().map(|folder| Source::Own(folder.join("books.json")));
        let list = file.map(Source::Named).or_else(own);
        Ok(Self {
            list: list.ok_or("there is no home folder to keep a list in; name a FILE")?,
            folder,
        })
    }

    /// The file that a book's `cover` means. A relative path starts at the list, so that a folder
    /// with a list and its covers can be moved.
    pub(crate) fn cover(&self, cover: &str) -> String {
        // A file manager's "Copy as path" adds the quotes.
        let cover = cover.trim().trim_matches('"');
        let in_home = cover.strip_prefix("~/").and_then(|rest| Some(env::home_dir()?.join(rest)));
        let path = in_home.unwrap_or_else(|| self.list.path().with_file_name(cover));
        path.to_string_lossy().into_owned()
    }
}
