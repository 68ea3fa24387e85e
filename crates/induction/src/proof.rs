//! Statements and their proofs, as data.

use la_arena::Idx;
use skolem_source::Name;
use skolem_types::declarations::DataConstructorId;
use skolem_types::{Type, TypeData, Types, Variable};

pub(crate) type Equation = [Type; 2];

/// `forall variables. context => parameters -> result`
#[derive(Clone)]
pub(crate) struct Statement {
    pub variables: Vec<Variable>,
    pub context: Vec<Type>,
    pub parameters: Vec<Type>,
    pub result: Type,
}

/// What a witness shows. `Void` has no constructor, and shows anything.
#[derive(Clone, PartialEq)]
pub(crate) struct Claim {
    pub constructor: Option<DataConstructorId>,
    pub equations: Vec<Equation>,
}

pub(crate) type FunctionId = Idx<Function>;

/// A lemma, or a function on values that mirrors a family.
pub(crate) struct Function {
    /// Only one of the program's own has a name so far.
    pub name: Option<Name>,
    pub statement: Statement,
    pub body: Option<Body>,
}

pub(crate) struct Body {
    pub parameters: Vec<ValueId>,
    pub proof: Proof,
}

pub(crate) type ValueId = Idx<Value>;

/// A variable of the proof's text.
pub(crate) struct Value {
    pub of: Type,
    pub origin: Origin,
}

pub(crate) enum Origin {
    Written(Name),
    Parameter,
    /// A field of this variable, or of an intermediate result.
    Field(Option<ValueId>),
}

pub(crate) enum Proof {
    /// Matches on each fact in turn.
    Leaf(Vec<Fact>, Ending),
    /// It has no branch for a constructor that the types rule out.
    Split(Expression, Vec<Branch>),
}

pub(crate) enum Ending {
    Give(Expression),
    /// The last fact contradicts the others, so the match on it has no branch.
    Absurd,
    /// The code that needed the facts.
    Resume,
}

pub(crate) struct Branch {
    pub constructor: DataConstructorId,
    pub fields: Vec<ValueId>,
    pub proof: Proof,
}

/// A witness. Its expression is well typed where `conditions` hold.
#[derive(Clone)]
pub(crate) struct Fact {
    pub evidence: Expression,
    pub conditions: Vec<Equation>,
    pub claim: Claim,
}

#[derive(Clone, PartialEq, Eq)]
pub(crate) struct Expression {
    pub head: Head,
    pub arguments: Vec<Expression>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Head {
    Value(ValueId),
    Constructor(DataConstructorId),
    Function(FunctionId),
}

impl Statement {
    pub fn new(types: &Types, scheme: Type) -> Statement {
        let (mut variables, mut context, mut parameters) = (Vec::new(), Vec::new(), Vec::new());
        let mut rest = types.canonical(scheme);
        loop {
            rest = match (types.data(rest), types.as_function(rest)) {
                (TypeData::Forall(binder, body), _) => {
                    variables.push(binder.variable);
                    body
                }
                (TypeData::Qualified(predicate, body), _) => {
                    context.push(predicate);
                    body
                }
                (_, Some((parameter, result))) => {
                    parameters.push(parameter);
                    result
                }
                _ => return Statement { variables, context, parameters, result: rest },
            }
        }
    }

    /// Its type, with the variables left free.
    pub fn body(&self, types: &Types) -> Type {
        types.functions(&self.parameters, self.result)
    }
}

impl Expression {
    pub fn atom(head: Head) -> Expression {
        Expression { head, arguments: Vec::new() }
    }

    pub fn as_value(&self) -> Option<ValueId> {
        match self.head {
            Head::Value(value) if self.arguments.is_empty() => Some(value),
            _ => None,
        }
    }

    /// Itself and all that is within it.
    pub fn parts(&self) -> Vec<&Expression> {
        std::iter::once(self).chain(self.arguments.iter().flat_map(Expression::parts)).collect()
    }
}

impl Proof {
    /// Every part of every expression, in the order of the text.
    pub fn parts(&self) -> Vec<&Expression> {
        match self {
            Proof::Leaf(facts, ending) => {
                let result = if let Ending::Give(result) = ending { Some(result) } else { None };
                facts.iter().map(|fact| &fact.evidence).chain(result).flat_map(Expression::parts).collect()
            }
            Proof::Split(subject, branches) => {
                let within = branches.iter().flat_map(|branch| branch.proof.parts());
                subject.parts().into_iter().chain(within).collect()
            }
        }
    }

    pub fn uses(&self, value: ValueId) -> bool {
        self.parts().iter().any(|part| part.head == Head::Value(value))
    }
}
