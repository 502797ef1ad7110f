//! Event controllers and popovers as children, and signals with a detail.

use binding::prelude::*;
use binding_gtk::prelude::*;
use gtk::gdk::{self, DragAction};
use gtk::glib::{self, Propagation};

use crate::support::{Log, Screen, labels, run_until, settle, warnings};

#[gtk::test]
fn a_widget_that_holds_no_widgets_hears_clicks_keys_motion_and_the_wheel() {
    bind! {
        struct Pad(log: Log<String>);
        <gtk::DrawingArea focusable>
            <gtk::GestureClick button=3 connect_pressed={|_, count, _, _| log.push(format!("click {count}"))} />
            <gtk::EventControllerMotion connect_enter={|_, _, _| log.push("enter".into())} />
            <gtk::EventControllerKey connect_key_pressed={|_, key, _, _| {
                log.push(format!("key {}", key.name().unwrap()));
                Propagation::Stop
            }} />
            <gtk::EventControllerScroll flags={gtk::EventControllerScrollFlags::VERTICAL} connect_scroll={|_, _, down| {
                log.push(format!("scroll {down}"));
                Propagation::Stop
            }} />
        </gtk::DrawingArea>
    }
    let pad = Pad::inflate(Log::new());
    let (screen, mut heard) = (Screen::show(pad.root()), Vec::new());
    screen.point_at(pad.root());
    screen.use_pointer("click 3 click 5");
    screen.press("q");
    run_until(|| {
        heard.extend(pad.log().take());
        ["enter", "click 1", "scroll 1", "key q"]
            .iter()
            .all(|event| heard.contains(&event.to_string()))
    });
}

#[gtk::test]
fn text_is_dragged_from_one_widget_to_another() {
    bind! {
        struct Board(dropped: String = "");
        <gtk::Box homogeneous>
            <gtk::Label id=source label="card">
                <gtk::DragSource connect_prepare={|_, _, _| Some(gdk::ContentProvider::for_value(&"card".to_value()))} />
            </gtk::Label>
            <gtk::Label id=target label="bin">
                <gtk::DropTarget id=drop types={[glib::Type::STRING]} actions={DragAction::COPY} connect_drop={|_, value, _, _| {
                    dropped = value.get::<String>().unwrap();
                    true
                }} />
            </gtk::Label>
        </gtk::Box>
    }
    let board = Board::inflate();
    let screen = Screen::show(board.root());
    screen.point_at(&board.source);
    screen.use_pointer("mousedown 1");
    run_until(|| {
        screen.point_at(&board.target);
        screen.use_pointer("mousemove_relative 3 0");
        screen.draw();
        board.drop.current_drop().is_some()
    });
    screen.use_pointer("mouseup 1");
    run_until(|| board.dropped() == "card");
}

#[gtk::test]
fn attachments_come_and_go_among_widgets_and_take_no_room() {
    bind! {
        struct Mixed(is_on: bool = true, count: u8 = 1);
        <gtk::Frame>
            if is_on { <gtk::GestureClick id=outer /> }
            <gtk::Box id=line>
                <gtk::Label label="a" />
                if is_on { <gtk::GestureDrag /> <gtk::Popover id=popover /> }
                for number in 0..count { <gtk::EventControllerKey /> <gtk::Label label={number} /> }
                <gtk::Label label="z" />
            </gtk::Box>
        </gtk::Frame>
    }
    let warned = warnings(|| {
        let mixed = Mixed::inflate();
        let state = || (settle(), labels(mixed.root()), mixed.line.observe_controllers().n_items());
        assert_eq!(state(), ((), "a 0 z".into(), 2));
        let (outer, popover) = (mixed.outer.get().unwrap(), mixed.popover.get().unwrap());
        assert!(outer.widget().is_some_and(|it| it == *mixed.root()) && popover.parent().is_some());

        mixed.set_count(3);
        mixed.set_is_on(false);
        assert_eq!(state(), ((), "a 0 1 2 z".into(), 3));
        assert_eq!((outer.widget(), popover.parent()), (None, None));
    });
    assert_eq!(warned, [""; 0]);
}

#[gtk::test]
fn a_popover_points_at_any_widget_and_both_are_freed() {
    bind! { struct Hint(); <gtk::Entry> <gtk::Popover id=popover> <gtk::Label label="help" /> </gtk::Popover> </gtk::Entry> }
    let hint = Hint::inflate();
    let screen = Screen::show(hint.root());
    hint.popover.popup();
    run_until(|| hint.popover.is_mapped());
    let (entry, popover) = (hint.root().downgrade(), hint.popover.downgrade());
    drop((hint, screen));
    run_until(|| entry.upgrade().is_none() && popover.upgrade().is_none());
}

#[gtk::test]
fn an_object_that_is_no_child_is_refused_by_name() {
    bind! { struct Odd(); <gtk::Box> <gtk::Adjustment /> </gtk::Box> }
    let warned = warnings(|| drop(Odd::inflate()));
    assert!(warned[0].starts_with("a GtkAdjustment cannot be a child of a GtkBox"), "{warned:?}");
}

#[gtk::test]
fn a_listeners_key_is_its_signals_detail() {
    bind! {
        struct Watching(log: Log<&'static str>);
        <gtk::Label on_notify.max_width_chars={|| log.push("width")} connect_notify_local.label={|_, _| log.push("label")} />
    }
    let watching = Watching::inflate(Log::new());
    watching.root().set_xalign(0.0);
    watching.root().set_max_width_chars(3);
    watching.root().set_label("a");
    assert_eq!(watching.log().take(), ["width", "label"]);
}
