//! Splits the values of a match into cases, in the order in which its rows test them.
//!
//! Note [Types only when needed]
//!
//! Most matches name every constructor, or are on ordinary data types. So a match is first explored
//! without types or solver. That stops as soon as types could change the answer: at a case that no
//! row takes, or where some row leaves a GADT's constructor unnamed. It then starts again with them.

use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};
use skolem_source::{Name, recurse};
use skolem_types::Type;
use skolem_types::constraints::ImplicationId;
use skolem_types::declarations::DataConstructorId;
use skolem_types::patterns::Pattern;

use crate::oracle::Oracle;
use crate::rows::{Place, Remainder, Test};
use crate::{Case, Value};

/// The most missing cases that are listed for one match.
const CASES: usize = 32;

#[derive(Default)]
pub(crate) struct Coverage {
    /// By row.
    pub is_reached: Vec<bool>,
    pub shadows: Vec<Shadow>,
    pub cases: Vec<Case>,
    pub is_cut_short: bool,
}

/// The earlier rows that took values which a row would have taken.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Shadow {
    None,
    Only(usize),
    Several,
}

pub(crate) enum Stop {
    NeedsTypes,
    OutOfWork,
}

/// What is supposed of a place in the case being explored.
#[derive(Clone, Copy)]
enum Known<'p> {
    Nothing,
    /// With the place of its first field.
    Constructor(DataConstructorId, Place),
    Literal(&'p Name),
    OtherLiteral,
}

pub(crate) struct Explorer<'e, 'a, 'p> {
    oracle: &'e mut Oracle<'a>,
    work: &'e mut u64,
    uses_types: bool,
    /// Whether it has met a view, or a pattern synonym that is in no complete set.
    has_skipped: bool,
    columns: usize,
    places: Vec<(Type, Known<'p>)>,
    coverage: Coverage,
}

type Rows<'p> = Vec<Remainder<'p>>;

impl Shadow {
    pub fn only(self) -> Option<usize> {
        if let Shadow::Only(row) = self { Some(row) } else { None }
    }
}

impl<'e, 'a, 'p> Explorer<'e, 'a, 'p> {
    /// Each row comes with whether it is sure to be taken once its patterns match.
    pub fn run(
        oracle: &'e mut Oracle<'a>,
        scope: ImplicationId,
        columns: &[Type],
        rows: &[(&'p [Pattern], bool)],
        work: &'e mut u64,
    ) -> Result<Coverage, Stop> {
        let (places, coverage) = (Vec::new(), Coverage::default());
        let mut explorer = Explorer {
            oracle,
            work,
            uses_types: false,
            has_skipped: false,
            columns: columns.len(),
            places,
            coverage,
        };
        if rows.is_empty() || explorer.start(columns, rows).is_err() {
            explorer.uses_types = true;
            explorer.oracle.move_to(scope);
            explorer.start(columns, rows)?;
        }
        // Tests that cannot be seen through may well be complete between them.
        if explorer.has_skipped {
            explorer.coverage.cases.retain(|case| !case.is_guarded);
            explorer.coverage.is_cut_short &= !explorer.coverage.cases.is_empty();
        }
        Ok(explorer.coverage)
    }

    fn start(&mut self, columns: &[Type], rows: &[(&'p [Pattern], bool)]) -> Result<(), Stop> {
        self.places = columns.iter().map(|&column| (column, Known::Nothing)).collect();
        let (is_reached, shadows) = (vec![false; rows.len()], vec![Shadow::None; rows.len()]);
        self.coverage = Coverage { is_reached, shadows, ..Coverage::default() };
        if let ([], &[column]) = (rows, columns) {
            return self.empty_case(column);
        }
        let remainders = rows.iter().enumerate().map(|(index, row)| Remainder::new(index, row.0, row.1));
        self.explore(remainders.collect(), false)
    }

    /// `case x of {}` evaluates `x`, so it is complete if `x` can only be undefined.
    fn empty_case(&mut self, column: Type) -> Result<(), Stop> {
        match self.oracle.data_type(column) {
            _ if !self.oracle.is_inhabited(column, self.work) => Ok(()),
            Some(data) => self.split(0, &data.constructors, Vec::new(), false),
            None => self.record(false),
        }
    }

    /// `is_guarded` tells whether an earlier row matched this case, and its guards failed.
    fn explore(&mut self, mut rows: Rows<'p>, mut is_guarded: bool) -> Result<(), Stop> {
        let cost = rows.iter().map(|row| 1 + row.width() as u64 / 8).sum::<u64>().saturating_sub(1);
        *self.work = self.work.checked_sub(cost).filter(|&left| left > 0).ok_or(Stop::OutOfWork)?;

        let matched = rows.iter().take_while(|row| row.next_test().is_none()).count();
        for (position, row) in rows[..matched].iter().enumerate() {
            self.coverage.is_reached[row.index] = true;
            if row.is_certain {
                self.shadow(row.index, &rows[position + 1..]);
                return Ok(());
            }
            is_guarded = true;
        }
        rows.drain(..matched);
        let Some((place, test)) = rows.first().and_then(Remainder::next_test) else {
            return self.record(is_guarded);
        };
        let catch_all = rows.iter().position(|row| row.is_certain && row.next_test().is_none());
        if let Some(last) = catch_all {
            self.shadow(rows[last].index, &rows[last + 1..]);
            rows.truncate(last + 1);
        }
        // Going on is useless if it can neither reach a new row nor list a new case.
        if (catch_all.is_some() || self.coverage.is_cut_short)
            && rows.iter().all(|row| self.coverage.is_reached[row.index])
        {
            return Ok(());
        }
        recurse(|| match test {
            Test::Constructor(constructor, _) => {
                let Some((constructors, is_plain)) = self.alternatives(constructor, place, &rows) else {
                    return self.skip(place, rows, is_guarded);
                };
                if !is_plain
                    && !self.uses_types
                    && rows.iter().any(|row| matches!(row.test_of(place), None | Some(Test::Force)))
                {
                    return Err(Stop::NeedsTypes);
                }
                self.split(place, constructors, rows, is_guarded)
            }
            Test::List(_) => self.split(place, self.oracle.list_constructors(), rows, is_guarded),
            Test::Opaque => self.skip(place, rows, is_guarded),
            Test::Literal(_) => self.split_literals(place, rows, is_guarded),
            Test::Force if self.uses_types && !self.oracle.is_inhabited(self.places[place].0, self.work) => {
                Ok(())
            }
            Test::Force => {
                rows[0] = rows[0].clone().passed(place, 0);
                self.explore(rows, is_guarded)
            }
        })
    }

    /// The cases to split into: a `COMPLETE` set that the rows name, or else any set that has the constructor.
    fn alternatives(
        &mut self,
        first: DataConstructorId,
        place: Place,
        rows: &Rows,
    ) -> Option<(&'a [DataConstructorId], bool)> {
        let is_named = |&member: &DataConstructorId| {
            rows.iter()
                .any(|row| matches!(row.test_of(place), Some(Test::Constructor(named, _)) if named == member))
        };
        let mut sets = self.oracle.declarations.complete.iter().filter(|set| set.contains(&first));
        let own = Some(self.oracle.siblings(first)).filter(|(own, _)| !own.is_empty());
        let with_plainness =
            |set: &'a Vec<_>| (&set[..], set.iter().all(|&member| self.oracle.is_plain(member)));
        let named = sets.clone().find(|set| set.iter().all(is_named)).map(with_plainness);
        named.or(own).or_else(|| sets.next().map(with_plainness))
    }

    fn skip(&mut self, place: Place, mut rows: Rows<'p>, is_guarded: bool) -> Result<(), Stop> {
        self.has_skipped = true;
        rows[0] = rows[0].clone().skipped(place);
        self.explore(rows, is_guarded)
    }

    fn shadow(&mut self, taken: usize, later: &[Remainder]) {
        for row in later {
            let shadow = &mut self.coverage.shadows[row.index];
            *shadow = if [Shadow::None, Shadow::Only(taken)].contains(shadow) {
                Shadow::Only(taken)
            } else {
                Shadow::Several
            };
        }
    }

    fn split(
        &mut self,
        place: Place,
        constructors: &[DataConstructorId],
        rows: Rows<'p>,
        is_guarded: bool,
    ) -> Result<(), Stop> {
        let fields = self.places.len();
        let mut named: FxHashMap<DataConstructorId, Rows> = FxHashMap::default();
        let members: FxHashSet<DataConstructorId> = constructors.iter().copied().collect();
        let mut indifferent = Vec::new();
        for mut row in rows {
            let constructor = match row.test_of(place) {
                None | Some(Test::Force) => None,
                Some(Test::Constructor(constructor, _)) if members.contains(&constructor) => {
                    Some(constructor)
                }
                Some(Test::Constructor(..) | Test::Opaque) => {
                    (row, self.has_skipped) = (row.skipped(place), true);
                    None
                }
                Some(Test::List(elements)) => constructors.get(usize::from(!elements.is_empty())).copied(),
                // A string is some of the lists that begin with `:`. A number may have any constructor.
                Some(Test::Literal(text)) => {
                    row.is_certain = false;
                    constructors.get(1).copied().filter(|_| text.starts_with('"'))
                }
            };
            constructor
                .map_or(&mut indifferent, |constructor| named.entry(constructor).or_default())
                .push(row.passed(place, fields));
        }

        // The plain constructors that no row names all fare alike, so one that is covered answers for the rest.
        let mut are_plain_covered = false;
        for &constructor in constructors.iter().filter(|constructor| !named.contains_key(constructor)) {
            let is_plain = self.oracle.is_plain(constructor);
            if !is_plain && !self.uses_types {
                return Err(Stop::NeedsTypes);
            }
            if !are_plain_covered {
                let before = self.coverage.cases.len();
                self.suppose(place, constructor, indifferent.clone(), is_guarded)?;
                are_plain_covered = is_plain && self.coverage.cases.len() == before;
            }
        }
        for &constructor in constructors {
            if let Some(own) = named.remove(&constructor) {
                self.suppose(place, constructor, merge(own, &indifferent), is_guarded)?;
            }
        }
        Ok(())
    }

    fn suppose(
        &mut self,
        place: Place,
        constructor: DataConstructorId,
        rows: Rows<'p>,
        is_guarded: bool,
    ) -> Result<(), Stop> {
        let first = self.places.len();
        let supposition = match self.uses_types {
            true => self.oracle.suppose(constructor, self.places[place].0, self.work),
            false => None,
        };
        match &supposition {
            Some(supposition) => {
                self.places.extend(supposition.fields.iter().map(|&field| (field, Known::Nothing)))
            }
            None if self.uses_types => return Ok(()),
            None => {
                let fields = &self.oracle.declarations.constructors[constructor].fields;
                // A strict field may be of a type that has no value.
                if fields.iter().any(|field| field.is_strict) {
                    return Err(Stop::NeedsTypes);
                }
                self.places.resize(first + fields.len(), (Type::ERROR, Known::Nothing));
            }
        }
        let outcome = self.knowing(place, Known::Constructor(constructor, first), rows, is_guarded);
        self.places.truncate(first);
        supposition.iter().for_each(|supposition| self.oracle.retract(supposition));
        outcome
    }

    fn split_literals(&mut self, place: Place, rows: Rows<'p>, is_guarded: bool) -> Result<(), Stop> {
        let mut named: IndexMap<&Name, Rows, FxBuildHasher> = IndexMap::default();
        let mut others = Vec::new();
        for row in rows {
            match row.test_of(place) {
                Some(Test::Literal(text)) => named.entry(text).or_default().push(row.passed(place, 0)),
                _ => others.push(row),
            }
        }
        self.knowing(place, Known::OtherLiteral, others.clone(), is_guarded)?;
        named.into_iter().try_for_each(|(text, own)| {
            self.knowing(place, Known::Literal(text), merge(own, &others), is_guarded)
        })
    }

    fn knowing(
        &mut self,
        place: Place,
        known: Known<'p>,
        rows: Rows<'p>,
        is_guarded: bool,
    ) -> Result<(), Stop> {
        let before = std::mem::replace(&mut self.places[place].1, known);
        let outcome = self.explore(rows, is_guarded);
        self.places[place].1 = before;
        outcome
    }

    fn record(&mut self, is_guarded: bool) -> Result<(), Stop> {
        if !self.uses_types {
            return Err(Stop::NeedsTypes);
        }
        if self.coverage.is_cut_short {
            return Ok(());
        }
        // In `index :: Vec a n -> Fin n -> a`, a clause for `Nil` would have no `Fin Zero` to go with it.
        for &(of, known) in &self.places {
            if matches!(known, Known::Nothing) && self.oracle.is_ruled_out(of, self.work) {
                return Ok(());
            }
        }
        if self.coverage.cases.len() < CASES {
            let values = (0..self.columns).map(|column| self.value(column)).collect();
            self.coverage.cases.push(Case { values, is_guarded });
        } else {
            self.coverage.is_cut_short = true;
        }
        Ok(())
    }

    fn value(&self, place: Place) -> Value {
        match self.places[place].1 {
            Known::Nothing => Value::Any,
            Known::Literal(text) => Value::Literal(text.clone()),
            Known::OtherLiteral => Value::OtherLiteral,
            Known::Constructor(constructor, first) => {
                let fields = first..first + self.oracle.declarations.constructors[constructor].fields.len();
                Value::Constructor(constructor, recurse(|| fields.map(|field| self.value(field)).collect()))
            }
        }
    }
}

/// Both lists of rows, in the order of the match.
fn merge<'p>(mut own: Rows<'p>, shared: &Rows<'p>) -> Rows<'p> {
    own.extend_from_slice(shared);
    own.sort_by_key(|row| row.index);
    own
}
