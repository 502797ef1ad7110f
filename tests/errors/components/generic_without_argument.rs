include!("../fixtures.rs");

bind! {
    struct Picker<T: Clone + std::fmt::Display>(chosen: T);

    <TextView text={chosen} />
}

bind! {
    struct Form(user: UserModel);

    <Column>
        <include Picker chosen={user.name} />
    </Column>
}

fn main() {}
