-- Exercise 5: sizes and formats.
-- Each family lacks an equation. Add it.
{-# LANGUAGE DataKinds, GADTs, TypeFamilies #-}
module TypeFunctions where

data Nat = Zero | Succ Nat

data Vec a (n :: Nat) where
  Nil  :: Vec a 'Zero
  Cons :: a -> Vec a n -> Vec a ('Succ n)

type family Twice (n :: Nat) :: Nat where
  Twice 'Zero     = 'Zero

stutter :: Vec a n -> Vec a (Twice n)
stutter Nil         = Nil
stutter (Cons x xs) = Cons x (Cons x (stutter xs)) -- error: stuck-equality

-- A format with n places for numbers.
data Format (n :: Nat) where
  End    :: Format 'Zero
  Number :: Format n -> Format ('Succ n)

type family Printer (n :: Nat) where
  Printer 'Zero     = String

printer :: String -> Format n -> Printer n
printer done End           = done
printer done (Number rest) = \n -> printer (done ++ show (n :: Int)) rest -- error: stuck-equality
