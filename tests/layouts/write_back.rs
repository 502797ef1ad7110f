//! Writing through a name that a `for`, a `match` or an `if let` has bound.

use std::collections::BTreeMap;
use std::rc::Rc;

use binding::prelude::*;
use binding_views::Kind;
use binding_views::prelude::*;

use crate::recording::{NO_CALLS, Widget, frame};

#[derive(Clone, Debug, Default, PartialEq)]
enum Figure {
    #[default]
    Dot,
    Circle(u8),
    Path {
        name: String,
        points: Vec<(i64, i64)>,
    },
}

#[derive(Bindable, Default)]
struct Drawing {
    #[bindable(list)]
    tags: Vec<String>,
    words: Vec<String>,
    figure: Figure,
    #[bindable(range = 0..=9)]
    rank: Option<u8>,
    #[bindable(map)]
    stock: BTreeMap<char, i64>,
    prices: BTreeMap<char, i64>,
}

/// Gives a model, and a binding whose root has these children.
macro_rules! layout {
    (|$drawing:ident| $($children:tt)*) => {{
        bind! { struct Layout($drawing: DrawingModel); <Widget> $($children)* </Widget> }
        let texts = || vec!["a".to_owned(), "b".to_owned()];
        let map = || BTreeMap::from([('x', 1), ('y', 2)]);
        let drawing = Drawing { tags: texts(), words: texts(), stock: map(), prices: map(), ..Drawing::default() };
        let drawing = drawing.into_model();
        (drawing.clone(), Layout::inflate(drawing))
    }};
}

/// Types into the second row, while items come above it with and without a frame in between.
fn type_while_inserting(root: &Widget, insert: impl Fn(&str), all: impl Fn() -> Vec<String>) {
    let field = root.child(1);
    field.type_text("b1");
    assert_eq!(frame(), NO_CALLS);
    insert("x");
    frame();
    field.type_text("b12");
    insert("y");
    field.type_text("b123");
    frame();
    field.type_text("b1234");
    frame();
    assert_eq!(all(), ["y", "x", "a", "b1234"]);
    assert_eq!(root.texts(), all());
    assert!(root.child(3).weak().ptr_eq(&field.weak()), "the row is the same");
}

#[test]
fn typing_stays_with_its_entry_of_an_observable_list() {
    let (drawing, binding) = layout!(|drawing| for tag in drawing.tags { <Widget text<=>{tag} /> });
    type_while_inserting(
        binding.root(),
        |tag| drawing.tags.insert(0, tag.into()),
        || drawing.tags.to_vec(),
    );

    let (drawing, binding) =
        layout!(|drawing| for tag in drawing.tags, key = tag { <Widget text<=>{tag} /> });
    type_while_inserting(
        binding.root(),
        |tag| drawing.tags.insert(0, tag.into()),
        || drawing.tags.to_vec(),
    );
}

#[test]
fn typing_stays_with_its_item_of_a_plain_list() {
    let (drawing, binding) =
        layout!(|drawing| for word in &drawing.words { <Widget text<=>{word} /> });
    let insert = |word: &str| drawing.words.update(|words| words.insert(0, word.into()));
    type_while_inserting(binding.root(), insert, || drawing.words.get());
}

#[test]
fn equal_items_are_told_apart_and_a_removed_one_is_not_written() {
    let (drawing, binding) = layout!(|drawing| for (at, tag) in drawing.tags.iter().enumerate() {
        <Widget number={at as i64} text<=>{tag} />
    });
    drawing.tags.replace(vec![String::new(); 3]);
    frame();
    binding.root().child(1).type_text("m");
    assert_eq!(drawing.tags.to_vec(), ["", "m", ""]);
    drawing.tags.remove(1);
    binding.root().child(1).type_text("lost");
    assert_eq!(drawing.tags.to_vec(), ["", ""]);
}

#[test]
fn a_row_ends_up_showing_what_the_model_makes_of_an_edit() {
    let (drawing, binding) =
        layout!(|drawing| for word in drawing.words { <Widget text<=>{word} /> });
    let model = drawing.clone();
    let _rule = drawing.on_property_changed(move |_| {
        model.words.set(model.words.get().iter().map(|word| word.replace('!', "")).collect());
    });
    binding.root().child(0).type_text("a!");
    assert_eq!(frame(), ["text a"]);
}

#[test]
fn a_variants_field_is_a_place_at_any_depth() {
    let (drawing, binding) = layout!(|drawing| match drawing.figure {
        Figure::Dot | Figure::Circle(0) => {}
        Figure::Circle(radius) => <Widget text<=>{radius} on_click={|| radius += 1} />,
        Figure::Path { name, points } => {
            <Widget text<=>{name} />
            for (x, _) in points { <Widget number<=>{x} /> }
        }
    });
    drawing.figure.set(Figure::Circle(1));
    frame();
    let field = binding.root().child(0);
    field.type_text("07");
    assert_eq!(frame(), NO_CALLS);
    field.click();
    field.click();
    assert_eq!(drawing.figure.get(), Figure::Circle(9));
    drawing.figure.set(Figure::Path { name: "a".into(), points: vec![(1, 2), (3, 4)] });
    field.type_text("5");
    frame();

    binding.root().child(0).type_text("b");
    binding.root().child(2).drag_to(30);
    assert_eq!(
        drawing.figure.get(),
        Figure::Path { name: "b".into(), points: vec![(1, 2), (30, 4)] }
    );
}

#[test]
fn a_propertys_range_holds_through_an_if_let() {
    let (drawing, binding) =
        layout!(|drawing| if let Some(rank) = drawing.rank { <Widget text<=>{rank} /> });
    drawing.rank.set(Some(1));
    frame();
    for (text, is_refused) in [("5", false), ("10", true)] {
        binding.root().child(0).type_text(text);
        frame();
        assert_eq!((drawing.rank.get(), binding.has_refused_edits()), (Some(5), is_refused));
    }
}

#[test]
fn a_maps_values_are_places() {
    let (drawing, binding) = layout!(|drawing|
        for (key, count) in drawing.stock { <Widget text={key} number<=>{count} /> }
        for (_, price) in drawing.prices { <Widget number<=>{price} /> }
    );
    binding.root().child(1).drag_to(20);
    binding.root().child(2).drag_to(10);
    assert_eq!((drawing.stock.get(&'y'), drawing.prices.get()[&'x']), (Some(20), 10));
}

#[test]
fn a_templates_item_is_a_place_and_so_is_one_passed_to_an_include() {
    bind! { struct Field(value: String); <EditText text<=>{value} /> }
    bind! {
        struct Tags(tags: ObservableList<String>);
        <ListView items={tags}> |tag| <include Field value<=>{tag} /> </ListView>
    }
    let binding = Tags::inflate(vec!["a".to_owned(), "b".to_owned()].into());
    binding_terminal::render_to_string(&binding, 9, 3);
    let Kind::EditText(field) = binding.root().row(1).unwrap().children()[0].kind() else {
        panic!()
    };
    binding.tags().insert(0, "x".into());
    field.perform_edit("b1");
    assert_eq!(binding_terminal::render_to_string(&binding, 9, 3), "x\na\nb1");
}

#[test]
fn a_model_is_still_edited_where_its_source_cannot_be_written() {
    struct Fixed(Vec<DrawingModel>);
    impl std::ops::Index<u8> for Fixed {
        type Output = Vec<DrawingModel>;

        fn index(&self, _: u8) -> &Self::Output {
            &self.0
        }
    }
    bind! {
        struct Sources(live: LiveList<DrawingModel>, shared: Rc<[DrawingModel]>, pairs: &'static [(u8, u8)], fixed: Rc<Fixed>);
        <Widget>
            for model in live { <Widget text<=>{model.rank} /> }
            for model in shared.iter() { <Widget text<=>{model.rank} /> }
            for model in (*fixed)[0] { <Widget text<=>{model.rank} /> }
            for &(first, _) in pairs { <Widget text={first} /> }
            if let [model, ..] = &fixed.0[..] { <Widget text<=>{model.rank} /> }
        </Widget>
    }
    let model = DrawingModel::default();
    let all = || vec![model.clone()];
    let binding = Sources::inflate(
        ObservableList::from(all()).live(),
        all().into(),
        &[],
        Rc::new(Fixed(all())),
    );
    for index in 0..4 {
        binding.root().child(index).type_text(&index.to_string());
        assert_eq!(model.rank.get(), Some(index as u8));
    }
}

#[test]
fn a_recursive_enum_is_edited_through_its_boxes() {
    #[derive(Clone, Debug, PartialEq)]
    enum Term {
        Number(i64),
        Negated(Box<Term>),
    }
    bind! {
        struct Editor(term: Term);
        <Widget>
            match term {
                Term::Number(number) => <Widget text<=>{number} />,
                Term::Negated(inner) => <include Editor term<=>{*inner} />,
            }
        </Widget>
    }
    let twice = |number| Term::Negated(Term::Negated(Term::Number(number).into()).into());
    let editor = Editor::inflate(twice(1));
    editor.root().child(0).child(0).child(0).type_text("05");
    assert_eq!((editor.term(), frame().len()), (twice(5), 0));
}
