//! Building blocks of Core. Unless Core was asked for, every term is a [`HOLE`] and costs nothing.

use skolem_core::{Alternatives, Definition, Direction, HOLE, Match, Name, Term, TermId};
use skolem_resolve::tree::{ConstructorReference, VariableId};
use skolem_source::Span;
use skolem_types::Type;
use skolem_types::constraints::{ImplicationId, WantedId};
use skolem_types::declarations::DataConstructorId;
use skolem_types::reasons::Reason;

use crate::Checker;

/// A term with its type.
#[derive(Clone, Copy)]
pub(crate) struct Value {
    pub term: TermId,
    pub of: Type,
}

impl Value {
    /// Stands for what has been reported.
    pub const ERROR: Value = Value { term: HOLE, of: Type::ERROR };
}

pub(crate) fn index_of(variable: VariableId) -> u32 {
    variable.into_raw().into_u32()
}

pub(crate) fn name_of(variable: VariableId) -> Name {
    Name::Written(index_of(variable))
}

impl Checker<'_> {
    pub(crate) fn builds_core(&self) -> bool {
        self.output.core.is_some()
    }

    #[inline]
    pub(crate) fn term(&mut self, term: Term) -> TermId {
        self.output.core.as_mut().map_or(HOLE, |core| core.terms.alloc(term))
    }

    pub(crate) fn define(&mut self, name: Name, value: Value, span: Span) {
        let definition = Definition { name, declared: value.of, value: value.term, span };
        self.output.core.iter_mut().for_each(|core| core.definitions.push(definition));
    }

    pub(crate) fn new_name(&mut self) -> Name {
        self.terms.names_generated += 1;
        Name::Generated(self.terms.names_generated)
    }

    pub(crate) fn named(&mut self, name: Name, of: Type) -> Value {
        Value { term: self.term(Term::Variable(name)), of }
    }

    /// Opens a function, and gives its parameter.
    pub(crate) fn open_lambda(&mut self, of: Type) -> Value {
        let name = self.new_name();
        self.open(Term::Lambda(name, of, HOLE));
        self.named(name, of)
    }

    /// Opens a `let` for a value, and gives its name.
    pub(crate) fn open_sharing(&mut self, value: Value) -> Value {
        let name = self.new_name();
        self.open(Term::Bind(name, value.of, value.term, HOLE));
        self.named(name, value.of)
    }

    /// Opens a match, and gives a name for each field.
    pub(crate) fn open_match(
        &mut self,
        scrutinee: TermId,
        constructor: DataConstructorId,
        arguments: impl IntoIterator<Item = Type>,
        scope: Option<ImplicationId>,
    ) -> Alternatives {
        let count = self.output.declarations.constructors[constructor].fields.len();
        if !self.builds_core() {
            return Alternatives::from_elem(HOLE, count);
        }
        let fields: Vec<Name> = (0..count).map(|_| self.new_name()).collect();
        let terms = fields.iter().map(|&field| self.term(Term::Variable(field))).collect();
        let arguments = arguments.into_iter().collect();
        self.open(Term::Match(Box::new(Match {
            scrutinee,
            constructor,
            arguments,
            scope,
            fields,
            body: HOLE,
        })));
        terms
    }

    /// Adds a last alternative to a `case` that is still open.
    pub(crate) fn add_alternative(&mut self, case: TermId, alternative: TermId) {
        if let Some(Term::Case(_, alternatives)) = self.output.core.as_mut().map(|core| &mut core.terms[case])
        {
            alternatives.push(alternative);
        }
    }

    pub(crate) fn apply(&mut self, function: TermId, arguments: impl IntoIterator<Item = TermId>) -> TermId {
        arguments.into_iter().fold(function, |function, argument| self.term(Term::Apply(function, argument)))
    }

    pub(crate) fn apply_types(&mut self, function: TermId, arguments: &[Type]) -> TermId {
        arguments.iter().fold(function, |function, &argument| self.term(Term::ApplyType(function, argument)))
    }

    /// Asks that a value has the type `required`, and gives it at that type.
    pub(crate) fn convert(&mut self, value: Value, required: Type, span: Span, reason: Reason) -> TermId {
        let proof = self.proof(value.of, required, span, reason);
        self.cast(value.term, proof, Direction::Forwards)
    }

    pub(crate) fn cast(&mut self, term: TermId, proof: Option<WantedId>, direction: Direction) -> TermId {
        proof.map_or(term, |proof| self.term(Term::Cast(term, proof, direction)))
    }

    pub(crate) fn open_cast(&mut self, proof: Option<WantedId>) {
        if let Some(proof) = proof {
            self.open(Term::Cast(HOLE, proof, Direction::Forwards));
        }
    }

    /// A list's or tuple's constructor, with all its arguments.
    pub(crate) fn construct(
        &mut self,
        reference: ConstructorReference,
        types: &[Type],
        fields: &[TermId],
    ) -> TermId {
        let Some(constructor) = self.builds_core().then(|| self.data_constructor(reference)).flatten() else {
            return HOLE;
        };
        let bare = self.term(Term::Constructor(constructor));
        let specialised = self.apply_types(bare, types);
        self.apply(specialised, fields.iter().copied())
    }

    pub(crate) fn list_of(&mut self, element: Type, members: &[TermId]) -> TermId {
        let nil = self.construct(ConstructorReference::Nil, &[element], &[]);
        members
            .iter()
            .rfold(nil, |rest, &first| self.construct(ConstructorReference::Cons, &[element], &[first, rest]))
    }

    /// Several values as a tuple, and one as itself.
    pub(crate) fn pack(&mut self, values: &[Value]) -> Value {
        match values {
            [only] => *only,
            _ if !self.builds_core() => Value::ERROR,
            _ => {
                let (terms, types): (Vec<TermId>, Vec<Type>) =
                    values.iter().map(|it| (it.term, it.of)).unzip();
                let term = self.construct(ConstructorReference::Tuple(values.len()), &types, &terms);
                Value { term, of: self.types.tuple(&types) }
            }
        }
    }

    /// One of the values that [`Self::pack`] made `packed` of, which had these types.
    pub(crate) fn project(&mut self, packed: TermId, types: &[Type], position: usize) -> TermId {
        let is_tuple = self.builds_core() && types.len() != 1;
        let tuple = is_tuple.then(|| self.data_constructor(ConstructorReference::Tuple(types.len())));
        let Some(tuple) = tuple.flatten() else { return packed };
        let mark = self.mark();
        self.open(Term::Case(types[position], Alternatives::from_slice(&[HOLE])));
        let fields = self.open_match(packed, tuple, types.iter().copied(), None);
        self.leave(mark, fields[position])
    }

    /// Defines each name as its part of a packed value, lazily.
    pub(crate) fn unpack(&mut self, packed: Value, parts: &[(Name, Type)], span: Span) -> Vec<Definition> {
        if !self.builds_core() {
            return Vec::new();
        }
        if let [(name, declared)] = *parts {
            return vec![Definition { name, declared, value: packed.term, span }];
        }
        let (whole, types): (Name, Vec<Type>) = (self.new_name(), parts.iter().map(|part| part.1).collect());
        let mut definitions = vec![Definition { name: whole, declared: packed.of, value: packed.term, span }];
        for (position, &(name, declared)) in parts.iter().enumerate() {
            let whole = self.term(Term::Variable(whole));
            definitions.push(Definition {
                name,
                declared,
                value: self.project(whole, &types, position),
                span,
            });
        }
        definitions
    }
}
