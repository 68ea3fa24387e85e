//! What is known of the functions of `base`, whose interfaces have no definitions.

use skolem_source::Name;

use crate::Flaw;

const BOTTOMS: &str = "undefined error errorWithoutStackTrace unsafeCoerce throw";

/// Each gives a finite, total result for such arguments. A method is here only if that holds at every
/// instance of `base`.
const TOTAL: &str = "
    sym trans castWith gcastWith apply inner outer absurd vacuous testEquality
    id const flip . $ $! & on seq asTypeOf curry uncurry fst snd swap
    otherwise not && || bool maybe fromMaybe isJust isNothing either
    map ++ filter reverse zip zipWith unzip foldr foldl length null
    fmap <$> pure return <*> >>= >> =<< == /= < <= > >= compare min max + * show";

pub(crate) fn flaw(name: &Name) -> Option<Flaw> {
    let is_among = |names: &str| names.split_whitespace().any(|each| each == name);
    match (is_among(BOTTOMS), is_among(TOTAL)) {
        (true, _) => Some(Flaw::Bottom(name.clone())),
        (_, true) => None,
        _ => Some(Flaw::Opaque(name.clone())),
    }
}
