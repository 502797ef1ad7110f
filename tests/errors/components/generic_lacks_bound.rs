include!("../fixtures.rs");

bind! {
    struct Form<T: Clone>(value: T);

    <TextView text={value} />
}

fn main() {}
