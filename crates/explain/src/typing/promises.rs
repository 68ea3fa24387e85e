//! Remedies that change what a signature says of one of its variables. Each is tried before it is offered.

use skolem_resolve::tree::TypeForm;
use skolem_source::Span;
use skolem_types::{Type, Variable};

use super::report::Report;
use crate::diagnostic::Remedy;

impl Report<'_, '_> {
    /// The signature with `other` for `variable`.
    pub fn specialise(&mut self, variable: Variable, other: Type) -> Option<Remedy> {
        if !self.types.free(&[other]).is_empty() {
            return None;
        }
        let value = self.printer.argument(other);
        let (signature, rewritten) = self.signature_with(variable, &value)?;
        let text =
            format!("if it need only work for {}, say so in the signature: `{rewritten}`", self.show(other));
        self.tried(text, signature, rewritten)
    }

    /// `Int` for `int`.
    pub fn capitalise(&mut self, variable: Variable) -> Option<Remedy> {
        let name = self.types.variable_info(variable).name;
        let mut declared = self.program.type_names.values().map(|each| &each.name);
        let meant = declared.find(|other| name.len() > 2 && other.eq_ignore_ascii_case(&name))?;
        let (signature, rewritten) = self.signature_with(variable, meant)?;
        let text = format!("with a small letter, `{name}` is a type variable; the type is `{meant}`");
        self.tried(text, signature, rewritten)
    }

    /// `(forall a. a -> a) -> (Int, Bool)`, where the parameter is used at several types.
    pub fn quantify_parameter(&mut self, variable: Variable) -> Option<Remedy> {
        let name = self.types.variable_info(variable).name;
        let function = self.function_binding(variable).filter(|_| self.errors_nearby() > 1)?;
        let suffixes = self.outline.signature_suffixes(function);
        let mentions = |span| words(self.sources.text(span)).any(|(word, _)| word == name);
        let last = suffixes.iter().rfind(|&&suffix| mentions(suffix))?;
        let parameter = self.program.types.values().find_map(|written| match written.form {
            TypeForm::Function(parameter, _) if written.span == *last => Some(&self.program.types[parameter]),
            _ => None,
        })?;
        if !matches!(parameter.form, TypeForm::Function(..))
            || mentions(Span::new(suffixes[0].start, last.start))
        {
            return None;
        }
        let quantified = format!("forall {name}. {}", self.snippet(parameter.span)?);
        let text =
            format!("to use the parameter at several types, give it its own `forall`: `({quantified})`");
        let remedy = self.tried(text, parameter.span, quantified)?;
        self.explains = self.outline.owner(function);
        Some(remedy)
    }

    /// The signature that binds `variable`, after its context, and that text with `value` in the variable's place.
    fn signature_with(&self, variable: Variable, value: &str) -> Option<(Span, String)> {
        let signature = *self.outline.signature_suffixes(self.function_binding(variable)?).first()?;
        let name = self.types.variable_info(variable).name;
        let pieces = words(self.sources.text(signature));
        Some((
            signature,
            pieces.flat_map(|(word, gap)| [if word == name { value } else { word }, gap]).collect(),
        ))
    }
}

/// Each word, which may be empty, with the character that ends it.
fn words(text: &str) -> impl Iterator<Item = (&str, &str)> {
    let is_gap = |character: char| !character.is_alphanumeric() && !"_'".contains(character);
    text.split_inclusive(is_gap).map(move |piece| piece.split_at(piece.trim_end_matches(is_gap).len()))
}
