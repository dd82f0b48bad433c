//! Sharing work between threads.

use std::panic::resume_unwind;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread::{self, Scope, ScopedJoinHandle};

use crate::limits::{SECOND_THREAD_BYTES, STACK_BYTES};

/// A second thread, for programs that are large enough to gain from one.
pub struct Helper<'scope, T>(ScopedJoinHandle<'scope, T>);

impl<'scope, T: Send + 'scope> Helper<'scope, T> {
    /// `None` if a program of `bytes` is too small to gain, or if no thread can be started.
    pub fn start(
        scope: &'scope Scope<'scope, '_>,
        bytes: usize,
        work: impl FnOnce() -> T + Send + 'scope,
    ) -> Option<Self> {
        let builder = (bytes >= SECOND_THREAD_BYTES).then(thread::Builder::new)?;
        builder.stack_size(STACK_BYTES).spawn_scoped(scope, work).ok().map(Self)
    }

    /// Waits for the result. A panic of the helper goes on in this thread.
    pub fn finish(self) -> T {
        self.0.join().unwrap_or_else(|panic| resume_unwind(panic))
    }
}

/// Does both, at the same time if a program of `bytes` gains from that.
pub fn both<A, B: Send>(
    bytes: usize,
    first: impl FnOnce() -> A,
    second: impl Fn() -> B + Sync,
) -> (A, B) {
    thread::scope(|scope| {
        let helper = Helper::start(scope, bytes, &second);
        (first(), helper.map_or_else(&second, Helper::finish))
    })
}

/// Numbered tasks, each done once by whichever thread takes it first.
pub struct Tasks<T> {
    results: Vec<OnceLock<T>>,
    next: AtomicUsize,
}

impl<T> Tasks<T> {
    pub fn new(count: usize) -> Self {
        Self { results: (0..count).map(|_| OnceLock::new()).collect(), next: AtomicUsize::new(0) }
    }

    /// Does tasks until none is left to take.
    pub fn take_all(&self, task: impl Fn(usize) -> T) {
        let places = std::iter::repeat_with(|| self.next.fetch_add(1, Ordering::Relaxed));
        for at in places.take_while(|&at| at < self.results.len()) {
            self.results[at].get_or_init(|| task(at));
        }
    }

    /// In the order of the tasks, whichever thread did each.
    pub fn into_results(self) -> impl Iterator<Item = T> {
        self.results.into_iter().filter_map(OnceLock::into_inner)
    }
}
