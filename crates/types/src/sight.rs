//! Which instances and equations a module sees: its own, and those that its imports see.

use la_arena::ArenaMap;
use rustc_hash::FxHashSet;

use crate::declarations::{AxiomId, DataConstructorId, InstanceId};

/// Modules are named by their positions, each after those that it imports.
#[derive(Clone, Debug, Default)]
pub struct Sight {
    /// The module that is being checked, to which new instances and equations belong.
    pub module: usize,
    /// The constructors that it has in scope, and so the newtypes that it may look through.
    pub constructors: FxHashSet<DataConstructorId>,
    /// For each module, whether it sees each of those before it.
    seen: Vec<Vec<bool>>,
    pub(crate) instances: ArenaMap<InstanceId, usize>,
    pub(crate) axioms: ArenaMap<AxiomId, usize>,
}

impl Sight {
    /// Goes on to the next module.
    pub fn begin_module(&mut self, imports: &[usize]) {
        self.module = self.seen.len();
        let mut seen = vec![false; self.module];
        for &import in imports {
            seen[import] = true;
            seen.iter_mut().zip(&self.seen[import]).for_each(|(own, &inherited)| *own |= inherited);
        }
        self.seen.push(seen);
    }

    #[inline]
    pub fn sees_instance(&self, instance: InstanceId) -> bool {
        self.instances.get(instance).is_none_or(|&module| self.sees(module))
    }

    #[inline]
    pub fn sees_axiom(&self, axiom: AxiomId) -> bool {
        self.axioms.get(axiom).is_none_or(|&module| self.sees(module))
    }

    pub fn home_of_axiom(&self, axiom: AxiomId) -> usize {
        self.axioms.get(axiom).map_or(self.module, |&module| module)
    }

    pub fn sees(&self, module: usize) -> bool {
        module == self.module || self.seen[self.module].get(module) == Some(&true)
    }
}
