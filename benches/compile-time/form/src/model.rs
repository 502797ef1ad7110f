use binding::Bindable;

/// The model that every generated layout shows.
#[derive(Bindable, Default)]
pub struct Form {
    pub name: String,
    pub city: String,
    pub note: String,
    pub count: i64,
    pub total: i64,
    pub busy: bool,
    pub open: bool,
}

impl FormModel {
    pub fn add(&self, amount: i64) {
        self.total.set(self.total.get() + amount);
    }

    pub fn submit(&self) {
        self.count.set(self.count.get() + 1);
    }
}
