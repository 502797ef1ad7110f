//! Models that outlive their views.

mod scope;
mod store;

pub use scope::ViewModelScope;
pub use store::ViewModelStore;
