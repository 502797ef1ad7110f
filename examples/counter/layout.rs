use binding::prelude::*;
use binding_views::prelude::*;

#[derive(Bindable, Default)]
pub struct Counter {
    pub count: u64,
}

bind! {
    pub struct CounterBinding(counter: CounterModel);

    <Row spacing=2 padding(2, 1)>
        <TextView text={counter.count} bold />
        <Button id=count text="Count" on_click={|| counter.count += 1} />
    </Row>
}
