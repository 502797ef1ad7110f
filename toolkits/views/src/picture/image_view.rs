use std::cell::RefCell;
use std::fmt::DebugStruct;
use std::rc::Rc;

use super::loader::Request;
use super::{Image, ImageError, ImageLoader};
use crate::tree::{click_methods, view_handle};

view_handle! {
    /// Shows an image that is loaded off this thread, as large as fits with its shape kept.
    ImageView(State)
}

#[derive(Default)]
struct State {
    source: RefCell<Option<(String, Rc<Request>)>>,
    loader: RefCell<ImageLoader>,
    placeholder: RefCell<Option<Image>>,
    error_image: RefCell<Option<Image>>,
}

/// How far an [`ImageView`] has got with its source.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ImageStatus {
    /// It has none.
    Empty,
    /// The loader is at work.
    Loading,
    /// It shows this.
    Loaded(Image),
    /// The source is missing, broken or too large.
    Failed(ImageError),
}

impl ImageView {
    click_methods!();

    /// What is shown, or is being loaded.
    pub fn source(&self) -> Option<String> {
        self.0.state.source.borrow().as_ref().map(|(source, _)| source.clone())
    }

    /// Says what to show: for the default loader, a file's path. Empty text is the same as `None`.
    ///
    /// The image of the source before is gone at once. One that is cached shows at once.
    pub fn set_source(&self, source: Option<&str>) {
        let source = source.filter(|source| !source.is_empty());
        if source != self.source().as_deref() {
            self.load(source.map(str::to_owned));
        }
    }

    /// What loads the source.
    pub fn loader(&self) -> ImageLoader {
        self.0.state.loader.borrow().clone()
    }

    /// Sets what loads the source, in place of the loader of files.
    pub fn set_loader(&self, loader: &ImageLoader) {
        if self.0.state.loader.replace(loader.clone()) != *loader {
            self.load(self.source());
        }
    }

    /// What is shown with no source, and while one loads.
    pub fn placeholder(&self) -> Option<Image> {
        self.0.state.placeholder.borrow().clone()
    }

    /// Sets what is shown with no source, and while one loads. With `None` it is a blank tile.
    pub fn set_placeholder(&self, image: Option<Image>) {
        self.0.state.placeholder.replace(image);
    }

    /// What is shown if the load fails.
    pub fn error_image(&self) -> Option<Image> {
        self.0.state.error_image.borrow().clone()
    }

    /// Sets what is shown if the load fails. With `None` it is a tile with a cross.
    pub fn set_error_image(&self, image: Option<Image>) {
        self.0.state.error_image.replace(image);
    }

    /// How far the load has got, as of the last frame.
    pub fn status(&self) -> ImageStatus {
        match self.0.state.source.borrow().as_ref().map(|(_, request)| request.get()) {
            None => ImageStatus::Empty,
            Some(None) => ImageStatus::Loading,
            Some(Some(Ok(image))) => ImageStatus::Loaded(image.clone()),
            Some(Some(Err(error))) => ImageStatus::Failed(error.clone()),
        }
    }

    /// What is to be drawn now: the source's image, the placeholder or the error image.
    pub fn image(&self) -> Option<Image> {
        match self.status() {
            ImageStatus::Empty | ImageStatus::Loading => self.placeholder(),
            ImageStatus::Loaded(image) => Some(image),
            ImageStatus::Failed(_) => self.error_image(),
        }
    }

    fn load(&self, source: Option<String>) {
        let request = source.as_deref().map(|source| self.loader().request(source));
        self.0.state.source.replace(source.zip(request));
    }

    fn debug_fields(&self, fields: &mut DebugStruct<'_, '_>) {
        fields.field("source", &self.source()).field("status", &self.status());
    }
}
