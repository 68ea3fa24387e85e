//! A small program in which to write proofs by hand.

use skolem_kernel::{Fault, Proofs};
use skolem_source::Span;
use skolem_types::constraints::{Constraints, GivenId, ImplicationId};
use skolem_types::declarations::{
    Axiom, AxiomId, DataConstructor, DataConstructorId, DataType, Declarations, Field,
};
use skolem_types::proofs::{Coercion, CoercionId, Rule};
use skolem_types::reasons::ScopeOrigin;
use skolem_types::{
    Binder, Level, Primitive, Sort, Type, TypeConstructor, TypeConstructorInfo, Types, Variable,
    VariableInfo, VariableOrigin, Visibility,
};

pub struct World {
    pub types: Types,
    pub declarations: Declarations,
    pub constraints: Constraints,
    pub root: ImplicationId,
    pub int: Type,
    pub bool: Type,
    /// Two skolems.
    pub a: Type,
    pub b: Type,
    family: TypeConstructor,
}

pub fn declare(types: &Types, name: &str, sort: Sort, kind: Type) -> TypeConstructor {
    types.declare(TypeConstructorInfo { name: name.into(), sort, kind, span: Span::BUILT_IN })
}

pub fn variable(types: &Types) -> Variable {
    let origin = VariableOrigin::Inferred;
    types.new_variable(VariableInfo { name: "x".into(), kind: Type::TYPE, level: Level(0), origin })
}

impl World {
    pub fn new() -> World {
        let (types, mut constraints) = (Types::default(), Constraints::default());
        let [int, bool] =
            ["Int", "Bool"].map(|name| types.constructor(declare(&types, name, Sort::Data, Type::TYPE)));
        let [a, b] = [(); 2].map(|()| types.variable(variable(&types)));
        let family = declare(&types, "F", Sort::TypeFamily, types.function(Type::TYPE, Type::TYPE));
        let root = constraints.open(None, ScopeOrigin::Module, Span::BUILT_IN);
        World { types, declarations: Declarations::default(), constraints, root, int, bool, a, b, family }
    }

    pub fn f(&self, argument: Type) -> Type {
        self.types.family(self.family, &[argument])
    }

    pub fn forall(&self, body: impl FnOnce(Type) -> Type) -> Type {
        let binder = Binder { variable: variable(&self.types), visibility: Visibility::Specified };
        self.types.forall(&[binder], body(self.types.variable(binder.variable)))
    }

    /// An equation of `F`, over one variable.
    pub fn axiom(
        &mut self,
        incompatible: &[AxiomId],
        sides: impl FnOnce(&World, Type) -> (Type, Type),
    ) -> AxiomId {
        let x = variable(&self.types);
        let (pattern, result) = sides(self, self.types.variable(x));
        let axiom = Axiom {
            family: self.family,
            variables: vec![x],
            patterns: vec![pattern],
            result,
            incompatible: incompatible.to_vec(),
            span: Span::BUILT_IN,
        };
        self.declarations.add_axiom(&self.types, axiom)
    }

    /// Declares a type that the kernel has rules for.
    pub fn primitive(&self, primitive: Primitive, sort: Sort, kind: Type) -> TypeConstructor {
        let declared = declare(&self.types, "P", sort, kind);
        self.types.declare_primitive(primitive, declared);
        declared
    }

    /// A constructor of a type without parameters.
    pub fn constructor(
        &mut self,
        name: &str,
        fields: &[Type],
        result: Type,
        is_newtype: bool,
    ) -> DataConstructorId {
        let place = self.declarations.constructors.len() as u32;
        let id = self.declarations.constructors.alloc(DataConstructor {
            name: name.into(),
            span: Span::new(place, place + 1),
            signature: self.types.functions(fields, result),
            universals: Vec::new(),
            existentials: Vec::new(),
            context: Vec::new(),
            fields: fields.iter().map(|&declared| Field { declared, is_strict: false }).collect(),
            result,
        });
        let data_type = DataType {
            parameters: Vec::new(),
            head: result,
            constructors: Vec::new(),
            is_newtype,
            home: None,
        };
        let declared =
            self.declarations.data_types.entry(self.types.head(result).unwrap()).or_insert(vec![data_type]);
        declared[0].constructors.push(id);
        id
    }

    pub fn open(&mut self, parent: ImplicationId) -> ImplicationId {
        self.constraints.open(Some(parent), ScopeOrigin::Query, Span::BUILT_IN)
    }

    pub fn assume(&mut self, scope: ImplicationId, left: Type, right: Type) -> (GivenId, CoercionId) {
        let given = self.constraints.assume(scope, self.types.equality(left, right));
        (given, self.claim(left, right, Rule::Given(given)))
    }

    pub fn claim(&mut self, left: Type, right: Type, rule: Rule) -> CoercionId {
        self.constraints.coercions.alloc(Coercion { left, right, rule })
    }

    pub fn check_in(&self, scope: ImplicationId, proof: CoercionId) -> Result<(), Fault> {
        let mut kernel = Proofs::new(&self.types, &self.declarations, &self.constraints);
        kernel.check(proof, scope).map_err(|refusal| refusal.fault)
    }

    /// Judges one more step, at the root.
    pub fn judge(&mut self, left: Type, right: Type, rule: Rule) -> Result<(), Fault> {
        let proof = self.claim(left, right, rule);
        self.check_in(self.root, proof)
    }
}
