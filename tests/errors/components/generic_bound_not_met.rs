include!("../fixtures.rs");

bind! {
    struct Picker<T: Clone + std::fmt::Display>(chosen: T);

    <TextView text={chosen} />
}

bind! {
    struct Form(user: UserModel);

    <Column>
        <include Picker::<Role> chosen={user.role} />
    </Column>
}

fn main() {}
