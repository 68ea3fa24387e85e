//! Names that a person might have chosen.

use skolem_types::Type;

use crate::guessing::Sort;
use crate::proof::Statement;
use crate::theory::Theory;

const NUMBERS: &[&str] = &["n", "m", "k", "j", "i"];
const LISTS: &[&str] = &["xs", "ys", "zs", "ws", "vs"];
const TREES: &[&str] = &["t", "u", "v"];
const OTHERS: &[&str] = &["x", "y", "z", "w"];
const PREMISES: &[&str] = &["p", "q", "r"];

/// `stem`, and then the names that are like it.
pub(super) fn series(stem: &str) -> impl Iterator<Item = String> + use<> {
    let (all, stem) = ([NUMBERS, LISTS, TREES, OTHERS, PREMISES], stem.to_string());
    let others = all.into_iter().find(|names| names.contains(&&*stem)).unwrap_or_default();
    let mut plain = vec![stem.clone()];
    plain.extend(others.iter().filter(|&&name| name != stem).map(|name| name.to_string()));
    plain.into_iter().chain((2..).map(move |number| format!("{stem}{number}")))
}

/// The name of a type variable, by the shape of the types that it stands for.
pub(crate) fn index_name(theory: &Theory, sort: Sort, number: usize) -> String {
    let builders = sort.carrier.map(|carrier| theory.builders(carrier));
    let shapes = builders.iter().flat_map(|all| all.iter()).map(|builder| {
        let recursive = builder
            .statement
            .parameters
            .iter()
            .filter(|&&field| theory.as_carried(field).map(|each| each.0) == sort.carrier);
        (recursive.count(), theory.operands(builder.index).len())
    });
    let stem = match shapes.max() {
        Some((1, 1)) => NUMBERS[0],
        Some((1, _)) => LISTS[0],
        Some((2.., _)) => TREES[0],
        _ => OTHERS[0],
    };
    series(stem).nth(number).unwrap_or_default()
}

/// A singleton is named after its index.
pub(super) fn parameter(theory: &Theory, of: Type) -> String {
    match theory.as_carried(of) {
        Some((carrier, index)) if theory.is_singleton(carrier) => match theory.types.as_variable(index) {
            Some(variable) => theory.types.variable_info(variable).name.to_string(),
            None => index_name(theory, Sort { kind: theory.kind(index), carrier: Some(carrier) }, 0),
        },
        Some(_) => LISTS[0].into(),
        None if theory.is_indexed(of) || theory.claim(of).is_some() => PREMISES[0].into(),
        None if theory.types.as_function(of).is_some() => "f".into(),
        None => OTHERS[0].into(),
    }
}

/// The tail of `xs` is `xs` again, and its head is `x`.
pub(super) fn field(theory: &Theory, of: Type, parent: Option<(Type, &str)>) -> String {
    match parent {
        Some((whole, name)) if theory.types.head(whole) == theory.types.head(of) => name.into(),
        Some((_, name)) if name.len() == 2 && name.ends_with('s') => name[..1].into(),
        _ => OTHERS[0].into(),
    }
}

/// `addZero` for `Add n Zero :~: n`, `sAdd` for the mirror of `Add`, and `toSNat` for a conversion.
pub(super) fn function(theory: &Theory, statement: &Statement) -> String {
    let word = |term: Type| Some(word(&theory.types.constructor_info(theory.application(term)?.0).name));
    if let Some((_, index)) = theory.as_carried(statement.result) {
        return word(index).map_or_else(
            || format!("to{}", word(statement.result).unwrap_or_default()),
            |name| format!("s{name}"),
        );
    }
    let sides = theory.claim(statement.result).map(|claim| claim.equations.concat()).unwrap_or_default();
    let premises = statement
        .parameters
        .iter()
        .filter_map(|&of| theory.claim(of))
        .flat_map(|claim| claim.equations.concat());
    let heads =
        |side: &[Type]| -> Vec<String> { theory.subterms(side).into_iter().filter_map(word).collect() };
    let (left, right) = sides.split_at(sides.len().min(1));
    let mut words = match (&heads(left)[..], &heads(right)[..]) {
        ([one], [other]) if one == other && premises.clone().next().is_none() => {
            vec![one.clone(), "Commutes".into()]
        }
        (all @ [one, two], others) if one == two && all == others => {
            let nests_left =
                |side: &[Type]| theory.operands(side[0]).first().is_some_and(|&each| theory.is_family(each));
            vec![
                one.clone(),
                if nests_left(left) != nests_left(right) { "Associates" } else { "Swaps" }.into(),
            ]
        }
        ([], _) => [heads(&premises.collect::<Vec<_>>()).into_iter().take(1).collect(), vec!["Equal".into()]]
            .concat(),
        ([one], [other, ..]) => vec![one.clone(), format!("Is{other}")],
        (words, _) => words.to_vec(),
    };
    words.truncate(3);
    let name = words.concat();
    let mut letters = name.chars();
    let name: String = letters.next().into_iter().flat_map(char::to_lowercase).chain(letters).collect();
    // One word could be a keyword, as `if` is.
    if words.len() == 1 { name + "Law" } else { name }
}

/// A family or constructor as a capitalised word.
fn word(name: &str) -> String {
    let name = name.trim_start_matches('\'');
    let mut letters = name.chars();
    match (name.trim_matches(':'), letters.next()) {
        (_, Some(first)) if first.is_alphabetic() => {
            first.to_uppercase().chain(letters.filter(|each| each.is_alphanumeric())).collect()
        }
        ("+", _) => "Plus".into(),
        ("-", _) => "Minus".into(),
        ("*", _) => "Times".into(),
        ("++", _) => "Append".into(),
        ("&&", _) => "And".into(),
        ("||", _) => "Or".into(),
        ("[]", _) => "Nil".into(),
        ("", _) => "Cons".into(),
        _ => "Operator".into(),
    }
}
