//! Pattern synonyms.
//!
//! To its uses a synonym is a constructor that belongs to no data type, and that also requires some
//! constraints. In Core it is a function into a data type of its own, whose one constructor is matched:
//!
//! ```haskell
//! pattern P :: Eq a => Show b => b -> T a
//! -- data Matched a = forall b. Show b => P b;   matcher :: Eq a => T a -> Matched a
//! ```

use skolem_core::{HOLE, Name, Term, TermId};
use skolem_resolve::tree::{
    BindingForm, Bindings, ConstructorId, Module, PatternSynonym, PrimitivePattern, Scheme, VariableId,
};
use skolem_source::Span;
use skolem_types::constraints::WantedId;
use skolem_types::declarations::{DataConstructor, DataConstructorId, DataType, Field};
use skolem_types::patterns::MatchForm;
use skolem_types::reasons::{Reason, Requirement, ScopeOrigin};
use skolem_types::{Binder, Sort, Substitution, Type, TypeConstructorInfo, Variable, Visibility};

use super::bindings::Signature;
use super::generalise::Contexts;
use super::patterns::Binding;
use super::{Expected, ExtensionError};
use crate::Checker;
use crate::elaboration::Value;

#[derive(Clone)]
pub(super) struct Synonym {
    /// What a match needs, over the universals.
    pub required: Vec<Type>,
    pub has_builder: bool,
    /// As an expression.
    signature: Signature,
    /// The constructor that Core matches, and the type of the matcher.
    pub matched: DataConstructorId,
    pub matcher: Type,
}

/// `forall universals. required => forall existentials. provided => fields -> result`
struct Shape {
    universals: Vec<Binder>,
    required: Vec<Type>,
    existentials: Vec<Binder>,
    provided: Vec<Type>,
    fields: Vec<Type>,
    result: Type,
}

impl Checker<'_> {
    pub(super) fn check_synonym(&mut self, synonym: &PatternSynonym, span: Span) {
        let Some(written) = &synonym.signature else { return self.infer_synonym(synonym, span) };
        let signature = self.scoped_signature(written);
        let Some(shape) = self.shape(written, &signature, Some(synonym.parameters.len())) else {
            // Its variables are bound all the same, for the sake of the editor.
            let mark = self.mark();
            self.check_pattern(
                synonym.pattern,
                HOLE,
                Expected::new(Type::ERROR, Requirement::Itself),
                &mut Binding::Strict,
            );
            self.leave(mark, HOLE);
            return;
        };
        let name = self.program.constructors[synonym.constructor].span;
        let requirement = Requirement::Signature { name, signature: signature.span };
        let id =
            self.declare_synonym(synonym.constructor, &shape, signature.clone(), synonym.builder.is_some());
        let matcher = Signature { declared: self.terms.synonyms[&id].matcher, ..signature };
        let value = self.under_signature(&matcher, requirement, span, |this, expected| {
            let skolems = this.output.constraints.implications[this.scope()].skolems.iter();
            let mut types: Substitution = shape
                .universals
                .iter()
                .zip(skolems)
                .map(|(it, &skolem)| (it.variable, this.types.variable(skolem)))
                .collect();
            let (matched, result) =
                this.types.as_function(expected.required).unwrap_or((Type::ERROR, Type::ERROR));
            let scrutinee = this.open_lambda(matched).term;
            this.open_case(result);
            this.check_pattern(synonym.pattern, scrutinee, expected.part(matched), &mut Binding::Strict);
            // What the signature hides is whatever the pattern's variables and constraints say it is.
            for existential in &shape.existentials {
                this.instantiate_variable(existential.variable, name, &mut types);
            }
            let parameter = |(&parameter, &field): (&VariableId, &Type)| {
                let span = this.program.variables[parameter].span;
                let value = this.variable(parameter, span);
                this.subsume(value, expected.part(this.types.substitute(field, &types)), span)
            };
            let fields: Vec<TermId> = synonym.parameters.iter().zip(&shape.fields).map(parameter).collect();
            let provided: Vec<Type> =
                shape.provided.iter().map(|&it| this.types.substitute(it, &types)).collect();
            let evidence =
                this.provide(&provided, signature.declared, this.program.patterns[synonym.pattern].span);
            let binders = shape.universals.iter().chain(&shape.existentials);
            let arguments: Vec<Type> = binders.filter_map(|binder| types.get(binder.variable)).collect();
            this.success(id, &arguments, &evidence, fields)
        });
        self.define(Name::Matcher(id), value, span);
    }

    /// It hides and provides all that its pattern does, and requires what generalising leaves.
    fn infer_synonym(&mut self, synonym: &PatternSynonym, span: Span) {
        let (mark, name) = (self.mark(), self.program.constructors[synonym.constructor].span);
        let scope = self.enter(ScopeOrigin::Inferred { name }, span);
        let parameter = self.new_name();
        let scrutinee = self.term(Term::Variable(parameter));
        let (_, result) = self.pattern(synonym.pattern, scrutinee, None, &mut Binding::Strict);
        let constraints = &self.output.constraints;
        let mut inside: Vec<_> = constraints
            .enclosing(self.scope())
            .take_while(|&it| it != scope)
            .map(|it| &constraints.implications[it])
            .collect();
        inside.reverse();
        let hidden: Vec<Variable> = inside.iter().flat_map(|it| it.skolems.iter().copied()).collect();
        let provided: Vec<Type> =
            inside.iter().flat_map(|it| &it.givens).map(|&it| constraints.givens[it].predicate).collect();
        let fields: Vec<Value> = synonym.parameters.iter().map(|&it| self.variable(it, name)).collect();
        let evidence = self.provide(&provided, Type::ERROR, Span::BUILT_IN);
        // The term for a success needs the universals, so it comes later, in place of this.
        let success = self.bottom(Type::ERROR);
        let alternative = self.leave(mark, success);

        let types: Vec<Type> = fields.iter().map(|field| field.of).collect();
        let quantified = self.generalise(scope, &[&[result], &types[..], &provided].concat(), Contexts::Any);
        if quantified.is_hopeless {
            return;
        }
        let binder = |variable| Binder { variable, visibility: Visibility::Inferred };
        let zonked = |types: &[Type]| types.iter().map(|&it| self.types.zonk(it)).collect();
        hidden.iter().for_each(|&variable| self.types.zonk_variable_kind(variable));
        let shape = Shape {
            universals: quantified
                .variables
                .iter()
                .filter_map(|&it| self.types.as_variable(it))
                .map(binder)
                .collect(),
            required: quantified.context.clone(),
            existentials: hidden.into_iter().map(binder).collect(),
            provided: zonked(&provided),
            fields: zonked(&types),
            result: self.types.zonk(result),
        };
        let signature = Signature { declared: Type::ERROR, scoped: Vec::new(), span: name };
        let id = self.declare_synonym(synonym.constructor, &shape, signature, synonym.builder.is_some());
        let binders = shape.universals.iter().chain(&shape.existentials);
        let arguments: Vec<Type> = binders.map(|binder| self.types.variable(binder.variable)).collect();
        let term = self.success(id, &arguments, &evidence, fields.iter().map(|field| field.term).collect());
        if let Some(core) = &mut self.output.core {
            core.terms[success] = core.terms[term].clone();
        }
        let matched = self.output.declarations.constructors[self.terms.synonyms[&id].matched].result;
        let case = self.term(Term::Case(matched, [alternative].into_iter().collect()));
        let body = Value {
            term: self.term(Term::Lambda(parameter, result, case)),
            of: self.types.function(result, matched),
        };
        let matcher = self.abstracted(&quantified, body);
        self.define(Name::Matcher(id), matcher, span);
    }

    fn provide(&mut self, provided: &[Type], scheme: Type, span: Span) -> Vec<WantedId> {
        provided.iter().map(|&predicate| self.evidence(predicate, span, Reason::Use { scheme })).collect()
    }

    fn success(
        &mut self,
        synonym: DataConstructorId,
        types: &[Type],
        evidence: &[WantedId],
        fields: Vec<TermId>,
    ) -> TermId {
        let bare = self.term(Term::Constructor(self.terms.synonyms[&synonym].matched));
        let specialised = self.apply_types(bare, types);
        let provided =
            evidence.iter().fold(specialised, |term, &each| self.term(Term::ApplyEvidence(term, each)));
        self.apply(provided, fields)
    }

    /// The builders come last, since they may use any variable of the module.
    pub(super) fn check_builders(&mut self, groups: &Bindings) {
        for binding in groups.iter().flat_map(|group| &group.bindings) {
            let BindingForm::Synonym(synonym) = &binding.form else { continue };
            let (Some(clauses), Some(&id)) = (&synonym.builder, self.constructors.get(synonym.constructor))
            else {
                continue;
            };
            let (signature, name) = (
                self.terms.synonyms[&id].signature.clone(),
                self.program.constructors[synonym.constructor].span,
            );
            let requirement = match synonym.signature {
                Some(_) => Requirement::Signature { name, signature: signature.span },
                None => Requirement::Binding { name },
            };
            let builder = self.under_signature(&signature, requirement, binding.span, |this, expected| {
                this.function(MatchForm::Function { name }, clauses, Some(expected), binding.span).term
            });
            self.define(Name::Builder(id), builder, binding.span);
        }
    }

    pub(super) fn declare_primitive_pattern(
        &mut self,
        PrimitivePattern { constructor, signature: written }: &PrimitivePattern,
    ) {
        let signature = Signature {
            declared: self.generalised(written),
            scoped: Vec::new(),
            span: self.type_span(written.body),
        };
        if let Some(shape) = self.shape(written, &signature, None) {
            self.declare_synonym(*constructor, &shape, signature, true);
        }
    }

    /// Asks for what a synonym requires. Gives the value and the constructor that Core is to match.
    pub(super) fn through_matcher(
        &mut self,
        constructor: DataConstructorId,
        scrutinee: TermId,
        arguments: &[Type],
        span: Span,
    ) -> (TermId, DataConstructorId) {
        let Some(&Synonym { matched, matcher, .. }) = self.terms.synonyms.get(&constructor) else {
            return (scrutinee, constructor);
        };
        let scheme = self.output.declarations.constructors[constructor].signature;
        let matcher = self.named(Name::Matcher(constructor), matcher);
        let matcher = self.specialise(matcher, arguments, span, Reason::Use { scheme });
        (self.apply(matcher.term, [scrutinee]), matched)
    }

    pub(super) fn note_complete_sets(&mut self, module: &Module) {
        for (_, members) in &module.complete {
            let set: Option<Vec<DataConstructorId>> =
                members.iter().map(|&it| self.data_constructor(it)).collect();
            self.output.declarations.complete.extend(set);
        }
    }

    /// Reads a signature. A variable without a `forall` is universal if the result or the required context has it.
    fn shape(&mut self, written: &Scheme, signature: &Signature, arity: Option<usize>) -> Option<Shape> {
        let outer = self.prefixed(written.body);
        let inner = self.prefixed(outer.body);
        let (mut binders, mut required, mut result) = self.types.split_scheme(signature.declared);
        if self.is_polymorphic(result) {
            let (more, context, body) = self.types.split_scheme(result);
            binders.extend(more);
            required.extend(context);
            result = body;
        }
        let hidden = binders.split_off(binders.len().checked_sub(inner.binders.len())?);
        let named = binders.split_off(binders.len().checked_sub(outer.binders.len())?);
        let provided = required.split_off(required.len().checked_sub(inner.context.len())?);
        let mut fields = Vec::new();
        while arity != Some(fields.len())
            && let Some((field, rest)) = self.types.as_function(result)
        {
            fields.push(field);
            result = rest;
        }
        if result == Type::ERROR {
            return None;
        }
        let named_types = named.iter().map(|binder| self.types.variable(binder.variable));
        let known = self
            .types
            .free_variables(&required.iter().copied().chain([result]).chain(named_types).collect::<Vec<_>>());
        let mistake = match hidden.iter().find(|binder| known.contains(&binder.variable)) {
            _ if arity.is_some_and(|arity| arity != fields.len()) => Some(ExtensionError::SynonymArity {
                parameters: arity.unwrap_or_default(),
                arrows: fields.len(),
            }),
            Some(binder) => Some(ExtensionError::HiddenInResult {
                variable: self.types.variable(binder.variable),
                result,
            }),
            None => self.is_polymorphic(result).then_some(ExtensionError::PolymorphicResult { result }),
        };
        if let Some(mistake) = mistake {
            self.refuse(signature.span, mistake);
            return None;
        }
        let (mut universals, mut existentials): (Vec<Binder>, Vec<Binder>) =
            binders.into_iter().partition(|binder| known.contains(&binder.variable));
        universals.extend(named);
        existentials.extend(hidden);
        Some(Shape { universals, required, existentials, provided, fields, result })
    }

    fn declare_synonym(
        &mut self,
        written: ConstructorId,
        shape: &Shape,
        mut signature: Signature,
        has_builder: bool,
    ) -> DataConstructorId {
        let (types, written_as) = (self.types, &self.program.constructors[written]);
        let variables =
            |binders: &[Binder]| -> Vec<Variable> { binders.iter().map(|binder| binder.variable).collect() };
        let context = [&shape.required[..], &shape.provided].concat();
        let body = types.qualified(&context, types.functions(&shape.fields, shape.result));
        signature.declared = types.forall(&shape.universals, types.forall(&shape.existentials, body));
        let constructor = DataConstructor {
            name: written_as.name.clone(),
            span: written_as.span,
            signature: signature.declared,
            universals: variables(&shape.universals),
            existentials: variables(&shape.existentials),
            context: shape.provided.clone(),
            fields: shape.fields.iter().map(|&declared| Field { declared, is_strict: false }).collect(),
            result: shape.result,
        };
        let id = self.output.declarations.constructors.alloc(constructor);
        let matched = if self.builds_core() { self.declare_matched(id) } else { id };
        let result = self.output.declarations.constructors[matched].result;
        let matcher = types.forall(
            &shape.universals,
            types.qualified(&shape.required, types.function(shape.result, result)),
        );
        self.terms.synonyms.insert(
            id,
            Synonym { required: shape.required.clone(), has_builder, signature, matched, matcher },
        );
        self.constructors.insert(written, id);
        id
    }

    /// The data type that a synonym's matcher returns, by its constructor.
    fn declare_matched(&mut self, synonym: DataConstructorId) -> DataConstructorId {
        let (types, declarations) = (self.types, &mut self.output.declarations);
        let constructor = declarations.constructors[synonym].clone();
        let parameters = constructor.universals.clone();
        let binders: Vec<Binder> = parameters
            .iter()
            .map(|&variable| Binder { variable, visibility: Visibility::Required })
            .collect();
        let (name, kind) =
            (format!("Matched{}", constructor.name).into(), types.forall(&binders, Type::TYPE));
        let declared =
            types.declare(TypeConstructorInfo { name, sort: Sort::DataFamily, kind, span: Span::BUILT_IN });
        let arguments: Vec<Type> = parameters.iter().map(|&parameter| types.variable(parameter)).collect();
        let head = types.apply_all(types.constructor(declared), &arguments);
        let matched = declarations.constructors.alloc(DataConstructor { result: head, ..constructor });
        declarations.data_types.insert(
            declared,
            vec![DataType { parameters, head, constructors: vec![matched], is_newtype: false, home: None }],
        );
        matched
    }
}
