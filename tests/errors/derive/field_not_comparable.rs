include!("../fixtures.rs");

struct Socket;
#[derive(Bindable)]
struct Link {
    socket: Socket,
}

fn main() {}
