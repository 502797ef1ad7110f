/// A handle that removes a listener from a view of type `V`, such as a signal handler's id.
///
/// A layout calls this when it ends, on whatever its `on_*` and `connect_*` methods returned. A
/// value that removes the listener when it is dropped needs no implementation.
///
/// `Marker` is any type of your own. It lets you implement this where both other types are foreign.
pub trait Disconnect<V, Marker = ()> {
    /// Removes the listener.
    fn disconnect(self, view: &V);
}
