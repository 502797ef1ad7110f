//! The texts that libadwaita's widgets show. See [`shown_texts`].

use adw::prelude::*;

use crate::attributes::shown_text::shown_texts;

shown_texts! {
    Title { set_title(&str) } for
        adw::ActionRow, adw::ComboRow, adw::EntryRow, adw::ExpanderRow, adw::PasswordEntryRow,
        adw::PreferencesGroup, adw::PreferencesPage, adw::PreferencesRow, adw::StatusPage,
        adw::ViewSwitcherTitle, adw::WindowTitle,
        #[cfg(feature = "adwaita_1_3")] adw::Banner,
        #[cfg(feature = "adwaita_1_4")] adw::NavigationPage,
        #[cfg(feature = "adwaita_1_4")] adw::SpinRow,
        #[cfg(feature = "adwaita_1_4")] adw::SwitchRow,
        #[cfg(feature = "adwaita_1_5")] adw::Dialog,
        #[cfg(feature = "adwaita_1_5")] adw::PreferencesDialog,
        #[cfg(feature = "adwaita_1_6")] adw::ButtonRow;
    WindowTitle { set_title(Option<&str>) } for
        adw::AboutWindow, adw::ApplicationWindow, adw::MessageDialog, adw::PreferencesWindow,
        adw::Window;
    Subtitle { set_subtitle(&str) } for
        adw::ActionRow, adw::ComboRow, adw::ExpanderRow, adw::ViewSwitcherTitle, adw::WindowTitle,
        #[cfg(feature = "adwaita_1_4")] adw::SpinRow,
        #[cfg(feature = "adwaita_1_4")] adw::SwitchRow;
    Description { set_description(Option<&str>) } for adw::PreferencesGroup, adw::StatusPage;
    Label { set_label(&str) } for adw::ButtonContent, adw::SplitButton;
    Name { set_text(Option<&str>) } for adw::Avatar;
    Message { set_heading(Option<&str>), set_body(&str) } for
        adw::MessageDialog, #[cfg(feature = "adwaita_1_5")] adw::AlertDialog;
    About {
        set_application_name(&str),
        set_developer_name(&str),
        set_version(&str),
        set_comments(&str),
        set_copyright(&str),
        set_license(&str),
        set_debug_info(&str),
        set_release_notes(&str),
        set_translator_credits(&str),
        set_artists(&[&str]),
        set_designers(&[&str]),
        set_developers(&[&str]),
        set_documenters(&[&str]),
    } for adw::AboutWindow, #[cfg(feature = "adwaita_1_5")] adw::AboutDialog;

    Tooltips { set_tooltip_text(Option<&str>), set_tooltip_markup(Option<&str>) } for
        adw::ActionRow, adw::Avatar, adw::Bin, adw::ButtonContent, adw::Carousel, adw::Clamp,
        adw::ComboRow, adw::EntryRow, adw::ExpanderRow, adw::HeaderBar, adw::PasswordEntryRow,
        adw::PreferencesGroup, adw::PreferencesPage, adw::PreferencesRow, adw::SplitButton,
        adw::StatusPage, adw::TabBar, adw::ViewSwitcher, adw::ViewSwitcherBar,
        adw::ViewSwitcherTitle, adw::WindowTitle,
        #[cfg(feature = "adwaita_1_3")] adw::Banner,
        #[cfg(feature = "adwaita_1_4")] adw::SpinRow,
        #[cfg(feature = "adwaita_1_4")] adw::SwitchRow,
        #[cfg(feature = "adwaita_1_6")] adw::ButtonRow;
}
