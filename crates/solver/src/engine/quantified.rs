//! Predicates with `forall` or `=>`. A given one is a local instance, and a wanted one an implication.

use skolem_source::Span;
use skolem_types::constraints::{Failure, Given, GivenSource, Ground, ImplicationId};
use skolem_types::proofs::Rule;
use skolem_types::reasons::{Requirement, ScopeOrigin};
use skolem_types::{Substitution, Type, TypeData, VariableInfo};

use super::classes::is_undecided;
use super::{Engine, Reduction, Setback};
use crate::closure::{Closure, Node, Nodes};
use crate::proof::Proof;

impl Engine<'_> {
    /// Uses the quantified given that matches and asks for least. It fails if one could only come to match.
    pub(super) fn by_quantified_given(&mut self, node: Node) -> Result<Option<Reduction>, Failure> {
        let (types, mut matches, mut could_match) = (self.types, Vec::new(), false);
        for &given in self.quantified_givens.iter().rev() {
            let (variables, context, conclusion) =
                types.split_rule(types.zonk(self.constraints.givens[given].predicate));
            match self.closure.match_patterns(&variables, &[conclusion], &[node], &mut Nodes::new()) {
                Some(found) => matches.push((given, variables, context, conclusion, found)),
                None => {
                    let is_open = |closure: &Closure, node| match types.data(closure[node].term) {
                        TypeData::Variable(variable) => variables.contains(&variable),
                        _ => is_undecided(closure, types, node),
                    };
                    let conclusion = self.closure.add(conclusion);
                    could_match |= self.closure.could_unify(&[node], &[conclusion], is_open);
                }
            }
        }
        let Some((given, variables, context, conclusion, found)) =
            matches.into_iter().min_by_key(|each| each.2.len())
        else {
            return if could_match { Err(self.lacking(node, true)) } else { Ok(None) };
        };
        let (values, premises) = self.instantiate(&variables, &context, &found, Span::BUILT_IN);
        let shown = Some(types.substitute(conclusion, &Substitution::new(&variables, &values)));
        Ok(Some(Reduction { ground: Ground::Quantified(given, values), premises, shown }))
    }

    /// Proves an equality by an instance of a given such as `forall x. f x ~ g x`.
    pub(super) fn by_quantified_equality(&mut self, left: Node, right: Node) -> Option<Proof> {
        let types = self.types;
        self.quantified_givens.clone().into_iter().find_map(|given| {
            let Given { predicate, scope, .. } = self.constraints.givens[given];
            let (variables, context, conclusion) = types.split_rule(types.zonk(predicate));
            let patterns: [Type; 2] = types.as_equality(conclusion).filter(|_| context.is_empty())?.into();
            let (targets, found) = [[left, right], [right, left]].into_iter().find_map(|targets| {
                Some((
                    targets,
                    self.closure.match_patterns(&variables, &patterns, &targets, &mut Nodes::new())?,
                ))
            })?;
            let values = self.instantiate(&variables, &[], &found, Span::BUILT_IN).0;
            let predicate = types.substitute(conclusion, &Substitution::new(&variables, &values));
            let (sides, source) =
                (types.as_equality(predicate)?, GivenSource::Instantiated(given, types.type_list(&values)));
            let (before, after) =
                (self.explain_rewriting(targets[0], sides.0)?, self.explain_rewriting(targets[1], sides.1)?);
            let instance = self.constraints.givens.alloc(Given { predicate, scope, source });
            let coercions = &mut self.constraints.coercions;
            let (across, after) =
                (Proof::new(coercions, sides, Rule::Given(instance)), after.reversed(coercions));
            let proof = before.then(across, coercions).then(after, coercions);
            Some(if targets[0] == left { proof } else { proof.reversed(coercions) })
        })
    }

    /// Opens an implication within the present one that assumes a predicate's context, and gives the
    /// conclusion that is to be shown there.
    pub fn abstraction(&mut self, predicate: Type, span: Span) -> (ImplicationId, Type) {
        let (types, origin) = (self.types, ScopeOrigin::Polymorphic(Requirement::Itself));
        let scope = self.constraints.open(self.place().map(|place| place.scope), origin, span);
        let (variables, context, conclusion) = types.split_rule(types.zonk(predicate));
        let (implication, mut substitution) =
            (&mut self.constraints.implications[scope], Substitution::default());
        for variable in variables {
            let info = types.variable_info(variable);
            let kind = types.substitute(types.zonk(info.kind), &substitution);
            let skolem = types.new_variable(VariableInfo { kind, level: implication.level, ..info });
            substitution.insert(variable, types.variable(skolem));
            implication.skolems.push(skolem);
        }
        for premise in context {
            self.constraints.assume(scope, types.substitute(premise, &substitution));
        }
        (scope, types.substitute(conclusion, &substitution))
    }

    pub(super) fn holds_for_all(&mut self, predicate: Type) -> Result<(), Setback> {
        let (scope, conclusion) = self.abstraction(predicate, Span::BUILT_IN);
        if let Some(parent) = self.constraints.implications[scope].parent {
            self.constraints.implications[parent].children.pop();
        }
        self.enter(scope);
        let answer = self.holds(conclusion);
        self.leave();
        answer
    }
}
