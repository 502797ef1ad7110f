use std::path::PathBuf;
use std::{error, fmt, io};

/// What is wrong with a file's content, and where.
#[derive(Debug)]
pub struct Flaw {
    line: usize,
    column: usize,
    cause: String,
}

impl Flaw {
    /// A flaw just after `before`, which is the file's text up to there.
    pub fn after(before: &str, cause: impl Into<String>) -> Self {
        let last_line = before.rsplit('\n').next().unwrap_or_default();
        let line = before.matches('\n').count() + 1;
        Self { line, column: last_line.chars().count() + 1, cause: cause.into() }
    }

    pub fn of_syntax(text: &str, error: &serde_json::Error) -> Self {
        // The parser counts bytes, and an editor characters.
        let lines = text.split_inclusive('\n').take(error.line().saturating_sub(1));
        let offset = lines.map(str::len).sum::<usize>() + error.column().saturating_sub(1);
        let message = error.to_string();
        let cause = match message.rsplit_once(" at line ") {
            _ if error.is_eof() => "the file ends too early",
            Some((cause, _)) => cause,
            None => &message,
        };
        Self::after(&text[..text.floor_char_boundary(offset)], format!("not valid JSON: {cause}"))
    }
}

/// Why a list was not opened.
#[derive(Debug)]
pub enum ReadError {
    Io(PathBuf, io::Error),
    Content(PathBuf, Flaw),
}

impl fmt::Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Io(path, error) if error.kind() == io::ErrorKind::NotFound => write!(
                f,
                "{}: there is no such file; to start a new list, make an empty file of that name",
                path.display()
            ),
            Self::Io(path, error) => write!(f, "{}: {error}", path.display()),
            Self::Content(path, Flaw { line, column, cause }) => {
                write!(f, "{}: line {line}, column {column}: {cause}", path.display())
            }
        }
    }
}

impl error::Error for ReadError {}

/// Why a list was not saved.
#[derive(Debug)]
pub enum WriteError {
    ChangedElsewhere,
    ReadOnly,
    Io(io::Error),
}

impl From<io::Error> for WriteError {
    fn from(error: io::Error) -> Self {
        Self::Io(error)
    }
}

impl fmt::Display for WriteError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::ChangedElsewhere => f.write_str("another program has changed the file"),
            Self::ReadOnly => f.write_str("the file is read-only"),
            Self::Io(error) => error.fmt(f),
        }
    }
}

impl error::Error for WriteError {}
