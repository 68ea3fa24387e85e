//! Choosing an instance, among those that the module sees.
//!
//! # Note: An instance is chosen only for good
//!
//! ```haskell
//! f :: C [a] => a -> ...    -- wanted: C [m], with instance C [x]
//! ```
//!
//! `m` may yet become `a`, and then only the given may do. So an instance that matches is not used while
//! a given, or another instance, could come to match as well.
//! Only an incoherent instance is spared that.

use skolem_source::{Overlap, Span};
use skolem_types::constraints::{Failure, Ground};
use skolem_types::declarations::{Instance, InstanceId};
use skolem_types::matching::{are_apart, match_types};
use skolem_types::reasons::ScopeOrigin;
use skolem_types::{
    Level, MetaInfo, Substitution, Type, TypeConstructor, TypeData, Variable, VariableOrigin,
};
use smallvec::SmallVec;

use super::classes::is_undecided;
use super::{Engine, Reduction};
use crate::closure::{Closure, Match, Node, Nodes};

impl Engine<'_> {
    pub(super) fn choose_instance(
        &mut self,
        node: Node,
        class: TypeConstructor,
        arguments: &[Node],
    ) -> Result<Reduction, Failure> {
        let declarations = self.declarations;
        let Some(index) = declarations.classes.get(class).map(|class| &class.instances) else {
            return Err(self.lacking(node, false));
        };
        let mut blockers = Nodes::new();
        let mut candidates = self.closure.matching_in(index, arguments, &mut blockers);
        let is_all = blockers.is_empty();
        candidates.retain(|&id| declarations.sight.sees_instance(id));
        let mut matches = SmallVec::<[(InstanceId, Match); 1]>::new();
        for &id in &candidates {
            let Instance { variables, arguments: patterns, .. } = &declarations.instances[id];
            matches.extend(
                self.closure
                    .match_patterns(variables, patterns, arguments, &mut blockers)
                    .map(|found| (id, found)),
            );
        }
        if matches.is_empty()
            && arguments.iter().any(|&argument| self.is_undecided(self.closure.spine(argument).0))
        {
            return Err(self.lacking(node, true));
        }
        if !is_all {
            candidates = self.closure.unifying_in(index, arguments, |_| true);
            candidates.retain(|&id| declarations.sight.sees_instance(id));
        }
        if matches.is_empty() {
            // Unless some meta could make a difference, no instance is simply no instance.
            let is_undecided = candidates.into_iter().any(|id| self.could_match(id, arguments, false))
                || self.could_be_given(node, class);
            return Err(self.lacking(node, is_undecided));
        }
        if !declarations.language.incoherent_instances && self.could_be_given(node, class) {
            return Err(self.lacking(node, true));
        }
        if let Some(conflict) = self.conflict_with_given(class, arguments) {
            return Err(conflict);
        }
        let matching: SmallVec<[InstanceId; 4]> = matches.iter().map(|found| found.0).collect();
        let mut rivals = self.most_specific(&matching);
        if !rivals.iter().all(|&id| self.is_incoherent(id)) {
            candidates.retain(|&id| {
                !matching.contains(&id) && !self.is_incoherent(id) && self.could_match(id, arguments, true)
            });
            rivals.extend(candidates);
        }
        match matches.iter().find(|found| rivals[..] == [found.0]) {
            Some((chosen, found)) => {
                let Instance { variables, context, span, .. } = &declarations.instances[*chosen];
                let (values, premises) = self.instantiate(variables, context, found, *span);
                Ok(Reduction { ground: Ground::Instance(*chosen, values), premises, shown: None })
            }
            None => {
                rivals.sort_unstable();
                Err(Failure::Overlap { predicate: self.closure[node].term, instances: rivals.into_vec() })
            }
        }
    }

    /// Of instances that all match, those that none overrides. Incoherent ones count only if no other
    /// is left, and then the first will do.
    fn most_specific(&self, matching: &[InstanceId]) -> SmallVec<[InstanceId; 4]> {
        let instances = &self.declarations.instances;
        let covers = |general: &Instance, special: &Instance| {
            match_types(self.types, &general.variables, &general.arguments, &special.arguments).is_some()
        };
        let overrides = |special: &Instance, general: &Instance| {
            let is_allowed = special.overlap.is_some_and(|overlap| overlap != Overlap::Overlappable)
                || general.overlap.is_some_and(|overlap| overlap != Overlap::Overlapping);
            is_allowed && covers(general, special) && !covers(special, general)
        };
        let stands = |&id: &InstanceId| {
            !matching.iter().any(|&other| other != id && overrides(&instances[other], &instances[id]))
        };
        let mut left: SmallVec<[InstanceId; 4]> = matching.iter().copied().filter(stands).collect();
        if left.iter().all(|&id| self.is_incoherent(id)) {
            left.truncate(1);
        } else {
            left.retain(|id| !self.is_incoherent(*id));
        }
        left
    }

    fn is_incoherent(&self, id: InstanceId) -> bool {
        self.declarations.instances[id].overlap == Some(Overlap::Incoherent)
    }

    /// Whether an instance could come to match as metas are solved, or also as a caller chooses the skolems.
    fn could_match(&mut self, id: InstanceId, arguments: &[Node], for_any_caller: bool) -> bool {
        let (types, instance) = (self.types, &self.declarations.instances[id]);
        let patterns: Nodes = instance.arguments.iter().map(|&pattern| self.closure.add(pattern)).collect();
        let declaration = self.place().map(|place| &self.constraints.implications[place.declaration]);
        let of_methods = declaration
            .filter(|it| matches!(it.origin, ScopeOrigin::Instance { .. } | ScopeOrigin::Class { .. }))
            .map_or(&[][..], |it| &it.skolems);
        let is_open = |closure: &Closure, node: Node| match types.data(closure[node].term) {
            TypeData::Variable(variable) if instance.variables.contains(&variable) => true,
            // No caller chooses a type that a constructor hides, nor one for which an instance was chosen.
            TypeData::Variable(skolem) => {
                for_any_caller
                    && !matches!(types.variable_info(skolem).origin, VariableOrigin::Pattern(_))
                    && !of_methods.contains(&skolem)
            }
            _ => for_any_caller || is_undecided(closure, types, node),
        };
        self.closure.could_unify(arguments, &patterns, is_open)
    }

    /// Under the given `C Int Int`, with `a -> b`, no instance may provide `C Int Bool`.
    fn conflict_with_given(&mut self, class: TypeConstructor, wanted: &[Node]) -> Option<Failure> {
        let (types, closure) = (self.types, &mut self.closure);
        let dependencies = &self.declarations.classes[class].dependencies;
        let givens = self.class_givens.iter().map(|&given| self.constraints.givens[given].predicate);
        for given in
            givens.take_while(|_| !dependencies.is_empty()).filter(|&it| types.head(it) == Some(class))
        {
            let given = closure.add(given);
            let given = closure.spine(given).1;
            let agrees = |&at: &usize| closure.are_equal(wanted[at], given[at]);
            let applicable =
                dependencies.iter().filter(|it| given.len() == wanted.len() && it.from.iter().all(agrees));
            for at in applicable.flat_map(|dependency| dependency.to.clone()).collect::<Vec<usize>>() {
                let [found, required] = [wanted[at], given[at]].map(|side| closure.normal_form(side));
                if are_apart(types, &[found], &[required]) {
                    return Some(Failure::Mismatch { found, required });
                }
                let kinds = [found, required].map(|side| closure.add(types.kind_of(side)));
                if !closure
                    .could_unify(&kinds[..1], &kinds[1..], |closure, node| is_undecided(closure, types, node))
                {
                    return Some(Failure::KindMismatch { found, required });
                }
            }
        }
        None
    }

    /// The values of a rule's variables, and its context at those values.
    pub(super) fn instantiate(
        &self,
        variables: &[Variable],
        context: &[Type],
        found: &Match,
        span: Span,
    ) -> (Box<[Type]>, Vec<Type>) {
        let substitution = self.invent_undecided(variables, found, span);
        let values = variables.iter().map(|&variable| substitution.get(variable).unwrap_or(Type::ERROR));
        (
            values.collect(),
            context.iter().map(|&premise| self.types.substitute(premise, &substitution)).collect(),
        )
    }

    /// The values of a match, with a new meta for each variable that it did not decide.
    pub(super) fn invent_undecided(&self, variables: &[Variable], found: &Match, span: Span) -> Substitution {
        let (types, mut substitution) = (self.types, self.closure.substitution(variables, found));
        let implication = self.place().map(|place| &self.constraints.implications[place.scope]);
        let (level, span) = implication.map_or((Level(0), span), |scope| (scope.level, scope.span));
        for &variable in variables {
            if substitution.get(variable) == Some(types.variable(variable)) {
                let kind = types.substitute(types.zonk(types.variable_kind(variable)), &substitution);
                let meta = types.new_meta(level, MetaInfo { kind, span, instantiates: Some(variable) });
                substitution.insert(variable, meta);
            }
        }
        substitution
    }
}
