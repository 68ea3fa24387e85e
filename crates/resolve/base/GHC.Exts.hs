{-# LANGUAGE NoImplicitPrelude #-}
module GHC.Exts
  (Char, Constraint, Double, Down (..), Float, Int, IsString (..), Word, groupWith, seq, sortWith, the) where

import Data.Ord (Down (..))
import Data.String (IsString (..))
import Skolem.Base

-- unsupported: augment breakpoint breakpointCond build maxTupleSize traceEvent currentCallStack inline lazy
-- unsupported: noinline oneShot coerce magicDict IsList Item fromList fromListN toList SpecConstrAnnotation
-- unsupported: ForceSpecConstr NoSpecConstr FunPtr Ptr INT64 WORD64 SPEC SPEC2 BCO FUN RealWorld TYPE Any Coercible
-- unsupported: (~~) RuntimeRep AddrRep DoubleRep FloatRep Int16Rep Int32Rep Int64Rep Int8Rep IntRep LiftedRep
-- unsupported: SumRep TupleRep UnliftedRep VecRep Word16Rep Word32Rep Word64Rep Word8Rep WordRep VecCount Vec16
-- unsupported: Vec2 Vec32 Vec4 Vec64 Vec8 VecElem DoubleElemRep FloatElemRep Int16ElemRep Int32ElemRep Int64ElemRep
-- unsupported: Int8ElemRep Word16ElemRep Word32ElemRep Word64ElemRep Word8ElemRep

groupWith :: Ord b => (a -> b) -> [a] -> [[a]]
sortWith :: Ord b => (a -> b) -> [a] -> [a]
the :: Eq a => [a] -> a
