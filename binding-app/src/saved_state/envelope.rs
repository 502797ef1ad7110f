//! What surrounds the state in its file: `{"format": 1, "version": 2, "state": ..}`.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::error::Cause;

/// The version of the envelope itself. `version` is the app's.
const FORMAT: u64 = 1;

/// After an error, `bytes` holds what was written up to it.
pub(super) fn seal(
    bytes: &mut Vec<u8>,
    version: u64,
    state: &impl Serialize,
) -> serde_json::Result<()> {
    #[derive(Serialize)]
    struct Envelope<T> {
        format: u64,
        version: u64,
        state: T,
    }
    serde_json::to_writer_pretty(&mut *bytes, &Envelope { format: FORMAT, version, state })?;
    bytes.push(b'\n');
    Ok(())
}

/// The app's version, which is from 1 to `newest`.
pub(super) fn version(bytes: &[u8], newest: u64) -> Result<u64, Cause> {
    #[derive(Deserialize)]
    #[serde(expecting = "an object with `format`, `version` and `state`")]
    struct Format {
        format: std::num::NonZeroU64,
    }
    #[derive(Deserialize)]
    struct Version {
        version: std::num::NonZeroU64,
    }

    // On its own, since a later format may have nothing else in common with this one.
    let found = parse::<Format>(bytes).map_err(Cause::Damaged)?.format.get();
    if found > FORMAT {
        return Err(Cause::Newer { what: "format", found, newest: FORMAT });
    }
    match parse::<Version>(bytes).map_err(Cause::Damaged)?.version.get() {
        found if found > newest => Err(Cause::Newer { what: "version", found, newest }),
        found => Ok(found),
    }
}

pub(super) fn state<T: DeserializeOwned>(bytes: &[u8]) -> Result<T, Cause> {
    parse_state(bytes).map_err(Cause::Damaged)
}

pub(super) fn parse_state<T: DeserializeOwned>(bytes: &[u8]) -> serde_json::Result<T> {
    #[derive(Deserialize)]
    struct State<T> {
        state: T,
    }
    parse::<State<T>>(bytes).map(|envelope| envelope.state)
}

/// Always from the whole file, so that an error has the file's own line and column.
fn parse<T: DeserializeOwned>(bytes: &[u8]) -> serde_json::Result<T> {
    // Some editors add a byte-order mark.
    let bytes = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
    serde_json::from_slice(bytes)
}
