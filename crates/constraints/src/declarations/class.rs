//! Classes: superclasses, functional dependencies, method signatures and defaults.

use rustc_hash::FxHashSet;
use skolem_resolve::tree::{self, Equation, Scheme, TypeVariableId, VariableId};
use skolem_source::Span;
use skolem_types::declarations::{Class, FunctionalDependency, Instance};
use skolem_types::{Binder, Contents, Primitive, Sort, Type, TypeConstructor, Variable, Visibility};

use super::Problem;
use super::family::Associated;
use super::header::Head;
use crate::Checker;

#[derive(Clone)]
pub(super) struct ClassDetails {
    /// The positions of its group in its module, and of itself in the group.
    place: [usize; 2],
    pub head: Head,
    pub families: Vec<TypeConstructor>,
    pub is_in_base: bool,
}

/// With the numeric classes, those that allow defaulting. `printf "%d" 3` is ambiguous, as `PrintfArg` is not one.
const STANDARD_CLASSES: &[&str] = &[
    "Bounded",
    "Enum",
    "Eq",
    "Foldable",
    "IsString",
    "Ix",
    "Monoid",
    "Ord",
    "Read",
    "Semigroup",
    "Show",
    "Traversable",
];

impl<'a> Checker<'a> {
    pub(super) fn define_class(
        &mut self,
        written: &'a tree::Class,
        place: [usize; 2],
        head: &Head,
        families: &[Head],
    ) {
        let (class, parameters) = (head.constructor, head.parameters());
        let position = |variable: Variable| parameters.iter().position(|&parameter| parameter == variable);
        self.bring_into_scope(&head.scoped);
        let positions = |variables: &[TypeVariableId]| -> Vec<usize> {
            variables
                .iter()
                .filter_map(|&variable| position(self.as_variable(*self.type_variables.get(variable)?)?))
                .collect()
        };
        let dependencies = (written.dependencies.iter())
            .map(|dependency| FunctionalDependency {
                from: positions(&dependency.from),
                to: positions(&dependency.to),
            })
            .collect();
        let superclasses =
            self.with_kinds(written.header.span, |this| this.check_context(&written.superclasses));
        let mut superclasses = superclasses.unwrap_or_default();
        for (superclass, &predicate) in superclasses.iter_mut().zip(&written.superclasses) {
            let (defaulted, span) = (self.default_kinds(*superclass), self.type_span(predicate));
            let is_valid = self.is_well_scoped(defaulted, span) && self.is_valid_predicate(defaulted, span);
            *superclass = if is_valid { defaulted } else { Type::ERROR };
        }
        let classes = &mut self.output.declarations.classes;
        let name = self.program.type_names[written.header.name].name.as_str();
        let is_below_number = |&superclass: &Type| {
            self.types
                .head(superclass)
                .and_then(|head| classes.get(head))
                .is_some_and(|class| class.is_numeric)
        };
        let is_in_base = self.declared.is_trusted;
        let is_numeric = is_in_base && (name == "Num" || superclasses.iter().any(is_below_number));
        let is_standard = is_numeric || (is_in_base && STANDARD_CLASSES.contains(&name));
        let is_structural = is_in_base && name == "Typeable";
        for family in families {
            let positions = family.parameters().into_iter().map(position).collect();
            self.declared
                .associated
                .insert(family.constructor, Associated { class, positions, default: None });
        }
        classes.insert(
            class,
            Class {
                parameters,
                superclasses,
                dependencies,
                is_standard,
                is_numeric,
                is_structural,
                ..Class::default()
            },
        );
        if self.types.as_primitive(class) == Some(Primitive::Heterogeneous) {
            self.define_heterogeneous_equality(head, written.header.span);
        }
        let details = ClassDetails {
            place,
            is_in_base,
            head: head.clone(),
            families: families.iter().map(|family| family.constructor).collect(),
        };
        self.declared.classes.insert(class, details);
        self.declared.method_owners.extend(written.methods.iter().map(|&method| (method, class)));
        for (family, declared) in families.iter().zip(&written.families) {
            self.define_family(family, declared);
            if !head.binders.is_empty()
                && self.declared.associated[family.constructor].positions.iter().all(Option::is_none)
            {
                self.reject(
                    self.program.type_names[declared.header.name].span,
                    Problem::UnrelatedFamily { class },
                );
            }
        }
        if !is_in_base {
            for &method in &written.methods {
                let signature = self.method_signature(class, method);
                self.variables.insert(method, signature);
            }
            written.default_methods.iter().for_each(|default| self.check_default_signature(default));
        }
        written.default_equations.iter().for_each(|equation| self.declare_default_equation(class, equation));
    }

    pub(super) fn written_class(&self, class: TypeConstructor) -> &'a tree::Class {
        let (module, [group, position]) = (self.declared.homes[class], self.declared.classes[class].place);
        match &self.program.modules[module].type_groups[group].declarations[position] {
            tree::Declaration::Class(class) => class,
            _ => unreachable!("a class is defined from its own declaration"),
        }
    }

    /// `a ~~ b` means that the kinds are equal, and the types: it gives both, and holds by both.
    fn define_heterogeneous_equality(&mut self, head: &Head, span: Span) {
        let (class, variables) = (head.constructor, head.parameters());
        let arguments: Vec<Type> = variables.iter().map(|&variable| self.types.variable(variable)).collect();
        let [.., left, right] = arguments[..] else { return };
        let kinds = self.types.equality(self.types.kind_of(left), self.types.kind_of(right));
        let context = vec![kinds, self.types.equality(left, right)];
        self.output.declarations.classes[class].superclasses = context.clone();
        let instance = Instance { class, variables, context, arguments, overlap: None, span };
        self.output.declarations.add_instance(self.types, instance);
    }

    /// `forall parameters. class parameters => signature`
    pub(super) fn method_signature(&mut self, class: TypeConstructor, method: VariableId) -> Type {
        let scheme = self.program.variables[method].signature.as_ref();
        scheme.map_or(Type::ERROR, |scheme| self.signature_in_class(class, scheme))
    }

    /// The type of a method's `default` signature, in the form of [`Self::method_signature`]. Afterwards
    /// `type_variables` maps the variables of its `forall` to its binders.
    pub(crate) fn default_type(&mut self, method: VariableId) -> Option<Type> {
        if let Some(&known) = self.declared.default_types.get(&method) {
            return Some(known);
        }
        let class = *self.declared.method_owners.get(method)?;
        let default =
            self.written_class(class).default_methods.iter().find(|default| default.method == method)?;
        let scheme = default.signature.as_ref()?;
        let elaborated = self.as_interface(|this| this.signature_in_class(class, scheme));
        self.declared.default_types.insert(method, elaborated);
        Some(elaborated)
    }

    /// A `default` signature may differ from that of its method only in its context.
    fn check_default_signature(&mut self, default: &tree::Method) {
        let (Some(scheme), Some(&class)) =
            (&default.signature, self.declared.method_owners.get(default.method))
        else {
            return;
        };
        let mut found = self.signature_in_class(class, scheme);
        let [own, required] = [found, self.variables[default.method]].map(|mut body| {
            while self.types.is_scheme(body) {
                body = self.types.split_scheme(body).2;
            }
            body
        });
        let variables = |body| self.types.free_variables(&[body]);
        if !self.types.has(self.types.function(own, required), Contents::ERROR)
            && !self.are_variants((&variables(own), &[own]), (&variables(required), &[required]))
        {
            let problem = Problem::DefaultSignature {
                found: own,
                required,
                signature: self.method_span(default.method),
            };
            found = self.reject(self.type_span(scheme.body), problem);
        }
        self.check_ambiguity(found, self.type_span(scheme.body));
        self.declared.default_types.insert(default.method, found);
    }

    fn signature_in_class(&mut self, class: TypeConstructor, scheme: &Scheme) -> Type {
        let head = &self.declared.classes[class].head;
        self.type_variables.extend(head.scoped.iter().copied());
        let own = self.generalised(scheme);
        if own == Type::ERROR {
            return own;
        }
        let binders = &self.declared.classes[class].head.binders;
        self.types.forall(
            &invisible(binders),
            self.types.qualified(&[self.applied_to_binders(class, binders)], own),
        )
    }

    /// The ambiguity check, which needs all of the module's instances.
    pub(super) fn check_method_signatures(&mut self, class: TypeConstructor) {
        for &method in &self.written_class(class).methods {
            let signature = self.unambiguous(self.variables[method], self.method_span(method));
            self.variables.insert(method, signature);
        }
    }

    pub(super) fn method_span(&self, method: VariableId) -> Span {
        let declared = &self.program.variables[method];
        declared.signature.as_ref().map_or(declared.span, |scheme| self.type_span(scheme.body))
    }

    fn declare_default_equation(&mut self, class: TypeConstructor, equation: &Equation) {
        let Some(family) = self.open_family(&equation.left, Sort::TypeFamily, Some(class)) else { return };
        let mut axiom = self.axiom_or_unknown(family, equation, None);
        let variables: FxHashSet<Variable> =
            axiom.patterns.iter().filter_map(|&pattern| self.as_variable(pattern)).collect();
        if variables.len() != axiom.patterns.len() {
            self.reject(equation.left.span, Problem::DefaultArguments);
            axiom = self.unknown_axiom(family, equation.span);
        }
        if let Some(other) = self.declared.associated[family].default.replace(axiom) {
            self.reject(equation.span, Problem::DuplicateDefault { other: other.span });
        }
    }
}

/// The parameters of a type as the `forall` of one of its constructors or methods.
pub(super) fn invisible(binders: &[Binder]) -> Vec<Binder> {
    let specified = |&binder: &Binder| match binder.visibility {
        Visibility::Required => Binder { visibility: Visibility::Specified, ..binder },
        _ => binder,
    };
    binders.iter().map(specified).collect()
}
