//! Actions and menus.

use std::time::Duration;

use binding::choice;
use binding::prelude::*;
use binding_gtk::prelude::*;
use binding_gtk::{Action, Menu, MenuItem, MenuSection};
use gtk::gio;

use crate::support::{Log, Screen, all, labels, run_until, settle, tree, warnings};

/// The labels of a menu, with brackets around each section and submenu.
fn outline(menu: &gio::MenuModel) -> String {
    let item = |index| {
        let label =
            menu.item_attribute_value(index, "label", None).and_then(|it| it.get::<String>());
        let inner = ["section", "submenu"].iter().find_map(|link| menu.item_link(index, link));
        label.unwrap_or_default() + &inner.map_or(String::new(), |it| format!("({})", outline(&it)))
    };
    (0..menu.n_items()).map(item).collect::<Vec<_>>().join(" ")
}

/// Picks the item of an open menu that shows `text`.
fn pick(opener: &impl IsA<gtk::Widget>, text: &str) {
    let is_it = |item: &gtk::Widget| {
        item.type_().name() == "GtkModelButton" && labels(item).starts_with(text)
    };
    assert!(tree(opener).into_iter().find(is_it).unwrap().activate());
    settle();
}

#[gtk::test]
fn an_action_answers_its_keys_its_name_and_its_button_while_it_is_enabled_and_there() {
    bind! {
        struct Counter(count: u8 = 0, is_there: bool = true, keys: &'static str = "<Control>k|F5");
        <gtk::Box>
            <gtk::Button id=button action_name="win.add" />
            <gtk::Label visible=false>
                if is_there { <Action name="add" accelerator={keys} enabled={count < 4} on_activate={|| count += 1} /> }
            </gtk::Label>
        </gtk::Box>
    }
    let counter = Counter::inflate();
    let screen = Screen::show(counter.root());
    screen.press("ctrl+k F5");
    run_until(|| counter.count() == 2);
    counter.set_keys("F6");
    settle();
    screen.press("F6");
    run_until(|| counter.count() == 3);
    counter.button.emit_clicked();
    settle();
    assert_eq!((counter.count(), counter.button.is_sensitive()), (4, false));

    counter.set_count(0);
    settle();
    assert!(counter.button.is_sensitive());
    counter.set_is_there(false);
    settle();
    assert!(screen.0.activate_action("win.add", None).is_err() && !counter.button.is_sensitive());
}

#[gtk::test]
fn a_prefix_says_whose_action_it_is() {
    bind! {
        struct Main(app: gtk::Application, log: Log<u8>);
        <gtk::ApplicationWindow application={app}>
            <Action name="app.quit" />
            <Action name="save" />
            <gio::SimpleAction new={gio::SimpleAction::new("own", None)} />
            <gtk::Box id=rows>
                for row in 0..2 { <gtk::Button action_name="row.delete"> <Action name="row.delete" on_activate={|| log.push(row)} /> </gtk::Button> }
            </gtk::Box>
        </gtk::ApplicationWindow>
    }
    let app = gtk::Application::builder().flags(gio::ApplicationFlags::NON_UNIQUE).build();
    app.register(gio::Cancellable::NONE).unwrap();
    let main = Main::inflate(app.clone(), Log::new());
    all::<gtk::Button>(&main.rows).iter().rev().for_each(ButtonExt::emit_clicked);
    assert_eq!(main.log().take(), [1, 0]);
    assert!(
        app.has_action("quit") && main.root().has_action("save") && main.root().has_action("own")
    );

    main.root().destroy();
    drop(main);
    settle();
    assert!(!app.has_action("quit"));
}

#[gtk::test]
fn a_menu_follows_if_and_for_and_its_items_act() {
    bind! {
        struct Opener(files: Vec<&'static str> = ["a", "b"], opened: String = "", can_clear: bool = false);
        <gtk::MenuButton>
            <Action id=clear on_activate={|| files = []} />
            <Menu>
                <MenuSection label="Recent">
                    for file in files, key = file { <Action label={file} on_activate={|| opened = file} /> }
                </MenuSection>
                if can_clear { <Menu label={format!("{} more", files.len())}> <MenuItem label="Clear" action={clear} /> </Menu> }
            </Menu>
        </gtk::MenuButton>
    }
    let opener = Opener::inflate();
    let _screen = Screen::show(opener.root());
    let shown = || (settle(), outline(&opener.root().menu_model().unwrap())).1;
    assert_eq!(shown(), "Recent(a b)");
    opener.set_files(vec!["c", "b", "a"]);
    opener.set_can_clear(true);
    assert_eq!(shown(), "Recent(c b a) 3 more(Clear)");
    pick(opener.root(), "a");
    pick(opener.root(), "Clear");
    assert_eq!((opener.opened(), shown()), ("a".into(), "Recent() 0 more(Clear)".into()));
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Order {
    Name,
    Date,
}

#[gtk::test]
fn a_flag_a_choice_and_a_targets_state_bind_two_way() {
    bind! {
        struct View(is_grid: bool = false, order: Order = Order::Name, size: String = "small");
        <gtk::MenuButton>
            <Action id=sizes state<=>{size} />
            <Menu>
                <Action id=grid label="Grid" state<=>{is_grid} />
                <Action label="Name" chosen<=>{order with choice(Order::Name)} />
                <Action label="Date" chosen<=>{order with choice(Order::Date)} />
                for name in ["small", "large"] { <MenuItem label={name} action={sizes} target={name} /> }
            </Menu>
        </gtk::MenuButton>
    }
    let view = View::inflate();
    let _screen = Screen::show(view.root());
    let ticked = || {
        settle();
        let items =
            tree(view.root()).into_iter().filter(|it| it.type_().name() == "GtkModelButton");
        items.filter(|it| it.property("active")).map(|it| labels(&it)).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(ticked(), "Name small");
    ["Grid", "Date", "Date", "large"].iter().for_each(|text| pick(view.root(), text));
    assert_eq!((view.is_grid(), view.order(), view.size()), (true, Order::Date, "large".into()));
    assert_eq!(ticked(), "Grid Date large");

    view.grid.activate();
    view.set_order(Order::Name);
    view.set_size("small".into());
    assert_eq!(ticked(), "Name small");
}

#[gtk::test]
fn a_command_disables_its_action_while_it_runs_and_keeps_its_error() {
    bind! {
        struct Saver(saving: Command, tries: u8 = 0);
        <gtk::Button action_name={save}>
            <Action id=save command={saving} on_run={async || {
                tries += 1;
                binding::tasks::sleep(Duration::from_secs(1)).await;
                "x".parse::<u8>()?;
                Ok(())
            }} />
        </gtk::Button>
    }
    let (clock, saver) = (binding::tasks::TestClock::install(), Saver::inflate(Command::default()));
    saver.root().emit_clicked();
    saver.root().emit_clicked();
    binding::frame::run();
    assert_eq!((saver.tries(), saver.root().is_sensitive()), (1, false));
    clock.advance(Duration::from_secs(1));
    binding::frame::run();
    assert!(saver.root().is_sensitive() && saver.saving().error().is_some());
}

#[gtk::test]
fn a_menu_in_any_other_widget_is_its_context_menu_and_all_is_freed() {
    bind! {
        struct Row(picks: u8 = 0);
        <gtk::Label label="row"> <Menu> <Action label="Delete" accelerator="Delete" on_activate={|| picks += 1} /> </Menu> </gtk::Label>
    }
    let row = Row::inflate();
    let screen = Screen::show(row.root());
    screen.point_at(row.root());
    screen.use_pointer("click 3");
    run_until(|| all::<gtk::PopoverMenu>(row.root()).iter().any(WidgetExt::is_mapped));
    assert_eq!(labels(row.root()), "row Delete Delete", "the item shows its key");
    pick(row.root(), "Delete");
    assert_eq!(row.picks(), 1);

    let (label, menu) =
        (row.root().downgrade(), all::<gtk::PopoverMenu>(row.root())[0].downgrade());
    drop((row, screen));
    run_until(|| label.upgrade().is_none() && menu.upgrade().is_none());
}

#[gtk::test]
fn a_right_click_selects_its_row_and_the_keys_then_move_in_the_menu() {
    bind! {
        struct Files(chosen: Vec<u8> = vec![1], picked: String = "");
        <gtk::ScrolledWindow>
            <Menu>
                <Action label="Open" on_activate={|| picked = format!("open {chosen:?}")} />
                <Action label="Copy" on_activate={|| picked = format!("copy {chosen:?}")} />
            </Menu>
            <gtk::ListView items={[1_u8, 2, 3]} selected_items<=>{chosen}> |file| <gtk::Label label={file} /> </gtk::ListView>
        </gtk::ScrolledWindow>
    }
    let files = Files::inflate();
    let screen = Screen::show(files.root());
    screen.press("Shift_L");
    let has_focus = |text| GtkWindowExt::focus(&screen.0).is_some_and(|it| labels(&it) == text);
    for key in ["Down", "Tab"] {
        files.set_picked(String::new());
        screen
            .point_at(all::<gtk::Label>(files.root()).iter().find(|it| it.text() == "3").unwrap());
        screen.use_pointer("click 3");
        run_until(|| has_focus("Open"));
        screen.draw();
        screen.use_pointer(&format!("key {key}"));
        run_until(|| has_focus("Copy"));
        screen.use_pointer("key Return");
        run_until(|| !files.picked().is_empty());
        assert_eq!(files.picked(), "copy [3]", "{key}");
    }
}

#[gtk::test]
fn a_bad_name_or_accelerator_is_named_in_a_warning() {
    bind! { struct Bad(); <gtk::Box> <Action name="save as" accelerator="Ctrl+S" /> </gtk::Box> }
    let warned = warnings(|| drop(Bad::inflate()));
    assert!(
        warned[0].starts_with("\"save as\" is no name")
            && warned[1].starts_with("\"Ctrl+S\" is no acc")
    );
}
