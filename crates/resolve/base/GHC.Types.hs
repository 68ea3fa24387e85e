{-# LANGUAGE NoImplicitPrelude #-}
module GHC.Types
  ( Any, Bool (..), Char, Coercible, Constraint, Double, Float, IO, Int, Module, Nat, Ordering (..), RuntimeRep, SPEC
    (..), Symbol, TyCon, Type, Word, type (~~), List
  ) where

import Skolem.Base (Bool (..), Char, Coercible, Constraint, Double, Float, IO, Int, Ordering (..), RuntimeRep, Type,
  Word)
import Skolem.Equality (type (~~))
import Skolem.Exts (Any, SPEC (..))
import Skolem.List (List)
import Skolem.Literals (Nat, Symbol)
import Skolem.Reflection (TyCon)
import Type.Reflection (Module)

-- unsupported: AddrRep DoubleElemRep DoubleRep FloatElemRep FloatRep Int16ElemRep Int16Rep Int32ElemRep Int32Rep
-- unsupported: Int64ElemRep Int64Rep Int8ElemRep Int8Rep IntRep KindBndr KindRep KindRepApp KindRepFun KindRepTYPE
-- unsupported: KindRepTyConApp KindRepTypeLitD KindRepTypeLitS KindRepVar LiftedRep Many MultMul Multiplicity One
-- unsupported: SumRep TYPE TrName TrNameD TrNameS TupleRep TypeLitNat TypeLitSort TypeLitSymbol UnliftedRep Vec16 Vec2
-- unsupported: Vec32 Vec4 Vec64 Vec8 VecCount VecElem VecRep Word16ElemRep Word16Rep Word32ElemRep Word32Rep
-- unsupported: Word64ElemRep Word64Rep Word8ElemRep Word8Rep WordRep IO
-- newer: List
