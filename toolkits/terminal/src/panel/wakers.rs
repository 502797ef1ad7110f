//! Shares the frame's wakers, of which a thread has one pair, among its panels.

use std::cell::RefCell;
use std::rc::{Rc, Weak};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::task::{Poll, Waker};

use binding::Subscription;
use binding_views::theme;

type Callback = Arc<dyn Fn() + Send + Sync>;

/// What any thread can tell a thread's panels.
#[derive(Default)]
pub(super) struct Alarm {
    state: Mutex<State>,
    is_muted: AtomicBool,
}

#[derive(Default)]
struct State {
    panels: Vec<Entry>,
    last_id: u64,
    /// The loops and the tasks that are asleep.
    sleepers: Vec<Waker>,
}

struct Entry {
    id: u64,
    callback: Option<Callback>,
    needs_render: bool,
    /// Whether no sleeper has been told of that. A panel that the app does not show must not keep it awake.
    is_news: bool,
}

impl Alarm {
    fn lock(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn ring(&self) {
        let mut state = self.lock();
        state
            .panels
            .iter_mut()
            .for_each(|panel| (panel.needs_render, panel.is_news) = (true, true));
        let callbacks: Vec<_> = state.panels.iter().filter_map(|it| it.callback.clone()).collect();
        let sleepers = std::mem::take(&mut state.sleepers);
        drop(state);
        callbacks.iter().for_each(|callback| callback());
        sleepers.into_iter().for_each(Waker::wake);
    }

    /// Is ready once for each time that any panel has come to need rendering. Otherwise `sleeper` is woken for that.
    pub fn poll(&self, sleeper: &Waker) -> Poll<()> {
        let mut state = self.lock();
        if state.panels.iter().any(|panel| panel.is_news) {
            state.panels.iter_mut().for_each(|panel| panel.is_news = false);
            return Poll::Ready(());
        }
        if !state.sleepers.iter().any(|known| known.will_wake(sleeper)) {
            state.sleepers.push(sleeper.clone());
        }
        Poll::Pending
    }
}

/// The frame's wakers, for as long as the thread has a panel.
struct Shared {
    alarm: Arc<Alarm>,
    _theme: Subscription,
}

thread_local! {
    static SHARED: RefCell<Weak<Shared>> = const { RefCell::new(Weak::new()) };
}

impl Shared {
    fn get() -> Rc<Self> {
        let shared = SHARED.with_borrow(Weak::upgrade).unwrap_or_else(|| {
            let alarm = Arc::<Alarm>::default();
            let rung = alarm.clone();
            Rc::new(Self { alarm, _theme: theme().on_property_changed(move |_| rung.ring()) })
        });
        SHARED.set(Rc::downgrade(&shared));
        shared
    }
}

impl Drop for Shared {
    fn drop(&mut self) {
        binding::frame::clear_wakers();
    }
}

/// One panel's part in the alarm.
pub(super) struct Wakers {
    shared: Rc<Shared>,
    id: u64,
}

impl Wakers {
    pub fn install() -> Self {
        let shared = Shared::get();
        let mut state = shared.alarm.lock();
        state.last_id += 1;
        let id = state.last_id;
        state.panels.push(Entry { id, callback: None, needs_render: true, is_news: true });
        drop(state);

        let (local, remote) = (shared.alarm.clone(), shared.alarm.clone());
        binding::frame::set_waker(move || {
            if !local.is_muted.load(Ordering::Relaxed) {
                local.ring();
            }
        });
        binding::frame::set_remote_waker(move || remote.ring());
        Self { shared, id }
    }

    pub fn alarm(&self) -> &Arc<Alarm> {
        &self.shared.alarm
    }

    /// Wakes nobody for what `write` writes. The caller must run a frame next.
    pub fn muted(&self, write: impl FnOnce()) {
        self.alarm().is_muted.store(true, Ordering::Relaxed);
        write();
        self.alarm().is_muted.store(false, Ordering::Relaxed);
    }

    pub fn set_callback(&self, callback: Callback) {
        let _old = self.with_entry(|entry| entry.callback.replace(callback.clone()));
        if self.needs_render() {
            callback();
        }
    }

    pub fn needs_render(&self) -> bool {
        self.with_entry(|entry| entry.needs_render)
    }

    pub fn note_render(&self) {
        self.with_entry(|entry| (entry.needs_render, entry.is_news) = (false, false));
    }

    fn with_entry<R>(&self, f: impl FnOnce(&mut Entry) -> R) -> R {
        let mut state = self.alarm().lock();
        f(state.panels.iter_mut().find(|it| it.id == self.id).expect("only the drop removes it"))
    }
}

impl Drop for Wakers {
    fn drop(&mut self) {
        // Its callback is the app's, and is dropped with no lock held.
        let _entry = self.alarm().lock().panels.extract_if(.., |it| it.id == self.id).next();
    }
}
