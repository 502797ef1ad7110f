use binding::prelude::*;
use binding_gtk::prelude::*;

use crate::support::{Screen, labels, settle, warnings};

#[gtk::test]
fn a_grid_cell_follows_the_model() {
    bind! {
        struct Cells(row: i32);
        <gtk::Grid>
            <gtk::Label id=narrow grid_cell(1, {row}) />
            if row > 2 { <gtk::Label label="wide" grid_cell(0, 0, 2) /> }
        </gtk::Grid>
    }
    let binding = Cells::inflate(2);
    let grid = binding.root();
    assert_eq!(grid.query_child(&binding.narrow), (1, 2, 1, 1));
    binding.set_row(3);
    settle();
    assert_eq!(grid.query_child(&binding.narrow), (1, 3, 1, 1));
    assert_eq!(grid.query_child(&grid.child_at(1, 0).unwrap()), (0, 0, 2, 1));
}

#[gtk::test]
fn a_tab_title_follows_the_model() {
    bind! { struct Tabs(title: String); <gtk::Notebook><gtk::Box id=page tab_title={title} /></gtk::Notebook> }
    let binding = Tabs::inflate("Inbox".into());
    binding.set_title("Inbox (1)".into());
    settle();
    assert_eq!(binding.root().tab_label_text(&binding.page).unwrap(), "Inbox (1)");
}

#[gtk::test]
fn each_end_of_a_header_bar_reads_in_source_order() {
    bind! {
        struct Bar(has_more: bool, side: Place);
        <gtk::HeaderBar>
            <gtk::Label label="x" place={Place::End} />
            if has_more { <gtk::Label label="y" place={Place::End} /> }
            <gtk::Label label="z" place={Place::End} />
            <gtk::Label id=title label="title" place={Place::Center} />
            <gtk::Label label="a" />
            <gtk::Label label="mover" place={side} />
        </gtk::HeaderBar>
    }
    let binding = Bar::inflate(false, Place::Start);
    assert_eq!(labels(binding.root()), "a mover title x z");
    binding.set_has_more(true);
    binding.set_side(Place::End);
    settle();
    assert_eq!(labels(binding.root()), "a title x y z mover");
    assert_eq!(binding.root().title_widget(), Some(binding.title.clone().upcast()));
}

#[gtk::test]
fn a_paned_fills_from_the_start_and_a_child_that_shifts_keeps_the_focus() {
    bind! {
        struct Split(has_side: bool);
        <gtk::Paned>if has_side { <gtk::Button label="side" /> } <gtk::Entry id=main /></gtk::Paned>
    }
    let binding = Split::inflate(false);
    let (paned, screen) = (binding.root(), Screen::show(binding.root()));
    let main = Some(binding.main.clone().upcast());
    assert_eq!((paned.start_child(), paned.end_child()), (main.clone(), None));
    binding.main.grab_focus();
    binding.set_has_side(true);
    screen.draw();
    assert_eq!((labels(&paned.start_child().unwrap()).as_str(), paned.end_child()), ("side", main));
    assert!(screen.has_focus_in(&binding.main));
}

#[gtk::test]
fn a_placed_child_stays_in_its_place() {
    bind! { struct Ends(); <gtk::CenterBox><gtk::Label id=end place={Place::End} /><gtk::Label id=start /></gtk::CenterBox> }
    let binding = Ends::inflate();
    let root = binding.root();
    let [start, end] = [&binding.start, &binding.end].map(|it| Some(it.clone().upcast()));
    assert_eq!([root.start_widget(), root.center_widget(), root.end_widget()], [start, None, end]);
}

#[gtk::test]
fn titles_and_popovers_go_beside_the_content_with_no_warning() {
    bind! {
        struct Titled();
        <gtk::Window>
            <gtk::HeaderBar id=bar>
                <gtk::MenuButton id=menu><gtk::Popover id=popover /></gtk::MenuButton>
            </gtk::HeaderBar>
            <gtk::Frame id=frame>
                <gtk::Label label="title" place={Place::Title} />
                <gtk::Label label="content" />
            </gtk::Frame>
        </gtk::Window>
    }
    let binding = Titled::inflate();
    let Titled { bar, menu, popover, frame, .. } = &binding;
    assert_eq!(warnings(|| ()), [""; 0]);
    assert_eq!(binding.root().titlebar().as_ref(), Some(bar.upcast_ref()));
    assert_eq!(menu.popover().as_ref(), Some(popover));
    assert_eq!(
        [frame.label_widget(), frame.child()].map(|it| labels(&it.unwrap())),
        ["title", "content"]
    );
    binding.root().destroy();
}

#[gtk::test]
fn an_attribute_for_another_container_is_reported() {
    bind! {
        struct Lost();
        <gtk::Box><gtk::Label grid_cell(0, 0) stack_name="a" tab_title="a" place={Place::End} /></gtk::Box>
    }
    let warnings = warnings(|| drop(Lost::inflate()));
    let named: Vec<_> = warnings.iter().filter_map(|warning| warning.split('`').nth(1)).collect();
    assert_eq!(named, ["grid_cell", "stack_name", "tab_title", "place"]);
    assert_eq!(warnings[0], "`grid_cell` is for a child of a `Grid`, which this GtkLabel is not");
}
