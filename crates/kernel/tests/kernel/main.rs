//! Each test has a sound step accepted, and a corruption of it refused.

mod arithmetic;
mod evidence;
mod world;

use skolem_kernel::{Fault, Proofs, Refusal};
use skolem_source::Span;
use skolem_types::constraints::{Given, GivenSource, Goal, Outcome};
use skolem_types::declarations::Class;
use skolem_types::proofs::Rule;
use skolem_types::reasons::Reason;
use skolem_types::{Level, MetaInfo, Sort, Type, TypeData};

use crate::world::{World, declare, variable};

#[test]
fn a_wrong_axiom_instance_is_refused() {
    let mut world = World::new();
    let World { int, bool, .. } = world;
    let axiom = world.axiom(&[], |world, x| (world.types.list(x), x));
    let call = world.f(world.types.list(int));
    assert_eq!(world.judge(call, int, Rule::Axiom(axiom, [int].into())), Ok(()));
    assert_eq!(world.judge(call, bool, Rule::Axiom(axiom, [int].into())), Err(Fault::WrongConclusion));
    assert_eq!(world.judge(call, bool, Rule::Axiom(axiom, [bool].into())), Err(Fault::WrongConclusion));
    assert_eq!(world.judge(call, int, Rule::Axiom(axiom, [].into())), Err(Fault::IllKinded));
}

#[test]
fn an_axiom_at_another_kind_is_refused() {
    let mut world = World::new();
    let axiom = world.axiom(&[], |world, x| (x, world.int));
    let list = world.types.built_in(Sort::List);
    assert_eq!(
        world.judge(world.f(list), world.int, Rule::Axiom(axiom, [list].into())),
        Err(Fault::IllKinded)
    );
}

#[test]
fn a_catch_all_needs_arguments_apart_from_the_earlier_equation() {
    let mut world = World::new();
    let World { int, bool, a, .. } = world;
    let first = world.axiom(&[], |_, _| (int, int));
    let second = world.axiom(&[first], |_, x| (x, bool));
    assert_eq!(world.judge(world.f(bool), bool, Rule::Axiom(second, [bool].into())), Ok(()));
    for argument in [int, a, world.f(a)] {
        let rule = Rule::Axiom(second, [argument].into());
        assert_eq!(world.judge(world.f(argument), bool, rule), Err(Fault::NotApart(first)));
    }
}

#[test]
fn a_given_holds_only_within_its_scope() {
    let mut world = World::new();
    let (branch, sibling) = (world.open(world.root), world.open(world.root));
    let nested = world.open(branch);
    let (given, proof) = world.assume(branch, world.a, world.int);
    let turned = world.claim(world.int, world.a, Rule::Symmetry(proof));
    assert_eq!(world.check_in(nested, turned), Ok(()));
    assert_eq!(world.check_in(sibling, turned), Err(Fault::OutOfScope(given)));
    assert_eq!(world.check_in(world.root, turned), Err(Fault::OutOfScope(given)));
}

#[test]
fn givens_of_two_branches_do_not_combine() {
    let mut world = World::new();
    let (first, second) = (world.open(world.root), world.open(world.root));
    let (_, from_int) = world.assume(first, world.int, world.a);
    let (given, to_bool) = world.assume(second, world.a, world.bool);
    let absurd = world.claim(world.int, world.bool, Rule::Transitivity(from_int, to_bool));
    assert_eq!(world.check_in(first, absurd), Err(Fault::OutOfScope(given)));
}

#[test]
fn a_family_is_not_decomposed() {
    let mut world = World::new();
    let World { a, b, root, .. } = world;
    let (_, lists) = world.assume(root, world.types.list(a), world.types.list(b));
    let (_, calls) = world.assume(root, world.f(a), world.f(b));
    assert_eq!(world.judge(a, b, Rule::Right(lists)), Ok(()));
    assert_eq!(world.judge(a, b, Rule::Left(lists)), Err(Fault::WrongConclusion));
    assert_eq!(world.judge(a, b, Rule::Right(calls)), Err(Fault::NotDecomposable));
}

#[test]
fn a_broken_transitivity_is_refused_even_deep_in_a_proof() {
    let mut world = World::new();
    let World { a, b, int, root, .. } = world;
    let [(_, first), (_, second)] = [(a, b), (b, int)].map(|(left, right)| world.assume(root, left, right));
    assert_eq!(world.judge(a, int, Rule::Transitivity(first, second)), Ok(()));
    let broken = world.claim(b, b, Rule::Transitivity(second, first));
    assert_eq!(
        world.judge(world.f(b), world.f(b), Rule::Family([broken].into())),
        Err(Fault::BrokenTransitivity)
    );
}

#[test]
fn congruence_follows_its_premises() {
    let mut world = World::new();
    let World { a, b, int, root, .. } = world;
    let (_, premise) = world.assume(root, a, b);
    let list = world.types.built_in(Sort::List);
    let head = world.claim(list, list, Rule::Reflexivity);
    let [list_a, list_b] = [a, b].map(|element| world.types.list(element));
    assert_eq!(world.judge(list_a, list_b, Rule::Apply(head, premise)), Ok(()));
    assert_eq!(world.judge(list_b, list_a, Rule::Apply(head, premise)), Err(Fault::WrongConclusion));
    assert_eq!(world.judge(world.f(a), world.f(b), Rule::Family([premise].into())), Ok(()));
    assert_eq!(
        world.judge(world.f(a), world.f(int), Rule::Family([premise].into())),
        Err(Fault::WrongConclusion)
    );
    assert_eq!(world.judge(a, b, Rule::Reflexivity), Err(Fault::WrongConclusion));
}

#[test]
fn a_step_is_not_its_own_premise() {
    let mut world = World::new();
    let forth = world.claim(world.int, world.bool, Rule::Reflexivity);
    let back = world.claim(world.bool, world.int, Rule::Symmetry(forth));
    world.constraints.coercions[forth].rule = Rule::Symmetry(back);
    assert_eq!(world.check_in(world.root, back), Err(Fault::Circular));
}

#[test]
fn a_derived_given_follows_from_its_source() {
    let mut world = World::new();
    let World { a, b, int, bool, root: scope, .. } = world;
    let class = declare(&world.types, "C", Sort::Class, world.types.function(Type::TYPE, Type::CONSTRAINT));
    let x = variable(&world.types);
    let superclasses = vec![world.types.equality(world.types.variable(x), int)];
    world.declarations.classes.insert(class, Class { parameters: vec![x], superclasses, ..Class::default() });
    let dictionary = world.constraints.assume(scope, world.types.apply(world.types.constructor(class), a));
    let (equality, _) = world.assume(scope, b, int);
    let (_, rewriting) = world.assume(scope, world.types.equality(b, int), world.types.equality(a, bool));
    for (right, source, holds) in [
        (int, GivenSource::Consequence(dictionary, 0), true),
        (bool, GivenSource::Consequence(dictionary, 0), false),
        (int, GivenSource::Consequence(dictionary, 1), false),
        (bool, GivenSource::Rewritten(equality, rewriting), true),
        (bool, GivenSource::Rewritten(dictionary, rewriting), false),
        (bool, GivenSource::Assumed, false),
    ] {
        let given = world.constraints.givens.alloc(Given {
            predicate: world.types.equality(a, right),
            scope,
            source,
        });
        let expected = if holds { Ok(()) } else { Err(Fault::UnfoundedGiven(given)) };
        assert_eq!(world.judge(a, right, Rule::Given(given)), expected, "{source:?}");
    }
}

#[test]
fn forall_needs_a_fresh_skolem() {
    let mut world = World::new();
    let World { a, b, int, root, .. } = world;
    let [identity, renamed] = [(); 2].map(|()| world.forall(|x| x));
    assert_eq!(world.judge(identity, renamed, Rule::Reflexivity), Ok(()));
    let fresh = variable(&world.types);
    let body = world.claim(world.types.variable(fresh), world.types.variable(fresh), Rule::Reflexivity);
    assert_eq!(world.judge(identity, renamed, Rule::Forall(fresh, body)), Ok(()));

    let assumed = world.assume(root, a, int).1;
    let free = world.claim(b, b, Rule::Reflexivity);
    for (skolem, other, body) in [(a, int, assumed), (b, b, free)] {
        let TypeData::Variable(skolem) = world.types.data(skolem) else { unreachable!() };
        let constant = world.forall(|_| other);
        assert_eq!(world.judge(identity, constant, Rule::Forall(skolem, body)), Err(Fault::NotFresh(skolem)));
    }
}

#[test]
fn a_wanted_needs_a_proof_of_its_own_goal() {
    let mut world = World::new();
    let info = MetaInfo { kind: Type::TYPE, span: Span::BUILT_IN, instantiates: None };
    let unknown = world.types.new_meta(Level(0), info);
    let proof = world.claim(world.int, world.int, Rule::Reflexivity);
    let goal = Goal::Equal { found: unknown, required: world.int };
    let wanted = world.constraints.want(world.root, goal, Span::BUILT_IN, Reason::Query);
    world.constraints.wanteds[wanted].outcome = Outcome::Proved(proof);
    let verdict = || Proofs::new(&world.types, &world.declarations, &world.constraints).check_all();
    assert_eq!(verdict(), Err(Refusal { wanted: Some(wanted), step: Some(proof), fault: Fault::OtherGoal }));
    let TypeData::Meta(meta) = world.types.data(unknown) else { unreachable!() };
    world.types.solve(meta, world.int);
    assert_eq!(verdict(), Ok(()));
}

#[test]
fn a_deep_proof_that_doubles_at_each_step_is_checked() {
    let mut world = World::new();
    let mut proof = world.claim(world.a, world.a, Rule::Reflexivity);
    for _ in 0..50_000 {
        proof = world.claim(world.a, world.a, Rule::Transitivity(proof, proof));
    }
    assert_eq!(world.check_in(world.root, proof), Ok(()));
}
