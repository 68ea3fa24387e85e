-- A typed printf: the format decides how many arguments follow, and their types.
{-# LANGUAGE DataKinds, GADTs, TypeFamilies, TypeOperators #-}
module Printf where

import Data.Kind (Type)

-- The index lists the types of the holes.
data Format (holes :: [Type]) where
  End    :: Format '[]
  Text   :: String -> Format holes -> Format holes
  Number :: Format holes -> Format (Int ': holes)
  Shown  :: Show a => Format holes -> Format (a ': holes)

-- Printer '[Int, Bool] is Int -> Bool -> String.
type family Printer (holes :: [Type]) :: Type where
  Printer '[]          = String
  Printer (a ': holes) = a -> Printer holes

printf :: Format holes -> Printer holes
printf = continue ""

-- The clauses have different numbers of lambdas, and each is right for its own format.
continue :: String -> Format holes -> Printer holes
continue done End           = done
continue done (Text s rest) = continue (done ++ s) rest
continue done (Number rest) = \n -> continue (done ++ show n) rest
continue done (Shown rest)  = \x -> continue (done ++ show x) rest

example :: String
example = printf (Number . Text " is even: " . Shown $ End) 4 True
