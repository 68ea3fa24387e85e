module Stack (Stack, empty, push, (|>), module Data.Maybe) where

import Data.Maybe (listToMaybe)

infixl 5 |>

newtype Stack a = Stack [a]

empty :: Stack a
empty = Stack []

push :: a -> Stack a -> Stack a
push x (Stack xs) = Stack (x : xs)

(|>) :: Stack a -> a -> Stack a
(|>) = flip push
