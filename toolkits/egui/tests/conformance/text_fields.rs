use binding::prelude::*;
use binding_views::prelude::*;
use binding_views::{Dialog, TextArea};

use crate::{Key, Screen, cases};

bind! {
    struct Note(body: String, edits: u32 = 0);

    <Column>
        <EditText id=title />
        <TextArea id=area autofocus hint="Body" text<=>{body} on_edit={|_| edits = edits + 1} />
        <Button id=save text="Save" />
    </Column>
}

bind! {
    struct Late(body: String = String::new());

    <Column>
        <Dialog title="Note">
            <TextArea text<=>{late body} />
            <Button text="Save" />
        </Dialog>
    </Column>
}

bind! {
    struct Loud(body: String = String::new());

    <TextArea text<=>{body} on_edit={|text| body = text.to_uppercase()} />
}

bind! {
    struct Nested(notes: ObservableList<String>);

    <ListView items={notes}> |note|
        <ScrollView height=3>
            <TextArea text<=>{note} />
        </ScrollView>
    </ListView>
}

fn note(body: &str, cursor: usize) -> Note {
    let note = Note::inflate(body.to_owned());
    note.area.set_cursor(cursor);
    note
}

cases! {
    fn enter_breaks_the_line_and_tab_moves_the_focus<B>() {
        let note = note("", 0);
        let mut screen = B::show(&note);
        assert!(screen.shows("Body"));
        assert!(screen.type_text("a b").press(Key::Enter).type_text("c").press(Key::Tab).is_focused(&note.save));
        assert_eq!(note.body(), "a b\nc");
    }

    fn up_and_down_keep_the_column_and_leave_at_the_ends<B>() {
        let note = note("0000\n0\n0000", 3);
        let mut screen = B::show(&note);
        screen.press(Key::Down).press(Key::Down);
        assert_eq!(note.area.cursor(), 10);
        assert!(screen.press(Key::Down).is_focused(&note.save));
        assert!(screen.press(Key::Up).press(Key::Up).press(Key::Up).is_focused(&note.area));
        assert!(screen.press(Key::Up).is_focused(&note.title));
    }

    fn down_goes_by_wrapped_rows_and_page_down_by_many<B>() {
        let note = note(&"word ".repeat(400), 0);
        let mut screen = B::show(&note);
        screen.press(Key::Down);
        let row = note.area.cursor();
        assert!((30..80).contains(&row), "{row}");
        screen.press(Key::PageDown);
        assert!((5 * row..20 * row).contains(&note.area.cursor()));
    }

    fn a_late_edit_commits_on_leaving_and_not_on_enter<B>() {
        let late = Late::inflate();
        let mut screen = B::show(&late);
        screen.type_text("a").press(Key::Enter).type_text("b");
        assert_eq!(late.body(), "");
        screen.press(Key::Tab);
        assert_eq!(late.body(), "a\nb");
    }

    fn a_corrected_edit_keeps_the_cursor<B>() {
        let loud = Loud::inflate();
        B::show(&loud).type_text("a").press(Key::Enter).type_text("d").press(Key::Left).type_text("bc");
        assert_eq!(loud.body(), "A\nBCD");
    }

    fn a_paste_keeps_its_lines_and_is_one_edit<B>() {
        let note = note("<>", 1);
        B::show(&note).paste("a\r\n\tb\rc\x07\n");
        assert_eq!((note.body().as_str(), note.edits()), ("<a\n\tb\nc\n>", 1));
    }

    fn the_programs_line_endings_and_control_characters_stay<B>() {
        let note = note("a\r\nb\r\nc\r\n\td\r\n", 0);
        let mut screen = B::show(&note);
        screen.press(Key::End).type_text("1").press(Key::Right).type_text("2");
        assert_eq!((note.body().as_str(), note.edits()), ("a1\r\n2b\r\nc\r\n\td\r\n", 2));
        screen.press(Key::Left).press(Key::Backspace).press(Key::End).press(Key::Delete);
        assert_eq!(note.body(), "a12bc\r\n\td\r\n");
    }

    fn it_edits_within_a_scroll_view_in_a_lists_row<B>() {
        let nested = Nested::inflate(["one", "two"].map(String::from).into_iter().collect());
        B::show(&nested).click("two", 1).type_text("a").press(Key::Enter).press(Key::Up).type_text("b");
        assert_eq!(nested.notes().to_vec(), ["one", "ba\ntwo"]);
    }

    fn a_disabled_area_takes_no_edit<B>() {
        let note = note("text", 0);
        note.area.set_enabled(false);
        B::show(&note).click("text", 1).type_text("x");
        assert_eq!(note.body(), "text");
    }

    fn typing_deleting_and_pasting_replace_the_selection<B>() {
        let note = note("00\n00\n00", 1);
        let mut screen = B::show(&note);
        screen.press(Key::ShiftDown).type_text("x");
        assert_eq!(note.body(), "0x0\n00");
        screen.press(Key::BackTab).type_text("abcdef").press(Key::ShiftLeft).press(Key::ShiftLeft).paste("-");
        assert_eq!(note.title.text(), "abcd-");
        screen.press(Key::Left).press(Key::ShiftHome).press(Key::Backspace);
        assert_eq!(note.title.text(), "-");
    }

    fn a_double_click_selects_a_word<B>() {
        let note = note("one two", 7);
        B::show(&note).click("one two", 2).type_text("1");
        assert_eq!(note.body(), "1 two");
    }
}
