//! A layout inside an app that has its own loop.

use crate::pty::Pty;

/// The chart's axis ends at the last balance, which nothing else shows.
fn start() -> Pty {
    let mut pty = Pty::start("ratatui_app", "1344");
    pty.wait_for("Ctrl-C quits");
    pty
}

#[test]
fn the_chart_follows_both_the_apps_list_and_the_form() {
    let mut pty = start();
    pty.send("\x1b[B").wait_for("> Shares").wait_for("1967");
    pty.send("\t0").wait_for("19672");
    pty.wait_until(|screen| !screen.hide_cursor() && screen.cursor_position() == (1, 32));
    pty.send("\x1b[Z\x1b[A").wait_for("> Savings").wait_for("13439");
    assert_eq!(pty.send("q").finish(), 0);
}

#[test]
fn a_timer_wakes_the_app_which_then_makes_no_wake_ups() {
    let mut pty = start();
    pty.click(21, 21).wait_for("Approved");
    #[cfg(target_os = "linux")]
    pty.wait_until_idle();
    assert_eq!(pty.send("\x03").finish(), 0);
}

#[test]
fn a_resize_wakes_the_app_and_the_layout_can_end_it() {
    let mut pty = start();
    #[cfg(target_os = "linux")]
    pty.wait_until_idle();
    pty.resize(60, 14);
    // Only a new draw puts a corner there. crossterm can miss keys that come along with the resize.
    pty.wait_until(|screen| screen.rows(0, 60).nth(12).is_some_and(|row| row.ends_with('┘')));
    assert_eq!(pty.send("\x1b[Z\r").finish(), 0);
}
