{-# LANGUAGE NoImplicitPrelude, UndecidableInstances #-}
module Skolem.Generics where

import Control.Applicative (WrappedArrow, WrappedMonad, ZipList)
import Control.Arrow (Kleisli)
import Control.Monad.Zip (MonadZip)
import Data.Bifunctor (Bifunctor)
import Data.Bitraversable (Bitraversable)
import Data.Complex (Complex)
import Data.Functor.Compose (Compose)
import Data.Functor.Const (Const)
import Data.Functor.Contravariant (Contravariant)
import Data.Functor.Identity (Identity)
import qualified Data.Functor.Product as Functor.Product (Product)
import qualified Data.Functor.Sum as Functor.Sum (Sum)
import Data.Ix (Ix)
import Data.Monoid (All, Alt, Any, Ap, Dual, Endo)
import qualified Data.Monoid as Monoid (First, Last, Product, Sum)
import Data.Ord (Down)
import Data.Proxy (Proxy)
import Data.Semigroup (Arg, Max, Min, Option, WrappedMonoid)
import qualified Data.Semigroup as Semigroup (First, Last)
import Data.Version (Version)
import Data.Void (Void)
import Data.Word (Word64)
import Skolem.Alternative (Alternative, MonadPlus)
import Skolem.Base (Applicative, Bool (..), Bounded, Char, Either, Enum, Eq, Float, Foldable, Functor, Int, Maybe (..),
  Monad, Monoid, NonEmpty, Ord, Ordering, Read, Semigroup, Show, String, Traversable, Type)
import Skolem.Bifoldable (Bifoldable)
import Skolem.Char (GeneralCategory)
import Skolem.Graph (SCC)
import Skolem.Literals (Nat, Symbol)
import Skolem.MonadFix (MonadFix)
import Skolem.PrettyPrint.HughesPJ (Doc, Mode, Style, TextDetails)
import Skolem.Sequence (Seq, ViewL, ViewR)
import Skolem.Solo (Solo)
import Skolem.Stack (SrcLoc)
import Skolem.Tree (Tree)
import Skolem.TypeLits (KnownNat, KnownSymbol)
import System.Exit (ExitCode)

infixr 7 :.:
infixr 6 :*:
infixr 5 :+:

data ((f :: k -> Type) :*: (g :: k -> Type)) (p :: k) = f p :*: g p
data ((f :: k -> Type) :+: (g :: k -> Type)) (p :: k) = L1 (f p) | R1 (g p)
newtype ((f :: k2 -> Type) :.: (g :: k1 -> k2)) (p :: k1) = Comp1 {unComp1 :: f (g p)}
data Associativity = LeftAssociative | RightAssociative | NotAssociative
data C
data D
data DecidedStrictness = DecidedLazy | DecidedStrict | DecidedUnpack
data Fixity = Prefix | Infix Associativity Int
data FixityI = PrefixI | InfixI Associativity Nat
newtype K1 (i :: Type) c (p :: k) = K1 {unK1 :: c}
newtype M1 (i :: Type) (c :: Meta) (f :: k -> Type) (p :: k) = M1 {unM1 :: f p}
data Meta = MetaData Symbol Symbol Symbol Bool | MetaCons Symbol FixityI Bool
    | MetaSel (Maybe Symbol) SourceUnpackedness SourceStrictness DecidedStrictness
newtype Par1 p = Par1 {unPar1 :: p}
data R
newtype Rec1 (f :: k -> Type) (p :: k) = Rec1 {unRec1 :: f p}
data S
data SourceStrictness = NoSourceStrictness | SourceLazy | SourceStrict
data SourceUnpackedness = NoSourceUnpackedness | SourceNoUnpack | SourceUnpack
data U1 (p :: k) = U1
data V1 (p :: k)
type role V1 phantom
type C1 = M1 C
type D1 = M1 D
type Rec0 = K1 R
type S1 = M1 S

class Constructor c where
  conName :: t c (f :: k1 -> Type) (a :: k1) -> String
  conFixity :: t c (f :: k1 -> Type) (a :: k1) -> Fixity
  conIsRecord :: t c (f :: k1 -> Type) (a :: k1) -> Bool
  {-# MINIMAL conName #-}
class Datatype d where
  datatypeName, moduleName, packageName :: t d (f :: k1 -> Type) (a :: k1) -> String
  isNewtype :: t d (f :: k1 -> Type) (a :: k1) -> Bool
  {-# MINIMAL datatypeName, moduleName, packageName #-}
class Generic a where
  type Rep a :: Type -> Type
  from :: a -> Rep a x
  to :: Rep a x -> a
class Generic1 (f :: k -> Type) where
  type Rep1 f :: k -> Type
  from1 :: forall (a :: k). f a -> Rep1 f a
  to1 :: forall (a :: k). Rep1 f a -> f a
class Selector s where
  selName :: t s (f :: k1 -> Type) (a :: k1) -> String
  selSourceUnpackedness :: t s (f :: k1 -> Type) (a :: k1) -> SourceUnpackedness
  selSourceStrictness :: t s (f :: k1 -> Type) (a :: k1) -> SourceStrictness
  selDecidedStrictness :: t s (f :: k1 -> Type) (a :: k1) -> DecidedStrictness
class SingI (a :: k)

instance Alternative f => Alternative (M1 i c f)
instance Alternative f => Alternative (Rec1 f)
instance Alternative U1
instance (Alternative f, Alternative g) => Alternative (f :*: g)
instance (Alternative f, Applicative g) => Alternative (f :.: g)
instance Monoid c => Applicative (K1 i c)
instance Applicative f => Applicative (M1 i c f)
instance Applicative Par1
instance Applicative f => Applicative (Rec1 f)
instance Applicative U1
instance (Applicative f, Applicative g) => Applicative (f :*: g)
instance (Applicative f, Applicative g) => Applicative (f :.: g)
instance Bifoldable (K1 i)
instance Bifunctor (K1 i)
instance Bitraversable (K1 i)
instance Bounded Associativity
instance Bounded DecidedStrictness
instance Bounded SourceStrictness
instance Bounded SourceUnpackedness
instance (KnownSymbol n, SingI f, SingI r) => Constructor ('MetaCons n (f :: FixityI) (r :: Bool))
instance Contravariant (K1 i c)
instance Contravariant f => Contravariant (M1 i c f)
instance Contravariant f => Contravariant (Rec1 f)
instance Contravariant U1
instance Contravariant V1
instance (Contravariant f, Contravariant g) => Contravariant (f :*: g)
instance (Contravariant f, Contravariant g) => Contravariant (f :+: g)
instance (Functor f, Contravariant g) => Contravariant (f :.: g)
instance (KnownSymbol n, KnownSymbol m, KnownSymbol p, SingI nt) => Datatype ('MetaData n m p (nt :: Bool))
instance Enum Associativity
instance Enum DecidedStrictness
instance Enum SourceStrictness
instance Enum SourceUnpackedness
instance Eq Associativity
instance Eq DecidedStrictness
instance Eq Fixity
instance Eq c => Eq (K1 i c p)
instance Eq (f p) => Eq (M1 i c f p)
instance Eq p => Eq (Par1 p)
instance Eq (f p) => Eq (Rec1 f p)
instance Eq SourceStrictness
instance Eq SourceUnpackedness
instance Eq (U1 p)
instance Eq (V1 p)
instance (Eq (f p), Eq (g p)) => Eq ((f :*: g) p)
instance (Eq (f p), Eq (g p)) => Eq ((f :+: g) p)
instance Eq (f (g p)) => Eq ((f :.: g) p)
instance Foldable (K1 i c)
instance Foldable f => Foldable (M1 i c f)
instance Foldable Par1
instance Foldable f => Foldable (Rec1 f)
instance Foldable U1
instance Foldable V1
instance (Foldable f, Foldable g) => Foldable (f :*: g)
instance (Foldable f, Foldable g) => Foldable (f :+: g)
instance (Foldable f, Foldable g) => Foldable (f :.: g)
instance Functor (K1 i c)
instance Functor f => Functor (M1 i c f)
instance Functor Par1
instance Functor f => Functor (Rec1 f)
instance Functor U1
instance Functor V1
instance (Functor f, Functor g) => Functor (f :*: g)
instance (Functor f, Functor g) => Functor (f :+: g)
instance (Functor f, Functor g) => Functor (f :.: g)
instance Generic Doc
instance Ix Associativity
instance Ix DecidedStrictness
instance Ix SourceStrictness
instance Ix SourceUnpackedness
instance Monad f => Monad (M1 i c f)
instance Monad Par1
instance Monad f => Monad (Rec1 f)
instance Monad U1
instance (Monad f, Monad g) => Monad (f :*: g)
instance MonadFix f => MonadFix (M1 i c f)
instance MonadFix Par1
instance MonadFix f => MonadFix (Rec1 f)
instance (MonadFix f, MonadFix g) => MonadFix (f :*: g)
instance MonadPlus f => MonadPlus (M1 i c f)
instance MonadPlus f => MonadPlus (Rec1 f)
instance MonadPlus U1
instance (MonadPlus f, MonadPlus g) => MonadPlus (f :*: g)
instance MonadZip f => MonadZip (M1 i c f)
instance MonadZip Par1
instance MonadZip f => MonadZip (Rec1 f)
instance MonadZip U1
instance (MonadZip f, MonadZip g) => MonadZip (f :*: g)
instance Monoid c => Monoid (K1 i c p)
instance Monoid (f p) => Monoid (M1 i c f p)
instance Monoid p => Monoid (Par1 p)
instance Monoid (f p) => Monoid (Rec1 f p)
instance Monoid (U1 p)
instance (Monoid (f p), Monoid (g p)) => Monoid ((f :*: g) p)
instance Monoid (f (g p)) => Monoid ((f :.: g) p)
instance Ord Associativity
instance Ord DecidedStrictness
instance Ord Fixity
instance Ord c => Ord (K1 i c p)
instance Ord (f p) => Ord (M1 i c f p)
instance Ord p => Ord (Par1 p)
instance Ord (f p) => Ord (Rec1 f p)
instance Ord SourceStrictness
instance Ord SourceUnpackedness
instance Ord (U1 p)
instance Ord (V1 p)
instance (Ord (f p), Ord (g p)) => Ord ((f :*: g) p)
instance (Ord (f p), Ord (g p)) => Ord ((f :+: g) p)
instance Ord (f (g p)) => Ord ((f :.: g) p)
instance Read Associativity
instance Read DecidedStrictness
instance Read Fixity
instance Read c => Read (K1 i c p)
instance Read (f p) => Read (M1 i c f p)
instance Read p => Read (Par1 p)
instance Read (f p) => Read (Rec1 f p)
instance Read SourceStrictness
instance Read SourceUnpackedness
instance Read (U1 p)
instance Read (V1 p)
instance (Read (f p), Read (g p)) => Read ((f :*: g) p)
instance (Read (f p), Read (g p)) => Read ((f :+: g) p)
instance Read (f (g p)) => Read ((f :.: g) p)
instance (SingI mn, SingI su, SingI ss, SingI ds) =>
    Selector ('MetaSel (mn :: Maybe Symbol) (su :: SourceUnpackedness) (ss :: SourceStrictness) (ds ::
    DecidedStrictness))
instance Semigroup c => Semigroup (K1 i c p)
instance Semigroup (f p) => Semigroup (M1 i c f p)
instance Semigroup p => Semigroup (Par1 p)
instance Semigroup (f p) => Semigroup (Rec1 f p)
instance Semigroup (U1 p)
instance Semigroup (V1 p)
instance (Semigroup (f p), Semigroup (g p)) => Semigroup ((f :*: g) p)
instance Semigroup (f (g p)) => Semigroup ((f :.: g) p)
instance Show Associativity
instance Show DecidedStrictness
instance Show Fixity
instance Show c => Show (K1 i c p)
instance Show (f p) => Show (M1 i c f p)
instance Show p => Show (Par1 p)
instance Show (f p) => Show (Rec1 f p)
instance Show SourceStrictness
instance Show SourceUnpackedness
instance Show (U1 p)
instance Show (V1 p)
instance (Show (f p), Show (g p)) => Show ((f :*: g) p)
instance (Show (f p), Show (g p)) => Show ((f :+: g) p)
instance Show (f (g p)) => Show ((f :.: g) p)
instance SingI 'DecidedLazy
instance SingI 'DecidedStrict
instance SingI 'DecidedUnpack
instance SingI 'False
instance (SingI a, KnownNat n) => SingI ('InfixI (a :: Associativity) n)
instance SingI a2 => SingI ('Just a2)
instance SingI 'LeftAssociative
instance SingI 'NoSourceStrictness
instance SingI 'NoSourceUnpackedness
instance SingI 'NotAssociative
instance SingI 'Nothing
instance SingI 'PrefixI
instance SingI 'RightAssociative
instance SingI 'SourceLazy
instance SingI 'SourceNoUnpack
instance SingI 'SourceStrict
instance SingI 'SourceUnpack
instance SingI 'True
instance KnownSymbol a => SingI a
instance Traversable (K1 i c)
instance Traversable f => Traversable (M1 i c f)
instance Traversable Par1
instance Traversable f => Traversable (Rec1 f)
instance Traversable U1
instance Traversable V1
instance (Traversable f, Traversable g) => Traversable (f :*: g)
instance (Traversable f, Traversable g) => Traversable (f :+: g)
instance (Traversable f, Traversable g) => Traversable (f :.: g)

deriving instance Generic ()
deriving instance Generic All
deriving instance Generic (Alt f a)
deriving instance Generic Any
deriving instance Generic (Ap f a)
deriving instance Generic (Arg a b)
deriving instance Generic Associativity
deriving instance Generic Bool
deriving instance Generic (Complex a)
deriving instance Generic (Compose f g a)
deriving instance Generic (Const a b)
deriving instance Generic DecidedStrictness
deriving instance Generic (Down a)
deriving instance Generic (Dual a)
deriving instance Generic (Either a b)
deriving instance Generic (Endo a)
deriving instance Generic ExitCode
deriving instance Generic (Monoid.First a)
deriving instance Generic (Semigroup.First a)
deriving instance Generic Fixity
deriving instance Generic GeneralCategory
deriving instance Generic (Identity a)
deriving instance Generic (K1 i c p)
deriving instance Generic (Kleisli m a b)
deriving instance Generic (Monoid.Last a)
deriving instance Generic (Semigroup.Last a)
deriving instance Generic (M1 i c f p)
deriving instance Generic (Max a)
deriving instance Generic (Maybe a)
deriving instance Generic (Min a)
deriving instance Generic Mode
deriving instance Generic (NonEmpty a)
deriving instance Generic (Option a)
deriving instance Generic Ordering
deriving instance Generic (Par1 p)
deriving instance Generic (Monoid.Product a)
deriving instance Generic (Functor.Product.Product f g a)
deriving instance Generic (Proxy t)
deriving instance Generic (Rec1 f p)
deriving instance Generic (SCC vertex)
deriving instance Generic (Solo a)
deriving instance Generic SourceStrictness
deriving instance Generic SourceUnpackedness
deriving instance Generic SrcLoc
deriving instance Generic Style
deriving instance Generic (Monoid.Sum a)
deriving instance Generic (Functor.Sum.Sum f g a)
deriving instance Generic TextDetails
deriving instance Generic (Tree a)
deriving instance Generic (U1 p)
instance Generic (V1 p) where
  type Rep (V1 p) = D1 ('MetaData "V1" "GHC.Generics" "base" 'False) V1
deriving instance Generic Version
deriving instance Generic (ViewL a)
deriving instance Generic (ViewR a)
deriving instance Generic Void
deriving instance Generic (WrappedArrow a b c)
deriving instance Generic (WrappedMonad m a)
deriving instance Generic (WrappedMonoid m)
deriving instance Generic (ZipList a)
deriving instance Generic [a]
deriving instance Generic (a, b)
deriving instance Generic (a, b, c)
deriving instance Generic (a, b, c, d)
deriving instance Generic (a, b, c, d, e)
deriving instance Generic (a, b, c, d, e, f)
deriving instance Generic (a, b, c, d, e, f, g)
deriving instance Generic ((f :*: g) p)
deriving instance Generic ((f :+: g) p)
deriving instance Generic ((f :.: g) p)
deriving instance Generic1 ((,) a)
deriving instance Generic1 ((,,) a b)
deriving instance Generic1 ((,,,) a b c)
deriving instance Generic1 ((,,,,) a b c d)
deriving instance Generic1 ((,,,,,) a b c d e)
deriving instance Generic1 ((,,,,,,) a b c d e f)
deriving instance Generic1 (Alt f)
deriving instance Generic1 (Ap f)
deriving instance Generic1 (Arg a)
deriving instance Generic1 Complex
deriving instance Functor f => Generic1 (Compose f g)
deriving instance Generic1 (Const a)
deriving instance Generic1 Down
deriving instance Generic1 Dual
deriving instance Generic1 (Either a)
deriving instance Generic1 Monoid.First
deriving instance Generic1 Semigroup.First
deriving instance Generic1 Identity
deriving instance Generic1 (K1 i c)
deriving instance Generic1 (Kleisli m a)
deriving instance Generic1 Monoid.Last
deriving instance Generic1 Semigroup.Last
deriving instance Generic1 (M1 i c f)
deriving instance Generic1 Max
deriving instance Generic1 Maybe
deriving instance Generic1 Min
deriving instance Generic1 NonEmpty
deriving instance Generic1 Option
deriving instance Generic1 Par1
deriving instance Generic1 (Functor.Product.Product f g)
deriving instance Generic1 Monoid.Product
deriving instance Generic1 Proxy
deriving instance Generic1 (Rec1 f)
deriving instance Generic1 SCC
deriving instance Generic1 Solo
deriving instance Generic1 (Functor.Sum.Sum f g)
deriving instance Generic1 Monoid.Sum
deriving instance Generic1 Tree
deriving instance Generic1 U1
instance Generic1 V1 where
  type Rep1 V1 = D1 ('MetaData "V1" "GHC.Generics" "base" 'False) V1
deriving instance Generic1 ViewL
deriving instance Generic1 ViewR
deriving instance Generic1 (WrappedArrow a b)
deriving instance Generic1 (WrappedMonad m)
deriving instance Generic1 WrappedMonoid
deriving instance Generic1 ZipList
deriving instance Generic1 []
deriving instance Generic1 (f :*: g)
deriving instance Generic1 (f :+: g)
deriving instance Functor f => Generic1 (f :.: g)
