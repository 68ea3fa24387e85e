{-# LANGUAGE NoImplicitPrelude #-}
module Text.PrettyPrint.HughesPJ (module Text.PrettyPrint.HughesPJ, Doc, Mode (..), Style (..), TextDetails (..)) where

import Skolem.Base (Bool, Char, Double, Float, Int, Integer, Rational, String)
import Skolem.PrettyPrint.HughesPJ (Doc, Mode (..), RDoc, Style (..), TextDetails (..))

infixl 6 <+>, <>
infixl 5 $$, $+$

($$), ($+$), (<+>), (<>), first :: Doc -> Doc -> Doc
braces, brackets, doubleQuotes, parens, quotes :: Doc -> Doc
cat, fcat, fsep, hcat, hsep, sep, vcat :: [Doc] -> Doc
char :: Char -> Doc
colon, comma, empty, equals, lbrace, lbrack, lparen, rbrace, rbrack, rparen, semi, space :: Doc
double :: Double -> Doc
float :: Float -> Doc
fullRender :: Mode -> Int -> Float -> (TextDetails -> a -> a) -> a -> Doc -> a
hang :: Doc -> Int -> Doc -> Doc
int :: Int -> Doc
integer :: Integer -> Doc
isEmpty :: Doc -> Bool
maybeBraces, maybeBrackets, maybeDoubleQuotes, maybeParens, maybeQuotes :: Bool -> Doc -> Doc
nest :: Int -> Doc -> Doc
ptext, text, zeroWidthText :: String -> Doc
punctuate :: Doc -> [Doc] -> [Doc]
rational :: Rational -> Doc
reduceDoc :: Doc -> RDoc
render :: Doc -> String
renderStyle :: Style -> Doc -> String
sizedText :: Int -> String -> Doc
style :: Style
