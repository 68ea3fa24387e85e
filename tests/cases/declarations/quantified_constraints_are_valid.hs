{-# LANGUAGE QuantifiedConstraints, TypeFamilies, ConstraintKinds, RankNTypes #-}
import Data.Kind

type family Wanted a :: Constraint

stuck :: (forall a. Wanted (f a)) => f Int -> Int -- error: invalid-constraint
stuck _ = 0

growing :: (forall a. Eq (f [a]) => Eq (f a)) => f Int -> Int -- error: termination-check
growing _ = 0
