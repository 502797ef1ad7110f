include!("../fixtures.rs");

#[inverse_binding_adapter]
fn get_count(_view: &EditText) -> u32 {
    0
}

fn main() {}
