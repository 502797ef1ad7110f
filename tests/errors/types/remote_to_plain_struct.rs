include!("../fixtures.rs");

fn remote(address: Address) {
    Remote::new(address);
}

fn main() {}
