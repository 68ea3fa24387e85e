//! Candidates that change how code is put together: order, arguments, ticks, matches and signatures.

use rustc_hash::FxHashSet;
use skolem_resolve::tree::{
    Argument, ExpressionForm, ExpressionId, PatternForm, PatternId, TypeForm, TypeId,
};
use skolem_source::Span;
use skolem_syntax::TokenKind;

use super::clues::{Clue, Clues, likelihood};
use super::stock::{Offer, Stock};
use super::suspects::Suspects;
use super::words::Role;
use super::{Candidate, Change, Edit, Searcher};

/// The most arguments of one application that are rearranged, and the most names that are put into one place.
const ARGUMENTS: usize = 8;
const NAMES: usize = 6;

struct Reshaper<'s, 'a> {
    searcher: &'s Searcher<'a>,
    suspects: &'s Suspects,
    stock: &'s Stock,
    candidates: Vec<Candidate>,
}

impl Searcher<'_> {
    pub(super) fn reshapings(&self, suspects: &Suspects, stock: &Stock) -> Vec<Candidate> {
        let mut reshaper = Reshaper { searcher: self, suspects, stock, candidates: Vec::new() };
        reshaper.expressions();
        reshaper.patterns();
        reshaper.types();
        reshaper.local_signatures();
        reshaper.candidates
    }
}

impl Reshaper<'_, '_> {
    fn expressions(&mut self) {
        let Searcher { words, rejected, .. } = self.searcher;
        let place = |id: ExpressionId| rejected.program.expressions[id].span;
        for expression in rejected.program.expressions.values() {
            let span = expression.span;
            if self.ties(span).is_none() {
                continue;
            }
            if let ExpressionForm::Apply { function, arguments } = &expression.form {
                let values = arguments.iter().filter_map(|argument| match *argument {
                    Argument::Value(value) => Some(place(value)),
                    Argument::Type(_) => None,
                });
                self.application(place(*function), &values.collect::<Vec<_>>());
            }
            if span != self.suspects.primary {
                continue;
            }
            wrappers(self.stock).for_each(|wrapper| self.wrap(span, wrapper, Clue::WrapValue));
            let call = self.searcher.outline.call(span).filter(|call| !call.is_infix());
            let call =
                call.or_else(|| self.searcher.outline.call_around(span).filter(|call| !call.is_infix()));
            let pieces = call.map_or(vec![span], |call| [vec![call.function], call.arguments].concat());
            let mut locals = self.searcher.locals(span);
            locals.sort_by_key(|local| words.uses(local.defined) > 0);
            for local in locals.into_iter().take(NAMES) {
                for &piece in pieces.iter().take(ARGUMENTS) {
                    let edit =
                        Edit { span: words.grouped(piece).after(), replacement: format!(" {}", local.name) };
                    let clues =
                        [(Clue::Add, 1), (Clue::NewUnusedLocal, (words.uses(local.defined) == 0).into())];
                    self.propose(Change::Add(local.name.to_string()), span, vec![edit], &clues);
                }
            }
        }
    }

    fn patterns(&mut self) {
        let Searcher { words, rejected, outline, .. } = self.searcher;
        let (program, declarations) = (rejected.program, &rejected.generated.declarations);
        let places =
            |ids: &[PatternId]| ids.iter().map(|&id| program.patterns[id].span).collect::<Vec<Span>>();
        let only =
            declarations.data_types.values().flatten().filter_map(|data| match data.constructors[..] {
                [only] => Some(&declarations.constructors[only]),
                _ => None,
            });
        let is_known = |name: &str| name == "Refl" || words.nearness(name, 0) > 0;
        let witnesses: Vec<_> =
            only.filter(|only| !only.context.is_empty() && is_known(&only.name)).take(NAMES).collect();
        let clause = words.declaration(self.suspects.primary);
        for pattern in program.patterns.values().filter(|pattern| clause.contains(pattern.span)) {
            let span = pattern.span;
            let mut at_error = words.within(self.suspects.primary).take(ARGUMENTS);
            if matches!(pattern.form, PatternForm::Variable(_))
                && at_error.any(|at| words.all[at].defined == span)
            {
                wrappers(self.stock).for_each(|wrapper| self.wrap(span, wrapper, Clue::WrapPattern));
            }
            let kept = match &pattern.form {
                PatternForm::Constructor(_, fields) => {
                    self.swaps(&places(fields));
                    continue;
                }
                PatternForm::Variable(_) if words.uses(span) > 0 => format!("{}@", words.source(span)),
                PatternForm::Variable(_) | PatternForm::Wildcard => String::new(),
                _ => continue,
            };
            for witness in witnesses.iter().filter(|witness| skolem_resolve::is_word(&witness.name)) {
                let name = witness.name.to_string();
                let matched = if witness.fields.is_empty() { name.clone() } else { format!("{name}{{}}") };
                let edit = Edit { span, replacement: format!("{kept}{matched}") };
                self.propose(Change::Match(name), span, vec![edit], &[(Clue::Match, 1)]);
            }
        }
        for own in outline.clauses_within(clause) {
            self.swaps(&places(&own.patterns));
        }
    }

    fn types(&mut self) {
        let Searcher { words, rejected, .. } = self.searcher;
        let written = &rejected.program.types;
        let mut wrappers = Vec::from_iter(&self.stock.types);
        wrappers.retain(|offer| offer.arity == Some(1) && self.suspects.clashing.contains(&offer.name));
        let mut inner: Vec<TypeId> = Vec::new();
        // An application comes after its function, so the whole is met first.
        for (id, whole) in written.iter().rev() {
            if self.ties(whole.span).is_none() || inner.contains(&id) {
                continue;
            }
            let (mut head, mut arguments) = (id, Vec::new());
            while let TypeForm::Apply(function, argument) = written[head].form {
                arguments.insert(0, written[argument].span);
                inner.push(function);
                head = function;
            }
            if words.only_name(written[head].span).is_some() {
                self.application(written[head].span, &arguments);
                self.type_argument(written[head].span, &arguments);
                for wrapper in wrappers.iter().filter(|wrapper| skolem_resolve::is_word(&wrapper.name)) {
                    self.wrap(whole.span, &self.as_written(&wrapper.name), Clue::WrapType);
                }
            }
            if let TypeForm::Function(parameter, rest) = whole.form {
                let next = if let TypeForm::Function(next, _) = written[rest].form { next } else { rest };
                self.swaps(&[written[parameter].span, written[next].span]);
            }
            if self.suspects.is_about_kinds {
                self.ticks(id);
            }
        }
    }

    /// Gives one more variable to a type on the error's line that can take it.
    fn type_argument(&mut self, head: Span, arguments: &[Span]) {
        let words = &self.searcher.words;
        let has_room =
            |offer: &Offer| offer.name == words.source(head) && offer.arity > Some(arguments.len());
        if !words.line(self.suspects.primary).contains(head) || !self.stock.types.iter().any(has_room) {
            return;
        }
        let mut variables: Vec<usize> = words.within(words.declaration(head)).collect();
        variables.retain(|&at| {
            words.token(at).kind == TokenKind::Variable && matches!(words.all[at].role, Role::Type { .. })
        });
        variables.sort_by_key(|&at| words.token(at).span.start.abs_diff(head.start));
        let mut seen = FxHashSet::default();
        let names = variables.into_iter().map(|at| words.text(at)).filter(|&name| seen.insert(name));
        for name in names.take(NAMES) {
            for (position, &piece) in std::iter::once(&head).chain(arguments).enumerate().take(ARGUMENTS) {
                // The head's own parentheses must take the argument in.
                let piece = if position == 0 { piece } else { words.grouped(piece) };
                let Some(last) = words.within(piece).last() else { continue };
                let is_alike = |&at: &usize| at > 0 && words.text(at - 1) == words.text(last);
                let familiarity = (words.mentions_near(name, last).filter(is_alike).count() + 1).ilog2();
                let edit = Edit { span: piece.after(), replacement: format!(" {name}") };
                let clues = [(Clue::AddType, 1), (Clue::NewFamiliar, familiarity as i32)];
                self.propose(Change::Add(name.into()), head, vec![edit], &clues);
            }
        }
    }

    /// The name of a type, with a tick if the file writes it with one.
    fn as_written(&self, name: &str) -> String {
        let words = &self.searcher.words;
        let is_ticked =
            words.mentions_near(name, 0).any(|at| at > 0 && words.token(at - 1).kind == TokenKind::Tick);
        format!("{}{name}", if is_ticked { "'" } else { "" })
    }

    /// A tick before a list, alone and with every other list that the same type is applied to.
    fn ticks(&mut self, id: TypeId) {
        let Searcher { words, rejected, .. } = self.searcher;
        let written = &rejected.program.types;
        let list_under = |id: TypeId| {
            let TypeForm::Apply(function, argument) = written[id].form else { return None };
            let [head, list] = [function, argument].map(|part| words.within(written[part].span).next());
            let (head, list) = (head?, list?);
            let is_plain = words.token(list).kind == TokenKind::OpenBracket
                && words.token(list.checked_sub(1)?).kind != TokenKind::Tick;
            (is_plain && matches!(words.all[head].role, Role::Type { .. }))
                .then(|| (words.text(head), words.token(list).span))
        };
        let Some((head, list)) = list_under(id) else { return };
        let own = written.iter().filter(|each| rejected.file.span().contains(each.1.span));
        let mut all: Vec<Span> =
            own.filter_map(|(id, _)| list_under(id)).filter(|it| it.0 == head).map(|it| it.1).collect();
        all.sort_unstable();
        let tick = |list: &Span| Edit { span: list.before(), replacement: "'".into() };
        self.propose(Change::Tick, list, vec![tick(&list)], &[(Clue::Tick, 1)]);
        if all.len() > 1 {
            self.propose(Change::Tick, list, all.iter().map(tick).collect(), &[(Clue::Tick, 1)]);
        }
    }

    /// A local signature promises a type for all choices of its variables, which its author may not mean.
    fn local_signatures(&mut self) {
        let Searcher { words, rejected, outline, .. } = self.searcher;
        for binding in outline.bindings_around(self.suspects.primary) {
            let variable =
                outline.variable_of(binding).filter(|_| outline.clause_around(binding.span).is_some());
            let Some(signature) = variable.and_then(|variable| variable.signature.as_ref()) else { continue };
            let body = words.grouped(rejected.program.types[signature.body].span);
            let (inside, first) = (words.within(body), words.within(binding.span).start);
            if let Some(name) =
                inside.start.checked_sub(2).map(|at| words.token(at).span).filter(|_| inside.end == first)
            {
                let edit =
                    Edit { span: Span::new(name.start, binding.span.start), replacement: String::new() };
                self.propose(Change::Unsign(name), body, vec![edit], &[(Clue::Unsign, 1)]);
            }
        }
    }

    /// Swaps the arguments of an application, and leaves out one of them or the function.
    fn application(&mut self, function: Span, arguments: &[Span]) {
        let words = &self.searcher.words;
        self.swaps(arguments);
        if arguments.first().is_none_or(|first| first.start < function.start) || arguments.len() > ARGUMENTS {
            return;
        }
        let pieces: Vec<Span> =
            std::iter::once(&function).chain(arguments).map(|&piece| words.grouped(piece)).collect();
        let mut remove = |piece: Span, span: Span| {
            let edit = Edit { span, replacement: String::new() };
            self.propose(Change::Remove(piece), piece, vec![edit], &[(Clue::Remove, 1)]);
        };
        pieces.windows(2).for_each(|pair| remove(pair[1], Span::new(pair[0].end, pair[1].end)));
        if let [function, only] = pieces[..] {
            let tick = words.within(function).start.checked_sub(1).map(|at| words.token(at));
            let function = tick
                .filter(|tick| tick.kind == TokenKind::Tick)
                .map_or(function, |tick| tick.span.to(function));
            remove(function, Span::new(function.start, only.start));
        }
    }

    fn swaps(&mut self, neighbours: &[Span]) {
        let words = &self.searcher.words;
        for pair in neighbours.windows(2).take(ARGUMENTS) {
            let [first, second] = [pair[0], pair[1]].map(|piece| words.grouped(piece));
            let (left, right) = (words.source(first), words.source(second));
            if first.end <= second.start && left != right && !words.source(first.to(second)).contains('\n') {
                let edits = vec![
                    Edit { span: first, replacement: right.into() },
                    Edit { span: second, replacement: left.into() },
                ];
                let place = if second.contains(self.suspects.primary) { second } else { first };
                self.propose(Change::Swap, place, edits, &[(Clue::Swap, 1)]);
            }
        }
    }

    fn wrap(&mut self, span: Span, wrapper: &str, clue: Clue) {
        let words = &self.searcher.words;
        let (grouped, inside) = (words.grouped(span), words.within(span));
        let argument = match inside.len() {
            1 => words.source(span).to_string(),
            _ => format!("({})", words.source(span)),
        };
        let before = words.within(grouped).start.checked_sub(1).map(|at| words.token(at).kind);
        let is_argument = before.is_some_and(TokenKind::ends_atom);
        let replacement =
            if is_argument { format!("({wrapper} {argument})") } else { format!("{wrapper} {argument}") };
        if !replacement.contains('\n') {
            self.propose(
                Change::Wrap(wrapper.into()),
                span,
                vec![Edit { span: grouped, replacement }],
                &[(clue, 1)],
            );
        }
    }

    /// How the code at `place` takes part in the failure, if it does.
    fn ties(&self, place: Span) -> Option<&Clues> {
        let words = &self.searcher.words;
        let first =
            self.searcher.rejected.file.span().contains(place).then(|| words.within(place).take(4))?;
        self.suspects.ties.get(&first.clone().find(|&at| words.is_name(at)).or(first.min())?)
    }

    fn propose(&mut self, change: Change, place: Span, edits: Vec<Edit>, own: &[(Clue, i32)]) {
        // The parts of what the source only implies, such as the head of a derived instance, are in no order.
        let is_in_order = edits.iter().all(|edit| edit.span.start <= edit.span.end);
        if let Some(ties) = self.ties(place).filter(|_| is_in_order) {
            let likelihood = likelihood(ties) + likelihood(own);
            self.candidates.push(Candidate { change, edits, likelihood, renames: None });
        }
    }
}

/// The nearest constructors that have one field.
fn wrappers(stock: &Stock) -> impl Iterator<Item = &str> {
    let unary = stock.values.iter().filter(|offer| offer.arity == Some(1)).map(|offer| offer.name.as_str());
    unary.filter(|name| skolem_resolve::is_word(name)).take(NAMES)
}
