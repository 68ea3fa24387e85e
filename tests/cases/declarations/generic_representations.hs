{-# LANGUAGE DeriveGeneric, DataKinds, GADTs, TypeOperators, DeriveDataTypeable #-}
import Data.Data (Data, toConstr)
import GHC.Generics

data Shape a = Dot | Line {from', to' :: a} | Ring !Int deriving (Generic, Generic1, Data)

ends :: Shape a -> [a]
ends shape = case from shape of
  M1 (R1 (L1 (M1 (M1 (K1 first) :*: M1 (K1 second))))) -> [first, second]
  _ -> []

name :: String
name = datatypeName (from (Dot :: Shape Int)) ++ show (toConstr (Ring 1 :: Shape Bool))

newtype Nested f a = Nested (f [a]) deriving (Generic1)

inner :: Functor f => Nested f a -> f (Rec1 [] a)
inner = unComp1 . unM1 . unM1 . unM1 . from1

data Some = forall a. Some a deriving (Generic) -- error: cannot-derive

newtype Consumer a = Consumer (a -> Int) deriving (Generic1) -- error: cannot-derive
