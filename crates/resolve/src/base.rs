//! The embedded interfaces of `base`.

use skolem_source::Name;

use crate::spelling;

/// Holds what the Prelude exports, and is always loaded.
pub const CORE: &str = "Skolem.Base";
/// Holds the instances for tuples wider than [`WIDEST_CORE_TUPLE`].
pub const LARGE_TUPLES: &str = "Skolem.LargeTuples";
pub const WIDEST_CORE_TUPLE: usize = 3;

#[derive(Debug)]
pub struct Interface {
    pub name: &'static str,
    pub text: &'static str,
}

macro_rules! interfaces {
    ($($name:literal)*) => {
        &[$(Interface { name: $name, text: include_str!(concat!("../base/", $name, ".hs")) }),*]
    };
}

/// Of several that export a name, the first is the one suggested.
static INTERFACES: &[Interface] = interfaces! {
    "Skolem.Base" "Prelude" "Data.Kind" "Data.List" "Data.Maybe" "Data.Char" "Data.Either" "Data.Proxy"
    "Data.Type.Equality" "Data.Void" "Control.Monad" "Control.Applicative" "Data.Foldable"
    "Data.Traversable" "Data.Function" "Data.Functor" "Data.Functor.Identity" "Data.Functor.Const"
    "Data.Ord" "Data.Monoid" "Data.Tuple" "Data.IORef" "Control.Monad.ST" "System.IO" "Text.Read"
    "Control.Arrow" "Control.Category" "Control.Concurrent.MVar" "Control.Exception" "Control.Monad.Fail"
    "Control.Monad.Fix" "Control.Monad.IO.Class" "Control.Monad.Zip" "Data.Bifoldable" "Data.Bifunctor"
    "Data.Bitraversable" "Data.Bits" "Data.Bool" "Data.Complex" "Data.Eq" "Data.Functor.Classes"
    "Data.Functor.Compose" "Data.Functor.Contravariant" "Data.Functor.Product" "Data.Functor.Sum" "Data.Int"
    "Data.Ix" "Data.List.NonEmpty" "Data.Ratio" "Data.STRef" "Data.Semigroup" "Data.String" "Data.Type.Bool"
    "Data.Word" "Debug.Trace" "Numeric" "Numeric.Natural" "Skolem.Alternative" "Skolem.Arrow"
    "Skolem.LargeTuples" "System.Environment" "System.Exit" "System.IO.Error" "System.IO.Unsafe"
    "Text.ParserCombinators.ReadP" "Text.ParserCombinators.ReadPrec" "Text.Printf" "Text.Show"
    "Text.Show.Functions" "Unsafe.Coerce" "Data.Typeable" "GHC.Exts" "GHC.Types"
    "Control.Concurrent.Chan" "Control.Concurrent"
};

/// How the module names of `base` and of well-known packages begin.
const LIBRARY_ROOTS: &[&str] = &[
    "Codec",
    "Control",
    "Criterion",
    "Crypto",
    "Data",
    "Database",
    "Debug",
    "Diagrams",
    "Foreign",
    "GHC",
    "Generics",
    "Graphics",
    "Hedgehog",
    "Language",
    "Lens",
    "Network",
    "Numeric",
    "Options",
    "Prettyprinter",
    "Servant",
    "System",
    "Test",
    "Text",
    "Type",
    "Unsafe",
    "Web",
];

pub fn find(name: &str) -> Option<&'static Interface> {
    INTERFACES.iter().find(|interface| interface.name == name)
}

/// The interfaces that a user may import.
pub fn public() -> impl Iterator<Item = &'static Interface> {
    INTERFACES.iter().filter(|interface| !interface.name.starts_with("Skolem."))
}

/// Whether a module that was not found is more likely a library's than the user's own.
pub fn is_library_module(name: &str) -> bool {
    let is_alone = ["Foreign", "Hedgehog", "Prettyprinter", "Servant"].contains(&name);
    is_alone || name.split_once('.').is_some_and(|(root, _)| LIBRARY_ROOTS.contains(&root))
}

/// The interface that `name` may be a slip for: `Data.List` for `Data.Lsit`, or for Haskell 98's `List`.
pub fn similar(name: &str) -> Option<Name> {
    let mut names = public().map(|interface| Name::new_static(interface.name));
    names.find(|other| match (name.rsplit_once('.'), other.rsplit_once('.')) {
        (None, Some((_, last))) => last == name,
        (Some((path, last)), Some((other_path, other_last))) if path == other_path => {
            strsim::osa_distance(last, other_last) == 1 && last.len() > 3
        }
        (Some(_), Some(_)) => strsim::osa_distance(name, other) == 1,
        (_, None) => spelling::closest(name, [other]).is_some(),
    })
}

impl Interface {
    /// The real exports that it lacks, from its lines `-- unsupported: name (operator)`.
    pub fn lacking(&self) -> impl Iterator<Item = &'static str> {
        let lists = self.text.split("\n-- unsupported:").skip(1).filter_map(|rest| rest.lines().next());
        lists.flat_map(str::split_whitespace).map(|name| name.trim_matches(['(', ')']))
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn every_interface_file_is_embedded() {
        for entry in std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/base")).unwrap() {
            let file = entry.unwrap().file_name().into_string().unwrap();
            assert!(file.strip_suffix(".hs").is_none_or(|name| super::find(name).is_some()), "{file}");
        }
    }
}
