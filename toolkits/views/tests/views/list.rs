use binding::prelude::*;
use binding_views::Kind;
use binding_views::prelude::*;

bind! {
    struct Words(
        words: Vec<&'static str>,
        chosen: Option<String> = None,
        opened: ObservableList<String> = ObservableList::new(),
    );

    <ListView items={words} selected<=>{chosen} on_activate={|word| opened.push(word)}>
        |word| <TextView text={word} selectable={!word.starts_with('#')} />
    </ListView>
}

fn words() -> Words {
    Words::inflate(vec!["#", "a", "#", "b"])
}

#[test]
fn any_row_can_be_read_with_no_screen() {
    let binding = words();
    let Kind::TextView(label) = binding.root().row(3).unwrap().children()[0].kind() else {
        panic!("the template is a label");
    };
    assert_eq!((label.text(), binding.root().row(4)), ("b".into(), None));
}

#[test]
fn a_user_selects_and_opens_only_what_is_selectable() {
    let binding = words();
    binding.root().perform_steps(-1);
    binding.root().perform_select(Some(2));
    binding.root().perform_activate(0);
    binding.root().perform_activate(9);
    assert_eq!((binding.chosen(), binding.opened().len()), (Some("b".into()), 0));
    binding.root().perform_activate(1);
    assert_eq!((binding.chosen(), binding.opened().to_vec()), (Some("a".into()), vec!["a".into()]));
}

#[test]
fn a_disabled_list_ignores_the_user() {
    let binding = words();
    binding.root().set_enabled(false);
    binding.root().perform_steps(1);
    binding.root().perform_activate(1);
    assert_eq!((binding.chosen(), binding.opened().len()), (None, 0));
}
