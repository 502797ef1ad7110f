include!("../fixtures.rs");

impl Address {
    #[binding_adapter]
    fn badge(&self, _count: u32) {}
}

fn main() {}
