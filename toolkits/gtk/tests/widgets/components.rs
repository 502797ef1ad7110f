//! Widgets that one layout builds and another shows.

use std::rc::Rc;

use binding::prelude::*;
use binding_gtk::prelude::*;

use crate::containers::{notebook_pages, stack_pages};
use crate::support::{labels, settle, warnings};

/// Tests that a container shows a caller's children, a guest, and what is left when a child moves.
macro_rules! hosts {
    ($($name:ident: $container:ty, $read:expr;)*) => {$(
        #[gtk::test]
        fn $name() {
            bind! { struct Pair(); <merge> <gtk::Label label="g" /> <gtk::Label label="h" /> </merge> }
            bind! {
                struct Host(is_open: bool, guest: Option<Rc<dyn Binding>> = None, count: u8 = 0);
                <$container>
                    <gtk::Label id=first label="a" />
                    if is_open { <children /> }
                    <include {guest} />
                    for number in 0..count { <gtk::Label label={number} /> }
                    <gtk::Label label="z" />
                </$container>
            }
            bind! {
                struct Caller(is_open: bool = true, has_more: bool = false, is_moved: bool = false);
                <gtk::Box>
                    <include Host id=host is_open={is_open}>
                        if has_more { <gtk::Label label="b" /> }
                        <gtk::Label label="c" />
                    </include>
                    if is_moved { <gtk::Label new={host.first} /> }
                </gtk::Box>
            }
            let (caller, read): (_, fn(&$container) -> String) = (Caller::inflate(), $read);
            let shown = |()| (settle(), read(caller.host.root())).1;
            let warned = warnings(|| {
                assert_eq!(shown(()), "a c z");
                assert_eq!(shown(caller.host.set_guest(Some(Rc::new(Pair::inflate())))), "a c g h z");
                assert_eq!(shown(caller.set_is_open(false)), "a g h z");
                caller.set_has_more(true);
                assert_eq!(shown(caller.set_is_open(true)), "a b c g h z");
                assert_eq!(shown(caller.set_is_moved(true)), "b c g h z");
                assert_eq!(shown(caller.host.set_count(2)), "b c g h 0 1 z");
                assert_eq!(shown(caller.host.set_guest(None)), "b c 0 1 z");
            });
            assert_eq!(warned, [""; 0]);
        }
    )*};
}

hosts! {
    a_box_hosts_other_layouts_widgets: gtk::Box, labels;
    a_grid_hosts_other_layouts_widgets: gtk::Grid, labels;
    a_stack_hosts_other_layouts_widgets: gtk::Stack, stack_pages;
    a_notebook_hosts_other_layouts_widgets: gtk::Notebook, notebook_pages;
    a_list_box_hosts_other_layouts_widgets: gtk::ListBox, labels;
    a_flow_box_hosts_other_layouts_widgets: gtk::FlowBox, labels;
    a_header_bar_hosts_other_layouts_widgets: gtk::HeaderBar, labels;
}

#[gtk::test]
fn a_child_keeps_its_placement_while_it_is_out_of_sight() {
    bind! {
        struct Host(is_open: bool);
        <gtk::Box>
            <gtk::Grid id=grid> if is_open { <children /> } </gtk::Grid>
            <gtk::Stack id=stack> if is_open { <children pages /> } </gtk::Stack>
            <gtk::CenterBox id=ends> if is_open { <children ends /> } </gtk::CenterBox>
        </gtk::Box>
    }
    bind! {
        struct Caller(is_open: bool = false, row: i32 = 1);
        <gtk::Box>
            <include Host id=host is_open={is_open}>
                <gtk::Label label="cell" grid_cell(2, {row}) />
                <fill pages> <gtk::Label label="page" stack_name="first" /> </fill>
                <fill ends> <gtk::Label label="end" place={Place::End} /> </fill>
            </include>
        </gtk::Box>
    }
    let warned = warnings(|| {
        let caller = Caller::inflate();
        for row in [1, 3] {
            caller.set_row(row);
            settle();
            caller.set_is_open(true);
            settle();
            let Host { grid, stack, ends, .. } = &caller.host;
            let found = [grid.child_at(2, row), stack.child_by_name("first"), ends.end_widget()];
            assert_eq!(found.map(|child| labels(&child.unwrap())), ["cell", "page", "end"]);
            caller.set_is_open(false);
            settle();
        }
    });
    assert_eq!(warned, [""; 0]);
}

#[gtk::test]
fn children_and_guests_are_finalized_with_their_caller_in_sight_or_not() {
    bind! { struct Leaf(); <gtk::Entry /> }
    bind! { struct Card(is_open: bool); <gtk::Frame> if is_open { <children /> } </gtk::Frame> }
    bind! {
        struct Caller(is_open: bool, leaf: Leaf, clicks: u8 = 0);
        <gtk::Box>
            <include Card is_open={is_open} root.tooltip_text={clicks}>
                <gtk::Button id=child on_click={async || clicks += 1} />
            </include>
            <include {leaf} />
        </gtk::Box>
    }
    for is_open in [true, false] {
        let caller = Caller::inflate(is_open, Leaf::inflate());
        let (child, leaf) = (caller.child.downgrade(), caller.leaf().root().downgrade());
        caller.child.emit_clicked();
        settle();
        assert_eq!(caller.clicks(), 1);
        drop(caller);
        settle();
        assert_eq!((child.upgrade(), leaf.upgrade()), (None, None));
    }
}

#[gtk::test]
fn a_chosen_root_is_a_widget_that_a_window_can_hold() {
    bind! {
        struct Adaptive(is_wide: bool = false);
        if is_wide { <gtk::Box> <gtk::Label label="wide" /> </gtk::Box> } else { <gtk::Label label="narrow" /> }
    }
    bind! { struct Outer(); <gtk::Frame> <include Adaptive id=inner /> </gtk::Frame> }
    let (alone, outer) = (Adaptive::inflate(), Outer::inflate());
    let holder = gtk::Box::default();
    alone.root().container(|| holder.child_container());
    assert_eq!([labels(&holder), labels(outer.root())], ["narrow", "narrow"]);
    alone.set_is_wide(true);
    outer.inner.set_is_wide(true);
    settle();
    assert_eq!([labels(&holder), labels(outer.root())], ["wide", "wide"]);
}
