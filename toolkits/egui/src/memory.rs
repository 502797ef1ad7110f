//! What a panel remembers of its views from one pass to the next.

use std::collections::HashMap;
use std::hash::Hash;

use binding_views::input::Scrolling;
use binding_views::{Highlight, Image};
use egui::text_edit::TextEditState;
use egui::{Context, Id, TextureHandle};

pub(crate) struct Memory {
    context: Context,
    pub open_list: Option<OpenList>,
    pub scrolling: Scrolling,
    /// The text area that had the focus when it was last shown.
    pub focused_area: Option<Id>,
    pub fields: Recent<Id, Field>,
    /// By image and size in pixels.
    pub textures: Recent<(Image, (usize, usize)), TextureHandle>,
}

/// The open list of a dropdown.
pub(crate) struct OpenList {
    pub dropdown: Id,
    pub highlight: Highlight,
    /// Whether a key has acted on it in this pass, so that the highlight should be in sight.
    pub follows_keys: bool,
}

impl OpenList {
    pub fn new(dropdown: Id, highlight: Highlight) -> Self {
        Self { dropdown, highlight, follows_keys: true }
    }
}

/// What egui has of a field, to tell when the program has changed it.
pub(crate) struct Field {
    pub text: String,
    pub cursor: usize,
    /// What an input method is composing at the cursor. It is no part of the text yet.
    pub preedit: String,
    pub history_key: u64,
    /// Whether Up has a row to go to from the cursor's, and likewise Down.
    pub has_row_above: bool,
    pub has_row_below: bool,
}

impl Memory {
    pub fn new(context: &Context) -> Self {
        let (open_list, scrolling, fields, textures) = Default::default();
        Self {
            context: context.clone(),
            focused_area: None,
            open_list,
            scrolling,
            fields,
            textures,
        }
    }

    /// Forgets the views that this pass has not shown.
    pub fn sweep(&mut self) {
        self.textures.sweep();
        for id in self.fields.sweep().into_keys() {
            self.context.data_mut(|data| data.remove::<TextEditState>(id));
        }
    }
}

/// egui would keep each field's undo history for ever, secrets too.
impl Drop for Memory {
    fn drop(&mut self) {
        self.sweep();
    }
}

/// A map whose entries last only while each pass puts them back.
pub(crate) struct Recent<K, V> {
    last_pass: HashMap<K, V>,
    this_pass: HashMap<K, V>,
}

impl<K: Eq + Hash, V> Recent<K, V> {
    pub fn take(&mut self, key: &K) -> Option<V> {
        self.this_pass.remove(key).or_else(|| self.last_pass.remove(key))
    }

    pub fn get(&self, key: &K) -> Option<&V> {
        self.this_pass.get(key).or_else(|| self.last_pass.get(key))
    }

    pub fn put(&mut self, key: K, value: V) {
        self.this_pass.insert(key, value);
    }

    fn sweep(&mut self) -> HashMap<K, V> {
        std::mem::replace(&mut self.last_pass, std::mem::take(&mut self.this_pass))
    }
}

impl<K, V> Default for Recent<K, V> {
    fn default() -> Self {
        Self { last_pass: HashMap::new(), this_pass: HashMap::new() }
    }
}
