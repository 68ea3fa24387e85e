//! The types to try for an ambiguous one: those of the module's `default` declaration, or else GHC's.

use skolem_resolve::tree::{Module, TypeId};
use skolem_source::Span;
use skolem_types::reasons::Reason;
use skolem_types::{Sort, Type};

use super::Place;
use crate::Checker;

impl Checker<'_> {
    pub(super) fn declare_defaults(&mut self, module: &Module) {
        self.output.declarations.defaults = match &module.defaults {
            Some(defaults) => {
                defaults.types.iter().filter_map(|&written| self.default_candidate(written)).collect()
            }
            None => self.usual_defaults(),
        };
    }

    fn usual_defaults(&self) -> Vec<Type> {
        let mut defaults = Vec::new();
        if self.language.extended_default_rules {
            defaults.extend([self.types.tuple(&[]), self.types.built_in(Sort::List)]);
        }
        defaults.extend([self.base_type("Integer"), self.base_type("Double")]);
        defaults.extend(self.language.overloaded_strings.then(|| self.types.list(self.base_type("Char"))));
        defaults
    }

    /// It must be a number, or of another class that the module's extensions default.
    fn default_candidate(&mut self, written: TypeId) -> Option<Type> {
        let (span, is_extended) = (self.type_span(written), self.language.extended_default_rules);
        let candidate = self.with_kinds(span, |this| {
            if is_extended { this.infer_type(written).0 } else { this.value_type(written) }
        })?;
        let candidate = self.default_kinds(candidate);
        let candidate = self.monotype(candidate, span, Place::Default);
        let mut others = Vec::from_iter(self.language.overloaded_strings.then_some("IsString"));
        others.extend(["Show", "Eq", "Ord", "Foldable", "Traversable"].into_iter().filter(|_| is_extended));
        if !others.into_iter().any(|class| self.holds(self.types.apply(self.base_type(class), candidate))) {
            self.want(self.types.apply(self.base_type("Num"), candidate), span, Reason::Default);
        }
        Some(candidate)
    }

    fn holds(&mut self, predicate: Type) -> bool {
        let ask = |this: &mut Self| {
            this.want(predicate, Span::BUILT_IN, Reason::Query);
            this.simplify(this.scope()).is_empty()
        };
        self.aside(ask).1
    }
}
