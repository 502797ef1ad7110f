include!("../fixtures.rs");

bind! {
    struct Form(count: LiveData<u32>);

    <Button on_click={|| count += 1} />
}

fn main() {}
