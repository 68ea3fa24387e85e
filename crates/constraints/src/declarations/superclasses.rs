//! Superclasses: that they come to an end, and that an instance does not take them from itself.

use rustc_hash::{FxHashMap, FxHashSet};
use skolem_source::recurse;
use skolem_types::declarations::InstanceId;
use skolem_types::{Contents, Head, Sort, Type, TypeConstructor};

use super::{Problem, header};
use crate::Checker;

impl Checker<'_> {
    /// Takes away the superclasses that could lead back to their class. The resolver has done so for
    /// the cycles that show without expanding a synonym.
    pub(super) fn check_superclasses(&mut self, group: &[Vec<header::Head>]) {
        if self.declared.is_trusted || self.language.undecidable_superclasses {
            return;
        }
        let mut visits = group.iter().flatten().map(|head| (head.constructor, Visit::Waiting)).collect();
        group.iter().flatten().for_each(|head| self.visit_superclasses(head.constructor, &mut visits));
    }

    fn visit_superclasses(&mut self, class: TypeConstructor, visits: &mut FxHashMap<TypeConstructor, Visit>) {
        let (Some(declared), Some(Visit::Waiting)) =
            (self.output.declarations.classes.get(class), visits.get(&class))
        else {
            return;
        };
        let superclasses = self.conjuncts(&declared.superclasses);
        visits.insert(class, Visit::Begun);
        for predicate in superclasses {
            match self.types.head(predicate) {
                Some(superclass) if visits.get(&superclass) != Some(&Visit::Begun) => {
                    recurse(|| self.visit_superclasses(superclass, visits));
                }
                _ if self.types.has(predicate, Contents::ERROR) || self.types.is_scheme(predicate) => {}
                _ => {
                    self.reject(
                        self.types.constructor_info(class).span,
                        Problem::OpenSuperclass { predicate },
                    );
                    self.output.declarations.classes[class].superclasses = vec![Type::ERROR];
                    break;
                }
            }
        }
        visits.remove(&class);
    }

    /// An instance may take a superclass from those of a smaller predicate only. Otherwise it could
    /// come to take it from itself: `class Super a => Sub a; instance Sub [a] => Sub [a]`.
    pub(super) fn check_superclass_sources(&mut self, id: InstanceId) {
        let declarations = &self.output.declarations;
        let instance = &declarations.instances[id];
        let head = instance.head(self.types);
        let superclasses = declarations.consequences(self.types, head);
        if superclasses.is_empty() {
            return;
        }
        let is_large = |given: Type| {
            self.types.head(given).is_some_and(|class| self.types.sort(class) == Sort::Class)
                && self.is_no_smaller(given, head)
        };
        let sound = self.implied_through(&instance.context, |given| !is_large(given));
        let circular = self.conjuncts(&superclasses).into_iter().find_map(|superclass| {
            let superclass = self.types.canonical(superclass);
            let gives_it =
                |&&given: &&Type| is_large(given) && self.implied_by(&[given]).contains(&superclass);
            let source = *sound.iter().find(gives_it)?;
            (!sound.contains(&superclass) && !self.has_instance(superclass))
                .then_some(Problem::CircularSuperclass { superclass, source })
        });
        if let Some(problem) = circular {
            self.reject(instance.span, problem);
        }
    }

    /// Whether the predicate can hold other than by a given.
    fn has_instance(&self, predicate: Type) -> bool {
        let Some((class, arguments)) = self.types.as_constructed(self.normalise(predicate)) else {
            return true;
        };
        !self.output.declarations.classes.contains_idx(class)
            || self.is_built_in_class(class)
            || self.matching_instances(class, &arguments).next().is_some()
    }

    /// Some predicates and all that they give, in canonical form. Where superclasses have no end, a class
    /// that is met within its own is not opened again.
    pub(super) fn implied_by(&self, predicates: &[Type]) -> Vec<Type> {
        self.implied_through(predicates, |_| true)
    }

    fn implied_through(&self, predicates: &[Type], may_open: impl Fn(Type) -> bool) -> Vec<Type> {
        let mut pending: Vec<(Type, Vec<Head>)> =
            predicates.iter().map(|&given| (given, Vec::new())).collect();
        let (mut implied, mut seen) = (Vec::new(), FxHashSet::default());
        while let Some((predicate, mut above)) = pending.pop() {
            let (predicate, class) = (self.types.canonical(predicate), self.types.head(predicate));
            if !seen.insert(predicate) {
                continue;
            }
            implied.push(predicate);
            if !above.contains(&class) && may_open(predicate) {
                above.push(class.filter(|&class| self.types.sort(class) == Sort::Class));
                let consequences = self.output.declarations.consequences(self.types, predicate);
                pending.extend(consequences.into_iter().map(|each| (each, above.clone())));
            }
        }
        implied
    }
}

#[derive(PartialEq)]
enum Visit {
    Waiting,
    Begun,
}
