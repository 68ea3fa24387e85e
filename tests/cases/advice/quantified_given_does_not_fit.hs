{-# LANGUAGE QuantifiedConstraints #-}
both :: (forall x. Show x => Show (f x)) => f Int -> g Int -> String
both left right = show left ++ show right -- error: missing-constraint
