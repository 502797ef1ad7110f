//! A closure that frames run again when what it read has changed. Observers are made of these.

use std::rc::Rc;

use super::{Anchor, Batch, Inputs, Job, Node, Site, Slots, clean_up};

struct Effect<F> {
    evaluate: F,
    inputs: [Inputs; 1],
    node: Node,
}

/// Makes a job of one slot. That is dirty and in no queue, so the caller must run, pause or resume it at once.
pub(crate) fn effect(evaluate: impl Fn() + 'static) -> Rc<dyn Job> {
    let effect = Effect { evaluate, inputs: [Inputs::new()], node: Node::new(Anchor::TOP) };
    let job: Rc<dyn Job> = Rc::new(effect);
    job.node().start(Rc::downgrade(&job), &[]);
    job.node().prime(Slots::only(0));
    job
}

impl<F: Fn()> Job for Effect<F> {
    fn node(&self) -> &Node {
        &self.node
    }

    fn run_batch(&self, batch: Batch) {
        batch.run(&self.node, &self.inputs, |_| (self.evaluate)());
    }

    fn inputs(&self) -> &[Inputs] {
        &self.inputs
    }

    fn site(&self) -> &'static Site {
        &Site { file: "", slots: &[("observe", 0)], listeners: 0 }
    }
}

impl<F> Drop for Effect<F> {
    fn drop(&mut self) {
        if self.node.remove_inputs(&self.inputs) {
            clean_up();
        }
    }
}
