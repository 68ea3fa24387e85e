{-# LANGUAGE UndecidableInstances #-}
import Data.Kind
import GHC.TypeLits

type family Storable a :: Constraint where
  Storable (a -> b) = TypeError ('Text "cannot store " ':<>: 'ShowType (a -> b) ':$$: 'Text "Apply it first.")
  Storable a = ()

store :: Storable a => a -> ()
store _ = ()

kept :: ()
kept = store not -- error: custom-type-error
