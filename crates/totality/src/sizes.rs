//! What the patterns around a call say of the sizes of values.
//!
//! The size of a value is the number of its constructors. So under the pattern `Cons x (Cons y zs)`,
//! `Cons x zs` is smaller than the whole, although it is no part of it.

use rustc_hash::FxHashMap;
use skolem_resolve::tree::ConstructorReference;

use crate::size_change::Change;

/// The most parts of a value that are counted. Values share parts, so there could be very many.
const PARTS: usize = 1000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Value(usize);

#[derive(Default)]
pub(crate) struct Values {
    /// For each value, how it was built, if that is known.
    shapes: Vec<Option<(ConstructorReference, Vec<Value>)>>,
    /// The values whose shapes are known only within a branch.
    matched: Vec<Value>,
}

impl Values {
    pub fn unknown(&mut self) -> Value {
        self.shapes.push(None);
        Value(self.shapes.len() - 1)
    }

    pub fn build(&mut self, constructor: ConstructorReference, fields: Vec<Value>) -> Value {
        self.shapes.push(Some((constructor, fields)));
        Value(self.shapes.len() - 1)
    }

    /// The fields of a value that has matched a constructor.
    pub fn open(&mut self, value: Value, constructor: ConstructorReference, count: usize) -> Vec<Value> {
        match &self.shapes[value.0] {
            Some((known, fields)) if *known == constructor && fields.len() == count => fields.clone(),
            known => {
                let is_new = known.is_none();
                let fields: Vec<Value> = (0..count).map(|_| self.unknown()).collect();
                if is_new {
                    self.shapes[value.0] = Some((constructor, fields.clone()));
                    self.matched.push(value);
                }
                fields
            }
        }
    }

    pub fn mark(&self) -> usize {
        self.matched.len()
    }

    /// Forgets what was matched since `mark`.
    pub fn restore(&mut self, mark: usize) {
        for value in self.matched.drain(mark..) {
            self.shapes[value.0] = None;
        }
    }

    pub fn compare(&self, argument: Value, parameter: Value) -> Option<Change> {
        if argument == parameter {
            return Some(Change::NoLarger);
        }
        let mut unknowns = FxHashMap::default();
        let spare = self.weigh(parameter, 1, &mut unknowns)? + self.weigh(argument, -1, &mut unknowns)?;
        let is_bounded = spare >= 0 && unknowns.values().all(|&count| count >= 0);
        is_bounded.then_some(if spare > 0 { Change::Smaller } else { Change::NoLarger })
    }

    /// The least size that a value can have, times `sign`, which is also added to the count of each unknown.
    fn weigh(&self, value: Value, sign: isize, unknowns: &mut FxHashMap<Value, isize>) -> Option<isize> {
        let (mut pending, mut size) = (vec![value], 0);
        while let Some(part) = pending.pop() {
            match &self.shapes[part.0] {
                _ if size == PARTS => return None,
                Some((_, fields)) => pending.extend(fields),
                None => *unknowns.entry(part).or_default() += sign,
            }
            size += 1;
        }
        Some(sign * size as isize)
    }
}
