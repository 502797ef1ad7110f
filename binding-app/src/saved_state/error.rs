use std::path::{Path, PathBuf};
use std::{error, fmt, io};

use super::round_trip::Loss;

/// Why state was not loaded or saved. Its message names the file and the cause, for a user to read.
#[derive(Debug)]
pub struct StateError {
    pub(super) path: PathBuf,
    pub(super) cause: Cause,
}

#[derive(Debug)]
pub(super) enum Cause {
    Read(io::Error),
    Write(io::Error),
    Damaged(serde_json::Error),
    Newer { what: &'static str, found: u64, newest: u64 },
    Unsavable(Loss),
}

/// The kinds of [`StateError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum StateErrorKind {
    /// The system could not read or write the file.
    Io,
    /// The file does not hold what its version should.
    Damaged,
    /// A later release wrote the file.
    Newer,
    /// The value would not load again as it is, as with NaN or `Some(None)`. The message says where.
    Unsavable,
}

impl StateError {
    /// What went wrong.
    pub fn kind(&self) -> StateErrorKind {
        match self.cause {
            Cause::Read(_) | Cause::Write(_) => StateErrorKind::Io,
            Cause::Damaged(_) => StateErrorKind::Damaged,
            Cause::Newer { .. } => StateErrorKind::Newer,
            Cause::Unsavable(_) => StateErrorKind::Unsavable,
        }
    }

    /// The file.
    pub fn path(&self) -> &Path {
        &self.path
    }
}

impl fmt::Display for StateError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let path = self.path.display();
        match &self.cause {
            Cause::Read(error) => write!(f, "cannot read {path}: {error}"),
            Cause::Write(error) => write!(f, "cannot write {path}: {error}"),
            Cause::Damaged(error) => {
                write!(f, "{path} is damaged: {error}; mend it, or delete it to start afresh")
            }
            Cause::Newer { what, found, newest } => write!(
                f,
                "{path} is from a newer release: it has {what} {found}, and this program reads up \
                 to {newest}; update the program"
            ),
            Cause::Unsavable(loss) => {
                write!(f, "cannot save to {path}, since the state would not load again: {loss}")
            }
        }
    }
}

impl error::Error for StateError {}
