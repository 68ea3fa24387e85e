//! Names for the variables of a new pattern, chosen by their types.

use std::collections::HashSet;

use skolem_types::{Sort, Type};

use crate::findings::Analysis;

/// Gives names that hide nothing.
#[derive(Clone)]
pub(super) struct Names<'a> {
    analysis: &'a Analysis,
    taken: HashSet<String>,
}

impl<'a> Names<'a> {
    /// Avoids all that is in scope at the top level, and `taken`.
    pub fn new<'t>(analysis: &'a Analysis, taken: impl IntoIterator<Item = &'t str>) -> Names<'a> {
        let visible = analysis.index.scope.iter().filter(|visible| visible.qualifier.is_none());
        let visible = visible.map(|visible| visible.entity.name(&analysis.program).to_string());
        Names { analysis, taken: visible.chain(taken.into_iter().map(String::from)).collect() }
    }

    /// `preferred` if that is free, and otherwise the first free name of those that suit the type.
    pub fn fresh(&mut self, of: Type, preferred: Option<&str>) -> String {
        let suited = self.suited(of);
        let stem = preferred.unwrap_or(&suited[0]).to_string();
        let numbered = (1..).map(|number| format!("{stem}{number}"));
        let mut names = preferred.map(String::from).into_iter().chain(suited).chain(numbered);
        let name = names.find(|name| !self.taken.contains(name)).unwrap_or_default();
        self.taken.insert(name.clone());
        name
    }

    fn suited(&self, of: Type) -> Vec<String> {
        let types = &self.analysis.types;
        let listed = |names: &str| names.split(' ').map(String::from).collect();
        if types.as_function(types.split_scheme(of).2).is_some() {
            return listed("f g h");
        }
        let Some((head, _)) = types.as_constructed(of) else { return listed("x y z") };
        let name = types.constructor_info(head).name;
        let initial = name.chars().next().filter(|first| first.is_alphabetic());
        match initial {
            _ if types.sort(head) == Sort::List || name.contains("Vec") || name.contains("List") => {
                listed("xs ys zs")
            }
            _ if name.contains("Nat") || name.starts_with("Int") => listed("n m k"),
            Some(initial) => vec![initial.to_lowercase().collect()],
            None => listed("p q r"),
        }
    }
}
