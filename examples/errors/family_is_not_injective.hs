-- Element [Char] and Element Text are both Char, so equal results do not mean equal arguments.
{-# LANGUAGE TypeFamilies #-}
module FamilyIsNotInjective where

newtype Text = Text String

type family Element c
type instance Element [a]  = a
type instance Element Text = Char

convert :: Element c ~ Element d => c -> d
convert x = x -- error: family-not-injective
