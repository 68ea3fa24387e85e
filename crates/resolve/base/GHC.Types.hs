{-# LANGUAGE NoImplicitPrelude #-}
module GHC.Types (Bool (..), Char, Constraint, Double, Float, IO, Int, Ordering (..), Type, Word) where

import Skolem.Base

-- unsupported: KindBndr KindRep KindRepApp KindRepFun KindRepTYPE KindRepTyConApp KindRepTypeLitD KindRepTypeLitS
-- unsupported: KindRepVar Module MultMul SPEC SPEC2 TrName TrNameD TrNameS TyCon TypeLitSort TypeLitNat
-- unsupported: TypeLitSymbol TYPE Any Coercible Multiplicity Many One Nat Symbol (~~) RuntimeRep AddrRep DoubleRep
-- unsupported: FloatRep Int16Rep Int32Rep Int64Rep Int8Rep IntRep LiftedRep SumRep TupleRep UnliftedRep VecRep
-- unsupported: Word16Rep Word32Rep Word64Rep Word8Rep WordRep VecCount Vec16 Vec2 Vec32 Vec4 Vec64 Vec8 VecElem
-- unsupported: DoubleElemRep FloatElemRep Int16ElemRep Int32ElemRep Int64ElemRep Int8ElemRep Word16ElemRep
-- unsupported: Word32ElemRep Word64ElemRep Word8ElemRep
