{-# LANGUAGE NoImplicitPrelude #-}
module Text.Parsec.Pos (module Text.Parsec.Pos, Column, Line, SourceName, SourcePos) where

import Skolem.Base (Char, String)
import Skolem.Parsec.Pos (Column, Line, SourceName, SourcePos)

incSourceColumn, setSourceColumn :: SourcePos -> Column -> SourcePos
incSourceLine, setSourceLine :: SourcePos -> Line -> SourcePos
initialPos :: SourceName -> SourcePos
newPos :: SourceName -> Line -> Column -> SourcePos
setSourceName :: SourcePos -> SourceName -> SourcePos
sourceColumn :: SourcePos -> Column
sourceLine :: SourcePos -> Line
sourceName :: SourcePos -> SourceName
updatePosChar :: SourcePos -> Char -> SourcePos
updatePosString :: SourcePos -> String -> SourcePos
