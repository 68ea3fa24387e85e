{-# LANGUAGE GADTs #-}
-- | Regular expressions that say what they return.
module Regex.Syntax (Regex (..), char, nullable) where

import Control.Applicative

data Regex a where
  Fail   :: Regex a
  Done   :: a -> Regex a
  Symbol :: (Char -> Bool) -> Regex Char
  Or     :: Regex a -> Regex a -> Regex a
  Apply  :: Regex (a -> b) -> Regex a -> Regex b
  Star   :: Regex a -> Regex [a]

instance Functor Regex where
  fmap = liftA

instance Applicative Regex where
  pure = Done
  Fail <*> _    = Fail
  _    <*> Fail = Fail
  f    <*> a    = Apply f a

instance Alternative Regex where
  empty = Fail
  Fail <|> b = b
  a <|> Fail = a
  a <|> b    = Or a b
  many   = Star
  some r = liftA2 (:) r (many r)

char :: Char -> Regex Char
char = Symbol . (==)

-- | The result for the empty string, if that matches.
nullable :: Regex a -> Maybe a
nullable (Done a)    = Just a
nullable (Or a b)    = nullable a <|> nullable b
nullable (Apply f a) = nullable f <*> nullable a
nullable (Star _)    = Just []
nullable _           = Nothing
