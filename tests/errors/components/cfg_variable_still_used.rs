include!("../fixtures.rs");

bind! {
    struct Form(#[cfg(false)] name: String);

    <TextView text={name} />
}

fn main() {}
