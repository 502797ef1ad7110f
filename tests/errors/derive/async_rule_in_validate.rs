include!("../fixtures.rs");

async fn is_free(_: &str) -> Result<(), String> {
    Ok(())
}

#[derive(Bindable)]
struct Guest {
    #[bindable(validate = is_free)]
    name: String,
}

fn main() {}
