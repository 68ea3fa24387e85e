{-# LANGUAGE GADTs, DataKinds, TypeFamilies #-}
data Nat = Z | S Nat

data Vec a (n :: Nat) where
  Nil  :: Vec a Z
  Cons :: a -> Vec a n -> Vec a (S n)

data Shown = forall a. Show a => Shown { content :: a }

data SomeVec a where
  SomeVec :: Vec a n -> SomeVec a

open (Shown x) = x -- error: escaping-type

unpack :: SomeVec a -> Vec a n
unpack (SomeVec v) = v -- error: escaping-type

describe :: Shown -> String
describe s = show (content s) -- error: escaping-type

asInt :: Shown -> Int
asInt (Shown x) = x -- error: type-mismatch
