//! The types and classes of the interfaces, for the rules that know one by its name.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use rustc_hash::FxHashMap;
use skolem_source::Name;

use super::TypeNameId;
use crate::excerpt::Excerpt;

#[derive(Clone, Debug, Default)]
pub struct BaseTypes {
    pub(crate) by_name: FxHashMap<Name, TypeNameId>,
    /// Present if the interfaces were cut down: see Note [Read only what is named].
    pub(crate) excerpt: Option<Excerpt>,
    has_missed: Arc<AtomicBool>,
}

impl BaseTypes {
    pub fn get(&self, name: &str) -> Option<&TypeNameId> {
        let found = self.by_name.get(name);
        if found.is_none() && self.excerpt.as_ref().is_some_and(|excerpt| excerpt.omits(name)) {
            self.has_missed.store(true, Ordering::Relaxed);
        }
        found
    }

    pub fn is_excerpt(&self) -> bool {
        self.excerpt.is_some()
    }

    /// Whether something was asked for that only the whole interfaces have.
    pub fn has_missed(&self) -> bool {
        self.has_missed.load(Ordering::Relaxed)
    }
}
