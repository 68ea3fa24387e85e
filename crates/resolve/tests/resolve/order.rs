use skolem_resolve::tree::{BindingForm, BindingGroup, Declaration, Instance};

use crate::{Outcome, resolve};

fn names(outcome: &Outcome, group: &BindingGroup) -> String {
    let variables = group.bindings.iter().flat_map(|binding| match &binding.form {
        BindingForm::Function { variable, .. } => std::slice::from_ref(variable),
        BindingForm::Pattern { variables, .. } => variables,
        BindingForm::Synonym(_) => &[],
    });
    let names: Vec<&str> =
        variables.map(|&id| outcome.resolved.program.variables[id].name.as_str()).collect();
    format!("{}{}", if group.is_recursive { "rec " } else { "" }, names.join(" "))
}

fn binding_groups(source: &str) -> Vec<String> {
    let outcome = resolve(source);
    outcome.module().bindings.iter().map(|group| names(&outcome, group)).collect()
}

fn type_groups(source: &str) -> Vec<String> {
    let outcome = resolve(source);
    let groups = outcome.module().type_groups.iter().map(|group| {
        let declared = group.declarations.iter().map(|declaration| match declaration {
            Declaration::Data(header, _) | Declaration::Synonym(header, _) => header.name,
            Declaration::Family(family) => family.header.name,
            Declaration::Class(class) => class.header.name,
        });
        let instances = group.instances.iter().map(|instance| match instance {
            Instance::Class(instance) => instance.head.span,
            Instance::Derived(head, _) => head.span,
            Instance::Type(equation) => equation.left.span,
            Instance::Data(instance) => instance.left.span,
        });
        let spans = declared.map(|name| outcome.resolved.program.type_names[name].span).chain(instances);
        spans.map(|span| outcome.text(span)).collect::<Vec<_>>().join(", ")
    });
    groups.collect()
}

#[test]
fn bindings_follow_what_they_need_and_otherwise_the_source() {
    assert_eq!(
        binding_groups("a = 1\nb = d\nc = 1\nd = e\n(e, f) = d\ng = g"),
        ["a", "rec d e f", "b", "c", "rec g"]
    );
}

#[test]
fn a_signature_breaks_a_cycle() {
    assert_eq!(binding_groups("g = f\nf :: a\nf = g"), ["g", "f"]);
}

#[test]
fn a_group_captures_outer_locals_and_what_has_no_signature() {
    let outcome = resolve("f x y = g where { h :: (); h = (); g z = let w = x in (f, g, h, w, z) }");
    let BindingForm::Function { clauses, .. } = &outcome.module().bindings[0].bindings[0].form else {
        panic!()
    };
    let captures = clauses[0].body.bindings[1].captures.iter();
    assert_eq!(
        captures.map(|&id| &outcome.resolved.program.variables[id].name).collect::<Vec<_>>(),
        ["f", "x", "h"]
    );
}

#[test]
fn a_long_chain_of_needs_takes_no_deep_stack() {
    let source: String = (0..20_000).map(|n| format!("x{n} = x{}\n", n + 1)).collect();
    assert_eq!(binding_groups(&format!("{source}x20000 = ()"))[0], "x20000");
}

#[test]
fn an_instance_stands_as_early_as_it_can() {
    let source =
        "type family F a\ndata A = A B\ndata B = B A\ntype instance F A = ()\ntype instance F Int = ()";
    assert_eq!(type_groups(source), ["F, F Int", "A, B, F A"]);
}

#[test]
fn a_promoted_constructor_needs_its_declaration() {
    assert_eq!(type_groups("type S = 'Z\ndata N = Z"), ["N", "S"]);
    assert_eq!(type_groups("type S = 'K\ndata family D a\ndata instance D Int = K"), ["D, D Int", "S"]);
}
