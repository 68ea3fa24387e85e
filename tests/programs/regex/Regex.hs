{-# LANGUAGE GADTs #-}
-- | Matching by derivatives. This module gathers what a user of the library needs.
module Regex
  ( module Regex
  , module Export
  ) where

import Control.Applicative as Export (Alternative (..), optional)
import Data.Foldable (asum)
import Regex.Syntax (Regex (..), nullable)
import Regex.Syntax as Export (Regex, char)

oneOf :: [Char] -> Regex Char
oneOf = asum . map char

-- | What is left of an expression after it has read one character.
derive :: Char -> Regex a -> Regex a
derive _ Fail        = Fail
derive _ (Done _)    = Fail
derive c (Symbol p)  = if p c then Done c else Fail
derive c (Or a b)    = derive c a <|> derive c b
derive c r@(Star a)  = (:) <$> derive c a <*> r
derive c (Apply f a) = derive c f <*> a <|> skipped
  where skipped = maybe empty (<$> derive c a) (nullable f)

match :: Regex a -> String -> Maybe a
match r = nullable . foldl (flip derive) r

describe :: Regex a -> String
describe regex = case regex of
  Fail      -> "0"
  Done {}   -> ""
  Symbol {} -> "."
  Or a b    -> concat ["(", describe a, "|", describe b, ")"]
  Star a    -> '(' : describe a ++ ")*"
  Apply f a -> describe f <> describe a
