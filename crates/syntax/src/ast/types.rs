use skolem_source::Name;

use super::{Chain, Identifier, Link, Literal, Reference, Tree, TypeId};

/// A type, a kind or a constraint.
#[derive(Clone, Debug)]
pub enum Type {
    /// A lower-case name: a variable, unless a type function of that name is in scope.
    Variable(Name),
    /// Also an operator: `+`, `~`, `:`. In a context, `=` is read as `~`.
    Constructor(Reference),
    /// `'Z`, `':`, `'(,)`
    Promoted(Reference),
    /// `*`, under StarIsType.
    Star,
    /// A natural number, a string or a character.
    Literal(Literal),
    /// `_`
    Wildcard,
    Application(TypeId, TypeId),
    /// `Proxy @k`
    KindApplication(TypeId, TypeId),
    Function(TypeId, TypeId),
    /// Each operator is a `Variable`, a `Constructor` or a `Promoted`.
    Operators(Chain<TypeId, TypeId>),
    /// `[a]`
    List(TypeId),
    /// Two or more.
    Tuple(Vec<TypeId>),
    /// `'[]`, `'[a]`, `'[a, b]` and `[a, b]`
    PromotedList(Vec<TypeId>),
    /// Two or more.
    PromotedTuple(Vec<TypeId>),
    /// `forall a. t`, or, if visible, `forall k -> t`.
    Forall {
        binders: Vec<Binder>,
        visible: bool,
        body: TypeId,
    },
    /// `(C a, D b) => t`, with the context taken apart.
    Qualified {
        context: Vec<TypeId>,
        body: TypeId,
    },
    /// `(t :: k)`
    Annotated(TypeId, TypeId),
    Parenthesized(TypeId),
}

/// `a`, `(a :: k)` or `{a}`
#[derive(Clone, Debug)]
pub struct Binder {
    pub name: Identifier,
    pub kind: Option<TypeId>,
    /// In braces, so that no type application can fill it.
    pub inferred: bool,
    /// `@k`, in the head of a declaration.
    pub invisible: bool,
}

impl Binder {
    pub fn new(name: Identifier, kind: Option<TypeId>) -> Binder {
        Binder { name, kind, inferred: false, invisible: false }
    }
}

impl Tree {
    /// The head of `f a b` or ``a `f` b``, and its arguments.
    pub fn spine(&self, mut head: TypeId) -> (TypeId, Vec<TypeId>) {
        let mut arguments = Vec::new();
        loop {
            match &self[head] {
                &Type::Application(function, argument) => {
                    arguments.push(argument);
                    head = function;
                }
                Type::Operators(chain) => match chain[..] {
                    [Link::Operand(left), Link::Operator(operator), Link::Operand(right)] => {
                        arguments.extend([right, left]);
                        head = operator;
                    }
                    _ => break,
                },
                _ => break,
            }
        }
        arguments.reverse();
        (head, arguments)
    }

    /// `id` without its parentheses.
    pub fn bare(&self, mut id: TypeId) -> TypeId {
        while let Type::Parenthesized(inner) = self[id] {
            id = inner;
        }
        id
    }

    /// What follows the `forall` and the context of an instance.
    pub fn instance_head(&self, mut id: TypeId) -> TypeId {
        while let Type::Forall { body, .. } | Type::Qualified { body, .. } | Type::Parenthesized(body) =
            self[id]
        {
            id = body;
        }
        id
    }
}
