//! The grammar, as chumsky parsers over tokens.
//!
//! Two rules are kept by the parser's state and hold for every production: Note [No token is read twice]
//! in `state`, and Note [Layout hides tokens] in `layout`.

mod bindings;
mod combinators;
mod data;
mod declarations;
mod deriving;
mod expressions;
mod families;
mod heads;
mod imports;
mod layout;
mod names;
mod patterns;
mod query;
mod records;
mod recovery;
mod state;
mod statements;
mod synonyms;
mod type_functions;
mod types;

use chumsky::prelude::*;
use combinators::{Grammar, Input, Outcome, Steps, rule};
pub use layout::Layout;
pub use query::query;
use recovery::recovering;
pub use state::Failure;
use state::State;

use crate::ast::{Declaration, DeclarationId, Import, Module};
use crate::lexer::Kind;
use crate::tokens::Tokens;
use crate::{Error, Expected, Extensions, Malformed, Problem, diagnosis, outline, unsupported};

/// Parses all that can be parsed. The language and the extensions of the result are left to the caller.
pub fn module(
    tokens: Tokens,
    extensions: &Extensions,
    nesting_limit: usize,
    errors: &mut Vec<Error>,
) -> Module {
    let mut state = State::new(tokens, extensions, nesting_limit);
    let before_end = &tokens.all[..tokens.len() - 1];
    let module = rule(whole_module).lazy().parse_with_state(before_end, &mut state).into_output();
    errors.append(&mut state.errors);
    errors.append(&mut state.unasked);
    Module { tree: state.tree, has_broken_instance: state.has_broken_instance, ..module.unwrap_or_default() }
}

enum Item {
    Import(Box<Import>),
    Declaration(DeclarationId),
    /// What did not parse, and may have brought any name into scope.
    Unknown,
}

fn whole_module(input: &mut Input) -> Outcome<Module> {
    let mut module = Module::default();
    if input.next_kind() == Kind::Module {
        header(input, &mut module);
    }
    let state = input.state();
    let type_functions = type_functions::find(state.tokens, state.token().column);
    state.type_functions.clone_from(&type_functions);
    let mut follows_declaration = false;
    for item in body(input) {
        match item {
            Item::Import(import) => {
                if std::mem::take(&mut follows_declaration) {
                    let problem = Problem::Malformed(Malformed::ImportAfterDeclaration);
                    input.state().errors.push(Error { span: import.span, problem });
                }
                module.imports.push(*import);
            }
            Item::Declaration(declaration) => {
                follows_declaration |= !matches!(input.state().tree[declaration], Declaration::Broken { .. });
                module.declarations.push(declaration);
            }
            Item::Unknown => module.has_broken_import = true,
        }
    }
    module.declarations =
        type_functions::declare(&mut input.state().tree, module.declarations, &type_functions);
    Ok(module)
}

/// After a mistake, resumes after the header's `where`, or else at the next line that is not indented.
fn header(input: &mut Input, module: &mut Module) {
    let checkpoint = input.save();
    if let (Ok((name, exports)), None) = (input.parse(imports::header()), input.state().failure) {
        (module.name, module.exports) = (Some(name), exports);
        return;
    }
    let state = input.state();
    let (tokens, failure) = (state.tokens, state.fail());
    let ends_header = |&index: &usize| {
        tokens.previous(index) == Kind::Where
            || (tokens.all[index].column <= 1 && !tokens.only_continues(index))
    };
    let end = (failure.position..tokens.len()).find(ends_header).unwrap_or(failure.position);
    let unsupported = state.signs.find(tokens.slice(0..end), Some(failure.position));
    state.errors.push(unsupported.unwrap_or_else(|| diagnosis::diagnose(tokens, 0..end, failure)));
    module.name = tokens.kind(1).is_constructor_name().then(|| tokens.identifier(1));
    input.rewind(checkpoint);
    input.state().failure = None;
    while input.position() < end {
        input.advance();
    }
}

/// The top-level block. If a line left of its column ends it early, another block starts there.
fn body(input: &mut Input) -> Vec<Item> {
    let mut items = Vec::new();
    loop {
        let first = input.position();
        let outcome = input.parse(layout::block(rule(item)));
        let state = input.state();
        let (tokens, end) = (state.tokens, state.tokens.len() - 1);
        let is_complete = outcome.is_ok() && state.position == end;
        items.extend(outcome.unwrap_or_else(|_| vec![Item::Unknown]));
        if is_complete {
            return items;
        }
        if tokens.kind(first) == Kind::OpenBrace {
            state.expected = Expected::End;
            let failure = state.fail();
            state.errors.push(diagnosis::diagnose(tokens, first..end, failure));
            return items;
        }
        state.errors.push(diagnosis::misaligned(tokens, state.position, first));
    }
}

fn item(input: &mut Input) -> Outcome<Item> {
    if input.next_kind() == Kind::Import {
        return Ok(recovering(input, imports::import())?.map_or(Item::Unknown, |it| Item::Import(it.into())));
    }
    let broken = match recovering(input, declarations::top_declaration().node())? {
        Ok(declaration) => return Ok(Item::Declaration(declaration)),
        Err(broken) => broken,
    };
    let state = input.state();
    let tokens = state.tokens.slice(broken.clone());
    let stray_line = match state.errors.last() {
        Some(Error { problem: Problem::UnclosedComment, .. }) => return Ok(Item::Unknown),
        Some(Error { problem, .. }) if unsupported::is_splice(tokens, problem) => {
            state.has_broken_instance = true;
            return Ok(Item::Unknown);
        }
        Some(Error { problem: Problem::Misaligned { .. }, span }) => {
            tokens.all.iter().position(|token| token.span == *span)
        }
        _ => None,
    };
    Ok(Item::Declaration(state.add(broken.start, outline::broken(tokens, stray_line))))
}
