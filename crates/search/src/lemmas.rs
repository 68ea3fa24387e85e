//! What a program has for proving an equality: witnesses, lemmas, and values to recurse on.

use skolem_constraints::facts::{Definition, Facts};
use skolem_resolve::tree::Program;
use skolem_source::Span;
use skolem_types::declarations::{DataConstructor, DataType};
use skolem_types::matching::match_types;
use skolem_types::{Type, TypeConstructor, Variable};

use crate::families::{applications, as_family};
use crate::outline::Outline;
use crate::{Theory, arrows};

/// A function of the program that proves an equality.
pub struct Lemma<'a> {
    pub definition: &'a Definition,
    /// Its result type, at that equality.
    pub claim: Type,
    /// What to match the result against.
    pub constructor: &'a DataConstructor,
}

/// A call of a function whose result is a witness.
#[derive(Clone, Copy)]
pub struct LemmaCall {
    pub span: Span,
    /// The type of the call.
    pub statement: Type,
    /// Whether it stands in the function's own definition.
    pub is_recursive: bool,
}

/// A type whose constructors tell what its parameter at `position` is, as `SNat n` or `Vec a n`.
#[derive(Clone, Copy)]
pub struct Carrier<'a> {
    pub name: TypeConstructor,
    pub data: &'a DataType,
    pub position: usize,
}

impl<'a> Theory<'a> {
    /// The first of `definitions` that proves `left ~ right`.
    pub fn known_lemma(&self, definitions: &'a [Definition], left: Type, right: Type) -> Option<Lemma<'a>> {
        let types = self.types;
        definitions.iter().find_map(|definition| {
            let (binders, _, body) = types.split_scheme(definition.scheme);
            let claim = arrows(types, body).1;
            let (constructor, sides) = self.as_witness(claim)?;
            let variables: Vec<Variable> = binders.iter().map(|binder| binder.variable).collect();
            // `sym` and `trans` fit any equality, and prove none.
            applications(types, &sides).first()?;
            let instance = [[left, right], [right, left]]
                .iter()
                .find_map(|goal| match_types(types, &variables, &sides, goal))?;
            Some(Lemma { definition, claim: types.substitute(claim, &instance), constructor })
        })
    }

    /// The calls of the user's lemmas and of a library's, if the type of each expression was kept.
    pub fn lemma_calls(&self, program: &Program, facts: &Facts) -> Vec<LemmaCall> {
        let outline = Outline::new(program, &facts.branches);
        let calls = facts.typed.iter().flatten().filter_map(|typed| {
            self.as_witness(typed.found)?;
            let function = outline.variable(outline.call(typed.span)?.function)?;
            // `gcastWith` and `$` give a witness only because they are asked for one.
            self.as_witness(
                arrows(self.types, self.types.split_scheme(*facts.variables.get(function)?).2).1,
            )?;
            let mut around = outline.bindings_around(typed.span).filter_map(|it| outline.variable_of(it));
            let is_recursive = around.any(|own| own.span == program.variables[function].span);
            Some(LemmaCall { span: typed.span, statement: typed.found, is_recursive })
        });
        let mut calls: Vec<LemmaCall> = calls.collect();
        calls.sort_by_key(|call| call.span);
        calls.dedup_by_key(|call| call.span);
        calls
    }

    /// For a type like `a :~: b`, its constructor and the two sides.
    pub fn as_witness(&self, of: Type) -> Option<(&'a DataConstructor, [Type; 2])> {
        let (data, arguments) = self.types.as_constructed(of)?;
        let constructor = self.witness_constructor(self.declarations.data_types.get(data)?.first()?)?;
        Some((constructor, *arguments.last_chunk()?))
    }

    /// The types on whose values a recursion over `cases` can go, those with the fewest parameters first.
    pub fn carriers(&self, cases: &[TypeConstructor]) -> Vec<Carrier<'a>> {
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
            cases.iter().all(|&case| indices.contains(&(position, case))).then_some(Carrier {
                name,
                data,
                position,
            })
        });
        let mut carriers: Vec<Carrier> = indexed.collect();
        carriers.sort_by_key(|carrier| carrier.data.parameters.len());
        carriers
    }

    /// A type like `:~:` and its constructor, the user's own if there is one.
    pub fn equality_witness(&self) -> Option<(TypeConstructor, &'a DataConstructor)> {
        self.data_types().filter_map(|(name, data)| Some((name, self.witness_constructor(data)?))).last()
    }

    /// The constructors that the families' equations tell apart where `subject` stands.
    pub fn cases(&self, sides: &[Type], subject: Type) -> Vec<TypeConstructor> {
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

    /// The constructor of a type that does nothing but make its two arguments equal.
    pub fn witness_constructor(&self, data: &DataType) -> Option<&'a DataConstructor> {
        let &[only] = &data.constructors[..] else { return None };
        let constructor = &self.declarations.constructors[only];
        let (&[predicate], []) = (&constructor.context[..], &constructor.fields[..]) else { return None };
        let (left, right) = self.types.as_equality(predicate)?;
        self.types.as_variable(left).and(self.types.as_variable(right)).map(|_| constructor)
    }
}
