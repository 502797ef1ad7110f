include!("../fixtures.rs");

bind! { struct Form(name: LiveData<String>); <EditText text<=>{name} /> }

fn main() {}
