//! What is particular to egui: screen readers, repainting, the pointer, and living in another app.

#[path = "panel/text_area.rs"]
mod text_area;

use std::thread;

use binding::prelude::*;
use binding_egui::Panel;
use binding_views::prelude::*;
use binding_views::{AsView, Image};
use egui::accesskit::Role;
use egui::epaint::text::{FontInsert, FontPriority, InsertFontFamily};
use egui::{
    Color32, Event, FontFamily, ImeEvent, Key, Shape as Painted, TextEdit, ViewportId, vec2,
};
use egui_kittest::Harness;
use egui_kittest::kittest::{NodeT, Queryable};

type App<B> = Harness<'static, (Option<Panel<B>>, String)>;

/// An app with a field of its own, above the layout.
fn app<B: Binding<Root: AsView> + Clone + 'static>(binding: &B) -> App<B> {
    let binding = binding.clone();
    let app = move |ui: &mut egui::Ui, (panel, own): &mut (Option<Panel<B>>, String)| {
        let label = ui.label("Host");
        ui.text_edit_singleline(own).labelled_by(label.id);
        panel.get_or_insert_with(|| Panel::new(ui.ctx(), binding.clone())).show(ui);
    };
    let mut app = Harness::builder().with_max_steps(20).build_ui_state(app, (None, String::new()));
    app.run();
    app
}

bind! {
    struct Everything(name: ObservableField<String> = ObservableField::default(), volume: f64 = 0.0);

    <Frame title="Order">
        <TextView text="Welcome" text_size={TextSize::Title} />
        <EditText hint="Name" text<=>{name} />
        <Row><TextView text="Password" /><EditText secret=true text="sesame" /></Row>
        <Row><TextView text="Volume" /><Slider value<=>{volume} /></Row>
        <ProgressBar accessible_name="Done" value=30.0 />
        <CheckBox text="Gift" checked=true />
        <Dropdown hint="Size" entries={["S", "M"]} selected={Some(1)} />
        <ImageView accessible_name="Cover" height=1 placeholder={Image::from_rgba(1, 1, vec![9; 4]).ok()} />
        <Canvas id=canvas accessible_name="Sketch" on_drag={|point| name.set(format!("{}", point.x))} />
        <Button text="Send" enabled=false />
        <ListView id=list accessible_name="Numbers" items={0..1000} selected={Some(1)}> |number|
            <Row><TextView text="item" /><TextView text={number} /></Row>
        </ListView>
    </Frame>
}

#[test]
fn every_view_has_a_role_and_a_name() {
    let app = app(&Everything::inflate());
    let order = app.get_by_role_and_label(Role::Group, "Order");
    let node = |role, name| order.get_by_role_and_label(role, name).accesskit_node();
    for (role, name) in [
        (Role::Heading, "Welcome"),
        (Role::TextInput, "Name"),
        (Role::Image, "Cover"),
        (Role::Canvas, "Sketch"),
    ] {
        assert!(!node(role, name).is_disabled());
    }
    assert!(node(Role::Button, "Send").is_disabled());
    assert!(!node(Role::PasswordInput, "Password").value().unwrap().contains("sesame"));
    assert_eq!(node(Role::Slider, "Volume").max_numeric_value(), Some(100.0));
    assert_eq!(node(Role::ProgressIndicator, "Done").numeric_value(), Some(30.0));
    assert_eq!(node(Role::CheckBox, "Gift").toggled(), Some(true.into()));
    assert_eq!(node(Role::ComboBox, "Size").value().as_deref(), Some("M"));
    let list = order.get_by_role_and_label(Role::ListBox, "Numbers");
    let option = list.get_by_role_and_label(Role::ListBoxOption, "item, 1");
    assert_eq!(option.accesskit_node().is_selected(), Some(true));
}

#[test]
fn a_screen_reader_can_operate_the_views() {
    let binding = Everything::inflate();
    let mut app = app(&binding);
    app.get_by_role(Role::Slider).set_value_accesskit(41.2);
    app.get_by_role(Role::Slider).increment_accesskit();
    app.get_by_label("Name").set_text_value_accesskit("Ada");
    app.get_by_label("item, 2").click_accesskit();
    app.run();
    assert_eq!((binding.volume(), binding.name().get()), (42.0, "Ada".into()));
    assert_eq!(binding.list.selected_index(), Some(2));
}

#[test]
fn it_asks_for_a_repaint_only_for_a_write_a_post_or_a_new_theme() {
    let binding = Everything::inflate();
    let (mut app, remote) = (app(&binding), Remote::new(binding.name()));
    app.get_by_label("Name").focus();
    let post = || thread::scope(|scope| _ = scope.spawn(|| remote.post_value("posted".into())));
    let causes: [&dyn Fn(); 3] =
        [&|| binding.set_volume(1.0), &post, &|| theme().mode.set(ThemeMode::Light)];
    for cause in causes {
        app.run();
        app.run_steps(2);
        assert!(!app.ctx.has_requested_repaint(), "{:?}", app.ctx.repaint_causes());
        cause();
        assert!(app.ctx.has_requested_repaint());
    }
    assert_eq!(app.get_by_label("Name").value().as_deref(), Some("posted"));
}

#[test]
fn the_theme_follows_the_app_until_one_is_chosen() {
    let mut app = app(&Everything::inflate());
    let is_painted = |app: &mut App<_>, [red, green, blue]: [u8; 3]| {
        app.run();
        let color = Color32::from_rgb(red, green, blue);
        app.output()
            .shapes
            .iter()
            .any(|it| matches!(&it.shape, Painted::Rect(rect) if rect.fill == color))
    };
    assert!(is_painted(&mut app, theme().dark.get().surface));
    theme().mode.set(ThemeMode::Light);
    theme().light.update(|light| light.surface = [1, 2, 3]);
    assert!(is_painted(&mut app, [1, 2, 3]) && app.ctx.global_style().visuals.dark_mode);
}

#[test]
fn a_panel_leaves_the_apps_own_widgets_their_keys() {
    let (binding, backs) = (Everything::inflate(), ObservableList::new());
    let _listener = window().on_back({
        let backs = backs.clone();
        move || backs.push(())
    });
    let mut app = app(&binding);
    assert_eq!(app.ctx.memory(|memory| memory.focused()), None);
    for (name, text) in [("Name", "in"), ("Host", "out")] {
        app.get_by_role_and_label(Role::TextInput, name).click();
        app.run();
        app.event(Event::Text(text.into()));
        app.key_press(Key::Escape);
        app.run();
    }
    assert_eq!((binding.name().get(), &*app.state().1, backs.len()), ("in".into(), "out", 1));
}

#[test]
fn the_pointer_drags_a_slider_a_scroll_bar_and_over_a_canvas() {
    let binding = Everything::inflate();
    let mut app = app(&binding);
    let mut drag = |role, from: fn(egui::Rect) -> egui::Pos2, by| {
        let start = from(app.get_by_role(role).rect());
        app.hover_at(start);
        app.drag_at(start);
        app.hover_at(start + by);
        app.drop_at(start + by);
        app.run();
    };
    drag(Role::Slider, |rect| rect.center(), vec2(900.0, 50.0));
    drag(Role::Canvas, |rect| rect.min + vec2(10.0, 10.0), vec2(30.0, 0.0));
    drag(Role::ListBox, |rect| rect.right_top() + vec2(-3.0, 5.0), vec2(0.0, 900.0));
    assert_eq!((binding.volume(), binding.name().get()), (100.0, "40".into()));
    assert!(app.query_by_label("item, 999").is_some());
}

#[test]
fn any_size_of_window_or_text_can_be_drawn() {
    let mut app = app(&Everything::inflate());
    for (size, body) in
        [(0.0, 13.0), (17.0, 13.0), (70.0, 13.0), (300.0, 0.0), (300.0, f32::NAN), (300.0, 1e9)]
    {
        theme().sizes.update(|sizes| sizes.body = body);
        app.set_size(vec2(size, size)).run_steps(3);
        assert!(app.query_by_label("Send").is_some());
    }
}

bind! {
    struct Field(text: ObservableField<String> = ObservableField::default());

    <EditText hint="Name" autofocus=true text<=>{text} />
}

#[test]
fn text_that_is_being_composed_is_shown_but_is_no_edit() {
    let binding = Field::inflate();
    let mut app = app(&binding);
    let preedit = |text: &str| ImeEvent::Preedit { text: text.into(), active_range_chars: None };
    let commit = |text: &str| ImeEvent::Commit(text.into());
    for (events, shown, held) in [
        (vec![preedit("ni")], "ni", ""),
        (vec![preedit("ni h")], "ni h", ""),
        (vec![preedit(""), commit("ñ"), preedit("h")], "ñh", "ñ"),
        (vec![preedit("")], "ñ", "ñ"),
        (vec![preedit("hao"), commit("ö")], "ñö", "ñö"),
    ] {
        app.input_mut().events.extend(events.into_iter().map(Event::Ime));
        app.run();
        assert_eq!(app.get_by_label("Name").value().as_deref(), Some(shown));
        assert_eq!(binding.text().get(), held);
    }
}

#[test]
fn a_panel_gets_its_fonts_back_after_the_app_sets_its_own() {
    let mut app = app(&Field::inflate());
    app.ctx.set_fonts(egui::FontDefinitions::default());
    app.run();
    assert!(app.ctx.fonts(|fonts| fonts.families()).contains(&FontFamily::Name("binding".into())));
}

#[test]
fn a_dropped_panel_leaves_no_text_in_eguis_memory() {
    let mut app = app(&Field::inflate());
    let id = app.ctx.memory(|memory| memory.focused()).unwrap();
    assert!(TextEdit::load_state(&app.ctx, id).is_some());
    app.state_mut().0 = None;
    assert!(TextEdit::load_state(&app.ctx, id).is_none());
}

#[test]
fn a_click_on_what_floats_above_a_panel_does_not_give_it_the_keyboard() {
    let show = |ui: &mut egui::Ui, panel: &mut Option<Panel<Everything>>| {
        panel.get_or_insert_with(|| Panel::new(ui.ctx(), Everything::inflate())).show(ui);
        let tools = egui::Window::new("Tools").fixed_pos([200.0, 200.0]);
        tools.show(ui.ctx(), |ui| ui.button("Above"));
    };
    let mut app = Harness::builder().with_max_steps(20).build_ui_state(show, None);
    app.get_by_label("Above").click();
    app.run();
    assert_eq!(app.state().as_ref().unwrap().focused(), None);
}

#[test]
fn a_write_repaints_the_viewport_that_shows_the_panel() {
    let (context, viewport) = (egui::Context::default(), ViewportId::from_hash_of("second"));
    let mut panel = Panel::new(&context, Everything::inflate());
    for _ in 0..8 {
        let mut input = egui::RawInput { viewport_id: viewport, ..Default::default() };
        input.viewports.insert(viewport, Default::default());
        context.run_ui(input, |ui| panel.show(ui)).textures_delta.clear();
    }
    assert!(!context.has_requested_repaint_for(&viewport));
    panel.binding().set_volume(1.0);
    assert!(context.has_requested_repaint_for(&viewport));
}

#[test]
fn input_acts_once_in_a_frame_of_several_passes() {
    let binding = Field::inflate();
    let show = |ui: &mut egui::Ui, panel: &mut Option<Panel<Field>>| {
        panel.get_or_insert_with(|| Panel::new(ui.ctx(), binding.clone())).show(ui);
        ui.ctx().request_discard("the app measures");
    };
    let mut app = Harness::builder().with_max_steps(20).build_ui_state(show, None);
    app.event(Event::Text("a".into()));
    app.run_steps(2);
    assert_eq!(binding.text().get(), "a");
}

#[test]
fn shapes_that_are_not_finite_are_left_out() {
    let binding = Everything::inflate();
    let mut app = app(&binding);
    for far in [f64::NAN, f64::INFINITY, 1e300] {
        let (near, point) = (Point::new(1.0, 1.0), Point::new(far, far));
        let shapes =
            [Shape::line(near, point), Shape::rectangle(near, point), Shape::circle(near, far)];
        binding.canvas.set_shapes(&shapes.map(|shape| shape.filled(Color::Red)));
        app.run();
        for clipped in app.ctx.tessellate(app.output().shapes.clone(), 1.0) {
            let egui::epaint::Primitive::Mesh(mesh) = clipped.primitive else { continue };
            assert!(mesh.vertices.iter().all(|vertex| vertex.pos.is_finite()), "for {far}");
        }
    }
}

#[test]
fn the_apps_fonts_serve_for_what_a_panels_own_lack() {
    let mut app = app(&Field::inflate());
    // DejaVu Sans has no monospace letters.
    let letter = '\u{1d670}';
    let families =
        vec![InsertFontFamily { family: FontFamily::Proportional, priority: FontPriority::Lowest }];
    let font = egui::FontData::from_static(dejavu::sans_mono::regular());
    let has_letter = |app: &App<_>| {
        let font = egui::FontId::new(13.0, FontFamily::Name("binding".into()));
        app.ctx.fonts_mut(|fonts| fonts.has_glyph(&font, letter))
    };
    assert!(!has_letter(&app));
    app.ctx.add_font(FontInsert::new("own", font, families));
    app.run();
    assert!(has_letter(&app));
}

#[test]
fn a_label_beyond_its_most_lines_ends_in_an_ellipsis_but_is_read_out_whole() {
    bind! {
        struct Titles(title: String);

        <Column>
            <TextView text={title} width=10 max_lines=1 />
            <TextView text={title} width=10 max_lines=2 />
        </Column>
    }
    let title = "The Life and Opinions of Tristram Shandy";
    let app = app(&Titles::inflate(title.into()));
    let drawn = app.output().shapes.iter().filter_map(|clipped| match &clipped.shape {
        Painted::Text(text) if text.galley.text() == title => {
            Some((text.galley.rows.len(), text.galley.rows.last()?.glyphs.last()?.chr))
        }
        _ => None,
    });
    assert_eq!(drawn.collect::<Vec<_>>(), [(1, '…'), (2, '…')]);
    assert_eq!(app.get_all_by_label(title).count(), 2);
}

/// The GPU blends neighbouring pixels as they are, so their colours must be weighed by alpha.
#[test]
fn a_texture_has_no_colour_where_its_image_is_transparent() {
    bind! {
        struct Cover(image: Option<Image>);
        <ImageView height=4 placeholder={image} />
    }
    let pixels = [[255, 255, 255, 255], [255, 255, 255, 128], [255, 0, 0, 0]];
    let (context, image) = (egui::Context::default(), Image::from_rgba(3, 1, pixels.concat()));
    let mut panel = Panel::new(&context, Cover::inflate(image.ok()));
    let mut output = context.run_ui(egui::RawInput::default(), |ui| panel.show(ui));

    let deltas = output.textures_delta.set.values().flatten();
    let egui::ImageData::Color(texture) =
        deltas.map(|delta| delta.image.clone()).find(|image| image.size() == [3, 1]).unwrap();
    output.textures_delta.clear();
    let texels: Vec<_> = texture.pixels.iter().map(Color32::to_array).collect();
    assert_eq!(texels, [[255; 4], [128; 4], [0; 4]]);
}

#[test]
fn the_apps_own_widgets_get_a_paste_whole() {
    let (context, mut seen) = (egui::Context::default(), Vec::new());
    let mut panel = Panel::new(&context, Field::inflate());
    let events = vec![Event::Paste("a\tb\n".into())];
    let input = egui::RawInput { events: events.clone(), ..Default::default() };
    let mut output = context.run_ui(input, |ui| {
        panel.show(ui);
        seen.extend(ui.input(|input| input.events.clone()));
    });
    output.textures_delta.clear();
    assert_eq!(seen, events);
}

#[test]
fn a_table_has_rows_cells_and_headers_that_tell_their_direction() {
    use binding_views::{Table, TableColumn};
    bind! {
        struct Squares();
        <Table accessible_name="Squares" items={0..1000} selected={Some(3)}>
            <TableColumn title="Root" sort_key={|n| n}> |n| <TextView text={n} /> </TableColumn>
            <TableColumn title="Square"> |n| <TextView text={n * n} /> </TableColumn>
        </Table>
    }
    let mut app = app(&Squares::inflate());
    app.get_by_role_and_label(Role::ColumnHeader, "Root").click_accesskit();
    app.run();
    let table = app.get_by_role_and_label(Role::Table, "Squares");
    let row = table.get_by_role_and_label(Role::Row, "3, 9");
    assert_eq!(row.accesskit_node().is_selected(), Some(true));
    let cell = row.get_by_role_and_label(Role::Cell, "9").accesskit_node();
    assert_eq!(cell.data().column_index(), Some(1));
    let heading = table.get_by_role_and_label(Role::ColumnHeader, "Root").accesskit_node();
    assert_eq!(heading.data().sort_direction(), Some(egui::accesskit::SortDirection::Ascending));
}
