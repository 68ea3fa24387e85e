{-# LANGUAGE FlexibleInstances, FlexibleContexts, MultiParamTypeClasses, GADTs #-}
class C a where c :: a -> Int
instance {-# OVERLAPPABLE #-} C a where c _ = 0
instance C [a] where c _ = 1
instance {-# OVERLAPPING #-} C [Bool] where c _ = 2
instance C [Char] where c _ = 3
instance {-# INCOHERENT #-} C (Maybe Int) where c _ = 4

specific :: [Int]
specific = [c (), c [()], c [True], c (Just True), c (Just (1 :: Int))]

-- Neither of the two for lists has a pragma.
unmarked :: Int
unmarked = c "text" -- error: overlapping-instances

dependsOnCaller :: [a] -> Int
dependsOnCaller = c -- error: overlapping-instances

incoherentIsIgnored :: Maybe a -> Int
incoherentIsIgnored = c

data Some where Some :: a -> Some

hidden :: Some -> Int
hidden (Some x) = c x

class D a b where d :: a -> b -> Int
instance {-# OVERLAPS #-} D Int b where d _ _ = 0
instance {-# OVERLAPS #-} D a Int where d _ _ = 1

neitherIsMoreSpecific :: Int -> Int
neitherIsMoreSpecific n = d n n -- error: overlapping-instances

class E a b where e :: a -> b -> Int
instance E a a where e _ _ = 0
instance E a (Maybe a) where e _ _ = 1

noTypeIsInfinite :: a -> Int
noTypeIsInfinite x = e x (Just x)
