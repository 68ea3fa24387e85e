{-# LANGUAGE GADTs, RequiredTypeArguments, TypeAbstractions #-}
import Data.Kind (Type)
import Data.Proxy

data Some where
  Some :: forall a. (Bounded a, Show a) => a -> Some

least :: Some -> String
least (Some @hidden _) = show (minBound @hidden)

same :: forall a. a -> a
same @b x = x :: b

greatest :: forall a -> (Bounded a, Show a) => String
greatest t = show (maxBound @t)

sizes :: [String]
sizes = [greatest Int, greatest (type Bool)]

type Tagged :: forall k. k -> Type
data Tagged @k (a :: k) = Tagged (Proxy k)

wrong :: Some -> Int
wrong (Some @hidden x) = (x :: hidden) -- error: type-mismatch
