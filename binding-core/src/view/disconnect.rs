/// A handle that removes a listener from a view of type `V`, such as a signal handler's id.
///
/// A layout calls this when it ends, on whatever its `on_*` and `connect_*` methods returned. A
/// value that removes the listener when it is dropped needs no implementation.
///
/// `Marker` is any type of your own, or `()` if the handle is yours. It comes first so that the
/// orphan rule allows one implementation for a foreign handle and every view.
pub trait Disconnect<Marker, V> {
    /// Removes the listener.
    fn disconnect(self, view: &V);
}
