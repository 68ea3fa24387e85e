//! Wanted predicates other than plain equalities.
//!
//! # Note: Predicates are types
//!
//! A predicate is a node of the closure like any other, and a class of equal predicates carries the
//! evidence that they hold. So a given serves every wanted that is equal to it, with no search. A wanted
//! that an instance has reduced is evidence too, from before its premises are tried. That solves a cycle
//! coinductively, as `Show (Fix f)` needs, and solves no predicate twice.
//!
//! # Note: An instance is chosen only for good
//!
//! ```haskell
//! f :: C [a] => a -> ...    -- wanted: C [m], with instance C [x]
//! ```
//!
//! `m` may yet become `a`, and then only the given may do. So an instance that matches is not used while
//! a given, or another instance, could come to match as well.

use skolem_source::recurse;
use skolem_types::constraints::{Failure, Goal};
use skolem_types::declarations::{Instance, InstanceId};
use skolem_types::matching::are_apart;
use skolem_types::reasons::ScopeOrigin;
use skolem_types::{
    Contents, Level, MetaInfo, Sort, Substitution, Type, TypeConstructor, TypeData, Types, VariableOrigin,
};

use super::{Engine, Setback, mentions};
use crate::closure::{Closure, Evidence, Node, Nodes, Shape};

/// Using an instance costs about as much as this many reductions.
pub const STEPS_PER_INSTANCE: u64 = 8;

/// How many applications are reduced before a predicate is first looked at. It doubles for each look.
const FIRST_BATCH: u64 = 16;

pub enum Resolution {
    Known(Evidence),
    /// It holds if its premises do: by an instance, or else because it reduces to them.
    Reduces {
        instance: Option<InstanceId>,
        premises: Vec<Type>,
    },
}

impl Engine<'_> {
    /// Takes one step with a predicate. If that uses an instance, `evidence` stands for it from now on.
    pub fn resolve(&mut self, predicate: Type, evidence: Evidence) -> Result<Resolution, Setback> {
        let node = self.closure.demanded(predicate);
        let mut batch = FIRST_BATCH;
        let failure = loop {
            let mut turns = 0..batch;
            self.closure.complete_until(&mut self.attempt.fuel, |_| turns.next().is_none());
            match self.look_up(node) {
                Ok(known @ Resolution::Known(_)) => return Ok(known),
                Ok(_) if self.attempt.fuel.is_empty() => break Failure::OutOfSteps,
                Ok(resolution) => {
                    self.attempt.fuel.spend(STEPS_PER_INSTANCE);
                    if let Resolution::Reduces { instance: Some(_), .. } = resolution {
                        self.closure.set_evidence(node, evidence);
                    }
                    return Ok(resolution);
                }
                Err(failure) if self.closure.is_complete() || self.waits_for_metas(predicate) => {
                    break failure;
                }
                Err(_) if self.attempt.fuel.is_empty() => break Failure::OutOfSteps,
                Err(_) => batch *= 2,
            }
        };
        let predicate =
            if matches!(failure, Failure::OutOfSteps) { predicate } else { self.presentable(predicate) };
        let failure = match failure {
            Failure::Unsatisfied { .. } => Failure::Unsatisfied { predicate },
            Failure::Ambiguous { .. } => Failure::Ambiguous { predicate },
            Failure::Overlap { instances, .. } => Failure::Overlap { predicate, instances },
            other => other,
        };
        self.obstruct::<()>(Goal::Holds(predicate), failure);
        Err(self.setback())
    }

    /// Lets `evidence` stand for a predicate that has been taken apart, so that it is taken apart once.
    pub fn remember(&mut self, predicate: Type, evidence: Evidence) {
        let node = self.closure.add(predicate);
        if self.closure.evidence(node).is_none() {
            self.closure.set_evidence(node, evidence);
        }
    }

    /// Shows a predicate with all of its premises, and records nothing of how. Call it within a probe.
    pub fn holds(&mut self, predicate: Type) -> Result<(), Setback> {
        if let Some((found, required)) = self.types.as_equality(predicate) {
            return self.prove(found, required).map(drop);
        }
        if let Resolution::Reduces { premises, .. } = self.resolve(predicate, Evidence::Asked)? {
            premises.into_iter().try_for_each(|premise| recurse(|| self.holds(premise)))?;
            self.remember(predicate, Evidence::Asked);
        }
        Ok(())
    }

    /// `Num m` needs `m`, or a default, and no more of a completion that may never end.
    fn waits_for_metas(&self, predicate: Type) -> bool {
        !mentions(self.types, predicate, Contents::FAMILY) && !self.types.free_metas(&[predicate]).is_empty()
    }

    pub(super) fn look_up(&mut self, node: Node) -> Result<Resolution, Failure> {
        if let Some(evidence) = self.closure.evidence(node) {
            return Ok(Resolution::Known(evidence));
        }
        let (head, arguments) = self.closure.spine(node);
        let Shape::Constructor(class) = self.closure[head].shape else {
            return Err(self.lacking(node, self.is_undecided(head)));
        };
        let premises = match self.types.sort(class) {
            Sort::Equality if arguments.len() == 3 => vec![self.with_head_exposed(node)],
            Sort::ConstraintTuple(_) => {
                arguments.iter().map(|&argument| self.closure[argument].term).collect()
            }
            _ => match (self.declarations.classes.get(class), arguments.last()) {
                (Some(declared), Some(&subject)) if declared.is_structural => {
                    self.structural_premises(node, class, subject)?
                }
                _ => return self.choose_instance(node, class, &arguments),
            },
        };
        Ok(Resolution::Reduces { instance: None, premises })
    }

    /// `Typeable (f a)` needs `Typeable f` and `Typeable a`, and a constructor needs nothing.
    fn structural_premises(
        &self,
        node: Node,
        class: TypeConstructor,
        subject: Node,
    ) -> Result<Vec<Type>, Failure> {
        let types = self.types;
        let (head, arguments) = self.closure.spine(subject);
        let (function, mut parts): (Type, Vec<Type>) =
            (self.closure[head].term, arguments.iter().map(|&part| self.closure[part].term).collect());
        if let Shape::Constructor(constructor) = self.closure[head].shape {
            let mut visibilities = types.visibilities(types.constructor_kind(constructor));
            parts.retain(|_| visibilities.next() == Some(true));
        } else {
            let last = parts.pop().ok_or_else(|| self.lacking(node, self.is_undecided(head)))?;
            parts = vec![types.apply_all(function, &parts), last];
        }
        let premise = |part| types.apply_all(types.constructor(class), &[types.kind_of(part), part]);
        Ok(parts.into_iter().map(premise).collect())
    }

    fn choose_instance(
        &mut self,
        node: Node,
        class: TypeConstructor,
        arguments: &[Node],
    ) -> Result<Resolution, Failure> {
        let declarations = self.declarations;
        let Some(index) = declarations.classes.get(class).map(|class| &class.instances) else {
            return Err(self.lacking(node, false));
        };
        let heads = self.closure.heads(arguments);
        let chosen = index.matching(&heads).into_iter().find_map(|id| {
            let Instance { variables, arguments: patterns, .. } = &declarations.instances[id];
            Some((id, self.closure.match_patterns(variables, patterns, arguments, &mut Nodes::new())?))
        });
        let Some((chosen, found)) = chosen else {
            // Unless some meta could make a difference, no instance is simply no instance.
            let is_undecided =
                arguments.iter().any(|&argument| self.is_undecided(self.closure.spine(argument).0))
                    || index.matching(&heads).into_iter().any(|id| self.could_match(id, arguments, false))
                    || self.could_be_given(node, class);
            return Err(self.lacking(node, is_undecided));
        };
        if self.could_be_given(node, class) {
            return Err(self.lacking(node, true));
        }
        if let Some(conflict) = self.conflict_with_given(class, arguments) {
            return Err(conflict);
        }
        let mut instances = index.unifying(&heads);
        instances.retain(|&id| id == chosen || self.could_match(id, arguments, true));
        if instances.len() > 1 {
            return Err(Failure::Overlap { predicate: self.closure[node].term, instances });
        }
        let instance = &declarations.instances[chosen];
        let mut substitution = self.closure.substitution(&instance.variables, &found);
        self.invent_undecided(instance, &mut substitution);
        let premises = instance.context.iter().map(|&premise| self.types.substitute(premise, &substitution));
        Ok(Resolution::Reduces { instance: Some(chosen), premises: premises.collect() })
    }

    fn lacking(&self, node: Node, is_undecided: bool) -> Failure {
        let predicate = self.closure[node].term;
        if is_undecided { Failure::Ambiguous { predicate } } else { Failure::Unsatisfied { predicate } }
    }

    /// Whether a node without a structure may yet become any type: it is a meta, or a family of one.
    fn is_undecided(&self, node: Node) -> bool {
        is_undecided(&self.closure, self.types, node)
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
        self.closure.could_unify(arguments, &patterns, is_open, &mut Nodes::new())
    }

    fn could_be_given(&mut self, wanted: Node, class: TypeConstructor) -> bool {
        let types = self.types;
        self.class_givens.iter().any(|&given| {
            let predicate = self.constraints.givens[given].predicate;
            types.head(predicate) == Some(class) && {
                let given = self.closure.add(predicate);
                let is_open = |closure: &Closure, node| is_undecided(closure, types, node);
                self.closure.could_unify(&[wanted], &[given], is_open, &mut Nodes::new())
            }
        })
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
            for &at in applicable.flat_map(|dependency| &dependency.to) {
                let [found, required] = [wanted[at], given[at]].map(|side| closure.normal_form(side));
                if are_apart(types, &[found], &[required]) {
                    return Some(Failure::Mismatch { found, required });
                }
            }
        }
        None
    }

    /// Gives a new meta to each variable of an instance that `substitution` leaves as it is.
    pub(super) fn invent_undecided(&self, instance: &Instance, substitution: &mut Substitution) {
        let implication = self.place().map(|place| &self.constraints.implications[place.scope]);
        let (level, span) = implication.map_or((Level(0), instance.span), |scope| (scope.level, scope.span));
        for &variable in &instance.variables {
            if substitution.get(variable) == Some(self.types.variable(variable)) {
                let kind =
                    self.types.substitute(self.types.zonk(self.types.variable_kind(variable)), substitution);
                let meta = self.types.new_meta(level, MetaInfo { kind, span, instantiates: Some(variable) });
                substitution.insert(variable, meta);
            }
        }
    }
}

fn is_undecided(closure: &Closure, types: &Types, node: Node) -> bool {
    let term = closure[closure.representative(node)].term;
    match types.data(term) {
        TypeData::Meta(_) => true,
        TypeData::Family(..) => !closure.is_complete() || !types.free_metas(&[term]).is_empty(),
        _ => false,
    }
}
