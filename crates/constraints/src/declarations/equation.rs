//! The left and right sides of equations and data instances.

use rustc_hash::FxHashSet;
use skolem_resolve::tree::{DataInstance, Equation, FamilyPattern, Quantifier, TypeArgument};
use skolem_source::Span;
use skolem_types::declarations::Axiom;
use skolem_types::matching::are_apart;
use skolem_types::reasons::KindRequirement;
use skolem_types::{
    Arguments, Binder, Contents, Sort, Substitution, Type, TypeConstructor, TypeData, Variable, Visibility,
};

use super::data::Template;
use super::instance::Enclosing;
use super::{Place, Problem, Scoped};
use crate::Checker;

impl Checker<'_> {
    /// An equation as an axiom, if it is valid by itself.
    pub(super) fn axiom(
        &mut self,
        family: TypeConstructor,
        equation: &Equation,
        enclosing: Option<&Enclosing>,
    ) -> Option<Axiom> {
        let Equation { left, right, span } = equation;
        let required = self.visible_among(family, self.arity(family));
        let given =
            left.arguments.iter().filter(|argument| matches!(argument, TypeArgument::Type(_))).count();
        if given != required {
            self.reject(left.span, Problem::EquationArity { family, required, given });
            return None;
        }
        let (patterns, result) = self.with_kinds(*span, |this| {
            let (patterns, kind) = this.family_patterns(family, left, enclosing);
            let result = this.check_type(*right, kind, KindRequirement::Definition { left: left.span });
            this.complete(&left.quantifier.implicit, &left.quantifier.explicit);
            (kind != Type::ERROR).then_some((patterns, result))
        })??;
        if patterns.len() != self.arity(family) {
            self.reject(left.span, Problem::EquationArity { family, required, given });
            return None;
        }
        let (variables, patterns) = self.close_patterns(family, left, &patterns, enclosing)?;
        let result = self.default_kinds(result);
        let mut result = self.monotype(result, self.type_span(*right), Place::EquationResult);
        if let Some(variable) = self.undetermined(&[result], &patterns) {
            result = self.reject(self.type_span(*right), Problem::UndeterminedVariable { variable });
        }
        let axiom = Axiom { family, variables, patterns, result, incompatible: Vec::new(), span: *span };
        let terminates = self.check_equation_termination(&axiom, self.type_span(*right));
        let axiom = if terminates { axiom } else { Axiom { result: Type::ERROR, ..axiom } };
        // An associated equation must not share the variables of its instance.
        Some(if enclosing.is_some() {
            self.instance_of_axiom(&axiom, Substitution::default())
        } else {
            axiom
        })
    }

    /// The axiom under a substitution, with variables of its own.
    pub(super) fn instance_of_axiom(&self, axiom: &Axiom, mut substitution: Substitution) -> Axiom {
        let others: Vec<Variable> = axiom
            .variables
            .iter()
            .copied()
            .filter(|&variable| substitution.get(variable).is_none())
            .collect();
        self.rename(&others, &mut substitution);
        let patterns: Vec<Type> =
            axiom.patterns.iter().map(|&pattern| self.types.substitute(pattern, &substitution)).collect();
        let mut renaming = Substitution::default();
        let variables = self.rename(&self.types.free_variables(&patterns), &mut renaming);
        Axiom {
            variables,
            patterns: patterns.into_iter().map(|pattern| self.types.substitute(pattern, &renaming)).collect(),
            result: self.types.substitute(self.types.substitute(axiom.result, &substitution), &renaming),
            ..axiom.clone()
        }
    }

    /// What the constructors of a data instance return.
    pub(super) fn data_instance_template(
        &mut self,
        family: TypeConstructor,
        instance: &DataInstance,
        enclosing: Option<&Enclosing>,
    ) -> Option<Template> {
        let DataInstance { left, result, body, span } = instance;
        let (head, kind, errors) = self.with_kinds(*span, |this| {
            let (patterns, kind) = this.family_patterns(family, left, enclosing);
            let mut required = result.map_or(Type::TYPE, |result| this.check_kind(result));
            // The `forall a.` of `data instance Sing :: forall a. [a] -> Type` binds variables of the instance.
            while this.invisible_parameters(required) > 0 {
                this.take_parameter(&mut required, None);
            }
            let head = this.types.apply_all(this.types.constructor(family), &patterns);
            let (head, kind) = this.instantiate_kind(head, kind, required, left.span);
            let signature = result.map(|result| this.type_span(result));
            let requirement = signature
                .map_or(KindRequirement::Value, |signature| KindRequirement::Annotation { signature });
            this.want_kind(kind, required, left.span, requirement);
            this.complete(&left.quantifier.implicit, &left.quantifier.explicit);
            let errors = this.output.declaration_errors.len();
            if !this.types.free_metas(&[head]).is_empty() {
                body.constructors.iter().for_each(|constructor| this.sketch_constructor(constructor));
            }
            (head, required, errors)
        })?;
        self.output.declaration_errors.truncate(errors);
        let (variables, patterns) =
            self.close_patterns(family, left, &self.types.spine(head).1, enclosing)?;
        if let Some(variable) = self.undetermined(&patterns, &patterns) {
            self.reject(left.span, Problem::UndeterminedVariable { variable });
            return None;
        }
        let mut scoped = enclosing.map(|enclosing| enclosing.scoped.clone()).unwrap_or_default();
        scoped.extend(self.scoped_by(&left.quantifier));
        let is_written: FxHashSet<Type> = scoped.iter().map(|&(_, variable)| variable).collect();
        let binder = |variable| match is_written.contains(&self.types.variable(variable)) {
            true => Binder { variable, visibility: Visibility::Specified },
            false => Binder { variable, visibility: Visibility::Inferred },
        };
        let binders = variables.into_iter().map(binder).collect();
        let head = self.types.apply_all(self.types.constructor(family), &patterns);
        let kind = self.default_kinds(kind);
        self.saturate_template(Template { constructor: family, binders, head, scoped, span: left.span }, kind)
    }

    /// A variable of `within` that matching on `patterns` gives no value.
    pub(super) fn undetermined(&self, within: &[Type], patterns: &[Type]) -> Option<Variable> {
        let determined = self.types.determined(patterns);
        self.types.free_variables(within).into_iter().rfind(|free| !determined.contains(free))
    }

    pub(super) fn scoped_by(&self, quantifier: &Quantifier) -> Scoped {
        let written = quantifier
            .implicit
            .iter()
            .copied()
            .chain(quantifier.explicit.iter().map(|binder| binder.variable));
        written.map(|variable| (variable, self.type_variables[variable])).collect()
    }

    fn family_patterns(
        &mut self,
        family: TypeConstructor,
        left: &FamilyPattern,
        enclosing: Option<&Enclosing>,
    ) -> (Arguments, Type) {
        self.bring_into_scope(enclosing.map_or(&[], |enclosing| &enclosing.scoped));
        self.bind_all(&left.quantifier.implicit, &left.quantifier.explicit);
        let (mut patterns, mut kind) =
            self.apply_kind(left.family_span, self.written_kind(family), &left.arguments, false);
        self.saturate(family, &mut patterns, &mut kind, left.span);
        // The head of the instance decides the wildcards and kind arguments that stand for its types.
        for (found, required) in self.class_arguments(family, &patterns, enclosing) {
            if !self.types.free_metas(&[found]).is_empty() && !are_apart(self.types, &[found], &[required]) {
                self.want_kind(found, required, left.span, KindRequirement::Definition { left: left.span });
            }
        }
        (patterns, kind)
    }

    /// The patterns that stand for variables of the class, each with what the instance has there.
    fn class_arguments(
        &self,
        family: TypeConstructor,
        patterns: &[Type],
        enclosing: Option<&Enclosing>,
    ) -> Vec<(Type, Type)> {
        let (Some(enclosing), Some(associated)) = (enclosing, self.declared.associated.get(family)) else {
            return Vec::new();
        };
        let shared = patterns.iter().zip(&associated.positions);
        shared
            .filter_map(|(&pattern, &position)| Some((pattern, *enclosing.arguments.get(position?)?)))
            .collect()
    }

    /// Generalises a left side, and gives its variables and patterns if they are valid.
    fn close_patterns(
        &mut self,
        family: TypeConstructor,
        left: &FamilyPattern,
        patterns: &[Type],
        enclosing: Option<&Enclosing>,
    ) -> Option<(Vec<Variable>, Vec<Type>)> {
        self.quantify_kinds(patterns);
        let patterns: Vec<Type> = patterns.iter().map(|&pattern| self.types.zonk(pattern)).collect();
        if patterns.iter().any(|&pattern| self.types.has(pattern, Contents::ERROR)) {
            return None;
        }
        let patterns = self.matchable(family, patterns, left.span)?;
        if let Some(enclosing) = enclosing
            && let Some((found, required)) = self.inconsistent_argument(family, &patterns, enclosing)
        {
            self.reject(left.span, Problem::AssociatedArgument { found, required, head: enclosing.span });
            return None;
        }
        let explicit = left.quantifier.explicit.iter();
        let explicit: Vec<Variable> =
            explicit.filter_map(|binder| self.as_variable(self.type_variables[binder.variable])).collect();
        if let Some(variable) = self.first_unmentioned(&explicit, &patterns) {
            self.reject(left.span, Problem::UndeterminedVariable { variable });
            return None;
        }
        self.is_telescope(&explicit, left.span).then(|| (self.types.free_variables(&patterns), patterns))
    }

    /// The arguments of an equation or instance, unless a family is among them, since none can be matched
    /// on. One that stands only in a kind is first reduced.
    pub(crate) fn matchable(
        &mut self,
        head: TypeConstructor,
        mut arguments: Vec<Type>,
        span: Span,
    ) -> Option<Vec<Type>> {
        if self.find_family(&arguments).is_some()
            && !self.shows_family(self.types.apply_all(self.types.constructor(head), &arguments))
        {
            arguments.iter_mut().for_each(|argument| *argument = self.normalise(*argument));
        }
        let Some(application) = self.find_family(&arguments) else { return Some(arguments) };
        let is_instance = matches!(self.types.sort(head), Sort::Class | Sort::Equality);
        self.reject(span, Problem::FamilyInPattern { application, is_instance });
        None
    }

    /// The type with its families reduced by the equations so far.
    pub(crate) fn normalise(&self, of: Type) -> Type {
        match self.types.has(of, Contents::FAMILY) {
            true => self.simplifier.normalise(self.types, &self.output.declarations, of),
            false => of,
        }
    }

    /// Whether a family stands in a type outside its kind arguments.
    fn shows_family(&self, whole: Type) -> bool {
        let (mut pending, mut seen) = (vec![whole], FxHashSet::default());
        while let Some(part) = pending.pop() {
            if matches!(self.types.data(self.types.spine(part).0), TypeData::Family(..)) {
                return true;
            }
            pending
                .extend(self.written_arguments(part).into_iter().filter(|&argument| seen.insert(argument)));
        }
        false
    }

    /// An associated instance has the very types of its class instance, but it may give names to the
    /// kind variables that have none there.
    fn inconsistent_argument(
        &self,
        family: TypeConstructor,
        patterns: &[Type],
        enclosing: &Enclosing,
    ) -> Option<(Type, Type)> {
        let (found, required): (Vec<Type>, Vec<Type>) =
            self.class_arguments(family, patterns, Some(enclosing)).into_iter().unzip();
        let unnamed = |roots: &[Type]| {
            let mut variables = self.types.free_variables(roots);
            variables.retain(|&variable| {
                enclosing.scoped.iter().all(|&(_, named)| named != self.types.variable(variable))
            });
            variables
        };
        let differs = |&last: &usize| {
            !self.are_variants((&unnamed(&found), &found[..=last]), (&unnamed(&required), &required[..=last]))
        };
        let first = (0..found.len()).find(differs)?;
        // A wrong type often brings a wrong kind with it, and is the better one to show.
        let pairs = found.into_iter().zip(required).skip(first);
        pairs.rev().find(|&(found, required)| self.types.canonical(found) != self.types.canonical(required))
    }

    /// A variable that `patterns` do not mention, even as an argument that a synonym drops.
    fn first_unmentioned(&self, variables: &[Variable], patterns: &[Type]) -> Option<Variable> {
        let mut mentioned = Vec::new();
        for &pattern in patterns.iter().filter(|_| !variables.is_empty()) {
            self.types.replace(pattern, &mut |part| {
                mentioned.extend(self.as_variable(part).map(|_| part));
                None
            });
        }
        let mentioned = self.types.free_variables(&mentioned);
        variables.iter().copied().find(|variable| !mentioned.contains(variable))
    }
}
