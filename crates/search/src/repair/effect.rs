//! What an edit does to the errors of a file, as told by checking it again.

use skolem_source::Span;

use super::{Edit, Searcher, Shape, Symptom};

/// What a check found, in the places of the text that it was given.
#[derive(Clone, Debug, Default)]
pub struct Trial {
    /// All that is not known to hold, also if it only follows from an error or a hole.
    pub mistakes: Vec<Span>,
    /// Those of them that are known to be wrong, with more than ambiguity.
    pub failures: Vec<Span>,
    /// The clauses that are missing or cannot be reached, if there is no mistake.
    pub warnings: usize,
    /// The type that each hole needs.
    pub holes: Vec<(Span, Shape)>,
}

/// What becomes of one error.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Effect {
    /// It stays, or another takes its place.
    Useless,
    /// It goes, and errors in other declarations come to light.
    Revealing,
    /// It goes, and some of the others stay.
    Partial,
    /// No error is left.
    Complete,
}

#[derive(Clone, Debug)]
pub struct Outcome {
    pub effect: Effect,
    /// The numbers of the symptoms that are gone.
    pub mended: Vec<usize>,
    pub warnings: usize,
}

/// Has edits checked, and counts the checks.
pub struct Judge<'a> {
    pub symptoms: &'a [Symptom],
    before: Trial,
    /// Gives nothing once the work that it may do is spent.
    check: &'a mut dyn FnMut(&[Edit]) -> Option<Trial>,
    pub tries: usize,
}

impl<'a> Judge<'a> {
    pub fn new(
        symptoms: &'a [Symptom],
        before: Trial,
        check: &'a mut dyn FnMut(&[Edit]) -> Option<Trial>,
    ) -> Judge<'a> {
        Judge { symptoms, before, check, tries: 0 }
    }

    /// What the edits do to the symptom numbered `target`, unless no work is left.
    pub fn outcome(&mut self, searcher: &Searcher, target: usize, edits: &[Edit]) -> Option<Outcome> {
        let after = self.after(edits)?;
        let mut new = unknown_to(&self.before.mistakes, &after.mistakes);
        new.extend(unknown_to(&self.before.failures, &after.failures));
        let stays = |symptom: &Symptom| after.mistakes.iter().any(|&left| overlap(left, symptom.primary));
        let mended: Vec<usize> = (0..self.symptoms.len()).filter(|&at| !stays(&self.symptoms[at])).collect();

        let owner = searcher.owner(self.symptoms[target].primary);
        let is_near = |&span: &Span| searcher.owner(span) == owner;
        let is_edited =
            |&span: &Span| edits.iter().any(|edit| searcher.owner(edit.span) == searcher.owner(span));
        // A failure that was left out for this error's sake would now be an error of its own.
        let has_successor = after.failures.iter().any(is_near)
            && !self.symptoms.iter().any(|other| is_near(&other.primary) && stays(other));
        let effect = if !mended.contains(&target) || has_successor {
            Effect::Useless
        } else if !new.is_empty() {
            if new.iter().any(|span| is_near(span) || is_edited(span)) {
                Effect::Useless
            } else {
                Effect::Revealing
            }
        } else if mended.len() == self.symptoms.len() && after.failures.is_empty() {
            Effect::Complete
        } else {
            Effect::Partial
        };
        Some(Outcome { effect, mended, warnings: after.warnings })
    }

    /// The most that any name in the place of a wild one could do, and the type that it would need.
    pub(super) fn probe(&mut self, target: usize, wild: Edit) -> (Effect, Shape) {
        let Some(after) = self.after(std::slice::from_ref(&wild)) else {
            return (Effect::Useless, Shape::Any);
        };
        let is_old = |span: &&Span| self.before.failures.contains(span) && !wild.span.contains(**span);
        let left: Vec<&Span> = after.failures.iter().filter(is_old).collect();
        let effect = match left.contains(&&self.symptoms[target].primary) {
            true => Effect::Useless,
            false if left.is_empty() => Effect::Complete,
            false => Effect::Partial,
        };
        let hole = after.holes.into_iter().find(|(span, _)| span.start == wild.span.start);
        (effect, hole.map_or(Shape::Any, |(_, shape)| shape))
    }

    /// A check with the edits, in the places of the text without them.
    fn after(&mut self, edits: &[Edit]) -> Option<Trial> {
        self.tries += 1;
        let mut trial = (self.check)(edits)?;
        let mut edits: Vec<&Edit> = edits.iter().collect();
        edits.sort_by_key(|edit| edit.span);
        let holes = trial.holes.iter_mut().map(|(span, _)| span);
        for span in trial.mistakes.iter_mut().chain(&mut trial.failures).chain(holes) {
            *span = unedited(*span, &edits);
        }
        Some(trial)
    }
}

/// Where `span` was before some sorted edits. What an edit wrote stands for all that it replaced.
fn unedited(span: Span, edits: &[&Edit]) -> Span {
    let restore = |mut offset: u32, is_end: bool| {
        for Edit { span, replacement } in edits {
            let written_end = span.start + replacement.len() as u32;
            if offset < span.start + u32::from(is_end) {
                break;
            } else if offset < written_end + u32::from(is_end) {
                return if is_end { span.end } else { span.start };
            }
            offset = offset - written_end + span.end;
        }
        offset
    };
    let start = restore(span.start, false);
    Span::new(start, restore(span.end, true).max(start))
}

/// Those of `spans` at whose start none of the sorted `known` ones starts.
fn unknown_to(known: &[Span], spans: &[Span]) -> Vec<Span> {
    let is_new = |span: &Span| known.binary_search_by_key(&span.start, |known| known.start).is_err();
    spans.iter().copied().filter(is_new).collect()
}

fn overlap(first: Span, second: Span) -> bool {
    first.start == second.start || (first.start < second.end && second.start < first.end)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_place_is_found_again_in_the_text_before_the_edits() {
        // `f xs y` becomes `f (g xs) y`, and then `f (g xs) zed`.
        let edit = |start, end, text: &str| Edit { span: Span::new(start, end), replacement: text.into() };
        let edits = [&edit(2, 4, "(g xs)"), &edit(5, 6, "zed")];
        for (after, before) in [((0, 1), (0, 1)), ((3, 7), (2, 4)), ((9, 12), (5, 6)), ((0, 12), (0, 6))] {
            assert_eq!(unedited(Span::new(after.0, after.1), &edits), Span::new(before.0, before.1));
        }
    }
}
