//! Every text that one of GTK's widgets shows, but for an editable's own. See [`shown_texts`].

use gtk::prelude::*;

use super::shown_text::shown_texts;

shown_texts! {
    Label { set_label(&str) } for
        gtk::Button, gtk::Label, gtk::LinkButton, gtk::LockButton, gtk::MenuButton, gtk::ToggleButton;
    OptionalLabel { set_label(Option<&str>) } for gtk::CheckButton, gtk::Expander, gtk::Frame;
    LabelTexts { set_text(&str), set_text_with_mnemonic(&str), set_markup_with_mnemonic(&str) } for gtk::Label;
    Markup { set_markup(&str) } for gtk::Label, gtk::MessageDialog;
    OptionalMarkup { set_markup(Option<&str>) } for gtk::Inscription;
    OptionalText { set_text(Option<&str>) } for gtk::Inscription, gtk::MessageDialog, gtk::ProgressBar;
    SecondaryText { set_secondary_text(Option<&str>) } for gtk::MessageDialog;
    AlternativeText { set_alternative_text(Option<&str>) } for gtk::Picture;
    Link { set_uri(&str) } for gtk::LinkButton;

    Title { set_title(&str) } for gtk::ColorButton, gtk::FontButton, gtk::StackPage, gtk::TreeViewColumn;
    OptionalTitle { set_title(Option<&str>) } for
        gtk::AboutDialog, gtk::AppChooserDialog, gtk::ApplicationWindow, gtk::Assistant,
        gtk::AssistantPage, gtk::ColorChooserDialog, gtk::ColumnViewColumn, gtk::Dialog,
        gtk::FileChooserDialog, gtk::FontChooserDialog, gtk::MessageDialog, gtk::ShortcutsGroup,
        gtk::ShortcutsSection, gtk::ShortcutsShortcut, gtk::ShortcutsWindow, gtk::Window;
    PageTitle { set_page_title[page: &impl IsA<gtk::Widget>](&str) } for gtk::Assistant;
    Tabs {
        set_tab_label_text[page: &impl IsA<gtk::Widget>](&str),
        set_menu_label_text[page: &impl IsA<gtk::Widget>](&str),
    } for gtk::Notebook;

    Placeholder { set_placeholder_text(Option<&str>) } for
        gtk::Entry, gtk::PasswordEntry, gtk::SearchEntry, gtk::Text;
    IconTooltips {
        set_primary_icon_tooltip_text(Option<&str>),
        set_primary_icon_tooltip_markup(Option<&str>),
        set_secondary_icon_tooltip_text(Option<&str>),
        set_secondary_icon_tooltip_markup(Option<&str>),
        set_icon_tooltip_text[icon: gtk::EntryIconPosition](Option<&str>),
        set_icon_tooltip_markup[icon: gtk::EntryIconPosition](Option<&str>),
    } for gtk::Entry;

    About {
        set_program_name(Option<&str>),
        set_version(Option<&str>),
        set_comments(Option<&str>),
        set_copyright(Option<&str>),
        set_license(Option<&str>),
        set_system_information(Option<&str>),
        set_website(Option<&str>),
        set_website_label(&str),
        set_authors(&[&str]),
        set_artists(&[&str]),
        set_documenters(&[&str]),
        set_translator_credits(Option<&str>),
    } for gtk::AboutDialog;
    Heading { set_heading(&str) } for gtk::AppChooserButton, gtk::AppChooserDialog;
    DefaultText { set_default_text(&str) } for gtk::AppChooserWidget;
    FileName { set_current_name(&str) } for gtk::FileChooserDialog, gtk::FileChooserWidget;
    Preview { set_preview_text(&str) } for gtk::FontButton, gtk::FontChooserDialog, gtk::FontChooserWidget;
    Lock {
        set_text_lock(Option<&str>),
        set_text_unlock(Option<&str>),
        set_tooltip_lock(Option<&str>),
        set_tooltip_unlock(Option<&str>),
        set_tooltip_not_authorized(Option<&str>),
    } for gtk::LockButton;
    ShortcutLabelTexts { set_accelerator(&str), set_disabled_text(&str) } for gtk::ShortcutLabel;
    ShortcutTexts { set_accelerator(Option<&str>), set_subtitle(Option<&str>) } for gtk::ShortcutsShortcut;

    Tooltips { set_tooltip_text(Option<&str>), set_tooltip_markup(Option<&str>) } for
        gtk::AboutDialog, gtk::ActionBar, gtk::AppChooserButton, gtk::AppChooserDialog,
        gtk::AppChooserWidget, gtk::ApplicationWindow, gtk::AspectFrame, gtk::Assistant, gtk::Box,
        gtk::Button, gtk::Calendar, gtk::CellView, gtk::CenterBox, gtk::CheckButton,
        gtk::ColorButton, gtk::ColorChooserDialog, gtk::ColorChooserWidget, gtk::ColumnView,
        gtk::ComboBox, gtk::ComboBoxText, gtk::Dialog, gtk::DragIcon, gtk::DrawingArea,
        gtk::DropDown, gtk::EditableLabel, gtk::EmojiChooser, gtk::Entry, gtk::Expander,
        gtk::FileChooserDialog, gtk::FileChooserWidget, gtk::Fixed, gtk::FlowBox, gtk::FlowBoxChild,
        gtk::FontButton, gtk::FontChooserDialog, gtk::FontChooserWidget, gtk::Frame, gtk::GLArea,
        gtk::Grid, gtk::GridView, gtk::HeaderBar, gtk::IconView, gtk::Image, gtk::InfoBar,
        gtk::Inscription, gtk::Label, gtk::LevelBar, gtk::LinkButton, gtk::ListBase, gtk::ListBox,
        gtk::ListBoxRow, gtk::ListView, gtk::LockButton, gtk::MediaControls, gtk::MenuButton,
        gtk::MessageDialog, gtk::Notebook, gtk::Overlay, gtk::Paned, gtk::PasswordEntry,
        gtk::Picture, gtk::Popover, gtk::PopoverMenu, gtk::PopoverMenuBar, gtk::ProgressBar,
        gtk::Range, gtk::Revealer, gtk::Scale, gtk::ScaleButton, gtk::Scrollbar,
        gtk::ScrolledWindow, gtk::SearchBar, gtk::SearchEntry, gtk::Separator, gtk::ShortcutLabel,
        gtk::ShortcutsGroup, gtk::ShortcutsSection, gtk::ShortcutsShortcut, gtk::ShortcutsWindow,
        gtk::SpinButton, gtk::Spinner, gtk::Stack, gtk::StackSidebar, gtk::StackSwitcher,
        gtk::Statusbar, gtk::Switch, gtk::Text, gtk::TextView, gtk::ToggleButton, gtk::TreeExpander,
        gtk::TreeView, gtk::Video, gtk::Viewport, gtk::VolumeButton, gtk::Widget, gtk::Window,
        gtk::WindowControls, gtk::WindowHandle;
}
