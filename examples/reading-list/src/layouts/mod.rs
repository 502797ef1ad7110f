//! What the screens look like, in views that any toolkit can draw.

mod cover;
mod editor;
mod settings;
mod shelf;

use binding::prelude::*;
use binding_views::prelude::*;

use self::editor::EditorBinding;
use self::settings::SettingsBinding;
use self::shelf::ShelfBinding;
use crate::models::{Context, EditorModel, Route, ShelfModel};
use crate::strings;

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
