use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

use binding::prelude::*;

use crate::recording::{NO_CALLS, Widget, calls, frame, record};

#[derive(Clone, Debug, Default, PartialEq)]
struct Address {
    city: String,
}

#[derive(Clone, Default, PartialEq)]
enum Status {
    #[default]
    Idle,
    Failed(String),
}

#[derive(Bindable, Default)]
struct User {
    name: String,
    age: u32,
    nickname: Option<String>,
    address: Address,
    friend: Option<UserModel>,
    mood: ObservableField<String>,
    status: Status,
    tags: Vec<String>,
    scores: HashMap<String, i64>,
}

fn user(name: &str, age: u32) -> UserModel {
    User { name: name.into(), age, ..User::default() }.into_model()
}

fn shout(text: &str) -> String {
    text.to_uppercase()
}

/// Makes a test of what `text={..}` shows at first, and after each change to `user`.
macro_rules! shows {
    ($($test:ident: |$user:ident| {$($expression:tt)*} $first:literal $(, $change:expr => $then:literal)*;)*) => {$(
        #[test]
        fn $test() {
            bind! {
                struct Shown($user: UserModel);
                <Widget text={$($expression)*} />
            }
            let $user = user("Ada", 36);
            let binding = Shown::inflate($user.clone());
            assert_eq!(binding.root().text(), $first);
            $(
                $change;
                frame();
                assert_eq!(binding.root().text(), $then);
            )*
        }
    )*};
}

shows! {
    a_property_reads_as_its_value: |u| {u.age * 2 + 1} "73", u.age.set(1) => "3";
    an_explicit_get_is_tracked_too: |u| {u.age.get() + u.name.with(|name| name.len() as u32)} "39", u.age.set(1) => "4";
    a_plain_field_inside_a_property_is_followed: |u| {u.address.city} "", u.address.update(|it| it.city = "Bern".into()) => "Bern";
    a_property_that_holds_an_observable_reads_as_the_inner_value: |u| {format!("{}/{}", u.mood, u.mood.get())} "/",
        u.mood.get().set("calm".into()) => "calm/calm", u.mood.set(ObservableField::new("new".into())) => "new/new";
    arguments_are_read_and_may_be_borrowed: |u| {shout(&u.name)} "ADA", u.name.set("Eve".into()) => "EVE";
    a_result_may_borrow_from_a_property: |u| {u.name.trim_start_matches('A')} "da";
    so_may_the_branches_of_a_condition: |u| {if u.age > 17 { u.name.as_str() } else { "child" }} "Ada", u.age.set(2) => "child";
    a_method_that_takes_self_gets_a_clone: |u| {u.nickname.map(|it| it + "!").unwrap_or_default()} "", u.nickname.set(Some("A".into())) => "A!";
    numbers_keep_their_methods: |u| {u.age.max(40).pow(2)} "1600";
    strings_compare_in_place: |u| {u.name == "Ada" && !u.name.is_empty()} "true", u.name.set("Eve".into()) => "false";
    a_missing_link_gives_the_default: |u| {u.friend?.friend?.name} "",
        u.friend.set(Some(user("Bo", 1))) => "", u.friend.get().unwrap().friend.set(Some(user("Cy", 2))) => "Cy", u.friend.set(None) => "";
    the_default_stands_for_the_path_and_not_the_whole_expression: |u| {u.friend?.age + 1} "1", u.friend.set(Some(user("Bo", 4))) => "5";
    a_method_after_a_missing_link_is_not_called: |u| {u.friend?.name.trim()} "", u.friend.set(Some(user(" Bo ", 4))) => "Bo";
    a_fallback_stands_in_until_there_is_a_value: |u| {u.nickname ?? "none"} "none", u.nickname.set(Some("b".into())) => "b";
    fallbacks_chain_and_cover_every_link: |u| {u.friend?.nickname ?? u.nickname ?? u.name} "Ada",
        u.nickname.set(Some("A".into())) => "A", u.friend.set(Some(user("Bo", 1))) => "A", u.friend.get().unwrap().nickname.set(Some("B".into())) => "B";
    a_fallback_binds_tighter_than_a_comparison: |u| {u.friend?.age ?? 1 + 1 > 1} "true";
    a_number_may_fall_back_to_text: |u| {u.friend?.age ?? "unknown"} "unknown", u.friend.set(Some(user("Bo", 4))) => "4";
    a_fallback_may_be_missing_too: |u| {format!("{:?}", u.friend?.name ?? u.nickname)} "None",
        u.nickname.set(Some("A".into())) => "Some(\"A\")", u.friend.set(Some(user("Bo", 1))) => "Some(\"Bo\")";
    an_error_counts_as_missing: |u| {u.name.parse::<u8>() ?? 1} "1", u.name.set("7".into()) => "7";
    a_fallback_works_inside_a_macro: |u| {format!("<{}>", u.nickname ?? "-")} "<->";
    bitwise_or_is_left_alone: |u| {u.age | 1 | 2} "39";
    a_missing_item_gives_the_default: |u| {format!("{}{}{}", u.tags[0], u.tags[-1], u.scores["a"])} "0",
        u.tags.update(|tags| tags.push("x".into())) => "x0", u.scores.update(|it| _ = it.insert("a".into(), 3)) => "x3";
    a_range_indexes_as_in_rust: |u| {&u.name[1..]} "da";
    matches_looks_at_the_value: |u| {matches!(u.status, Status::Failed(why) if why.len() > u.name.len())} "false",
        u.status.set(Status::Failed("offline".into())) => "true";
    a_match_takes_from_the_value: |u| {match u.status { Status::Idle => "idle".to_owned(), Status::Failed(why) => why }} "idle",
        u.status.set(Status::Failed("offline".into())) => "offline";
    locals_shadow_variables: |u| {{ let age = u.age; let u = age + 1; u }} "37";
    closures_read_properties: |u| {u.tags.iter().filter(|tag| tag.len() < u.name.len()).count()} "0",
        u.tags.set(vec!["a".into(), "long".into()]) => "1", u.name.set("Longer".into()) => "2";
    struct_literals_and_arrays_take_values: |u| {format!("{:?}", (Address { city: u.name }, vec![u.age; 2]))} "(Address { city: \"Ada\" }, [36, 36])";
}

#[test]
fn an_observable_variable_reads_as_its_value_wherever_it_stands() {
    fn double(number: i64) -> i64 {
        number * 2
    }
    bind! {
        struct Held(count: ObservableField<i64>, width: usize = 3);
        <Widget number={double(count) + count.get()} text={format!("{count:>width$}|{}", count + 1)} />
    }
    let count = ObservableField::new(1);
    let binding = Held::inflate(count.clone());
    count.set(2);
    assert_eq!(frame(), ["number 6", "text   2|3"]);
    binding.set_width(1);
    assert_eq!(frame(), ["text 2|3"]);
}

#[test]
fn once_is_evaluated_one_time() {
    bind! {
        struct Once(user: UserModel);
        <Widget text={once user.name} size({once user.age}, 2) />
    }
    let (ada, eve) = (user("Ada", 1), user("Eve", 2));
    let binding = Once::inflate(ada.clone());
    ada.name.set("changed".into());
    binding.set_user(eve);
    assert_eq!(frame(), NO_CALLS);
    assert_eq!(binding.root().text(), "Ada");
}

/// All that a tag needs.
#[derive(Clone, Default)]
struct Plain(Rc<RefCell<Vec<String>>>);

macro_rules! setters {
    ($($setter:ident: $ty:ty),*) => {
        impl Plain {$(
            fn $setter(&self, value: $ty) {
                self.0.borrow_mut().push(format!("{value:?}"));
            }
        )*}
    };
}

setters!(set_owned: String, set_borrowed: &Address, set_optional: Option<u32>, set_lent: Option<&Address>,
    set_label: Option<&str>, set_tip: Option<&str>, set_note: Option<&str>, set_wide: f64, set_items: &[String], set_type: u8);

impl Plain {
    fn set_generic(&self, value: impl Into<String>) -> &Self {
        self.0.borrow_mut().push(value.into());
        self
    }
}

#[test]
fn any_plain_struct_is_a_tag_and_values_convert_for_its_setters() {
    bind! {
        struct Converted(user: UserModel);
        <Plain owned={user.age} borrowed={user.address} optional={user.age} lent={user.address} label="x"
            tip={user.nickname} note={None} wide={user.age} set_items={user.tags} type=7 generic={user.name} />
    }
    let binding = Converted::inflate(user("Ada", 36));
    assert_eq!(
        binding.root().0.borrow().join(" "),
        r#""36" Address { city: "" } Some(36) Some(Address { city: "" }) Some("x") None None 36.0 [] 7 Ada"#
    );
}

#[test]
fn new_builds_a_view_from_variables_and_earlier_ids() {
    #[derive(Clone)]
    struct Named<T>(T);
    bind! {
        struct Built(user: UserModel);
        <merge>
            <Named<String> id=first new={Named(user.name)} />
            <Named::<usize> id=second new={Named(first.0.len())} />
        </merge>
    }
    let binding = Built::inflate(user("Ada", 1));
    assert_eq!((binding.first.0.as_str(), binding.second.0), ("Ada", 3));
}

#[test]
fn no_property_is_borrowed_while_a_setter_runs() {
    thread_local!(static USER: UserModel = user(" Ada ", 0));
    #[binding_adapter]
    fn tidy(_: &Widget, name: &str) {
        USER.with(|user| user.name.set(name.to_owned()));
        record(name);
    }
    bind! {
        struct Tidy(user: UserModel);
        <Widget tidy={user.name.trim()} />
    }
    calls();
    let binding = Tidy::inflate(USER.with(Clone::clone));
    assert_eq!(binding.user().name.get(), "Ada");
    assert_eq!(calls(), ["new", "Ada", "Ada"]);
}

#[test]
fn a_move_closure_is_a_value_that_follows_its_variables() {
    #[binding_adapter]
    fn scale(view: &Widget, scale: impl Fn(i64) -> i64 + 'static) {
        view.set_number(scale(10));
    }
    bind! {
        struct Scaled(factor: i64 = 2);
        <Widget scale={move |number| number * factor} />
    }
    let binding = Scaled::inflate();
    binding.set_factor(3);
    assert_eq!(frame(), ["number 30"]);
}

#[test]
fn an_index_may_be_a_sum_or_a_cast() {
    bind! {
        struct Neighbour(numbers: Vec<i64>, at: u8);
        <Widget text={format!("{} {}", numbers[usize::from(at) + 1], numbers[at as usize])} />
    }
    let binding = Neighbour::inflate(vec![10, 20, 30], 0);
    binding.set_at(1);
    assert_eq!(frame(), ["text 30 20"]);
}

#[test]
fn a_type_of_the_users_own_indexes_as_in_rust() {
    struct Grid([[i64; 2]; 2]);
    impl std::ops::Index<(usize, usize)> for Grid {
        type Output = i64;

        fn index(&self, (row, column): (usize, usize)) -> &i64 {
            &self.0[row][column]
        }
    }
    bind! {
        struct Square(grid: Grid, at: (usize, usize));
        <Widget number={grid[at]} />
    }
    assert_eq!(Square::inflate(Grid([[1, 2], [3, 4]]), (1, 0)).root().number(), 3);
}
