{-# LANGUAGE DataKinds, FlexibleContexts, GADTs, KindSignatures, TypeOperators, UndecidableInstances #-}
import Peano

class Known (n :: Nat) where known :: SNat n
instance Known 'Z where known = SZ
instance Known n => Known ('S n) where known = SS known

two :: Add ('S ('S 'Z)) 'Z :~: 'S ('S 'Z)
two = addZero (known :: SNat ('S ('S 'Z)))

class Claim a where claim :: a -> Void
class Claim a => Strong a

instance Claim Int where claim n = claim n -- error: not-a-proof
instance Claim Bool
instance Claim a => Claim [a] where claim = maybe (claim 'x') claim . foldr (const . Just) Nothing -- error: not-a-proof
instance Claim Char where claim = undefined -- error: not-a-proof
instance Strong Int

given :: Strong a => a -> Void
given = claim

looping :: Void
looping = given (1 :: Int) -- error: not-a-proof

missing :: Void
missing = claim True -- error: not-a-proof

class Echo a where echo :: a -> Void
instance Echo [a] => Echo [a] where echo = echo

coinductive :: Void
coinductive = echo "" -- error: not-a-proof

class Reflexive a where
  reflexive :: a -> a :~: a
  reflexive _ = Refl
instance Reflexive Int

byDefault :: Int :~: Int
byDefault = reflexive 0

class Boast a where
  boast :: a -> Void
  boast = again -- error: not-a-proof
instance Boast Int

again :: Boast a => a -> Void
again = boast

boasted :: Void
boasted = boast (0 :: Int) -- error: not-a-proof
