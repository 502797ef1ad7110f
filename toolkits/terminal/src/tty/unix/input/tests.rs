use crossterm::event::KeyModifiers;

use super::*;

/// Feeds each read after its pause in milliseconds, waits for good, and spells out the events.
fn after_pauses(reads: &[(u64, &[u8])]) -> String {
    let (mut parser, mut now) = (Parser::default(), Instant::now());
    for (pause, bytes) in reads {
        now += Duration::from_millis(*pause);
        while parser.deadline().is_some_and(|deadline| deadline <= now) {
            parser.give_up();
        }
        parser.feed(bytes, now);
    }
    while parser.deadline().is_some() {
        parser.give_up();
    }
    parser.events.iter().map(spell).collect::<Vec<_>>().join(" ")
}

fn at_once(bytes: impl AsRef<[u8]>) -> String {
    after_pauses(&[(0, bytes.as_ref())])
}

fn spell(event: &Event) -> String {
    match event {
        Event::Key(key) => {
            let names = [(KeyModifiers::CONTROL, "Ctrl-"), (KeyModifiers::ALT, "Alt-")];
            let held = names.iter().filter(|(modifier, _)| key.modifiers.contains(*modifier));
            let code = key.code.as_char().map_or(format!("{:?}", key.code), String::from);
            held.map(|(_, name)| *name).collect::<String>() + &code
        }
        Event::Mouse(mouse) => format!("{:?}@{},{}", mouse.kind, mouse.column, mouse.row),
        other => format!("{other:?}"),
    }
}

const KEYS: [(&str, &str); 8] = [
    ("\x1b[D", "Left"),
    ("\x1bOD", "Left"),
    ("\x1b[3~", "Delete"),
    ("\x1b[Z", "BackTab"),
    ("\x1b[[A", "F(1)"),
    // Keys that have no name here.
    ("\x1b[99;5~", ""),
    ("\x1b[2$", ""),
    ("\x1bO5w", ""),
];

const REPORTS: [(&str, &str); 16] = [
    ("\x1b[<35;10;5M", "Moved@9,4"),
    ("\x1b[<0;1;1m", "Up(Left)@0,0"),
    ("\x1b[67;10;5M", "Moved@9,4"),
    ("\x1b[MC*%", "Moved@9,4"),
    ("\x1b[<32;0;5M", ""),
    ("\x1b[<128;1;1M", ""),
    ("\x1b[I", "FocusGained"),
    ("\x1b[O", "FocusLost"),
    ("\x1b[200~é\x1b[D\r\x1b[201~", r#"Paste("é\u{1b}[D\r")"#),
    ("\x1b[?62;4c", ""),
    ("\x1b[4;2$y", ""),
    ("\x1b]11;rgb:00/00/00\x07", ""),
    ("\x1b]lTítulo\x1b\\", ""),
    ("\x1bP>|term 1.0\x1b\\", ""),
    ("\x1b_Gi=1;OK\x1b\\", ""),
    ("\x1b^private\x1b\\", ""),
];

/// Checks `bytes` between two letters: in one read, split at each place, and byte by byte.
#[track_caller]
fn assert_reads_however_split(bytes: &str, events: &str) {
    let expected = format!("a {events} b").split_whitespace().collect::<Vec<_>>().join(" ");
    let text = format!("a{bytes}b");
    for at in 0..text.len() {
        let (first, second) = text.as_bytes().split_at(at);
        assert_eq!(after_pauses(&[(0, first), (20, second)]), expected, "{text:?} at {at}");
    }
    let singly: Vec<_> = text.as_bytes().chunks(1).map(|byte| (20, byte)).collect();
    assert_eq!(after_pauses(&singly), expected, "{text:?} byte by byte");
}

#[test]
fn a_sequence_is_one_event_or_none_however_it_is_split() {
    for (bytes, event) in KEYS.into_iter().chain(REPORTS).chain([("日é", "日 é")]) {
        assert_reads_however_split(bytes, event);
    }
}

#[test]
fn esc_before_a_key_is_alt() {
    for (bytes, key) in KEYS {
        let with_alt = if key.is_empty() { String::new() } else { format!("Alt-{key}") };
        assert_reads_however_split(&format!("\x1b{bytes}"), &with_alt);
        assert_reads_however_split(&format!("\x1b\x1b{bytes}"), &format!("Esc {with_alt}"));
    }
}

#[test]
fn esc_before_a_report_is_esc() {
    for (bytes, event) in REPORTS {
        assert_reads_however_split(&format!("\x1b{bytes}"), &format!("Esc {event}"));
    }
}

#[test]
fn each_esc_of_several_acts() {
    for count in 1..6 {
        assert_eq!(at_once("\x1b".repeat(count)), vec!["Esc"; count].join(" "));
    }
    assert_eq!(at_once("\x1b\x1bx"), "Esc Alt-x");
}

#[test]
fn a_character_with_its_esc_is_alt_and_after_it_is_typed() {
    for character in (' '..='~').chain(['é', '日']) {
        let (alone, both) = (character.to_string(), format!("\x1b{character}"));
        assert_eq!(after_pauses(&[(0, both.as_bytes()), (100, b"x")]), format!("Alt-{alone} x"));
        assert_eq!(at_once(both.repeat(2)), format!("Alt-{alone} Alt-{alone}"));
        for pause in [1, 100, 5000] {
            let reads = [(0, &b"\x1b"[..]), (pause, alone.as_bytes()), (100, b"x")];
            assert_eq!(after_pauses(&reads), format!("Esc {alone} x"), "after {pause}");
        }
    }
    assert_eq!(at_once("\x1b\x7f\x1b\r"), "Alt-Backspace Alt-Enter");
}

#[test]
fn text_after_esc_is_kept_though_it_starts_like_a_sequence() {
    let spelled = |text: &str| text.chars().fold("Esc".to_owned(), |all, c| format!("{all} {c}"));
    for (pause, texts) in [(1, ["[x]", "OK", "Paul", "[é"]), (100, ["[D", "[1]", "OH", "P1"])] {
        for text in texts {
            assert_eq!(after_pauses(&[(0, b"\x1b"), (pause, text.as_bytes())]), spelled(text));
        }
    }
    assert_eq!(at_once("\x1bPaul\r"), "Alt-P a u l Enter");
}

#[test]
fn the_late_rest_of_a_sequence_is_not_typed() {
    let report = b"\x1b[<35;10;5M";
    for at in 2..report.len() {
        let (first, second) = report.split_at(at);
        assert!(after_pauses(&[(0, first), (900, second)]).ends_with("Moved@9,4"), "at {at}");
    }
    assert_eq!(after_pauses(&[(0, b"\x1b"), (900, &report[1..])]), "Esc Moved@9,4");
    assert_eq!(after_pauses(&[(0, b"\x1b["), (900, b"Dx")]), "Alt-[ Left x");
    assert_eq!(after_pauses(&[(0, b"\x1b]11;rg"), (9000, b"b:0/0/0\x07x")]), "x");
}

#[test]
fn what_is_cut_short_takes_no_key_with_it() {
    for start in ["\x1b[1;", "\x1b[<35;1", "\x1b]11;rgb", "\x1bP1$r"] {
        assert_eq!(at_once(format!("{start}\x03")), "Ctrl-c");
        assert_eq!(at_once(format!("{start}\x1b[D")), "Left");
        assert_eq!(after_pauses(&[(0, start.as_bytes()), (600, b"xy")]), "x y");
    }
    assert_eq!(at_once(b"\xffa\xe6\x97b\xc3\x1b[D"), "a b Left");
    assert_eq!(after_pauses(&[(0, b"\x1b[200~a"), (4000, b"\x03")]), r#"Paste("a") Ctrl-c"#);
}

#[test]
fn any_bytes_leave_it_ready_for_the_next_key() {
    let alphabet = b"\x1b\x1b\x1b[[[O]P_<?;;:0012$~uMmD\\\x07\r \xc3\xa9\xff";
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..20_000 {
        let mut noise = || -> (u64, Vec<u8>) {
            let bytes = (0..random.usize(1..9)).map(|_| alphabet[random.usize(..alphabet.len())]);
            let bytes = bytes.collect();
            (random.u64(..700), bytes)
        };
        let reads = [noise(), noise(), noise(), (9000, b"\r".to_vec())];
        let reads: Vec<_> = reads.iter().map(|(pause, bytes)| (*pause, &bytes[..])).collect();
        assert!(after_pauses(&reads).ends_with("Enter"), "{reads:?}");
    }
}
