{-# LANGUAGE GADTs, PatternSynonyms #-}
import Data.Sequence (Seq (..))
import Test.QuickCheck (Fun, pattern Fn)
import Type.Reflection

rotate :: Seq a -> Seq a
rotate Empty = Empty
rotate (x :<| xs) = xs :|> x

fuses :: Fun Int Int -> [Int] -> Bool
fuses (Fn f) xs = map f (map f xs) == map (f . f) xs

size :: TypeRep a -> a -> Int
size (App list _) xs | Just HRefl <- eqTypeRep list (typeRep :: TypeRep []) = length xs
size _ _ = 1
