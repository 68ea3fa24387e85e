//! A program's Core, in the names of its source.

mod evidence;
mod terms;

use serde::Serialize;
use skolem_core::{Core, Definition, Name};
use skolem_resolve::tree::{self, VariableId};
use skolem_types::Printer;
use skolem_types::constraints::{Constraints, ImplicationId};

use self::terms::Writer;
use crate::Program;

#[derive(Debug, Serialize)]
pub struct Elaboration {
    pub definitions: Vec<Elaborated>,
}

#[derive(Debug, Serialize)]
pub struct Elaborated {
    pub name: String,
    pub text: String,
    pub casts: Vec<Cast>,
}

/// A use of a proof, by its place in the text, counted in characters.
#[derive(Debug, Serialize)]
pub struct Cast {
    pub start: usize,
    pub end: usize,
    pub equality: String,
    /// Its lines.
    pub calculation: Vec<String>,
}

/// The definitions and methods of the checked file that have this name, or all, in the order of the source.
pub fn elaborate(
    program: Program,
    written: &tree::Program,
    constraints: &Constraints,
    core: &Core,
    wanted: Option<&str>,
) -> Elaboration {
    let methods = core
        .dictionaries
        .iter()
        .flat_map(|dictionary| dictionary.methods.iter().map(|method| (method, Some(dictionary.scope))));
    let mut all: Vec<(&Definition, Option<ImplicationId>)> =
        core.definitions.iter().map(|each| (each, None)).chain(methods).collect();
    all.retain(|(definition, _)| definition.name != Name::Entry && program.place(definition.span).is_some());
    all.sort_by_key(|(definition, _)| definition.span);
    let elaborate = |(definition, instance): (&Definition, Option<ImplicationId>)| {
        let name = source_name(program, written, definition.name);
        wanted.is_none_or(|wanted| wanted.trim_matches(['(', ')']) == name).then(|| {
            let signature = Printer::new(program.types).print(definition.declared);
            let (text, casts) =
                Writer::new(program, written, constraints, core).definition(definition, &signature, instance);
            Elaborated { name, text, casts }
        })
    };
    Elaboration { definitions: all.into_iter().filter_map(elaborate).collect() }
}

fn source_name(program: Program, written: &tree::Program, name: Name) -> String {
    match name {
        Name::Written(index) | Name::Default(index) => {
            written.variables[VariableId::from_raw(index.into())].name.to_string()
        }
        Name::Builder(constructor) | Name::Matcher(constructor) => {
            program.declarations.constructors[constructor].name.to_string()
        }
        Name::Generated(_) => "v".into(),
        Name::Entry => "main".into(),
    }
}

impl Elaboration {
    pub fn text(&self) -> String {
        self.definitions.iter().map(|definition| &definition.text[..]).collect::<Vec<_>>().join("\n")
    }
}
