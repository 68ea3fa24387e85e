//! The names that can finish the word at a cursor.

use std::collections::{HashMap, HashSet};

use serde::Serialize;
use skolem_resolve::tree::Declaration;
use skolem_resolve::{Entity, is_word};
use skolem_types::Type;

use super::{Sort, Tokens, replace};
use crate::findings::Analysis;
use crate::request::Depth;
use crate::{Position, Report, Span};

/// The ways to finish a word.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Completions {
    /// What has been typed of the word, which a name replaces.
    pub span: Span,
    /// The local variables from the inside out, then the user's own names, then those of libraries.
    pub names: Vec<Completion>,
}

/// A name in scope.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Completion {
    /// With its qualifier, if one was typed.
    pub name: String,
    /// What it is. A local variable is a [`Sort::Function`] too.
    pub sort: Sort,
    /// Its type or kind, if that is at hand.
    #[serde(rename = "type")]
    pub signature: Option<String>,
}

impl Report {
    /// The names that begin as the word before `position` does, and none within a comment or a string.
    /// It needs [`Options::editor`](crate::Options::editor).
    pub fn complete(&self, position: Position) -> Completions {
        self.analysis.complete(self.analysis.point(position))
    }
}

impl Analysis {
    pub(crate) fn complete(&self, point: u32) -> Completions {
        let before = &self.file().text[..self.file().local(point)];
        let typed = word_at_end(before);
        let word = skolem_source::Span::new(point - typed.len() as u32, point);
        let mut completions = Completions { span: Span::new(&self.sources, word), names: Vec::new() };
        // A hole in place of the word tells whether an expression may stand there, and what is in scope.
        // Its name takes in the rest of the word, and is as long as what it replaces, which keeps the layout.
        let hole = "_".repeat(typed.chars().count().max(1));
        let Some(holed) = self.after(&[replace(word, hole)], Depth::Solved) else { return completions };
        if !Tokens::new(holed.file()).all.iter().any(|token| token.span.start == word.start) {
            return completions;
        }
        let holed = holed.finished_at(word.start).unwrap_or(holed);
        let goal =
            holed.holes().iter().find(|hole| hole.span.start == word.start).map(|hole| holed.goal(hole));

        let locals = goal.iter().flat_map(|goal| goal.values.iter().rev()).map(|local| Completion {
            name: local.name.clone(),
            sort: Sort::Function,
            signature: Some(local.signature.clone()),
        });
        let mut seen = HashSet::new();
        completions.names = (locals.filter(|local| local.name.starts_with(typed)))
            .chain(self.top_level_names(typed, goal.is_none()))
            .filter(|each| seen.insert((each.name.clone(), each.sort as u8)))
            .collect();
        completions
    }

    pub(crate) fn top_level_names(&self, typed: &str, with_types: bool) -> Vec<Completion> {
        let (qualifier, stem) =
            typed.rsplit_once('.').map_or((None, typed), |(module, stem)| (Some(module), stem));
        let program = &self.program;
        let visible = self.index.scope.iter().filter(|visible| visible.qualifier.as_deref() == qualifier);
        let mut entities: Vec<Entity> = visible.map(|visible| visible.entity).collect();
        entities.retain(|entity| {
            let name = entity.name(program);
            name.starts_with(stem) && is_word(name) && (with_types || !matches!(entity, Entity::Type(_)))
        });
        let is_library = |entity: Entity| !program.is_users(self.sources.file_of(entity.span(program)));
        entities.sort_by_key(|&entity| (is_library(entity), entity.name(program)));
        let declared: HashMap<_, Type> = self.declared().into_iter().collect();
        let completion = |entity: Entity| Completion {
            name: format!("{}{}", &typed[..typed.len() - stem.len()], entity.name(program)),
            sort: self.sort_of(entity),
            signature: (declared.get(&entity.span(program)))
                .map(|&found| self.signature(found))
                .or_else(|| self.written_type(entity)),
        };
        entities.into_iter().map(completion).collect()
    }

    /// A library's variable has only the text of its signature until it is used.
    fn written_type(&self, entity: Entity) -> Option<String> {
        let Entity::Variable(id) = entity else { return None };
        let written = self.program.types[self.program.variables[id].signature.as_ref()?.body].span;
        let words: Vec<&str> = self.sources.text(written).split_whitespace().collect();
        let class = self.declarations_as_written().find_map(|declaration| match declaration {
            Declaration::Class(class) if class.methods.contains(&id) => Some(&class.header),
            _ => None,
        });
        let context = class.map(|header| {
            let parameters =
                header.parameters.iter().map(|each| &self.program.type_variables[each.variable].name);
            let head = self.program.type_names[header.name].name.to_string();
            parameters.fold(head, |head, parameter| format!("{head} {parameter}")) + " => "
        });
        Some(context.unwrap_or_default() + &words.join(" "))
    }

    pub(crate) fn declarations_as_written(&self) -> impl Iterator<Item = &Declaration> {
        self.program
            .modules
            .iter()
            .flat_map(|module| &module.type_groups)
            .flat_map(|group| &group.declarations)
    }

    fn sort_of(&self, entity: Entity) -> Sort {
        match entity {
            Entity::Variable(id) if self.program.variables[id].field_of.is_empty() => Sort::Function,
            Entity::Variable(_) => Sort::Field,
            Entity::Constructor(_) => Sort::Constructor,
            Entity::Type(id) => (self.declarations_as_written())
                .find_map(|declaration| match declaration {
                    Declaration::Data(header, _) => (header.name == id).then_some(Sort::Data),
                    Declaration::Synonym(header, _) => (header.name == id).then_some(Sort::Synonym),
                    Declaration::Class(class) => (class.header.name == id).then_some(Sort::Class),
                    Declaration::Family(_) => None,
                })
                .unwrap_or(Sort::Family),
        }
    }
}

/// The name at the end of `text`, with its qualifier: `M.fil` in `f . M.fil`, but `g` in `f.g`.
pub(crate) fn word_at_end(text: &str) -> &str {
    let is_inside = |each: char| each.is_alphanumeric() || "_'.".contains(each);
    let mut word = &text[text.trim_end_matches(is_inside).len()..];
    loop {
        word = word.trim_start_matches(['\'', '.']);
        match word.split_once('.') {
            Some((_, rest)) if !word.starts_with(char::is_uppercase) => word = rest,
            _ => return word,
        }
    }
}
