include!("../fixtures.rs");

bind! { struct Form(name: LiveData<String>); <EditText text<=>{late name} /> }

fn main() {}
