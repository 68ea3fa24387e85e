//! What makes one repair likelier than another.
//!
//! A likelihood is a sum of weights, in tenths of the natural logarithm of the odds. Most weights of the clues
//! about names were fitted, by logistic regression, to programs in which one name had been replaced at random.
//! They only decide the order of the tries, and which of those that work are shown.

pub type Likelihood = i32;

/// Each clue, with how many times it counts.
pub(super) type Clues = Vec<(Clue, i32)>;

/// No candidate below this is tried, except for a new name on the error's own line.
pub(super) const HOPELESS: Likelihood = 55;

/// Down to here, such a name is tried while nothing else has worked.
pub(super) const LAST_CHANCE: Likelihood = 25;

/// From here on, a repair that works is more often the true one than not. It is shown though other errors stay.
pub const PROBABLE: Likelihood = 90;

/// From here on, it is shown beside a remedy that was written for its sort of error.
pub const STRONG: Likelihood = 115;

/// From here on, it comes before such a remedy.
pub const EVIDENT: Likelihood = 140;

/// How far below the best repair another may be.
pub(super) const OUTCLASSED: Likelihood = 45;

/// For each clause that a repair leaves missing or out of reach.
pub(super) const WARNING: Likelihood = -20;

pub(super) fn likelihood(clues: &[(Clue, i32)]) -> Likelihood {
    clues.iter().map(|&(clue, times)| clue.weight() * times).sum()
}

macro_rules! clues {
    ($($(#[$comment:meta])* $name:ident = $weight:literal,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
        pub(super) enum Clue {
            $($(#[$comment])* $name,)*
        }

        impl Clue {
            fn weight(self) -> Likelihood {
                match self {
                    $(Clue::$name => $weight,)*
                }
            }
        }
    };
}

clues! {
    // Where the place is.
    /// It is within the code that the error marks.
    AtError = 34,
    /// For each doubling of the names in that code.
    Breadth = -9,
    /// It is within code that the error labels.
    Labelled = 20,
    SameLine = 13,
    SameClause = 20,
    /// It is in any clause of the same function.
    SameOwner = 7,
    OwnSignature = 10,
    /// It declares a name within the marked code.
    Called = -2,
    /// It declares a name on the error's line, under a label, or in the types that failed.
    Near = 14,
    /// It declares a name in the clause, its signature, or a near declaration.
    Far = 3,
    /// It declares a name in a far declaration, or in another clause.
    Remote = -6,
    /// Some other error does not rely on it.
    Unshared = -31,

    // What stands there.
    InExpression = 0,
    InPattern = -3,
    InType = 6,
    AtTypeVariable = -2,
    AtBinder = -22,
    Operator = -17,
    /// By [`Words::familiarity`](super::words::Words::familiarity).
    OldFamiliar = -6,
    /// By [`Words::nearness`](super::words::Words::nearness).
    OldNear = 1,
    /// It is the only mention of a type variable, or it is not in scope.
    OldLone = 18,
    /// It binds a name that is never used.
    OldUnused = 22,
    /// Without it, a name would be unused.
    OldLastUse = -25,
    /// It stands in a type, and everywhere else in terms.
    OldStranger = 27,
    /// Another pattern of the function has the same constructor.
    OldRepeated = -3,
    /// It heads one of the types that differ.
    OldClashes = 17,

    // What would stand there.
    NewFamiliar = 4,
    NewNear = 6,
    /// It is bound in the same declaration.
    NewLocal = 6,
    NewUnusedLocal = 26,
    NewUnused = 14,
    /// It is a new type variable.
    NewFresh = -11,
    /// The file does not mention it.
    NewAbsent = 3,
    /// Nor is it in everyday use.
    NewRare = -20,
    /// It would bind a name at which an error shows.
    NewBlamed = 15,
    /// No pattern of the function has this constructor.
    NewUnmatched = 18,
    NewClashes = 16,
    /// It is a method or a field of what the old name is no member of.
    NewMember = 30,
    /// It would head a clause, as it does the one before or after.
    NewNeighbour = 25,
    /// The two names differ only in their qualifiers.
    Requalified = 40,
    /// The two names differ in a letter or so.
    Misspelt = 9,
    /// A variable replaces a constructor, or the reverse.
    OtherCase = -30,
    /// A type would lack arguments.
    Unsaturated = -21,
    /// A class would stand where no constraint seems to.
    Class = -30,
    /// Or the reverse.
    NoClass = -24,

    // Changes other than of a name.
    Swap = 50,
    Tick = 90,
    Match = 110,
    WrapValue = 25,
    WrapType = 60,
    WrapPattern = 40,
    Add = 15,
    AddType = 45,
    Remove = 20,
    Unsign = 85,
}
