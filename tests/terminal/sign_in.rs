use crate::pty::Pty;

fn start() -> Pty {
    Pty::start("sign_in", "[ Sign in ]")
}

#[test]
fn the_keyboard_signs_in_and_ctrl_c_restores_the_terminal() {
    let mut pty = start();
    assert!(pty.screen().alternate_screen());
    assert!(!pty.screen().contents().contains("attempts"));

    pty.send("ada\tpassword\t\r").wait_for("1 attempts").send(" ").wait_for("2 attempts");
    let rows: Vec<_> = pty.screen().rows(0, 80).map(|row| row.trim_end().to_owned()).collect();
    assert_eq!(rows[..7], ["ada", "", "••••••••", "", "[ Sign in ]", "", "2 attempts"]);
    assert!(pty.screen().cell(4, 0).unwrap().inverse());

    assert_eq!(pty.send("\x03").finish(), 0);
    assert_eq!(pty.screen().contents(), "");
}

#[test]
fn tab_and_shift_tab_skip_the_button_while_the_password_is_short() {
    let mut pty = start();
    pty.send("ada\tshort\t!").wait_for("ada!").send("\x1b[Zx").wait_for("••••••");
    assert!(pty.screen().cell(4, 0).unwrap().dim());
}

#[test]
fn the_mouse_focuses_fields_and_presses_the_button() {
    let mut pty = start();
    pty.click(9, 2).send("password").click(0, 0).send("aa").click(1, 0).send("d").wait_for("ada");
    pty.click(3, 4).wait_for("1 attempts");
    assert!(pty.screen().contents().starts_with("ada"));
}

#[test]
fn a_paste_is_text_and_never_keys() {
    let mut pty = start();
    pty.wait_until(|screen| screen.bracketed_paste());
    pty.send("\x1b[200~a\tb\rc\x03\x1b[201~!").wait_for("a b c!");
    assert!(pty.screen().contents().contains("Password"));
}

#[test]
fn a_long_burst_of_keys_all_arrives() {
    let mut pty = start();
    pty.send(&("x\x7f".repeat(1500) + "end")).wait_for("end");
    assert!(pty.screen().contents().starts_with("end"));
}

#[test]
fn the_cursor_allows_for_wide_characters() {
    let mut pty = start();
    pty.send("日本語\x1b[D\x1b[D\x1b[3~e\u{301}").wait_for("日e\u{301}語");
    pty.wait_until(|screen| screen.cursor_position() == (0, 3) && !screen.hide_cursor());
}

#[test]
fn it_works_on_one_cell_and_comes_back_whole() {
    let mut pty = start();
    pty.send("ada\tpassword\t").wait_until(|screen| screen.cell(4, 0).unwrap().inverse());
    pty.resize(1, 1).wait_until(|screen| screen.contents() == "S");
    pty.send("\r").resize(40, 10).wait_for("ada").wait_for("1 attempts");
    assert_eq!(pty.send("\x03").finish(), 0);
}

#[cfg(target_os = "linux")]
#[test]
fn it_sleeps_while_idle() {
    let mut pty = start();
    pty.send("ada").wait_for("ada");
    pty.wait_until_idle();
    pty.send("!").wait_for("ada!");
}
