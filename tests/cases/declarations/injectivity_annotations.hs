{-# LANGUAGE TypeFamilyDependencies #-}
type family Flip a = r | r -> a where
  Flip Int = Bool
  Flip Bool = Int
  Flip a = a

type family Code a = r | r -> a
type instance Code Int = Bool -- error: broken-injectivity
type instance Code Char = Bool

type family Drop a = r | r -> a
type instance Drop [a] = Int -- error: broken-injectivity

type family Bare a = r | r -> a
type instance Bare [a] = a -- error: broken-injectivity

type family Call a = r | r -> a
type instance Call [a] = Flip a -- error: broken-injectivity
