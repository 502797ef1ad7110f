use lru::LruCache;

use super::Image;

/// The images that were used last, up to a number of bytes.
pub(super) struct Cache {
    images: LruCache<String, Image>,
    bytes: usize,
    capacity: usize,
}

impl Cache {
    pub fn new(capacity: usize) -> Self {
        Self { images: LruCache::unbounded(), bytes: 0, capacity }
    }

    pub fn get(&mut self, source: &str) -> Option<Image> {
        self.images.get(source).cloned()
    }

    pub fn insert(&mut self, source: String, image: Image) {
        self.remove(&source);
        if image.rgba().len() > self.capacity {
            return;
        }
        self.bytes += image.rgba().len();
        self.images.put(source, image);
        while self.bytes > self.capacity
            && let Some((_, oldest)) = self.images.pop_lru()
        {
            self.bytes -= oldest.rgba().len();
        }
    }

    pub fn remove(&mut self, source: &str) {
        self.bytes -= self.images.pop(source).map_or(0, |image| image.rgba().len());
    }
}
