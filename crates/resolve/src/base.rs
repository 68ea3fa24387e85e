//! The embedded interfaces of `base` and the other libraries.

use memchr::memmem;
use skolem_source::Name;

use crate::spelling;

/// Holds what the Prelude exports, and is always loaded.
pub const CORE: &str = "Skolem.Base";
/// Holds the instances for tuples wider than [`WIDEST_CORE_TUPLE`].
pub const LARGE_TUPLES: &str = "Skolem.LargeTuples";

/// The kinds of type-level literals, which need no import.
pub const LITERALS: &str = "Skolem.Literals";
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
    "Data.Type.Equality" "Data.Void" "Control.Monad" "Control.Applicative" "Data.Foldable" "Data.Traversable"
    "Data.Function" "Data.Functor" "Data.Functor.Identity" "Data.Functor.Const" "Data.Ord" "Data.Monoid"
    "Data.Tuple" "Data.IORef" "Control.Monad.ST" "System.IO" "Text.Read" "Data.Map" "Data.Set"
    "Control.Monad.State" "Control.Monad.Reader" "Control.Monad.Writer" "Control.Monad.Except" "GHC.TypeLits"
    "Data.Coerce" "Data.Typeable" "Text.Parsec" "Test.QuickCheck" "Data.Bool" "Data.Eq" "Numeric.Natural"
    "Data.Ratio" "Data.Type.Bool" "GHC.TypeNats" "GHC.Records" "Data.List.NonEmpty" "Control.Category"
    "Control.Arrow" "Data.Type.Coercion" "Data.String" "Control.Monad.Fail" "Control.Monad.IO.Class"
    "Data.STRef" "Control.Monad.ST.Strict" "Control.Monad.ST.Unsafe" "Data.STRef.Strict" "Data.Bifunctor"
    "Data.Int" "Data.Word" "Data.Complex" "Control.Monad.Fix" "Data.Semigroup" "Debug.Trace" "Text.Show"
    "Text.Show.Functions" "Unsafe.Coerce" "System.IO.Unsafe" "System.Environment" "System.CPUTime"
    "System.Mem" "Text.ParserCombinators.ReadP" "Text.ParserCombinators.ReadPrec" "Text.Read.Lex" "Numeric"
    "System.Exit" "System.IO.Error" "Control.Concurrent.MVar" "Control.Concurrent.Chan"
    "Control.Concurrent.QSem" "Control.Concurrent.QSemN" "Type.Reflection" "GHC.Stack" "Control.Exception"
    "Control.Exception.Base" "Control.Concurrent" "Data.Dynamic" "System.Timeout" "Data.Unique" "Data.Version"
    "System.Info" "System.Console.GetOpt" "Control.Monad.ST.Lazy" "Data.STRef.Lazy" "System.Mem.Weak"
    "System.Mem.StableName" "Data.Ix" "Data.Bits" "Data.Fixed" "Text.Printf" "Data.Map.Lazy" "Data.Map.Strict"
    "Data.IntSet" "Data.IntMap.Lazy" "Data.IntMap.Strict" "Data.IntMap" "Data.Sequence" "Data.Tree"
    "Data.Map.Merge.Lazy" "Data.Map.Merge.Strict" "Data.IntMap.Merge.Lazy" "Data.IntMap.Merge.Strict"
    "Data.Containers.ListUtils" "Data.Functor.Compose" "Data.Functor.Product" "Data.Functor.Sum" "Data.Array"
    "Data.Array.IArray" "Data.Array.Unboxed" "Data.Array.MArray" "Data.Array.ST" "Data.Array.IO" "Data.Graph"
    "Control.Monad.Signatures" "Control.Monad.Trans.Class" "Control.Monad.Trans.Identity"
    "Control.Monad.Trans.Except" "Control.Monad.Trans.Maybe" "Control.Monad.Trans.Reader"
    "Control.Monad.Trans.State.Lazy" "Control.Monad.Trans.State.Strict" "Control.Monad.Trans.State"
    "Control.Monad.Trans.Writer.Lazy" "Control.Monad.Trans.Writer.Strict" "Control.Monad.Trans.Writer"
    "Control.Monad.Trans.RWS.Lazy" "Control.Monad.Trans.RWS.Strict" "Control.Monad.Trans.RWS"
    "Control.Monad.Trans.Cont" "Control.Monad.Trans.Error" "Control.Monad.Trans.List"
    "Control.Monad.Trans.Accum" "Control.Monad.Trans.Select" "Control.Monad.Trans.Writer.CPS"
    "Control.Monad.Trans.RWS.CPS" "Data.Functor.Constant" "Control.Applicative.Backwards"
    "Control.Applicative.Lift" "Data.Functor.Reverse" "Control.Monad.Trans" "Control.Monad.Identity"
    "Control.Monad.State.Class" "Control.Monad.Reader.Class" "Control.Monad.Writer.Class"
    "Control.Monad.Error.Class" "Control.Monad.Cont.Class" "Control.Monad.RWS.Class"
    "Control.Monad.State.Lazy" "Control.Monad.State.Strict" "Control.Monad.Writer.Lazy"
    "Control.Monad.Writer.Strict" "Control.Monad.Error" "Control.Monad.Cont" "Control.Monad.List"
    "Control.Monad.RWS.Lazy" "Control.Monad.RWS" "Control.Monad.RWS.Strict" "Data.ByteString"
    "Data.ByteString.Char8" "Data.ByteString.Lazy" "Data.ByteString.Lazy.Char8" "Data.ByteString.Short"
    "Data.ByteString.Builder" "Data.Text" "Data.Text.IO" "Data.Text.Lazy" "Data.Text.Lazy.IO" "Data.Text.Read"
    "Data.Text.Lazy.Read" "Data.Text.Encoding.Error" "Data.Text.Encoding" "Data.Text.Lazy.Encoding"
    "Data.Text.Lazy.Builder" "Data.Text.Lazy.Builder.Int" "Text.PrettyPrint.HughesPJ" "Text.PrettyPrint"
    "Text.PrettyPrint.HughesPJClass" "Control.Monad.STM" "Control.Concurrent.STM.TVar"
    "Control.Concurrent.STM.TMVar" "Control.Concurrent.STM.TChan" "Control.Concurrent.STM.TQueue"
    "Control.Concurrent.STM.TBQueue" "Control.Concurrent.STM.TArray" "Control.Concurrent.STM.TSem"
    "Control.Concurrent.STM" "Text.Parsec.Pos" "Text.Parsec.Error" "Text.Parsec.Prim" "Text.Parsec.Char"
    "Text.Parsec.Combinator" "Text.Parsec.String" "Text.Parsec.Text" "Text.Parsec.Text.Lazy"
    "Text.Parsec.ByteString" "Text.Parsec.ByteString.Lazy" "Text.Parsec.Expr" "Text.Parsec.Token"
    "Text.Parsec.Language" "Text.Parsec.Perm" "Text.ParserCombinators.Parsec.Pos"
    "Text.ParserCombinators.Parsec.Error" "Text.ParserCombinators.Parsec.Prim"
    "Text.ParserCombinators.Parsec.Char" "Text.ParserCombinators.Parsec.Combinator"
    "Text.ParserCombinators.Parsec" "Text.ParserCombinators.Parsec.Expr" "Text.ParserCombinators.Parsec.Token"
    "Text.ParserCombinators.Parsec.Language" "Text.ParserCombinators.Parsec.Perm" "Test.HUnit.Lang"
    "Test.HUnit.Base" "Test.HUnit.Text" "Test.HUnit" "Data.Bifoldable" "Data.Bitraversable"
    "Control.Monad.Zip" "Data.Functor.Contravariant" "Data.Functor.Classes" "GHC.Exts" "GHC.Generics"
    "System.Random" "Test.QuickCheck.Gen" "Test.QuickCheck.Arbitrary" "Test.QuickCheck.Modifiers"
    "Test.QuickCheck.Function" "Test.QuickCheck.Monadic" "Test.QuickCheck.Poly" "Test.QuickCheck.Property"
    "Test.QuickCheck.Test" "Test.QuickCheck.All" "Test.QuickCheck.Random" "Test.QuickCheck.Gen.Unsafe"
    "Data.Data" "Control.DeepSeq" "Data.Time.Calendar" "Data.Time.Clock" "Data.Time.Clock.POSIX"
    "Data.Time.LocalTime" "Data.Time.Format" "Data.Time" "System.FilePath" "System.FilePath.Posix"
    "System.Directory" "Foreign.Ptr" "Foreign.C.Types" "Foreign.Storable" "Foreign.ForeignPtr"
    "Foreign.StablePtr" "Foreign.Marshal.Alloc" "Foreign.Marshal.Array" "Foreign.Marshal.Error"
    "Foreign.Marshal.Pool" "Foreign.Marshal.Utils" "Foreign.Marshal" "Foreign.C.Error" "Foreign.C" "Foreign"
    "System.Process" "Skolem.Posix" "Foreign.C.String" "System.Random.Stateful" "Data.Array.Unsafe"
    "GHC.Types" "GHC.Base" "GHC.Natural" "GHC.Show" "GHC.Read" "GHC.List" "GHC.Num" "GHC.Real" "GHC.Enum"
    "GHC.Float" "GHC.Int" "GHC.Word" "GHC.Char" "GHC.Unicode" "GHC.Err" "GHC.Tuple" "GHC.Conc"
    "GHC.OverloadedLabels" "Data.Type.Ord" "GHC.TypeError" "GHC.IsList" "Data.Bounded" "Data.Enum"
    "Data.Foldable1" "Skolem.Alternative" "Skolem.Array" "Skolem.Array.IArray" "Skolem.Array.Unsafe"
    "Skolem.Bifoldable" "Skolem.ByteString" "Skolem.ByteString.Builder" "Skolem.ByteString.Lazy"
    "Skolem.ByteString.Short" "Skolem.CString" "Skolem.CallStack" "Skolem.Char" "Skolem.Conc"
    "Skolem.Concurrent" "Skolem.Concurrent.MVar" "Skolem.Concurrent.STM.TVar" "Skolem.Data" "Skolem.Directory"
    "Skolem.Equality" "Skolem.Exception" "Skolem.Exception.Types" "Skolem.Exts" "Skolem.Foreign.Ptr"
    "Skolem.Generics" "Skolem.Graph" "Skolem.HUnit.Base" "Skolem.IO" "Skolem.IntMap.Lazy"
    "Skolem.IntMap.Merge.Lazy" "Skolem.IntSet" "Skolem.IsList" "Skolem.LargeTuples" "Skolem.Lifted"
    "Skolem.List" "Skolem.Literals" "Skolem.Map.Lazy" "Skolem.Map.Merge.Lazy" "Skolem.MonadFix"
    "Skolem.Parsec.Error" "Skolem.Parsec.Pos" "Skolem.Parsec.Prim" "Skolem.ParserCombinators.ReadP"
    "Skolem.PrettyPrint.HughesPJ" "Skolem.Printf" "Skolem.Ptr" "Skolem.QuickCheck" "Skolem.Random"
    "Skolem.Random.Stateful" "Skolem.Read.Lex" "Skolem.Records" "Skolem.Reflection" "Skolem.Sequence"
    "Skolem.Set" "Skolem.Singletons" "Skolem.Solo" "Skolem.Stack" "Skolem.String" "Skolem.Text"
    "Skolem.Text.Encoding" "Skolem.Text.Lazy" "Skolem.Text.Read" "Skolem.Time.Calendar"
    "Skolem.Time.Clock.POSIX" "Skolem.Time.LocalTime" "Skolem.Trans.Cont" "Skolem.Trans.Except"
    "Skolem.Trans.RWS.Lazy" "Skolem.Trans.RWS.Strict" "Skolem.Trans.Reader" "Skolem.Trans.State.Lazy"
    "Skolem.Trans.State.Strict" "Skolem.Trans.Writer.Lazy" "Skolem.Trans.Writer.Strict" "Skolem.Tree"
    "Skolem.TypeLits" "Skolem.Typeable" "Skolem.Typeable.Types"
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

/// The public interfaces that may export `name`, judged by their text alone, which spares reading them all.
pub fn may_export(name: &str) -> impl Iterator<Item = &'static Interface> {
    let is_part_of_word = |character: char| character.is_alphanumeric() || character == '_';
    let mentions = |interface: &&Interface| {
        interface.text.match_indices(name).any(|(start, _)| {
            let (before, after) = (&interface.text[..start], &interface.text[start + name.len()..]);
            !name.starts_with(is_part_of_word)
                || !(before.ends_with(is_part_of_word) || after.starts_with(is_part_of_word))
        })
    };
    let mentioning: Vec<&str> = INTERFACES.iter().filter(mentions).map(|interface| interface.name).collect();
    // `T (..)` and `module M` export a name without writing it.
    let is_near = move |interface: &Interface| {
        mentioning.contains(&interface.name) || interface.imports().any(|name| mentioning.contains(&name))
    };
    public()
        .filter(move |interface| is_near(interface) || interface.reexported().filter_map(find).any(&is_near))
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
        self.listed("\n-- unsupported:")
    }

    /// The exports that came after base 4.15, from its lines `-- newer: name (operator)`.
    pub fn newer(&self) -> impl Iterator<Item = &'static str> {
        self.listed("\n-- newer:")
    }

    fn listed(&self, label: &'static str) -> impl Iterator<Item = &'static str> {
        let starts = memmem::find_iter(self.text.as_bytes(), label);
        let (text, length) = (self.text, label.len());
        let lists = starts.filter_map(move |start| text[start + length..].lines().next());
        lists.flat_map(str::split_whitespace).map(|name| name.trim_matches(['(', ')']))
    }

    /// The modules that its export list names whole.
    fn reexported(&self) -> impl Iterator<Item = &'static str> {
        self.text.split("module ").skip(2).filter_map(|rest| rest.split([',', ')', '\n']).next())
    }

    fn imports(&self) -> impl Iterator<Item = &'static str> {
        self.text.split("\nimport ").skip(1).filter_map(|rest| rest.split_whitespace().next())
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

    #[test]
    fn every_interface_is_imported_by_a_case() {
        let case = concat!(env!("CARGO_MANIFEST_DIR"), "/../../tests/cases/base/every_module_loads.hs");
        let case = std::fs::read_to_string(case).unwrap();
        for super::Interface { name, .. } in super::public() {
            assert!(case.contains(&format!("import {name} ()")), "{name}");
        }
    }
}
