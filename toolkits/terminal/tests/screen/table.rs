use binding::prelude::*;
use binding_terminal::{KeyCode, TestTerminal, render_to_string};
use binding_views::prelude::*;
use binding_views::{Kind, SortOrder, Table, TableColumn};

bind! {
    struct Words(words: Vec<&'static str>, title: &'static str = "Word");

    <Table items={words}>
        <TableColumn id=text title={title} weight=2 sort_key={|word| word}>
            |word| <TextView text={word} max_lines=1 />
        </TableColumn>
        <TableColumn title="Up"> |word| <TextView text={word.to_uppercase()} max_lines=1 /> </TableColumn>
        <TableColumn id=bytes title="N" width=4 align={Align::End} sort_key={|word| word.len()}>
            |word| <TextView text={word.len()} />
        </TableColumn>
    </Table>
}

#[test]
fn columns_take_their_width_weight_and_alignment_and_show_the_direction() {
    let binding = Words::inflate(vec!["bb", "a", "watermelons"]);
    let mut terminal = TestTerminal::new(&binding, 22, 3);
    assert_eq!(
        terminal.text(),
        "Word       Up       N\nbb         BB       2█\na          A        1│"
    );
    binding.bytes.perform_sort(Some(SortOrder::Descending));
    assert_eq!(
        terminal.text(),
        "Word       Up     ▼ N\nwatermelo… WATE…   11█\nbb         BB       2│"
    );
    assert!(terminal.click_text("Word").text().starts_with("Word ▲     Up       N\na "));
}

#[test]
fn it_works_at_any_size_and_its_titles_stay_text() {
    let binding = Words::inflate(vec!["日本語", "e\u{301}", "\x1b[2J"]);
    binding.set_title("題\x1b\n名");
    for (width, height) in (0..14).flat_map(|width| (0..5).map(move |height| (width, height))) {
        let mut terminal = TestTerminal::new(&binding, width, height);
        terminal.press(KeyCode::End).type_text("\t\n").click(0, 0).wheel(0, 1, 1);
        let text = terminal.text();
        assert!(!text.contains('\x1b') && text.lines().count() <= height.into());
    }
}

#[test]
fn the_header_gives_way_to_the_only_row_and_stays_over_none() {
    assert!(render_to_string(&Words::inflate(vec!["a"]), 22, 1).starts_with("a "));
    assert!(render_to_string(&Words::inflate(Vec::new()), 22, 1).starts_with("Word "));
}

#[test]
fn any_cell_can_be_read_with_no_screen() {
    let binding = Words::inflate(vec!["bb", "a"]);
    let cell = binding.root().cell(1, &binding.text).unwrap();
    assert!(matches!(cell.children()[0].kind(), Kind::TextView(label) if label.text() == "a"));
    binding.text.set_visible(false);
    assert_eq!(binding.root().cell(1, &binding.text), None);
}

#[test]
fn a_user_catches_up_with_a_log_that_has_grown_since_it_was_drawn() {
    bind! {
        struct Log(lines: ObservableList<u32>);
        <ListView items={lines} follows_end=true> |line| <TextView text={line} /> </ListView>
    }
    let binding = Log::inflate((0..20).collect());
    let mut terminal = TestTerminal::new(&binding, 9, 3);
    assert!(terminal.wheel(0, 0, -1).find("19").is_none());
    binding.root().perform_scroll(2);
    binding.lines().extend(20..40);
    assert!(terminal.find("39").is_some());
}
