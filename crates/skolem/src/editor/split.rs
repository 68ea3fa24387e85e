//! Case split: a variable becomes one case for each constructor that its type allows there.
//!
//! The cases are written out and checked, and those that the check calls impossible are left out:
//!
//! ```haskell
//! zip (Cons x xs) ys = _              -- splitting ys gives only
//! zip (Cons x xs) (Cons y ys) = _     -- since Nil would need Succ n ~ Zero
//! ```

use skolem_constraints::facts::{Branch, Hole, Typed};
use skolem_explain::coverage::REDUNDANT_CLAUSE;
use skolem_explain::diagnostic::Edit;
use skolem_explain::words::{margin, prefix};
use skolem_resolve::{Entity, is_word};
use skolem_source::Span;
use skolem_types::declarations::DataConstructorId;
use skolem_types::matching::match_types;
use skolem_types::reasons::ScopeOrigin;
use skolem_types::{Sort, Type};

use super::names::Names;
use super::{Tokens, nearest, replace};
use crate::findings::Analysis;
use crate::request::Depth;

/// Cases to be written side by side, in place of `span`.
struct Cases {
    span: Span,
    opening: String,
    /// Each with the length of its part before the right side.
    cases: Vec<(String, usize)>,
    separator: String,
    closing: &'static str,
    /// What to write if no case can arise.
    absurd: Option<String>,
}

impl Analysis {
    /// Splits the clause that binds the variable, or else writes a `case` at a hole, the one at `point` first.
    pub(super) fn split(&self, tokens: &Tokens, binder: Span, point: u32) -> Option<Edit> {
        let name = self.sources.text(binder);
        let (typed, branches) = {
            let facts = &self.generated.borrow().facts;
            (*facts.typed.as_ref()?.iter().find(|typed| typed.span == binder)?, facts.branches.clone())
        };
        let around = branches.iter().filter(|branch| branch.span.contains(binder));
        let branch = around.min_by_key(|branch| branch.span.end - branch.span.start)?;
        let mut holes = self.holes();
        holes.retain(|hole| branch.span.contains(hole.span));
        let locals = holes.iter().flat_map(|hole| &hole.locals).map(|(local, _)| local.as_str());
        let taken: Vec<&str> =
            tokens.within(branch.span).iter().map(|token| token.text).chain(locals).collect();

        let in_clause = || {
            let is_clause = branch.head.contains(binder) && !self.sources.text(branch.span).starts_with('\\');
            let is_used = self.mentions(binder).len() > 1;
            let names = Names::new(self, taken.iter().copied().filter(|&other| is_used || other != name));
            let patterns =
                is_clause.then(|| self.patterns(Typed { scope: branch.inner, ..typed }, &names))??;
            let separators = [format!("\n{}", margin(&self.sources, branch.span)), "; ".into()];
            separators.into_iter().find_map(|separator| {
                let cases =
                    patterns.iter().map(|pattern| self.clause(tokens, branch, binder, pattern, is_used));
                let cases = cases.collect();
                self.possible(Cases {
                    span: branch.span,
                    opening: String::new(),
                    cases,
                    separator,
                    closing: "",
                    absurd: None,
                })
            })
        };
        let at_hole = || {
            let sees =
                |hole: &&Hole| hole.locals.iter().any(|local| local.0 == name && local.1 == typed.found);
            let hole = nearest(&holes, point, |hole| hole.span).or_else(|| holes.iter().find(sees))?;
            let patterns =
                self.patterns(Typed { scope: hole.scope, ..typed }, &Names::new(self, taken.clone()))?;
            let mut layouts = self.alternatives(tokens, hole.span, name, &patterns).into_iter();
            layouts.find_map(|cases| self.possible(cases))
        };
        in_clause().or_else(at_hole)
    }

    /// A pattern for each constructor of a variable's type, unless that is unknown or some are hidden.
    fn patterns(&self, Typed { span, found, scope }: Typed, names: &Names) -> Option<Vec<String>> {
        let (types, whole, of) = (&self.types, self.sources.text(span), self.normal_form(found, scope));
        let (head, arguments) = types.as_constructed(of)?;
        let named = |fields: &[Type]| -> Vec<String> {
            let mut names = names.clone();
            // The tail of `ys` is `ys` again, and its head is `y`.
            let singular = whole.strip_suffix('s').filter(|singular| singular.len() == 1);
            let name = |&field: &Type| match types.head(field) {
                Some(other) if other == head => {
                    names.fresh(field, Some(whole).filter(|whole| is_word(whole)))
                }
                _ => names.fresh(field, singular),
            };
            fields.iter().map(name).collect()
        };
        match types.sort(head) {
            Sort::List => return Some(vec!["[]".into(), named(&[*arguments.first()?, of]).join(" : ")]),
            Sort::Tuple(_) => return Some(vec![format!("({})", named(&arguments).join(", "))]),
            _ => {}
        }
        let declarations = &self.generated.borrow().declarations;
        let mut instances = declarations.data_types.get(head)?.iter();
        let data =
            instances.find(|data| match_types(types, &data.parameters, &[data.head], &[of]).is_some())?;
        let pattern = |&id: &DataConstructorId| {
            let (constructor, (name, is_operator)) = (&declarations.constructors[id], self.spelling(id)?);
            let known =
                match_types(types, &constructor.universals, &[constructor.result], &[of]).unwrap_or_default();
            let fields: Vec<Type> =
                constructor.fields.iter().map(|field| types.substitute(field.declared, &known)).collect();
            Some(match &named(&fields)[..] {
                [left, right] if is_operator => format!("{left} {name} {right}"),
                fields if is_operator => [&[format!("({name})")], fields].concat().join(" "),
                fields => [&[name], fields].concat().join(" "),
            })
        };
        data.constructors.iter().map(pattern).collect()
    }

    /// How the file can write a constructor, and whether it is an operator.
    fn spelling(&self, constructor: DataConstructorId) -> Option<(String, bool)> {
        let known = &self.generated.borrow().facts.constructors;
        let ways = self.index.scope.iter().filter(
            |visible| matches!(visible.entity, Entity::Constructor(id) if known.get(id) == Some(&constructor)),
        );
        let way = ways.min_by_key(|visible| visible.qualifier.is_some())?;
        let name = way.entity.name(&self.program);
        let qualifier = way.qualifier.as_ref().map(|qualifier| format!("{qualifier}.")).unwrap_or_default();
        Some((format!("{qualifier}{name}"), !is_word(name)))
    }

    /// A copy of a clause, with `pattern` for the variable. One that is used keeps its name, before an `@`.
    fn clause(
        &self,
        tokens: &Tokens,
        branch: &Branch,
        binder: Span,
        pattern: &str,
        is_used: bool,
    ) -> (String, usize) {
        let is_delimited =
            binder == branch.head || matches!(tokens.around(binder), ("(" | "[" | ",", ")" | "]" | ","));
        let is_atom = !pattern.contains(' ') || (pattern.starts_with('(') && pattern.ends_with(')'));
        let mut pattern =
            if is_atom || (is_delimited && !is_used) { pattern.into() } else { format!("({pattern})") };
        if is_used {
            pattern = format!("{}@{pattern}", self.sources.text(binder));
        }
        let head = self.sources.text(branch.head).len() + pattern.len() - self.sources.text(binder).len();
        let mut text = self.sources.text(branch.span).to_string();
        let edits = tokens.realigned(vec![replace(binder, pattern)]);
        for Edit { span, replacement } in edits.iter().rev().filter(|edit| branch.span.contains(edit.span)) {
            let local = |offset: u32| (offset - branch.span.start) as usize;
            text.replace_range(local(span.start)..local(span.end), replacement);
        }
        (text, head)
    }

    /// The ways to lay out `case name of ...` at a hole, the neatest first.
    fn alternatives(&self, tokens: &Tokens, hole: Span, name: &str, patterns: &[String]) -> Vec<Cases> {
        let head = format!("case {} of", prefix(name));
        let cases: Vec<_> =
            patterns.iter().map(|pattern| (format!("{pattern} -> _"), pattern.len())).collect();
        let line = tokens.all[..=tokens.from(hole.start)].iter().rfind(|token| token.begins_line);
        let under =
            line.map(|first| first.span).into_iter().chain([hole]).filter(|_| ends_right_side(tokens, hole));
        let laid_out = under.map(|span| {
            let separator = format!("\n{}  ", margin(&self.sources, span));
            Cases {
                span: hole,
                opening: head.clone() + &separator,
                cases: cases.clone(),
                separator,
                closing: "",
                absurd: Some(format!("{head} {{}}")),
            }
        });
        let (opening, separator) = (format!("({head} {{ "), "; ".into());
        laid_out
            .chain([Cases {
                span: hole,
                opening,
                cases: cases.clone(),
                separator,
                closing: " })",
                absurd: Some(format!("({head} {{}})")),
            }])
            .collect()
    }

    /// The edit that writes those of the cases that can arise, if they check.
    fn possible(&self, mut all: Cases) -> Option<Edit> {
        let (edit, heads) = all.edit();
        let after = self.after(&[edit], Depth::Covered)?;
        let mut are_possible = heads.iter().map(|&head| !after.is_dead(head));
        all.cases.retain(|_| are_possible.next() == Some(true));
        if all.cases.is_empty() {
            return Some(replace(all.span, all.absurd?)).filter(|edit| self.tried(edit).is_some());
        }

        let (edit, heads) = all.edit();
        let after = self.after(std::slice::from_ref(&edit), Depth::Solved)?;
        // A mistake in the right side is copied with it.
        let (before, flaws) = (self.flaws(), after.flaws());
        let copied = before.iter().filter(|&&flaw| all.span.contains(flaw)).count() * (heads.len() - 1);
        let is_sound = flaws.len() <= before.len() + copied
            && after.resolved.syntax_errors.len() <= self.resolved.syntax_errors.len()
            && !flaws.iter().any(|&flaw| heads.iter().any(|head| head.contains(flaw)));
        is_sound.then_some(edit)
    }

    /// Whether no value reaches the clause with this head.
    fn is_dead(&self, head: Span) -> bool {
        let is_contradictory = self.generated.borrow().constraints.implications.values().any(|scope| {
            scope.contradiction.is_some()
                && matches!(scope.origin, ScopeOrigin::Pattern { pattern, .. } if head.contains(pattern))
        });
        let mut redundant = self.diagnostics.iter().filter(|each| each.code == &REDUNDANT_CLAUSE);
        is_contradictory || redundant.any(|each| head.contains(each.primary.span.before()))
    }
}

impl Cases {
    /// With the place of each case's head after it.
    fn edit(&self) -> (Edit, Vec<Span>) {
        let (mut text, mut heads) = (self.opening.clone(), Vec::new());
        for (index, (case, head)) in self.cases.iter().enumerate() {
            text += if index == 0 { "" } else { &self.separator };
            let start = self.span.start + text.len() as u32;
            heads.push(Span::new(start, start + *head as u32));
            text += case;
        }
        (replace(self.span, text + self.closing), heads)
    }
}

/// Whether the hole is a whole right side or statement, so that a `case` there needs no brackets.
fn ends_right_side(tokens: &Tokens, hole: Span) -> bool {
    let (index, (before, _)) = (tokens.from(hole.start), tokens.around(hole));
    let is_last = |next: &super::tokens::Token| next.begins_line && next.column <= tokens.all[index].column;
    matches!(before, "=" | "->" | "<-" | "in" | "$") && tokens.all.get(index + 1).is_none_or(is_last)
}
