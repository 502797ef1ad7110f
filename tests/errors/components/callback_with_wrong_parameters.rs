include!("../fixtures.rs");

bind! { struct Keypad(on_press: std::rc::Rc<dyn Fn(u32)>); <Button on_click={|| on_press(1)} /> }

bind! {
    struct Form(user: UserModel);

    <Column>
        <include Keypad on_press={|| user.age += 1} />
    </Column>
}

fn main() {}
