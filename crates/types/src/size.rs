//! The bound on how many types one check may build.
//!
//! Sharing keeps a type that doubles small, but not one whose depth doubles:
//!
//! ```haskell
//! f1 = f0 . f0  -- and so on, up to `f40`
//! ```
//!
//! Such growth always goes through substitution, so that is where it is stopped.

use skolem_source::Span;

use crate::Types;

#[derive(Clone, Copy, Default)]
pub(crate) enum Room {
    #[default]
    Unbounded,
    UpTo(usize),
    /// It ran out near this code.
    Exhausted(Span),
}

impl Types {
    pub const DEFAULT_SIZE_LIMIT: usize = 1_500_000;

    /// Runs `work`, in which every substitution gives the error type once there are `limit` types.
    /// If that happened, the result means nothing, and comes with the place that was being checked.
    pub fn bounded<T>(&self, limit: usize, work: impl FnOnce() -> T) -> (T, Option<Span>) {
        self.room.set(Room::UpTo(limit));
        let result = work();
        match self.room.take() {
            Room::Exhausted(span) => (result, Some(span)),
            Room::Unbounded | Room::UpTo(_) => (result, None),
        }
    }

    /// Whether a substitution has met the limit, so that the work may as well stop.
    pub fn has_run_out(&self) -> bool {
        matches!(self.room.get(), Room::Exhausted(_))
    }

    pub(crate) fn is_exhausted(&self) -> bool {
        match self.room.get() {
            Room::UpTo(limit) if self.count() > limit => {
                self.room.set(Room::Exhausted(self.latest_meta_span()));
                true
            }
            _ => self.has_run_out(),
        }
    }
}
