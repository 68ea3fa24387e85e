{-# LANGUAGE NoImplicitPrelude, UndecidableInstances #-}
module Skolem.Data where

import Control.Applicative (WrappedArrow, WrappedMonad, ZipList)
import Data.Complex (Complex)
import Data.Fixed (Fixed)
import Data.Functor.Compose (Compose)
import Data.Functor.Const (Const)
import Data.Functor.Identity (Identity)
import qualified Data.Functor.Product as Functor.Product (Product)
import qualified Data.Functor.Sum as Functor.Sum (Sum)
import Data.Int (Int16, Int32, Int64, Int8)
import Data.Ix (Ix)
import Data.Monoid (All, Alt, Any, Ap, Dual)
import qualified Data.Monoid as Monoid (First, Last, Product, Sum)
import Data.Ord (Down)
import Data.Proxy (Proxy)
import Data.Semigroup (Arg, Max, Min, Option, WrappedMonoid)
import qualified Data.Semigroup as Semigroup (First, Last)
import Data.Type.Coercion (Coercion)
import Data.Type.Equality ((:~:), (:~~:))
import Data.Version (Version)
import Data.Void (Void)
import Data.Word (Word16, Word32, Word64, Word8)
import Skolem.Alternative (MonadPlus)
import Skolem.Array (Array)
import Skolem.Base (Bool, Char, Coercible, Double, Either, Eq, Float, Int, Integer, Integral, Maybe, Monad, NonEmpty,
  Ord, Ordering, Ratio, Rational, Show, Type, Word)
import qualified Skolem.ByteString as ByteString (ByteString)
import qualified Skolem.ByteString.Lazy as ByteString.Lazy (ByteString)
import Skolem.ByteString.Short (ShortByteString)
import Skolem.Equality (type (~~))
import Skolem.Exts (SpecConstrAnnotation)
import Skolem.Generics ((:*:), (:+:), (:.:), Associativity, DecidedStrictness, K1, M1, Par1, Rec1, SourceStrictness,
  SourceUnpackedness, U1, V1)
import qualified Skolem.Generics as Generics (Fixity)
import Skolem.Graph (SCC)
import Skolem.IntMap.Lazy (IntMap)
import Skolem.IntSet (IntSet)
import Skolem.Literals (Natural)
import Skolem.Map.Lazy (Map)
import Skolem.Parsec.Pos (SourcePos)
import Skolem.Ptr (Ptr)
import Skolem.Sequence (Seq, ViewL, ViewR)
import Skolem.Set (Set)
import Skolem.Solo (Solo)
import qualified Skolem.Text as Text (Text)
import qualified Skolem.Text.Lazy as Text.Lazy (Text)
import Skolem.Tree (Tree)
import Skolem.Typeable (Typeable)

data Constr
data ConstrRep = AlgConstr ConIndex | IntConstr Integer | FloatConstr Rational | CharConstr Char
data DataRep = AlgRep [Constr] | IntRep | FloatRep | CharRep | NoRep
data DataType
data Fixity = Prefix | Infix
type ConIndex = Int

class Typeable a => Data a where
  gfoldl :: (forall d b. Data d => c (d -> b) -> d -> c b) -> (forall g. g -> c g) -> a -> c a
  gunfold :: (forall b r. Data b => c (b -> r) -> c r) -> (forall r. r -> c r) -> Constr -> c a
  toConstr :: a -> Constr
  dataTypeOf :: a -> DataType
  dataCast1 :: Typeable t => (forall d. Data d => c (t d)) -> Maybe (c a)
  dataCast2 :: Typeable t => (forall d e. (Data d, Data e) => c (t d e)) -> Maybe (c a)
  gmapT :: (forall b. Data b => b -> b) -> a -> a
  gmapQl :: (r -> r' -> r) -> r -> (forall d. Data d => d -> r') -> a -> r
  gmapQr :: forall r r'. (r' -> r -> r) -> r -> (forall d. Data d => d -> r') -> a -> r
  gmapQ :: (forall d. Data d => d -> u) -> a -> [u]
  gmapQi :: Int -> (forall d. Data d => d -> u) -> a -> u
  gmapM :: Monad m => (forall d. Data d => d -> m d) -> a -> m a
  gmapMp, gmapMo :: MonadPlus m => (forall d. Data d => d -> m d) -> a -> m a
  {-# MINIMAL gunfold, toConstr, dataTypeOf #-}

instance Data ()
instance Data All
instance (Data (f a), Data a, Typeable f) => Data (Alt f a)
instance Data Any
instance (Data (f a), Data a, Typeable f) => Data (Ap f a)
instance (Data a, Data b) => Data (Arg a b)
instance (Data a, Data b, Ix a) => Data (Array a b)
instance Data Associativity
instance Data Bool
instance Data ByteString.ByteString
instance Data ByteString.Lazy.ByteString
instance Data Char
instance (Coercible a b, Data a, Data b) => Data (Coercion a b)
instance Data a => Data (Complex a)
instance (Typeable a, Typeable f, Typeable g, Typeable k1, Typeable k2, Data (f (g a))) => Data (Compose f g a)
instance (Typeable k, Data a, Typeable b) => Data (Const a b)
instance Data DecidedStrictness
instance Data Double
instance Data a => Data (Down a)
instance Data a => Data (Dual a)
instance (Data a, Data b) => Data (Either a b)
instance Data a => Data (Monoid.First a)
instance Data a => Data (Semigroup.First a)
instance (Typeable k, Typeable a) => Data (Fixed a)
instance Data Generics.Fixity
instance Data Float
instance Data a => Data (Identity a)
instance Data Int
instance Data Int16
instance Data Int32
instance Data Int64
instance Data Int8
instance Data a => Data (IntMap a)
instance Data IntSet
instance Data Integer
instance (Typeable i, Data p, Data c) => Data (K1 i c p)
instance Data a => Data (Monoid.Last a)
instance Data a => Data (Semigroup.Last a)
instance (Data p, Data (f p), Typeable c, Typeable i, Typeable f) => Data (M1 i c f p)
instance (Data k, Data a, Ord k) => Data (Map k a)
instance Data a => Data (Max a)
instance Data a => Data (Maybe a)
instance Data a => Data (Min a)
instance Data Natural
instance Data a => Data (NonEmpty a)
instance Data a => Data (Option a)
instance Data Ordering
instance Data p => Data (Par1 p)
instance Data a => Data (Monoid.Product a)
instance (Typeable a, Typeable f, Typeable g, Typeable k, Data (f a), Data (g a)) =>
    Data (Functor.Product.Product f g a)
instance Data t => Data (Proxy t)
instance Data a => Data (Ptr a)
instance (Data a, Integral a) => Data (Ratio a)
instance (Data (f p), Typeable f, Data p) => Data (Rec1 f p)
instance Data vertex => Data (SCC vertex)
instance Data a => Data (Seq a)
instance (Data a, Ord a) => Data (Set a)
instance Data ShortByteString
instance Data a => Data (Solo a)
instance Data SourcePos
instance Data SourceStrictness
instance Data SourceUnpackedness
instance Data SpecConstrAnnotation
instance Data a => Data (Monoid.Sum a)
instance (Typeable a, Typeable f, Typeable g, Typeable k, Data (f a), Data (g a)) => Data (Functor.Sum.Sum f g a)
instance Data Text.Text
instance Data Text.Lazy.Text
instance Data a => Data (Tree a)
instance Data p => Data (U1 p)
instance Data p => Data (V1 p)
instance Data Version
instance Data a => Data (ViewL a)
instance Data a => Data (ViewR a)
instance Data Void
instance Data Word
instance Data Word16
instance Data Word32
instance Data Word64
instance Data Word8
instance (Typeable a, Typeable b, Typeable c, Data (a b c)) => Data (WrappedArrow a b c)
instance (Typeable m, Typeable a, Data (m a)) => Data (WrappedMonad m a)
instance Data m => Data (WrappedMonoid m)
instance Data a => Data (ZipList a)
instance Data a => Data [a]
instance (a ~ b, Data a) => Data (a :~: (b :: Type))
instance (Data a, Data b) => Data (a, b)
instance (Data a, Data b, Data c) => Data (a, b, c)
instance (Data a, Data b, Data c, Data d) => Data (a, b, c, d)
instance (Data a, Data b, Data c, Data d, Data e) => Data (a, b, c, d, e)
instance (Data a, Data b, Data c, Data d, Data e, Data f) => Data (a, b, c, d, e, f)
instance (Data a, Data b, Data c, Data d, Data e, Data f, Data g) => Data (a, b, c, d, e, f, g)
instance (Typeable f, Typeable g, Data p, Data (f p), Data (g p)) => Data ((f :*: g) p)
instance (Typeable f, Typeable g, Data p, Data (f p), Data (g p)) => Data ((f :+: g) p)
instance (Typeable f, Typeable g, Data p, Data (f (g p))) => Data ((f :.: g) p)
instance Eq Constr
instance Eq ConstrRep
instance Eq DataRep
instance Eq Fixity
instance Show Constr
instance Show ConstrRep
instance Show DataRep
instance Show DataType
instance Show Fixity
instance (Typeable i, Typeable j, Typeable a, Typeable b, a ~~ b) => Data ((a :: i) :~~: (b :: j))
