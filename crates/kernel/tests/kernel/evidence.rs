//! The evidence of classes and of `Coercible`.

use skolem_kernel::{Fault, Proofs};
use skolem_source::{Role, Span};
use skolem_types::constraints::{
    Given, GivenId, GivenSource, Goal, Ground, ImplicationId, Outcome, Representation, WantedId,
};
use skolem_types::declarations::{Instance, InstanceId};
use skolem_types::reasons::Reason;
use skolem_types::{Primitive, Sort, Type};

use crate::world::{World, declare, variable};

impl World {
    fn want(&mut self, scope: ImplicationId, predicate: Type, outcome: Outcome) -> WantedId {
        let goal = Goal::from_predicate(&self.types, predicate);
        let wanted = self.constraints.want(scope, goal, Span::BUILT_IN, Reason::Query);
        self.constraints.wanteds[wanted].outcome = outcome;
        wanted
    }

    /// A wanted at the root that is given there.
    fn granted(&mut self, predicate: Type) -> WantedId {
        let given = self.constraints.assume(self.root, predicate);
        self.want(self.root, predicate, Outcome::Assumed(given))
    }

    fn evidence(&self, wanted: WantedId) -> Result<Option<GivenId>, Fault> {
        Proofs::new(&self.types, &self.declarations, &self.constraints)
            .wanted(wanted)
            .map_err(|refusal| refusal.fault)
    }

    fn reduces(&mut self, predicate: Type, ground: Ground, premises: &[Type]) -> Result<(), Fault> {
        let premises: Vec<WantedId> = premises.iter().map(|&premise| self.granted(premise)).collect();
        let wanted = self.want(self.root, predicate, reduced(ground, &premises));
        self.evidence(wanted).map(drop)
    }

    /// A class `C` with `instance C x => C [x]`.
    fn class(&mut self) -> (Type, InstanceId) {
        let (types, x) = (&self.types, variable(&self.types));
        let class = declare(types, "C", Sort::Class, types.function(Type::TYPE, Type::CONSTRAINT));
        let (context, arguments) = (
            vec![types.apply(types.constructor(class), types.variable(x))],
            vec![types.list(types.variable(x))],
        );
        let instance =
            Instance { class, variables: vec![x], context, arguments, overlap: None, span: Span::BUILT_IN };
        (types.constructor(class), self.declarations.add_instance(types, instance))
    }

    fn with_coercible() -> World {
        let world = World::new();
        world.primitive(
            Primitive::Coercible,
            Sort::Class,
            world.types.functions(&[Type::TYPE; 3], Type::CONSTRAINT),
        );
        world
    }

    fn data(&self, arity: usize) -> Type {
        self.types.constructor(declare(
            &self.types,
            "T",
            Sort::Data,
            self.types.functions(&vec![Type::TYPE; arity], Type::TYPE),
        ))
    }
}

fn reduced(ground: Ground, premises: &[WantedId]) -> Outcome {
    Outcome::Reduced { ground, premises: premises.into() }
}

#[test]
fn an_instance_needs_its_own_head_and_context() {
    let mut world = World::new();
    let World { int, bool, .. } = world;
    let (class, instance) = world.class();
    let [of_int, of_bool, of_list] =
        [int, bool, world.types.list(int)].map(|of| world.types.apply(class, of));
    let at = |value| Ground::Instance(instance, [value].into());
    assert_eq!(world.reduces(of_list, at(int), &[of_int]), Ok(()));
    assert_eq!(world.reduces(of_list, at(bool), &[of_bool]), Err(Fault::OtherGoal));
    assert_eq!(world.reduces(of_list, at(int), &[of_bool]), Err(Fault::WrongPremises));
    assert_eq!(world.reduces(of_list, at(int), &[]), Err(Fault::WrongPremises));
    assert_eq!(world.reduces(of_int, Ground::BuiltIn, &[]), Err(Fault::OtherGoal));
    let pending = world.want(world.root, of_int, Outcome::Pending);
    let whole = world.want(world.root, of_list, reduced(at(int), &[pending]));
    assert_eq!(world.evidence(whole), Err(Fault::Unsolved));
}

#[test]
fn a_given_dictionary_needs_its_scope_and_a_conversion() {
    let mut world = World::new();
    let World { a, b, root, .. } = world;
    let (class, (branch, sibling)) = (world.class().0, (world.open(root), world.open(root)));
    let [of_a, of_b] = [a, b].map(|of| world.types.apply(class, of));
    let (given, inner) = (world.constraints.assume(branch, of_a), world.open(branch));
    let [inside, outside] = [inner, sibling].map(|scope| world.want(scope, of_a, Outcome::Assumed(given)));
    assert_eq!(world.evidence(inside), Ok(Some(given)));
    assert_eq!(world.evidence(outside), Err(Fault::OutOfScope(given)));
    let borrowed = world.want(sibling, of_a, reduced(Ground::Reduction, &[inside]));
    assert_eq!(world.evidence(borrowed), Err(Fault::WrongPremises));

    let other = world.want(inner, of_b, Outcome::Assumed(given));
    let repeated = world.want(inner, of_b, reduced(Ground::Reduction, &[other]));
    assert_eq!(world.evidence(repeated), Err(Fault::OtherGoal));
    let (equality, conversion) = world.assume(inner, of_b, of_a);
    world.constraints.conversions.insert(other, conversion);
    assert_eq!(world.evidence(repeated), Ok(Some(equality)));
}

#[test]
fn only_a_dictionary_may_rest_on_itself() {
    let mut world = World::new();
    let (class, instance) = world.class();
    let predicate = world.types.apply(class, world.types.list(world.int));
    let declared = &mut world.declarations.instances[instance];
    declared.context = vec![declared.head(&world.types)];
    let first = world.want(world.root, predicate, Outcome::Pending);
    let second = world.want(world.root, predicate, reduced(Ground::Reduction, &[first]));
    for (ground, verdict) in [
        (Ground::Instance(instance, [world.int].into()), Ok(None)),
        (Ground::Reduction, Err(Fault::Circular)),
    ] {
        world.constraints.wanteds[first].outcome = reduced(ground, &[second]);
        assert_eq!(world.evidence(second), verdict);
    }
}

#[test]
fn a_coercion_follows_the_roles() {
    let mut world = World::with_coercible();
    let World { a, b, .. } = world;
    let (data, step) = (world.data(1), || Ground::Coercible(Representation::Parameters));
    let (whole, part) = (
        world.types.coercible(world.types.apply(data, a), world.types.apply(data, b)),
        world.types.coercible(a, b),
    );
    for (role, premises, holds) in [
        (Role::Nominal, vec![world.types.equality(a, b)], true),
        (Role::Nominal, vec![part], false),
        (Role::Representational, vec![part], true),
        (Role::Representational, vec![], false),
        (Role::Phantom, vec![], true),
    ] {
        world.declarations.roles.insert(world.types.head(data).unwrap(), vec![role]);
        assert_eq!(world.reduces(whole, step(), &premises).is_ok(), holds, "{role:?}");
    }
}

#[test]
fn only_a_newtype_unwraps_and_only_a_data_type_is_taken_apart() {
    let mut world = World::with_coercible();
    let World { a, b, int, root: scope, .. } = world;
    for is_newtype in [true, false] {
        let wrapper = world.data(0);
        let (constructor, values) =
            (world.constructor("Wrap", &[int], wrapper, is_newtype), world.types.type_list(&[]));
        let step = Ground::Coercible(Representation::Unwrap { is_left: true, constructor, values });
        let (outer, inner) = (world.types.coercible(wrapper, a), world.types.coercible(int, a));
        assert_eq!(world.reduces(outer, step, &[inner]).is_ok(), is_newtype);

        let container = world.data(1);
        world.constructor("Hold", &[int], container, is_newtype);
        world.declarations.roles.insert(world.types.head(container).unwrap(), vec![Role::Representational]);
        let [left, right] = [a, b].map(|of| world.types.apply(container, of));
        let (whole, predicate) = (
            world.constraints.assume(scope, world.types.coercible(left, right)),
            world.types.coercible(a, b),
        );
        let source = GivenSource::Inverted(whole, Representation::Parameters, 0);
        let part = world.constraints.givens.alloc(Given { predicate, scope, source });
        let wanted = world.want(scope, predicate, Outcome::Assumed(part));
        assert_eq!(world.evidence(wanted).is_ok(), !is_newtype);
    }
}
