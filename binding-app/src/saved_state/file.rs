use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::{fmt, fs};

use atomic_write_file::AtomicWriteFile;
use serde::Serialize;
use serde::de::DeserializeOwned;

use super::error::Cause;
use super::{StateError, envelope, links, round_trip};

/// A JSON file that holds one `T`, and the way to read each earlier version of it.
///
/// It is `Send`, so loading and saving can run in [`binding::tasks::blocking`].
pub struct SavedState<T> {
    path: PathBuf,
    version: u64,
    decode: Arc<Decode<T>>,
}

/// Reads a file of the given version.
type Decode<T> = dyn Fn(u64, &[u8]) -> Result<T, Cause> + Send + Sync;

impl<T: DeserializeOwned + 'static> SavedState<T> {
    /// Describes a file whose version 1 is a `T`. Nothing is read yet.
    pub fn new(path: impl Into<PathBuf>) -> Self {
        Self { path: path.into(), version: 1, decode: Arc::new(|_, bytes| envelope::state(bytes)) }
    }

    /// Adds the next version, which is a `U`. An older file goes through each migration in turn.
    ///
    /// Versions are counted by these calls, so one that has been released must stay.
    #[must_use]
    pub fn migrate<U: DeserializeOwned>(
        self,
        migration: impl Fn(T) -> U + Send + Sync + 'static,
    ) -> SavedState<U> {
        let (version, older) = (self.version + 1, self.decode);
        let decode = move |found, bytes: &[u8]| {
            if found == version {
                envelope::state(bytes)
            } else {
                older(found, bytes).map(&migration)
            }
        };
        SavedState { path: self.path, version, decode: Arc::new(decode) }
    }

    /// Reads the state, or gives `None` if there is no file yet. It never writes.
    ///
    /// # Errors
    ///
    /// If the file cannot be read, is damaged, or is from a newer version.
    pub fn load(&self) -> Result<Option<T>, StateError> {
        let bytes = match fs::read(&self.path) {
            Err(error) if error.kind() == ErrorKind::NotFound => return Ok(None),
            read => read.map_err(Cause::Read),
        };
        bytes
            .and_then(|bytes| (self.decode)(envelope::version(&bytes, self.version)?, &bytes))
            .map(Some)
            .map_err(|cause| self.error(cause))
    }

    /// Writes the state in the newest version, and makes any folders that are missing.
    ///
    /// However the process ends, the file holds the old state or the new one, whole. A symbolic
    /// link stays one, and its target is written or made.
    ///
    /// # Errors
    ///
    /// If the file cannot be written, if the one that is there does not [load](Self::load), or if
    /// `state` would not load as it is, as far as its `Serialize` shows. The file is then left as
    /// it was.
    pub fn save(&self, state: &T) -> Result<(), StateError>
    where
        T: Serialize,
    {
        let bytes = round_trip::seal(self.version, state)
            .map_err(|loss| self.error(Cause::Unsavable(loss)))?;
        let unwritable = |error| self.error(Cause::Write(error));
        let file = links::make_way_to_file(&self.path).map_err(unwritable)?;
        // Each time, since a newer release may have run in the meantime.
        self.load()?;
        write_atomically(&file, &bytes).map_err(unwritable)
    }

    fn error(&self, cause: Cause) -> StateError {
        StateError { path: self.path.clone(), cause }
    }
}

fn write_atomically(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let mut file = AtomicWriteFile::open(path)?;
    file.write_all(bytes)?;
    file.commit()
}

impl<T> Clone for SavedState<T> {
    fn clone(&self) -> Self {
        Self { path: self.path.clone(), version: self.version, decode: Arc::clone(&self.decode) }
    }
}

impl<T> fmt::Debug for SavedState<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SavedState")
            .field("path", &self.path)
            .field("version", &self.version)
            .finish_non_exhaustive()
    }
}
