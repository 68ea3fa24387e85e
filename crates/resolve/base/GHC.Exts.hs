{-# LANGUAGE NoImplicitPrelude #-}
module GHC.Exts
  ( module GHC.Exts, Any, Char, Coercible, Constraint, Double, Down (..), Float, FunPtr, Int, IsList (..), IsString
    (..), Ptr, RealWorld, RuntimeRep, SPEC (..), SpecConstrAnnotation (..), Word, type (~~), coerce, currentCallStack,
    seq, List
  ) where

import Control.Monad.ST (RealWorld)
import Data.Coerce (coerce)
import Data.Ord (Down (..))
import GHC.Stack (currentCallStack)
import Skolem.Base (Bool, Char, Coercible, Constraint, Double, Eq, Float, IO, Int, Ord, RuntimeRep, String, Word, seq)
import Skolem.Equality (type (~~))
import Skolem.Exts (Any, SPEC (..), SpecConstrAnnotation (..))
import Skolem.IsList (IsList (..))
import Skolem.List (List)
import Skolem.Ptr (FunPtr, Ptr)
import Skolem.String (IsString (..))

-- unsupported: AddrRep BCO BoxedRep CONSTRAINT DoubleElemRep DoubleRep FUN FloatElemRep FloatRep INT64 Int16ElemRep
-- unsupported: Int16Rep Int32ElemRep Int32Rep Int64ElemRep Int64Rep Int8ElemRep Int8Rep IntRep Levity Lifted LiftedRep
-- unsupported: SumRep TYPE TupleRep Unlifted UnliftedRep UnliftedType Vec16 Vec2 Vec32 Vec4 Vec64 Vec8 VecCount VecElem
-- unsupported: VecRep WORD64 WithDict Word16ElemRep Word16Rep Word32ElemRep Word32Rep Word64ElemRep Word64Rep
-- unsupported: Word8ElemRep Word8Rep WordRep magicDict withDict
-- newer: List

augment :: (forall b. (a -> b -> b) -> b -> b) -> [a] -> [a]
breakpoint, inline, lazy, noinline :: a -> a
breakpointCond :: Bool -> a -> a
build :: (forall b. (a -> b -> b) -> b -> b) -> [a]
groupWith :: Ord b => (a -> b) -> [a] -> [[a]]
maxTupleSize :: Int
oneShot :: forall (q :: RuntimeRep) (r :: RuntimeRep) a b. (a -> b) -> a -> b
sortWith :: Ord b => (a -> b) -> [a] -> [a]
the :: Eq a => [a] -> a
traceEvent :: String -> IO ()
