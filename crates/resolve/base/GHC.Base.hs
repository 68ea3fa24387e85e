{-# LANGUAGE NoImplicitPrelude #-}
module GHC.Base
  ( module GHC.Base, module GHC.Types, Alternative (..), Applicative (..), Eq (..), Functor (..), Maybe (..),
    Monad (..), MonadPlus (..), Monoid (..), NonEmpty (..), Ord (..), RealWorld, Semigroup (..), String, ($), ($!),
    (&&), (++), (.), (<**>), (=<<), ap, asTypeOf, assert, augment, breakpoint, breakpointCond, build, coerce, const,
    error, errorWithoutStackTrace, flip, id, inline, join, lazy, liftA, liftA3, liftM, liftM2, liftM3, liftM4, liftM5,
    map, noinline, not, oneShot, ord, otherwise, seq, undefined, until, when, (||)
  ) where

import Control.Applicative ((<**>), liftA, liftA3)
import Control.Exception (assert)
import Control.Monad (ap, join, liftM, liftM2, liftM3, liftM4, liftM5, when)
import Control.Monad.ST (RealWorld)
import Data.Char (ord)
import Data.Coerce (coerce)
import GHC.Exts (augment, breakpoint, breakpointCond, build, inline, lazy, noinline, oneShot)
import GHC.Types
import Skolem.Alternative (Alternative (..), MonadPlus (..))
import Skolem.Base (Applicative (..), Eq (..), Functor (..), Maybe (..), Monad (..), Monoid (..), NonEmpty (..),
  Ord (..), Semigroup (..), String, ($), ($!), (&&), (++), (.), (=<<), asTypeOf, const, error, errorWithoutStackTrace,
  flip, id, map, not, otherwise, seq, undefined, until, (||))

-- unsupported: AddrRep BCO DoubleElemRep DoubleRep FloatElemRep FloatRep INT64 IP Int16ElemRep Int16Rep Int32ElemRep
-- unsupported: Int32Rep Int64ElemRep Int64Rep Int8ElemRep Int8Rep IntRep KindBndr KindRep KindRepApp KindRepFun
-- unsupported: KindRepTYPE KindRepTyConApp KindRepTypeLitD KindRepTypeLitS KindRepVar LiftedRep MultMul Multiplicity
-- unsupported: SumRep TrName TrNameD TrNameS TupleRep TypeLitNat TypeLitSort TypeLitSymbol UnliftedRep Vec16 Vec2 Vec32
-- unsupported: Vec4 Vec64 Vec8 VecCount VecElem VecRep WORD64 WithDict Word16ElemRep Word16Rep Word32ElemRep Word32Rep
-- unsupported: Word64ElemRep Word64Rep Word8ElemRep Word8Rep WordRep getTag ip magicDict unIO withDict
-- newer: List

data Opaque where
  O :: a -> Opaque

absentErr :: a
bindIO :: IO a -> (a -> IO b) -> IO b
compareInt :: Int -> Int -> Ordering
compareWord :: Word -> Word -> Ordering
divInt, modInt, quotInt, remInt :: Int -> Int -> Int
divModInt, quotRemInt :: Int -> Int -> (Int, Int)
eqChar, neChar :: Char -> Char -> Bool
eqDouble :: Double -> Double -> Bool
eqFloat :: Float -> Float -> Bool
eqInt, geInt, gtInt, leInt, ltInt, neInt :: Int -> Int -> Bool
eqString :: String -> String -> Bool
eqWord, geWord, gtWord, leWord, ltWord, neWord :: Word -> Word -> Bool
failIO :: String -> IO a
foldr :: (a -> b -> b) -> b -> [a] -> b
mapFB :: (elt -> lst -> lst) -> (a -> elt) -> a -> lst -> lst
mapM :: Monad m => (a -> m b) -> [a] -> m [b]
maxInt, minInt :: Int
returnIO :: a -> IO a
sequence :: Monad m => [m a] -> m [a]
thenIO :: IO a -> IO b -> IO b
unsafeChr :: Int -> Char
