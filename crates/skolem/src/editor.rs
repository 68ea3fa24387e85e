//! What an editor asks about a place in the file that was checked.

use serde::Serialize;
use skolem_constraints::Generated;
use skolem_constraints::facts::Typed;
use skolem_resolve::index::{self, SymbolSort};
use skolem_solver::Solver;
use skolem_types::constraints::{Constraints, ImplicationId};
use skolem_types::reasons::ScopeOrigin;
use skolem_types::{Printer, Type, Types};

use crate::diagnostic::path_of;
use crate::{Position, Report, Span};

/// What is known of an expression or a name.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Hover {
    /// The expression or name.
    pub span: Span,
    /// Its type, or the kind of a type's name.
    #[serde(rename = "type")]
    pub signature: String,
    /// The same with families reduced and `equalities` applied, if that changes it.
    pub reduced: Option<String>,
    /// The equalities that hold here, the outermost first.
    pub equalities: Vec<String>,
}

/// What a pattern teaches.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Hint {
    /// The pattern.
    pub span: Span,
    /// Equalities and class constraints, such as `n ~ Succ m`.
    pub givens: Vec<String>,
}

/// A place in some file.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Location {
    /// The file.
    pub path: String,
    /// The place.
    pub span: Span,
}

/// A declaration, for an outline of the file.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Symbol {
    /// What it declares.
    pub name: String,
    /// What sort of thing that is.
    pub sort: Sort,
    /// The whole declaration.
    pub span: Span,
    /// The name within it.
    pub name_span: Span,
    /// The constructors and fields of a type, or the methods and families of a class.
    pub members: Vec<Symbol>,
}

/// What a [`Symbol`] declares.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Sort {
    /// A top-level variable.
    Function,
    /// A data type or newtype.
    Data,
    /// A type synonym.
    Synonym,
    /// A type family or data family.
    Family,
    /// A class.
    Class,
    /// A data constructor.
    Constructor,
    /// A field of a record.
    Field,
    /// A method of a class.
    Method,
}

/// These need [`Options::editor`](crate::Options::editor), and work in a file with errors too.
impl Report {
    /// What is known of the smallest expression or name at `position`.
    pub fn hover(&self, position: Position) -> Option<Hover> {
        let analysis = &self.analysis;
        let (types, generated) = (&analysis.types, &mut *analysis.generated.borrow_mut());
        let Typed { span, found, scope } = self.typed_at(self.point(position), generated)?;

        let mut printer = printer_within(types, &generated.constraints, scope);
        let signature = printer.signature(found);
        let scopes = outermost_first(&generated.constraints, scope);
        let equalities = scopes
            .iter()
            .flat_map(|&scope| givens(&generated.constraints, scope))
            .filter_map(|given| types.as_equality(given))
            .map(|(left, right)| printer.equality(left, right))
            .collect();

        let solver = Solver::new(analysis.options.limits.solver_steps);
        let mut session = solver.session(types, &generated.declarations, &mut generated.constraints);
        session.move_to(scope);
        let normal = session.normalise(found);
        let is_new = normal.is_final && normal.form != types.canonical(found);
        let reduced = is_new.then(|| printer.signature(normal.form)).filter(|reduced| *reduced != signature);
        Some(Hover { span: Span::new(&analysis.sources, span), signature, reduced, equalities })
    }

    /// What each pattern that brings a constraint teaches, in the order of the source.
    pub fn hints(&self) -> Vec<Hint> {
        let (analysis, generated) = (&self.analysis, self.analysis.generated.borrow());
        let (constraints, file) = (&generated.constraints, analysis.file().span());
        let mut hints = Vec::new();
        for (scope, implication) in constraints.implications.iter() {
            let ScopeOrigin::Pattern { pattern, .. } = implication.origin else { continue };
            if file.contains(pattern) && !implication.givens.is_empty() {
                let mut printer = printer_within(&analysis.types, constraints, scope);
                let givens = givens(constraints, scope).map(|given| printer.print(given)).collect();
                hints.push(Hint { span: Span::new(&analysis.sources, pattern), givens });
            }
        }
        hints.sort_by_key(|hint| hint.span.start);
        hints
    }

    /// Where the name at `position` is bound, unless that is in `base`.
    pub fn definition(&self, position: Position) -> Option<Location> {
        let (sources, defined) = (&self.analysis.sources, self.reference_at(self.point(position))?.defined);
        let file = sources.file_of(defined)?;
        self.analysis.program.modules.iter().find(|module| module.file == file && !module.is_interface)?;
        Some(Location { path: path_of(sources, defined)?, span: Span::new(sources, defined) })
    }

    /// The top-level declarations, in the order of the source.
    pub fn symbols(&self) -> Vec<Symbol> {
        self.analysis.index.outline.iter().map(|symbol| self.symbol(symbol)).collect()
    }

    fn symbol(&self, symbol: &index::Symbol) -> Symbol {
        Symbol {
            name: symbol.name.to_string(),
            sort: match symbol.sort {
                SymbolSort::Function => Sort::Function,
                SymbolSort::Data => Sort::Data,
                SymbolSort::Synonym => Sort::Synonym,
                SymbolSort::Family => Sort::Family,
                SymbolSort::Class => Sort::Class,
                SymbolSort::Constructor => Sort::Constructor,
                SymbolSort::Field => Sort::Field,
                SymbolSort::Method => Sort::Method,
            },
            span: Span::new(&self.analysis.sources, symbol.span.to(symbol.name_span)),
            name_span: Span::new(&self.analysis.sources, symbol.name_span),
            members: symbol.members.iter().map(|member| self.symbol(member)).collect(),
        }
    }

    fn point(&self, Position { line, column }: Position) -> u32 {
        self.analysis.file().offset(skolem_source::Position { line: line.max(1), column })
    }

    fn reference_at(&self, point: u32) -> Option<index::Reference> {
        let references = self.analysis.index.references.iter().copied();
        references
            .filter_map(|reference| Some((distance(reference.used, point)?, reference)))
            .min_by_key(|pair| pair.0)
            .map(|pair| pair.1)
    }

    /// The nearest of the expression at `point`, and the declaration that the name there stands for.
    fn typed_at(&self, point: u32, generated: &Generated) -> Option<Typed> {
        let noted = generated.facts.typed.as_ref()?;
        let scope = self.analysis.scope?;
        let declared =
            declared(&self.analysis.types, generated).map(|(span, found)| Typed { span, found, scope });
        let known: Vec<Typed> = declared.chain(noted.iter().copied()).collect();
        let named = self.reference_at(point).and_then(|reference| {
            let bound = known.iter().find(|typed| typed.span == reference.defined)?;
            Some(Typed { span: reference.used, ..*bound })
        });
        let candidates =
            known.iter().copied().chain(named).filter(|typed| distance(typed.span, point).is_some());
        candidates.min_by_key(|typed| distance(typed.span, point))
    }
}

/// How poorly `span` fits a cursor, if at all. A cursor just after a word still means that word,
/// but less than it means a word that it stands on.
fn distance(span: skolem_source::Span, point: u32) -> Option<(bool, u32)> {
    (span.start..=span.end).contains(&point).then(|| (span.end == point, span.end - span.start))
}

/// The type of each top-level variable and constructor, and the kind of each type, by the span of its name.
fn declared<'a>(
    types: &'a Types,
    generated: &'a Generated,
) -> impl Iterator<Item = (skolem_source::Span, Type)> {
    let Generated { declarations, facts, .. } = generated;
    let variables = facts.definitions.iter().map(|definition| (definition.name_span, definition.scheme));
    let constructors =
        declarations.constructors.values().map(|constructor| (constructor.span, constructor.signature));
    let type_names = (declarations.data_types.iter().map(|(name, _)| name))
        .chain(declarations.synonyms.iter().map(|(name, _)| name))
        .chain(declarations.families.iter().map(|(name, _)| name))
        .chain(declarations.classes.iter().map(|(name, _)| name));
    let kinds = type_names.map(|name| types.constructor_info(name)).map(|info| (info.span, info.kind));
    variables.chain(constructors).chain(kinds)
}

fn outermost_first(constraints: &Constraints, scope: ImplicationId) -> Vec<ImplicationId> {
    let mut scopes: Vec<ImplicationId> = constraints.enclosing(scope).collect();
    scopes.reverse();
    scopes
}

fn givens(constraints: &Constraints, scope: ImplicationId) -> impl Iterator<Item = Type> {
    constraints.implications[scope].givens.iter().map(|&given| constraints.givens[given].predicate)
}

/// Names the variables of `scope` from the outside in, so that a signature's `m` is `m` and a pattern's
/// is `m1` in every hover and hint.
fn printer_within<'a>(types: &'a Types, constraints: &Constraints, scope: ImplicationId) -> Printer<'a> {
    let mut printer = Printer::new(types);
    for scope in outermost_first(constraints, scope) {
        for &skolem in &constraints.implications[scope].skolems {
            printer.name(types.variable(skolem));
        }
    }
    printer
}
