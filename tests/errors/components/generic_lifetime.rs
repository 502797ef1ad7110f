include!("../fixtures.rs");

bind! {
    struct Form<'a>(name: &'a str);

    <TextView text={name} />
}

fn main() {}
