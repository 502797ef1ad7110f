use vt100::Screen;

use crate::pty::Pty;

fn start() -> Pty {
    Pty::start("terminal_threads", "[ Flood ]")
}

fn count(screen: &Screen) -> u64 {
    screen.rows(0, 80).nth(5).and_then(|row| row.trim().parse().ok()).unwrap_or(0)
}

#[test]
fn a_post_and_a_task_wake_the_loop_which_then_sleeps_again() {
    let mut pty = start();
    pty.send("\r").wait_for("posted").send("\t\r").wait_for("worked");
    #[cfg(target_os = "linux")]
    pty.wait_until_idle();
    assert_eq!(pty.send("\x03").finish(), 0);
}

#[test]
fn a_ceaseless_poster_starves_neither_drawing_nor_input() {
    let mut pty = start();
    pty.send("\t\t\r").wait_until(|screen| count(screen) > 100);
    let before = count(pty.send("\tstill here").wait_for("still here").screen());
    pty.wait_until(|screen| count(screen) > before + 100);
    assert_eq!(pty.send("\x03").finish(), 0);
}
