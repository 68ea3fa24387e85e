//! What the types say: which constructors a value can have, and what their fields are.

use rustc_hash::FxHashMap;
use skolem_solver::Session;
use skolem_types::constraints::ImplicationId;
use skolem_types::declarations::{DataConstructorId, DataType, Declarations};
use skolem_types::matching::match_types;
use skolem_types::{Level, Sort, Substitution, Type, Types, VariableInfo};

/// How many strict fields deep a type is searched for a value. Beyond that it is taken to have one.
const STRICT_DEPTH: u32 = 3;

pub(crate) struct Oracle<'a> {
    types: &'a Types,
    pub declarations: &'a Declarations,
    session: Session<'a>,
    /// The data type of each constructor met so far, and whether [`Oracle::is_plain`] holds of all of its own.
    families: FxHashMap<DataConstructorId, (&'a DataType, bool)>,
}

/// A constructor that a value is supposed to have. Give it back to [`Oracle::retract`].
pub(crate) struct Supposition {
    pub fields: Vec<Type>,
    has_givens: bool,
}

impl<'a> Oracle<'a> {
    pub fn new(types: &'a Types, declarations: &'a Declarations, session: Session<'a>) -> Oracle<'a> {
        Oracle { types, declarations, session, families: FxHashMap::default() }
    }

    pub fn move_to(&mut self, scope: ImplicationId) {
        self.session.move_to(scope);
    }

    /// The constructors of the same type, and whether all are plain.
    pub fn siblings(&mut self, constructor: DataConstructorId) -> (&'a [DataConstructorId], bool) {
        if !self.families.contains_key(&constructor) {
            let head = self.types.head(self.declarations.constructors[constructor].result);
            for data in head.and_then(|head| self.declarations.data_types.get(head)).into_iter().flatten() {
                let is_plain = data.constructors.iter().all(|&each| self.is_plain(each));
                self.families.extend(data.constructors.iter().map(|&each| (each, (data, is_plain))));
            }
        }
        self.families
            .get(&constructor)
            .map_or((&[], true), |&(data, is_plain)| (&data.constructors, is_plain))
    }

    /// `[]` and `:`.
    pub fn list_constructors(&self) -> &'a [DataConstructorId] {
        let list = self.types.head(self.types.built_in(Sort::List));
        list.and_then(|list| self.declarations.data_types.get(list)?.first())
            .map_or(&[], |data| &data.constructors)
    }

    /// Whether the constructor can build a value at every instance of its type.
    pub fn is_plain(&self, constructor: DataConstructorId) -> bool {
        let constructor = &self.declarations.constructors[constructor];
        constructor.context.is_empty() && !constructor.fields.iter().any(|field| field.is_strict)
    }

    /// The declaration of a type, unless it is abstract or unknown.
    pub fn data_type(&mut self, of: Type) -> Option<&'a DataType> {
        let normal = self.session.normalise(of).form;
        let mut instances = self.declarations.data_types_in_sight(self.types.head(normal)?);
        instances.find(|data| match_types(self.types, &data.parameters, &[data.head], &[normal]).is_some())
    }

    /// Assumes that a value of the type `of` was built by `constructor`, unless it cannot have been.
    pub fn suppose(
        &mut self,
        constructor: DataConstructorId,
        of: Type,
        work: &mut u64,
    ) -> Option<Supposition> {
        self.suppose_within(constructor, of, STRICT_DEPTH, work)
    }

    pub fn retract(&mut self, supposition: &Supposition) {
        if supposition.has_givens {
            self.session.leave();
        }
    }

    /// Whether the type may have a value that is not undefined.
    pub fn is_inhabited(&mut self, of: Type, work: &mut u64) -> bool {
        self.is_inhabited_within(of, STRICT_DEPTH, work)
    }

    /// Whether the type has constructors, but what is assumed rules out every one.
    pub fn is_ruled_out(&mut self, of: Type, work: &mut u64) -> bool {
        *work = work.saturating_sub(1);
        self.data_type(of).is_some_and(|data| !data.constructors.is_empty() && !data.is_newtype)
            && !self.is_inhabited(of, work)
    }

    fn suppose_within(
        &mut self,
        id: DataConstructorId,
        of: Type,
        depth: u32,
        work: &mut u64,
    ) -> Option<Supposition> {
        let (types, constructor) = (self.types, &self.declarations.constructors[id]);
        *work = work.saturating_sub(1 + 8 * constructor.context.len() as u64);
        let known = match_types(types, &constructor.universals, &[constructor.result], &[of]);
        let is_known = known.is_some();
        let mut substitution: Substitution = known.unwrap_or_default();
        for &variable in constructor.universals.iter().chain(&constructor.existentials) {
            if substitution.get(variable).is_none() {
                let info = types.variable_info(variable);
                let kind = types.substitute(types.zonk(info.kind), &substitution);
                let fresh = types.new_variable(VariableInfo { kind, level: Level(u32::MAX), ..info });
                substitution.insert(variable, types.variable(fresh));
            }
        }
        let instance = |of| types.substitute(of, &substitution);
        let mut givens: Vec<Type> = constructor.context.iter().copied().map(instance).collect();
        givens.extend((!is_known).then(|| types.equality(of, instance(constructor.result))));
        let fields = constructor.fields.iter().map(|field| instance(field.declared)).collect();

        let supposition = Supposition { fields, has_givens: !givens.is_empty() };
        if supposition.has_givens {
            self.session.assume(&givens);
        }
        let mut strict =
            constructor.fields.iter().zip(&supposition.fields).filter(|(field, _)| field.is_strict);
        let is_possible = (!supposition.has_givens || self.session.contradiction().is_none())
            && strict.all(|(_, &field)| self.is_inhabited_within(field, depth, work));
        if !is_possible {
            self.retract(&supposition);
        }
        is_possible.then_some(supposition)
    }

    fn is_inhabited_within(&mut self, of: Type, depth: u32, work: &mut u64) -> bool {
        let Some(data) = (depth > 0 && *work > 0).then(|| self.data_type(of)).flatten() else { return true };
        if !data.is_newtype && data.constructors.iter().any(|&constructor| self.is_plain(constructor)) {
            return true;
        }
        data.constructors.iter().any(|&constructor| {
            let Some(supposition) = self.suppose_within(constructor, of, depth - 1, work) else {
                return false;
            };
            // A newtype's constructor is not there at run time, so its value is that of its field.
            let is_inhabited = !data.is_newtype
                || supposition.fields.iter().all(|&field| self.is_inhabited_within(field, depth - 1, work));
            self.retract(&supposition);
            is_inhabited
        })
    }
}
