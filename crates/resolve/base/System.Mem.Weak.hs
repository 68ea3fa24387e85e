{-# LANGUAGE NoImplicitPrelude #-}
module System.Mem.Weak where

import Skolem.Base (IO, Maybe, Type)

data Weak :: Type -> Type

addFinalizer :: key -> IO () -> IO ()
deRefWeak :: Weak v -> IO (Maybe v)
finalize :: Weak v -> IO ()
mkWeak :: k -> v -> Maybe (IO ()) -> IO (Weak v)
mkWeakPair :: k -> v -> Maybe (IO ()) -> IO (Weak (k, v))
mkWeakPtr :: k -> Maybe (IO ()) -> IO (Weak k)
