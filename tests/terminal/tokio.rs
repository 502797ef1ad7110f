//! An app under `#[tokio::main]`. Which tests run depends on the `tokio` feature.

use crate::pty::Pty;

fn under_each_flavour() -> impl Iterator<Item = Pty> {
    let examples = ["terminal_tokio_multi_thread", "terminal_tokio_current_thread"];
    examples.into_iter().map(|example| Pty::start(example, "[ Flood ]"))
}

#[cfg(feature = "tokio")]
#[test]
fn channels_timers_and_sockets_reach_the_screen_and_then_the_app_sleeps() {
    for mut pty in under_each_flavour() {
        pty.send("\r").wait_for("received 1000.").send("\t\r").wait_for("pong");
        #[cfg(target_os = "linux")]
        pty.wait_until_idle();
        assert_eq!(pty.send("\x03").finish(), 0);
        assert_eq!(pty.screen().contents().trim(), "");
    }
}

#[cfg(feature = "tokio")]
#[test]
fn a_source_that_is_always_ready_starves_neither_drawing_nor_input() {
    let count = |screen: &vt100::Screen| screen.rows(0, 80).next();
    for mut pty in under_each_flavour() {
        let before = count(pty.send("\t\t\r\tstill here").wait_for("still here").screen());
        pty.wait_until(|screen| count(screen) != before);
        assert_eq!(pty.send("\x03").finish(), 0);
    }
}

#[cfg(not(feature = "tokio"))]
#[test]
fn a_stall_is_explained_when_the_app_ends() {
    for mut pty in under_each_flavour() {
        pty.send("\r").wait_for("received 128.");
        // The terminal shows no diagnostic until the end, so there is nothing to wait for.
        std::thread::sleep(std::time::Duration::from_secs(2));
        assert_eq!(pty.send("\x03").finish(), 0);
        assert_eq!(pty.screen().contents().matches("`tokio` feature").count(), 1);
    }
}
