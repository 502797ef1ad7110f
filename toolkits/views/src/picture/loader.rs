use std::cell::{Cell, OnceCell, RefCell};
use std::collections::{HashMap, VecDeque};
use std::fmt;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::rc::{Rc, Weak};
use std::sync::Arc;

use binding::TaskScope;
use binding::tasks::blocking;

use super::cache::Cache;
use super::{Image, ImageError};

const THREADS: usize = 4;
const MIB: usize = 1 << 20;

type Load = dyn Fn(&str, usize) -> Result<Image, ImageError> + Send + Sync;

/// The outcome of one source's load, once there is one.
///
/// Views hold it and the loader does not. So a late result has no way to a view that has moved on
/// to another source, and a load that nobody waits for any more is never begun.
pub(super) type Request = OnceCell<Result<Image, ImageError>>;

/// Turns the sources of [`ImageView`](super::ImageView)s into images, on up to four other threads,
/// and caches them. Clones are the same loader.
///
/// The default is this thread's loader of files, which needs the crate's `image` feature.
#[derive(Clone)]
pub struct ImageLoader(Rc<Shared>);

struct Shared {
    load: Arc<Load>,
    max_bytes: Cell<usize>,
    cache: RefCell<Cache>,
    /// The loads that wait or run, and the order of those that wait.
    pending: RefCell<HashMap<String, Weak<Request>>>,
    queue: RefCell<VecDeque<String>>,
    workers: Cell<usize>,
    tasks: TaskScope,
}

#[cfg(feature = "image")]
use super::file::load as load_file;

#[cfg(not(feature = "image"))]
fn load_file(_: &str, _: usize) -> Result<Image, ImageError> {
    Err(ImageError::new("files are decoded only with the `image` feature of `binding-views`"))
}

impl Default for ImageLoader {
    fn default() -> Self {
        thread_local!(static FILES: ImageLoader = ImageLoader::new(load_file));
        FILES.with(Self::clone)
    }
}

impl ImageLoader {
    /// A loader that calls `load` with a source, and the most bytes that its pixels may take.
    pub fn new(
        load: impl Fn(&str, usize) -> Result<Image, ImageError> + Send + Sync + 'static,
    ) -> Self {
        Self(Rc::new(Shared {
            load: Arc::new(load),
            max_bytes: Cell::new(128 * MIB),
            cache: RefCell::new(Cache::new(64 * MIB)),
            pending: RefCell::default(),
            queue: RefCell::default(),
            workers: Cell::new(0),
            tasks: TaskScope::new(),
        }))
    }

    /// Sets the most bytes that one decoded image may take, at four a pixel. It starts at 128 MiB.
    pub fn set_max_image_bytes(&self, bytes: usize) {
        self.0.max_bytes.set(bytes);
    }

    /// Empties the cache, and sets how many bytes of pixels it may hold. It starts at 64 MiB.
    pub fn set_cache_bytes(&self, bytes: usize) {
        self.0.cache.replace(Cache::new(bytes));
    }

    /// Drops `source` from the cache, so that the next view to ask for it loads it again.
    pub fn forget(&self, source: &str) {
        self.0.cache.borrow_mut().remove(source);
    }

    pub(super) fn request(&self, source: &str) -> Rc<Request> {
        let shared = &self.0;
        if let Some(image) = shared.cache.borrow_mut().get(source) {
            return Rc::new(Ok(image).into());
        }
        let mut pending = shared.pending.borrow_mut();
        if let Some(request) = pending.get(source).and_then(Weak::upgrade) {
            return request;
        }
        let request = Rc::default();
        if pending.insert(source.to_owned(), Rc::downgrade(&request)).is_none() {
            shared.queue.borrow_mut().push_back(source.to_owned());
        }
        drop(pending);
        if shared.workers.get() < THREADS {
            shared.workers.update(|count| count + 1);
            shared.tasks.spawn(shared.clone().work());
        }
        request
    }
}

impl Shared {
    async fn work(self: Rc<Self>) {
        while let Some(source) = self.next_wanted() {
            let (load, name, max_bytes) = (self.load.clone(), source.clone(), self.max_bytes.get());
            let outcome = blocking(move || load_within(&*load, &name, max_bytes)).await;
            let request = self.pending.borrow_mut().remove(&source);
            if let Ok(image) = &outcome {
                self.cache.borrow_mut().insert(source, image.clone());
            }
            if let Some(request) = request.and_then(|request| request.upgrade()) {
                _ = request.set(outcome);
            }
        }
        self.workers.update(|count| count - 1);
    }

    fn next_wanted(&self) -> Option<String> {
        let mut pending = self.pending.borrow_mut();
        loop {
            let source = self.queue.borrow_mut().pop_front()?;
            if pending[&source].strong_count() > 0 {
                return Some(source);
            }
            pending.remove(&source);
        }
    }
}

fn load_within(load: &Load, source: &str, max_bytes: usize) -> Result<Image, ImageError> {
    let failure = |cause: &dyn fmt::Display| ImageError::new(format!("{source}: {cause}"));
    // A decoder that trips over one damaged file must not end the app.
    match catch_unwind(AssertUnwindSafe(|| load(source, max_bytes))) {
        Ok(Ok(image)) if image.rgba().len() <= max_bytes => Ok(image),
        Ok(Ok(_)) => Err(failure(&format!("its pixels take more than {max_bytes} bytes"))),
        Ok(Err(error)) => Err(failure(&error)),
        Err(_) => Err(failure(&"the loader panicked")),
    }
}

impl PartialEq for ImageLoader {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Eq for ImageLoader {}

impl fmt::Debug for ImageLoader {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let pending = self.0.pending.borrow().len();
        f.debug_struct("ImageLoader").field("pending", &pending).finish_non_exhaustive()
    }
}
