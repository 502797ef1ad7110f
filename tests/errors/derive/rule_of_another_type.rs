include!("../fixtures.rs");

fn positive(_: &i32) -> Result<(), String> {
    Ok(())
}

#[derive(Bindable)]
struct Guest {
    #[bindable(validate = positive)]
    name: String,
}

fn main() {}
