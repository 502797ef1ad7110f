//! The file on disk.

use std::fs;
use std::hash::{DefaultHasher, Hasher};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use atomic_write_file::AtomicWriteFile;

use super::{Document, ReadError, WriteError, links};
use crate::book::Book;

const SAMPLES: &[u8] = include_bytes!("samples.json");

/// Which list to open.
#[derive(Clone, Debug)]
pub enum Source {
    /// A file that the user named, which must be there.
    Named(PathBuf),
    /// The app's own file, which holds some sample books until it is first saved.
    Own(PathBuf),
}

/// A list that has just been read.
pub struct Opened {
    pub file: ListFile,
    /// In the order of the shelf.
    pub books: Vec<Book>,
}

impl Source {
    pub fn path(&self) -> &Path {
        let (Self::Named(path) | Self::Own(path)) = self;
        path
    }

    pub fn open(&self) -> Result<Opened, ReadError> {
        let path = self.path().to_owned();
        let bytes = match (fs::read(&path), self) {
            (Ok(bytes), _) => Some(bytes),
            (Err(error), Self::Own(_)) if error.kind() == ErrorKind::NotFound => None,
            (Err(error), _) => return Err(ReadError::Io(path, error)),
        };
        let (document, mut books) = Document::parse(bytes.as_deref().unwrap_or(SAMPLES))
            .map_err(|flaw| ReadError::Content(path.clone(), flaw))?;
        books.sort_unstable_by(Book::shelf_order);
        let on_disk = Mutex::new(OnDisk { revision: 0, digest: bytes.as_deref().map(digest) });
        Ok(Opened { file: ListFile { path, document, on_disk }, books })
    }
}

/// An open list, which any thread can save.
#[derive(Debug)]
pub struct ListFile {
    path: PathBuf,
    pub document: Document,
    /// Held for the whole of a save.
    on_disk: Mutex<OnDisk>,
}

#[derive(Debug)]
struct OnDisk {
    revision: u64,
    digest: Option<u64>,
}

impl ListFile {
    /// Waits for any other save, and then writes `books` unless this revision or a later one is on
    /// disk. Revision 0 is what was read.
    pub fn save(&self, revision: u64, books: &[Book]) -> Result<(), WriteError> {
        let mut on_disk = self.on_disk.lock().unwrap_or_else(PoisonError::into_inner);
        if revision <= on_disk.revision {
            return Ok(());
        }
        let bytes = self.document.to_bytes(books);
        let path = links::make_way(&self.path)?;
        match fs::read(&path).map(|present| digest(&present)) {
            Ok(present) if Some(present) != on_disk.digest && present != digest(&bytes) => {
                return Err(WriteError::ChangedElsewhere);
            }
            // The rename below would get round that.
            Ok(_) if path.metadata()?.permissions().readonly() => return Err(WriteError::ReadOnly),
            Ok(_) => {}
            Err(error) if error.kind() == ErrorKind::NotFound => {}
            Err(error) => return Err(error.into()),
        }
        let mut file = AtomicWriteFile::open(path)?;
        file.write_all(&bytes)?;
        file.commit()?;
        *on_disk = OnDisk { revision, digest: Some(digest(&bytes)) };
        Ok(())
    }

    /// Writes `books` to a new file in `folder`, for when they cannot go where they belong.
    pub fn save_copy(&self, folder: &Path, books: &[Book]) -> io::Result<PathBuf> {
        let mut name = self.path.file_stem().unwrap_or_default().to_owned();
        name.push("-unsaved-");
        links::make_folder(folder)?;
        let mut copy =
            tempfile::Builder::new().prefix(&name).suffix(".json").tempfile_in(folder)?;
        copy.write_all(&self.document.to_bytes(books))?;
        copy.as_file().sync_all()?;
        Ok(copy.keep()?.1)
    }
}

fn digest(bytes: &[u8]) -> u64 {
    let mut hasher = DefaultHasher::new();
    hasher.write(bytes);
    hasher.finish()
}
