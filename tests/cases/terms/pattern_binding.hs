same :: a -> a
(same, letter) = (id, 'x')

newtype Identity = Identity (forall a. a -> a)

unpack packed = let Identity f = packed in (f 1, f True)

number :: Num a => a
[number] = [1] -- error: overloaded-pattern-binding
