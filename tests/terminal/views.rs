//! What the views need of a real terminal: its size, its colours, drags and a lone Escape.

use vt100::Color;

use crate::pty::Pty;

#[test]
fn a_layout_follows_the_size_of_the_terminal() {
    Pty::start("terminal_size", "80 by 24.").resize(33, 7).wait_for("33 by 7.");
}

#[test]
fn a_slider_can_be_dragged() {
    let mut pty = Pty::start("timer", "15.0s");
    pty.send("\x1b[<0;22;6M\x1b[<32;70;9M\x1b[<0;70;9m").wait_for("30.0s");
    assert_eq!(pty.send("\x03").finish(), 0);
}

#[test]
fn escape_closes_a_list_and_a_wrong_date_turns_red() {
    let mut pty = Pty::start("flight_booker", "one-way flight");
    pty.send("\r").wait_for("return flight");
    pty.send("\x1b").wait_until(|screen| !screen.contents().contains("return flight"));
    pty.send("\tx").wait_for("Not a date");
    assert_eq!(pty.screen().cell(5, 5).unwrap().fgcolor(), Color::Idx(1));
}

#[test]
fn a_list_follows_the_wheel_and_highlights_its_selection() {
    let mut pty = Pty::start("terminal_list", "item 0");
    pty.send("\x1b[<65;3;3M").wait_until(|screen| screen.contents().starts_with("first\nitem 2 "));
    pty.send("\x1b[F").wait_for("item 4999");
    pty.wait_until(|screen| screen.cell(22, 40).unwrap().inverse());
    assert!(!pty.screen().cell(20, 40).unwrap().inverse());
}
