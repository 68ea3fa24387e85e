//! The type of the lemma that would prove an equality by induction.

use skolem_types::declarations::{DataConstructor, DataType};
use skolem_types::{Printer, Type, TypeConstructor};

use super::families::{applications, as_family};
use super::report::Report;
use crate::words::with_code;

impl<'a> Report<'a, '_> {
    /// The advice to prove `left ~ right` by induction on the variable `subject`.
    pub fn lemma(&mut self, left: Type, right: Type, subject: Type) -> String {
        let cases = self.cases(&[left, right], subject);
        let mut lines = Vec::new();
        let carrier = self.carrier(&cases, subject).unwrap_or_else(|| {
            lines = self.declare_singleton(&cases);
            format!("Sing {}", self.printer.argument(subject))
        });
        // A variable that occurs only under families would make the lemma's own type ambiguous.
        let mut parameters = vec![carrier];
        let mut decided = self.decided_by(&[left, right]);
        decided.push(subject);
        for variable in self.types.free(&[left, right]) {
            let is_kind = self
                .types
                .free(&[left, right])
                .iter()
                .any(|&other| self.types.free(&[self.types.kind_of(other)]).contains(&variable));
            if !decided.contains(&variable) && !is_kind {
                parameters.push(format!(
                    "proxy{} {}",
                    "'".repeat(parameters.len() - 1),
                    self.printer.name(variable)
                ));
            }
        }
        let (witness, claim) = match self.equality_witness() {
            Some((name, constructor)) if name.starts_with(char::is_alphabetic) => (
                constructor,
                format!("{name} {} {}", self.printer.argument(left), self.printer.argument(right)),
            ),
            Some((name, constructor)) => {
                (constructor, self.printer.equality(left, right).replacen(" ~ ", &format!(" {name} "), 1))
            }
            None => {
                lines.insert(0, "import Data.Type.Equality".into());
                ("Refl".into(), self.printer.equality(left, right).replacen(" ~ ", " :~: ", 1))
            }
        };
        lines.push(format!("lemma :: {} -> {claim}", parameters.join(" -> ")));
        with_code(
            &format!(
                "prove a lemma by recursion, and use it here with `case lemma ... of {witness} -> ...`:"
            ),
            &lines,
        )
    }

    /// The constructors that the families' equations tell apart where `subject` stands.
    fn cases(&self, sides: &[Type], subject: Type) -> Vec<TypeConstructor> {
        let mut cases = Vec::new();
        for (family, arguments) in
            applications(self.types, sides).into_iter().filter_map(|call| as_family(self.types, call))
        {
            let Some(position) =
                arguments.iter().position(|&argument| self.types.free(&[argument]).contains(&subject))
            else {
                continue;
            };
            for &axiom in
                self.declarations.families.get(family).into_iter().flat_map(|family| &family.equations)
            {
                let head = self.declarations.axioms[axiom]
                    .patterns
                    .get(position)
                    .and_then(|&pattern| self.types.head(pattern));
                cases.extend(head.filter(|head| !cases.contains(head)));
            }
        }
        cases
    }

    fn data_types(&self) -> impl Iterator<Item = (TypeConstructor, &'a DataType)> + use<'a> {
        self.declarations.data_types.iter().filter_map(|(name, instances)| Some((name, instances.first()?)))
    }

    /// A declared type on whose values the recursion can go, as `SNat n`, or failing that `Vec a n`.
    fn carrier(&mut self, cases: &[TypeConstructor], subject: Type) -> Option<String> {
        let index_of = |constructor: &DataConstructor| {
            constructor.context.iter().find_map(|&predicate| {
                let (index, value) = self.types.as_equality(predicate)?;
                self.types.head(value).filter(|head| cases.contains(head))?;
                self.types.spine(constructor.result).1.iter().position(|&argument| argument == index)
            })
        };
        let indexed = self.data_types().filter_map(|(_, data)| {
            let mut positions =
                data.constructors.iter().map(|&each| index_of(&self.declarations.constructors[each]));
            let position = positions.next()??;
            (data.constructors.len() >= cases.len() && positions.all(|other| other == Some(position)))
                .then_some((data, position))
        });
        let (data, position) = indexed.min_by_key(|(data, _)| data.parameters.len())?;
        let (head, mut arguments) = self.types.spine(data.head);
        *arguments.get_mut(position)? = subject;
        Some(self.printer.print(self.types.apply_all(head, &arguments)))
    }

    /// The declaration of a type with one value for each type built from `cases`.
    fn declare_singleton(&self, cases: &[TypeConstructor]) -> Vec<String> {
        let mut lines = vec!["data Sing n where".to_string()];
        for (number, &case) in cases.iter().enumerate() {
            let (binders, _, kind) = self.types.split_scheme(self.types.constructor_kind(case));
            let (parameters, result) = self.arrows(kind);
            let mut built =
                self.types.apply_all(self.types.constructor(case), &vec![Type::TYPE; binders.len()]);
            let (mut printer, mut fields) = (Printer::new(self.types), String::new());
            for parameter in parameters {
                let info = skolem_types::VariableInfo {
                    name: if parameter == result { "n" } else { "a" }.into(),
                    kind: parameter,
                    level: skolem_types::Level(0),
                    origin: skolem_types::VariableOrigin::Inferred,
                };
                let variable = self.types.variable(self.types.new_variable(info));
                built = self.types.apply(built, variable);
                if parameter == result {
                    fields += &format!("Sing {} -> ", printer.name(variable));
                }
            }
            let name =
                Some(self.name(case).replace('\'', "")).filter(|name| name.starts_with(char::is_alphabetic));
            lines.push(format!(
                "  S{} :: {fields}Sing {}",
                name.unwrap_or((number + 1).to_string()),
                printer.argument(built)
            ));
        }
        lines
    }

    /// The names of a type like `:~:` and of its constructor, the user's own if there is one.
    fn equality_witness(&self) -> Option<(String, String)> {
        let witnesses = self.data_types().filter_map(|(name, data)| {
            let &[only] = &data.constructors[..] else { return None };
            let constructor = &self.declarations.constructors[only];
            let (&[predicate], []) = (&constructor.context[..], &constructor.fields[..]) else { return None };
            let (left, right) = self.types.as_equality(predicate)?;
            self.as_variable(left).and(self.as_variable(right))?;
            Some((self.name(name), constructor.name.to_string()))
        });
        witnesses.last()
    }
}
