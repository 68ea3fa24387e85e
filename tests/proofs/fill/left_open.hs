{-# LANGUAGE DataKinds, GADTs, PolyKinds, RankNTypes, TypeFamilies, TypeOperators, UndecidableInstances #-}
module Open where

import Data.Type.Equality

data Nat = Zero | Succ Nat

type family Add (n :: Nat) (m :: Nat) :: Nat where
  Add 'Zero     m = m
  Add ('Succ n) m = 'Succ (Add n m)

data SNat (n :: Nat) where
  SZero :: SNat 'Zero
  SSucc :: SNat n -> SNat ('Succ n)

doubles :: SNat n -> Add n n :~: n
doubles SZero     = Refl
doubles (SSucc k) = _ -- error: false-equality

-- A bottom is no lemma, and nor is a function that loops.
unprovable :: proxy n -> Add n 'Zero :~: n
unprovable n = _ -- error: typed-hole
  where
    cheat :: 'Zero :~: 'Succ 'Zero
    cheat = undefined

circular :: proxy n -> Add n 'Zero :~: n
circular n = circular n

number :: Int
number = _ -- error: typed-hole

type family Half (n :: Nat) :: Nat where
  Half 'Zero             = 'Zero
  Half ('Succ 'Zero)     = 'Zero
  Half ('Succ ('Succ n)) = 'Succ (Half n)

-- It holds below eight.
eighth :: SNat n -> Half (Half (Half n)) :~: 'Zero
eighth = _ -- error: false-equality
