//! What the prompt tells of types and of declared names.

use std::path::Path;

use skolem_explain::declaration::UNSATURATED_TYPE;
use skolem_explain::diagnostic::Category;
use skolem_explain::words::prefix;
use skolem_resolve::Entity;
use skolem_resolve::tree::Declaration;
use skolem_source::Span;
use skolem_syntax::ast::QueryForm;
use skolem_types::{Printer, Type, TypeConstructor};

use super::{Prompt, Reply};
use crate::Report;
use crate::editor::Tokens;
use crate::findings::Analysis;
use crate::request::{Depth, Read};

/// The most arguments that a family may lack when its kind is asked for.
const MISSING_ARGUMENTS: usize = 8;

impl Prompt {
    pub(super) fn kind_of(&self, text: &str, with_normal_form: bool) -> Reply {
        let (query, mut reply) = self.query(text, QueryForm::Type);
        let is_partial = reply.diagnostics.iter().any(|each| each.code == UNSATURATED_TYPE.slug);
        // A family has a kind without all its arguments too, so the missing ones are made up.
        let padded = (1..=MISSING_ARGUMENTS).filter(|_| is_partial).find_map(|count| {
            let variables: Vec<String> = (0..count).map(|number| format!("_argument{number}")).collect();
            let padded = format!("{} => ({text}) {}", variables.join(", "), variables.join(" "));
            let (query, reply) = self.query(&padded, QueryForm::Entailment);
            (!reply.is_refusal()).then_some(query)
        });
        if padded.is_none() && reply.is_refusal() {
            return reply;
        }
        let query = padded.unwrap_or(query);
        let parts: Vec<Type> = query.generated.borrow().facts.query.iter().map(|&(_, part)| part).collect();
        let (Some((&asked, missing)), Some(scope)) = (parts.split_last(), query.scope) else {
            return Reply::failure(format!("`{text}` could not be read as a type"));
        };

        let (types, mut printer) = (&query.types, Printer::new(&query.types));
        let parameters: Vec<Type> = missing.iter().map(|&variable| types.kind_of(variable)).collect();
        let kind = printer.signature(types.functions(&parameters, types.kind_of(asked)));
        reply = Reply::text(format!("{text} :: {kind}\n"));
        if with_normal_form {
            match query.reduced(asked, scope) {
                _ if is_partial => reply.text += &format!("= {text}\n"),
                Some(normal) => reply.text += &format!("= {}\n", printer.print(normal)),
                None => reply.failure = Some("the reduction reached the limit on steps".into()),
            }
        }
        reply
    }

    fn query(&self, text: &str, form: QueryForm) -> (Analysis, Reply) {
        let latest = &self.latest.analysis;
        let mut again = latest.recheck(Depth::Worded);
        again.query = Some((text, form));
        let mut query = again.text(&latest.file().text);
        // The notes on syntax are about layout, and a type has none.
        for diagnostic in query.diagnostics.iter_mut().filter(|each| each.code.category == Category::Syntax) {
            diagnostic.notes.clear();
        }
        let reply = Reply::about(&query, |span| query.sources.file_of(span) == query.query);
        (query, reply)
    }

    pub(super) fn info(&self, names: &str, read: &Read) -> Reply {
        let (analysis, mut reply) = (&self.latest.analysis, Reply::default());
        for name in names.split_whitespace() {
            let entities = analysis.named(name);
            if entities.is_empty() {
                reply.failure.get_or_insert(format!("`{name}` is not in scope"));
            }
            for entity in entities {
                let declaration = match entity {
                    Entity::Type(_) => analysis.declaration(entity),
                    _ => self.type_of(&applied(name), read).text,
                };
                let lines = analysis.fixity(entity).into_iter().chain(analysis.instances(entity));
                reply.text += &format!("{declaration}  -- {}\n", analysis.origin(entity));
                reply.text.extend(lines.map(|line| line + "\n"));
            }
        }
        reply
    }

    /// The names of the session's own files that are in scope, in the order of their definitions.
    pub(super) fn browse(&self, read: &Read) -> Reply {
        let analysis = &self.continued("", read).analysis;
        let visible = analysis.index.scope.iter().filter(|visible| visible.qualifier.is_none());
        let own = visible.filter_map(|visible| {
            let span = visible.entity.span(&analysis.program);
            Some((self.position_of(analysis, span)?, span, visible.entity))
        });
        let mut own: Vec<_> = own.collect();
        own.sort_by_key(|&(position, span, _)| (position, span));
        let declared = analysis.declared();
        let line = |(_, span, entity): (usize, Span, Entity)| {
            let (_, found) = declared.iter().find(|(declared, _)| *declared == span)?;
            let keyword = if matches!(entity, Entity::Type(_)) { "type " } else { "" };
            let (name, found) = (entity.name(&analysis.program), analysis.signature(*found));
            Some(format!("{keyword}{} :: {found}\n", prefix(name)))
        };
        Reply::text(own.into_iter().filter_map(line).collect())
    }

    /// The check of the file or entry that defines `name`, and otherwise of the loaded file.
    pub(super) fn home_of(&self, name: Option<&str>, read: &Read) -> Report {
        let analysis = &self.latest.analysis;
        let mut spans =
            analysis.named(name.unwrap_or_default()).into_iter().map(|each| each.span(&analysis.program));
        let Some(span) = spans.find(|&span| analysis.program.is_users(analysis.sources.file_of(span))) else {
            // With no file, it is the last entry that may have a method of that name.
            return self.again(if self.path.is_some() { 0 } else { self.options.earlier.len() - 1 }, read);
        };
        let file = analysis.file_at(span);
        self.check(self.position_of(analysis, span).unwrap_or(0), Path::new(&file.path), &file.text, read)
    }

    /// The check of the session's file at `position`.
    pub(super) fn again(&self, position: usize, read: &Read) -> Report {
        let (path, text) = &self.options.earlier[position];
        self.check(position, path, text, read)
    }

    pub(super) fn position_of(&self, analysis: &Analysis, span: Span) -> Option<usize> {
        let path = Path::new(&analysis.sources.file(analysis.sources.file_of(span)?).path);
        self.options.earlier.iter().position(|(own, _)| own == path)
    }
}

impl Analysis {
    /// What a name may mean at the top level: a type first, and then a term.
    fn named(&self, written: &str) -> Vec<Entity> {
        let written = written.trim_matches(['(', ')', '`']);
        let is_meant = |visible: &&skolem_resolve::index::Visible| {
            let name = visible.entity.name(&self.program);
            visible.qualifier.as_ref().map_or(name == written, |module| format!("{module}.{name}") == written)
        };
        let mut entities: Vec<Entity> =
            self.index.scope.iter().filter(is_meant).map(|each| each.entity).collect();
        entities.sort_by_key(|entity| (!matches!(entity, Entity::Type(_)), entity.span(&self.program)));
        entities.dedup();
        entities
    }

    fn type_constructor(&self, entity: Entity) -> Option<TypeConstructor> {
        let span = entity.span(&self.program);
        self.type_constructors().into_iter().find(|&name| self.types.constructor_info(name).span == span)
    }

    fn file_at(&self, span: Span) -> &skolem_source::File {
        self.sources.file_of(span).map_or(self.file(), |file| self.sources.file(file))
    }

    /// The kind of a type's name, and its declaration as it is written.
    fn declaration(&self, entity: Entity) -> String {
        let kind = self.type_constructor(entity).map(|name| {
            let kind = Printer::new(&self.types).signature(self.types.constructor_info(name).kind);
            format!("type {} :: {kind}\n", prefix(entity.name(&self.program)))
        });
        let mut headers = self.declarations_as_written().map(|declaration| match declaration {
            Declaration::Data(header, _) | Declaration::Synonym(header, _) => header,
            Declaration::Family(family) => &family.header,
            Declaration::Class(class) => &class.header,
        });
        let written = headers.find(|header| Entity::Type(header.name) == entity).map(|header| {
            let text = self.sources.text(header.span);
            text.replace("\n> ", "\n") + "\n"
        });
        // In the notation of the design note, the kind is all the declaration that there is.
        let is_kind = |text: &String| text.starts_with("type ") && text.split(' ').nth(2) == Some("::");
        kind.into_iter().chain(written.filter(|text| !is_kind(text))).collect()
    }

    fn origin(&self, entity: Entity) -> String {
        let span = entity.span(&self.program);
        match self.program.is_users(self.sources.file_of(span)) {
            true => format!("defined at {}", self.place(span)),
            false => "defined in a library".into(),
        }
    }

    /// The resolved tree keeps no fixities, so it is read from the file of the definition.
    fn fixity(&self, entity: Entity) -> Option<String> {
        let (name, tokens) =
            (entity.name(&self.program), Tokens::new(self.file_at(entity.span(&self.program))));
        let mut starts =
            (0..tokens.all.len()).filter(|&at| matches!(tokens.all[at].text, "infix" | "infixl" | "infixr"));
        let start = starts
            .find(|&at| tokens.all[at..tokens.end_of_item(at)].iter().any(|token| token.text == name))?;
        let precedence = tokens.all[start + 1].text.parse().unwrap_or(9);
        let quote = if skolem_resolve::is_word(name) { "`" } else { "" };
        Some(format!("{} {precedence} {quote}{name}{quote}", tokens.all[start].text))
    }

    /// The instances and the equations of open families that the session sees, and that mention a type's name.
    fn instances(&self, entity: Entity) -> Vec<String> {
        let Some(name) = self.type_constructor(entity) else { return Vec::new() };
        let (types, declarations) = (&self.types, &self.generated.borrow().declarations);
        let mentions = |head, arguments: &[Type]| {
            head == name || arguments.iter().any(|&each| types.head(each) == Some(name))
        };
        let instances = (declarations.instances.iter())
            .filter(|&(id, each)| {
                declarations.sight.sees_instance(id) && mentions(each.class, &each.arguments)
            })
            .map(|(_, each)| {
                format!(
                    "instance {}",
                    Printer::new(types).print(types.qualified(&each.context, each.head(types)))
                )
            });
        let is_open = |family| declarations.families.get(family).is_some_and(|family| !family.is_closed);
        let equations = (declarations.axioms.iter())
            .filter(|&(id, each)| {
                declarations.sight.sees_axiom(id)
                    && is_open(each.family)
                    && mentions(each.family, &each.patterns)
            })
            .map(|(_, each)| {
                let (mut printer, left) = (Printer::new(types), types.family(each.family, &each.patterns));
                format!("type instance {} = {}", printer.print(left), printer.print(each.result))
            });
        instances.chain(equations).collect()
    }
}

/// A name as an expression: an operator goes in parentheses.
fn applied(name: &str) -> String {
    let name = name.trim_matches(['(', ')', '`']);
    let is_word = name.ends_with(|last: char| last.is_alphanumeric() || "_'".contains(last));
    if is_word { name.into() } else { format!("({name})") }
}
