use crate::{check, resolve};

#[test]
fn a_signature_binds_its_variables_from_left_to_right() {
    let outcome = resolve("data P a\nf :: Eq b => P (a :: k) -> (forall c. c) -> b\nf = f");
    let program = &outcome.resolved.program;
    let (_, f) = program.variables.iter().find(|(_, variable)| variable.name == "f").unwrap();
    let implicit = f.signature.iter().flat_map(|signature| &signature.implicit);
    assert_eq!(implicit.map(|&id| &program.type_variables[id].name).collect::<Vec<_>>(), ["b", "a", "k"]);
}

#[test]
fn an_outermost_forall_binds_all_or_nothing() {
    check("f :: forall a. a -> b -> b\nf = f", "UnboundTypeVariable b");
    check("f :: (forall a. a -> b)\nf = f", "");
    check("data T where K :: forall a. a -> b -> T", "UnboundTypeVariable b");
    check("instance forall a. Eq (a -> b)", "UnboundTypeVariable b");
}

#[test]
fn only_an_outermost_forall_reaches_the_definition() {
    check("f :: forall a. a -> a\nf = id @a", "");
    check("x = id @a :: forall a. a -> a", "");
    check("f :: a -> a\nf = id @a", "UnboundTypeVariable a");
    check("f :: (forall a. a -> a)\nf = id @a", "UnboundTypeVariable a");
    check("f :: forall a. forall b. a -> b\nf = id @b", "UnboundTypeVariable b");
    check("f :: forall a. a -> a\n(f, _) = (id @a, ())", "UnboundTypeVariable a");
}

#[test]
fn class_and_instance_variables_reach_the_methods() {
    let class = "class C a where { m :: forall b. a -> b; m = undefined @(a, b) }\n";
    check(&format!("{class}instance C [c] where {{ m :: forall d. [c] -> d; m = undefined @(c, d) }}"), "");
    check(&format!("{class}instance C [c] where m = undefined @b"), "UnboundTypeVariable b");
    check(
        "{-# LANGUAGE NoScopedTypeVariables #-}\nclass C a where { m :: a; m = undefined @a }",
        "UnboundTypeVariable a",
    );
}

#[test]
fn a_variable_that_a_signature_does_not_reach_knows_its_namesake() {
    let outcome = resolve("f :: z -> z\nf x = y where { y :: z; y = x }");
    let mut variables = outcome.resolved.program.type_variables.iter().rev();
    let ((_, inner), (outer, _)) = (variables.next().unwrap(), variables.next().unwrap());
    assert_eq!(inner.namesake, Some(outer));
}

#[test]
fn a_pattern_signature_binds_in_a_match_but_not_in_a_binding() {
    check("f (x :: a) = id @a x", "");
    check("f x = let (y :: a) = x in y", "PatternBindingBindsType a");
    check("f (x :: a) = let (y :: a) = x in y", "");
}

#[test]
fn a_head_binds_its_parameters_and_their_kind_variables() {
    check("data P a\ndata T (a :: k) = K (P k)", "");
    check("type N = ('Nothing :: Maybe a)", "");
    check("data T = K a", "UnboundTypeVariable a");
    check("data T (a :: k) k", "UnboundTypeVariable k");
    check("class Eq b => C a | a -> c", "UnboundTypeVariable b, UnboundTypeVariable c");
    check("data T a where K :: forall b. b -> T a", "UnboundTypeVariable a");
}

#[test]
fn the_left_of_an_equation_binds_the_right() {
    check("type family F a where F _ = a", "UnboundTypeVariable a");
    check("type family G a\ntype family F a where G a = a", "EquationHead G a");
}

#[test]
fn a_lower_case_type_function_is_no_variable() {
    check("type same :: * -> *\nsame x = x\nf :: forall a. same a\nf = f", "");
}

#[test]
fn wildcards_stand_only_in_type_arguments_signatures_and_left_sides() {
    check("data P a\nf :: P @_ a\nf = id @_ f", "");
    check("data T = T _", "MisplacedWildcard _");
    check("type family F a where F a = _", "MisplacedWildcard _");
    check("{-# LANGUAGE PartialTypeSignatures #-}\nf :: _\nf = f", "");
}
