{-# LANGUAGE NoImplicitPrelude #-}
module Text.Parsec.Language (module Text.Parsec.Language, GenLanguageDef, LanguageDef) where

import Text.Parsec.Token (GenLanguageDef, LanguageDef, TokenParser)

emptyDef, haskellDef, haskellStyle, javaStyle, mondrianDef :: LanguageDef st
haskell, mondrian :: TokenParser st
