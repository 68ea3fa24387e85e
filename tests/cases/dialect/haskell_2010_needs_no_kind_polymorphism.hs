{-# LANGUAGE ExistentialQuantification #-}
-- With PolyKinds the hidden `a` could be of any kind, and `values` needs it to be a `Type`.
data Tag a = Tag

data SomeTag = forall a. SomeTag (Tag a)

values :: Tag a -> [a]
values _ = []

count :: SomeTag -> Int
count (SomeTag tag) = length (values tag)
