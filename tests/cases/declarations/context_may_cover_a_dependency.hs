{-# LANGUAGE UndecidableInstances #-}
class Element c e | c -> e
type family Key a

instance Element a b => Element (IO a) [b]
instance (Key a ~ b) => Element [a] b
instance (Key b ~ a) => Element (Maybe a) b -- error: broken-dependency
