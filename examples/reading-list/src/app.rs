//! The start and the end of a run.

use std::cell::Cell;
use std::env;
use std::error::Error;
use std::rc::Rc;

use binding::prelude::*;
use binding::tasks::blocking;
use binding_app::{BackDispatcher, Navigator};
use binding_views::{AsView, ThemeMode, quit, theme, window};

use crate::file::ReadError;
use crate::layouts::AppBinding;
use crate::memory::{Memory, Session};
use crate::models::{Context, EditorModel, LibraryModel, Route, SettingsModel, ShelfModel, Theme};
use crate::{Places, strings};

/// The running app, on whichever toolkit shows its [`layout`](Self::layout).
pub struct App {
    lifecycle: Lifecycle,
    context: Context,
    memory: Memory,
    /// Why the list did not open.
    failure: Rc<Cell<Option<ReadError>>>,
    _escape: Subscription,
}

impl App {
    /// Starts to read the list on another thread. If that fails, the app quits.
    pub fn start(places: Places, system_locale: String) -> Self {
        let (lifecycle, back) = (Lifecycle::new(), BackDispatcher::new());
        lifecycle.set_state(LifecycleState::Resumed).expect("a new lifecycle can be resumed");
        let memory = Memory::new(&places);
        let recalled = memory.recall();
        let warning = recalled.as_ref().err().map(ToString::to_string);
        let (settings, session) = recalled.unwrap_or_default();
        let settings = settings.into_model();
        follow(&settings, &lifecycle, system_locale);

        let start = Route::Opening(places.list.path().display().to_string());
        let navigator = Navigator::new(&lifecycle, &back, start);
        let context = Context { navigator, back: back.clone(), settings, warning, places };
        let _escape = window().on_back(move || _ = back.press());
        let app = Self { lifecycle, context, memory, failure: Rc::default(), _escape };
        app.open(session);
        app
    }

    fn open(&self, session: Session) {
        let (source, context) = (self.context.places.list.clone(), self.context.clone());
        let (tasks, failure) = (TaskScope::until_destroyed(&self.lifecycle), self.failure.clone());
        tasks.clone().spawn(async move {
            match blocking(move || source.open()).await {
                Ok(opened) => {
                    let library = LibraryModel::create(opened, &tasks);
                    context.navigator.reset(Route::Shelf(library.clone()));
                    ShelfModel::of(&context.navigator.current(), &context, &library)
                        .restore(session);
                }
                Err(error) => {
                    failure.set(Some(error));
                    quit();
                }
            }
        });
    }

    /// Builds the views.
    pub fn layout(&self) -> impl Binding<Root: AsView> + use<> {
        AppBinding::inflate(self.context.clone())
    }

    /// Waits until every change is on disk, and remembers where the user was.
    ///
    /// # Errors
    ///
    /// If the list did not open, or changes could not be saved to it. The message then says where
    /// they went instead. Lesser troubles go to `warn`.
    pub fn finish(self, warn: impl Fn(&str)) -> Result<(), Box<dyn Error>> {
        if let Some(error) = self.failure.take() {
            return Err(error.into());
        }
        let screens = self.context.navigator.screens();
        let Some(shelf) = screens.iter().find_map(|it| it.store().get::<ShelfModel>()) else {
            return Ok(());
        };
        let saved = self.save(&shelf.library);

        let draft = screens.iter().find_map(|it| it.store().get::<EditorModel>()?.draft());
        let session = Session { draft, ..shelf.session() };
        if let Err(error) = self.memory.keep(self.context.settings.snapshot(), session) {
            warn(&error.to_string());
        }
        saved
    }

    fn save(&self, library: &LibraryModel) -> Result<(), Box<dyn Error>> {
        let Err(error) = library.save_now() else { return Ok(()) };
        let mut folders = self.context.places.folder.iter().cloned().chain([env::temp_dir()]);
        let outcome = match folders.find_map(|folder| library.save_copy(&folder).ok()) {
            Some(copy) => format!("the list with your changes is in {}", copy.display()),
            None => "no copy could be written either, so your changes are lost".into(),
        };
        Err(format!("{}: not saved: {error}; {outcome}", self.context.places.list.path().display())
            .into())
    }
}

/// Keeps the language and the colours in step with the settings.
fn follow(settings: &SettingsModel, owner: &Lifecycle, system_locale: String) {
    settings.language.observe(owner, move |language| language.apply(&system_locale));
    settings.theme.observe(owner, |chosen| {
        theme().mode.set(match chosen {
            Theme::System => ThemeMode::System,
            Theme::Light => ThemeMode::Light,
            Theme::Dark => ThemeMode::Dark,
        });
    });
    LiveData::computed(strings::app_title).observe(owner, |title| window().set_title(title));
}
