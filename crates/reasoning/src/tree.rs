//! The nested implications, as they were generated.

use indexmap::IndexMap;
use serde::Serialize;
use skolem_types::constraints::{Constraints, Goal, ImplicationId, Outcome, Wanted};
use skolem_types::reasons::ScopeOrigin;
use skolem_types::{Contents, Level, Type, TypeData, VariableInfo, VariableOrigin};

use super::page::{Page, indented};
use super::subjects::BySpan;
use super::words::{Words, is_about_types};
use super::{Place, Program, Subject};

#[derive(Debug, Serialize)]
pub struct Tree {
    pub functions: Vec<Function>,
}

#[derive(Debug, Serialize)]
pub struct Function {
    pub name: String,
    pub heading: String,
    pub span: Option<Place>,
    /// Each before those within it.
    pub implications: Vec<Implication>,
    pub unknowns: Vec<Unknown>,
}

#[derive(Debug, Serialize)]
pub struct Implication {
    /// How many implications of this function enclose it.
    pub depth: usize,
    pub origin: String,
    pub span: Option<Place>,
    pub skolems: Vec<String>,
    pub givens: Vec<String>,
    pub wanteds: Vec<Demand>,
}

#[derive(Debug, Serialize)]
pub struct Demand {
    pub constraint: String,
    /// The code that asks for it.
    pub code: String,
    pub span: Option<Place>,
    pub failed: bool,
}

/// A unification variable, and what the solver found for it.
#[derive(Debug, Serialize)]
pub struct Unknown {
    pub name: String,
    pub solution: Option<String>,
}

pub fn tree(program: Program, constraints: &Constraints, subjects: &[Subject]) -> Tree {
    let is_outermost = |id: ImplicationId| {
        let origin = |id: ImplicationId| constraints.implications[id].origin;
        let is_above = |id| {
            matches!(
                origin(id),
                ScopeOrigin::Module | ScopeOrigin::Class { .. } | ScopeOrigin::Instance { .. }
            )
        };
        is_about_terms(origin(id))
            && !is_above(id)
            && constraints.implications[id].parent.is_some_and(is_above)
    };
    let outermost = constraints.implications.iter().filter(|&(id, _)| is_outermost(id));
    let (groups, single): (Vec<_>, Vec<_>) =
        outermost.partition(|(_, implication)| matches!(implication.origin, ScopeOrigin::Inferred { .. }));
    let roots = BySpan::new(single.into_iter().map(|(id, implication)| (implication.span, id)));
    // Bindings that are inferred together share an implication, which goes with the first of them.
    let groups = BySpan::new(groups.into_iter().map(|(id, implication)| (implication.span.before(), id)));
    let function = |subject: &Subject| {
        let mut writer = Writer { words: Words::new(program, constraints), stand_ins: IndexMap::new() };
        let roots = roots.within(subject.span).chain(groups.within(subject.span.before()));
        let implications = roots.flat_map(|(_, root)| writer.implications(root)).collect();
        Function {
            name: subject.name.clone(),
            heading: subject.heading(program),
            span: program.place(subject.span),
            implications,
            unknowns: writer.unknowns(),
        }
    };
    Tree { functions: subjects.iter().map(function).collect() }
}

fn is_about_terms(origin: ScopeOrigin) -> bool {
    !matches!(origin, ScopeOrigin::Kinds | ScopeOrigin::Ambiguity { .. } | ScopeOrigin::Query)
}

struct Writer<'a> {
    words: Words<'a>,
    /// For each meta met so far, a variable to print in its place, since printing looks through metas.
    stand_ins: IndexMap<Type, Type>,
}

impl Writer<'_> {
    fn implications(&mut self, root: ImplicationId) -> Vec<Implication> {
        let Words { program, constraints, .. } = self.words;
        // The class or instance around a method brings skolems and givens too.
        let around = constraints.implications[root]
            .parent
            .filter(|&parent| constraints.implications[parent].parent.is_some());
        let mut found: Vec<Implication> = around.map(|scope| self.header(0, scope)).into_iter().collect();
        let mut pending = vec![(found.len(), root)];
        while let Some((depth, scope)) = pending.pop() {
            let implication = &constraints.implications[scope];
            let mut shown = self.header(depth, scope);
            let wanteds = implication.wanteds.iter().map(|&id| &constraints.wanteds[id]);
            shown.wanteds.extend(wanteds.filter(|wanted| !is_about_types(wanted)).map(|wanted| Demand {
                constraint: self.goal(wanted),
                code: program.code(wanted.span),
                span: program.place(wanted.span),
                failed: matches!(wanted.outcome, Outcome::Failed(_)),
            }));
            found.push(shown);
            let children = implication.children.iter().rev();
            let children = children.filter(|&&child| is_about_terms(constraints.implications[child].origin));
            pending.extend(children.map(|&child| (depth + 1, child)));
        }
        found
    }

    fn header(&mut self, depth: usize, scope: ImplicationId) -> Implication {
        let Words { program, constraints, .. } = self.words;
        let (origin, span) = program.origin(constraints, scope);
        let skolems = self.words.skolems(scope);
        let givens = constraints.implications[scope].givens.iter();
        let givens = givens.map(|&given| self.predicate(constraints.givens[given].predicate)).collect();
        Implication { depth, origin, span: program.place(span), skolems, givens, wanteds: Vec::new() }
    }

    fn goal(&mut self, wanted: &Wanted) -> String {
        match wanted.goal {
            Goal::Equal { found, required } => {
                let (found, required) = (self.unsolved(found), self.unsolved(required));
                self.words.printer.equality(found, required)
            }
            Goal::Holds(predicate) => self.predicate(predicate),
        }
    }

    fn predicate(&mut self, predicate: Type) -> String {
        let predicate = self.unsolved(predicate);
        self.words.predicate(predicate)
    }

    /// The type as it was before solving.
    fn unsolved(&mut self, of: Type) -> Type {
        let types = self.words.program.types;
        types.replace(of, &mut |part| match types.data(part) {
            TypeData::Meta(meta) => Some(*self.stand_ins.entry(part).or_insert_with(|| {
                let info = types.meta_info(meta);
                let stem =
                    info.instantiates.map_or("t".into(), |variable| types.variable_info(variable).name);
                let (name, origin) = (format!("?{stem}").into(), VariableOrigin::Inferred);
                types.variable(types.new_variable(VariableInfo {
                    name,
                    kind: info.kind,
                    level: Level(0),
                    origin,
                }))
            })),
            _ => (!types.has(part, Contents::META)).then_some(part),
        })
    }

    /// The metas that were printed: those in kind arguments were not.
    fn unknowns(&mut self) -> Vec<Unknown> {
        let types = self.words.program.types;
        let mut printed = self.stand_ins.clone();
        printed.retain(|_, stand_in| self.words.printer.has_named(*stand_in));
        let unknown = |(meta, stand_in): (Type, Type)| {
            let solution = self.unsolved(types.zonk(meta));
            let solution = (solution != stand_in).then(|| self.words.printer.print(solution));
            Unknown { name: self.words.printer.name(stand_in), solution }
        };
        printed.into_iter().map(unknown).collect()
    }
}

impl Tree {
    pub fn text(&self) -> String {
        let mut page = Page::default();
        for function in &self.functions {
            page.gap();
            page.line(0, &function.heading);
            page.gap();
            page.table(2, function.implications.iter().flat_map(Implication::rows));
            if !function.unknowns.is_empty() {
                page.gap();
            }
            for (index, Unknown { name, solution }) in function.unknowns.iter().enumerate() {
                let solution =
                    solution.as_ref().map_or("is left open".into(), |solution| format!(":= {solution}"));
                page.line(2, &format!("{:8}{name} {solution}", if index == 0 { "solved" } else { "" }));
            }
        }
        page.finish()
    }
}

impl Implication {
    fn rows(&self) -> impl Iterator<Item = (String, String)> {
        let remark = |place: Option<Place>, text: &str| {
            format!("-- {:6} {text}", place.map(|place| place.start.to_string()).unwrap_or_default())
        };
        let forall = (!self.skolems.is_empty()).then(|| format!("forall {}.", self.skolems.join(" ")));
        let givens =
            (!self.givens.is_empty() || forall.is_none()).then(|| format!("({}) =>", self.givens.join(", ")));
        let header = forall.into_iter().chain(givens).collect::<Vec<_>>().join(" ");
        let wanteds = self.wanteds.iter().map(move |wanted| {
            let code = format!("`{}`{}", wanted.code, if wanted.failed { ", which fails" } else { "" });
            (indented(self.depth + 1, &format!("want {}", wanted.constraint)), remark(wanted.span, &code))
        });
        std::iter::once((indented(self.depth, &header), remark(self.span, &self.origin))).chain(wanteds)
    }
}
