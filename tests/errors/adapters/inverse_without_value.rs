include!("../fixtures.rs");

#[inverse_binding_adapter(watch = |view, changed| view.on_edit(move |_| changed.notify()))]
fn get_count(_view: &EditText) {}

fn main() {}
