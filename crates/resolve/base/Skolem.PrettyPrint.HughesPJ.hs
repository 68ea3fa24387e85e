{-# LANGUAGE NoImplicitPrelude #-}
module Skolem.PrettyPrint.HughesPJ where

import Skolem.Base (Char, Eq, Float, Int, Monoid, Semigroup, Show, String)
import Skolem.String (IsString)

data Doc
data Mode = PageMode | ZigZagMode | LeftMode | OneLineMode
data Style = Style {mode :: Mode, lineLength :: Int, ribbonsPerLine :: Float}
data TextDetails = Chr !Char | Str String | PStr String
type RDoc = Doc

instance Eq Doc
instance Eq Mode
instance Eq Style
instance Eq TextDetails
instance IsString Doc
instance Monoid Doc
instance Semigroup Doc
instance Show Doc
instance Show Mode
instance Show Style
instance Show TextDetails
