include!("../fixtures.rs");

#[inverse_binding_adapter(watch = |view| view.on_edit(|_| {}))]
fn get_count(_view: &EditText) -> u32 {
    0
}

fn main() {}
