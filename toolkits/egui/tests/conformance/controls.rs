use binding::prelude::*;
use binding_views::prelude::*;

use crate::{Key, Screen, cases};

#[derive(Bindable, Default)]
struct Form {
    name: String,
    price: f64,
    gift: bool,
    volume: f64,
    size: Option<usize>,
    events: Vec<String>,
}

impl FormModel {
    fn log(&self, event: impl ToString) {
        self.events.update(|events| events.push(event.to_string()));
    }
}

fn form() -> FormModel {
    Form::default().into_model()
}

bind! {
    struct Fields(form: FormModel, secret: bool = false);

    <Column>
        <EditText
            hint="Name"
            secret={secret}
            text<=>{form.name}
            on_edit={|text| form.log(text)}
            on_submit={|| form.log("submit")}
        />
        <EditText id=price text<=>{form.price} />
        <TextView text={if price.text_error.is_some() { "wrong" } else { "right" }} />
    </Column>
}

bind! {
    struct Shouting(form: FormModel);

    <EditText text<=>{form.name} on_edit={|text| form.name.set(text.to_uppercase().replace('X', ""))} />
}

bind! {
    struct Buttons(form: FormModel, ready: bool = true);

    <Column enabled={ready}>
        <Button text="Send" on_click={|| form.log("send")} />
        <CheckBox text="Gift" checked<=>{form.gift} />
        <TextView text="Link" on_click={|| form.log("link")} />
        <Button text="Hidden" visible=false />
    </Column>
}

bind! {
    struct Volume(form: FormModel);

    <Column>
        <Slider max=1.0 step=0.1 value<=>{form.volume} />
        <ProgressBar max=1.0 value={form.volume} />
    </Column>
}

bind! {
    struct Sizes(form: FormModel);

    <Column>
        <Dropdown hint="Size" entries={["Small", "Medium", "Large"]} selected<=>{form.size} on_edit={|_| form.log("edit")} />
    </Column>
}

bind! {
    struct Pad(form: FormModel);

    <Canvas
        on_click={|point| form.log(format!("click {}", point.x))}
        on_secondary_click={|point| form.log(format!("menu {}", point.x))}
    />
}

cases! {
    fn typing_reaches_the_model_and_the_model_reaches_the_field_with_no_echo<B>() {
        let binding = Fields::inflate(form());
        let mut screen = B::show(&binding);
        assert!(screen.shows("Name"));
        screen.type_text("é!").press(Key::Backspace).press(Key::Enter).type_text("a");
        assert_eq!(binding.form().name.get(), "éa");
        binding.form().name.set("Grace".into());
        assert!(screen.shows("Grace") && !screen.shows("Name"));
        assert_eq!(binding.form().events.get(), ["é", "é!", "é", "submit", "éa"]);
    }

    fn a_number_is_never_rewritten_and_wrong_text_leaves_the_model<B>() {
        let binding = Fields::inflate(form());
        let mut screen = B::show(&binding);
        assert!(screen.press(Key::Tab).press(Key::Backspace).type_text("1.0").shows("1.0"));
        assert!(screen.type_text("5").shows("right") && screen.type_text("x").shows("wrong"));
        assert_eq!(binding.form().price.get(), 1.05);
    }

    fn the_cursor_stays_when_the_model_changes_or_rejects_an_edit<B>() {
        let binding = Shouting::inflate(form());
        let mut screen = B::show(&binding);
        assert!(screen.type_text("aße").press(Key::Left).type_text("bxc").shows("ASSBCE"));
    }

    fn a_secret_is_not_drawn_and_a_paste_is_one_edit_on_one_line<B>() {
        let binding = Fields::inflate(form());
        binding.set_secret(true);
        let mut screen = B::show(&binding);
        assert!(!screen.paste("open\nsesame").shows("sesame") && screen.shows("•••"));
        assert_eq!(binding.form().events.get(), ["open sesame"]);
    }

    fn keys_and_clicks_press_buttons_check_boxes_and_labels<B>() {
        let binding = Buttons::inflate(form());
        let mut screen = B::show(&binding);
        screen.press(Key::Enter).press(Key::Space).click("Link", 1).click("Send", 1).click("Gift", 1);
        assert_eq!(binding.form().events.get(), ["send", "send", "link", "send"]);
        assert!(binding.form().gift.get());
        screen.press(Key::Space);
        assert!(!binding.form().gift.get() && !screen.shows("Hidden"));
    }

    fn nothing_within_a_disabled_container_takes_input<B>() {
        let binding = Buttons::inflate(form());
        binding.set_ready(false);
        B::show(&binding).press(Key::Enter).click("Send", 1).click("Gift", 1).click("Link", 1);
        assert_eq!((binding.form().events.get().len(), binding.form().gift.get()), (0, false));
    }

    fn a_slider_steps_exactly_and_showing_a_value_out_of_range_keeps_it<B>() {
        let binding = Volume::inflate(form());
        let (mut screen, volume) = (B::show(&binding), binding.form());
        screen.press(Key::Right).press(Key::Right).press(Key::Right);
        assert_eq!(volume.volume.get(), 0.3);
        volume.volume.set(7.0);
        screen.press(Key::Escape);
        assert_eq!(volume.volume.get(), 7.0);
        screen.press(Key::Home);
        assert_eq!(volume.volume.get(), 0.0);
    }

    fn only_a_choice_from_a_dropdown_is_an_edit<B>() {
        let binding = Sizes::inflate(form());
        let mut screen = B::show(&binding);
        assert!(screen.press(Key::Enter).press(Key::Down).shows("Large"));
        assert!(!screen.press(Key::Escape).shows("Large"));
        screen.press(Key::Enter).press(Key::End).press(Key::Up).press(Key::Enter);
        assert_eq!(binding.form().size.get(), Some(1));
        assert!(!screen.click("Medium", 1).click("Large", 1).shows("Small"));
        screen.press(Key::Left);
        assert_eq!((binding.form().size.get(), binding.form().events.get().len()), (Some(1), 3));
    }

    fn the_keys_point_and_click_on_a_canvas<B>() {
        let binding = Pad::inflate(form());
        let mut screen = B::show(&binding);
        screen.press(Key::Right);
        let x = binding.root().pointer().unwrap().x;
        screen.press(Key::Space).press(Key::Left).press(Key::Enter);
        assert_eq!(binding.form().events.get(), [format!("click {x}"), format!("menu {}", x - 8.0)]);
    }
}
