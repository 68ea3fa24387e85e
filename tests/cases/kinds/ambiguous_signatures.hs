type family Key a

number :: Num a => Int -- error: ambiguous-signature
number = 1

class Keyed a where
  key :: Key a -- error: ambiguous-signature

class Convert a b | a -> b where
  source :: a

data Hidden = forall a. Hidden (Key a) -- error: ambiguous-signature

decided :: (b ~ Key a) => a -> Int
decided _ = number

data Tag (x :: k)

underKind :: forall a (x :: Key a). Tag x -> () -- error: ambiguous-signature
underKind _ = ()

data Keyed' :: forall a. Key a -> * -- error: ambiguous-signature
