{-# LANGUAGE NoImplicitPrelude #-}
module Text.Parsec.Error (module Text.Parsec.Error, Message (..), ParseError) where

import Skolem.Base (Bool, String)
import Skolem.Parsec.Error (Message (..), ParseError)
import Skolem.Parsec.Pos (SourcePos)

addErrorMessage, setErrorMessage :: Message -> ParseError -> ParseError
errorIsUnknown :: ParseError -> Bool
errorMessages :: ParseError -> [Message]
errorPos :: ParseError -> SourcePos
mergeError :: ParseError -> ParseError -> ParseError
messageString :: Message -> String
newErrorMessage :: Message -> SourcePos -> ParseError
newErrorUnknown :: SourcePos -> ParseError
setErrorPos :: SourcePos -> ParseError -> ParseError
showErrorMessages :: String -> String -> String -> String -> String -> [Message] -> String
