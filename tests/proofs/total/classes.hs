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
