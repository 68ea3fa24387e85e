//! The names that might be written at a place.

use rustc_hash::FxHashSet;
use skolem_resolve::Entity;
use skolem_resolve::tree::{ConstructorId, VariableId};
use skolem_source::{Name, Span};
use skolem_types::{Sort, Type, TypeData};

use super::fit::Declared;
use super::suspects::Suspects;
use super::words::Role;
use super::{Rejected, Searcher, Shape};

/// The names of the libraries that are likely even if the file does not mention them.
const EVERYDAY: &str = "Bool Char Double Either Int Integer IO Maybe String Eq Ord Show Num Functor Applicative \
    Monad Monoid Semigroup Foldable Integral Enum Bounded Read Traversable \
    Type Constraint Just Nothing Left Right True False Refl all any concat \
    concatMap const drop elem filter flip fmap foldl foldr fromIntegral fst head id length lookup map mapM mapM_ \
    max maybe min not null otherwise print pure putStrLn replicate return reverse show snd sum tail take unlines \
    unwords zip zipWith words lines compare div mod when unless guard forM forM_ get gets put modify ask lift \
    fromMaybe + - * == < && ++ . $ <$> <*> <> >> >>= :";

/// These have every type, so they would mend anything and mean nothing.
const CHEATS: [&str; 3] = ["undefined", "error", "unsafeCoerce"];

/// The most names of one sort that are considered.
pub(super) const NAMES: usize = 500;

/// The most top-level names that are considered. A few imports bring a thousand.
const STOCKED: usize = 1500;

#[derive(Clone)]
pub(super) struct Offer {
    pub name: Name,
    pub defined: Span,
    pub shape: Shape,
    /// How many arguments it takes, if it is a constructor, a class or a family.
    pub arity: Option<usize>,
    pub is_class: bool,
    /// Whether the file neither mentions nor implies it, and it is not in everyday use.
    pub is_rare: bool,
}

/// The top-level names in scope, those that are mentioned nearest to the error first.
#[derive(Default)]
pub(super) struct Stock {
    pub values: Vec<Offer>,
    pub types: Vec<Offer>,
}

impl Offer {
    pub fn new(name: &str, defined: Span, shape: Shape) -> Offer {
        Offer { name: name.into(), defined, shape, arity: None, is_class: false, is_rare: false }
    }
}

impl Searcher<'_> {
    pub(super) fn stock(&self, suspects: &Suspects) -> Stock {
        let (program, types) = (self.rejected.program, self.rejected.types);
        let at = self.words.within(suspects.primary).start;
        let everyday: FxHashSet<&str> = EVERYDAY.split(' ').collect();
        let implied = self.implied_types();
        let rank = |(name, entity): &(Name, Entity)| {
            let is_usual = everyday.contains(name.as_str()) || implied.contains(&entity.span(program));
            2 * self.words.nearness(name, at) + i32::from(is_usual)
        };
        let mut entities = self.spellings();
        entities.sort_by_cached_key(|each| -rank(each));
        let sorts = [Sort::Data, Sort::DataFamily, Sort::TypeFamily, Sort::Synonym, Sort::Class];
        let declared = sorts.into_iter().flat_map(|sort| types.constructors_of_sort(sort));
        let declared: Declared = declared.map(|it| (types.constructor_info(it).span, it)).collect();

        let (mut stock, mut promoted) = (Stock::default(), Vec::new());
        for each @ (name, entity) in entities.iter().take(STOCKED) {
            let offer =
                Offer { is_rare: rank(each) == 0, ..Offer::new(name, entity.span(program), Shape::Any) };
            match *entity {
                Entity::Variable(id) => {
                    stock.values.push(Offer { shape: self.shape_of(id, &declared), ..offer })
                }
                Entity::Constructor(id) => {
                    let (arity, shape) = self.constructor(id).unzip();
                    let offer = Offer { arity, ..offer };
                    promoted.extend(self.has_promoted_sibling(id).then(|| offer.clone()));
                    stock.values.push(Offer { shape: shape.unwrap_or(Shape::Any), ..offer });
                }
                Entity::Type(_) => {
                    let kind = declared.get(&offer.defined).map(|&it| types.constructor_kind(it));
                    let kind = kind.map(|kind| crate::arrows(types, types.split_scheme(kind).2));
                    let is_class =
                        kind.as_ref().is_some_and(|kind| types.resolve(kind.1) == Type::CONSTRAINT);
                    stock.types.push(Offer { arity: kind.map(|kind| kind.0.len()), is_class, ..offer });
                }
            }
        }
        stock.types.extend(promoted);
        stock.values.push(Offer::new(":", Span::BUILT_IN, Shape::Any));
        stock
    }

    /// How each top-level name can be written. It has a qualifier only if it needs one.
    fn spellings(&self) -> Vec<(Name, Entity)> {
        let (program, scope) = (self.rejected.program, &self.rejected.index.scope);
        let plain = scope.iter().filter(|visible| visible.qualifier.is_none());
        let mut all: Vec<(Name, Entity)> =
            plain.map(|visible| (visible.entity.name(program).clone(), visible.entity)).collect();
        let mut seen: FxHashSet<Span> = all.iter().map(|each| each.1.span(program)).collect();
        all.retain(|each| !CHEATS.contains(&each.0.as_str()));
        for visible in scope {
            let name = visible.entity.name(program);
            if let Some(qualifier) = &visible.qualifier
                && skolem_resolve::is_word(name)
                && !CHEATS.contains(&name.as_str())
                && seen.insert(visible.entity.span(program))
            {
                all.push((format!("{qualifier}.{name}").into(), visible.entity));
            }
        }
        all
    }

    /// Where the types and classes are declared that stand in the types of the values which the file uses.
    fn implied_types(&self) -> FxHashSet<Span> {
        let Rejected { file, program, types, generated, .. } = self.rejected;
        let used: FxHashSet<Span> = self.words.all.iter().map(|word| word.defined).collect();
        let mut implied = FxHashSet::default();
        for (id, &scheme) in generated.facts.variables.iter() {
            let declared = program.variables[id].span;
            if used.contains(&declared) && !file.span().contains(declared) {
                types.visit(scheme, |_, data| {
                    if let TypeData::Constructor(head) = data {
                        implied.insert(types.constructor_info(head).span);
                    }
                    true
                });
            }
        }
        implied
    }

    /// The local variables that seem to be in scope at `place`, the innermost first.
    pub(super) fn locals(&self, place: Span) -> Vec<Offer> {
        let words = &self.words;
        let mut locals: Vec<(Span, Offer)> = Vec::new();
        for at in words.within(words.declaration(place)).take(NAMES) {
            let binder = words.token(at).span;
            let Some(id) = self.outline.variable(binder).filter(|_| words.all[at].role == Role::Other) else {
                continue;
            };
            let variable = &self.rejected.program.variables[id];
            let own = self.outline.bindings_around(binder).next();
            let own = own.filter(|own| self.outline.variable_of(own).is_some_and(|it| it.span == binder));
            let scope = self.outline.clause_around(own.map_or(binder, |own| own.span));
            if let Some(scope) = scope.filter(|scope| scope.contains(place)) {
                locals.push((
                    scope,
                    Offer::new(&variable.name, binder, self.shape_of(id, &Declared::default())),
                ));
            }
        }
        locals.sort_by_key(|(scope, offer)| {
            (std::cmp::Reverse(scope.start), offer.defined.start.abs_diff(place.start))
        });
        locals.into_iter().map(|(_, offer)| offer).collect()
    }

    /// The number of its fields, and its type.
    fn constructor(&self, id: ConstructorId) -> Option<(usize, Shape)> {
        let generated = self.rejected.generated;
        let constructor = &generated.declarations.constructors[*generated.facts.constructors.get(id)?];
        Some((constructor.fields.len(), Shape::of_scheme(self.rejected.types, constructor.signature)))
    }

    /// Whether some constructor of the same data type is used as a type.
    fn has_promoted_sibling(&self, id: ConstructorId) -> bool {
        let (types, generated) = (self.rejected.types, self.rejected.generated);
        let constructors = &generated.declarations.constructors;
        let data = generated.facts.constructors.get(id).and_then(|&own| types.head(constructors[own].result));
        let data = data.and_then(|data| generated.declarations.data_types.get(data));
        data.into_iter().flatten().flat_map(|data| &data.constructors).take(NAMES).any(|&sibling| {
            self.words.mentions_near(&constructors[sibling].name, 0).any(|at| {
                matches!(self.words.all[at].role, Role::Type { .. })
                    && self.words.all[at].defined == constructors[sibling].span
            })
        })
    }

    fn shape_of(&self, id: VariableId, declared: &Declared) -> Shape {
        let variable = &self.rejected.program.variables[id];
        let is_own = self.rejected.file.span().contains(variable.span);
        match (self.rejected.generated.facts.variables.get(id), &variable.signature) {
            // The missing use may be what would have decided its type.
            (_, None) if is_own && self.words.uses(variable.span) == 0 => Shape::Any,
            (Some(&known), _) => Shape::of_scheme(self.rejected.types, known),
            (None, Some(signature)) if !is_own => Shape::of_written(self.rejected, declared, signature.body),
            (None, _) => Shape::Any,
        }
    }
}
