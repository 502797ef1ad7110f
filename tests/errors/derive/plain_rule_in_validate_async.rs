include!("../fixtures.rs");

fn is_free(_: String) -> Result<(), String> {
    Ok(())
}

#[derive(Bindable)]
struct Guest {
    #[bindable(validate_async = is_free)]
    name: String,
}

fn main() {}
