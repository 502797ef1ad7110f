//! The lists and their tasks. Nothing here needs a display.

use binding::prelude::*;
use binding_gtk::Toast;

#[derive(Bindable)]
pub struct Task {
    pub title: String,
    pub is_done: bool,
}

#[derive(Bindable)]
pub struct TaskList {
    pub name: String,
    #[bindable(list)]
    pub tasks: Vec<TaskModel>,
}

#[derive(Bindable)]
pub struct Board {
    #[bindable(list)]
    pub lists: Vec<TaskListModel>,
    pub current: Option<TaskListModel>,
    /// One of `all`, `open` and `done`.
    #[bindable(skip)]
    pub filter: ObservableField<String>,
    #[bindable(skip)]
    pub toasts: Events<Toast>,
}

impl TaskListModel {
    pub fn add(&self, title: &str) {
        if !title.trim().is_empty() {
            self.tasks.push(Task { title: title.trim().into(), is_done: false }.into_model());
        }
    }

    pub fn open_count(&self) -> usize {
        self.tasks.iter().filter(|task| !task.is_done.get()).count()
    }
}

impl BoardModel {
    pub fn shows(&self, task: &TaskModel) -> bool {
        let hidden = if task.is_done.get() { "open" } else { "done" };
        self.filter.get() != hidden
    }

    pub fn add_list(&self, name: &str) {
        let list = TaskList { name: name.trim().into(), tasks: Vec::new() }.into_model();
        self.lists.push(list.clone());
        self.current.set(Some(list));
    }

    pub fn delete_list(&self) {
        let Some(list) = self.current.get() else { return };
        self.delete(&self.lists, &list, &list.name.get());
        self.current.set(self.lists.first());
    }

    /// Removes `item`, and offers to put it back.
    pub fn delete<T: Clone + PartialEq + 'static>(
        &self,
        items: &ObservableList<T>,
        item: &T,
        name: &str,
    ) {
        let Some(index) = items.position(item) else { return };
        let (items, item) = (items.clone(), items.remove(index));
        let undo = move || items.insert(index.min(items.len()), item.clone());
        self.toasts.send(Toast::new(format!("Deleted “{name}”")).button("_Undo", undo));
    }
}
