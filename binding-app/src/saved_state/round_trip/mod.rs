//! Making sure that what is about to be saved would load the same.
//!
//! JSON says less than serde does: `None`, `Some(None)`, `()` and NaN are all `null`. The state need
//! not be `PartialEq`, so it is loaded back in memory, and both values are asked to serialize
//! themselves into a [`Shape`](shape::Shape), which keeps all that they say.

mod compare;
mod place;
mod recorder;
mod shape;

use std::any::type_name;
use std::fmt;
use std::mem::discriminant;

use serde::Serialize;
use serde::de::DeserializeOwned;

use self::place::Place;
use self::recorder::{Detail, record};
use super::envelope;

/// What would not load the same, and where in the state it is.
#[derive(Debug)]
pub(super) struct Loss {
    place: Place,
    /// The rest of a sentence that starts with the place.
    problem: String,
}

impl fmt::Display for Loss {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "`{}` {}", self.place, self.problem)
    }
}

impl std::error::Error for Loss {}

/// The file's bytes, if `state` would load from them as it is.
pub(super) fn seal<T: Serialize + DeserializeOwned>(
    version: u64,
    state: &T,
) -> Result<Vec<u8>, Loss> {
    // This comes first, since it stops at a depth that would overflow the stack of the JSON writer.
    let digest = record(state, Detail::Digest)?.digest;
    let (mut bytes, mut loaded) = write_and_read(version, state)?;
    if record(&loaded, Detail::Digest)?.digest != digest {
        // It is all done again in detail. The writing lies between two recordings, so that they
        // show what another thread has changed meanwhile.
        let saved = record(state, Detail::Parts)?;
        (bytes, loaded) = write_and_read(version, state)?;
        let loaded = record(&loaded, Detail::Parts)?;
        compare::shapes(&saved, &loaded, &record(state, Detail::Parts)?)?;
    }
    // Two untagged variants can have one shape. Only here is the type known, so that they can be
    // told apart. A `Cow` is the same whether it is borrowed or owned.
    let is_cow = type_name::<T>().starts_with("alloc::borrow::Cow<");
    if discriminant(state) != discriminant(&loaded) && !is_cow {
        let problem = "would load as another variant".to_owned();
        return Err(Loss { place: Place::default(), problem });
    }
    Ok(bytes)
}

fn write_and_read<T: Serialize + DeserializeOwned>(
    version: u64,
    state: &T,
) -> Result<(Vec<u8>, T), Loss> {
    let mut bytes = Vec::new();
    envelope::seal(&mut bytes, version, state).map_err(|error| Loss {
        place: Place::at_end_of(&bytes),
        problem: format!("cannot be written as JSON: {error}"),
    })?;
    let loaded =
        envelope::parse_state(&bytes).map_err(|error| unreadable(state, &bytes, &error))?;
    Ok((bytes, loaded))
}

/// Explains why `bytes`, which were made from `state`, do not load at all.
fn unreadable(state: &impl Serialize, bytes: &[u8], error: &serde_json::Error) -> Loss {
    // The reader would only complain of a `null`.
    if let Err(loss) = record(state, Detail::Parts).and_then(|shape| compare::all_finite(&shape)) {
        return loss;
    }
    let (line, column) = (error.line(), error.column());
    let lines_before = bytes.split_inclusive(|&byte| byte == b'\n').take(line.saturating_sub(1));
    let end = (lines_before.map(<[u8]>::len).sum::<usize>() + column).min(bytes.len());
    // The line and the column are those of a file that is never written.
    let message = error.to_string();
    let message = message.trim_end_matches(&format!(" at line {line} column {column}"));
    Loss {
        place: Place::at_end_of(&bytes[..end]),
        problem: format!("cannot be read back: {message}"),
    }
}
