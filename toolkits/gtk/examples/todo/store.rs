//! Keeping the lists in a file.

use std::path::Path;

use binding::Observer;
use binding::prelude::*;
use binding_app::SavedState;
use binding_gtk::Toast;
use serde::{Deserialize, Serialize};

use crate::model::{BoardModel, Task, TaskList};

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
struct Saved {
    /// Each list's name, and its tasks' titles and ticks.
    lists: Vec<(String, Vec<(String, bool)>)>,
    current: Option<usize>,
}

impl Saved {
    fn of(board: &BoardModel) -> Self {
        let lists = board.lists.iter().map(|list| {
            let tasks = list.tasks.iter().map(|task| (task.title.get(), task.is_done.get()));
            (list.name.get(), tasks.collect())
        });
        let current = board.current.get().and_then(|list| board.lists.position(&list));
        Self { lists: lists.collect(), current }
    }

    fn restore(self, board: &BoardModel) {
        board.lists.extend(self.lists.into_iter().map(|(name, tasks)| {
            let tasks =
                tasks.into_iter().map(|(title, is_done)| Task { title, is_done }.into_model());
            TaskList { name, tasks: tasks.collect() }.into_model()
        }));
        board.current.set(self.current.and_then(|index| board.lists.get(index)));
    }
}

/// Fills `board` from the file, and saves each change for as long as `app` is started.
///
/// A file that cannot be read is left as it is, and a toast says so.
pub fn keep(board: &BoardModel, path: &Path, app: &Lifecycle) -> Observer {
    let file = SavedState::<Saved>::new(path);
    // The first save meets the same error, and reports it.
    file.load().ok().flatten().unwrap_or_default().restore(board);
    let (watched, toasts) = (board.clone(), board.toasts.clone());
    LiveData::computed(move || Saved::of(&watched)).observe(app, move |saved| {
        if let Err(error) = file.save(saved) {
            toasts.send(Toast::new(format!("Not saved: {error}")));
        }
    })
}
