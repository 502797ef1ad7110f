//! What the screens look like, in views that any toolkit can draw.

mod cover;
mod editor;
mod labelled;
mod settings;
mod shelf;

use binding::prelude::*;
use binding_views::prelude::*;

use self::editor::EditorBinding;
use self::settings::SettingsBinding;
use self::shelf::ShelfBinding;
use crate::models::{Context, EditorModel, Route, ShelfModel};
use crate::strings;

const IS_WINDOW: bool = cfg!(feature = "window");

/// The background of a screen's main button. In a terminal, a filled button would pass for the focus.
const MAIN_BUTTON: Option<Color> = if IS_WINDOW { Some(Color::Accent) } else { None };

bind! {
    /// Shows the screen that is on top.
    pub struct AppBinding(context: Context);

    <Column padding(2, 1)>
        for screen in [context.navigator.current()], key = screen {
            match screen.destination() {
                Route::Opening(file) => <TextView text={strings::loading(file)} foreground={Color::Muted} />,
                Route::Shelf(library) => {
                    <include ShelfBinding context={context} shelf={ShelfModel::of(&screen, &context, &library)} />
                }
                Route::Edit(request) => {
                    <include EditorBinding context={context} editor={EditorModel::of(&screen, &context, &request)} />
                }
                Route::Settings => <include SettingsBinding context={context} />,
            }
        }
    </Column>
}
