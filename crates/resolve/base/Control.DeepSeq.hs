{-# LANGUAGE NoImplicitPrelude #-}
module Control.DeepSeq
  (NFData (..), NFData1 (..), NFData2 (..), ($!!), (<$!!>), deepseq, force, rnf1, rnf2, rwhnf) where

import Control.Applicative (ZipList)
import Data.Complex (Complex)
import Data.Fixed (Fixed)
import Data.Functor.Compose (Compose)
import Data.Functor.Const (Const)
import Data.Functor.Identity (Identity)
import qualified Data.Functor.Product as Functor.Product (Product)
import qualified Data.Functor.Sum as Functor.Sum (Sum)
import Data.IORef (IORef)
import Data.Int (Int16, Int32, Int64, Int8)
import Data.Monoid (All, Any, Dual)
import qualified Data.Monoid as Monoid (First, Last, Product, Sum)
import Data.Ord (Down)
import Data.Proxy (Proxy)
import Data.STRef (STRef)
import Data.Semigroup (Arg, Max, Min, Option, WrappedMonoid)
import qualified Data.Semigroup as Semigroup (First, Last)
import Data.Text.Encoding.Error (UnicodeException)
import Data.Type.Equality ((:~:), (:~~:))
import Data.Unique (Unique)
import Data.Version (Version)
import Data.Void (Void)
import Data.Word (Word16, Word32, Word64, Word8)
import Skolem.Array (Array)
import Skolem.Base (Bool, Char, Double, Either, Float, Int, Integer, Maybe, Monad, NonEmpty, Ordering, Ratio, Type,
  Word)
import qualified Skolem.ByteString as ByteString (ByteString)
import qualified Skolem.ByteString.Lazy as ByteString.Lazy (ByteString)
import Skolem.ByteString.Short (ShortByteString)
import Skolem.CString (CChar)
import Skolem.Concurrent (ThreadId)
import Skolem.Concurrent.MVar (MVar)
import Skolem.Exception.Types (MaskingState)
import Skolem.Generics ((:*:), (:+:), (:.:), Generic (Rep), Generic1 (Rep1), K1, M1, Par1, Rec1, U1, V1)
import Skolem.Graph (SCC)
import Skolem.IntMap.Lazy (IntMap)
import Skolem.IntSet (IntSet)
import Skolem.Literals (Natural)
import Skolem.Map.Lazy (Map)
import Skolem.PrettyPrint.HughesPJ (Doc, TextDetails)
import Skolem.Ptr (FunPtr, Ptr)
import Skolem.Random (SMGen, StdGen)
import Skolem.Reflection (TyCon)
import Skolem.Sequence (Seq)
import Skolem.Set (Set)
import Skolem.Stack (CallStack, SrcLoc)
import qualified Skolem.Text as Text (Text)
import qualified Skolem.Text.Lazy as Text.Lazy (Text)
import Skolem.Tree (Tree)
import Skolem.Typeable.Types (Fingerprint, TypeRep)
import System.Exit (ExitCode)
import System.Mem.StableName (StableName)

infixl 4 <$!!>
infixr 0 $!!

data One
data Zero

class GNFData (arity :: Type) (f :: Type -> Type)
class NFData a where
  rnf :: a -> ()
  default rnf :: (Generic a, GNFData Zero (Rep a)) => a -> ()
  {-# MINIMAL #-}
class NFData1 f where
  liftRnf :: (a -> ()) -> f a -> ()
  default liftRnf :: (Generic1 f, GNFData One (Rep1 f)) => (a -> ()) -> f a -> ()
  {-# MINIMAL #-}
class NFData2 p where
  liftRnf2 :: (a -> ()) -> (b -> ()) -> p a b -> ()

($!!) :: NFData a => (a -> b) -> a -> b
(<$!!>) :: (Monad m, NFData b) => (a -> b) -> m a -> m b
deepseq :: NFData a => a -> b -> b
force :: NFData a => a -> a
rnf1 :: (NFData1 f, NFData a) => f a -> ()
rnf2 :: (NFData2 p, NFData a, NFData b) => p a b -> ()
rwhnf :: a -> ()

instance NFData a => GNFData arity (K1 i a)
instance GNFData arity f => GNFData arity (M1 i c f)
instance GNFData arity U1
instance GNFData arity V1
instance (GNFData arity f, GNFData arity g) => GNFData arity (f :*: g)
instance (GNFData arity f, GNFData arity g) => GNFData arity (f :+: g)
instance GNFData One Par1
instance NFData1 f => GNFData One (Rec1 f)
instance (NFData1 f, GNFData One g) => GNFData One (f :.: g)
instance NFData ()
instance NFData All
instance NFData Any
instance (NFData a, NFData b) => NFData (Arg a b)
instance (NFData a, NFData b) => NFData (Array a b)
instance NFData Bool
instance NFData ByteString.ByteString
instance NFData ByteString.Lazy.ByteString
instance NFData CChar
instance NFData CallStack
instance NFData Char
instance NFData a => NFData (Complex a)
instance (NFData1 f, NFData1 g, NFData a) => NFData (Compose f g a)
instance NFData a => NFData (Const a b)
instance NFData Doc
instance NFData Double
instance NFData a => NFData (Down a)
instance NFData a => NFData (Dual a)
instance (NFData a, NFData b) => NFData (Either a b)
instance NFData ExitCode
instance NFData Fingerprint
instance NFData a => NFData (Monoid.First a)
instance NFData a => NFData (Semigroup.First a)
instance NFData (Fixed a)
instance NFData Float
instance NFData (FunPtr a)
instance NFData (IORef a)
instance NFData a => NFData (Identity a)
instance NFData Int
instance NFData Int16
instance NFData Int32
instance NFData Int64
instance NFData Int8
instance NFData a => NFData (IntMap a)
instance NFData IntSet
instance NFData Integer
instance NFData a => NFData (Monoid.Last a)
instance NFData a => NFData (Semigroup.Last a)
instance NFData (MVar a)
instance (NFData k, NFData a) => NFData (Map k a)
instance NFData MaskingState
instance NFData a => NFData (Max a)
instance NFData a => NFData (Maybe a)
instance NFData a => NFData (Min a)
instance NFData Natural
instance NFData a => NFData (NonEmpty a)
instance NFData a => NFData (Option a)
instance NFData Ordering
instance NFData a => NFData (Monoid.Product a)
instance (NFData1 f, NFData1 g, NFData a) => NFData (Functor.Product.Product f g a)
instance NFData (Proxy a)
instance NFData (Ptr a)
instance NFData a => NFData (Ratio a)
instance NFData a => NFData (SCC a)
instance NFData SMGen
instance NFData (STRef s a)
instance NFData a => NFData (Seq a)
instance NFData a => NFData (Set a)
instance NFData ShortByteString
instance NFData SrcLoc
instance NFData (StableName a)
instance NFData StdGen
instance NFData a => NFData (Monoid.Sum a)
instance (NFData1 f, NFData1 g, NFData a) => NFData (Functor.Sum.Sum f g a)
instance NFData Text.Text
instance NFData Text.Lazy.Text
instance NFData TextDetails
instance NFData ThreadId
instance NFData a => NFData (Tree a)
instance NFData TyCon
instance NFData TypeRep
instance NFData UnicodeException
instance NFData Unique
instance NFData Version
instance NFData Void
instance NFData Word
instance NFData Word16
instance NFData Word32
instance NFData Word64
instance NFData Word8
instance NFData m => NFData (WrappedMonoid m)
instance NFData a => NFData (ZipList a)
instance NFData a => NFData [a]
instance NFData (a -> b)
instance NFData (a :~: b)
instance (NFData a, NFData b) => NFData (a, b)
instance (NFData a1, NFData a2, NFData a3) => NFData (a1, a2, a3)
instance (NFData a1, NFData a2, NFData a3, NFData a4) => NFData (a1, a2, a3, a4)
instance (NFData a1, NFData a2, NFData a3, NFData a4, NFData a5) => NFData (a1, a2, a3, a4, a5)
instance (NFData a1, NFData a2, NFData a3, NFData a4, NFData a5, NFData a6) => NFData (a1, a2, a3, a4, a5, a6)
instance (NFData a1, NFData a2, NFData a3, NFData a4, NFData a5, NFData a6, NFData a7) =>
    NFData (a1, a2, a3, a4, a5, a6, a7)
instance (NFData a1, NFData a2, NFData a3, NFData a4, NFData a5, NFData a6, NFData a7, NFData a8) =>
    NFData (a1, a2, a3, a4, a5, a6, a7, a8)
instance (NFData a1, NFData a2, NFData a3, NFData a4, NFData a5, NFData a6, NFData a7, NFData a8, NFData a9) =>
    NFData (a1, a2, a3, a4, a5, a6, a7, a8, a9)
instance NFData a => NFData1 ((,) a)
instance (NFData a1, NFData a2) => NFData1 ((,,) a1 a2)
instance (NFData a1, NFData a2, NFData a3) => NFData1 ((,,,) a1 a2 a3)
instance (NFData a1, NFData a2, NFData a3, NFData a4) => NFData1 ((,,,,) a1 a2 a3 a4)
instance (NFData a1, NFData a2, NFData a3, NFData a4, NFData a5) => NFData1 ((,,,,,) a1 a2 a3 a4 a5)
instance (NFData a1, NFData a2, NFData a3, NFData a4, NFData a5, NFData a6) => NFData1 ((,,,,,,) a1 a2 a3 a4 a5 a6)
instance (NFData a1, NFData a2, NFData a3, NFData a4, NFData a5, NFData a6, NFData a7) =>
    NFData1 ((,,,,,,,) a1 a2 a3 a4 a5 a6 a7)
instance (NFData a1, NFData a2, NFData a3, NFData a4, NFData a5, NFData a6, NFData a7, NFData a8) =>
    NFData1 ((,,,,,,,,) a1 a2 a3 a4 a5 a6 a7 a8)
instance NFData1 ((:~:) (a :: Type))
instance NFData a => NFData1 (Arg a)
instance NFData a => NFData1 (Array a)
instance (NFData1 f, NFData1 g) => NFData1 (Compose f g)
instance NFData a => NFData1 (Const a)
instance NFData1 Down
instance NFData1 Dual
instance NFData a => NFData1 (Either a)
instance NFData1 Monoid.First
instance NFData1 Semigroup.First
instance NFData1 Fixed
instance NFData1 FunPtr
instance NFData1 IORef
instance NFData1 Identity
instance NFData1 Monoid.Last
instance NFData1 Semigroup.Last
instance NFData1 MVar
instance NFData1 Max
instance NFData1 Maybe
instance NFData1 Min
instance NFData1 NonEmpty
instance NFData1 Option
instance NFData1 Monoid.Product
instance (NFData1 f, NFData1 g) => NFData1 (Functor.Product.Product f g)
instance NFData1 Proxy
instance NFData1 Ptr
instance NFData1 Ratio
instance NFData1 (STRef s)
instance NFData1 StableName
instance NFData1 Monoid.Sum
instance (NFData1 f, NFData1 g) => NFData1 (Functor.Sum.Sum f g)
instance NFData1 WrappedMonoid
instance NFData1 ZipList
instance NFData1 []
instance NFData2 (,)
instance NFData a1 => NFData2 ((,,) a1)
instance (NFData a1, NFData a2) => NFData2 ((,,,) a1 a2)
instance (NFData a1, NFData a2, NFData a3) => NFData2 ((,,,,) a1 a2 a3)
instance (NFData a1, NFData a2, NFData a3, NFData a4) => NFData2 ((,,,,,) a1 a2 a3 a4)
instance (NFData a1, NFData a2, NFData a3, NFData a4, NFData a5) => NFData2 ((,,,,,,) a1 a2 a3 a4 a5)
instance (NFData a1, NFData a2, NFData a3, NFData a4, NFData a5, NFData a6) => NFData2 ((,,,,,,,) a1 a2 a3 a4 a5 a6)
instance (NFData a1, NFData a2, NFData a3, NFData a4, NFData a5, NFData a6, NFData a7) =>
    NFData2 ((,,,,,,,,) a1 a2 a3 a4 a5 a6 a7)
instance NFData2 (:~:)
instance NFData2 Arg
instance NFData2 Array
instance NFData2 Const
instance NFData2 Either
instance NFData2 STRef
instance NFData (a :~~: b)
instance NFData1 ((:~~:) a)
instance NFData2 (:~~:)
