//! Patterns, which bind variables and open implications. The walk stays inside those, so that they cover
//! the patterns further right and then the body. See Note [Staying inside].

use skolem_core::{Direction, HOLE, Term, TermId};
use skolem_resolve::tree::{ConstructorReference, PatternForm, PatternId, Scheme, VariableId};
use skolem_source::{Span, recurse};
use skolem_types::patterns::Pattern;
use skolem_types::reasons::{Reason, Requirement};
use skolem_types::{Level, MetaInfo, Type};

use super::Expected;
use super::constructors::Fields;
use crate::Checker;
use crate::elaboration::{Value, name_of};
use crate::emitter::Mark;

/// How a pattern is matched, and so what becomes of its variables.
pub(super) enum Binding<'a> {
    Strict,
    /// Within the `~` pattern at this span, which binds them afterwards.
    Lazy(Span, &'a mut Vec<(VariableId, Value)>),
    /// In a pattern binding at `level`, whose variables outlive the pattern's implications.
    Let {
        level: Level,
        bound: &'a mut Vec<(VariableId, Value)>,
    },
}

impl Checker<'_> {
    /// Checks a pattern if there is an expected type and infers if not, and gives the type matched.
    pub(super) fn pattern(
        &mut self,
        pattern: PatternId,
        scrutinee: TermId,
        expected: Option<Expected>,
        binding: &mut Binding,
    ) -> (Pattern, Type) {
        let (pattern, expected) = match (&self.program.patterns[pattern].form, expected) {
            (PatternForm::Annotated(inner, written), None) => (*inner, self.annotation(written)),
            _ => (pattern, self.or_fresh(expected, Requirement::Itself, self.program.patterns[pattern].span)),
        };
        (self.check_pattern(pattern, scrutinee, expected, binding), expected.required)
    }

    /// Checks a pattern against the type of the value matched, which may be polymorphic.
    pub(super) fn check_pattern(
        &mut self,
        pattern: PatternId,
        scrutinee: TermId,
        expected: Expected,
        binding: &mut Binding,
    ) -> Pattern {
        self.note_value_pattern(pattern);
        recurse(|| self.pattern_form(pattern, scrutinee, expected, binding))
    }

    fn pattern_form(
        &mut self,
        pattern: PatternId,
        scrutinee: TermId,
        expected: Expected,
        binding: &mut Binding,
    ) -> Pattern {
        let (span, value) =
            (self.program.patterns[pattern].span, Value { term: scrutinee, of: expected.required });
        match &self.program.patterns[pattern].form {
            PatternForm::Wildcard => Pattern::Any,
            &PatternForm::Variable(variable) => {
                self.bind_pattern_variable(variable, value, binding);
                Pattern::Named(self.program.variables[variable].span, None)
            }
            &PatternForm::As(variable, inner) => {
                self.bind_pattern_variable(variable, value, binding);
                let inner = self.check_pattern(inner, scrutinee, expected, binding);
                Pattern::Named(self.program.variables[variable].span, Some(Box::new(inner)))
            }
            &PatternForm::Bang(inner) => {
                Pattern::Forced(Box::new(self.check_pattern(inner, scrutinee, expected, binding)))
            }
            &PatternForm::Lazy(inner) => {
                self.lazy_pattern(inner, scrutinee, expected, binding, span);
                Pattern::Any
            }
            PatternForm::Annotated(inner, written) => {
                let annotated = self.annotation(written);
                let term = if self.is_polymorphic(annotated.required) {
                    self.subsume(value, annotated, span)
                } else {
                    let (scrutinee, expected) = self.instantiate_scrutinee(scrutinee, expected, span);
                    self.conclude_pattern(annotated.required, scrutinee, expected, span)
                };
                let shared = self.open_sharing(Value { term, of: annotated.required });
                self.check_pattern(*inner, shared.term, annotated, binding)
            }
            &PatternForm::View(function, inner) => {
                let viewed = self.view(function, value, span);
                let expected = Expected::new(viewed.of, Requirement::Scrutinee(self.span_of(function)));
                let viewed = self.open_sharing(viewed).term;
                let inner = self.check_pattern(inner, viewed, expected, binding);
                if self.can_fail(&inner) { Pattern::Opaque } else { Pattern::Any }
            }
            PatternForm::Literal(literal) => self.literal_pattern(literal, scrutinee, expected, span),
            PatternForm::List(elements) => self.list_pattern(elements, scrutinee, expected, binding, span),
            PatternForm::Constructor(reference, arguments) => {
                let constructor = self.data_constructor(*reference);
                let fits =
                    constructor.is_some_and(|it| self.has_arity(it, self.count_arguments(arguments), span));
                let values = arguments.iter().copied().filter(|&it| self.as_type_argument(it).is_none());
                let values = (0..).map(|at| fits.then_some(at)).zip(values).collect();
                self.constructor_pattern(
                    constructor,
                    &Fields { types: arguments, values, span },
                    scrutinee,
                    expected,
                    binding,
                )
            }
            PatternForm::Record(reference, fields) => {
                let position = |label| self.field_position(*reference, label);
                let values = fields.iter().map(|field| (position(field.label), field.value)).collect();
                let constructor = self.data_constructor(*reference);
                self.constructor_pattern(
                    constructor,
                    &Fields { types: &[], values, span },
                    scrutinee,
                    expected,
                    binding,
                )
            }
            PatternForm::TypeArgument(_) | PatternForm::Type => {
                self.misplaced_type_pattern(pattern);
                Pattern::Any
            }
            PatternForm::Error(inside) => {
                let values = inside
                    .iter()
                    .filter(|&&it| self.as_type_argument(it).is_none())
                    .map(|&inner| (None, inner))
                    .collect();
                self.constructor_pattern(
                    None,
                    &Fields { types: inside, values, span },
                    scrutinee,
                    expected,
                    binding,
                )
            }
        }
    }

    fn annotation(&mut self, written: &Scheme) -> Expected {
        let signature = self.type_span(written.body);
        written.wildcards.iter().flatten().for_each(|&named| self.bind_flexible(named, None));
        let annotated = self.pattern_signature(written);
        self.note_wildcards(written, annotated);
        Expected::new(annotated, Requirement::Annotation { signature })
    }

    fn bind_pattern_variable(&mut self, variable: VariableId, matched: Value, binding: &mut Binding) {
        match binding {
            Binding::Strict => self.bind(variable, matched.of),
            Binding::Lazy(_, bound) => {
                self.bind(variable, matched.of);
                bound.push((variable, matched));
            }
            Binding::Let { level, bound } => {
                // A view pattern further right may use it.
                if self.program.variables[variable].signature.is_none() {
                    self.variables.insert(variable, matched.of);
                }
                let exported = self.export(variable, matched, *level);
                bound.push((variable, exported));
                if self.program.variables[variable].signature.is_some() {
                    return;
                }
            }
        }
        self.open(Term::Bind(name_of(variable), matched.of, matched.term, HOLE));
    }

    /// The value of a variable that is used at `level`, where a hidden type in its own would escape.
    pub(super) fn export(&mut self, variable: VariableId, value: Value, level: Level) -> Value {
        if self.level() == level {
            return value;
        }
        let span = self.program.variables[variable].span;
        let of = self.types.new_meta(level, MetaInfo { kind: Type::TYPE, span, instantiates: None });
        Value { term: self.subsume(value, Expected::new(of, Requirement::Binding { name: span }), span), of }
    }

    /// It may never be matched, so what it teaches ends with it, and its variables are bound by a `let`.
    fn lazy_pattern(
        &mut self,
        inner: PatternId,
        scrutinee: TermId,
        expected: Expected,
        binding: &mut Binding,
        span: Span,
    ) {
        let (mark, mut own) = (self.mark(), Vec::new());
        let mut within = match *binding {
            Binding::Let { level, .. } => Binding::Let { level, bound: &mut own },
            Binding::Strict | Binding::Lazy(..) => Binding::Lazy(span, &mut own),
        };
        self.check_pattern(inner, scrutinee, expected, &mut within);
        let inside = self.output.constraints.enclosing(self.scope());
        if let Some(outermost) = inside.take_while(|&scope| scope != mark.scope).last() {
            // What is decided under its givens must be decided now, before its variables take their metas out.
            self.simplify(outermost);
        }
        let values: Vec<Value> = own.iter().map(|&(_, value)| value).collect();
        let packed = self.pack(&values);
        let packed = self.leave_match(mark, packed);
        let parts: Vec<_> = values.iter().map(|value| (self.new_name(), value.of)).collect();
        self.keep_monomorphic(&values.iter().map(|value| value.of).collect::<Vec<_>>());
        let definitions = self.unpack(packed, &parts, span);
        self.open(Term::Let(definitions, HOLE));
        for ((variable, _), (name, of)) in own.into_iter().zip(parts) {
            let value = self.named(name, of);
            self.bind_pattern_variable(variable, value, binding);
        }
    }

    /// Leaves the patterns since `mark`. Where they do not match, the value is bottom.
    pub(super) fn leave_match(&mut self, mark: Mark, value: Value) -> Value {
        let matched = self.leave(mark, value.term);
        Value { term: self.term(Term::Case(value.of, [matched].into_iter().collect())), ..value }
    }

    fn list_pattern(
        &mut self,
        elements: &[PatternId],
        scrutinee: TermId,
        expected: Expected,
        binding: &mut Binding,
        span: Span,
    ) -> Pattern {
        let [Some(nil), Some(cons)] =
            [ConstructorReference::Nil, ConstructorReference::Cons].map(|it| self.data_constructor(it))
        else {
            return Pattern::Any;
        };
        let (mut rest, substitution) = self.match_result(nil, scrutinee, expected, span);
        let parameter = self.output.declarations.constructors[nil].universals[0];
        let element = expected.part(substitution.get(parameter).unwrap_or(Type::ERROR));
        let mut patterns = Vec::with_capacity(elements.len());
        for &each in elements {
            let fields = self.open_match(rest, cons, [element.required], None);
            patterns.push(self.check_pattern(each, fields[0], element, binding));
            rest = fields[1];
        }
        self.open_match(rest, nil, [element.required], None);
        Pattern::List(patterns)
    }

    pub(super) fn instantiate_scrutinee(
        &mut self,
        scrutinee: TermId,
        expected: Expected,
        span: Span,
    ) -> (TermId, Expected) {
        let instance = self.use_value(Value { term: scrutinee, of: expected.required }, span);
        (instance.term, expected.part(instance.of))
    }

    /// Asks that the value matched has the type `found`, and gives it at that type.
    pub(super) fn conclude_pattern(
        &mut self,
        found: Type,
        scrutinee: TermId,
        expected: Expected,
        span: Span,
    ) -> TermId {
        let proof = self.proof(found, expected.required, span, Reason::Pattern(expected.requirement));
        self.cast(scrutinee, proof, Direction::Backwards)
    }

    /// By its form alone, as GHC decides it: a constructor can fail if its type has another.
    pub(super) fn can_fail(&self, pattern: &Pattern) -> bool {
        let declarations = &self.output.declarations;
        recurse(|| match pattern {
            Pattern::Any | Pattern::Named(_, None) => false,
            Pattern::List(_) | Pattern::Literal(_) | Pattern::Opaque => true,
            Pattern::Forced(inner) | Pattern::Named(_, Some(inner)) => self.can_fail(inner),
            Pattern::Constructor(constructor, fields) => {
                let head = self.types.head(declarations.constructors[*constructor].result);
                let mut data_types =
                    head.and_then(|head| declarations.data_types.get(head)).into_iter().flatten();
                !data_types.any(|data_type| data_type.constructors == [*constructor])
                    || fields.iter().any(|field| self.can_fail(field))
            }
        })
    }

    /// The variables that a pattern binds, from left to right.
    pub(super) fn pattern_variables(&self, pattern: PatternId) -> Vec<VariableId> {
        let (mut variables, mut pending) = (Vec::new(), vec![pattern]);
        while let Some(next) = pending.pop() {
            match &self.program.patterns[next].form {
                PatternForm::Wildcard
                | PatternForm::Literal(_)
                | PatternForm::TypeArgument(_)
                | PatternForm::Type => {}
                &PatternForm::Variable(variable) => variables.push(variable),
                &PatternForm::As(variable, inner) => {
                    variables.push(variable);
                    pending.push(inner);
                }
                PatternForm::Lazy(inner)
                | PatternForm::Bang(inner)
                | PatternForm::Annotated(inner, _)
                | PatternForm::View(_, inner) => pending.push(*inner),
                PatternForm::Constructor(_, inside)
                | PatternForm::List(inside)
                | PatternForm::Error(inside) => pending.extend(inside.iter().rev()),
                PatternForm::Record(_, fields) => {
                    pending.extend(fields.iter().rev().map(|field| field.value))
                }
            }
        }
        variables
    }
}
