//! Tells whoever waits how much of a package has been typeset.

use std::cell::RefCell;
use std::sync::Arc;

/// Whoever waits. The threads that typeset the pieces all tell it.
pub trait Watcher: Send + Sync {
    /// A package of so many parts is begun.
    fn start(&self, parts: usize);

    /// So many more of them are done.
    fn advance(&self, parts: usize);
}

thread_local! {
    static WATCHER: RefCell<Option<Arc<dyn Watcher>>> = const { RefCell::new(None) };
}

/// Runs `work`, and tells `watcher` of each package that it renders from this thread.
pub fn with_progress<T>(watcher: Arc<dyn Watcher>, work: impl FnOnce() -> T) -> T {
    let outer = WATCHER.replace(Some(watcher));
    let outcome = work();
    WATCHER.set(outer);
    outcome
}

/// The watcher of a package that is begun, if it has one.
pub fn start(parts: usize) -> Option<Arc<dyn Watcher>> {
    WATCHER.with_borrow(Clone::clone).inspect(|watcher| watcher.start(parts))
}
