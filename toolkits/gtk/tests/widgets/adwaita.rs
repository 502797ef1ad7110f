//! libadwaita's containers and attributes.

use adw::prelude::*;
use binding::among;
use binding::prelude::*;
use binding_gtk::prelude::*;
use binding_gtk::{Menu, Toast, ask};
use gtk::{Widget, Window};

use crate::support::{
    Log, Screen, all, button, labels, new_windows, run_until, settle, tree, warnings,
};

fn texts(widgets: impl Iterator<Item = Widget>) -> String {
    widgets.map(|widget| labels(&widget)).collect::<Vec<_>>().join(" ")
}

/// Tests that a container shows any order of children, in the place that they ask for.
macro_rules! keeps_order {
    ($($name:ident: $container:ty, [$($child:tt)*], $read:expr;)*) => {$(
        #[gtk::test]
        fn $name() {
            adw::init().unwrap();
            keeps_order!(@layout $container, $($child)*);
            let (binding, read): (_, fn(&$container) -> String) = (Ordered::inflate(), $read);
            let mut random = fastrand::Rng::with_seed(1);
            let warned = warnings(|| for _ in 0..30 {
                let mut names = vec!["a", "b", "c", "d", "e"];
                random.shuffle(&mut names);
                names.truncate(random.usize(..6));
                binding.set_names(names.clone());
                settle();
                assert_eq!(read(binding.root()), names.join(" "));
            });
            assert_eq!(warned, [""; 0]);
        }
    )*};
    (@layout $container:ty, $child:ty, $text:ident $(, $place:ident)?) => {
        bind! {
            struct Ordered(names: Vec<&'static str> = []);
            <$container> for name in names, key = name { <$child $text={name} $(place={Place::$place})? /> } </$container>
        }
    };
}

keeps_order! {
    a_header_bars_start_keeps_order: adw::HeaderBar, [gtk::Label, label], letters;
    a_header_bars_end_keeps_order: adw::HeaderBar, [gtk::Label, label, End], letters;
    an_action_rows_suffixes_keep_order: adw::ActionRow, [gtk::Label, label], letters;
    an_action_rows_prefixes_keep_order: adw::ActionRow, [gtk::Label, label, Prefix], letters;
    a_combo_rows_suffixes_keep_order: adw::ComboRow, [gtk::Label, label], letters;
    an_entry_rows_suffixes_keep_order: adw::EntryRow, [gtk::Label, label], letters;
    an_entry_rows_prefixes_keep_order: adw::PasswordEntryRow, [gtk::Label, label, Prefix], letters;
    an_expander_rows_rows_keep_order: adw::ExpanderRow, [adw::ActionRow, title], letters;
    an_expander_rows_plain_rows_keep_order: adw::ExpanderRow, [gtk::Label, label], letters;
    an_expander_rows_prefixes_keep_order: adw::ExpanderRow, [gtk::Label, label, Prefix], letters;
    an_expander_rows_suffixes_keep_order: adw::ExpanderRow, [gtk::Label, label, Suffix], letters;
    a_preferences_group_keeps_order: adw::PreferencesGroup, [adw::ActionRow, title], letters;
    a_preferences_page_keeps_order: adw::PreferencesPage, [adw::PreferencesGroup, title], letters;
    a_leaflet_keeps_order: adw::Leaflet, [gtk::Label, label], |leaflet| {
        texts(leaflet.pages().iter::<adw::LeafletPage>().flatten().map(|page| page.child()))
    };
    a_squeezer_keeps_order: adw::Squeezer, [gtk::Label, label], letters;
    a_view_stack_keeps_order: adw::ViewStack, [gtk::Label, label], |stack| {
        texts(stack.pages().iter::<adw::ViewStackPage>().flatten().map(|page| page.child()))
    };
    a_tab_view_keeps_order: adw::TabView, [gtk::Label, label], |view| {
        texts((0..view.n_pages()).map(|at| view.nth_page(at).child()))
    };
    a_carousel_keeps_order: adw::Carousel, [gtk::Label, label], |carousel| {
        texts((0..carousel.n_pages()).map(|at| carousel.nth_page(at)))
    };
}

/// The labels of one letter. A header bar also shows the program's name.
fn letters(widget: &impl IsA<Widget>) -> String {
    labels(widget).split(' ').filter(|word| word.len() == 1).collect::<Vec<_>>().join(" ")
}

#[gtk::test]
fn each_child_finds_its_place_and_all_are_freed_with_the_window() {
    bind! {
        struct Everything();
        <adw::Window>
            <adw::ToastOverlay>
                <adw::Flap id=flap>
                    <adw::Clamp> <adw::StatusPage> <adw::Bin> <gtk::Label label="content" /> </adw::Bin> </adw::StatusPage> </adw::Clamp>
                    <gtk::Separator />
                    <adw::PreferencesGroup id=group>
                        <adw::SplitButton id=split place={Place::Suffix}> <gtk::Label label="add" /> <Menu /> </adw::SplitButton>
                        <adw::ActionRow id=row title="Wi-Fi">
                            <gtk::Label label="after" /> <gtk::Label label="before" place={Place::Prefix} />
                        </adw::ActionRow>
                        <adw::HeaderBar id=bar> <adw::WindowTitle title="title" /> </adw::HeaderBar>
                    </adw::PreferencesGroup>
                </adw::Flap>
            </adw::ToastOverlay>
        </adw::Window>
    }
    adw::init().unwrap();
    let all = Everything::inflate();
    let screen = Screen::of(all.root());
    let parts = [all.flap.content(), all.group.header_suffix(), all.bar.title_widget()];
    assert_eq!(parts.map(|part| labels(&part.unwrap())), ["content", "add", "title"]);
    assert!(
        all.flap.separator().is_some()
            && all.flap.flap().is_some()
            && all.split.menu_model().is_some()
    );
    assert_eq!(labels(&all.row), "before Wi-Fi after");

    let widgets: Vec<_> = tree(&screen.0).iter().map(ObjectExt::downgrade).collect();
    drop((all, screen));
    run_until(|| widgets.iter().all(|widget| widget.upgrade().is_none()));
}

#[gtk::test]
fn a_preferences_window_takes_pages_and_names_what_else_it_is_given() {
    bind! {
        struct Preferences(has_label: bool = false);
        <adw::PreferencesWindow>
            <adw::PreferencesPage id=page name="first"> <adw::PreferencesGroup /> </adw::PreferencesPage>
            if has_label { <gtk::Label /> }
        </adw::PreferencesWindow>
    }
    adw::init().unwrap();
    let preferences = Preferences::inflate();
    assert_eq!(preferences.root().visible_page().as_ref(), Some(&preferences.page));
    assert!(
        warnings(|| preferences.set_has_label(true))[0].ends_with("has to be a AdwPreferencesPage")
    );
    preferences.root().destroy();
}

#[gtk::test]
fn rows_bind_two_way() {
    bind! {
        struct Rows(cities: Vec<&'static str> = ["Bern", "Oslo"], city: &'static str = "Oslo", is_open: bool = true, is_on: bool = true);
        <adw::PreferencesGroup>
            <adw::ComboRow id=combo entries={cities} selected<=>{city with among(cities)} />
            <adw::ExpanderRow id=expander enable_expansion<=>{is_on} expanded<=>{is_open} />
        </adw::PreferencesGroup>
    }
    adw::init().unwrap();
    let rows = Rows::inflate();
    rows.set_cities(vec!["Rome", "Bern", "Oslo"]);
    settle();
    assert_eq!(
        (rows.city(), rows.combo.selected(), rows.expander.is_expanded()),
        ("Oslo", 2, true)
    );
    rows.combo.set_selected(0);
    rows.expander.set_enable_expansion(false);
    assert_eq!((rows.city(), rows.is_on(), rows.is_open()), ("Rome", false, false));
}

#[gtk::test]
fn the_page_on_show_binds_two_way_and_waits_for_a_page_that_comes_later() {
    bind! {
        struct Pages(names: Vec<&'static str> = ["a", "b"], name: String = "c", position: u32 = 2);
        <gtk::Box>
            <adw::ViewSwitcher id=switcher stack={stack} />
            <adw::ViewStack id=stack visible_child_name<=>{name}>
                for it in names, key = it { <gtk::Label stack_name={it} stack_title={it} page_property.badge-number=7 /> }
            </adw::ViewStack>
            <adw::Leaflet id=leaflet can_unfold=false visible_child_name<=>{name}>
                for it in names, key = it { <gtk::Label stack_name={it} /> }
            </adw::Leaflet>
            <adw::TabView id=tabs current_page<=>{position}> for it in names, key = it { <gtk::Label tab_title={it} /> } </adw::TabView>
            <adw::Carousel id=carousel current_page<=>{position}> for it in names, key = it { <gtk::Label label={it} /> } </adw::Carousel>
        </gtk::Box>
    }
    adw::init().unwrap();
    let pages = Pages::inflate();
    let _screen = Screen::show(pages.root());
    let wait_for = |name: &str, position: u32| {
        run_until(|| pages.carousel.position() == f64::from(position));
        settle();
        let shown = [pages.stack.visible_child_name(), pages.leaflet.visible_child_name()];
        assert_eq!(shown.map(Option::unwrap), [name, name]);
        assert_eq!(pages.tabs.page_position(&pages.tabs.selected_page().unwrap()), position as i32);
        assert_eq!((pages.name().as_str(), pages.position()), (name, position));
    };
    pages.set_names(vec!["c", "a", "b"]);
    wait_for("c", 2);
    assert_eq!(pages.stack.page(&pages.stack.child_by_name("b").unwrap()).badge_number(), 7);

    all::<gtk::ToggleButton>(&pages.switcher)[1].set_active(true);
    pages.tabs.select_previous_page();
    wait_for("a", 1);
    pages.leaflet.navigate(adw::NavigationDirection::Forward);
    pages.carousel.scroll_to(&pages.carousel.nth_page(0), true);
    wait_for("b", 0);
}

#[gtk::test]
fn a_tab_that_the_user_closes_goes_when_the_model_says_so() {
    bind! {
        struct Editor(files: ObservableList<&'static str>);
        <gtk::Box>
            <adw::TabBar view={tabs} />
            <adw::TabView id=tabs>
                for file in files { <gtk::Label tab_title={file} on_tab_close={|| files.retain(|it| *it != file || file == "unsaved")} /> }
            </adw::TabView>
        </gtk::Box>
    }
    adw::init().unwrap();
    let editor = Editor::inflate(vec!["a", "unsaved", "b"].into());
    let (_screen, tabs) = (Screen::show(editor.root()), &editor.tabs);
    tabs.close_other_pages(&tabs.nth_page(2));
    settle();
    assert_eq!(editor.files().to_vec(), ["unsaved", "b"]);
    assert_eq!(
        Vec::from_iter((0..tabs.n_pages()).map(|at| tabs.nth_page(at).title())),
        ["unsaved", "b"]
    );
}

#[gtk::test]
fn toasts_wait_for_the_screen_show_their_text_as_it_is_and_call_their_button() {
    bind! { struct Notices(toasts: Events<Toast>); <adw::ToastOverlay toasts={toasts} /> }
    adw::init().unwrap();
    let (notices, log) = (Notices::inflate(Events::new()), Log::new());
    let pressed = log.clone();
    notices.toasts().send(Toast::new("Deleted <b> & co").button("Undo", move || pressed.push(())));
    settle();
    assert_eq!(labels(notices.root()), "");
    let _screen = Screen::show(notices.root());
    run_until(|| labels(notices.root()) == "Deleted <b> & co Undo");
    button(notices.root(), "Undo").emit_clicked();
    assert_eq!(log.len(), 1);
}

bind! {
    struct Confirm(log: Log<String>, can_delete: bool = true);
    <adw::MessageDialog heading="Sure?" response.cancel="No" response.delete="Yes" close_response="cancel"
        response_enabled.delete={can_delete} response_appearance.delete={adw::ResponseAppearance::Destructive}
        on_response={|name| log.push(name.into())} connect_response.delete={|_, _| log.push("detail".into())}
    >
        <gtk::Label label="extra" />
    </adw::MessageDialog>
}

/// Answers the dialog that has just opened, and waits until it is freed.
fn answer(before: &[Widget], pressed: Option<&str>) {
    let dialog = new_windows(before).remove(0);
    run_until(|| dialog.is_mapped());
    assert!(labels(&dialog).starts_with("Sure? extra No Yes"));
    pressed.map_or_else(|| dialog.close(), |text| button(&dialog, text).emit_clicked());
    let dialog = (dialog.downgrade(), drop(dialog)).0;
    run_until(|| dialog.upgrade().is_none());
}

#[gtk::test]
fn a_message_dialog_is_heard_whether_presented_under_an_if_or_awaited() {
    bind! {
        struct Main(log: Log<String>, is_asking: bool = false);
        <gtk::Button id=start on_click={async || log.push(ask(&start, Confirm::inflate(Log::new()).root()).await)}>
            if is_asking { <include Confirm log={log} root.on_response={|_| is_asking = false} /> }
        </gtk::Button>
    }
    adw::init().unwrap();
    let (log, main) = (Log::new(), Main::inflate(Log::new()));
    let (screen, before) = (Screen::show(main.root()), Window::list_toplevels());
    main.set_log(log.clone());

    let confirm = Confirm::inflate(log.clone());
    confirm.root().set_transient_for(Some(&screen.0));
    binding_gtk::present(confirm);
    answer(&before, Some("Yes"));
    assert_eq!(log.take(), ["delete", "detail"]);

    for pressed in [Some("No"), None] {
        main.set_is_asking(true);
        answer(&before, pressed);
        main.root().emit_clicked();
        answer(&before, pressed);
        assert_eq!(log.take(), ["cancel", "cancel"]);
    }
}

#[gtk::test]
fn a_page_property_takes_any_number() {
    bind! {
        struct Tabs(count: usize = 3);
        <adw::ViewStack> <gtk::Label id=page page_property.badge-number={count} /> </adw::ViewStack>
    }
    adw::init().unwrap();
    let tabs = Tabs::inflate();
    assert_eq!(tabs.root().page(&tabs.page).badge_number(), 3);
}
