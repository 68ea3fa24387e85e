//! Type functions written with bare equations.
//!
//! ```haskell
//! type add :: * -> * -> *
//! add Zero x = x
//! ```
//!
//! Such an equation looks like a clause of a function, and only a kind signature with no declaration tells
//! them apart. That may come later in the file, so the tokens are searched before parsing starts.

use std::collections::{BTreeMap, BTreeSet};

use skolem_source::Name;

use super::state::State;
use crate::ast::{
    Binder, Declaration, DeclarationId, Family, FamilySort, Head, Identifier, Tree, Type, TypeId,
};
use crate::lexer::Kind;
use crate::outline;
use crate::tokens::Tokens;

/// The names that have a kind signature and no declaration, if the module's items are in `column`.
pub fn find(tokens: Tokens<'_>, column: u32) -> BTreeSet<&str> {
    let keywords = || {
        (0..tokens.len()).filter(|&index| {
            matches!(tokens.kind(index), Kind::Type | Kind::Data | Kind::Newtype | Kind::Class)
        })
    };
    let is_top_level = |index: usize| {
        tokens.all[index].column == column
            || matches!(tokens.previous(index), Kind::Semicolon | Kind::OpenBrace)
    };
    let signed = |index| outline::kind_signature(tokens.from(index)).filter(|_| is_top_level(index));
    let mut names: BTreeSet<&str> =
        keywords().filter_map(|index| Some(tokens.text(index + signed(index)?))).collect();
    if !names.is_empty() {
        for declaration in keywords().filter(|&index| signed(index).is_none()).map(|index| tokens.from(index))
        {
            if let Some(name) = outline::declared_type(declaration) {
                names.remove(declaration.text(name));
            }
        }
    }
    names
}

/// Whether a bare equation is next. A value may share the name: its signature claims the clauses after it.
pub fn at_equation(state: &mut State) -> bool {
    if state.type_functions.is_empty() {
        return false;
    }
    let mut tokens = state.tokens.from(state.position);
    tokens = tokens.slice(0..tokens.len().min(outline::LOOKAHEAD));
    if tokens.kind(1) == Kind::HasType {
        state.type_functions.remove(tokens.text(0));
        return false;
    }
    if matches!(tokens.text(0), "forall" | "∀")
        && let Some(dot) = tokens.level(0).find(|&index| tokens.text(index) == ".")
    {
        tokens = tokens.from(dot + 1);
    }
    outline::applied_name(tokens).is_some_and(|name| state.type_functions.contains(tokens.text(name)))
}

/// Adds an open family after the kind signature of each of `names`.
pub fn declare(
    tree: &mut Tree,
    declarations: Vec<DeclarationId>,
    names: &BTreeSet<&str>,
) -> Vec<DeclarationId> {
    if names.is_empty() {
        return declarations;
    }
    let arities: BTreeMap<Name, usize> =
        declarations.iter().rev().filter_map(|&id| applied(tree, id)).collect();
    let mut undeclared = names.clone();
    let mut completed = Vec::new();
    for id in declarations {
        completed.push(id);
        if let Declaration::KindSignature(name, kind) = &tree[id]
            && undeclared.remove(name.name.as_str())
        {
            let arrows = arrows(tree, *kind);
            let arity = arities.get(&name.name).map_or(arrows, |&arity| arity.min(arrows));
            let parameter = |number| {
                let name = Identifier { name: format!("a{number}").into(), span: name.span };
                Binder::new(name, None)
            };
            let head = Head { name: name.clone(), parameters: (1..=arity).map(parameter).collect() };
            let family =
                Family { head, result_kind: None, result: None, injectivity: None, sort: FamilySort::Open };
            completed.push(tree.add(tree.span(id), Declaration::Family(family)));
        }
    }
    completed
}

/// The family that an equation belongs to, and how many arguments it is given.
fn applied(tree: &Tree, declaration: DeclarationId) -> Option<(Name, usize)> {
    let Declaration::TypeInstance(equation) = &tree[declaration] else { return None };
    let (head, arguments) = tree.spine(equation.left);
    match &tree[head] {
        Type::Variable(name) => Some((name.clone(), arguments.len())),
        Type::Constructor(reference) => Some((reference.name.clone(), arguments.len())),
        _ => None,
    }
}

fn arrows(tree: &Tree, mut kind: TypeId) -> usize {
    let mut count = 0;
    loop {
        (count, kind) = match &tree[kind] {
            Type::Function(_, result) => (count + 1, *result),
            Type::Forall { binders, visible, body } => {
                (count + if *visible { binders.len() } else { 0 }, *body)
            }
            Type::Parenthesized(inner) => (count, *inner),
            _ => return count,
        };
    }
}
