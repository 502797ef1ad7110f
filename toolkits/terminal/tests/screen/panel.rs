//! A layout as a widget of a ratatui app: where it draws, and which events it takes.

use binding::prelude::*;
use binding_terminal::EventUse::{Leaves, Unused, Used};
use binding_terminal::{EventUse, KeyCode, KeyEvent, KeyModifiers, Panel, render_to_string};
use binding_views::input::Direction;
use binding_views::prelude::*;
use binding_views::{AsView, Dialog};
use crossterm::event::MouseButton::Left;
use crossterm::event::{Event, MouseEvent, MouseEventKind};
use ratatui::buffer::{Buffer, Cell};
use ratatui::layout::{Position, Rect};
use ratatui::widgets::Widget;

bind! {
    struct Form(name: String = String::new(), asks: bool = false);

    <Column>
        <EditText id=field text<=>{late name} />
        <Slider id=slider />
        <Dropdown id=size entries={["日本語日本語日本語", "b", "c", "d", "e", "f"]} selected={Some(0)} />
        <Dialog visible={asks} on_dismiss={|| asks = false}><TextView text="日本語 really?" /></Dialog>
    </Column>
}

const AREA: Rect = Rect::new(7, 4, 12, 5);

/// Renders over a buffer that is full of `#`, and whose corner is not 0, 0.
fn render(panel: &mut Panel<Form>, area: Rect) -> Buffer {
    let mut buffer = Buffer::filled(Rect::new(2, 1, 24, 12), Cell::new("#"));
    panel.render(area, &mut buffer);
    buffer
}

fn shown() -> Panel<Form> {
    let mut panel = Panel::new(Form::inflate());
    render(&mut panel, AREA);
    panel
}

fn press(panel: &mut Panel<Form>, key: impl Into<KeyEvent>) -> EventUse {
    panel.handle_event(&Event::Key(key.into()))
}

fn point(panel: &mut Panel<Form>, kind: MouseEventKind, column: u16, row: u16) -> EventUse {
    panel.handle_event(&Event::Mouse(MouseEvent {
        kind,
        column,
        row,
        modifiers: KeyModifiers::NONE,
    }))
}

#[test]
fn it_draws_all_of_its_area_and_nothing_else() {
    let mut areas =
        vec![AREA, Rect::new(20, 10, 500, 500), Rect::new(0, 0, 9, 4), Rect::new(90, 90, 5, 5)];
    areas
        .extend((0..12).flat_map(|width| (0..5).map(move |height| Rect::new(7, 4, width, height))));
    for (area, asks) in areas.into_iter().flat_map(|area| [(area, false), (area, true)]) {
        let mut panel = shown();
        panel.enter(Direction::Previous);
        press(&mut panel, KeyCode::Enter);
        panel.binding().set_asks(asks);
        let buffer = render(&mut panel, area);
        for at in buffer.area.positions() {
            assert_eq!(buffer[at] == Cell::new("#"), !area.contains(at), "{at} of {area}");
            let is_last = area.contains(at) && !area.contains(Position::new(at.x + 1, at.y));
            assert!(!is_last || !"日本語".contains(buffer[at].symbol()), "{at} of {area}");
        }
    }
}

#[test]
fn rendering_runs_the_frame_sizes_the_window_and_places_the_cursor() {
    let mut panel = shown();
    assert_eq!(
        (panel.cursor_position(), window().width.get(), window().height.get()),
        (None, 12, 5)
    );
    panel.request_focus();
    panel.binding().set_name("Ada".into());
    let buffer = render(&mut panel, AREA);
    let row: String = (7..10).map(|x| buffer[(x, 4)].symbol()).collect();
    assert_eq!((row.as_str(), panel.cursor_position()), ("Ada", Some(Position::new(10, 4))));
    assert!(render_to_string(panel.binding(), 12, 5).starts_with("Ada"));
}

#[test]
fn keys_are_the_apps_unless_the_panel_has_the_keyboard_and_a_use_for_them() {
    let mut panel = shown();
    let paste = Event::Paste("b".into());
    assert_eq!([press(&mut panel, KeyCode::Char('a')), panel.handle_event(&paste)], [Unused; 2]);
    panel.request_focus();
    assert_eq!([press(&mut panel, KeyCode::Char('a')), panel.handle_event(&paste)], [Used; 2]);
    for key in [KeyCode::Esc, KeyCode::F(5), KeyCode::PageDown, KeyCode::CapsLock] {
        assert_eq!(press(&mut panel, key), Unused, "{key}");
    }
    assert_eq!(press(&mut panel, KeyEvent::new(KeyCode::Char('c'), KeyModifiers::CONTROL)), Unused);
    assert!(!window().take_quit_request());

    assert_eq!(panel.binding().name(), "");
    panel.clear_focus();
    assert_eq!((panel.binding().name().as_str(), panel.focused()), ("ab", None));
}

#[test]
fn escape_is_used_to_close_a_list_or_a_dialog() {
    let mut panel = shown();
    panel.enter(Direction::Previous);
    press(&mut panel, KeyCode::Enter);
    assert_eq!([(); 2].map(|()| press(&mut panel, KeyCode::Esc)), [Used, Unused]);
    panel.binding().set_asks(true);
    assert_eq!([(); 2].map(|()| press(&mut panel, KeyCode::Esc)), [Used, Unused]);
}

#[test]
fn tab_leaves_at_either_end_unless_it_wraps() {
    let mut panel = shown();
    panel.enter(Direction::Next);
    assert_eq!(press(&mut panel, KeyCode::BackTab), Leaves(Direction::Previous));
    assert_eq!(
        [(); 3].map(|()| press(&mut panel, KeyCode::Tab)),
        [Used, Used, Leaves(Direction::Next)]
    );
    panel.set_wraps(true);
    assert_eq!(press(&mut panel, KeyCode::Tab), Used);
    assert_eq!(panel.focused(), Some(panel.binding().field.as_view()));
}

#[test]
fn a_drag_belongs_to_where_it_began() {
    use MouseEventKind::{Down, Drag, ScrollDown, Up};

    let mut panel = shown();
    assert_eq!(point(&mut panel, Down(Left), 12, 5), Used);
    assert!(panel.binding().slider.has_focus());
    assert_eq!(
        (point(&mut panel, Drag(Left), 70, 0), panel.binding().slider.value()),
        (Used, 100.0)
    );
    assert_eq!((point(&mut panel, Drag(Left), 0, 20), panel.binding().slider.value()), (Used, 0.0));
    assert_eq!(point(&mut panel, Up(Left), 0, 20), Used);

    for (kind, column) in [(ScrollDown, 19), (Down(Left), 6), (Drag(Left), 12), (Up(Left), 12)] {
        assert_eq!(point(&mut panel, kind, column, 5), Unused);
    }
    assert_eq!((panel.has_focus(), panel.binding().slider.value()), (false, 0.0));
}

#[test]
fn a_panel_with_nothing_to_focus_leaves_the_arrows_to_the_app() {
    let mut panel = shown();
    panel.binding().root().set_enabled(false);
    panel.request_focus();
    assert_eq!(press(&mut panel, KeyCode::Down), Unused);
}

#[test]
fn the_app_gets_what_was_copied_once() {
    let mut panel = shown();
    panel.request_focus();
    panel.handle_event(&Event::Paste("日本".into()));
    assert_eq!(panel.take_copied(), None);
    for letter in ['a', 'c'] {
        assert_eq!(
            press(&mut panel, KeyEvent::new(KeyCode::Char(letter), KeyModifiers::ALT)),
            Used
        );
    }
    assert_eq!([panel.take_copied(), panel.take_copied()], [Some("日本".into()), None]);
}
