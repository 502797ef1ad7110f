use std::error::Error;
use std::fmt;

/// Why an edit could not be converted. Text converts to it with `.into()`, and errors with `?`.
pub type EditError = Box<dyn Error>;

type WayBack<M, V> = dyn Fn(&V) -> Result<M, EditError>;

/// Both directions between a model's type `M` and a view's type `V`, for `text<=>{place with ..}`.
///
/// `V` need not be the attribute's own type: a number still binds to text, as it would with no
/// converter.
pub struct Converter<M, V> {
    to_view: Box<dyn Fn(&M) -> V>,
    to_model: Box<WayBack<M, V>>,
}

impl<M, V> Converter<M, V> {
    /// When `to_model` fails, the model keeps its value and the layout can show the error.
    pub fn new(
        to_view: impl Fn(&M) -> V + 'static,
        to_model: impl Fn(&V) -> Result<M, EditError> + 'static,
    ) -> Self {
        Self { to_view: Box::new(to_view), to_model: Box::new(to_model) }
    }

    /// Converts for the view.
    pub fn to_view(&self, value: &M) -> V {
        (self.to_view)(value)
    }

    /// Converts an edit for the model.
    ///
    /// # Errors
    ///
    /// Whatever the way back gives.
    pub fn to_model(&self, edit: &V) -> Result<M, EditError> {
        (self.to_model)(edit)
    }
}

impl<M, V> fmt::Debug for Converter<M, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Converter").finish_non_exhaustive()
    }
}
