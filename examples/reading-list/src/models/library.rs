//! The books, and keeping the file in step with them.

use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use binding::prelude::*;
use binding::tasks::blocking;

use crate::book::{Book, Details};
use crate::file::{Document, ListFile, Opened, WriteError};
use crate::strings;

#[derive(Bindable)]
pub struct Library {
    /// In the order of the shelf.
    #[bindable(list)]
    pub books: Vec<Book>,
    /// How many changes there have been.
    revision: u64,
    next_position: usize,
    #[bindable(skip)]
    pub file: Arc<ListFile>,
    #[bindable(skip)]
    saving: Command,
}

impl LibraryModel {
    pub fn create(Opened { file, books }: Opened, tasks: &TaskScope) -> Self {
        let (next_position, file, saving) = (books.len(), Arc::new(file), Command::new(tasks));
        Library { books, revision: 0, next_position, file, saving }.into_model()
    }

    pub fn find(&self, details: &Details) -> Option<Book> {
        self.books.with(|books| books.iter().find(|book| book.details() == details).cloned())
    }

    pub fn add(&self, details: Details) -> Book {
        let book = self.file.document.new_book(details, self.next_position.get());
        self.next_position.update(|position| *position += 1);
        self.insert(book.clone());
        book
    }

    /// Gives the book that takes its place.
    pub fn revise(&self, book: &Book, details: Details) -> Book {
        if *book.details() == details {
            return book.clone();
        }
        let revised = Document::revise(book, details);
        self.books.remove_item(book);
        self.insert(revised.clone());
        revised
    }

    /// A book that was removed returns to its old place in the file.
    pub fn insert(&self, book: Book) {
        let is_before = |other: &Book| other.shelf_order(&book).is_lt();
        self.books.insert(self.books.with(|books| books.partition_point(is_before)), book);
        self.changed();
    }

    pub fn remove(&self, book: &Book) {
        if self.books.remove_item(book) {
            self.changed();
        }
    }

    fn changed(&self) {
        self.revision.update(|revision| *revision += 1);
        self.save();
    }

    /// Saves on another thread. A save that is under way picks up later changes itself.
    pub fn save(&self) {
        let this = self.clone();
        self.saving.run(async move {
            loop {
                let (file, revision, books) =
                    (this.file.clone(), this.revision.get(), this.books.to_vec());
                blocking(move || file.save(revision, &books)).await?;
                if revision == this.revision.get() {
                    return Ok(());
                }
            }
        });
    }

    /// Returns once every change is on disk.
    pub fn save_now(&self) -> Result<(), WriteError> {
        self.books.with(|books| self.file.save(self.revision.get(), books))
    }

    pub fn save_copy(&self, folder: &Path) -> io::Result<PathBuf> {
        self.books.with(|books| self.file.save_copy(folder, books))
    }

    pub fn status(&self) -> String {
        match self.revision.get() {
            _ if self.saving.is_running() => strings::saving(),
            1.. if self.saving.error().is_none() => strings::saved(),
            _ => String::new(),
        }
    }

    pub fn save_failure(&self) -> Option<String> {
        let error = self.saving.error()?;
        Some(strings::not_saved(match error.downcast_ref() {
            Some(WriteError::ChangedElsewhere) => strings::changed_elsewhere(),
            Some(WriteError::ReadOnly) => strings::read_only(),
            _ => error.to_string(),
        }))
    }
}

pub fn title_of(document: &Document) -> String {
    if document.title().is_empty() { strings::app_title() } else { document.title().to_owned() }
}
