include!("../fixtures.rs");

fn send(user: UserModel) {
    std::thread::spawn(move || user.save());
}

fn main() {}
