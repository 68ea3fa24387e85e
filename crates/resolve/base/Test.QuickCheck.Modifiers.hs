{-# LANGUAGE NoImplicitPrelude #-}
module Test.QuickCheck.Modifiers
  ( ASCIIString (..), Blind (..), Fixed (..), InfiniteList (..), Large (..), Negative (..), NonEmptyList (..),
    NonNegative (..), NonPositive (..), NonZero (..), OrderedList (..), Positive (..), PrintableString (..),
    Shrink2 (..), ShrinkState (..), Shrinking (..), Small (..), Smart (..), SortedList (..), UnicodeString (..)
  ) where

import Skolem.QuickCheck (ASCIIString (..), Blind (..), Fixed (..), InfiniteList (..), Large (..), Negative (..),
  NonEmptyList (..), NonNegative (..), NonPositive (..), NonZero (..), OrderedList (..), Positive (..),
  PrintableString (..), Shrink2 (..), ShrinkState (..), Shrinking (..), Small (..), Smart (..), SortedList (..),
  UnicodeString (..))
