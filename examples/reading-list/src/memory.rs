//! What the app remembers from one run to the next, in `state.json`.

use std::collections::BTreeMap;
use std::fs;
use std::path::{self, Path, PathBuf};

use binding_app::{SavedState, StateError};
use serde::{Deserialize, Serialize};

use crate::Places;
use crate::book::Details;
use crate::file::links;
use crate::models::Settings;

/// Version 1. A change to any type within it needs a migration in [`Memory::new`].
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
struct State {
    settings: Settings,
    /// By the list's full path.
    sessions: BTreeMap<String, Session>,
}

/// Where the user was in one list. A book is known by its details, which outlast other programs'
/// changes to the file better than a position does.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Session {
    pub search: String,
    pub selected: Option<Details>,
    pub draft: Option<Draft>,
}

/// A form that had changes when the app ended.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Draft {
    /// `None` for a new book.
    pub book: Option<Details>,
    pub typed: Details,
}

/// The part of the state that concerns one list.
pub struct Memory {
    file: Option<SavedState<State>>,
    key: String,
    list: PathBuf,
    /// The data folder, if it was not there at the start.
    missing_folder: Option<PathBuf>,
}

impl Memory {
    pub fn new(places: &Places) -> Self {
        let file = places.folder.as_ref().map(|folder| SavedState::new(folder.join("state.json")));
        let missing_folder = places.folder.clone().filter(|folder| !folder.exists());
        let list = places.list.path().to_owned();
        Self { file, key: key_of(&list), list, missing_folder }
    }

    pub fn recall(&self) -> Result<(Settings, Session), StateError> {
        let mut state = self.load()?;
        Ok((state.settings, state.sessions.remove(&self.key).unwrap_or_default()))
    }

    /// Writes only if that changes something, and keeps the sessions of other lists.
    pub fn keep(&self, settings: Settings, session: Session) -> Result<(), StateError> {
        let old = self.load()?;
        let mut new = State { settings, sessions: old.sessions.clone() };
        let key = match &self.missing_folder {
            // Links may lead to the folder, and the next run will follow them to make its key.
            Some(folder) if session != Session::default() => {
                // If this fails, so does the save, which says why.
                _ = links::make_folder(folder);
                key_of(&self.list)
            }
            _ => self.key.clone(),
        };
        new.sessions.insert(key, session);
        new.sessions.retain(|_, session| *session != Session::default());
        self.file.as_ref().filter(|_| new != old).map_or(Ok(()), |file| file.save(&new))
    }

    fn load(&self) -> Result<State, StateError> {
        Ok(self.file.as_ref().map_or(Ok(None), SavedState::load)?.unwrap_or_default())
    }
}

/// The list's full path. It goes by way of the folder, since the app's own list may not be there yet.
fn key_of(list: &Path) -> String {
    let list = path::absolute(list).unwrap_or_else(|_| list.to_owned());
    let folder = list.parent().and_then(|folder| fs::canonicalize(folder).ok());
    let list = folder.zip(list.file_name()).map_or(list.clone(), |(at, name)| at.join(name));
    list.to_string_lossy().into_owned()
}
