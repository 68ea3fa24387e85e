//! A growing table that can be put back as it was.

/// Only a change to an item older than the latest mark is recorded: undoing drops the newer ones whole.
pub struct Trailed<T> {
    items: Vec<T>,
    trail: Vec<(u32, T)>,
    protected: usize,
}

/// Marks are undone or kept in the reverse of the order in which they were made.
#[derive(Clone, Copy)]
pub struct Mark {
    items: usize,
    trail: usize,
    protected: usize,
}

impl<T> Default for Trailed<T> {
    fn default() -> Trailed<T> {
        Trailed { items: Vec::new(), trail: Vec::new(), protected: 0 }
    }
}

impl<T: Copy> Trailed<T> {
    pub fn items(&self) -> &[T] {
        &self.items
    }

    pub fn push(&mut self, item: T) {
        self.items.push(item);
    }

    pub fn change(&mut self, index: usize) -> &mut T {
        if index < self.protected {
            self.trail.push((index as u32, self.items[index]));
        }
        &mut self.items[index]
    }

    pub fn mark(&mut self) -> Mark {
        let protected = std::mem::replace(&mut self.protected, self.items.len());
        Mark { items: self.items.len(), trail: self.trail.len(), protected }
    }

    pub fn undo(&mut self, mark: Mark) {
        for (index, item) in self.trail.drain(mark.trail..).rev() {
            self.items[index as usize] = item;
        }
        self.items.truncate(mark.items);
        self.protected = mark.protected;
    }

    pub fn keep(&mut self, mark: Mark) {
        self.protected = mark.protected;
    }
}
