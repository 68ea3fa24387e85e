//! The type of the lemma that would prove an equality by induction.

use skolem_types::declarations::{DataConstructor, DataType};
use skolem_types::matching::match_types;
use skolem_types::{Contents, Level, Printer, Type, TypeConstructor, Variable, VariableInfo, VariableOrigin};

use super::families::{applications, as_family};
use super::report::Report;
use crate::words::with_code;

impl<'a> Report<'a, '_> {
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
            let (cases, name) = (self.cases(&sides, variable), self.printer.name(variable));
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
        self.facts.definitions.iter().find_map(|definition| {
            let (binders, _, body) = self.types.split_scheme(definition.scheme);
            let claim = self.arrows(body).1;
            let (data, arguments) = self.types.as_constructed(claim)?;
            let constructor = self.witness_constructor(self.declarations.data_types.get(data)?.first()?)?;
            let variables: Vec<Variable> = binders.iter().map(|binder| binder.variable).collect();
            let sides = arguments.get(arguments.len().checked_sub(2)?..)?;
            // `sym` and `trans` fit any equality, and prove none.
            applications(self.types, sides).first()?;
            let instance = [[left, right], [right, left]]
                .iter()
                .find_map(|goal| match_types(self.types, &variables, sides, goal))?;
            let (name, instance) = (&definition.name, self.show(self.types.substitute(claim, &instance)));
            let source = match definition.span.contains(self.subject) {
                true => format!("a recursive call of `{name}` gives the induction hypothesis"),
                false => format!("`{name}` proves"),
            };
            Some(format!(
                "{source} {instance}: use it here with `case {name} ... of {} -> ...`",
                constructor.name
            ))
        })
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

    /// The constructors that the families' equations tell apart where `subject` stands.
    fn cases(&self, sides: &[Type], subject: Type) -> Vec<TypeConstructor> {
        let mut cases = Vec::new();
        for (family, arguments) in
            applications(self.types, sides).into_iter().filter_map(|call| as_family(self.types, call))
        {
            for position in (0..arguments.len())
                .filter(|&position| self.types.free(&[arguments[position]]).contains(&subject))
            {
                for &axiom in
                    self.declarations.families.get(family).into_iter().flat_map(|family| &family.equations)
                {
                    let pattern = self.declarations.axioms[axiom].patterns.get(position);
                    cases.extend(
                        pattern
                            .and_then(|&pattern| self.types.head(pattern))
                            .filter(|head| !cases.contains(head)),
                    );
                }
            }
        }
        cases
    }

    fn data_types(&self) -> impl Iterator<Item = (TypeConstructor, &'a DataType)> + use<'a> {
        self.declarations.data_types.iter().filter_map(|(name, instances)| Some((name, instances.first()?)))
    }

    /// A declared type on whose values the recursion can go, as `SNat n`, or failing that `Vec a n`.
    pub fn carrier(&self, cases: &[TypeConstructor], index: &str, taken: &[String]) -> Option<String> {
        let index_of = |constructor: &DataConstructor| {
            constructor.context.iter().find_map(|&predicate| {
                let (index, value) = self.types.as_equality(predicate)?;
                let position =
                    self.types.spine(constructor.result).1.iter().position(|&argument| argument == index)?;
                Some((position, self.types.head(value)?))
            })
        };
        let indexed = self.data_types().filter_map(|(name, data)| {
            let each = data.constructors.iter().map(|&each| index_of(&self.declarations.constructors[each]));
            let indices: Vec<(usize, TypeConstructor)> = each.collect::<Option<_>>()?;
            let position = indices.first().filter(|_| !cases.is_empty())?.0;
            cases.iter().all(|&case| indices.contains(&(position, case))).then_some((name, data, position))
        });
        let (name, data, position) = indexed.min_by_key(|(_, data, _)| data.parameters.len())?;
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
        let witnesses =
            self.data_types().filter_map(|(name, data)| Some((name, self.witness_constructor(data)?)));
        witnesses.last().map(|(name, constructor)| (self.name(name), constructor.name.to_string()))
    }

    /// The constructor of a type that does nothing but make its two arguments equal.
    fn witness_constructor(&self, data: &DataType) -> Option<&'a DataConstructor> {
        let &[only] = &data.constructors[..] else { return None };
        let constructor = &self.declarations.constructors[only];
        let (&[predicate], []) = (&constructor.context[..], &constructor.fields[..]) else { return None };
        let (left, right) = self.types.as_equality(predicate)?;
        self.types.as_variable(left).and(self.types.as_variable(right)).map(|_| constructor)
    }
}
