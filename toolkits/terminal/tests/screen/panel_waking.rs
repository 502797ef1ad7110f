//! When an app that has panels is woken.

use std::pin::pin;
use std::sync::mpsc::{self, Receiver};
use std::task::{Context, Waker};
use std::thread;

use binding::prelude::*;
use binding::tasks::TaskScope;
use binding_terminal::{Panel, RatatuiView};
use binding_views::prelude::*;
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::widgets::Widget;

bind! {
    struct Meter(level: ObservableField<u32>);

    <Column>
        <RatatuiView height=1 draw={move |area, buffer| level.to_string().render(area, buffer)} />
        <TextView text={window().width} />
    </Column>
}

fn render(panel: &mut Panel<Meter>, width: u16) -> String {
    let mut buffer = Buffer::empty(Rect::new(0, 0, width, 2));
    panel.render(buffer.area, &mut buffer);
    buffer.content.iter().map(|cell| cell.symbol().trim()).collect()
}

fn shown(level: &ObservableField<u32>) -> (Panel<Meter>, Receiver<()>) {
    let (mut panel, (sender, wakes)) = (Panel::new(Meter::inflate(level.clone())), mpsc::channel());
    render(&mut panel, 5);
    panel.set_waker(move || _ = sender.send(()));
    (panel, wakes)
}

#[test]
fn writes_and_posts_wake_each_panel_that_is_left() {
    let level = ObservableField::new(0);
    let ((first, first_wakes), (mut second, wakes)) = (shown(&level), shown(&level));
    level.set(1);
    level.set(2);
    assert_eq!([first_wakes.try_iter().count(), wakes.try_iter().count()], [1, 1]);
    assert_eq!(render(&mut second, 5), "25");
    assert_eq!([first.needs_render(), second.needs_render()], [true, false]);

    drop(first);
    let remote = Remote::new(level.clone());
    thread::spawn(move || remote.post_value(3)).join().unwrap().unwrap();
    assert_eq!([first_wakes.try_iter().count(), wakes.try_iter().count()], [0, 1]);
    assert_eq!(render(&mut second, 5), "35");
}

#[test]
fn panels_of_different_sizes_do_not_wake_each_other() {
    let level = ObservableField::new(0);
    let ((mut narrow, wakes), (mut wide, _)) = (shown(&level), shown(&level));
    for _ in 0..3 {
        assert_eq!([render(&mut narrow, 5), render(&mut wide, 9)], ["05", "09"]);
    }
    assert_eq!(wakes.try_iter().count(), 0);
}

#[test]
fn the_future_ends_once_for_a_change_though_a_panel_is_never_rendered() {
    let level = ObservableField::new(0);
    let ((panel, _), _hidden) = (shown(&level), shown(&level));
    let is_woken = || pin!(panel.woken()).poll(&mut Context::from_waker(Waker::noop())).is_ready();
    assert!(!is_woken());
    level.set(1);
    assert_eq!([is_woken(), is_woken()], [true, false]);
}

#[test]
fn a_quit_during_rendering_wakes_the_app_once() {
    let ((mut panel, wakes), scope) = (shown(&ObservableField::new(0)), TaskScope::new());
    scope.spawn(async { quit() });
    assert_eq!(wakes.try_iter().count(), 1);
    render(&mut panel, 5);
    render(&mut panel, 5);
    assert_eq!((wakes.try_iter().count(), window().take_quit_request()), (1, true));
}

#[test]
fn a_new_theme_wakes_the_app() {
    let (panel, _) = shown(&ObservableField::new(0));
    theme().mode.set(ThemeMode::Dark);
    assert!(panel.needs_render());
}
