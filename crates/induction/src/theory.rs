//! What the search needs to know of data types and families.

use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;
use skolem_types::declarations::{Axiom, DataConstructorId, DataType, Declarations};
use skolem_types::matching::match_types;
use skolem_types::{
    Arguments, Level, Substitution, Type, TypeConstructor, TypeData, Types, Variable, VariableInfo,
    VariableOrigin,
};

use crate::proof::{Claim, Equation, Statement};

/// The most families and constructors that a claim is followed to.
const SYMBOLS: usize = 40;

pub(crate) struct Theory<'a> {
    pub types: &'a Types,
    pub declarations: &'a Declarations,
    builders: RefCell<FxHashMap<Carrier, Rc<[Builder]>>>,
    kinds: RefCell<FxHashMap<Type, Type>>,
}

/// A type with a gap for an index, as `SNat _` or `Vec a _`. Its values let a function match on the index.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Carrier(Type);

/// Stands for the gap. No type of a checked program has it.
const GAP: Type = Type::ERROR;

/// A constructor of a carrier, as a function from its fields.
pub(crate) struct Builder {
    pub constructor: DataConstructorId,
    pub statement: Statement,
    pub index: Type,
}

/// What matching on a constructor gives.
pub(crate) struct Case {
    pub variables: Vec<Variable>,
    pub equations: Vec<Equation>,
    pub fields: Vec<Type>,
}

impl Carrier {
    /// A value of the index itself. It tells which type is meant, and cannot be matched on.
    pub const ITSELF: Carrier = Carrier(GAP);
}

impl<'a> Theory<'a> {
    pub fn new(types: &'a Types, declarations: &'a Declarations) -> Theory<'a> {
        Theory { types, declarations, builders: RefCell::default(), kinds: RefCell::default() }
    }

    pub fn variable(&self, name: &str, kind: Type) -> Variable {
        let info = VariableInfo {
            name: name.into(),
            kind,
            level: Level(u32::MAX),
            origin: VariableOrigin::Inferred,
        };
        self.types.new_variable(info)
    }

    pub fn kind(&self, of: Type) -> Type {
        *self.kinds.borrow_mut().entry(of).or_insert_with(|| self.types.canonical(self.types.kind_of(of)))
    }

    pub fn data(&self, of: Type) -> Option<&'a DataType> {
        let fits =
            |data: &&DataType| match_types(self.types, &data.parameters, &[data.head], &[of]).is_some();
        let head = self.types.head(of)?;
        let instances = self.declarations.data_types.get(head)?;
        match self.types.sort(head) {
            skolem_types::Sort::DataFamily => instances.iter().find(fits),
            _ => instances.first(),
        }
    }

    /// Whether matching on a value of this type can tell anything of types.
    pub fn is_indexed(&self, of: Type) -> bool {
        let tells = |&each: &DataConstructorId| !self.declarations.constructors[each].context.is_empty();
        self.data(of).is_some_and(|data| data.constructors.iter().any(tells))
    }

    /// The constructor at the type `of`, with new variables for those that it hides.
    pub fn case(&self, constructor: DataConstructorId, of: Type) -> Option<Case> {
        let (types, declared) = (self.types, &self.declarations.constructors[constructor]);
        let mut instance = match_types(types, &declared.universals, &[declared.result], &[of])?;
        let mut variables = Vec::new();
        for &hidden in &declared.existentials {
            let VariableInfo { name, kind, .. } = types.variable_info(hidden);
            let variable = self.variable(&name, types.substitute(types.canonical(kind), &instance));
            instance.insert(hidden, types.variable(variable));
            variables.push(variable);
        }
        let at = |within: Type| types.substitute(types.canonical(within), &instance);
        let context: Vec<Type> = declared.context.iter().map(|&predicate| at(predicate)).collect();
        let fields = declared.fields.iter().map(|field| at(field.declared)).collect();
        Some(Case { variables, equations: self.equations(&context), fields })
    }

    /// The equalities among some predicates.
    pub fn equations(&self, predicates: &[Type]) -> Vec<Equation> {
        let sides = |&predicate: &Type| self.types.as_equality(self.types.canonical(predicate));
        predicates.iter().filter_map(sides).map(Equation::from).collect()
    }

    pub fn claim(&self, of: Type) -> Option<Claim> {
        if !skolem_totality::is_witness(self.types, self.declarations, of) {
            return None;
        }
        let Some(&constructor) = self.data(of)?.constructors.first() else {
            return Some(Claim { constructor: None, equations: Vec::new() });
        };
        let Case { variables, equations, .. } = self.case(constructor, of)?;
        let is_plain = equations.len() == self.declarations.constructors[constructor].context.len();
        // `Refl :: a :~: a` has the context `b ~ a`.
        let in_order = |[right, left]: Equation| {
            if self.operands(of)[..] == [left, right] { [left, right] } else { [right, left] }
        };
        let equations = equations.into_iter().map(in_order).collect();
        (variables.is_empty() && is_plain).then_some(Claim { constructor: Some(constructor), equations })
    }

    /// `left :~: right`, if that is well kinded with `witness` for `:~:`.
    pub fn witness(&self, witness: TypeConstructor, sides: Equation) -> Option<Type> {
        let (types, kind) = (self.types, self.kind(sides[0]));
        let kinds = vec![kind; self.kind_arguments(witness)];
        let head = types.apply_all(types.constructor(witness), &kinds);
        let fits = self.kind(head) == types.functions(&[kind, kind], Type::TYPE);
        Some(types.apply_all(head, &sides))
            .filter(|&of| fits && self.claim(of).is_some_and(|claim| claim.equations == [sides]))
    }

    pub fn at(&self, carrier: Carrier, index: Type) -> Type {
        self.types.replace(carrier.0, &mut |part| (part == GAP).then_some(index))
    }

    /// `proxy _`, which any type with an index of this kind at its end fits.
    pub fn proxy(&self, kind: Type) -> Carrier {
        let proxy = self.variable("proxy", self.types.function(kind, Type::TYPE));
        Carrier(self.types.apply(self.types.variable(proxy), GAP))
    }

    /// The carrier and the index, if each constructor of the type is for one constructor of the index.
    pub fn as_carried(&self, of: Type) -> Option<(Carrier, Type)> {
        let types = self.types;
        let first = &self.declarations.constructors[*self.data(of)?.constructors.first()?];
        let (pinned, _) =
            types.as_equality(*first.context.first()?).filter(|&(_, index)| types.head(index).is_some())?;
        let position = types.spine(first.result).1.iter().position(|&argument| argument == pinned)?;
        let (head, mut arguments) = types.spine(of);
        let index = std::mem::replace(arguments.get_mut(position)?, GAP);
        let carrier = Carrier(types.apply_all(head, &arguments));
        (!self.builders(carrier).is_empty()).then_some((carrier, index))
    }

    pub fn builders(&self, carrier: Carrier) -> Rc<[Builder]> {
        let mut known = self.builders.borrow_mut();
        known.entry(carrier).or_insert_with(|| self.find_builders(carrier).unwrap_or_default().into()).clone()
    }

    fn find_builders(&self, carrier: Carrier) -> Option<Vec<Builder>> {
        let mut builders: Vec<Builder> = Vec::new();
        for &constructor in &self.data(carrier.0)?.constructors {
            let Case { variables, equations, fields } = self.case(constructor, carrier.0)?;
            let [[GAP, index]] = equations[..] else { return None };
            let head = self.types.head(index)?;
            if builders.iter().any(|other| self.types.head(other.index) == Some(head)) {
                return None;
            }
            let result = self.at(carrier, index);
            let statement = Statement { variables, context: Vec::new(), parameters: fields, result };
            builders.push(Builder { constructor, statement, index });
        }
        Some(builders)
    }

    /// The constructors of the indices that a carrier has values for.
    pub fn heads(&self, carrier: Carrier) -> Vec<TypeConstructor> {
        let mut heads: Vec<_> =
            self.builders(carrier).iter().filter_map(|each| self.types.head(each.index)).collect();
        heads.sort();
        heads
    }

    /// Whether a value holds nothing but the shape of its index.
    pub fn is_singleton(&self, carrier: Carrier) -> bool {
        let is_carried = |&field: &Type| self.as_carried(field).is_some();
        let builders = self.builders(carrier);
        !builders.is_empty()
            && builders.iter().all(|builder| builder.statement.parameters.iter().all(is_carried))
    }

    /// The carriers for indices of this kind, the singletons first.
    pub fn declared_carriers(&self, kind: Type) -> Vec<Carrier> {
        let at_kind = |data: &DataType| {
            let (carrier, index) = self.as_carried(self.types.canonical(data.head))?;
            let instance = match_types(self.types, &data.parameters, &[self.kind(index)], &[kind])?;
            Some(Carrier(self.types.substitute(carrier.0, &instance)))
        };
        let all = self.declarations.data_types.values().flatten();
        let mut carriers: Vec<Carrier> = all.filter_map(at_kind).collect();
        carriers.sort_by_key(|&carrier| !self.is_singleton(carrier));
        carriers
    }

    pub fn axioms(&self, family: TypeConstructor) -> impl Iterator<Item = &'a Axiom> + use<'a> {
        let declarations = self.declarations;
        let equations = declarations.families.get(family).into_iter().flat_map(|family| &family.equations);
        equations.map(|&axiom| &declarations.axioms[axiom])
    }

    fn kind_arguments(&self, head: TypeConstructor) -> usize {
        self.types
            .visibilities(self.types.constructor_kind(head))
            .take_while(|is_written| !is_written)
            .count()
    }

    /// The family or constructor on top, and all of its arguments.
    pub fn application(&self, term: Type) -> Option<(TypeConstructor, Arguments)> {
        match self.types.data(term) {
            TypeData::Family(family, arguments) => Some((family, self.types.arguments(arguments))),
            _ => self.types.as_constructed(term),
        }
    }

    pub fn is_family(&self, term: Type) -> bool {
        matches!(self.types.data(term), TypeData::Family(..))
    }

    /// The arguments that are written, and so no kinds.
    pub fn operands(&self, term: Type) -> Arguments {
        let Some((head, arguments)) = self.application(term) else { return Arguments::new() };
        arguments.into_iter().skip(self.kind_arguments(head)).collect()
    }

    pub fn with_operands(&self, term: Type, operands: &[Type]) -> Type {
        let Some((head, mut arguments)) = self.application(term) else { return term };
        let start = arguments.len() - operands.len();
        arguments[start..].copy_from_slice(operands);
        match self.is_family(term) {
            true => self.types.family(head, &arguments),
            false => self.types.apply_all(self.types.constructor(head), &arguments),
        }
    }

    /// What two applications of one family or constructor, at the same kinds, have in common.
    pub fn symbol(&self, term: Type) -> Type {
        self.with_operands(term, &vec![GAP; self.operands(term).len()])
    }

    /// The terms and all operands within them, each before its own.
    pub fn subterms(&self, roots: &[Type]) -> Vec<Type> {
        let (mut all, mut pending): (Vec<Type>, Vec<Type>) =
            (Vec::new(), roots.iter().rev().copied().collect());
        while let Some(term) = pending.pop() {
            all.push(term);
            pending.extend(self.operands(term).into_iter().rev());
        }
        all
    }

    /// One application of each family and constructor that the terms, or their families' equations, mention.
    pub fn symbols(&self, roots: &[Type]) -> Vec<Type> {
        let (types, mut found) = (self.types, Vec::<Type>::new());
        let (mut pending, mut next) = (self.subterms(roots), 0);
        while let Some(&term) = pending.get(next).filter(|_| found.len() < SYMBOLS) {
            next += 1;
            let Some((head, arguments)) = self.application(term) else { continue };
            if found.iter().any(|&known| self.symbol(known) == self.symbol(term)) {
                continue;
            }
            found.push(term);
            let kinds = self.kind_arguments(head).min(arguments.len());
            for axiom in self.axioms(head).take(SYMBOLS) {
                let Some(at_kinds) =
                    match_types(types, &axiom.variables, &axiom.patterns[..kinds], &arguments[..kinds])
                else {
                    continue;
                };
                let instance = self.renamed(&axiom.variables, at_kinds);
                let sides = axiom.patterns[kinds..].iter().chain([&axiom.result]);
                let sides: Vec<Type> =
                    sides.map(|&side| types.substitute(types.canonical(side), &instance)).collect();
                pending.extend(self.subterms(&sides));
            }
        }
        found
    }

    /// Gives the variables that `instance` leaves alone new ones, of the kinds that it makes of theirs.
    fn renamed(&self, variables: &[Variable], mut instance: Substitution) -> Substitution {
        for &variable in variables {
            if instance.get(variable).is_none() {
                let kind = self.types.substitute(self.kind(self.types.variable(variable)), &instance);
                instance.insert(variable, self.types.variable(self.variable("x", kind)));
            }
        }
        instance
    }
}
