{-# LANGUAGE TypeFamilyDependencies #-}
type family Boxed a = r | r -> a

unbox :: Boxed a ~ Boxed b => a -> b
unbox x = x -- error: family-not-injective
