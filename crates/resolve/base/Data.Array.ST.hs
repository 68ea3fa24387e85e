{-# LANGUAGE NoImplicitPrelude #-}
module Data.Array.ST (module Data.Array.ST, module Data.Array.MArray) where

import qualified Control.Monad.ST as ST (ST)
import qualified Control.Monad.ST.Lazy as ST.Lazy (ST)
import Data.Array.MArray
import Data.Array.Unboxed (UArray)
import Data.Int (Int16, Int32, Int64, Int8)
import Data.Word (Word16, Word32, Word64, Word8)
import Skolem.Array (Array)
import Skolem.Base (Bool, Char, Double, Eq, Float, Int, Type, Word)
import Skolem.Ptr (FunPtr, Ptr)

data STArray :: Type -> Type -> Type -> Type
type role STArray nominal nominal representational
data STUArray :: Type -> Type -> Type -> Type
type role STUArray nominal nominal nominal

runSTArray :: (forall s. ST.ST s (STArray s i e)) -> Array i e
runSTUArray :: (forall s. ST.ST s (STUArray s i e)) -> UArray i e

instance Eq (STArray s i e)
instance Eq (STUArray s i e)
instance MArray (STArray s) e (ST.Lazy.ST s)
instance MArray (STArray s) e (ST.ST s)
instance MArray (STUArray s) Bool (ST.ST s)
instance MArray (STUArray s) Char (ST.ST s)
instance MArray (STUArray s) Double (ST.ST s)
instance MArray (STUArray s) Float (ST.ST s)
instance MArray (STUArray s) (FunPtr a) (ST.ST s)
instance MArray (STUArray s) Int (ST.ST s)
instance MArray (STUArray s) Int16 (ST.ST s)
instance MArray (STUArray s) Int32 (ST.ST s)
instance MArray (STUArray s) Int64 (ST.ST s)
instance MArray (STUArray s) Int8 (ST.ST s)
instance MArray (STUArray s) (Ptr a) (ST.ST s)
instance MArray (STUArray s) Word (ST.ST s)
instance MArray (STUArray s) Word16 (ST.ST s)
instance MArray (STUArray s) Word32 (ST.ST s)
instance MArray (STUArray s) Word64 (ST.ST s)
instance MArray (STUArray s) Word8 (ST.ST s)
