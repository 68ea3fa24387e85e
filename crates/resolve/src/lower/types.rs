//! Types, kinds and constraints.

use skolem_source::{Name, Span, recurse};
use skolem_syntax::ast::{self, Link};

use super::Lowering;
use super::lookup::Found;
use super::operators::{DEFAULT, EQUALITY, Infix, Step};
use crate::error::{Problem, Sort};
use crate::names::{Entity, Namespace};
use crate::spelling::is_word;
use crate::tree::{
    BuiltInType, ConstructorReference, TypeArgument, TypeExpression, TypeForm as Form, TypeId, TypeLiteral,
};

impl Lowering<'_> {
    pub(super) fn type_(&mut self, id: ast::TypeId) -> TypeId {
        recurse(|| {
            let span = self.tree.span(id);
            let form = match &self.tree[id] {
                ast::Type::Parenthesized(inner) => return self.type_(*inner),
                ast::Type::Operators(chain) => return self.type_chain(chain, span),
                ast::Type::PromotedList(elements) => return self.promoted_list(elements, span),
                ast::Type::PromotedTuple(components) => {
                    let constructor = self.tuple(components.len(), span);
                    let components = self.types(components);
                    return self.promoted(constructor, &components, span);
                }
                ast::Type::Variable(name) => self.lower_case(name, span).unwrap_or(Form::Error),
                ast::Type::Constructor(reference) => self.type_constructor(reference).unwrap_or(Form::Error),
                ast::Type::Promoted(reference) => {
                    self.constructor(reference).map_or(Form::Error, Form::Promoted)
                }
                ast::Type::Literal(literal) => type_literal(literal),
                ast::Type::Star => Form::BuiltIn(BuiltInType::Star),
                ast::Type::Wildcard => self.wildcard(span),
                &ast::Type::Application(function, argument) => {
                    Form::Apply(self.type_(function), self.type_(argument))
                }
                &ast::Type::KindApplication(function, kind) => {
                    Form::ApplyKind(self.type_(function), self.kind_argument(kind))
                }
                &ast::Type::Function(argument, result) => {
                    Form::Function(self.type_(argument), self.type_(result))
                }
                ast::Type::List(element) => {
                    Form::Apply(self.add_type(Form::BuiltIn(BuiltInType::List), span), self.type_(*element))
                }
                ast::Type::Tuple(components) => {
                    self.tuple(components.len(), span);
                    Form::Tuple(self.types(components))
                }
                ast::Type::Forall { binders, visible, body } => self.scoped(|this| {
                    this.forbid_inferred(visible.then_some(binders));
                    Form::Forall {
                        binders: this.binders(binders, false),
                        visible: *visible,
                        body: this.type_(*body),
                    }
                }),
                ast::Type::Qualified { context, body } => Form::Qualified {
                    context: context.iter().map(|&each| self.constraint(each)).collect(),
                    body: self.type_(*body),
                },
                &ast::Type::Annotated(inner, kind) => Form::Annotated(self.type_(inner), self.kind(kind)),
            };
            match form {
                Form::Name(name) => self.mentions.push(Entity::Type(name)),
                Form::Promoted(ConstructorReference::Declared(id))
                    if self.facts.synonyms.contains_key(&id) =>
                {
                    self.report(span, Problem::PromotedPattern(self.program.constructors[id].name.clone()));
                    return self.add_type(Form::Error, span);
                }
                Form::Promoted(ConstructorReference::Declared(id)) => {
                    self.mentions.push(Entity::Constructor(id))
                }
                _ => {}
            }
            self.add_type(form, span)
        })
    }

    pub(super) fn types(&mut self, written: &[ast::TypeId]) -> Vec<TypeId> {
        written.iter().map(|&id| self.type_(id)).collect()
    }

    pub(super) fn add_type(&mut self, form: Form, span: Span) -> TypeId {
        self.program.types.alloc(TypeExpression { form, span })
    }

    /// `f a @k b` as `f` and its arguments.
    pub(super) fn spine(&self, mut id: TypeId) -> (&TypeExpression, Vec<TypeArgument>) {
        let mut arguments = Vec::new();
        loop {
            let (function, argument) = match self.program.types[id].form {
                Form::Apply(function, argument) => (function, TypeArgument::Type(argument)),
                Form::ApplyKind(function, kind) => (function, TypeArgument::Kind(kind)),
                _ => break,
            };
            arguments.push(argument);
            id = function;
        }
        arguments.reverse();
        (&self.program.types[id], arguments)
    }

    pub(super) fn kind(&mut self, written: ast::TypeId) -> TypeId {
        self.in_kind(|this| this.type_(written))
    }

    /// Lowers a kind, which under `NoPolyKinds` may have no variable.
    pub(super) fn in_kind<T>(&mut self, lower: impl FnOnce(&mut Self) -> T) -> T {
        let (before, lowered) = (self.program.types.len(), lower(self));
        if self.module.extensions.is_off("PolyKinds") {
            let variable =
                self.program.types.values().skip(before).find(|node| matches!(node.form, Form::Variable(_)));
            if let Some(span) = variable.map(|node| node.span) {
                self.require_extension("PolyKinds", span);
            }
        }
        lowered
    }

    /// What is applied in `id`, under any kind annotations.
    pub(super) fn type_head(&self, mut id: TypeId) -> &Form {
        while let Form::Apply(inner, _) | Form::ApplyKind(inner, _) | Form::Annotated(inner, _) =
            self.program.types[id].form
        {
            id = inner;
        }
        &self.program.types[id].form
    }

    /// The `k` of `(t :: k)`. On the right of an equation or synonym it may bind variables.
    pub(super) fn outermost_kind(&self, id: ast::TypeId) -> Option<ast::TypeId> {
        match self.tree[self.tree.bare(id)] {
            ast::Type::Annotated(_, kind) => Some(kind),
            _ => None,
        }
    }

    pub(super) fn is_quantified(&self, id: ast::TypeId) -> bool {
        matches!(self.tree[self.tree.bare(id)], ast::Type::Forall { .. } | ast::Type::Qualified { .. })
    }

    /// A type variable, unless none of that name is bound and a type function is.
    fn lower_case(&mut self, name: &Name, span: Span) -> Option<Form> {
        if self.types.bound.get(name).is_none() && self.top_level[Namespace::Type].contains_key(name) {
            match self.find(Namespace::Type, &ast::Reference { qualifier: None, name: name.clone(), span }) {
                Found::One(Entity::Type(function)) => return Some(Form::Name(function)),
                Found::Failed => return None,
                _ => {}
            }
        }
        self.named_wildcard(name, span).or_else(|| self.type_variable(name, span)).map(Form::Variable)
    }

    /// A type, or failing that a data constructor, which is then promoted.
    fn type_constructor(&mut self, reference: &ast::Reference) -> Option<Form> {
        if let Some(constructor) = self.built_in_constructor(reference) {
            return Some(match constructor {
                ConstructorReference::Nil => Form::BuiltIn(BuiltInType::List),
                ConstructorReference::Tuple(0) => Form::Tuple(Vec::new()),
                ConstructorReference::Tuple(width) => Form::BuiltIn(BuiltInType::Tuple(width)),
                _ => Form::Promoted(constructor),
            });
        }
        let class = self.types.class.filter(|_| reference.qualifier.is_none());
        let mut found = match class.and_then(|class| self.member(class, Namespace::Type, &reference.name)) {
            Some(family) => {
                self.record_reference(reference.span, family.span(self.program));
                Found::One(family)
            }
            None if self.yields_to_constructor(reference) => Found::Nothing,
            None => self.find(Namespace::Type, reference),
        };
        if let Found::Nothing = found {
            found = match reference.name.as_str() {
                "->" => return Some(Form::BuiltIn(BuiltInType::Arrow)),
                "~" => return Some(Form::BuiltIn(BuiltInType::Equality)),
                // An import that failed might have brought a type, which would have come first.
                _ if self.excuses(reference.qualifier.as_deref(), &reference.name, reference.span) => {
                    return None;
                }
                name if name.starts_with(':') || is_word(name) => self.find(Namespace::Term, reference),
                _ => found,
            };
        }
        match self.require(found, Sort::Type, reference)? {
            Entity::Type(name) => Some(match self.facts.type_data.get(&name) {
                Some(&id) => Form::Promoted(ConstructorReference::Declared(id)),
                None => Form::Name(name),
            }),
            Entity::Constructor(id) => Some(Form::Promoted(ConstructorReference::Declared(id))),
            Entity::Variable(_) => {
                self.unbound(Sort::Type, reference);
                None
            }
        }
    }

    /// Whether `reference` is a type only in a newer `base`, and a constructor that must then come first.
    fn yields_to_constructor(&self, reference: &ast::Reference) -> bool {
        let visible = |namespace| {
            let candidates = self.candidates(namespace, &reference.name).iter();
            candidates.filter(|candidate| self.answers(candidate, reference.qualifier.as_deref()))
        };
        visible(Namespace::Type).all(|candidate| self.is_newer(candidate))
            && visible(Namespace::Term).any(|candidate| !self.is_newer(candidate))
    }

    fn promoted(&mut self, constructor: ConstructorReference, arguments: &[TypeId], span: Span) -> TypeId {
        let head = self.add_type(Form::Promoted(constructor), span);
        arguments
            .iter()
            .fold(head, |function, &argument| self.add_type(Form::Apply(function, argument), span))
    }

    fn promoted_list(&mut self, elements: &[ast::TypeId], span: Span) -> TypeId {
        let elements = self.types(elements);
        let nil = self.promoted(ConstructorReference::Nil, &[], span);
        elements
            .into_iter()
            .rfold(nil, |rest, element| self.promoted(ConstructorReference::Cons, &[element, rest], span))
    }

    fn type_chain(&mut self, chain: &ast::Chain<ast::TypeId, ast::TypeId>, span: Span) -> TypeId {
        let lowered = chain.iter().map(|link| match *link {
            Link::Operand(id) => Link::Operand((self.type_(id), self.tree.span(id))),
            Link::Operator(id) => Link::Operator(self.type_operator(id)),
            Link::Negate(span) => Link::Negate(span),
        });
        let lowered = lowered.collect();
        let tree = self.associate(lowered, span, |this, step, span| match step {
            Step::Binary(left, operator, right) => {
                let partial = Span::new(span.start, this.program.types[operator].span.end);
                let function = this.add_type(Form::Apply(operator, left), partial);
                this.add_type(Form::Apply(function, right), span)
            }
            Step::Negate(operand) => operand,
        });
        tree.unwrap_or_else(|| self.add_type(Form::Error, span))
    }

    fn type_operator(&mut self, id: ast::TypeId) -> Infix<TypeId> {
        let meaning = self.type_(id);
        let fixity = match self.program.types[meaning].form {
            Form::Name(name) => Some(self.fixity(Entity::Type(name))),
            Form::Promoted(constructor) => Some(self.constructor_fixity(constructor)),
            Form::BuiltIn(BuiltInType::Equality) => Some(EQUALITY),
            Form::Error => None,
            _ => Some(DEFAULT),
        };
        Infix { meaning, span: self.tree.span(id), fixity }
    }
}

fn type_literal(written: &ast::Literal) -> Form {
    Form::Literal(match written {
        ast::Literal::Integer(digits) | ast::Literal::Fractional(digits) => {
            TypeLiteral::Natural(digits.clone())
        }
        ast::Literal::String(text) => TypeLiteral::Symbol(text.clone()),
        ast::Literal::Char(character) => TypeLiteral::Character(*character),
    })
}
