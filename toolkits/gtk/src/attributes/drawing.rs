//! A drawing area that is drawn again when something that its drawing read has changed.
//!
//! Each drawing runs as the computation of a derived value, which so comes to depend on what the
//! drawing reads. The attribute reads that value. When a frame has it computed again, there is no
//! drawing to run, and it asks GTK for one.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use binding::toolkit::keep_with_expression;
use binding::{LiveData, ObservableField, binding_adapter, untracked};
use gtk::cairo;
use gtk::prelude::*;

/// Draws the area with `draw`, and again whenever an observable that it read has changed.
#[binding_adapter(toolkit)]
pub fn draw_func(
    area: &impl IsA<gtk::DrawingArea>,
    draw: impl FnMut(&gtk::DrawingArea, &cairo::Context, i32, i32) + 'static,
) {
    let (area, draw) = (area.as_ref(), Rc::new(RefCell::new(draw)));
    let follower = Rc::new(Follower::new(area));
    // What the drawing reads may hold the area, so the layout owns the follower, and the area does not.
    let weak = Rc::downgrade(&follower);
    follower.reads.get();
    keep_with_expression(follower);

    area.set_draw_func(move |area, context, width, height| {
        let (draw, area, context) = (Rc::clone(&draw), area.clone(), context.clone());
        let drawing = move || draw.borrow_mut()(&area, &context, width, height);
        untracked(|| match weak.upgrade() {
            Some(follower) => follower.run(Box::new(drawing)),
            None => drawing(),
        });
    });
}

type Drawing = Box<dyn FnOnce()>;

struct Follower {
    /// Depends on what the last drawing read. It never changes, so the attribute is not set again.
    reads: LiveData<()>,
    /// The drawing that the next computation of `reads` is to run.
    due: Rc<Cell<Option<Drawing>>>,
    /// Makes `reads` out of date.
    restart: ObservableField<()>,
}

impl Follower {
    fn new(area: &gtk::DrawingArea) -> Self {
        let (due, restart) = (Rc::new(Cell::new(None::<Drawing>)), ObservableField::always(()));
        let reads = LiveData::computed({
            let (due, restart, area) = (Rc::clone(&due), restart.clone(), area.downgrade());
            move || {
                restart.get();
                match due.take() {
                    Some(drawing) => drawing(),
                    None => area.upgrade().iter().for_each(WidgetExt::queue_draw),
                }
            }
        });
        Self { reads, due, restart }
    }

    fn run(&self, drawing: Drawing) {
        self.restart.set(());
        self.due.set(Some(drawing));
        self.reads.get();
    }
}
