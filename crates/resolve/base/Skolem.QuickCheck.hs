{-# LANGUAGE NoImplicitPrelude, UndecidableInstances #-}
module Skolem.QuickCheck where

import Control.Applicative (WrappedArrow, WrappedMonad, ZipList)
import Data.Complex (Complex)
import Data.Fixed (HasResolution)
import qualified Data.Fixed as Fixed (Fixed)
import Data.Functor.Compose (Compose)
import Data.Functor.Const (Const)
import Data.Functor.Constant (Constant)
import Data.Functor.Identity (Identity)
import qualified Data.Functor.Product as Functor.Product (Product)
import Data.Int (Int16, Int32, Int64, Int8)
import Data.Ix (Ix)
import Data.Monoid (All, Alt, Any, Dual, Endo, First, Last, Sum)
import qualified Data.Monoid as Monoid (Product)
import Data.Version (Version)
import Data.Word (Word16, Word32, Word64, Word8)
import Skolem.Base (Applicative, Bool, Bounded, Char, Double, Either, Enum, Eq, Float, Functor, IO, Int, Integer,
  Integral, Maybe, Monad, Num, Ord, Ordering, Ratio, Read, Real, RealFloat, Show, String, Type, Word)
import Skolem.CString (CChar)
import Skolem.Exception (SomeException)
import Skolem.Generics ((:*:), (:+:), Generic (Rep), K1, M1, U1, V1)
import Skolem.IntMap.Lazy (IntMap)
import Skolem.IntSet (IntSet)
import Skolem.Map.Lazy (Map)
import Skolem.MonadFix (MonadFix)
import Skolem.Random (RandomGen, SMGen)
import Skolem.Sequence (Seq)
import Skolem.Set (Set)
import Skolem.Tree (Tree)
import System.Exit (ExitCode)

data (:->) :: Type -> Type -> Type
type role (:->) nominal representational
newtype ASCIIString = ASCIIString {getASCIIString :: String}
data Args = Args {replay :: Maybe (QCGen, Int), maxSuccess :: Int, maxDiscardRatio :: Int, maxSize :: Int,
    chatty :: Bool, maxShrinks :: Int}
newtype Blind a = Blind {getBlind :: a}
data Callback = PostTest CallbackKind (State -> Result -> IO ())
    | PostFinalFailure CallbackKind (State -> Result -> IO ())
data CallbackKind = Counterexample | NotCounterexample
newtype Capture = Capture (forall a. Gen a -> a)
data Confidence = Confidence {certainty :: Integer, tolerance :: Double}
data Discard = Discard
newtype Fixed a = Fixed {getFixed :: a}
data Fun a b = Fun (a :-> b, b, Shrunk) (a -> b)
newtype Gen a = MkGen {unGen :: QCGen -> Int -> a}
data InfiniteList a = InfiniteList {getInfiniteList :: [a], infiniteListInternalData :: InfiniteListInternalData a}
data InfiniteListInternalData :: Type -> Type
newtype Large a = Large {getLarge :: a}
newtype Negative a = Negative {getNegative :: a}
newtype NonEmptyList a = NonEmpty {getNonEmpty :: [a]}
newtype NonNegative a = NonNegative {getNonNegative :: a}
newtype NonPositive a = NonPositive {getNonPositive :: a}
newtype NonZero a = NonZero {getNonZero :: a}
newtype OrderedList a = Ordered {getOrdered :: [a]}
newtype Positive a = Positive {getPositive :: a}
newtype PrintableString = PrintableString {getPrintableString :: String}
newtype Prop = MkProp {unProp :: Rose Result}
newtype Property = MkProperty {unProperty :: Gen Prop}
newtype QCGen = QCGen SMGen
data Result = MkResult {ok :: Maybe Bool, expect :: Bool, reason :: String, theException :: Maybe AnException,
    abort :: Bool, maybeNumTests :: Maybe Int, maybeCheckCoverage :: Maybe Confidence, labels :: [String], classes ::
    [String], tables :: [(String, String)], requiredCoverage :: [(Maybe String, String, Double)], callbacks ::
    [Callback], testCase :: [String]}
data Rose a = MkRose a [Rose a] | IORose (IO (Rose a))
newtype Shrink2 a = Shrink2 {getShrink2 :: a}
data Shrinking s a = Shrinking s a
data Shrunk
newtype Small a = Small {getSmall :: a}
data Smart a = Smart Int a
newtype SortedList a = Sorted {getSorted :: [a]}
data State
newtype UnicodeString = UnicodeString {getUnicodeString :: String}
type AnException = SomeException

class Arbitrary a where
  arbitrary :: Gen a
  shrink :: a -> [a]
  {-# MINIMAL arbitrary #-}
class Arbitrary1 f where
  liftArbitrary :: Gen a -> Gen (f a)
  liftShrink :: (a -> [a]) -> f a -> [f a]
  {-# MINIMAL liftArbitrary #-}
class Arbitrary2 f where
  liftArbitrary2 :: Gen a -> Gen b -> Gen (f a b)
  liftShrink2 :: (a -> [a]) -> (b -> [b]) -> f a b -> [f a b]
  {-# MINIMAL liftArbitrary2 #-}
class CoArbitrary a where
  coarbitrary :: a -> Gen b -> Gen b
  default coarbitrary :: (Generic a, GCoArbitrary (Rep a)) => a -> Gen b -> Gen b
  {-# MINIMAL #-}
class Function a where
  function :: (a -> b) -> a :-> b
  default function :: (Generic a, GFunction (Rep a)) => (a -> b) -> a :-> b
  {-# MINIMAL #-}
class GCoArbitrary (f :: k -> Type)
class GFunction (f :: Type -> Type)
class GSubterms (f :: Type -> Type) (a :: Type)
class GSubtermsIncl (f :: Type -> Type) (a :: Type)
class RecursivelyShrink (f :: k -> Type)
class ShrinkState s a where
  shrinkInit :: a -> s
  shrinkState :: a -> s -> [(a, s)]
class Splittable a where
  left, right :: a -> a
class Testable prop where
  property :: prop -> Property
  propertyForAllShrinkShow :: Gen a -> (a -> [a]) -> (a -> [String]) -> (a -> prop) -> Property
  {-# MINIMAL property #-}

instance Applicative Gen
instance Applicative Rose
instance Arbitrary ()
instance Arbitrary ASCIIString
instance Arbitrary All
instance Arbitrary (f a) => Arbitrary (Alt f a)
instance Arbitrary Any
instance Arbitrary a => Arbitrary (Blind a)
instance Arbitrary Bool
instance Arbitrary CChar
instance Arbitrary Char
instance Arbitrary a => Arbitrary (Complex a)
instance (Arbitrary1 f, Arbitrary1 g, Arbitrary a) => Arbitrary (Compose f g a)
instance Arbitrary a => Arbitrary (Const a b)
instance Arbitrary a => Arbitrary (Constant a b)
instance Arbitrary Double
instance Arbitrary a => Arbitrary (Dual a)
instance (Arbitrary a, Arbitrary b) => Arbitrary (Either a b)
instance (Arbitrary a, CoArbitrary a) => Arbitrary (Endo a)
instance Arbitrary ExitCode
instance Arbitrary a => Arbitrary (First a)
instance HasResolution a => Arbitrary (Fixed.Fixed a)
instance Arbitrary a => Arbitrary (Fixed a)
instance Arbitrary Float
instance (Function a, CoArbitrary a, Arbitrary b) => Arbitrary (Fun a b)
instance Arbitrary a => Arbitrary (Identity a)
instance Arbitrary a => Arbitrary (InfiniteList a)
instance Arbitrary a => Arbitrary (InfiniteListInternalData a)
instance Arbitrary Int
instance Arbitrary Int16
instance Arbitrary Int32
instance Arbitrary Int64
instance Arbitrary Int8
instance Arbitrary a => Arbitrary (IntMap a)
instance Arbitrary IntSet
instance Arbitrary Integer
instance (Integral a, Bounded a) => Arbitrary (Large a)
instance Arbitrary a => Arbitrary (Last a)
instance (Ord k, Arbitrary k, Arbitrary v) => Arbitrary (Map k v)
instance Arbitrary a => Arbitrary (Maybe a)
instance (Num a, Ord a, Arbitrary a) => Arbitrary (Negative a)
instance Arbitrary a => Arbitrary (NonEmptyList a)
instance (Num a, Ord a, Arbitrary a) => Arbitrary (NonNegative a)
instance (Num a, Ord a, Arbitrary a) => Arbitrary (NonPositive a)
instance (Num a, Eq a, Arbitrary a) => Arbitrary (NonZero a)
instance (Ord a, Arbitrary a) => Arbitrary (OrderedList a)
instance Arbitrary Ordering
instance (Num a, Ord a, Arbitrary a) => Arbitrary (Positive a)
instance Arbitrary PrintableString
instance Arbitrary a => Arbitrary (Monoid.Product a)
instance (Arbitrary1 f, Arbitrary1 g, Arbitrary a) => Arbitrary (Functor.Product.Product f g a)
instance Arbitrary QCGen
instance Integral a => Arbitrary (Ratio a)
instance Arbitrary a => Arbitrary (Seq a)
instance (Ord a, Arbitrary a) => Arbitrary (Set a)
instance Arbitrary a => Arbitrary (Shrink2 a)
instance (Arbitrary a, ShrinkState s a) => Arbitrary (Shrinking s a)
instance Integral a => Arbitrary (Small a)
instance Arbitrary a => Arbitrary (Smart a)
instance (Arbitrary a, Ord a) => Arbitrary (SortedList a)
instance Arbitrary a => Arbitrary (Sum a)
instance Arbitrary a => Arbitrary (Tree a)
instance Arbitrary UnicodeString
instance Arbitrary Version
instance Arbitrary Word
instance Arbitrary Word16
instance Arbitrary Word32
instance Arbitrary Word64
instance Arbitrary Word8
instance Arbitrary (a b c) => Arbitrary (WrappedArrow a b c)
instance Arbitrary (m a) => Arbitrary (WrappedMonad m a)
instance Arbitrary a => Arbitrary (ZipList a)
instance Arbitrary a => Arbitrary [a]
instance (CoArbitrary a, Arbitrary b) => Arbitrary (a -> b)
instance (Function a, CoArbitrary a, Arbitrary b) => Arbitrary (a :-> b)
instance (Arbitrary a, Arbitrary b) => Arbitrary (a, b)
instance (Arbitrary a, Arbitrary b, Arbitrary c) => Arbitrary (a, b, c)
instance (Arbitrary a, Arbitrary b, Arbitrary c, Arbitrary d) => Arbitrary (a, b, c, d)
instance (Arbitrary a, Arbitrary b, Arbitrary c, Arbitrary d, Arbitrary e) => Arbitrary (a, b, c, d, e)
instance (Arbitrary a, Arbitrary b, Arbitrary c, Arbitrary d, Arbitrary e, Arbitrary f) => Arbitrary (a, b, c, d, e, f)
instance (Arbitrary a, Arbitrary b, Arbitrary c, Arbitrary d, Arbitrary e, Arbitrary f, Arbitrary g) =>
    Arbitrary (a, b, c, d, e, f, g)
instance (Arbitrary a, Arbitrary b, Arbitrary c, Arbitrary d, Arbitrary e, Arbitrary f, Arbitrary g, Arbitrary h) =>
    Arbitrary (a, b, c, d, e, f, g, h)
instance (Arbitrary a, Arbitrary b, Arbitrary c, Arbitrary d, Arbitrary e, Arbitrary f, Arbitrary g, Arbitrary h,
    Arbitrary i) => Arbitrary (a, b, c, d, e, f, g, h, i)
instance (Arbitrary a, Arbitrary b, Arbitrary c, Arbitrary d, Arbitrary e, Arbitrary f, Arbitrary g, Arbitrary h,
    Arbitrary i, Arbitrary j) => Arbitrary (a, b, c, d, e, f, g, h, i, j)
instance Arbitrary a => Arbitrary1 ((,) a)
instance CoArbitrary a => Arbitrary1 ((->) a)
instance (Arbitrary1 f, Arbitrary1 g) => Arbitrary1 (Compose f g)
instance Arbitrary a => Arbitrary1 (Const a)
instance Arbitrary a => Arbitrary1 (Constant a)
instance Arbitrary a => Arbitrary1 (Either a)
instance Arbitrary1 Identity
instance Arbitrary1 IntMap
instance (Ord k, Arbitrary k) => Arbitrary1 (Map k)
instance Arbitrary1 Maybe
instance (Arbitrary1 f, Arbitrary1 g) => Arbitrary1 (Functor.Product.Product f g)
instance Arbitrary1 Seq
instance Arbitrary1 Tree
instance Arbitrary1 ZipList
instance Arbitrary1 []
instance Arbitrary2 (,)
instance Arbitrary2 Const
instance Arbitrary2 Constant
instance Arbitrary2 Either
instance CoArbitrary ()
instance CoArbitrary All
instance CoArbitrary (f a) => CoArbitrary (Alt f a)
instance CoArbitrary Any
instance CoArbitrary Bool
instance CoArbitrary Char
instance CoArbitrary a => CoArbitrary (Complex a)
instance CoArbitrary a => CoArbitrary (Const a b)
instance CoArbitrary a => CoArbitrary (Constant a b)
instance CoArbitrary Double
instance CoArbitrary a => CoArbitrary (Dual a)
instance (CoArbitrary a, CoArbitrary b) => CoArbitrary (Either a b)
instance (Arbitrary a, CoArbitrary a) => CoArbitrary (Endo a)
instance CoArbitrary a => CoArbitrary (First a)
instance HasResolution a => CoArbitrary (Fixed.Fixed a)
instance CoArbitrary Float
instance CoArbitrary a => CoArbitrary (Identity a)
instance CoArbitrary Int
instance CoArbitrary Int16
instance CoArbitrary Int32
instance CoArbitrary Int64
instance CoArbitrary Int8
instance CoArbitrary a => CoArbitrary (IntMap a)
instance CoArbitrary IntSet
instance CoArbitrary Integer
instance CoArbitrary a => CoArbitrary (Last a)
instance (CoArbitrary k, CoArbitrary v) => CoArbitrary (Map k v)
instance CoArbitrary a => CoArbitrary (Maybe a)
instance CoArbitrary Ordering
instance CoArbitrary a => CoArbitrary (Monoid.Product a)
instance (Integral a, CoArbitrary a) => CoArbitrary (Ratio a)
instance CoArbitrary a => CoArbitrary (Seq a)
instance CoArbitrary a => CoArbitrary (Set a)
instance CoArbitrary a => CoArbitrary (Sum a)
instance CoArbitrary a => CoArbitrary (Tree a)
instance CoArbitrary Version
instance CoArbitrary Word
instance CoArbitrary Word16
instance CoArbitrary Word32
instance CoArbitrary Word64
instance CoArbitrary Word8
instance CoArbitrary a => CoArbitrary (ZipList a)
instance CoArbitrary a => CoArbitrary [a]
instance (Arbitrary a, CoArbitrary b) => CoArbitrary (a -> b)
instance (CoArbitrary a, CoArbitrary b) => CoArbitrary (a, b)
instance (CoArbitrary a, CoArbitrary b, CoArbitrary c) => CoArbitrary (a, b, c)
instance (CoArbitrary a, CoArbitrary b, CoArbitrary c, CoArbitrary d) => CoArbitrary (a, b, c, d)
instance (CoArbitrary a, CoArbitrary b, CoArbitrary c, CoArbitrary d, CoArbitrary e) => CoArbitrary (a, b, c, d, e)
instance Enum a => Enum (Blind a)
instance Enum a => Enum (Fixed a)
instance Enum a => Enum (Large a)
instance Enum a => Enum (Negative a)
instance Enum a => Enum (NonNegative a)
instance Enum a => Enum (NonPositive a)
instance Enum a => Enum (NonZero a)
instance Enum a => Enum (Positive a)
instance Enum a => Enum (Shrink2 a)
instance Enum a => Enum (Small a)
instance Eq ASCIIString
instance Eq a => Eq (Blind a)
instance Eq a => Eq (Fixed a)
instance Eq a => Eq (Large a)
instance Eq a => Eq (Negative a)
instance Eq a => Eq (NonEmptyList a)
instance Eq a => Eq (NonNegative a)
instance Eq a => Eq (NonPositive a)
instance Eq a => Eq (NonZero a)
instance Eq a => Eq (OrderedList a)
instance Eq a => Eq (Positive a)
instance Eq PrintableString
instance Eq a => Eq (Shrink2 a)
instance Eq Shrunk
instance Eq a => Eq (Small a)
instance Eq a => Eq (SortedList a)
instance Eq UnicodeString
instance Function ()
instance Function All
instance Function (f a) => Function (Alt f a)
instance Function Any
instance Function Bool
instance Function Char
instance (RealFloat a, Function a) => Function (Complex a)
instance Function a => Function (Const a b)
instance Function Double
instance Function a => Function (Dual a)
instance (Function a, Function b) => Function (Either a b)
instance Function a => Function (First a)
instance HasResolution a => Function (Fixed.Fixed a)
instance Function Float
instance Function a => Function (Identity a)
instance Function Int
instance Function Int16
instance Function Int32
instance Function Int64
instance Function Int8
instance Function a => Function (IntMap a)
instance Function IntSet
instance Function Integer
instance Function a => Function (Last a)
instance (Ord a, Function a, Function b) => Function (Map a b)
instance Function a => Function (Maybe a)
instance Function Ordering
instance Function a => Function (Monoid.Product a)
instance (Integral a, Function a) => Function (Ratio a)
instance Function a => Function (Seq a)
instance (Ord a, Function a) => Function (Set a)
instance Function a => Function (Sum a)
instance Function a => Function (Tree a)
instance Function Word
instance Function Word16
instance Function Word32
instance Function Word64
instance Function Word8
instance Function a => Function [a]
instance (Function a, Function b) => Function (a, b)
instance (Function a, Function b, Function c) => Function (a, b, c)
instance (Function a, Function b, Function c, Function d) => Function (a, b, c, d)
instance (Function a, Function b, Function c, Function d, Function e) => Function (a, b, c, d, e)
instance (Function a, Function b, Function c, Function d, Function e, Function f) => Function (a, b, c, d, e, f)
instance (Function a, Function b, Function c, Function d, Function e, Function f, Function g) =>
    Function (a, b, c, d, e, f, g)
instance Functor ((:->) a)
instance Functor Blind
instance Functor Fixed
instance Functor (Fun a)
instance Functor Gen
instance Functor Large
instance Functor Negative
instance Functor NonEmptyList
instance Functor NonNegative
instance Functor NonPositive
instance Functor NonZero
instance Functor OrderedList
instance Functor Positive
instance Functor Rose
instance Functor Shrink2
instance Functor (Shrinking s)
instance Functor Small
instance Functor Smart
instance Functor SortedList
instance CoArbitrary a => GCoArbitrary (K1 i a)
instance GCoArbitrary f => GCoArbitrary (M1 i c f)
instance GCoArbitrary U1
instance (GCoArbitrary f, GCoArbitrary g) => GCoArbitrary (f :*: g)
instance (GCoArbitrary f, GCoArbitrary g) => GCoArbitrary (f :+: g)
instance Function a => GFunction (K1 i a)
instance GFunction f => GFunction (M1 i c f)
instance GFunction U1
instance (GFunction f, GFunction g) => GFunction (f :*: g)
instance (GFunction f, GFunction g) => GFunction (f :+: g)
instance GSubterms (K1 i a) b
instance GSubterms f a => GSubterms (M1 i c f) a
instance GSubterms U1 a
instance GSubterms V1 a
instance (GSubtermsIncl f a, GSubtermsIncl g a) => GSubterms (f :*: g) a
instance (GSubtermsIncl f a, GSubtermsIncl g a) => GSubterms (f :+: g) a
instance {-# OVERLAPPING #-} GSubtermsIncl (K1 i a) a
instance {-# OVERLAPPING #-} GSubtermsIncl (K1 i a) b
instance GSubtermsIncl f a => GSubtermsIncl (M1 i c f) a
instance GSubtermsIncl U1 a
instance GSubtermsIncl V1 a
instance (GSubtermsIncl f a, GSubtermsIncl g a) => GSubtermsIncl (f :*: g) a
instance (GSubtermsIncl f a, GSubtermsIncl g a) => GSubtermsIncl (f :+: g) a
instance Integral a => Integral (Blind a)
instance Integral a => Integral (Fixed a)
instance Integral a => Integral (Large a)
instance Integral a => Integral (Shrink2 a)
instance Integral a => Integral (Small a)
instance Ix a => Ix (Large a)
instance Ix a => Ix (Small a)
instance Monad Gen
instance Monad Rose
instance MonadFix Gen
instance Num a => Num (Blind a)
instance Num a => Num (Fixed a)
instance Num a => Num (Large a)
instance Num a => Num (Shrink2 a)
instance Num a => Num (Small a)
instance Ord ASCIIString
instance Ord a => Ord (Blind a)
instance Ord a => Ord (Fixed a)
instance Ord a => Ord (Large a)
instance Ord a => Ord (Negative a)
instance Ord a => Ord (NonEmptyList a)
instance Ord a => Ord (NonNegative a)
instance Ord a => Ord (NonPositive a)
instance Ord a => Ord (NonZero a)
instance Ord a => Ord (OrderedList a)
instance Ord a => Ord (Positive a)
instance Ord PrintableString
instance Ord a => Ord (Shrink2 a)
instance Ord a => Ord (Small a)
instance Ord a => Ord (SortedList a)
instance Ord UnicodeString
instance RandomGen QCGen
instance Read ASCIIString
instance Read Args
instance Read a => Read (Fixed a)
instance Read a => Read (Large a)
instance Read a => Read (Negative a)
instance Read a => Read (NonEmptyList a)
instance Read a => Read (NonNegative a)
instance Read a => Read (NonPositive a)
instance Read a => Read (NonZero a)
instance Read a => Read (OrderedList a)
instance Read a => Read (Positive a)
instance Read PrintableString
instance Read QCGen
instance Read a => Read (Shrink2 a)
instance Read a => Read (Small a)
instance Read a => Read (SortedList a)
instance Read UnicodeString
instance Real a => Real (Blind a)
instance Real a => Real (Fixed a)
instance Real a => Real (Large a)
instance Real a => Real (Shrink2 a)
instance Real a => Real (Small a)
instance Arbitrary a => RecursivelyShrink (K1 i a)
instance RecursivelyShrink f => RecursivelyShrink (M1 i c f)
instance RecursivelyShrink U1
instance RecursivelyShrink V1
instance (RecursivelyShrink f, RecursivelyShrink g) => RecursivelyShrink (f :*: g)
instance (RecursivelyShrink f, RecursivelyShrink g) => RecursivelyShrink (f :+: g)
instance Show ASCIIString
instance Show Args
instance Show (Blind a)
instance Show Confidence
instance Show a => Show (Fixed a)
instance (Show a, Show b) => Show (Fun a b)
instance Show a => Show (InfiniteList a)
instance Show a => Show (Large a)
instance Show a => Show (Negative a)
instance Show a => Show (NonEmptyList a)
instance Show a => Show (NonNegative a)
instance Show a => Show (NonPositive a)
instance Show a => Show (NonZero a)
instance Show a => Show (OrderedList a)
instance Show a => Show (Positive a)
instance Show PrintableString
instance Show QCGen
instance Show a => Show (Shrink2 a)
instance Show a => Show (Shrinking s a)
instance Show a => Show (Small a)
instance Show a => Show (Smart a)
instance Show a => Show (SortedList a)
instance Show UnicodeString
instance (Show a, Show b) => Show (a :-> b)
instance Splittable QCGen
instance Testable ()
instance Testable Bool
instance Testable Discard
instance Testable prop => Testable (Gen prop)
instance Testable prop => Testable (Maybe prop)
instance Testable Prop
instance Testable Property
instance Testable Result
instance (Arbitrary a, Show a, Testable prop) => Testable (a -> prop)
