//! The type of the lemma that would prove an equality by induction.

use skolem_search::lemmas::{Carrier, Lemma};
use skolem_types::{Contents, Level, Printer, Type, TypeConstructor, Variable, VariableInfo, VariableOrigin};

use super::report::Report;
use crate::words::with_code;
use skolem_search::families::as_family;

impl Report<'_, '_> {
    /// The advice to prove `left ~ right` by induction on the variable `subject`.
    pub fn lemma(&mut self, left: Type, right: Type, subject: Type) -> String {
        let (left, right) = self.family_first(left, right);
        let sides = [left, right];
        let variables = self.types.free(&sides);
        let taken: Vec<String> = variables.iter().map(|&variable| self.printer.name(variable)).collect();
        let kinds =
            self.types.free(&variables.iter().map(|&each| self.types.kind_of(each)).collect::<Vec<_>>());
        let decided = self.decided_by(&sides);

        let (mut lines, mut parameters, mut proxies) = (Vec::new(), Vec::new(), 0);
        let others = variables.iter().copied().filter(|each| *each != subject && !kinds.contains(each));
        for variable in std::iter::once(subject).chain(others) {
            let (cases, name) = (self.theory().cases(&sides, variable), self.printer.name(variable));
            match self.carrier(&cases, &name, &taken) {
                Some(carrier) => parameters.push(carrier),
                None if variable == subject => {
                    lines = self.declare_singleton(&cases);
                    parameters.push(format!("Sing {name}"));
                }
                // Under families alone, the variable would make the lemma's own type ambiguous.
                None if !decided.contains(&variable) => {
                    parameters.push(format!("proxy{} {name}", "'".repeat(proxies)));
                    proxies += 1;
                }
                None => {}
            }
        }
        let (witness, constructor) = self.equality_witness().unwrap_or_else(|| {
            lines.insert(0, "import Data.Type.Equality".into());
            (":~:".into(), "Refl".into())
        });
        let claim = match witness.starts_with(char::is_alphabetic) {
            true => format!("{witness} {} {}", self.printer.argument(left), self.printer.argument(right)),
            false => self.printer.equality(left, right).replacen(" ~ ", &format!(" {witness} "), 1),
        };
        lines.push(format!("lemma :: {}{} -> {claim}", self.premises(&sides), parameters.join(" -> ")));
        with_code(
            &format!(
                "prove a lemma by recursion, and use it here with `case lemma ... of {constructor} -> ...`:"
            ),
            &lines,
        )
    }

    /// The advice to use a function of the program that proves `left ~ right`, if there is one.
    pub fn known_lemma(&mut self, left: Type, right: Type) -> Option<String> {
        let Lemma { definition, claim, constructor } =
            self.theory().known_lemma(&self.facts.definitions, left, right)?;
        let (name, claim) = (&definition.name, self.show(claim));
        let source = match definition.span.contains(self.subject) {
            true => format!("a recursive call of `{name}` gives the induction hypothesis"),
            false => format!("`{name}` proves"),
        };
        Some(format!("{source} {claim}: use it here with `case {name} ... of {} -> ...`", constructor.name))
    }

    /// A declared type whose values tell which type `index` is, of which `case` is one.
    pub fn singleton(&mut self, case: TypeConstructor, index: Variable) -> Option<String> {
        let name = self.printer.name(self.types.variable(index));
        let has_only_index = |carrier: &String| carrier.split(' ').count() == 2;
        self.carrier(&[case], &name, &[])
            .filter(has_only_index)
            .filter(|_| self.types.variable_kind(index) != Type::TYPE)
    }

    /// The two sides in the order in which people write them.
    pub fn family_first(&self, left: Type, right: Type) -> (Type, Type) {
        let swaps = as_family(self.types, left).is_none() && as_family(self.types, right).is_some();
        if swaps { (right, left) } else { (left, right) }
    }

    /// The known equalities about families that the lemma may assume, as a context.
    fn premises(&mut self, sides: &[Type]) -> String {
        let variables = self.types.free(sides);
        let mut premises = Vec::new();
        for given in self.relevant_equalities(sides) {
            let predicate = self.types.canonical(given.predicate);
            if self.types.has(predicate, Contents::FAMILY)
                && self.types.free(&[predicate]).iter().all(|each| variables.contains(each))
            {
                premises.push(self.printer.print(predicate));
            }
        }
        if premises.is_empty() { String::new() } else { format!("({}) => ", premises.join(", ")) }
    }

    /// A declared type on whose values the recursion can go, with `index` for its index.
    pub fn carrier(&self, cases: &[TypeConstructor], index: &str, taken: &[String]) -> Option<String> {
        let carriers = self.theory().carriers(cases);
        // A lemma can be called only on a value that is at hand.
        let columns = self.parameters_around(self.subject);
        let is_at_hand =
            |carrier: &&Carrier| columns.iter().any(|&column| self.types.head(column) == Some(carrier.name));
        let is_lemma = !taken.is_empty();
        let Carrier { name, data, position } =
            *carriers.iter().find(|it| is_lemma && is_at_hand(it)).or(carriers.first())?;
        let mut text = crate::words::prefix(&self.name(name));
        let visibilities = self.types.visibilities(self.types.constructor_kind(name));
        for ((at, &parameter), _) in
            data.parameters.iter().enumerate().zip(visibilities).filter(|each| each.1)
        {
            let mut written = self.types.variable_info(parameter).name.to_string();
            while taken.contains(&written) {
                written.push('\'');
            }
            text = format!("{text} {}", if at == position { index } else { &written });
        }
        Some(text)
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
            for kind in parameters {
                let is_recursive = self.types.canonical(kind) == self.types.canonical(result);
                let name = if is_recursive { "n" } else { "a" }.into();
                let info = VariableInfo { name, kind, level: Level(0), origin: VariableOrigin::Inferred };
                let variable = self.types.variable(self.types.new_variable(info));
                built = self.types.apply(built, variable);
                if is_recursive {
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
        let (name, constructor) = self.theory().equality_witness()?;
        Some((self.name(name), constructor.name.to_string()))
    }
}
