use std::error::Error;
use std::fmt;

use super::rejection::NumberWanted;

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
    pub(super) is_tidying: bool,
    /// See [`Codec::notation`](super::codec::Codec::notation).
    pub(crate) notation: u64,
    /// Tells which errors mean that the edit is no number of the type `M`.
    pub(crate) wanted: fn(&EditError) -> Option<NumberWanted<M>>,
}

impl<M, V> Converter<M, V> {
    /// When `to_model` fails, the model keeps its value and the layout can show the error.
    pub fn new(
        to_view: impl Fn(&M) -> V + 'static,
        to_model: impl Fn(&V) -> Result<M, EditError> + 'static,
    ) -> Self {
        Self {
            to_view: Box::new(to_view),
            to_model: Box::new(to_model),
            is_tidying: false,
            notation: 0,
            wanted: |_| None,
        }
    }

    /// Makes the user's own spelling of a value give way to the converter's, once the user leaves
    /// the field or presses Enter. Text is never rewritten while the user types, and a refused edit
    /// stays as it was typed.
    ///
    /// ```
    /// use binding::Converter;
    ///
    /// // `3.5` becomes `3.50` when the edit is finished.
    /// let price = Converter::new(|price: &f64| format!("{price:.2}"), |text: &String| Ok(text.parse()?));
    /// assert_eq!(price.tidying().to_view(&3.5), "3.50");
    /// ```
    #[must_use]
    pub fn tidying(self) -> Self {
        Self { is_tidying: true, ..self }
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
        f.debug_struct("Converter").field("is_tidying", &self.is_tidying).finish_non_exhaustive()
    }
}
